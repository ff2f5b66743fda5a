//! The direct code: the automaton as one function of nested blocks, loops and `match`es.
//!
//! It handles what is common. Wherever it gives up, the engine scans that one token from tables.

mod byte_tests;
pub(crate) mod cuts;
mod emit;
mod layout;
mod plan;
mod runs;
mod winners;

use lexgen_core::compile::Grammar;
use proc_macro2::TokenStream;
use quote::quote;

use crate::expand::Statics;
use crate::model::Definition;

/// An automaton of up to this many states is inlined wherever `next` is called. A larger one
/// is not, since a parser may call `next` in a hundred places.
const MAX_INLINED_NODES: usize = 40;

/// The function `__find`.
pub(crate) fn find(definition: &Definition, grammar: &Grammar, statics: &mut Statics) -> TokenStream {
    let (plan, winners) = (plan::Plan::of(grammar), winners::Winners::new(definition, grammar));
    let states = emit::body(&plan, &layout::arrange(&plan), &winners, statics);
    let inline = if plan.nodes.len() <= MAX_INLINED_NODES { quote!(#[inline(always)]) } else { quote!(#[inline]) };
    quote! {
        #[inline(always)]
        fn __find(lexgen_input: &[__lexgen::u8], lexgen_at: __lexgen::usize, lexgen_hints: __lexgen::Hints) -> __lexgen::Found {
            use __lexgen::locals::*;

            #inline
            fn automaton(
                input: &[__lexgen::u8],
                token_start: &mut __lexgen::usize,
                (horizon, flags): (__lexgen::usize, __lexgen::u32),
            ) -> (__lexgen::u32, __lexgen::usize) {
                let (mut at, hints) = (*token_start, __lexgen::Hints::unpack(horizon, flags));
                #states
            }

            if lexgen_at >= lexgen_input.len() {
                return __lexgen::Found { rule: __lexgen::Found::ENGINE, start: lexgen_at, end: lexgen_at };
            }
            let mut start = lexgen_at;
            let (rule, end) = automaton(lexgen_input, &mut start, lexgen_hints.pack());
            __lexgen::Found { rule, start, end }
        }
    }
}
