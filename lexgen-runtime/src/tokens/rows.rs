//! Tokens in an array, eight bytes each.

use alloc::vec::Vec;

use lexgen_engine::cuts::WINDOW;

use super::plain::Sink;
use crate::Span;

/// A length that stands for "see `long`".
const LONG: u16 = u16::MAX;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Row {
    pub start: u32,
    /// [`LONG`], or less than that.
    pub length: u16,
    pub code: u16,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Rows {
    pub all: Vec<Row>,
    /// The start and end of each token that is too long for its row, in order.
    long: Vec<(u32, u32)>,
}

impl Rows {
    pub const EMPTY: &Self = &Self { all: Vec::new(), long: Vec::new() };

    #[inline(always)]
    pub fn count(&self) -> usize {
        self.all.len()
    }

    #[cfg(feature = "rayon")]
    pub fn span(&self, index: usize) -> Span {
        self.unpack(self.all[index]).1
    }

    /// The code and the span of one of its rows.
    #[inline(always)]
    pub fn unpack(&self, row: Row) -> (u16, Span) {
        let start = row.start as usize;
        match row.length {
            LONG => (row.code, start..self.long_end(row.start) as usize),
            length => (row.code, start..start + usize::from(length)),
        }
    }

    #[cold]
    fn long_end(&self, start: u32) -> u32 {
        self.long[self.long.partition_point(|&(known, _)| known < start)].1
    }

    #[inline(always)]
    pub fn push(&mut self, code: u32, span: Span) {
        let mut length = span.end - span.start;
        if length >= LONG.into() {
            crate::vector::rarely();
            self.long.push((span.start as u32, span.end as u32));
            length = LONG.into();
        }
        self.all.push(Row { start: span.start as u32, length: length as u16, code: code as u16 });
    }

    /// Appends some tokens of `from`.
    #[cfg(feature = "rayon")]
    pub fn copy(&mut self, from: &Self, range: core::ops::Range<usize>) {
        let rows = &from.all[range];
        self.all.extend_from_slice(rows);
        if let (Some(first), Some(last)) = (rows.first(), rows.last()) {
            let long = &from.long[from.long.partition_point(|&(start, _)| start < first.start)..];
            self.long.extend(long.iter().take_while(|&&(start, _)| start <= last.start));
        }
    }

    #[inline]
    pub fn clear(&mut self) {
        self.all.clear();
        self.long.clear();
    }

    /// Makes room for the tokens that `bytes` of source code are likely to hold. What is not written costs nothing.
    #[inline]
    pub fn expect(&mut self, bytes: usize) {
        self.all.reserve((bytes / 3).clamp(16, 1 << 20));
    }

    /// Gives spare room back, unless there is so little that the allocator's time matters more.
    #[inline]
    pub fn shrink_to_fit(&mut self) {
        if self.all.capacity() > 128 {
            self.all.shrink_to_fit();
        }
    }
}

/// Rows that are moved out of their place while they are added to, so that their length stays in a register.
pub(super) struct Appender(pub Vec<Row>);

impl Sink for Appender {
    const TOO_LONG: usize = LONG as usize;
    const IS_FOR_LONG_INPUTS: bool = true;

    #[inline(always)]
    fn make_room(&mut self, tokens: u64) -> bool {
        #[cold]
        #[inline(never)]
        fn grown(mut rows: Vec<Row>) -> Vec<Row> {
            rows.reserve(WINDOW);
            rows
        }
        if self.0.capacity() - self.0.len() < if tokens == 1 { 1 } else { WINDOW } {
            self.0 = grown(core::mem::take(&mut self.0));
        }
        true
    }

    #[inline(always)]
    fn push(&mut self, rule: u32, span: Span) {
        assert!(self.0.len() != self.0.capacity(), "room has been made");
        self.0.push(Row {
            start: span.start as u32,
            length: span.end.wrapping_sub(span.start) as u16,
            code: rule as u16,
        });
    }
}
