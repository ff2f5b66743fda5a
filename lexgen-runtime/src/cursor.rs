//! A lexer's position, packed so that the plainest lexer is five words.

use lexgen_engine::Ending;
use lexgen_engine::location::Checkpoint;

use crate::Span;

/// The longest input: the start of a span is kept in five bytes.
pub(crate) const MAX_SOURCE_LENGTH: u64 = (1 << 40) - 1;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub end: usize,
    start_low: u32,
    start_high: u8,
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
        (u64::from(self.start_high) << 32 | u64::from(self.start_low)) as usize..self.end
    }

    #[inline(always)]
    pub fn set_span(&mut self, span: Span) {
        self.start_low = span.start as u32;
        self.start_high = (span.start as u64 >> 32) as u8;
        self.end = span.end;
    }
}
