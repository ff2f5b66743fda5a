//! Lines and columns.
//!
//! Everything here is `#[inline]`, so that it is compiled only into programs that ask for a location.

mod checkpoint;
#[cfg(feature = "alloc")]
mod index;

use core::fmt;
use core::ops::Range;

pub use checkpoint::Checkpoint;
#[cfg(feature = "alloc")]
pub use index::LineIndex;

use crate::BOM;

/// A place in the input as an editor shows it. It displays as `line:column`.
///
/// A line ends after LF, CRLF or CR. A tab is one column, and a leading byte-order mark is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Location {
    /// The line, from 1.
    pub line: usize,
    /// The column, from 1.
    pub column: usize,
}

impl Location {
    /// Where every input starts.
    pub const START: Self = Self { line: 1, column: 1 };
}

impl Default for Location {
    #[inline]
    fn default() -> Self {
        Self::START
    }
}

impl fmt::Display for Location {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}

/// What a column counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnUnit {
    /// Characters, that is, Unicode scalar values.
    Chars,
    /// Bytes.
    Bytes,
    /// UTF-16 code units, as JavaScript and the Language Server Protocol count.
    Utf16,
}

/// The unit of a location that names none: in a grammar over bytes, a byte is a character.
#[inline]
pub fn default_unit(utf8: bool) -> ColumnUnit {
    if utf8 { ColumnUnit::Chars } else { ColumnUnit::Bytes }
}

/// The location of `range.end`, given that `from` is that of `range.start`.
///
/// The range may be cut anywhere. It reads the byte after the range, to tell CR from CRLF, and
/// takes a byte-order mark for text: start at [`text_start`].
#[inline]
pub fn walk(from: Location, input: &[u8], range: Range<usize>, unit: ColumnUnit) -> Location {
    match last_line_start(input, range.clone()) {
        None => Location { column: from.column + width(&input[range], unit), ..from },
        Some(start) => Location {
            line: from.line + count_breaks(input, range.start..start),
            column: 1 + width(&input[start..range.end], unit),
        },
    }
}

/// Where the first column is: after a byte-order mark.
#[inline]
pub fn text_start(input: &[u8]) -> usize {
    if input.starts_with(BOM) { BOM.len() } else { 0 }
}

#[inline]
pub(crate) fn width(text: &[u8], unit: ColumnUnit) -> usize {
    match unit {
        ColumnUnit::Bytes => text.len(),
        ColumnUnit::Chars => count(text, |byte| byte & 0xC0 != 0x80),
        ColumnUnit::Utf16 => count(text, |byte| byte & 0xC0 != 0x80) + count(text, |byte| byte >= 0xF0),
    }
}

#[inline]
fn count(text: &[u8], wanted: impl Fn(u8) -> bool) -> usize {
    // A sum in one byte is what the compiler turns into vector code.
    let sum = |part: &[u8]| usize::from(part.iter().fold(0u8, |sum, &byte| sum + u8::from(wanted(byte))));
    let (parts, rest) = text.as_chunks::<128>();
    parts.iter().map(|part| sum(part)).sum::<usize>() + sum(rest)
}

/// Whether the byte at `at` is the last of a line break.
#[inline]
fn ends_line(input: &[u8], at: usize) -> bool {
    input[at] == b'\n' || (input[at] == b'\r' && input.get(at + 1) != Some(&b'\n'))
}

#[inline]
fn count_breaks(input: &[u8], range: Range<usize>) -> usize {
    range.filter(|&at| ends_line(input, at)).count()
}

/// The end of the last line break in `range`.
#[inline]
pub(crate) fn last_line_start(input: &[u8], range: Range<usize>) -> Option<usize> {
    range.rev().find(|&at| ends_line(input, at)).map(|at| at + 1)
}
