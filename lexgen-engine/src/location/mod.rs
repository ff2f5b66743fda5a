//! Lines and columns. A [`Position`] counts them, for every way of scanning.
//!
//! Everything here is `#[inline]`, so that it is compiled only into programs that ask for a location.

mod breaks;
#[cfg(feature = "alloc")]
mod index;
mod locator;
mod position;

use core::fmt;

pub use breaks::count_breaks;
#[cfg(feature = "alloc")]
pub use index::LineIndex;
pub use locator::Locator;
pub use position::{Position, text_start};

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
