//! Format 1, as `lexgen::__private`: shims over today's code for the scanners of the first release.
//!
//! Such a scanner has a *front* for words and a table of *lanes* for `tokenize`. Both are accepted and
//! never used, so it scans by its direct code alone.

pub use super::common::*;
pub use super::runs::{past_space, past_space_or_line};
use crate::vector::{Chunk, Marks};
pub use crate::vector::{barrier, passes, past_indent, skip_pairs, skip_run, skip_while};

/// The items of the front, for the traits that a scanner implements.
macro_rules! front_items {
    () => {
        #[doc(hidden)]
        const __WORD: Option<u32> = None;

        #[doc(hidden)]
        fn __front(_: &[u8], at: usize, _: Hints) -> Result<Found, usize> {
            Err(at)
        }
    };
}
pub(crate) use front_items;

/// The front gets no window, and so gives up.
pub fn window<'i>(_: &'i [u8], _: &mut usize, _: bool) -> Option<&'i [u8; 18]> {
    None
}

/// The front knows no shortcut.
pub fn shortcut(_: &[u8], _: &[u8; 1024], _: &[u8; 512]) -> Option<u32> {
    None
}

/// Nor one at the end of the input.
pub fn last_shortcut(_: &[u8], _: usize, _: &[u8; 1024], _: &[u8; 512]) -> Option<u32> {
    None
}

/// Reached only with a window.
pub fn word_length(_: &[u8; 18], _: impl Fn(Chunk) -> Marks) -> usize {
    0
}

#[derive(Clone, Copy, Debug)]
pub struct Lanes<'t> {
    pub rows: &'t [u8],
    pub outcomes: &'t [u8],
    pub first: u8,
    pub skips: (u8, u8),
    pub stand_ins: &'t [u8],
    pub is_faster: bool,
}
