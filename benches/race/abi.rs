//! What passes between the race and the shared libraries that hold its scanners. Both sides compile this file.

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
