//! `lexgen samples`.

use std::io::Write;

use lexgen_core::spelling;

use crate::failure::{Result, Status};
use crate::load::{SpecArgs, StartArgs};
use crate::output::{self, escaped};
use crate::{listing, model, report, samples};

const EXAMPLES: &str = "\
Examples:
  lexgen samples src/token.rs > tests/tokens.jsonl
  lexgen samples scanner.l --start COMMENT";

/// Print test inputs that take every edge, keyword and fall-back, with their tokens, as lines of JSON
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Samples {
    #[command(flatten)]
    spec: SpecArgs,
    #[command(flatten)]
    start: StartArgs,
}

impl Samples {
    pub fn execute(self) -> Result<Status> {
        let mut loaded = self.spec.load()?;
        let start = self.start.mode(&mut loaded)?;
        let scanner = loaded.scanner()?;
        loaded.warn_of_callbacks();
        let model = loaded.model(&scanner, start)?;
        let found = samples::of(&model, model::limit(self.spec.read.max_states))
            .map_err(|limit| limit.failure(&format!("the search for samples of {}", loaded.name)))?;
        if !found.missed_modes.is_empty() {
            let names: Vec<_> =
                found.missed_modes.iter().map(|name| format!("`{}`", escaped(loaded.mode_name(name)))).collect();
            let help = "`--start MODE` gives the samples of a mode that only a callback or a parser enters";
            report::warning(&format!("no sample enters {}", spelling::list(&names)), Some(help));
        }
        if let Some(gap) = model.gap() {
            report::warning(&format!("the samples may miss some edges: {gap}"), None);
        }
        let mut out = output::stdout();
        for input in &found.inputs {
            let mut line = b"{".to_vec();
            listing::push_fields(&mut line, input, &[("tokens", &model)]);
            out.write_all(&line)?;
            out.write_all(b"}\n")?;
        }
        out.flush()?;
        Ok(Status::Clean)
    }
}
