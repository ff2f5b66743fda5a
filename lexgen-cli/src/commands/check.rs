//! `lexgen check`.

use std::io::Write;

use lexgen_core::cuts::{Effect, Plan};

use crate::failure::{Result, Status};
use crate::load::SpecArgs;
use crate::output;

const EXAMPLES: &str = "\
Examples:
  lexgen check src/token.rs --enum Token
  lexgen check scanner.l";

/// Report a grammar's errors and warnings, then its sizes and look-ahead
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Check {
    #[command(flatten)]
    spec: SpecArgs,
}

impl Check {
    pub fn execute(self) -> Result<Status> {
        let loaded = self.spec.load()?;
        let scanner = loaded.scanner()?;
        loaded.expand()?;
        let (spec, grammar) = (scanner.spec(), scanner.grammar());
        let symbol = if spec.utf8 { "character" } else { "byte" };
        let lookahead = match grammar.lookahead.bound {
            Some(1) => format!("1 {symbol}"),
            Some(bound) => format!("{bound} {symbol}s"),
            None => "unbounded".to_owned(),
        };
        let definition = loaded.lexer.as_ref().map(|lexer| &lexer.definition);
        let effect =
            |rule| definition.map_or_else(|| Effect::without_actions(spec, rule), |definition| definition.effect(rule));
        let methods = (0..=u8::MAX).zip(spec.mode_names()).map(|(mode, name)| {
            let method = match Plan::of(spec, grammar, mode, &effect) {
                Ok(_) => "cuts, because most tokens can be named without the automaton".to_owned(),
                Err(obstacle) => format!("direct code, because {obstacle}"),
            };
            (if spec.modes.is_empty() { "method".to_owned() } else { format!("method in {name}") }, method)
        });
        let facts = [
            ("rules", spec.rules.len().to_string()),
            ("modes", spec.mode_names().count().to_string()),
            ("hashed keywords", grammar.keywords.len().to_string()),
            (&format!("{symbol} classes"), grammar.tables.view().get().alphabet.class_count().to_string()),
            ("minimal DFA states", grammar.dfa.states.len().to_string()),
            ("look-ahead", lookahead),
        ];
        let mut out = output::stdout();
        for (label, value) in facts.map(|(label, value)| (label.to_owned(), value)).into_iter().chain(methods) {
            writeln!(out, "{:<19} {value}", format!("{label}:"))?;
        }
        out.flush()?;
        Ok(Status::Clean)
    }
}
