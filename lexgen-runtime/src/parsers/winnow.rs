//! Tokens for winnow's parsers.

use alloc::borrow::Cow;
use alloc::string::ToString;
use alloc::vec::Vec;
use core::fmt::{Debug, Display};

use winnow::Parser;
use winnow::error::{AddContext, ErrMode, FromExternalError, ParserError};
use winnow::stream::{Location, Offset, Stream, TokenSlice};

use super::ParseError;
use super::error::END;
use crate::{Lexable, Lexer, Named, Span};

/// A lexer's tokens. winnow's `span` and `with_span` give bytes of the source.
pub type Input<'t, T> = TokenSlice<'t, Spanned<T>>;

/// What a parser over [`Input`] returns.
pub type Result<O> = winnow::ModalResult<O, ParseError>;

/// An element of [`Input`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Spanned<T> {
    /// The token.
    pub token: T,
    /// Where it is.
    pub span: Span,
}

impl<T> Location for Spanned<T> {
    fn previous_token_end(&self) -> usize {
        self.span.end
    }

    fn current_token_start(&self) -> usize {
        self.span.start
    }
}

impl<'s, T: Lexable<'s> + Named + Clone + Debug> Lexer<'s, T> {
    /// Runs `parser`, which must take all of the tokens.
    ///
    /// # Errors
    /// The first scan error, or else the parser's.
    pub fn parse_winnow<O>(
        &mut self,
        parser: impl FnOnce(&mut Input<'_, T>) -> Result<O>,
    ) -> core::result::Result<O, ParseError> {
        let mut tokens = Vec::new();
        while let Some(item) = self.next() {
            tokens.push(Spanned { token: item.map_err(|_| self.parse_error())?, span: self.span() });
        }
        let mut input = Input::new(&tokens);
        match parser(&mut input) {
            Ok(output) if input.is_empty() => Ok(output),
            Ok(_) => Err(unexpected(&input, Some(END))),
            Err(error) => Err(error.into_inner().unwrap_or_else(|_| unexpected(&input, None))),
        }
    }
}

/// A parser for a token equal to `wanted`. It gives the token's span.
pub fn token<'t, T: Named + Clone + Debug + PartialEq + 't>(
    wanted: T,
) -> impl Parser<Input<'t, T>, Span, ErrMode<ParseError>> {
    select(wanted.token_name(), move |token| (*token == wanted).then_some(())).span()
}

/// A parser for any token of which `value` makes something. An error says that `name` was expected.
pub fn select<'t, T: Named + Clone + Debug + 't, O>(
    name: &'static str,
    mut value: impl FnMut(&'t T) -> Option<O>,
) -> impl Parser<Input<'t, T>, O, ErrMode<ParseError>> {
    move |input: &mut Input<'t, T>| {
        let output = input.peek_token().and_then(|next| value(&next.token));
        let output = output.ok_or_else(|| ErrMode::Backtrack(unexpected(input, Some(name))))?;
        input.next_token();
        Ok(output)
    }
}

fn unexpected<T: Named>(input: &Input<'_, T>, expected: Option<&'static str>) -> ParseError {
    let found = input.first().map(|next| next.token.token_name());
    ParseError::Unexpected { span: next_span(input), found, expected: expected.into_iter().map(Cow::from).collect() }
}

fn next_span<T>(input: &Input<'_, T>) -> Span {
    let end = Location::previous_token_end(input);
    input.first().map_or(end..end, |next| next.span.clone())
}

impl<T: Named + Clone + Debug> ParserError<Input<'_, T>> for ParseError {
    type Inner = Self;

    fn from_input(input: &Input<'_, T>) -> Self {
        unexpected(input, None)
    }

    /// The alternative that got further wins, and those that fail at one token pool what they expected.
    fn or(self, other: Self) -> Self {
        match (self, other) {
            (
                Self::Unexpected { span, found, mut expected },
                Self::Unexpected { span: same, found: too, expected: more },
            ) if (&span, found) == (&same, too) => {
                expected.extend(more);
                Self::Unexpected { span, found, expected }
            }
            // At one token, a message of the parser's own says more than a list.
            (first, second) => core::cmp::max_by_key(first, second, |error| {
                (error.span().start, !matches!(error, Self::Unexpected { .. }))
            }),
        }
    }

    fn into_inner(self) -> core::result::Result<Self, Self> {
        Ok(self)
    }
}

/// `parser.context("expression")` expects that by name, where `parser` fails at its first token.
impl<'t, T: Clone + Debug> AddContext<Input<'t, T>, &'static str> for ParseError {
    fn add_context(
        mut self,
        input: &Input<'t, T>,
        start: &<Input<'t, T> as Stream>::Checkpoint,
        name: &'static str,
    ) -> Self {
        if let Self::Unexpected { span, expected, .. } = &mut self
            && input.offset_from(start) == 0
            && *span == next_span(input)
        {
            *expected = [name.into()].into();
        }
        self
    }
}

/// For `try_map`.
impl<T, E: Display> FromExternalError<Input<'_, T>, E> for ParseError {
    fn from_external_error(input: &Input<'_, T>, error: E) -> Self {
        Self::Other { span: next_span(input), message: error.to_string() }
    }
}
