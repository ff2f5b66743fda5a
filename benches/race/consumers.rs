//! The two loops that consume tokens. This one file is compiled around lexgen and around logos,
//! and `re2c/driver.c` mirrors it, so that every contestant does the same work for a token.

use std::marker::PhantomData;

/// The kind that is stored for an error.
pub const ERROR: u16 = u16::MAX;

/// A `&str` that can be passed to a shared library.
#[repr(C)]
#[derive(Clone, Copy)]
pub struct Text<'s> {
    start: *const u8,
    len: usize,
    source: PhantomData<&'s str>,
}

impl<'s> Text<'s> {
    /// Borrows all of `text` but the NUL at its end, which re2c reads as its sentinel.
    pub fn before_nul(text: &'s str) -> Self {
        let len = text.strip_suffix('\0').expect("a sentinel").len();
        Self { start: text.as_ptr(), len, source: PhantomData }
    }

    #[inline]
    pub fn as_str(self) -> &'s str {
        // SAFETY: `before_nul` took these bytes from a `&'s str`, up to a character boundary.
        unsafe { str::from_utf8_unchecked(std::slice::from_raw_parts(self.start, self.len)) }
    }
}

/// What the storing consumer keeps of a token.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Record {
    pub start: u32,
    pub end: u32,
    pub kind: u16,
}

/// What the matching consumer works out. Each arm does different work, as a parser's would.
#[repr(C)]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub words: u64,
    pub string_bytes: u64,
    pub number_ends: u64,
    pub depth: u64,
    pub deepest: u64,
    pub commas: u64,
    pub others: u64,
    pub errors: u64,
}

/// Defines `store` and `tally` over a token enum, given the variants that `tally` matches on.
macro_rules! consumers {
    ($token:ty, [$word:ident, $string:ident, $number:ident, $open:ident, $close:ident, $comma:ident]) => {
        use $crate::consumers::{ERROR, Record, Tally, Text};

        #[inline(never)]
        pub fn store(texts: &[Text], records: &mut [Record]) -> usize {
            let mut stored = 0;
            for text in texts {
                let mut lex = <$token>::lexer(text.as_str());
                while let Some(token) = lex.next() {
                    let Some(record) = records.get_mut(stored) else { return stored };
                    let (span, kind) = (lex.span(), token.map_or(ERROR, |token| token as u16));
                    *record = Record { start: span.start as u32, end: span.end as u32, kind };
                    stored += 1;
                }
            }
            stored
        }

        #[inline(never)]
        pub fn tally(texts: &[Text]) -> Tally {
            let mut tally = Tally::default();
            for text in texts {
                let mut lex = <$token>::lexer(text.as_str());
                while let Some(token) = lex.next() {
                    match token {
                        Ok(<$token>::$word) => tally.words += 1,
                        Ok(<$token>::$string) => {
                            tally.string_bytes += (lex.span().end - lex.span().start) as u64;
                        }
                        Ok(<$token>::$number) => tally.number_ends ^= lex.span().end as u64,
                        Ok(<$token>::$open) => {
                            tally.depth += 1;
                            tally.deepest = tally.deepest.max(tally.depth);
                        }
                        Ok(<$token>::$close) => tally.depth = tally.depth.saturating_sub(1),
                        Ok(<$token>::$comma) => tally.commas += tally.depth,
                        Ok(_) => tally.others += 1,
                        Err(_) => tally.errors += 1,
                    }
                }
            }
            tally
        }
    };
}

pub(crate) use consumers;
