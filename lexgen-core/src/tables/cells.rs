//! Arrays of integers in as few bytes as they need.

use lexgen_engine::Cells;

#[derive(Clone, Debug)]
pub struct OwnedCells {
    width: usize,
    bytes: Vec<u8>,
}

impl OwnedCells {
    /// `count` cells, each of which can hold `largest`.
    pub fn zeros(count: usize, largest: usize) -> Self {
        let width = match largest {
            ..0x100 => 1,
            0x100..0x1_0000 => 2,
            _ => 4,
        };
        Self { width, bytes: vec![0; count * width] }
    }

    pub fn set(&mut self, index: usize, value: usize) {
        self.bytes[index * self.width..][..self.width].copy_from_slice(&value.to_le_bytes()[..self.width]);
    }

    pub fn copy_within(&mut self, from: usize, to: usize, count: usize) {
        self.bytes.copy_within(from * self.width..(from + count) * self.width, to * self.width);
    }

    pub fn view(&self) -> Cells<'_> {
        match self.width {
            1 => Cells::U8(&self.bytes),
            2 => Cells::U16(&self.bytes),
            _ => Cells::U32(&self.bytes),
        }
    }
}

impl FromIterator<usize> for OwnedCells {
    fn from_iter<I: IntoIterator<Item = usize>>(values: I) -> Self {
        let values: Vec<_> = values.into_iter().collect();
        let mut cells = Self::zeros(values.len(), values.iter().copied().max().unwrap_or(0));
        values
            .into_iter()
            .enumerate()
            .filter(|&(_, value)| value != 0)
            .for_each(|(index, value)| cells.set(index, value));
        cells
    }
}
