//! `lexgen check`.

use std::io::Write;

use lexgen_core::tables::LaneTable;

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
        // A callback changes which tokens the lanes hand to the direct scanner, but not whether they are used.
        let method = match LaneTable::of(spec, grammar, |_| false) {
            Ok(table) if table.view().is_faster => "lanes".to_owned(),
            Ok(_) => "direct scanner, because it is the faster where no token is a name".to_owned(),
            Err(obstacle) => format!("direct scanner, because {obstacle}"),
        };
        let facts = [
            ("rules", spec.rules.len().to_string()),
            ("modes", spec.mode_names().count().to_string()),
            ("hashed keywords", grammar.keywords.len().to_string()),
            (&format!("{symbol} classes"), grammar.tables.view().get().alphabet.class_count().to_string()),
            ("minimal DFA states", grammar.dfa.states.len().to_string()),
            ("look-ahead", lookahead),
            ("tokenize", method),
        ];
        let mut out = output::stdout();
        facts.iter().try_for_each(|(label, value)| writeln!(out, "{:<20}{value}", format!("{label}:")))?;
        out.flush()?;
        Ok(Status::Clean)
    }
}
