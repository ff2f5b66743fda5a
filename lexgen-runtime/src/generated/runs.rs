//! The ways in which the direct code passes the bytes on which a state stays.
//!
//! Each gives the first position from `at` whose byte is not in `set`, or else the end of the input.
//! `stops` has a mark for each such byte of a chunk.

use crate::isa::tuned;
use crate::vector::{Chunk, Marks, barrier, passes, past_indent, rarely, skip_pairs, skip_run};

/// For each byte, whether it stays.
type Set = [u8; 256];

/// A macro, since without optimisation even an inlined function copies its arguments.
macro_rules! byte_by_byte {
    ($input:ident, $at:ident, $set:ident) => {{
        while $at < $input.len() && $set[$input[$at] as usize] != 0 {
            $at += 1;
        }
        $at
    }};
}

/// For a set that takes too many vector tests.
#[inline(always)]
pub fn plain_run(input: &[u8], mut at: usize, set: &Set) -> usize {
    byte_by_byte!(input, at, set)
}

/// For names, strings and comments.
#[inline(always)]
pub fn run(input: &[u8], mut at: usize, set: &Set, stops: impl Fn(Chunk) -> Marks) -> usize {
    if tuned!() {
        skip_run(input, at, stops, |byte| set[usize::from(byte)] != 0)
    } else {
        byte_by_byte!(input, at, set)
    }
}

/// For digits. A vector's answer takes as long as a mispredicted branch, and these runs are often
/// short or regular. So their first bytes are left to branches that the processor can predict.
#[inline(always)]
pub fn short_run(input: &[u8], mut at: usize, set: &Set, stops: impl Fn(Chunk) -> Marks) -> usize {
    if tuned!() { with_lead::<2>(input, at, set, stops) } else { byte_by_byte!(input, at, set) }
}

/// Like [`short_run`], for a set that holds the space.
#[inline(always)]
pub fn blank_run(input: &[u8], mut at: usize, set: &Set, stops: impl Fn(Chunk) -> Marks) -> usize {
    if tuned!() { with_lead::<3>(input, past_indent(input, at), set, stops) } else { byte_by_byte!(input, at, set) }
}

#[inline(always)]
fn with_lead<const N: usize>(input: &[u8], mut at: usize, set: &Set, stops: impl Fn(Chunk) -> Marks) -> usize {
    let stays = |byte: u8| set[usize::from(byte)] != 0;
    if passes::<N>(input, &mut at, stays) { skip_run(input, at, stops, stays) } else { at }
}

/// May also pass bytes that only look like the end, such as a `*` in a block comment with no `/`
/// after it. `stops` sees the byte after each, too.
#[inline(always)]
pub fn pair_run(input: &[u8], mut at: usize, set: &Set, stops: impl Fn(Chunk, Chunk) -> Marks) -> usize {
    if tuned!() {
        at = skip_pairs(input, at, stops);
    }
    byte_by_byte!(input, at, set)
}

/// `at`, or the next position if a space is there.
#[inline(always)]
pub fn past_space(input: &[u8], at: usize) -> usize {
    if at < input.len() && input[at] == b' ' {
        // A predicted branch costs nothing, but arithmetic on the byte would make every token wait for it.
        if tuned!() {
            barrier();
        }
        return at + 1;
    }
    at
}

/// Like [`past_space`], or the position after a line feed and its indentation.
#[inline(always)]
pub fn past_space_or_line(input: &[u8], at: usize) -> usize {
    if !tuned!() || at >= input.len() || input[at] > b' ' {
        return at;
    }
    // Out of line, so that text with no blanks pays for one test and no jump.
    rarely();
    if input[at] == b'\n' { past_indent(input, at + 1) } else { past_space(input, at) }
}
