//! Tokens for chumsky's parsers.

use alloc::borrow::Cow;
use alloc::boxed::Box;
use alloc::string::ToString;
use alloc::vec::{IntoIter, Vec};

use chumsky::Parser;
use chumsky::error::{Rich, RichPattern, RichReason};
use chumsky::input::{Input as _, MappedSpan, Stream};
use chumsky::span::SimpleSpan;

use super::ParseError;
use super::error::{END, forwards};
use crate::{Lexable, Lexer, Named};

/// A lexer's tokens, with their spans in bytes.
///
/// A match of no tokens has an empty span, after the token before it.
pub type Input<'s, T> =
    MappedSpan<SimpleSpan, Stream<IntoIter<T>>, Box<dyn Fn(SimpleSpan) -> SimpleSpan + Send + Sync + 's>>;

/// The `extra` of a parser that [`Lexer::parse_chumsky`] runs.
pub type Extra<'s, T> = chumsky::extra::Err<Rich<'s, T>>;

impl<'s, T: Lexable<'s> + Clone + 's> Lexer<'s, T> {
    /// Scans the rest of the input, and gives its tokens apart from its errors.
    pub fn chumsky_input(&mut self) -> (Input<'s, T>, Vec<ParseError>) {
        let (mut tokens, mut spans, mut errors, start) = (Vec::new(), Vec::new(), Vec::new(), self.span().end);
        while let Some(item) = self.next() {
            match item {
                Ok(token) => {
                    tokens.push(token);
                    spans.push(self.span());
                }
                Err(_) => errors.push(self.parse_error()),
            }
        }
        // chumsky's own map of tokens to spans gives a match of no tokens the next start and the last end.
        let in_bytes = move |tokens: SimpleSpan| {
            let first = spans.get(tokens.start).map_or(start, |first| first.start);
            let end = spans[..tokens.end].last().map_or(first, |last| last.end);
            SimpleSpan::from(if tokens.start < tokens.end { first..end } else { end..end })
        };
        (Stream::from_iter(tokens).map_span(Box::new(in_bytes) as _), errors)
    }

    /// Runs `parser` over the tokens. Gives its output, if it has or recovers one, and the errors of
    /// the scanner and then of the parser.
    pub fn parse_chumsky<O>(
        &mut self,
        parser: impl Parser<'s, Input<'s, T>, O, Extra<'s, T>>,
    ) -> (Option<O>, Vec<ParseError>)
    where
        T: Named + PartialEq,
    {
        let (input, mut errors) = self.chumsky_input();
        let (output, syntax_errors) = parser.parse(input).into_output_errors();
        errors.extend(syntax_errors.into_iter().map(ParseError::from));
        (output, errors)
    }
}

impl<T: Named> From<Rich<'_, T>> for ParseError {
    fn from(error: Rich<'_, T>) -> Self {
        let span = forwards(error.span().into_range());
        if let RichReason::Custom(message) = error.reason() {
            return Self::Other { span, message: message.to_string() };
        }
        let name = |pattern: &RichPattern<'_, T>| match pattern {
            RichPattern::Token(token) => Cow::from(token.token_name()),
            RichPattern::Label(label) => label.to_string().into(),
            RichPattern::Identifier(word) => ["`", word, "`"].concat().into(),
            RichPattern::EndOfInput => END.into(),
            _ => "another token".into(),
        };
        Self::Unexpected {
            span,
            found: error.found().map(T::token_name),
            expected: error.expected().map(name).collect(),
        }
    }
}
