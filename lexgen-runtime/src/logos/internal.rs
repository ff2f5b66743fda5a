//! logos's `LexerInternal`.

use lexgen_engine::Ending;

use super::{Logos, Readable};
use crate::{Lexer, Source};

/// What a callback can do to the current token, beyond `bump`.
pub trait LexerInternal<'source> {
    /// The lexer's token type.
    type Token: Logos<'source>;

    /// Where the token starts.
    fn offset(&self) -> usize;

    /// The byte, or the array of bytes, at `offset` in the input.
    fn read<C: Readable<'source>>(&self, offset: usize) -> Option<C>;

    /// Drops the text so far: the token starts where it now ends.
    fn trivia(&mut self);

    /// Like [`Self::end`], but within a character the token ends after it.
    fn end_to_boundary(&mut self, offset: usize);

    /// Makes the token end at `offset`, from where scanning goes on.
    ///
    /// # Panics
    /// If that is past the end of the input, or inside a character.
    fn end(&mut self, offset: usize);

    /// Whether this is a partial lexer.
    fn is_prefix(&self) -> bool;
}

#[doc(hidden)]
impl<'s, T: Logos<'s>> LexerInternal<'s> for Lexer<'s, T> {
    type Token = T;

    #[inline]
    fn offset(&self) -> usize {
        self.start
    }

    #[inline]
    fn read<C: Readable<'s>>(&self, offset: usize) -> Option<C> {
        self.source.read(offset)
    }

    #[inline]
    fn trivia(&mut self) {
        let end = self.state.at;
        self.set_span(end..end);
    }

    #[inline]
    #[track_caller]
    fn end_to_boundary(&mut self, offset: usize) {
        self.end(self.source.find_boundary(offset));
    }

    #[inline]
    #[track_caller]
    fn end(&mut self, offset: usize) {
        assert!(
            self.source.can_cut_at(offset),
            "a token must not pass the end of the input, or end inside a character"
        );
        if offset < self.start {
            self.set_span(offset..offset);
        } else {
            self.set_end(offset);
        }
    }

    #[inline]
    fn is_prefix(&self) -> bool {
        self.ending == Ending::Partial
    }
}
