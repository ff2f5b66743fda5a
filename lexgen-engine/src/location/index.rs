//! Locations in any order.

use alloc::vec::Vec;
use core::ops::Range;

use super::breaks::line_starts;
use super::{ColumnUnit, Location, Position, text_start};

/// The distance between the marks, from which a look-up walks.
const STRIDE: usize = 128;

/// Converts between byte offsets and [`Location`]s, in any order and unit, in logarithmic time at most.
#[derive(Clone, Debug)]
pub struct LineIndex<'s> {
    input: &'s [u8],
    starts: Vec<usize>,
    marks: Vec<Position>,
}

impl<'s> LineIndex<'s> {
    /// Indexes `source`, which is text or bytes.
    pub fn new(source: &'s (impl AsRef<[u8]> + ?Sized)) -> Self {
        let input = source.as_ref();
        let first = Position::at(text_start(input), Location::START);
        let starts = [first.offset].into_iter().chain(line_starts(input, 0..input.len())).collect();
        let next =
            |mark: &Position| (input.len() - mark.offset >= STRIDE).then(|| mark.advanced(input, mark.offset + STRIDE));
        Self { input, starts, marks: core::iter::successors(Some(first), next).collect() }
    }

    /// How many lines there are. The empty text after a final line break counts as one.
    #[inline]
    pub fn line_count(&self) -> usize {
        self.starts.len()
    }

    /// The bytes of `line`, counted from 1, without its line break.
    #[inline]
    pub fn line_span(&self, line: usize) -> Option<Range<usize>> {
        let start = *self.starts.get(line.checked_sub(1)?)?;
        let end = self.starts.get(line).map(|&next| next - 1 - usize::from(self.input[..next].ends_with(b"\r\n")));
        Some(start..end.unwrap_or(self.input.len()))
    }

    /// The location of `offset`, with the column in characters. Past the end, that of the end.
    #[inline]
    pub fn location(&self, offset: usize) -> Location {
        self.location_in(offset, ColumnUnit::Chars)
    }

    /// The location of `offset`, with the column in `unit`. Past the end, that of the end.
    #[inline]
    pub fn location_in(&self, offset: usize, unit: ColumnUnit) -> Location {
        let offset = offset.clamp(self.starts[0], self.input.len());
        self.marks[(offset - self.starts[0]) / STRIDE].advanced(self.input, offset).location(unit)
    }

    /// The offset of `location`, unless that is past the end of its line or inside a character.
    ///
    /// With [`ColumnUnit::Bytes`], every byte is a character.
    #[inline]
    pub fn offset(&self, location: Location, unit: ColumnUnit) -> Option<usize> {
        let Range { start: mut low, end: mut high } = self.line_span(location.line)?;
        // The last offset in that column: the column rises at a character's first byte.
        while low < high {
            let middle = high - (high - low) / 2;
            if self.location_in(middle, unit) <= location { low = middle } else { high = middle - 1 }
        }
        (self.location_in(low, unit) == location).then_some(low)
    }
}
