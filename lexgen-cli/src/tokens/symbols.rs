//! The symbol table of `run --symbols`.

use std::collections::HashMap;

use lexgen_core::{RuleId, Spec};

use super::{Format, json};
use crate::output::escaped;

pub struct Symbols<'s> {
    spec: &'s Spec,
    /// For each lexeme, its number and the rule that first matched it.
    entries: HashMap<Box<[u8]>, (usize, RuleId)>,
}

impl<'s> Symbols<'s> {
    /// A table that starts with the literal tokens of `spec`.
    pub fn new(spec: &'s Spec) -> Self {
        let mut symbols = Self { spec, entries: HashMap::new() };
        for (index, rule) in spec.rules.iter().enumerate().filter(|(_, rule)| !rule.skip) {
            symbols.enter(rule.pattern.literal().unwrap_or_default(), RuleId::new(index));
        }
        symbols
    }

    pub fn enter(&mut self, lexeme: &[u8], rule: RuleId) {
        if !lexeme.is_empty() && !self.entries.contains_key(lexeme) {
            self.entries.insert(lexeme.into(), (self.entries.len(), rule));
        }
    }

    pub fn print(&self, format: Format, out: &mut Vec<u8>) {
        let mut entries: Vec<_> = self.entries.iter().map(|(lexeme, &(index, rule))| (index, lexeme, rule)).collect();
        entries.sort_unstable_by_key(|&(index, ..)| index);
        if format != Format::Json {
            out.extend(b"\nsymbol table\n");
        }
        for (index, lexeme, rule) in entries {
            let class = &self.spec.rules[rule.index()].name;
            match format {
                Format::Json => json::push_symbol(out, index, lexeme, class),
                _ => out.extend(format!("{index}\t{class}\t{}\n", escaped(lexeme)).bytes()),
            }
        }
    }
}
