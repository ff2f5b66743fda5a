//! From the `SPEC` of a command line to a [`Spec`].

mod automaton;
mod focus;
mod listing;
mod options;
pub mod regexes;
pub mod rust;

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use lexgen_core::files::{Remark, SpecFile};
use lexgen_core::{Diagnostic, Problem, Scanner, Spec};

pub use self::focus::FocusArgs;
pub use self::options::{Mode, ReadArgs, StartArgs};
use crate::failure::{Failure, Result};
use crate::input;
use crate::report;
use crate::rust::lexers::Lexer;

/// The arguments that name a grammar. Flatten it before a command's own positional arguments.
#[derive(clap::Args)]
pub struct SpecArgs {
    /// A .rs, .rules or Lex .l file, or - for standard input
    #[arg(value_name = "SPEC", required_unless_present = "regexes", value_hint = clap::ValueHint::FilePath)]
    spec: Option<OsString>,
    /// A rule, in place of SPEC; repeat it for more rules
    #[arg(short = 'e', long = "regex", value_name = "REGEX", allow_hyphen_values = true)]
    regexes: Vec<String>,
    #[command(flatten)]
    pub read: ReadArgs,
}

impl SpecArgs {
    /// The positional argument after `SPEC`, which clap put in `second`, or with `-e` in the place
    /// of `SPEC`. Call this before [`Self::load`].
    pub fn operand(&mut self, second: Option<OsString>) -> Result<Option<OsString>> {
        match (self.regexes.is_empty(), second) {
            (true, second) => Ok(second),
            (false, None) => Ok(self.spec.take()),
            (false, Some(_)) => Err(both_kinds()),
        }
    }

    /// As [`Self::operand`], for one that names a file.
    pub fn input_path(&mut self, second: Option<OsString>) -> Result<Option<PathBuf>> {
        let path = self.operand(second)?.map(PathBuf::from);
        if path.as_deref().is_some_and(input::is_stdin) && self.path().is_some_and(input::is_stdin) {
            return Err(Failure::new("SPEC and INPUT cannot both be standard input"));
        }
        Ok(path)
    }

    /// The file that `SPEC` names.
    pub fn path(&self) -> Option<&Path> {
        self.spec.as_deref().map(Path::new)
    }

    /// Reads the grammar, and prints what the reader has to say of it.
    pub fn load(&self) -> Result<Loaded> {
        match self.path() {
            None => self.read.apply(|| Ok(regexes::load(&self.regexes))),
            Some(_) if !self.regexes.is_empty() => Err(both_kinds()),
            Some(path) => self.read.load(path),
        }
    }
}

fn both_kinds() -> Failure {
    Failure::with_help("there is both a SPEC file and `-e`", "`-e REGEX` takes the place of SPEC")
}

/// A grammar, and the text that it came from.
pub struct Loaded {
    /// What messages call the file.
    pub name: String,
    /// The file's content.
    pub text: String,
    pub file: SpecFile,
    /// The Rust side of a grammar from a Rust file.
    pub lexer: Option<Lexer>,
}

impl Loaded {
    pub fn spec(&self) -> &Spec {
        &self.file.spec
    }

    /// Changes the grammar, for the macro too.
    fn edit(&mut self, change: impl Fn(&mut Spec)) {
        change(&mut self.file.spec);
        self.lexer.iter_mut().for_each(|lexer| change(&mut lexer.definition.spec));
    }

    /// The file's name without its folders, which generated code should not depend on.
    pub fn file_name(&self) -> &str {
        self.name.rsplit(std::path::is_separator).next().unwrap_or_default()
    }

    /// Compiles the grammar, and prints its errors and warnings.
    pub fn scanner(&self) -> Result<Scanner> {
        match Scanner::new(self.spec()) {
            Ok(scanner) => {
                self.report(scanner.warnings());
                Ok(scanner)
            }
            Err(mut diagnostics) => {
                let forgiven = self.file.forgive(&mut diagnostics);
                self.report(&diagnostics);
                Scanner::new(&forgiven.ok_or(Failure::Reported)?).map_err(|diagnostics| self.fail(&diagnostics))
            }
        }
    }

    /// Prints `diagnostics`, of which some are errors, with their source lines.
    pub fn fail(&self, diagnostics: &[Diagnostic]) -> Failure {
        self.report(diagnostics);
        Failure::Reported
    }

    fn report(&self, diagnostics: &[Diagnostic]) {
        let excused = self.lexer.as_ref().map_or(&[][..], |lexer| &lexer.definition.excused);
        let shown = diagnostics.iter().filter(|found| !excused.contains(&found.problem));
        let remark = |found: &Diagnostic| {
            let origin = self.lexer.as_ref().map(|lexer| lexer.definition.origin(found.place)).unwrap_or_default();
            let mut remark = self.file.remark(found, &self.text);
            if found.problem == Problem::TooManyStates {
                let in_rust = if self.lexer.is_some() { " (`max_states` on the enum)" } else { "" };
                remark.help = Some(format!("match more loosely, or raise the limit with `--max-states N`{in_rust}"));
            }
            Remark { message: origin + &remark.message, ..remark }
        };
        let remarks: Vec<Remark> = shown.map(remark).collect();
        report::remarks(&self.name, &self.text, &remarks);
    }
}
