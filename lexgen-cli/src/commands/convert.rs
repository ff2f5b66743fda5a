//! `lexgen convert`.

use crate::failure::{Failure, Result, Status};
use crate::load::{Loaded, SpecArgs, regexes};
use crate::output::OutputArgs;
use crate::rust;

const EXAMPLES: &str = "\
Examples:
  lexgen convert scanner.l -o src/token.rs
  lexgen convert java.rules --enum Java";

/// Write a .rules or Lex file as a Rust enum with #[derive(Lexer)]
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Convert {
    #[command(flatten)]
    spec: SpecArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Convert {
    pub fn execute(self) -> Result<Status> {
        let loaded = self.spec.load()?;
        if loaded.lexer.is_some() {
            let help = "`convert` reads .rules and Lex files; `gen` writes out the scanner of a Rust file";
            return Err(Failure::with_help(format!("{} is Rust already", loaded.name), help));
        }
        self.output.spare(self.spec.path())?;
        self.output.write(as_derive(&loaded, self.spec.read.enum_name.as_deref())?)?;
        Ok(Status::Clean)
    }
}

/// The enum, called `name` or `Token`, for a grammar that is not Rust.
pub fn as_derive(loaded: &Loaded, name: Option<&str>) -> Result<String> {
    let name = name.unwrap_or("Token");
    if syn::parse_str::<syn::Ident>(name).is_err() {
        return Err(Failure::new(format!("`{name}` cannot be the name of an enum")));
    }
    if crate::views::interchange::is_automaton(&loaded.text) {
        let help = "give the rules that it was built from; `run`, `accepts` and `show` take an automaton";
        return Err(Failure::with_help(format!("{} is an automaton, and has no patterns to write", loaded.name), help));
    }
    let mut spec = loaded.scanner()?.spec().clone();
    if loaded.name == regexes::NAME {
        spec.rules.iter_mut().zip(1..).for_each(|(rule, number)| rule.name = format!("rule {number}"));
    }
    let unfollowed: Vec<_> =
        loaded.file.unfollowed.iter().map(|(rule, span)| (*rule, &loaded.text[span.clone()])).collect();
    rust::derive::write(&spec, name, loaded.file_name(), &unfollowed).map_err(|diagnostics| loaded.fail(&diagnostics))
}
