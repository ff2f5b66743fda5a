//! Where a stream's buffer stands in the whole input.

use super::Passes;
use crate::location::{ColumnUnit, Location, last_line_start, text_start, width};

/// The place of a buffer in its stream.
///
/// A lexer has no room for it. So it is written over the first bytes of the buffer, where dropped
/// text stood, in ASCII with no line break: the buffer stays a `str`, and its lines stay as they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Origin {
    /// The offset in the stream of the buffer's first byte; 0 until text has been dropped.
    pub offset: u64,
    /// How many lines come before the buffer.
    lines: u64,
    /// What to add, wrapping round, to a column of the buffer's first line, in each of the [`UNITS`].
    columns: [u64; 3],
}

const UNITS: [ColumnUnit; 3] = [ColumnUnit::Chars, ColumnUnit::Bytes, ColumnUnit::Utf16];

/// The bytes of one number, at six bits each.
const DIGITS: usize = 11;

#[inline]
fn number(buffer: &[u8], index: usize) -> u64 {
    buffer[index * DIGITS..][..DIGITS].iter().rfold(0, |number, &digit| number << 6 | u64::from(digit & 0x3F))
}

impl Origin {
    /// That of a buffer that holds the start of the input.
    pub const START: Self = Self { offset: 0, lines: 0, columns: [0; 3] };

    /// How many bytes it takes.
    pub const BYTES: usize = 5 * DIGITS;

    /// Reads it from the start of `buffer`.
    #[cold]
    pub fn decode(buffer: &[u8]) -> Self {
        Self { offset: number(buffer, 0), lines: number(buffer, 1), columns: [2, 3, 4].map(|at| number(buffer, at)) }
    }

    /// Its bytes.
    pub fn encode(&self) -> [u8; Self::BYTES] {
        let numbers = [self.offset, self.lines, self.columns[0], self.columns[1], self.columns[2]];
        core::array::from_fn(|at| 0x40 | (numbers[at / DIGITS] >> (6 * (at % DIGITS))) as u8 & 0x3F)
    }

    /// Where the stream's own text starts in the buffer.
    #[inline]
    pub fn first(&self) -> usize {
        if self.offset == 0 { 0 } else { Self::BYTES }
    }

    /// The location in the stream of what is at `within` in the buffer.
    #[inline]
    pub fn locate(&self, within: Location, unit: ColumnUnit) -> Location {
        let before = if within.line == 1 { self.columns[unit as usize] } else { 0 };
        Location {
            line: within.line.wrapping_add(self.lines as usize),
            column: within.column.wrapping_add(before as usize),
        }
    }

    /// Becomes the origin of `buffer` without its text before `kept`.
    pub fn pass(&mut self, buffer: &[u8], kept: usize, passes: Passes) {
        let text = &buffer[text_start(buffer)..kept];
        let breaks = (passes.count_breaks)(text, &buffer[text_start(buffer) + 1..]);
        let last_line = if breaks == 0 { text } else { &buffer[last_line_start(buffer, 0..kept).unwrap_or(0)..kept] };
        let is_ascii = last_line.is_ascii();
        for unit in UNITS {
            let before = if breaks == 0 { self.columns[unit as usize] } else { 0 };
            let passed = if is_ascii { last_line.len() } else { width(last_line, unit) };
            self.columns[unit as usize] = before.wrapping_add(passed as u64).wrapping_sub(Self::BYTES as u64);
        }
        self.lines += breaks as u64;
        self.offset += (kept - Self::BYTES) as u64;
    }
}
