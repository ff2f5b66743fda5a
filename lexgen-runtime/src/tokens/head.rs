//! The first tokens of a short input, held with no allocation, which would cost more than the scan.

use super::plain::{self, Sink};
use crate::generated::Found;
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
        let length = lexer.source.raw_bytes().len();
        self.count = 0;
        if !Lexer::<T>::STATELESS || length >= Self::TOO_LONG {
            return true;
        }
        let next = plain::take(lexer, self);
        next.rule != Found::ENGINE || next.start < length || const { T::__TABLES.has_end_rule() }
    }
}

impl Sink for Head {
    const TOO_LONG: usize = u8::MAX as usize + 1;
    const IS_FOR_LONG_INPUTS: bool = false;

    #[inline(always)]
    fn make_room(&mut self, tokens: u64) -> bool {
        self.count + tokens.count_ones() as usize <= CAPACITY
    }

    #[inline(always)]
    fn push(&mut self, rule: u32, span: Span) {
        self.entries[self.count % CAPACITY] = Entry { code: rule as u16, start: span.start as u8, end: span.end as u8 };
        self.count += 1;
    }
}
