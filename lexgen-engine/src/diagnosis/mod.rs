//! Why a piece of the input is not a token, worked out on request.
//!
//! Everything here is generic or `#[inline]`, so that it is compiled only into programs that ask.

mod expected;
mod render;
mod repair;
mod trace;
mod wording;

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::ops::Range;

pub use repair::{Edit, Repair};

use crate::location::{Location, Position, default_unit, text_start};
use crate::{Ending, ErrorKind, Modes, RuleId, Tables, char_width};

/// A scan error explained. It displays as a report with the source line, and borrows nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnosis(Box<Findings>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Findings {
    kind: ErrorKind,
    span: Range<usize>,
    start: Location,
    offset: usize,
    location: Location,
    found: Option<char>,
    expected: Vec<String>,
    under_way: Vec<String>,
    repairs: Vec<Repair>,
    message: String,
    /// What a report's heading points to: the place, or the opening of what is unterminated.
    heading: Location,
    labels: Vec<(Range<usize>, String)>,
    excerpt: String,
    source_name: Option<String>,
}

impl Diagnosis {
    /// What went wrong.
    #[inline]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The text that the scanner gave up as an error.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.0.span.clone()
    }

    /// Where [`span`](Self::span) starts, and with it the token under way.
    #[inline]
    pub fn start(&self) -> Location {
        self.0.start
    }

    /// The byte at which the scanner could not go on. It may lie beyond the span.
    #[inline]
    pub fn offset(&self) -> usize {
        self.0.offset
    }

    /// The line and column of [`offset`](Self::offset).
    #[inline]
    pub fn location(&self) -> Location {
        self.0.location
    }

    /// The character there, or `None` at the end of the input. A byte is the character of its number.
    #[inline]
    pub fn found(&self) -> Option<char> {
        self.0.found
    }

    /// What could have stood there, in words: `` `=` ``, `` `0`-`9` ``.
    #[inline]
    pub fn expected(&self) -> &[String] {
        &self.0.expected
    }

    /// The names of the tokens that the text so far could have become, the nearest first.
    #[inline]
    pub fn under_way(&self) -> &[String] {
        &self.0.under_way
    }

    /// One-character edits that remove the error, the likeliest first.
    #[inline]
    pub fn repairs(&self) -> &[Repair] {
        &self.0.repairs
    }

    /// The report's heading, such as ``unterminated `Str` ``.
    #[inline]
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// The spans that the report points at, each with its remark, in the order of the input.
    #[inline]
    pub fn labels(&self) -> impl ExactSizeIterator<Item = (Range<usize>, &str)> {
        self.0.labels.iter().map(|(span, remark)| (span.clone(), &**remark))
    }

    /// The same diagnosis, with a file's name before the line and column in its report.
    #[must_use]
    pub fn named(mut self, source_name: impl Into<String>) -> Self {
        self.0.source_name = Some(source_name.into());
        self
    }
}

impl core::error::Error for Diagnosis {}

/// An error, and what a scanner knows as it gives it.
pub struct Failure<'a, M> {
    /// The grammar.
    pub tables: &'a Tables<'a>,
    /// The name of a rule's token, which may be empty, and whether the rule is a skip.
    pub describe: &'a dyn Fn(RuleId) -> (&'a str, bool),
    /// The input, or a part of it that holds all that the scanner read for this error.
    pub input: &'a [u8],
    /// What its end means.
    pub ending: Ending,
    /// How many bytes come before `input`. They are added to every offset in the diagnosis.
    pub base: usize,
    /// What went wrong.
    pub kind: ErrorKind,
    /// Where, in `input`.
    pub span: Range<usize>,
    /// The location of the span's start.
    pub start: Location,
    /// The scanner's modes.
    pub modes: M,
    /// How many bytes the attempt read, from [`Record::walked`](crate::Record::walked), if the scanner has a memo.
    pub walked: Option<usize>,
    /// The text of the error that a callback gave, or nothing.
    pub reason: &'a str,
}

impl<M: Modes> Failure<'_, M> {
    /// Explains the error, in no more time than scanning it took, plus a constant for the grammar.
    #[cold]
    #[inline(never)]
    pub fn diagnose(&self) -> Diagnosis {
        // What went wrong is the last match, which starts after any text that `more` kept for it.
        let (mut modes, (previous, kept)) = (self.modes.clone(), self.modes.history().before);
        let is_unfinished = self.kind == ErrorKind::Unterminated && kept == self.span.len();
        let span = self.span.start + if is_unfinished { 0 } else { kept.min(self.span.len()) }..self.span.end;
        if let Some(history) = modes.history_mut() {
            (history.previous, history.pending) = (previous, if is_unfinished { kept } else { 0 });
        }
        let mut diagnosis = Failure { start: self.locate(span.start), span, modes, ..*self }.explain();
        (diagnosis.0.span.start, diagnosis.0.start) = (self.span.start.wrapping_add(self.base), self.start);
        diagnosis
    }

    fn explain(&self) -> Diagnosis {
        let trace = self.trace();
        let prospects = self.prospects(&trace);
        let (message, labels) = self.wording(&trace, &prospects);
        let absolute = |span: Range<usize>| span.start.wrapping_add(self.base)..span.end.wrapping_add(self.base);
        let location = self.locate(trace.place);
        let mut repairs = if matches!(trace.stop, trace::Stop::Unclosed(_)) {
            Vec::new()
        } else {
            self.repairs(&trace, &prospects.wide)
        };
        repairs.iter_mut().for_each(|repair| repair.span = absolute(repair.span.clone()));
        Diagnosis(Box::new(Findings {
            kind: self.kind,
            span: absolute(self.span.clone()),
            start: self.start,
            offset: trace.place.wrapping_add(self.base),
            location,
            heading: if prospects.unterminated { self.start } else { location },
            found: self.symbol(trace.place).map(|(symbol, _)| symbol),
            expected: prospects.expected,
            under_way: prospects.names.into_iter().filter(|name| !name.is_empty()).map(String::from).collect(),
            repairs,
            message,
            excerpt: self.excerpt(&labels),
            labels: labels.into_iter().map(|(span, remark)| (absolute(span), remark)).collect(),
            source_name: None,
        }))
    }

    fn utf8(&self) -> bool {
        self.tables.alphabet.utf8
    }

    /// The location of `offset`, which is at most one symbol before the error.
    fn locate(&self, offset: usize) -> Location {
        if offset < self.span.start {
            return Location { column: self.start.column.saturating_sub(1).max(1), ..self.start };
        }
        let from = if self.base == 0 { self.span.start.max(text_start(self.input)) } else { self.span.start };
        Position::at(from.min(offset), self.start).advanced(self.input, offset).location(default_unit(self.utf8()))
    }

    /// The symbol at `at`, and where it ends.
    fn symbol(&self, at: usize) -> Option<(char, usize)> {
        let lead = *self.input.get(at)?;
        let text = self.input.get(at..at + char_width(lead)).filter(|_| self.utf8());
        let wide = text.and_then(|text| str::from_utf8(text).ok()?.chars().next());
        Some(wide.map_or((lead.into(), at + 1), |symbol| (symbol, at + symbol.len_utf8())))
    }

    /// The start of the symbol that ends at `at`.
    fn previous(&self, at: usize) -> Option<usize> {
        (at.saturating_sub(4)..at).rev().find(|&start| !self.utf8() || self.input[start] & 0xC0 != 0x80)
    }

    /// Where `count` symbols from `at` end, or else the input.
    fn after(&self, at: usize, count: usize) -> usize {
        (0..count).fold(at, |at, _| self.symbol(at).map_or(at, |(_, end)| end))
    }
}
