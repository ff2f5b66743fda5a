//! Locations for a scanner, which asks for them mostly in order.

use super::{ColumnUnit, Location, Position, text_start};

/// Locates the offsets of one text, each by a walk from the last. The text may grow at its end.
#[derive(Clone, Copy, Debug, Default)]
pub struct Locator {
    /// How many bytes of the input come before the text. Only a stream drops any.
    base: u64,
    /// That of the text's first byte; or, in a whole input, one that a step back need not pass.
    origin: Position,
    last: Position,
}

impl Locator {
    /// For a whole input, in which `known` is sure. To locate what follows, it reads no line before that.
    #[inline]
    pub fn near(known: Position) -> Self {
        Self { base: 0, origin: known, last: known }
    }

    /// The offset of the text in the whole input.
    #[inline(always)]
    pub fn base(&self) -> u64 {
        self.base
    }

    /// The location of `offset` in `text`, or of its end if it is past that.
    #[inline]
    pub fn locate(&mut self, text: &[u8], offset: usize, unit: ColumnUnit) -> Location {
        let origin = self.origin(text);
        let offset = offset.clamp(origin.offset, text.len());
        // More text may make a last CR the start of a CRLF, so the place after it is not kept.
        let sure = offset - usize::from(offset == text.len() && text.ends_with(b"\r"));
        self.last = match self.last {
            last if last.offset <= origin.offset => origin.advanced(text, sure),
            last if last.offset <= sure => last.advanced(text, sure),
            last if (origin.offset + 1..=sure).contains(&self.origin.offset) => last.retreated(text, sure, self.origin),
            last => last.retreated(text, sure, origin),
        };
        if sure == offset { self.last } else { self.last.advanced(text, offset) }.location(unit)
    }

    /// Follows `text` when its first `bytes` are dropped.
    #[cfg(feature = "alloc")]
    pub(crate) fn drop_start(&mut self, text: &[u8], bytes: usize, count_breaks: fn(&[u8], &[u8]) -> usize) {
        debug_assert!(bytes < text.len(), "the byte after a CR must be known");
        let origin = self.origin(text);
        let from = if (origin.offset + 1..=bytes).contains(&self.last.offset) { self.last } else { origin };
        self.origin = from.advanced_by(text, bytes, count_breaks);
        self.origin.offset = 0;
        self.last.offset = self.last.offset.saturating_sub(bytes);
        self.base += bytes as u64;
    }

    #[inline]
    fn origin(&self, text: &[u8]) -> Position {
        if self.base == 0 { Position::at(text_start(text), Location::START) } else { self.origin }
    }
}
