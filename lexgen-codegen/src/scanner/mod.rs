//! The direct code: the automaton as one function of nested blocks, loops and `match`es.
//!
//! It handles what is common. Wherever it gives up, the engine scans that one token from tables.

mod byte_set;
mod emit;
mod layout;
mod plan;

use lexgen_core::compile::Grammar;
use proc_macro2::TokenStream;

use crate::expand::Statics;
use crate::model::Definition;

/// The function `__find`.
pub(crate) fn find(definition: &Definition, grammar: &Grammar, statics: &mut Statics) -> TokenStream {
    let plan = plan::Plan::of(grammar);
    emit::function(definition, grammar, &plan, &layout::arrange(&plan), statics)
}
