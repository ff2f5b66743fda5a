//! `lexgen gen`.

use std::path::Path;

use super::convert;
use crate::failure::{Failure, Result, Status};
use crate::load::{self, SpecArgs};
use crate::output::OutputArgs;
use crate::rust::standalone;

const EXAMPLES: &str = "\
Examples:
  lexgen gen grammar/token.rs -o src/token.rs
  lexgen gen java.rules --enum Java -o src/java.rs";

/// Write the scanner as Rust that needs only the runtime, and no macro
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Generate {
    #[command(flatten)]
    spec: SpecArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Generate {
    pub fn execute(self) -> Result<Status> {
        self.output.spare(self.spec.path())?;
        let mut loaded = self.spec.load()?;
        let source = loaded.file_name().to_owned();
        if loaded.lexer.is_none() {
            let derive = convert::as_derive(&loaded, self.spec.read.enum_name.as_deref())?;
            loaded = load::rust::load(loaded.name, derive, Path::new("."), None)?;
        }
        loaded.scanner()?;
        let lexer = loaded.lexer.as_ref().ok_or_else(|| Failure::new("there is no lexer"))?;
        let scanner = loaded.expand()?;
        let code =
            standalone::write(&loaded.text, lexer, scanner, &source).map_err(|error| loaded.fail_in_rust(error))?;
        self.output.write(code)?;
        Ok(Status::Clean)
    }
}
