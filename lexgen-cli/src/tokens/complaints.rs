//! The first lexical errors of an input, kept to be shown with their lines.

use std::ops::Range;

use lexgen_core::{Diagnosis, ErrorKind, Location};

use super::Window;
use crate::output::escaped;
use crate::report::{self, Quote};

const SHOWN: usize = 5;

/// How many bytes of its line are kept on each side of an error.
const MARGIN: usize = 60;

#[derive(Default)]
pub struct Complaints {
    first: Vec<Quote>,
    count: usize,
}

impl Complaints {
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn add(&mut self, kind: ErrorKind, span: Range<usize>, window: Window<'_>, at: Location) {
        self.count += 1;
        if self.first.len() == SHOWN {
            return;
        }
        let bytes = window.bytes;
        let in_line = |byte: &&u8| !b"\r\n".contains(byte);
        let mut start = span.start - bytes[..span.start].iter().rev().take(MARGIN).take_while(in_line).count();
        start += bytes[start..span.start].iter().take_while(|&&byte| !starts_character(byte)).count();
        let mut end = span.start + bytes[span.start..].iter().take(MARGIN).take_while(in_line).count();
        end += bytes[end..].iter().take(3).take_while(|&&byte| !starts_character(byte)).count();

        let text = |range: Range<usize>| String::from_utf8_lossy(&bytes[range]);
        let marked = span.start..span.end.min(end);
        let (before, inside) = (text(start..marked.start), text(marked.clone()));
        self.first.push(Quote {
            message: format!("{kind} `{}`", escaped(&bytes[span.start..span.end.min(end.max(span.start + 1))])),
            text: format!("{before}{inside}{}", text(marked.end..end)),
            span: before.len()..before.len() + inside.len(),
            line: at.line,
            column: at.column,
            note: None,
            help: Vec::new(),
        });
    }

    pub fn explain(&mut self, diagnose: impl FnOnce() -> Option<Diagnosis>) {
        if let Some(quote) = self.first.get_mut(self.count - 1)
            && let Some(diagnosis) = diagnose()
        {
            let (message, place) = (diagnosis.message(), diagnosis.location());
            quote.note = (!diagnosis.under_way().is_empty()).then(|| format!("at {place}: {message}"));
            quote.help = diagnosis.repairs().iter().map(ToString::to_string).collect();
        }
    }

    pub fn report(&self, name: &str) {
        self.first.iter().for_each(|quote| report::quote(name, quote));
        if self.count > self.first.len() {
            report::error(&format!("{} lexical errors in all; the first {SHOWN} are shown", self.count), None);
        }
    }
}

fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
