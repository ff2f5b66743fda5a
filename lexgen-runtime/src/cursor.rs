//! A lexer's position, packed so that the plainest lexer is five words.

use core::sync::atomic::AtomicU8;
use core::sync::atomic::Ordering::Relaxed;

use lexgen_engine::location::Checkpoint;
use lexgen_engine::{Ending, ErrorKind};

use crate::Span;

/// The longest input: the start of a span is kept in five bytes.
pub(crate) const MAX_SOURCE_LENGTH: u64 = (1 << 40) - 1;

const PARTIAL: u8 = 1;
const PASSED: u8 = 2;
/// The source is a stream's buffer that starts with its origin.
const HAS_ORIGIN: u8 = 4;
/// The lexer is a stream's, which can run a callback again.
const IN_STREAM: u8 = 8;
/// A callback may have read past its token.
const READ_ON: u8 = 16;

#[derive(Debug)]
pub(crate) struct Cursor {
    pub end: usize,
    start_low: u32,
    /// The fifth byte of the start, and above it the span's fault. So a new span clears that for free.
    start_high: u16,
    /// Atomic only so that `remainder`, which takes `&self`, can leave its mark.
    flags: AtomicU8,
    pub checkpoint: Checkpoint,
}

#[inline(always)]
fn bits(ending: Ending) -> u8 {
    match ending {
        Ending::Final => 0,
        Ending::Partial => PARTIAL,
        Ending::Passed => PASSED,
    }
}

#[inline(always)]
fn ending(flags: u8) -> Ending {
    match (flags & PARTIAL, flags & PASSED) {
        (0, 0) => Ending::Final,
        (0, _) => Ending::Passed,
        _ => Ending::Partial,
    }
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
        Self { end: 0, start_low: 0, start_high: 0, flags: bits(ending).into(), checkpoint: Checkpoint::default() }
    }

    #[inline(always)]
    pub fn ending(&mut self) -> Ending {
        ending(*self.flags.get_mut())
    }

    #[inline(always)]
    pub fn set_ending(&mut self, ending: Ending) {
        *self.flags.get_mut() = *self.flags.get_mut() & !(PARTIAL | PASSED) | bits(ending);
    }

    #[inline(always)]
    pub fn has_origin(&self) -> bool {
        self.flags.load(Relaxed) & HAS_ORIGIN != 0
    }

    /// Whether this is a stream's cursor, and more text may come.
    #[inline(always)]
    pub fn can_wait(&mut self) -> bool {
        *self.flags.get_mut() & (IN_STREAM | PARTIAL) == IN_STREAM | PARTIAL
    }

    #[inline(always)]
    pub fn note_read_on(&self) {
        self.flags.store(self.flags.load(Relaxed) | READ_ON, Relaxed);
    }

    #[inline(always)]
    pub fn span(&self) -> Span {
        (u64::from(self.start_high as u8) << 32 | u64::from(self.start_low)) as usize..self.end
    }

    #[inline(always)]
    pub fn set_span(&mut self, span: Span) {
        self.start_low = span.start as u32;
        self.start_high = u16::from((span.start as u64 >> 32) as u8);
        self.end = span.end;
    }

    /// Marks the span as an error, unless it is marked already.
    #[inline(always)]
    pub fn fail(&mut self, kind: ErrorKind) {
        if self.start_high >> 8 == 0 {
            self.start_high |= (kind as u16 + 1) << 8;
        }
    }

    /// Why the span is an error, if it is one.
    #[cfg(feature = "alloc")]
    #[inline]
    pub fn fault(&self) -> Option<ErrorKind> {
        ErrorKind::ALL.into_iter().find(|&kind| kind as u16 + 1 == self.start_high >> 8)
    }
}

#[cfg(feature = "alloc")]
impl Cursor {
    pub fn of_stream() -> Self {
        Self { flags: (IN_STREAM | PARTIAL).into(), ..Self::new(Ending::Partial) }
    }

    #[inline(always)]
    pub fn note_origin(&mut self) {
        *self.flags.get_mut() |= HAS_ORIGIN;
    }

    /// Whether the callback of the match at `start` may have read on, by `remainder` or by scanning.
    #[inline(always)]
    pub fn has_read_on(&mut self, start: usize) -> bool {
        *self.flags.get_mut() & READ_ON != 0 || self.span().start != start
    }

    #[inline(always)]
    pub fn forget_read_on(&mut self) {
        *self.flags.get_mut() &= !READ_ON;
    }
}
