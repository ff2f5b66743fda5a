//! The user's side of a random grammar: the types and functions that its callbacks name.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use lexgen_core::{ErrorKind, LexError};

/// How many bytes past its token a callback looks.
pub const AHEAD: usize = 3;

/// The extras. They have few values, so that a relexer meets its old state again.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tally(pub u8);

impl Tally {
    /// Always changes the tally, so a callback that runs twice shows.
    pub fn count(&mut self, lexeme: &[u8]) {
        self.0 = (self.0 + 1 + (lexeme.len() % 3) as u8) % 7;
    }
}

impl From<()> for Tally {
    fn from((): ()) -> Self {
        Self::default()
    }
}

impl From<Tally> for () {
    fn from(_: Tally) {}
}

/// An error type of the user's own, and the form in which all errors are compared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Problem {
    /// A `LexError`.
    Scan(ErrorKind, Range<usize>),
    /// What the callback of the option `error` makes of the lexer's span.
    Made(Range<usize>),
    /// What a rule's callback returns for a lexeme of this length.
    Refused(usize),
    /// A lexeme that is not [`Lucky`].
    Unparsed,
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the user's {self:?}")
    }
}

impl From<LexError> for Problem {
    fn from(error: LexError) -> Self {
        Self::Scan(error.kind(), error.span())
    }
}

impl From<Unlucky> for Problem {
    fn from(_: Unlucky) -> Self {
        Self::Unparsed
    }
}

/// The length of a lexeme that is not [unlucky](is_unlucky).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Lucky(pub usize);

/// Why a lexeme is not [`Lucky`].
#[derive(Debug)]
pub struct Unlucky;

impl FromStr for Lucky {
    type Err = Unlucky;

    fn from_str(lexeme: &str) -> Result<Self, Unlucky> {
        if is_unlucky(&[lexeme.as_bytes()]) { Err(Unlucky) } else { Ok(Self(lexeme.len())) }
    }
}

/// True about once in three.
pub fn is_unlucky(omens: &[&[u8]]) -> bool {
    omens.iter().copied().flatten().map(|&byte| usize::from(byte)).sum::<usize>().is_multiple_of(3)
}

/// The bytes in the first `most` characters of `rest`, or in those before `until`. Without `utf8` a byte is a character.
pub fn bump_length(rest: &[u8], utf8: bool, most: usize, until: Option<u8>) -> usize {
    let starts = (0..rest.len()).filter(|&at| !utf8 || rest[at] & 0xC0 != 0x80);
    starts.enumerate().find(|&(taken, at)| taken == most || Some(rest[at]) == until).map_or(rest.len(), |(_, at)| at)
}

/// About half the length of `lexeme`, and at least a character, unless it is empty.
pub fn shortened_length(lexeme: &[u8], utf8: bool) -> Option<usize> {
    (lexeme.len().div_ceil(2).max(1)..=lexeme.len())
        .find(|&at| !utf8 || lexeme.get(at).is_none_or(|byte| byte & 0xC0 != 0x80))
}

/// The first [`AHEAD`] bytes of `rest`, or all if it has fewer.
pub fn ahead(rest: &[u8]) -> &[u8] {
    &rest[..rest.len().min(AHEAD)]
}

/// What follows `lexeme` in `source`. It goes by address, since in a stream a span does not index the source.
pub fn after<'s>(source: &'s [u8], lexeme: &[u8]) -> &'s [u8] {
    &source[lexeme.as_ptr_range().end.addr() - source.as_ptr().addr()..]
}

/// Whether the first token of `rest` is likely to end before the line does.
pub fn stays_on_line(rest: &[u8]) -> bool {
    rest.first().is_some_and(|byte| byte.is_ascii_alphanumeric() || b"()".contains(byte))
}
