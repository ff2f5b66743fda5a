//! The Language Server Protocol's positions, from the lines that the relexer's blocks have counted.

use alloc::borrow::Cow;

use lexgen_engine::BOM;
use lexgen_engine::location::{Position, text_start};

use super::Document;
use crate::{Location, Streamable};

impl<T: Streamable<Extras: Clone + PartialEq>> Document<T> {
    /// The byte offset of `(line, character)`, both from 0.
    ///
    /// A character past the end of its line stands for that end, before the line break. A line past the
    /// last stands for the end of the text, and a position inside a character for that character's start.
    ///
    /// ```
    /// # #[derive(lexgen::Lexer)]
    /// # enum Token { #[regex(r"(?s).")] Any }
    /// let document = lexgen::Document::<Token>::new("a🦀b\r\nc", lexgen::ColumnUnit::Utf16);
    /// let offsets = [(0, 2), (0, 3), (0, 99), (1, 0), (99, 0)].map(|position| document.offset(position));
    /// assert_eq!(offsets, [1, 5, 6, 8, 9]);
    /// ```
    pub fn offset(&self, (line, character): (u32, u32)) -> usize {
        let Some(character) = (character as usize).checked_sub(self.mark_width(line as usize)) else { return 0 };
        let location = Location { line: (line as usize).saturating_add(1), column: character.saturating_add(1) };
        let (start, end) = self.relexer.index.block_around(|end| end.location(self.unit) > location);
        let (base, text, start) = self.stretch(start, end);
        let within = start.last_up_to(text.as_bytes(), end.saturating_sub(base), location, self.unit);
        self.snapped(base + within)
    }

    /// The `(line, character)` of a byte offset, both from 0.
    ///
    /// An offset inside a character or a CRLF stands for its start, and one past the text for the end.
    ///
    /// ```
    /// # #[derive(lexgen::Lexer)]
    /// # enum Token { #[regex(r"(?s).")] Any }
    /// let document = lexgen::Document::<Token>::new("a🦀b\r\nc", lexgen::ColumnUnit::Utf16);
    /// assert_eq!([2, 5, 7, 99].map(|offset| document.position(offset)), [(0, 1), (0, 3), (0, 4), (1, 1)]);
    /// ```
    pub fn position(&self, offset: usize) -> (u32, u32) {
        let offset = self.snapped(offset);
        if offset == 0 {
            return (0, 0);
        }
        let (start, _) = self.relexer.index.block_around(|end| end.offset > offset);
        let (base, text, start) = self.stretch(start, offset);
        let Location { line, column } = start.advanced(text.as_bytes(), offset - base).location(self.unit);
        let narrow = |count: usize| u32::try_from(count).unwrap_or(u32::MAX);
        (narrow(line - 1), narrow(column - 1 + self.mark_width(line - 1)))
    }

    /// The text from `start` to a character past `end`, which tells CR from CRLF. Before it is its offset,
    /// and after it is `start`, counted from there.
    fn stretch(&self, mut start: Position, end: usize) -> (usize, Cow<'_, str>, Position) {
        start.offset = start.offset.max(self.text_start());
        let base = self.chunks.floor(start.offset);
        let text = self.chunks.slice(base..self.chunks.floor(end + 4));
        start.offset -= base;
        (base, text, start)
    }

    /// The last offset up to `offset` that has a position of its own.
    fn snapped(&self, offset: usize) -> usize {
        let offset = self.chunks.floor(offset);
        let around = self.chunks.floor(offset.saturating_sub(1))..self.chunks.floor(offset + 1);
        offset - usize::from(around.start + 1 == offset && self.chunks.slice(around) == "\r\n")
    }

    fn text_start(&self) -> usize {
        text_start(self.mirror.text().as_bytes())
    }

    /// The width of a byte-order mark on `line`. A [`Location`] leaves it out, but an editor that sent one counts it.
    fn mark_width(&self, line: usize) -> usize {
        if line > 0 || self.text_start() == 0 {
            return 0;
        }
        Position::default().advanced(BOM, BOM.len()).location(self.unit).column - 1
    }
}
