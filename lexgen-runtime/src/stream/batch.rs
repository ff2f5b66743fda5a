//! The tokens of the text that a stream holds.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use lexgen_engine::location::Locator;
use lexgen_engine::stream::{Buffer, Need};
use lexgen_engine::{Ending, Outcome, State};

use super::{LEAKED, Progress, Stop};
use crate::generated::{Found, Hints};
use crate::reading::{ReadOn, Reading};
use crate::step::{Caller, Skips};
use crate::streamable::{Buffered, Item};
use crate::{ColumnUnit, Diagnosis, Lexable, Lexer, Location, Source, Streamable};

/// An iterator over the tokens that a [`Stream`](super::Stream) has ready, with their spans in the
/// whole input. They may borrow from the stream. Any that are left come first in the next batch.
pub struct Batch<'a, T: Streamable> {
    /// `None` only in `drop`.
    lexer: Option<Lexer<'a, T::Token<'a>>>,
    progress: &'a mut Progress<T>,
    locator: &'a mut Locator,
    limit: usize,
    /// Whether invalid UTF-8 follows the text, which is then all that a callback will ever see.
    is_invalid: bool,
}

impl<'a, T: Streamable> Batch<'a, T> {
    #[inline(always)]
    pub(super) fn new(buffer: &'a mut Buffer, progress: &'a mut Progress<T>) -> Self {
        let is_invalid = buffer.is_invalid();
        let Buffer { text, locator, ending, limit, .. } = buffer;
        let (memory, extras) = progress.parts.take().expect(LEAKED);
        let mut lexer = Lexer::resume(T::Source::of_stream(text), progress.state.clone(), extras);
        (lexer.ending, lexer.memory, lexer.reading, lexer.locator) = (*ending, memory, Reading::new(true), *locator);
        Self { lexer: Some(lexer), progress, locator, limit: *limit, is_invalid }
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

/// What an action had before it, and what it did.
struct Look {
    /// How many bytes the stream holds from the start of the match.
    held: usize,
    /// How many of them the item is known to depend on. It may be more than there are.
    reach: usize,
    read_on: Option<ReadOn>,
}

impl Look {
    /// What the action must wait for, if it may have run short of text.
    #[cold]
    fn shortfall(self, start: usize, callback_reach: usize, limit: usize) -> Option<Need> {
        if self.reach > self.held {
            return Some(if self.read_on.is_some() { Need::Search } else { Need::Bytes(self.reach) });
        }
        let ReadOn { end, has_refused } = self.read_on?;
        let (length, wanted) = (end - start, (end - start).saturating_add(callback_reach).min(limit));
        match has_refused {
            _ if length == self.held => Some(Need::Search),
            true => (self.held < limit).then_some(Need::Search),
            false => (self.held < wanted).then_some(Need::Bytes(wanted)),
        }
    }
}

impl<T: Streamable> Caller<T::Extras> for Progress<T> {
    #[inline(always)]
    fn copy(&self, extras: &T::Extras) -> Option<T::Extras> {
        match self.copy_extras {
            Some(copy) => copy(extras),
            None => <T::Token<'static>>::__copy_extras(extras),
        }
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
            lexer.reading.take();
            let may_wait = lexer.ending == Ending::Partial;
            let rule = if let Outcome::Rule(rule) = found.outcome { rule.0 } else { Found::ENGINE };
            let extras =
                if may_wait && <T::Token<'a>>::__may_read_on(rule) { progress.copy(&lexer.extras) } else { None };
            let before = State { at: found.start, ..lexer.state.clone() };
            let (_, Some(action)) = lexer.step(found, progress) else {
                progress.stop = if found.outcome == Outcome::End { Stop::End } else { Stop::Starved(Need::Stop) };
                break;
            };
            let has_refused = action.is_error();
            let item = lexer.item(action);
            lexer.close_reading(found.start, has_refused);
            let ((reach, read_on), length) = (lexer.reading.take(), lexer.source.raw_bytes().len());
            let may_wait = may_wait && (!self.is_invalid || (reach > length && lexer.state.at == length));
            if may_wait && (reach > length || read_on.is_some()) {
                let look = Look { held: length - found.start, reach: reach.saturating_sub(found.start), read_on };
                if let Some(need) = look.shortfall(found.start, progress.callback_reach, self.limit) {
                    lexer.state = before;
                    lexer.set_span(found.start..found.start);
                    if let Some(extras) = extras {
                        lexer.extras = extras;
                    }
                    progress.stop = Stop::Starved(need);
                    break;
                }
            }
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
