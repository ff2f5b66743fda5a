//! Asking a lexer for lines and columns.

use lexgen_engine::location::default_unit;

use crate::{ColumnUnit, Lexable, Lexer, Location, Lookahead, Source};

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// The line and column at which the current token starts. Columns count characters, or bytes
    /// with `utf8 = false`.
    ///
    /// The lexer counts on from the last place that was asked for, which is why this takes `&mut self`.
    /// So asking for every token takes linear time in all, and never asking costs nothing.
    ///
    /// ```
    /// use lexgen::{ColumnUnit, Lexer, Location};
    ///
    /// #[derive(Lexer)]
    /// #[lexer(skip = r"\s+")]
    /// enum Token {
    ///     #[regex(r"\S+")]
    ///     Word,
    /// }
    ///
    /// let mut lexer = Token::lexer("one\r\n🦀 two");
    /// lexer.nth(2);
    /// assert_eq!(lexer.location(), Location { line: 2, column: 3 });
    /// assert_eq!(lexer.location_in(ColumnUnit::Utf16).to_string(), "2:4");
    /// assert_eq!(lexer.location_at(lexer.span().end, ColumnUnit::Bytes).to_string(), "2:9");
    /// ```
    #[inline]
    pub fn location(&mut self) -> Location {
        self.location_in(default_unit(T::__TABLES.alphabet.utf8))
    }

    /// Where the current token starts, with the column in `unit`.
    #[inline]
    pub fn location_in(&mut self, unit: ColumnUnit) -> Location {
        self.location_at(self.span().start, unit)
    }

    /// The location of any byte offset; past the end of the input, that of the end. In a stream's
    /// callback, an offset whose text has been dropped stands for the first byte that is left.
    ///
    /// The time is that of the walk from the last place asked for. A `LineIndex` is for jumping about.
    #[inline]
    pub fn location_at(&mut self, offset: usize, unit: ColumnUnit) -> Location {
        // In a stream, text that has been dropped stands for the first that is left.
        let (input, within) = (self.source.raw_bytes(), offset.wrapping_sub(self.offset()));
        let within = if offset < self.offset() && within.cast_signed() < 0 { 0 } else { within };
        // The next byte may make a CR part of a CRLF.
        let after_return = input.get(within.wrapping_sub(1)) == Some(&b'\r');
        self.reading.note_reach(within.saturating_add(after_return.into()));
        // The call sees only a copy, which leaves the compiler free to keep the lexer in registers.
        let mut locator = self.locator;
        let location = locator.locate(input, within, unit);
        self.locator = locator;
        location
    }
}

impl<'s, T: Lexable<'s>> Lookahead<'s, T> {
    /// Where the item that `next` last gave starts.
    #[inline]
    pub fn location(&mut self) -> Location {
        let start = self.span().start;
        self.lexer_mut().location_at(start, default_unit(T::__TABLES.alphabet.utf8))
    }

    /// Where the item that `next` will give starts; at the end of the input, where that is.
    #[inline]
    pub fn peek_location(&mut self) -> Location {
        self.peek();
        self.lexer_mut().location()
    }
}
