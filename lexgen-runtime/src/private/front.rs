//! The steps of a scanner's front, which takes words and one-byte tokens.

use crate::vector::{Chunk, barrier, past_indent, rarely};

/// A token's first byte, a chunk, and the byte after. One bounds check then serves the whole token.
type Window = [u8; 18];

/// The window of the token at `at`, after moving `at` past one space if `passes_space`.
#[inline(always)]
pub fn window<'i>(input: &'i [u8], at: &mut usize, passes_space: bool) -> Option<&'i Window> {
    let bytes: &[u8; 19] = input.get(*at..)?.first_chunk()?;
    if passes_space && bytes[0] == b' ' {
        *at += 1;
        // A predicted branch costs nothing, but arithmetic on the byte would make every token wait for it.
        barrier();
        return bytes.last_chunk();
    }
    bytes.first_chunk()
}

/// `at`, or the next position if a space is there.
#[inline(always)]
pub fn past_space(input: &[u8], at: usize) -> usize {
    if input.get(at) == Some(&b' ') {
        barrier();
        return at + 1;
    }
    at
}

/// Like [`past_space`], or the position after a line feed and its indentation.
#[inline(always)]
pub fn past_space_or_line(input: &[u8], at: usize) -> usize {
    let Some(&byte @ ..=b' ') = input.get(at) else { return at };
    // Out of line, so that text with no blanks pays for one test and no jump.
    rarely();
    if byte == b'\n' { past_indent(input, at + 1) } else { past_space(input, at) }
}

/// The first byte's entry in `first`, unless it shares a bit with the second byte's in `second`.
#[inline(always)]
pub fn shortcut(window: &[u8], first: &[u8; 1024], second: &[u8; 512]) -> Option<u32> {
    let entry = u32::from_le_bytes(first.as_chunks().0[usize::from(window[0])]);
    (entry as u16 & u16::from_le_bytes(second.as_chunks().0[usize::from(window[1])]) == 0).then_some(entry)
}

/// [`shortcut`] where less than a window is left.
#[inline(always)]
pub fn last_shortcut(input: &[u8], at: usize, first: &[u8; 1024], second: &[u8; 512]) -> Option<u32> {
    shortcut(input.get(at..at + 2)?, first, second)
}

/// How much of the word that starts the window is in it, short of its last byte.
#[inline(always)]
pub fn word_length(window: &Window, stops: impl Fn(Chunk) -> u32) -> usize {
    1 + (Chunk::at(window, 1).map_or(0, stops) | 1 << 16).trailing_zeros() as usize
}
