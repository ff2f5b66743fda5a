//! A lexer as LALRPOP's external lexer.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use lalrpop_util::ParseError as Lalrpop;

use super::ParseError;
use super::error::END;
use crate::{ErrorKind, LexError, Lexable, Lexer, Named};

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// The tokens as a LALRPOP parser takes them. Its `extern` block declares `type Location = usize`
    /// and `type Error = lexgen::parsers::ParseError`, and its error converts to the latter with `?`.
    pub fn lalrpop_input(&mut self) -> impl Iterator<Item = Result<(usize, T, usize), ParseError>> {
        core::iter::from_fn(move || {
            let item = self.next()?;
            Some(item.map(|token| (self.span().start, token, self.span().end)).map_err(|_| self.parse_error()))
        })
    }
}

impl<T: Named, E: Into<Self>> From<Lalrpop<usize, T, E>> for ParseError {
    fn from(error: Lalrpop<usize, T, E>) -> Self {
        let (span, token, expected) = match error {
            Lalrpop::User { error } => return error.into(),
            Lalrpop::InvalidToken { location } => return LexError::new(ErrorKind::NoMatch, location..location).into(),
            Lalrpop::UnrecognizedEof { location, expected } => (location..location, None, expected),
            Lalrpop::UnrecognizedToken { token: (start, token, end), expected } => (start..end, Some(token), expected),
            Lalrpop::ExtraToken { token: (start, token, end) } => (start..end, Some(token), Vec::new()),
        };
        let mut expected: Vec<_> = expected.into_iter().map(terminal_name).collect();
        if expected.is_empty() && token.is_some() {
            expected.push(END.into());
        }
        Self::Unexpected { span, found: token.map(|token| token.token_name()), expected }
    }
}

/// LALRPOP names a terminal as its grammar does: `"while"` in quotes, `identifier` without.
fn terminal_name(terminal: String) -> Cow<'static, str> {
    let literal = terminal.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    literal.map(|text| format!("`{}`", text.replace("\\\"", "\"").replace("\\\\", "\\"))).unwrap_or(terminal).into()
}
