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

    /// Like [`Self::advance`], and faster over many lines.
    pub fn leap(&mut self, window: Window<'_>, to: usize) {
        let text = &window.bytes[self.offset - window.start..to];
        if let Some(last) = text.iter().rposition(|&byte| byte == b'\n') {
            // A sum in one byte is what the compiler turns into vector code.
            let count = |part: &[u8]| usize::from(part.iter().map(|&byte| u8::from(byte == b'\n')).sum::<u8>());
            self.line += text[..last].chunks(128).map(count).sum::<usize>();
            self.offset += last;
        }
        self.advance(window, to);
    }
}

pub fn starts_character(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}
