//! What a callback can return besides a value, an `Option`, a `Result` or a `bool`.

use crate::{Lexable, Lexer};

/// Drops the match, and goes on to the next token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// A callback that drops every match.
pub fn skip<'s, T: Lexable<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}

/// Keeps or drops a match.
///
/// ```
/// use lexgen::{Filter, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = " ")]
/// enum Token {
///     #[regex("[a-z]+", |lex| match lex.slice().len() {
///         ..3 => Filter::Skip,
///         length => Filter::Emit(length),
///     })]
///     Word(usize),
/// }
///
/// assert!(Token::lexer("a tall oak").eq([Ok(Token::Word(4)), Ok(Token::Word(3))]));
/// ```
// Exhaustive, like `Option`: code written for logos matches on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<T> {
    /// Makes a token with this value.
    Emit(T),
    /// Drops the match.
    Skip,
}

/// Keeps or drops a match, or makes it an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<T, E> {
    /// Makes a token with this value.
    Emit(T),
    /// Drops the match.
    Skip,
    /// Makes an error.
    Error(E),
}
