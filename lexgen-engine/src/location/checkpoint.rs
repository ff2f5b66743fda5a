//! The last location that was asked for, from which the next is a short walk.
//!
//! It must fit in the nine bytes that a lexer has spare. One byte says how the other eight are shared:
//! the line and the column each take so many eighths of the bits of the input's length, and the
//! offset takes the rest. Where that is too few, the checkpoint falls back to a rounder offset.

use super::{ColumnUnit, Location, count_breaks, last_line_start, text_start, walk, width};

/// Where one input was last located.
#[derive(Clone, Copy, Debug, Default)]
pub struct Checkpoint {
    /// Two bits for the unit, and three each for the sizes of the line and the column.
    shape: u8,
    fields: [u8; 8],
}

#[derive(Clone, Copy)]
struct Point {
    offset: usize,
    location: Location,
    /// `None` while the line is ASCII, and the column the same in every unit.
    unit: Option<ColumnUnit>,
}

const UNITS: [Option<ColumnUnit>; 4] =
    [None, Some(ColumnUnit::Chars), Some(ColumnUnit::Bytes), Some(ColumnUnit::Utf16)];

impl Checkpoint {
    /// The location of `offset`, or of the end if it is past that. `input` is the same in every call.
    #[inline]
    pub fn locate(&mut self, input: &[u8], offset: usize, unit: ColumnUnit) -> Location {
        let skipped = text_start(input);
        let (input, offset) = (&input[skipped..], offset.min(input.len()).saturating_sub(skipped));
        let scale = bits(input.len());
        let last = self.unpack(scale);
        let found = last.moved(input, offset, unit);
        let mut kept = found;
        loop {
            match Self::pack(kept, scale) {
                Ok(packed) => break *self = packed,
                Err(rounder) => kept = last.moved(input, rounder, unit),
            }
        }
        found.location
    }

    /// The error is a smaller offset to try instead.
    #[inline]
    fn pack(Point { offset, location, unit }: Point, scale: u32) -> Result<Self, usize> {
        let (line, column) = (location.line - 1, location.column - 1);
        let size = |value| (8 * bits(value).saturating_sub(1) / scale.max(1)).min(7) as u8;
        let unit = UNITS.iter().position(|&known| known == unit).unwrap_or(0) as u8;
        let shape = unit << 6 | size(line) << 3 | size(column);
        let [line_bits, column_bits, dropped] = widths(shape, scale);
        let rounded = offset.unbounded_shr(dropped).unbounded_shl(dropped);
        if rounded != offset {
            return Err(rounded);
        }
        let high = (offset as u64).unbounded_shr(dropped) << line_bits | line as u64;
        Ok(Self { shape, fields: (high << column_bits | column as u64).to_le_bytes() })
    }

    #[inline]
    fn unpack(self, scale: u32) -> Point {
        let [line_bits, column_bits, dropped] = widths(self.shape, scale);
        let fields = u64::from_le_bytes(self.fields);
        let low = |value: u64, bits: u32| (value & ((1 << bits) - 1)) as usize;
        Point {
            offset: (fields >> column_bits >> line_bits).unbounded_shl(dropped) as usize,
            location: Location {
                line: 1 + low(fields >> column_bits, line_bits),
                column: 1 + low(fields, column_bits),
            },
            unit: UNITS[usize::from(self.shape >> 6)],
        }
    }
}

#[inline]
fn bits(value: usize) -> u32 {
    usize::BITS - value.leading_zeros()
}

/// The bits of the line and of the column, and how many low bits of the offset find no room.
#[inline]
fn widths(shape: u8, scale: u32) -> [u32; 3] {
    let width = |size: u8| (scale * (u32::from(size & 7) + 1)).div_ceil(8);
    let (line, column) = (width(shape >> 3), width(shape));
    [line, column, (scale + line + column).saturating_sub(u64::BITS)]
}

impl Point {
    #[inline]
    fn moved(self, input: &[u8], offset: usize, unit: ColumnUnit) -> Self {
        let Location { line, column } = self.location;
        let same_unit = self.unit.is_none_or(|known| known == unit);
        let from = if same_unit && offset >= self.offset {
            self
        } else {
            let passed = offset.min(self.offset)..self.offset;
            let breaks = count_breaks(input, passed.clone());
            if same_unit && breaks == 0 {
                return Self {
                    offset,
                    location: Location { line, column: column - width(&input[passed], unit) },
                    ..self
                };
            }
            let start = last_line_start(input, 0..passed.start).unwrap_or(0);
            Self { offset: start, location: Location { line: line - breaks, column: 1 }, unit: None }
        };
        let location = walk(from.location, input, from.offset..offset, unit);
        let is_ascii = from.unit.is_none() || location.line > from.location.line;
        Self { offset, location, unit: (!is_ascii || !input[from.offset..offset].is_ascii()).then_some(unit) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    #[cfg(target_pointer_width = "64")]
    fn a_point_survives_packing_or_gives_way_to_an_earlier_one() {
        for scale in 1..=40 {
            let values = || (0..=scale).flat_map(|bits| [(1usize << bits) - 1, (1 << bits) / 2]);
            for (line, column) in values().flat_map(|line| values().map(move |column| (line, column))) {
                let location = Location { line: line + 1, column: column + 1 };
                let point = Point { offset: (1 << scale) - 1, location, unit: Some(ColumnUnit::Utf16) };
                match Checkpoint::pack(point, scale).map(|packed| packed.unpack(scale)) {
                    Ok(back) => {
                        assert_eq!((back.offset, back.location, back.unit), (point.offset, location, point.unit))
                    }
                    Err(rounder) => assert!(rounder < point.offset && scale > 21, "{scale} {location}"),
                }
            }
        }
    }
}
