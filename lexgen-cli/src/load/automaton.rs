//! An automaton in JSON, and the grammar as the views need it.

use std::path::Path;

use lexgen_core::compile::compile;
use lexgen_core::files::Remark;
use lexgen_core::{Severity, Spec};

use super::Loaded;
use crate::failure::{Failure, Result};
use crate::report;
use crate::views::interchange::{self, Fault, Imported};
use crate::views::{Machine, Refusal, Subject};

pub fn is_meant(path: &Path, text: &str) -> bool {
    path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json")) || interchange::is_automaton(text)
}

pub fn load(name: String, text: String, max_states: Option<usize>) -> Result<Loaded> {
    let file = import(&name, &text, max_states)?.spec_file().map_err(|refusal| match refusal {
        Refusal::View { message, help } => Failure::with_help(message, help),
        Refusal::Spec(_) => unreachable!("an automaton has no rules to be at fault"),
    })?;
    Ok(Loaded { name, text, file, lexer: None })
}

fn import(name: &str, text: &str, max_states: Option<usize>) -> Result<Imported> {
    interchange::import(text, max_states).map_err(|Fault { message, span }| {
        report::remarks(name, text, &[Remark { severity: Severity::Error, span, message, note: None, help: None }]);
        Failure::Reported
    })
}

impl Loaded {
    /// What the views look at. An automaton keeps the states that its file gives it.
    pub fn subject(&self) -> Result<Subject> {
        if interchange::is_automaton(&self.text) {
            return Ok(import(&self.name, &self.text, self.spec().max_states)?.subject);
        }
        Subject::of(self.as_run().as_ref().unwrap_or(self.spec())).map_err(|refusal| self.refuse(refusal))
    }

    /// The grammar as `run` mends it, if a rule that takes no text could go round for ever.
    fn as_run(&self) -> Option<Spec> {
        self.spec().rules.iter().find(|rule| rule.takes_nothing())?;
        self.file.forgive(&mut compile(self.spec()).err()?)
    }

    pub fn machine(&self) -> Result<(Subject, Machine)> {
        let subject = self.subject()?;
        let machine = subject.determinize().map_err(|refusal| self.refuse(refusal))?;
        Ok((subject, machine))
    }

    pub fn refuse(&self, refusal: Refusal) -> Failure {
        match refusal {
            Refusal::Spec(diagnostics) => self.fail(&diagnostics),
            Refusal::View { message, help } => Failure::with_help(message, help),
        }
    }
}
