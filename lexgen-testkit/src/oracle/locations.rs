//! Lines and columns, counted a byte at a time.

use lexgen_core::{ColumnUnit, Location};

/// The location of every offset of one input.
pub struct Locations(Vec<Place>);

#[derive(Clone, Copy)]
struct Place {
    line: usize,
    chars: usize,
    bytes: usize,
    utf16: usize,
}

impl Locations {
    /// Those of `input`.
    pub fn new(input: &[u8]) -> Self {
        let start_of = |line| Place { line, chars: 1, bytes: 1, utf16: 1 };
        let (mut here, mark) = (start_of(1), if input.starts_with("\u{FEFF}".as_bytes()) { 3 } else { 0 });
        let mut places = vec![here; mark + 1];
        for at in mark..input.len() {
            let (chars, utf16) = match input[at] {
                0x80..=0xBF => (0, 0),
                0xF0.. => (1, 2),
                _ => (1, 1),
            };
            here = match input[at..] {
                [b'\r', b'\n', ..] | [..=9 | 11 | 12 | 14.., ..] => {
                    Place { chars: here.chars + chars, bytes: here.bytes + 1, utf16: here.utf16 + utf16, ..here }
                }
                _ => start_of(here.line + 1),
            };
            places.push(here);
        }
        Self(places)
    }

    /// That of `offset`, or of the end if it is past it.
    pub fn at(&self, offset: usize, unit: ColumnUnit) -> Location {
        let place = self.0[offset.min(self.0.len() - 1)];
        let column = match unit {
            ColumnUnit::Bytes => place.bytes,
            ColumnUnit::Utf16 => place.utf16,
            _ => place.chars,
        };
        Location { line: place.line, column }
    }

    /// The bytes of a line, with its line break.
    pub fn line(&self, line: usize) -> std::ops::Range<usize> {
        let start = |line| self.0.partition_point(|place| place.line < line).min(self.0.len() - 1);
        start(line)..start(line + 1)
    }
}
