//! Locations in any order.

use alloc::vec::Vec;
use core::ops::Range;

use super::{ColumnUnit, Location, ends_line, text_start, width};

/// The distance between the running totals, which spare a look-up from reading a long line.
const STRIDE: usize = 128;

/// Converts between byte offsets and [`Location`]s, in any order and unit, in logarithmic time.
#[derive(Clone, Debug)]
pub struct LineIndex<'s> {
    input: &'s [u8],
    starts: Vec<usize>,
    /// The characters and the UTF-16 units before each stride.
    totals: Vec<[usize; 2]>,
}

impl<'s> LineIndex<'s> {
    /// Indexes `source`, which is text or bytes.
    pub fn new(source: &'s (impl AsRef<[u8]> + ?Sized)) -> Self {
        let input = source.as_ref();
        let mut starts = alloc::vec![text_start(input)];
        starts.extend((0..input.len()).filter(|&at| ends_line(input, at)).map(|at| at + 1));
        let (mut totals, mut total) = (alloc::vec![[0; 2]], [0; 2]);
        for stride in input.chunks_exact(STRIDE) {
            total = [total[0] + width(stride, ColumnUnit::Chars), total[1] + width(stride, ColumnUnit::Utf16)];
            totals.push(total);
        }
        Self { input, starts, totals }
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
        let line = self.starts.partition_point(|&start| start <= offset);
        Location { line, column: 1 + self.total(offset, unit) - self.total(self.starts[line - 1], unit) }
    }

    /// The offset of `location`, unless that is past the end of its line or inside a character.
    ///
    /// With [`ColumnUnit::Bytes`], every byte is a character.
    #[inline]
    pub fn offset(&self, location: Location, unit: ColumnUnit) -> Option<usize> {
        let Range { start: mut low, end: mut high } = self.line_span(location.line)?;
        let wanted = self.total(low, unit).checked_add(location.column.checked_sub(1)?)?;
        // The last offset with that total: the total rises at a character's first byte.
        while low < high {
            let middle = high - (high - low) / 2;
            if self.total(middle, unit) <= wanted { low = middle } else { high = middle - 1 }
        }
        (self.total(low, unit) == wanted).then_some(low)
    }

    /// The width of everything before `offset`.
    #[inline]
    fn total(&self, offset: usize, unit: ColumnUnit) -> usize {
        let before = match unit {
            ColumnUnit::Bytes => return offset,
            _ => self.totals[offset / STRIDE][usize::from(unit == ColumnUnit::Utf16)],
        };
        before + width(&self.input[offset - offset % STRIDE..offset], unit)
    }
}
