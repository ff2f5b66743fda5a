//! The symbol table of `run --symbols`.

use lexgen_core::{RuleId, Spec, SymbolTable};

use super::{Format, json};
use crate::output::escaped;

pub struct Symbols<'s> {
    spec: &'s Spec,
    lexemes: SymbolTable<[u8]>,
    /// For each lexeme, the rule that first matched it.
    rules: Vec<RuleId>,
}

impl<'s> Symbols<'s> {
    /// A table that starts with the literal tokens of `spec`.
    pub fn new(spec: &'s Spec) -> Self {
        let mut symbols = Self { spec, lexemes: SymbolTable::default(), rules: Vec::new() };
        for (index, rule) in spec.rules.iter().enumerate().filter(|(_, rule)| !rule.skip) {
            symbols.enter(rule.pattern.literal().unwrap_or_default(), RuleId::new(index));
        }
        symbols
    }

    pub fn enter(&mut self, lexeme: &[u8], rule: RuleId) {
        if !lexeme.is_empty() && self.lexemes.intern(lexeme).index() == self.rules.len() {
            self.rules.push(rule);
        }
    }

    pub fn print(&self, format: Format, out: &mut Vec<u8>) {
        if format != Format::Json {
            out.extend(b"\nsymbol table\n");
        }
        for ((symbol, lexeme), rule) in self.lexemes.iter().zip(&self.rules) {
            let (index, class) = (symbol.index(), &self.spec.rules[rule.index()].name);
            match format {
                Format::Json => json::push_symbol(out, index, lexeme, class),
                _ => out.extend(format!("{index}\t{class}\t{}\n", escaped(lexeme)).bytes()),
            }
        }
    }
}
