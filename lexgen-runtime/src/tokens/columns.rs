//! Tokens as parallel arrays, eight bytes each.

use alloc::vec::Vec;
use core::iter::Zip;
use core::ops::Range;
use core::slice::Iter;

use crate::Span;

/// A length that stands for "see `long`".
pub(crate) const LONG: u16 = u16::MAX;

/// The arrays are as long as each other, and may run on past `count`, so that tokens are stored
/// with no push.
#[derive(Clone, Debug, Default)]
pub(crate) struct Columns {
    pub count: usize,
    pub codes: Vec<u16>,
    pub starts: Vec<u32>,
    pub lengths: Vec<u16>,
    /// The start and end of each token that is too long for `lengths`, in order.
    pub long: Vec<(u32, u32)>,
}

/// The code and span of each token of some columns.
pub(crate) struct Rows<'c> {
    columns: &'c Columns,
    cells: Zip<Zip<Iter<'c, u16>, Iter<'c, u32>>, Iter<'c, u16>>,
}

impl Iterator for Rows<'_> {
    type Item = (u16, Span);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        self.cells.next().map(|((&code, &start), &length)| (code, self.columns.span_of(start, length)))
    }
}

impl Columns {
    pub const EMPTY: &Self =
        &Self { count: 0, codes: Vec::new(), starts: Vec::new(), lengths: Vec::new(), long: Vec::new() };

    #[inline(always)]
    pub fn rows(&self, from: usize) -> Rows<'_> {
        let cells = self.codes[from..self.count].iter().zip(&self.starts[from..]).zip(&self.lengths[from..]);
        Rows { columns: self, cells }
    }

    #[inline(always)]
    pub fn span(&self, index: usize) -> Span {
        self.span_of(self.starts[index], self.lengths[index])
    }

    #[inline(always)]
    fn span_of(&self, start: u32, length: u16) -> Span {
        match length {
            LONG => start as usize..self.long_end(start) as usize,
            length => start as usize..start as usize + usize::from(length),
        }
    }

    #[cold]
    fn long_end(&self, start: u32) -> u32 {
        self.long[self.long.partition_point(|&(known, _)| known < start)].1
    }

    /// What `lengths` holds for `span`, which is noted in `long` if need be.
    #[inline(always)]
    pub fn length(long: &mut Vec<(u32, u32)>, span: &Span) -> u16 {
        let length = span.end - span.start;
        if length < LONG.into() {
            return length as u16;
        }
        crate::vector::rarely();
        long.push((span.start as u32, span.end as u32));
        LONG
    }

    /// Appends some tokens of `from`.
    #[inline]
    pub fn copy(&mut self, from: &Self, range: Range<usize>) {
        let (starts, place) = (&from.starts[range.clone()], self.count..self.count + range.len());
        self.make_room(place.end);
        self.count = place.end;
        self.codes[place.clone()].copy_from_slice(&from.codes[range.clone()]);
        self.starts[place.clone()].copy_from_slice(starts);
        self.lengths[place].copy_from_slice(&from.lengths[range]);
        if let (Some(first), Some(last), false) = (starts.first(), starts.last(), from.long.is_empty()) {
            let long = &from.long[from.long.partition_point(|(start, _)| start < first)..];
            self.long.extend(long.iter().take_while(|(start, _)| start <= last));
        }
    }

    #[inline]
    pub fn clear(&mut self) {
        self.count = 0;
        self.long.clear();
    }

    /// Makes the arrays at least `length` long.
    #[inline(always)]
    pub fn make_room(&mut self, length: usize) {
        if self.codes.len() < length {
            self.resize(length + (length + 32).min(1024));
        }
    }

    /// Gives spare room back, unless there is so little that the allocator's time matters more.
    #[inline]
    pub fn shrink_to_fit(&mut self) {
        if self.codes.capacity() <= 128 {
            return;
        }
        self.resize(self.count);
        self.codes.shrink_to_fit();
        self.starts.shrink_to_fit();
        self.lengths.shrink_to_fit();
    }

    fn resize(&mut self, length: usize) {
        self.codes.resize(length, 0);
        self.starts.resize(length, 0);
        self.lengths.resize(length, 0);
    }
}

/// Tokens found from a guess, or without their callbacks.
///
/// From any place where one of them ends and a true token does too, they are true, up to the next
/// doubtful one.
#[derive(Debug, Default)]
pub(crate) struct Guesses {
    pub columns: Columns,
    /// The indices of the doubtful ones, in order.
    pub doubts: Vec<u32>,
}
