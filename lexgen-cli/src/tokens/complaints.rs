//! The first lexical errors of an input, kept to be shown with their lines.

use std::ops::Range;

use lexgen_core::spelling::character_at;
use lexgen_core::{ErrorKind, Location, ScanStream};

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
    /// Whether the last error is the last of `first`.
    shows_last: bool,
    /// Where the character ends in which the last error ended. Under a grammar over bytes, each of its bytes can be one.
    covered: usize,
}

impl Complaints {
    pub fn is_empty(&self) -> bool {
        self.count == 0
    }

    pub fn add(&mut self, kind: ErrorKind, span: Range<usize>, window: Window<'_>, at: Location) {
        let bytes = window.bytes;
        let whole = whole_characters(bytes, span.clone());
        let is_new = span.is_empty() || window.start + span.end > self.covered;
        self.covered = window.start + whole.end;
        self.count += usize::from(is_new);
        self.shows_last = is_new && self.first.len() < SHOWN;
        if !self.shows_last {
            return;
        }
        let in_line = |byte: &&u8| !b"\r\n".contains(byte);
        let start = whole.start - bytes[..whole.start].iter().rev().take(MARGIN).take_while(in_line).count();
        let end = whole.start + bytes[whole.start..].iter().take(MARGIN).take_while(in_line).count();
        let Range { start, end } = whole_characters(bytes, start..end);

        let marked = whole.start..whole.end.min(end);
        let (before, inside) = (shown(&bytes[start..marked.start]), shown(&bytes[marked.clone()]));
        self.first.push(Quote {
            message: match &bytes[whole.start..whole.end.min(end.max(whole.start + 1))] {
                [] if kind == ErrorKind::Rejected && whole.start == bytes.len() => "unexpected end of input".to_owned(),
                text => format!("{kind} `{}`", escaped(text)),
            },
            text: format!("{before}{inside}{}", shown(&bytes[marked.end..end])),
            span: before.len()..before.len() + inside.len(),
            line: at.line,
            column: at.column,
            note: None,
            help: Vec::new(),
        });
    }

    /// Adds what `stream` knows of its last error. Its own columns count bytes under a grammar over bytes.
    pub fn explain(&mut self, stream: &mut ScanStream<'_>) {
        let Some(quote) = self.first.last_mut().filter(|_| self.shows_last) else { return };
        // A rule that rejects its match has nothing to add to the heading.
        let Some(diagnosis) = stream.diagnose().filter(|found| found.kind() != ErrorKind::Rejected) else { return };
        let index = |stream: &ScanStream<'_>, offset: usize| offset - stream.window().1 as usize;
        let place = stream.locate(index(stream, diagnosis.offset()));
        quote.note = (!diagnosis.under_way().is_empty()).then(|| format!("at {place}: {}", diagnosis.message()));
        for repair in diagnosis.repairs() {
            let span = index(stream, repair.span.start)..index(stream, repair.span.end);
            // Nobody can type a part of a character.
            if whole_characters(stream.window().0, span.clone()) == span {
                let mut repair = repair.clone();
                repair.location = stream.locate(span.start);
                quote.help.push(repair.to_string());
            }
        }
    }

    pub fn report(&self, name: &str) {
        self.first.iter().for_each(|quote| report::quote(name, quote));
        if self.count > self.first.len() {
            report::error(&format!("{} lexical errors in all; the first {SHOWN} are shown", self.count), None);
        }
    }
}

/// `span`, widened so that it cuts no character of `bytes`.
fn whole_characters(bytes: &[u8], span: Range<usize>) -> Range<usize> {
    let start = character_at(bytes, span.start).map_or(span.start, |character| character.start);
    let cut = character_at(bytes, span.end).filter(|character| character.start < span.end);
    start..cut.map_or(span.end, |character| character.end)
}

/// `bytes` as text, with an escape for each that is not UTF-8.
fn shown(bytes: &[u8]) -> String {
    bytes.utf8_chunks().map(|chunk| format!("{}{}", chunk.valid(), chunk.invalid().escape_ascii())).collect()
}
