//! A lexer's skipped text, along with its tokens.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Deref, DerefMut};

use lexgen_engine::Outcome;

use crate::step::Skips;
use crate::{Lexable, Lexer, Span};

/// What a stretch of the input is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Piece<T, E> {
    /// A token.
    Token(T),
    /// Text that this rule skipped. Rules count from 0 as they are listed, an enum's `skip` options first.
    ///
    /// No rule skips a byte-order mark, or a line break that indentation drops.
    Skip(Option<usize>),
    /// An error.
    Error(E),
}

/// An iterator over every [`Piece`] and its span, from [`Lexer::with_skips`]. It dereferences to the lexer.
pub struct WithSkips<'s, T: Lexable<'s>> {
    lexer: Lexer<'s, T>,
}

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// Yields skipped text too, so that the spans tile the input.
    ///
    /// ```
    /// use lexgen::{Lexer, Piece};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(skip = " +", skip = "#.*")]
    /// enum Token {
    ///     #[regex("[a-z]+")]
    ///     Word,
    /// }
    ///
    /// let pieces: Vec<_> = Token::lexer("hi # there").with_skips().collect();
    /// assert_eq!(pieces, [(Piece::Token(Token::Word), 0..2), (Piece::Skip(Some(0)), 2..3), (Piece::Skip(Some(1)), 3..10)]);
    /// ```
    #[inline]
    pub fn with_skips(self) -> WithSkips<'s, T> {
        WithSkips { lexer: self }
    }
}

impl<'s, T: Lexable<'s>> Iterator for WithSkips<'s, T> {
    type Item = (Piece<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (outcome, action) = loop {
            let found = self.lexer.find(self.lexer.hints(Skips::Reported));
            let found = self.lexer.resolve(found);
            let (outcome, action) = self.lexer.step(found, &());
            if outcome != Outcome::Blank || self.lexer.start < self.lexer.state.at {
                break (outcome, action);
            }
        };
        let piece = match self.lexer.item(action?) {
            Some(Ok(token)) => Piece::Token(token),
            Some(Err(error)) => Piece::Error(error),
            None => Piece::Skip(if let Outcome::Rule(rule) = outcome { Some(rule.index()) } else { None }),
        };
        Some((piece, self.lexer.span()))
    }
}

impl<'s, T: Lexable<'s>> FusedIterator for WithSkips<'s, T> {}

impl<'s, T: Lexable<'s>> Deref for WithSkips<'s, T> {
    type Target = Lexer<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.lexer
    }
}

impl<'s, T: Lexable<'s>> DerefMut for WithSkips<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.lexer
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> Clone for WithSkips<'s, T> {
    fn clone(&self) -> Self {
        Self { lexer: self.lexer.clone() }
    }
}

impl<'s, T: Lexable<'s, Extras: fmt::Debug>> fmt::Debug for WithSkips<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("WithSkips").field(&self.lexer).finish()
    }
}
