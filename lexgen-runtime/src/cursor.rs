//! A lexer's position, packed so that the plainest lexer is five words.

use lexgen_engine::location::Checkpoint;
use lexgen_engine::{Ending, ErrorKind};

use crate::Span;

/// The longest input: the start of a span is kept in five bytes.
pub(crate) const MAX_SOURCE_LENGTH: u64 = (1 << 40) - 1;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub end: usize,
    start_low: u32,
    /// The fifth byte of the start, and above it the span's fault. So a new span clears that for free.
    start_high: u16,
    pub ending: Ending,
    pub checkpoint: Checkpoint,
}

impl Cursor {
    #[inline(always)]
    pub fn new(ending: Ending) -> Self {
        Self { end: 0, start_low: 0, start_high: 0, ending, checkpoint: Checkpoint::default() }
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
