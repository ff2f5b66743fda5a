//! One error type for every parser library.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt;

use crate::{Diagnosis, LexError, Span};

/// An error of the scanner or of a parser. It displays as one line, without its place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ParseError {
    /// Text that is no token.
    Scan(Diagnosis),
    /// A token that the parser cannot take.
    Unexpected {
        /// The token's span. At the end of the input, the empty span after the last token.
        span: Span,
        /// The token's [name](crate::Named), or `None` at the end of the input.
        found: Option<&'static str>,
        /// The names of what the parser could have taken.
        expected: Vec<Cow<'static, str>>,
    },
    /// Any other error, such as one that a parser's action raises.
    Other {
        /// Where it is.
        span: Span,
        /// What is wrong.
        message: String,
    },
}

pub(super) const END: &str = "end of input";

/// For a match of no tokens, parser libraries give the start of the next token and the end of the last.
pub(super) fn forwards(span: Span) -> Span {
    span.start.min(span.end)..span.end
}

impl ParseError {
    /// The bytes at fault. A span that was given backwards is empty, at its end.
    pub fn span(&self) -> Span {
        match self {
            Self::Scan(diagnosis) => diagnosis.span(),
            Self::Unexpected { span, .. } | Self::Other { span, .. } => forwards(span.clone()),
        }
    }

    /// The spans that a report points at, each with its remark, in the order of the input.
    pub fn labels(&self) -> Vec<(Span, String)> {
        match self {
            Self::Scan(diagnosis) => diagnosis.labels().map(|(span, remark)| (span, remark.into())).collect(),
            Self::Unexpected { found, .. } => [(self.span(), ["unexpected ", found.unwrap_or(END)].concat())].into(),
            Self::Other { .. } => [(self.span(), "here".into())].into(),
        }
    }

    /// The repairs of a scan error, in words, if it has any.
    pub fn help(&self) -> Option<String> {
        let Self::Scan(diagnosis) = self else {
            return None;
        };
        diagnosis.repairs().iter().map(ToString::to_string).reduce(|advice, more| advice + ", or " + &more)
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (found, expected) = match self {
            Self::Scan(diagnosis) => return f.write_str(diagnosis.message()),
            Self::Other { message, .. } => return f.write_str(message),
            Self::Unexpected { found, expected, .. } => (found.unwrap_or(END), expected),
        };
        // Each library lists them in an order of its own, some more than once.
        let mut names: Vec<&str> = expected.iter().map(|name| &**name).collect();
        names.sort_unstable();
        names.dedup();
        match &names[..] {
            [] => write!(f, "unexpected {found}"),
            [only] => write!(f, "expected {only}, found {found}"),
            [first, second] => write!(f, "expected {first} or {second}, found {found}"),
            [most @ .., last] => write!(f, "expected one of {} or {last}, found {found}", most.join(", ")),
        }
    }
}

impl core::error::Error for ParseError {}

impl From<Diagnosis> for ParseError {
    fn from(diagnosis: Diagnosis) -> Self {
        Self::Scan(diagnosis)
    }
}

impl From<LexError> for ParseError {
    fn from(error: LexError) -> Self {
        Self::Other { span: error.span(), message: error.kind().to_string() }
    }
}

#[cfg(any(feature = "lalrpop", feature = "chumsky", feature = "winnow", feature = "rowan"))]
impl<'s, T: crate::Lexable<'s>> crate::Lexer<'s, T> {
    /// The current item, which is an error.
    pub(super) fn parse_error(&mut self) -> ParseError {
        // Only an error callback that scans on can leave the lexer on another item.
        self.diagnose().map_or_else(|| LexError::new(crate::ErrorKind::Rejected, self.span()).into(), ParseError::Scan)
    }
}
