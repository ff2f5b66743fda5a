//! Printing tokens, whatever scans them.

mod complaints;
pub mod json;
mod symbols;

use std::io::{self, Write};
use std::ops::Range;

use lexgen_core::{ErrorKind, Location, Rule, RuleId, ScanStream, Spec};

use self::complaints::Complaints;
use self::symbols::Symbols;
use crate::failure::{Result, Status};
use crate::output::push_escaped;

/// How much output is gathered for each write.
const BATCH: usize = 1 << 16;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    /// The class, a tab and the lexeme
    Text,
    /// An object on each line, with the kind, text and place
    Json,
    /// The class alone
    Classes,
    /// The class, or for keywords and punctuation the lexeme itself
    Course,
}

/// The part of the input that is in memory.
#[derive(Clone, Copy)]
pub struct Window<'a> {
    pub bytes: &'a [u8],
    /// The offset of `bytes` in the input.
    pub start: usize,
}

pub struct Token {
    pub rule: Result<RuleId, ErrorKind>,
    /// Within its window.
    pub span: Range<usize>,
    /// Where it starts, if the printer [needs that](Printer::needs_location).
    pub location: Location,
}

pub struct Printer<'s, W> {
    format: Format,
    /// For each rule, how the lines of its tokens start.
    heads: Vec<Vec<u8>>,
    symbols: Option<Symbols<'s>>,
    complaints: Complaints,
    batch: Vec<u8>,
    out: W,
}

impl<'s, W: Write> Printer<'s, W> {
    pub fn new(spec: &'s Spec, format: Format, with_symbols: bool, out: W) -> Self {
        let head = |rule @ Rule { name, .. }: &Rule| match format {
            Format::Text => format!("{name}\t").into_bytes(),
            Format::Json => json::head(name),
            Format::Course if stands_for_itself(rule) => Vec::new(),
            Format::Classes | Format::Course => format!("{name}\n").into_bytes(),
        };
        Self {
            format,
            heads: spec.rules.iter().map(head).collect(),
            symbols: with_symbols.then(|| Symbols::new(spec)),
            complaints: Complaints::default(),
            batch: Vec::with_capacity(2 * BATCH),
            out,
        }
    }

    /// Whether it prints where a token starts. It does for every error.
    #[inline]
    pub fn needs_location(&self, is_error: bool) -> bool {
        is_error || self.format == Format::Json
    }

    /// Prints the next token, which `window` holds.
    #[inline]
    pub fn print(&mut self, Token { rule, span, location }: Token, window: Window<'_>) -> io::Result<()> {
        match rule {
            Ok(rule) => self.token(rule, span, location, window),
            Err(kind) => self.error(kind, span, location, window),
        }
        if self.batch.len() >= BATCH { self.flush() } else { Ok(()) }
    }

    #[inline]
    fn token(&mut self, rule: RuleId, span: Range<usize>, location: Location, window: Window<'_>) {
        let lexeme = &window.bytes[span.clone()];
        self.batch.extend_from_slice(&self.heads[rule.index()]);
        match self.format {
            Format::Course if !self.heads[rule.index()].is_empty() => {}
            Format::Text | Format::Course => {
                push_escaped(&mut self.batch, lexeme);
                self.batch.push(b'\n');
            }
            Format::Json => json::push_token(&mut self.batch, lexeme, window.start + span.start, location, None),
            Format::Classes => {}
        }
        if let Some(symbols) = &mut self.symbols {
            symbols.enter(lexeme, rule);
        }
    }

    #[cold]
    fn error(&mut self, kind: ErrorKind, span: Range<usize>, location: Location, window: Window<'_>) {
        self.complaints.add(kind, span.clone(), window, location);
        let (start, lexeme) = (window.start + span.start, &window.bytes[span]);
        match self.format {
            Format::Text => self.batch.extend(format!("error at {location}\t").bytes()),
            Format::Json => return json::push_token(&mut self.batch, lexeme, start, location, Some(kind)),
            Format::Classes | Format::Course => self.batch.extend(b"error in : "),
        }
        push_escaped(&mut self.batch, lexeme);
        self.batch.push(b'\n');
    }

    /// Adds to the report of the last error, if that is one of those shown.
    pub fn explain(&mut self, stream: &mut ScanStream<'_>) {
        self.complaints.explain(stream);
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.write_all(&self.batch)?;
        self.batch.clear();
        self.out.flush()
    }

    /// Prints what follows the tokens of the input called `name`.
    pub fn finish(mut self, name: &str) -> Result<Status> {
        if let Some(symbols) = &self.symbols {
            symbols.print(self.format, &mut self.batch);
        }
        self.flush()?;
        if self.format == Format::Text {
            self.complaints.report(name);
        }
        Ok(if self.complaints.is_empty() { Status::Clean } else { Status::Rejected })
    }
}

/// Whether `rule` is for a keyword or punctuation: it is a literal, or has the class that a `.rules` file gives those.
fn stands_for_itself(rule: &Rule) -> bool {
    rule.pattern.literal().is_some_and(|text| !text.is_empty()) || matches!(rule.name.as_str(), "keyword" | "punc")
}
