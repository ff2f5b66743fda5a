//! `lexgen accepts`.

use std::ffi::OsString;
use std::io::Write;

use crate::failure::{Failure, Result, Status};
use crate::load::{SpecArgs, StartArgs};
use crate::output;
use crate::views::trace::{Stage, Tracer};

const EXAMPLES: &str = "\
Examples:
  lexgen accepts -e '[0-9]+\\.[0-9]+' 1.3 --trace
  lexgen accepts -e '(a|b)*abb' aabb --trace --stage nfa
  lexgen accepts java.rules 12.5E3
  lexgen accepts dfa.json ''";

/// Tell whether a rule matches the whole of a string
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, allow_negative_numbers = true)]
pub struct Accepts {
    #[command(flatten)]
    spec: SpecArgs,
    /// The string itself, not a file; put -- before one that starts with a dash
    string: Option<OsString>,
    #[command(flatten)]
    start: StartArgs,
    /// List each step, with the states that `show` lists
    #[arg(long)]
    trace: bool,
    /// The automaton to trace
    #[arg(long, value_enum, default_value = "min", requires = "trace")]
    stage: Stage,
}

impl Accepts {
    pub fn execute(mut self) -> Result<Status> {
        let string = self.spec.operand(self.string)?;
        let string =
            string.ok_or_else(|| Failure::with_help("there is no STRING to test", "write '' for the empty string"))?;
        let mut loaded = self.spec.load()?;
        let mode = self.start.mode(&mut loaded)?.index;
        if loaded.spec().utf8 && string.to_str().is_none() {
            return Err(Failure::new("STRING is not UTF-8, and the grammar reads text"));
        }
        let (subject, machine) = loaded.machine()?;
        let tracer = Tracer::new(&subject, &machine, self.stage, string.as_encoded_bytes());
        let mut out = output::stdout();
        if self.trace {
            tracer.write_recognition(&mut out, mode)?;
        }
        let verdict = tracer.recognise(mode);
        match &verdict {
            Ok(token) => writeln!(out, "accepted: {token}")?,
            Err(reason) => writeln!(out, "rejected: {reason}")?,
        }
        out.flush()?;
        Ok(if verdict.is_ok() { Status::Clean } else { Status::Rejected })
    }
}
