//! Counting lines and columns.

use super::breaks::{count_breaks, last_line_start};
use super::{ColumnUnit, Location};
use crate::{BOM, steps};

/// An offset, with the lines before it and its column in every unit. It also measures a stretch of
/// text, as the position of its end from its start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Position {
    /// In bytes.
    pub offset: usize,
    lines: usize,
    column: Width,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Width {
    bytes: usize,
    chars: usize,
    utf16: usize,
}

impl Width {
    #[inline]
    fn of(text: &[u8]) -> Self {
        let bytes = text.len();
        if text.is_ascii() {
            return Self { bytes, chars: bytes, utf16: bytes };
        }
        let chars = text.iter().filter(|&&byte| byte & 0xC0 != 0x80).count();
        Self { bytes, chars, utf16: chars + text.iter().filter(|&&byte| byte >= 0xF0).count() }
    }

    #[inline]
    fn zip(self, other: Self, join: impl Fn(usize, usize) -> usize) -> Self {
        Self {
            bytes: join(self.bytes, other.bytes),
            chars: join(self.chars, other.chars),
            utf16: join(self.utf16, other.utf16),
        }
    }
}

/// Where the first column of an input is: after a byte-order mark.
#[inline]
pub fn text_start(input: &[u8]) -> usize {
    if input.starts_with(BOM) { BOM.len() } else { 0 }
}

impl Position {
    /// `offset`, for a caller that knows its `location` in the only unit that it will ask for.
    #[inline]
    pub fn at(offset: usize, location: Location) -> Self {
        let before = location.column - 1;
        Self { offset, lines: location.line - 1, column: Width { bytes: before, chars: before, utf16: before } }
    }

    /// The line and column.
    #[inline]
    pub fn location(&self, unit: ColumnUnit) -> Location {
        let before = match unit {
            ColumnUnit::Bytes => self.column.bytes,
            ColumnUnit::Chars => self.column.chars,
            ColumnUnit::Utf16 => self.column.utf16,
        };
        Location { line: self.lines.wrapping_add(1), column: before.wrapping_add(1) }
    }

    /// The position after `stretch`, if that starts here.
    #[inline]
    pub fn then(self, stretch: Self) -> Self {
        let column = if stretch.lines > 0 { Width::default() } else { self.column };
        // A stream may outgrow a `usize` of 32 bits.
        Self {
            offset: self.offset + stretch.offset,
            lines: self.lines.wrapping_add(stretch.lines),
            column: column.zip(stretch.column, usize::wrapping_add),
        }
    }

    /// The position of the later offset `to`. It takes a byte-order mark for text: start at [`text_start`].
    #[inline]
    pub fn advanced(self, input: &[u8], to: usize) -> Self {
        self.advanced_by(input, to, count_breaks)
    }

    #[inline]
    pub(super) fn advanced_by(self, input: &[u8], to: usize, count_breaks: impl Fn(&[u8], &[u8]) -> usize) -> Self {
        let from = self.offset;
        let (lines, line_start) = match last_line_start(input, from..to) {
            Some(start) => (1 + count_breaks(&input[from..start - 1], &input[from + 1..]), start),
            None => (0, from),
        };
        steps::add(to - line_start);
        self.then(Self { offset: to - from, lines, column: Width::of(&input[line_start..to]) })
    }

    /// The last offset up to `end` that is not past `location`, or else its own.
    #[inline]
    pub fn last_up_to(mut self, input: &[u8], mut end: usize, location: Location, unit: ColumnUnit) -> usize {
        while self.offset < end {
            let middle = self.advanced(input, end - (end - self.offset) / 2);
            if middle.location(unit) <= location { self = middle } else { end = middle.offset - 1 }
        }
        self.offset
    }

    /// The position of the earlier offset `to`, which is not before `origin`.
    #[inline]
    pub(super) fn retreated(self, input: &[u8], to: usize, origin: Self) -> Self {
        let passed = Self { offset: to, ..Self::default() }.advanced(input, self.offset);
        let column = match passed.lines {
            0 => self.column.zip(passed.column, usize::wrapping_sub),
            _ => origin.advanced_by(input, to, |_, _| 0).column,
        };
        Self { offset: to, lines: self.lines.wrapping_sub(passed.lines), column }
    }
}
