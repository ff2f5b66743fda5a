//! The tokens of the text that a stream holds.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use lexgen_engine::stream::Buffer;
use lexgen_engine::{Outcome, RuleId};

use super::{LEAKED, Progress, Stop};
use crate::generated::{Action, Hints};
use crate::scan::Skips;
use crate::streamable::{Buffered, Item};
use crate::{ColumnUnit, Diagnosis, Lexable, Lexer, Location, Source, Streamable};

/// An iterator over the tokens that a [`Stream`](super::Stream) has ready, with their spans in the
/// whole input. They may borrow from the stream. Any that are left come first in the next batch.
pub struct Batch<'a, T: Streamable> {
    /// `None` only in `drop`.
    lexer: Option<Lexer<'a, T::Token<'a>>>,
    progress: &'a mut Progress<T>,
    /// The offset in the stream of the lexer's source.
    offset: u64,
    limit: usize,
    /// Whether the next step is not a plain scan: the batch has run out, or a callback is to run again.
    interrupted: bool,
}

impl<'a, T: Streamable> Batch<'a, T> {
    #[inline(always)]
    pub(super) fn new(buffer: &'a Buffer, progress: &'a mut Progress<T>) -> Self {
        let (state, extras) = progress.parts.take().expect(LEAKED);
        let mut cursor = progress.cursor.clone();
        cursor.forget_read_on();
        cursor.offset = buffer.origin.offset;
        Self {
            lexer: Some(Lexer::resume(T::Source::of_stream(&buffer.text), cursor, state, extras)),
            interrupted: progress.stop != Stop::No || progress.postponed.is_some(),
            progress,
            offset: buffer.origin.offset,
            limit: buffer.limit,
        }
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

/// How much text a callback needs from the start of `span`, if it read on and may have run short.
#[cold]
fn shortfall(span: Range<usize>, length: usize, refused: bool, reach: usize, limit: usize) -> Option<usize> {
    let held = length - span.start;
    let wanted = match span.end == length {
        // It may have been searching for its end, and there is no telling how far off that is.
        false if refused => limit,
        false => span.len().saturating_add(reach).min(limit),
        true => usize::MAX,
    };
    // Growth by a share keeps the time linear.
    (held < wanted).then(|| if refused || span.end == length { wanted.min(held + held / 8) } else { wanted })
}

impl<'a, T: Streamable> Iterator for Batch<'a, T> {
    type Item = (Item<'a, T>, Range<u64>);

    // As for a lexer, a call for each token would halve the speed on JSON.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        let (lexer, progress) = (self.lexer.as_mut()?, &mut *self.progress);
        if let Some(item) = lexer.next_if_plain() {
            let span = lexer.cursor.span();
            return Some((item, self.offset + span.start as u64..self.offset + span.end as u64));
        }
        let item = loop {
            let outcome = if !self.interrupted {
                // As a constant it frees a register. The engine gets the last token, and knows if more can come.
                let hints = Hints { partial: true, ..lexer.hints(Skips::Passed) };
                let found = lexer.find(hints);
                // Before any other path joins, so that the compiler need not dispatch on the rule again.
                if Lexer::<T::Token<'a>>::STATELESS
                    && let Some(token) = Lexable::__constant(found.rule)
                {
                    lexer.conclude(found);
                    lexer.ready_pieces();
                    return Some((Ok(token), self.offset + found.start as u64..self.offset + found.end as u64));
                }
                let outcome = lexer.conclude(found);
                if let Outcome::Rule(RuleId(rule)) = outcome
                    && let Some(token) = Lexable::__constant(rule)
                {
                    break Ok(token);
                }
                outcome
            } else {
                let (outcome, length) = progress.postponed.take_if(|_| progress.stop == Stop::No)?;
                lexer.cursor.set_span(lexer.cursor.end()..lexer.cursor.end() + length);
                self.interrupted = false;
                outcome
            };

            let (matched, modes) = (lexer.cursor.span(), lexer.state.modes.clone());
            let extras = progress.save_extras.filter(|_| size_of::<T::Extras>() > 0).map(|save| save(&lexer.extras));
            let Some(action) = lexer.action(outcome) else {
                progress.stop = if outcome == Outcome::End { Stop::End } else { Stop::Starved(None) };
                self.interrupted = true;
                return None;
            };
            let refused =
                lexer.cursor.has_read_on(matched.start) && matches!(action, Action::Fail(_) | Action::Error(_));
            let item = match action {
                Action::Emit(token) => Some(Ok(token)),
                Action::Skip => None,
                Action::Fail(kind) => Some(Err(lexer.fail(kind))),
                Action::Error(error) => Some(Err(lexer.refuse(error))),
            };
            if lexer.cursor.has_read_on(matched.start) && lexer.cursor.can_wait() {
                lexer.cursor.forget_read_on();
                let (span, length) = (matched.start..lexer.cursor.end(), lexer.source.raw_bytes().len());
                if let Some(wanted) = shortfall(span, length, refused, progress.callback_reach, self.limit) {
                    lexer.cursor.set_span(matched.start..matched.start);
                    lexer.state.modes = modes;
                    if let Some(extras) = extras {
                        lexer.extras = extras;
                    }
                    (progress.postponed, progress.stop) = (Some((outcome, matched.len())), Stop::Starved(Some(wanted)));
                    self.interrupted = true;
                    return None;
                }
            }
            if let Some(item) = item {
                break item;
            }
        };
        lexer.ready_pieces();
        let span = lexer.cursor.span();
        Some((item, self.offset + span.start as u64..self.offset + span.end as u64))
    }
}

impl<T: Streamable> FusedIterator for Batch<'_, T> {}

impl<T: Streamable> Drop for Batch<'_, T> {
    #[inline(always)]
    fn drop(&mut self) {
        if let Some(Lexer { mut cursor, state, extras, .. }) = self.lexer.take() {
            // The last item is not handed on, so a loop that does not ask for it need not keep its start.
            cursor.set_span(cursor.end()..cursor.end());
            (self.progress.cursor, self.progress.parts) = (cursor, Some((state, extras)));
        }
    }
}

impl<T: Streamable> fmt::Debug for Batch<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Batch").field("slice", &self.slice()).finish_non_exhaustive()
    }
}
