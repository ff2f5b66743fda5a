//! The default error of a lexer.

use core::fmt;
use core::ops::Range;

/// Why a piece of the input is not a token.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// No rule matches here.
    #[default]
    NoMatch,
    /// A nested delimiter is still open at the end of the input.
    Unterminated,
    /// A rule matches, but the text does not parse as the variant's field.
    InvalidValue,
    /// A rule matches, but its callback refuses the text.
    Rejected,
    /// A rule pushes a mode onto a full stack.
    ModeOverflow,
    /// A rule pops a mode from an empty stack.
    ModeUnderflow,
    /// A line is indented less than its block, but not like any block around it.
    InconsistentDedent,
    /// Indentation is too deep or too wide to track.
    IndentOverflow,
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoMatch => "unexpected input",
            Self::Unterminated => "unterminated delimiter",
            Self::InvalidValue => "invalid value",
            Self::Rejected => "invalid token",
            Self::ModeOverflow => "modes nested too deeply",
            Self::ModeUnderflow => "nothing is open for this to close",
            Self::InconsistentDedent => "indentation matches no enclosing block",
            Self::IndentOverflow => "indentation too deep",
        })
    }
}

/// A piece of the input that is not a token.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct LexError {
    start: usize,
    // Seven bytes, so that a `Result` of a small token and this error is two words.
    length: [u8; 7],
    kind: ErrorKind,
}

impl LexError {
    /// An error of `kind` over `span`.
    #[inline]
    pub fn new(kind: ErrorKind, span: Range<usize>) -> Self {
        // With 32 bits, a stream's offsets can wrap between the start and the end.
        let wrapped = span.end.wrapping_sub(span.start);
        let length = if usize::BITS <= 32 && wrapped.cast_signed() >= 0 { wrapped } else { span.len() };
        let [length @ .., _] = (length as u64).to_le_bytes();
        Self { start: span.start, length, kind }
    }

    /// What went wrong.
    #[inline]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// Where, in bytes.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        let mut length = [0; 8];
        length[..7].copy_from_slice(&self.length);
        self.start..self.start.wrapping_add(u64::from_le_bytes(length) as usize)
    }
}

impl fmt::Debug for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LexError").field("kind", &self.kind).field("span", &self.span()).finish()
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} at bytes {:?}", self.kind, self.span())
    }
}

impl core::error::Error for LexError {}
