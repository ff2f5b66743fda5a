//! A lexer's position.

use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use lexgen_engine::location::Checkpoint;
use lexgen_engine::{Ending, ErrorKind};

use crate::Span;

/// The lexer is a stream's, which can run a callback again.
const IN_STREAM: u8 = 1;
/// A callback may have read past its token.
const READ_ON: u8 = 2;

#[derive(Debug)]
pub(crate) struct Cursor {
    start: usize,
    end: usize,
    /// Where the source starts in the input. Above 0 it is a stream's buffer, which starts with its origin.
    pub offset: u64,
    /// The first bytes of the pieces after `end` in the lexer's window, if `next` may take them with
    /// no more ado. Whatever else moves `end`, marks a fault or changes the mode must empty it.
    pub ready: u64,
    /// Why the span is an error, if it is one.
    fault: Option<ErrorKind>,
    pub ending: Ending,
    /// Atomic only so that `remainder`, which takes `&self`, can leave its mark.
    flags: AtomicU8,
    pub checkpoint: Checkpoint,
}

impl Clone for Cursor {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { flags: self.flags.load(Relaxed).into(), ..*self }
    }
}

impl Cursor {
    #[inline(always)]
    pub fn new(ending: Ending) -> Self {
        let (flags, checkpoint) = (AtomicU8::new(0), Checkpoint::default());
        Self { start: 0, end: 0, offset: 0, ready: 0, fault: None, ending, flags, checkpoint }
    }

    #[inline(always)]
    pub fn has_origin(&self) -> bool {
        self.offset != 0
    }

    /// Whether this is a stream's cursor, and more text may come.
    #[inline(always)]
    pub fn can_wait(&mut self) -> bool {
        *self.flags.get_mut() & IN_STREAM != 0 && self.ending == Ending::Partial
    }

    #[inline(always)]
    pub fn note_read_on(&self) {
        self.flags.store(self.flags.load(Relaxed) | READ_ON, Relaxed);
    }

    #[inline(always)]
    pub fn span(&self) -> Span {
        self.start..self.end
    }

    #[inline(always)]
    pub fn end(&self) -> usize {
        self.end
    }

    #[inline(always)]
    pub fn set_end(&mut self, end: usize) {
        (self.end, self.ready) = (end, 0);
    }

    #[inline(always)]
    pub fn set_span(&mut self, span: Span) {
        self.take(span, 0);
        self.fault = None;
    }

    /// [`Self::set_span`] for a match that was just read, with no call within it.
    #[inline(always)]
    pub fn step_to(&mut self, start: usize, end: usize) {
        #[cfg(feature = "__testing")]
        lexgen_engine::steps::add(end - self.end);
        self.start = start;
        self.end = end;
        self.ready = 0;
        self.fault = None;
    }

    /// Moves to a piece of the window, after which those of `ready` come.
    #[inline(always)]
    pub fn take(&mut self, span: Span, ready: u64) {
        self.start = span.start;
        self.end = span.end;
        self.ready = ready;
    }

    /// Readies the cursor for [`Self::take`].
    #[inline(always)]
    pub fn forget_fault(&mut self) {
        self.fault = None;
    }

    /// Why the span is an error, if it is one.
    #[inline(always)]
    pub fn fault(&self) -> Option<ErrorKind> {
        self.fault
    }

    /// Marks the span as an error, unless it is marked already.
    #[inline(always)]
    pub fn fail(&mut self, kind: ErrorKind) {
        self.fault.get_or_insert(kind);
        self.ready = 0;
    }
}

#[cfg(feature = "alloc")]
impl Cursor {
    pub fn of_stream() -> Self {
        Self { flags: IN_STREAM.into(), ..Self::new(Ending::Partial) }
    }

    /// Whether the callback of the match at `start` may have read on, by `remainder` or by scanning.
    #[inline(always)]
    pub fn has_read_on(&mut self, start: usize) -> bool {
        *self.flags.get_mut() & READ_ON != 0 || self.start != start
    }

    #[inline(always)]
    pub fn forget_read_on(&mut self) {
        *self.flags.get_mut() &= !READ_ON;
    }
}
