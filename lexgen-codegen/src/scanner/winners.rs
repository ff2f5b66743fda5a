//! What the direct code must know of the rule that a state accepts.

use lexgen_core::RuleId;
use lexgen_core::compile::Grammar;
use lexgen_core::cuts::Effect;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::expand::keywords_name;
use crate::model::Definition;

pub(super) struct Winners<'a> {
    definition: &'a Definition,
    /// The host of each keyword table.
    hosts: Vec<RuleId>,
}

impl<'a> Winners<'a> {
    pub fn new(definition: &'a Definition, grammar: &Grammar) -> Self {
        Self { definition, hosts: grammar.tables.view().get().keywords.iter().map(|table| table.host).collect() }
    }

    /// Whether a match of `rule` does nothing but move on.
    pub fn is_plain_skip(&self, rule: RuleId) -> bool {
        self.definition.effect(rule) == Effect::Skip
    }

    pub fn is_host(&self, rule: RuleId) -> bool {
        self.hosts.contains(&rule)
    }

    /// An expression for the keyword that `rule` matched, or else `rule`. `lexeme` is bytes, start and end.
    pub fn lookup(&self, rule: RuleId, lexeme: &TokenStream) -> TokenStream {
        let own = Literal::u32_unsuffixed(rule.0);
        let tables = (0..self.hosts.len()).rev().filter(|&table| self.hosts[table] == rule).map(keywords_name);
        let lookups = tables.map(|table| quote!(__lexgen::keyword(&#table, #lexeme)));
        lookups
            .reduce(|later, first| quote!(match #first { #own => #later, keyword => keyword }))
            .unwrap_or_else(|| quote!(#own))
    }
}
