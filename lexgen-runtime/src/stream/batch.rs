//! The tokens of the text that a stream holds.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use lexgen_engine::Ending;
use lexgen_engine::location::Locator;
use lexgen_engine::stream::Buffer;

use super::retry::{Limits, step_or_wait};
use super::{LEAKED, Progress, Stop};
use crate::generated::Hints;
use crate::reading::Reading;
use crate::step::Skips;
use crate::streamable::{Buffered, Item};
use crate::{ColumnUnit, Diagnosis, Lexable, Lexer, Location, Source, Streamable};

/// An iterator over the tokens that a [`Stream`](super::Stream) has ready, with their spans in the
/// whole input. They may borrow from the stream. Any that are left come first in the next batch.
pub struct Batch<'a, T: Streamable> {
    /// `None` only in `drop`.
    lexer: Option<Lexer<'a, T::Token<'a>>>,
    progress: &'a mut Progress<T>,
    locator: &'a mut Locator,
    limits: Limits,
}

impl<'a, T: Streamable> Batch<'a, T> {
    #[inline(always)]
    pub(super) fn new(buffer: &'a mut Buffer, progress: &'a mut Progress<T>) -> Self {
        let limits = Limits { most_held: buffer.limit, is_invalid: buffer.is_invalid() };
        let Buffer { text, locator, ending, .. } = buffer;
        let (memory, extras) = progress.parts.take().expect(LEAKED);
        let mut lexer = Lexer::resume(T::Source::of_stream(text), progress.state.clone(), extras);
        (lexer.ending, lexer.reading) = (*ending, Reading::new(*ending == Ending::Partial));
        (lexer.memory, lexer.locator) = (memory, *locator);
        Self { lexer: Some(lexer), progress, locator, limits }
    }

    /// The text of the last item.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'a> {
        self.lexer.as_ref().expect(LEAKED).slice()
    }

    /// The line and column at which the last item starts, as [`Lexer::location`] counts them.
    #[inline]
    pub fn location(&mut self) -> Location {
        self.lexer.as_mut().expect(LEAKED).location()
    }

    /// Where the last item starts, with the column in `unit`.
    #[inline]
    pub fn location_in(&mut self, unit: ColumnUnit) -> Location {
        self.lexer.as_mut().expect(LEAKED).location_in(unit)
    }

    /// Explains the last item if it is an error, as [`Lexer::diagnose`] does, from the text in memory.
    #[inline]
    pub fn diagnose(&mut self) -> Option<Diagnosis> {
        self.lexer.as_mut().expect(LEAKED).diagnose()
    }

    /// The user's own state.
    #[inline]
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.lexer.as_mut().expect(LEAKED).extras
    }
}

impl<'a, T: Streamable> Iterator for Batch<'a, T> {
    type Item = (Item<'a, T>, Range<u64>);

    // As for a lexer, a call for each token would halve the speed on JSON.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let (lexer, progress) = (self.lexer.as_mut()?, &mut *self.progress);
        let spanned = |item, lexer: &Lexer<'a, T::Token<'a>>| {
            let base = lexer.locator.base();
            Some((item, base + lexer.start as u64..base + lexer.state.at as u64))
        };
        if let Some(item) = lexer.next_if_plain() {
            return spanned(item, lexer);
        }
        while progress.stop == Stop::No {
            // As a constant it frees a register. The engine gets the last token, and knows if more can come.
            let found = lexer.find(Hints { partial: true, ..lexer.hints(Skips::Passed) });
            // Before any other path joins, so that the compiler need not dispatch on the rule again.
            if Lexer::<T::Token<'a>>::STATELESS
                && let Some(token) = Lexable::__constant(found.rule)
            {
                lexer.pass(found);
                lexer.ready_pieces();
                return spanned(Ok(token), lexer);
            }

            let found = lexer.resolve(found);
            let item = step_or_wait(lexer, found, progress, self.limits);
            if let Some(item) = item {
                lexer.ready_pieces();
                return spanned(item, lexer);
            }
        }
        None
    }
}

impl<T: Streamable> FusedIterator for Batch<'_, T> {}

impl<T: Streamable> Drop for Batch<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(Lexer { state, memory, extras, locator, .. }) = self.lexer.take() {
            (self.progress.state, self.progress.parts, *self.locator) = (state, Some((memory, extras)), locator);
        }
    }
}

impl<T: Streamable> fmt::Debug for Batch<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch").field("slice", &self.slice()).finish_non_exhaustive()
    }
}
