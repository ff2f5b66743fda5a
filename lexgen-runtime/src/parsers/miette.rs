//! Errors as miette's diagnostics.

use alloc::boxed::Box;
use alloc::vec::Vec;
use core::fmt::Display;

use miette::{Diagnostic, LabeledSpan, NamedSource, Report};

use super::ParseError;

impl ParseError {
    /// A miette report that shows this error in `source`, the file called `name`.
    pub fn into_miette(self, name: &str, source: impl Into<Vec<u8>>) -> Report {
        let mut source = source.into();
        // miette drops a label at the very end, where it has nothing to point at.
        if self.labels().last().is_some_and(|(span, _)| span.start == source.len()) {
            source.push(b' ');
        }
        Report::new(self).with_source_code(NamedSource::new(name, source))
    }
}

impl Diagnostic for ParseError {
    fn help(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(Self::help(self)?))
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let labels = Self::labels(self).into_iter();
        Some(Box::new(labels.map(|(span, remark)| LabeledSpan::new_with_span(Some(remark), span))))
    }
}
