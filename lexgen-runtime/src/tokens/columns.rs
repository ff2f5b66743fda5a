//! Tokens as parallel arrays, eight bytes each.

use alloc::vec::Vec;
use core::ops::Range;

use crate::Span;

/// A length that stands for "see `long`".
const LONG: u16 = u16::MAX;

#[derive(Clone, Debug, Default)]
pub(crate) struct Columns {
    pub codes: Vec<u16>,
    pub starts: Vec<u32>,
    pub lengths: Vec<u16>,
    /// The start and end of each token that is too long for `lengths`, in order.
    pub long: Vec<(u32, u32)>,
}

impl Columns {
    #[inline(always)]
    pub fn len(&self) -> usize {
        self.codes.len()
    }

    #[inline(always)]
    pub fn span(&self, index: usize) -> Span {
        let start = self.starts[index];
        match self.lengths[index] {
            LONG => start as usize..self.long_end(start) as usize,
            length => start as usize..start as usize + usize::from(length),
        }
    }

    #[cold]
    fn long_end(&self, start: u32) -> u32 {
        self.long[self.long.partition_point(|&(known, _)| known < start)].1
    }

    /// What `lengths` holds for `span`.
    #[inline(always)]
    pub fn note_length(&mut self, span: &Span) -> u16 {
        let length = span.end - span.start;
        if length < LONG.into() { length as u16 } else { self.note_long(span.start, span.end) }
    }

    #[cold]
    fn note_long(&mut self, start: usize, end: usize) -> u16 {
        self.long.push((start as u32, end as u32));
        LONG
    }

    #[inline(always)]
    pub fn append(&mut self, codes: &[u16], starts: &[u32], lengths: &[u16]) {
        self.codes.extend_from_slice(codes);
        self.starts.extend_from_slice(starts);
        self.lengths.extend_from_slice(lengths);
    }

    #[inline]
    pub fn copy(&mut self, from: &Self, range: Range<usize>) {
        let starts = &from.starts[range.clone()];
        self.append(&from.codes[range.clone()], starts, &from.lengths[range]);
        if let (Some(first), Some(last), false) = (starts.first(), starts.last(), from.long.is_empty()) {
            let long = &from.long[from.long.partition_point(|(start, _)| start < first)..];
            self.long.extend(long.iter().take_while(|(start, _)| start <= last));
        }
    }

    #[inline]
    pub fn clear(&mut self) {
        self.resize(0);
        self.long.clear();
    }

    #[inline]
    pub fn resize(&mut self, count: usize) {
        self.codes.resize(count, 0);
        self.starts.resize(count, 0);
        self.lengths.resize(count, 0);
    }

    #[inline]
    pub fn shrink_to_fit(&mut self) {
        self.codes.shrink_to_fit();
        self.starts.shrink_to_fit();
        self.lengths.shrink_to_fit();
    }
}

/// Tokens found from a guess, or without their callbacks.
///
/// From any place where one of them ends and a true token does too, they are true, up to the next
/// doubtful one.
#[derive(Debug, Default)]
pub(crate) struct Guesses {
    /// May be longer than `count`.
    pub columns: Columns,
    pub count: usize,
    /// The indices of the doubtful ones, in order.
    pub doubts: Vec<u32>,
}
