//! The first tokens of a short input, held with no allocation, which would cost more than the scan.

use super::fill::is_plain;
use crate::__private::Found;
use crate::scan::{Skips, has_end_rule};
use crate::{Lexer, Source, Span, Tokenize};

const CAPACITY: usize = 64;

#[derive(Clone, Copy)]
#[repr(align(4))]
pub(super) struct Entry {
    pub code: u16,
    start: u8,
    end: u8,
}

impl Entry {
    #[inline(always)]
    pub fn unpack(&self) -> (u16, Span) {
        (self.code, self.start.into()..self.end.into())
    }
}

#[derive(Clone)]
pub(super) struct Head {
    count: usize,
    entries: [Entry; CAPACITY],
}

impl Head {
    pub const EMPTY: Self = Self { count: 0, entries: [Entry { code: 0, start: 0, end: 0 }; CAPACITY] };

    #[inline(always)]
    pub fn entries(&self) -> &[Entry] {
        &self.entries[..self.count.min(CAPACITY)]
    }

    /// Takes the tokens that are just a rule and a span, up to the first that is not, and tells
    /// whether any input is left.
    #[inline(always)]
    pub fn fill<'s, T: Tokenize<'s>>(&mut self, lexer: &mut Lexer<'s, T>) -> bool {
        let (input, hints) = (lexer.source.raw_bytes(), lexer.hints(Skips::Passed));
        self.count = 0;
        if !Lexer::<T>::STATELESS || input.len() > u8::MAX.into() {
            return true;
        }
        let (mut count, mut at) = (0, lexer.cursor.end);
        let is_left = loop {
            let found = Lexer::<T>::find(input, at, hints);
            let Some(entry) = self.entries.get_mut(count).filter(|_| is_plain::<T>(found)) else {
                break found.rule != Found::ENGINE || found.start < input.len() || const { has_end_rule(T::__TABLES) };
            };
            *entry = Entry { code: found.rule as u16, start: found.start as u8, end: found.end as u8 };
            (count, at) = (count + 1, found.end);
        };
        (self.count, lexer.cursor.end) = (count, at);
        is_left
    }
}
