//! What an action read besides its match. A stream must have that text, and an edit in it changes the token.

use core::sync::atomic::Ordering::Relaxed;
use core::sync::atomic::{AtomicBool, AtomicUsize};

use crate::generated::Action;
use crate::{Lexable, Lexer};

/// The marks are atomic only so that `remainder`, which takes `&self`, can leave one.
#[derive(Debug, Default)]
pub(crate) struct Reading {
    /// Whether the source is only the start of a stream's input, so that a `bump` may pass its end.
    pub is_cut_off: bool,
    has_read_on: AtomicBool,
    reach: AtomicUsize,
    read_on: Option<ReadOn>,
}

/// A callback was given the text after its token, and may have read any of it.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(not(feature = "alloc"), allow(dead_code, reason = "only streams and edits ask"))]
pub(crate) struct ReadOn {
    /// Where it left the end of the token.
    pub end: usize,
    /// Whether it gave an error. It may then have searched all the rest for its end.
    pub has_refused: bool,
}

impl Reading {
    /// With no marks.
    #[inline(always)]
    pub fn new(is_cut_off: bool) -> Self {
        Self { is_cut_off, ..Self::default() }
    }

    /// Notes that a callback was given the text after its token.
    #[inline(always)]
    pub fn note_read_on(&self) {
        self.has_read_on.store(true, Relaxed);
    }

    /// Notes that the item depends on the text before `end`, which may be past the source.
    #[inline(always)]
    pub fn note_reach(&self, end: usize) {
        self.reach.store(self.reach.load(Relaxed).max(end), Relaxed);
    }

    /// The furthest reach and any reading on since the last call.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub fn take(&mut self) -> (usize, Option<ReadOn>) {
        (core::mem::take(self.reach.get_mut()), self.read_on.take())
    }
}

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// Sums up the reading of the match at `start`, whose action has just run. A callback that has
    /// moved the start has scanned on.
    #[inline(always)]
    pub(crate) fn close_reading(&mut self, start: usize, has_refused: bool) {
        if core::mem::take(self.reading.has_read_on.get_mut()) || self.start != start {
            self.reading.read_on = Some(ReadOn { end: self.state.at, has_refused });
        }
    }
}

impl<T, E> Action<T, E> {
    #[inline(always)]
    pub(crate) fn is_error(&self) -> bool {
        matches!(self, Self::Fail(_) | Self::Error(_))
    }
}
