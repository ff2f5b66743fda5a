//! Lines and columns, counted only as far as they are asked for.

use super::Window;

#[derive(Clone, Copy)]
pub struct Position {
    pub offset: usize,
    pub line: usize,
    /// In characters.
    pub column: usize,
}

impl Position {
    pub fn first(offset: usize) -> Self {
        Self { offset, line: 1, column: 1 }
    }

    /// Moves forward to index `to` of `window`.
    #[inline]
    pub fn advance(&mut self, window: Window<'_>, to: usize) {
        for &byte in &window.bytes[self.offset - window.start..to] {
            self.line += usize::from(byte == b'\n');
            self.column = if byte == b'\n' { 1 } else { self.column + usize::from(starts_character(byte)) };
        }
        self.offset = window.start + to;
    }
}

pub fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
