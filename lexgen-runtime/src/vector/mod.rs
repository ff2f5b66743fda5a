//! The runtime's only `unsafe`, and all that depends on the processor.
//!
//! A back end gives a [`Chunk`] for runs of bytes, [`Vectors`] for windows, the top bits of 64 bytes for a finder, and a
//! choice between words for `items`.

#[cfg(not(feature = "forbid_unsafe"))]
#[allow(unsafe_code)]
pub(crate) mod copies;
#[cfg(all(
    not(feature = "forbid_unsafe"),
    any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
        all(target_arch = "x86_64", target_feature = "sse2"),
    ),
))]
#[allow(unsafe_code)]
pub(crate) mod items;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little", not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
mod neon;
#[allow(dead_code, reason = "where vectors are used, only tests use all of it")]
pub(crate) mod portable;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
mod simd128;
#[allow(dead_code, reason = "the portable back end has no use for it")]
mod tail;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
mod x86;

#[cfg(all(
    target_arch = "aarch64",
    target_feature = "neon",
    target_endian = "little",
    not(feature = "forbid_unsafe")
))]
use neon as chosen;
#[cfg(any(
    feature = "forbid_unsafe",
    not(any(
        all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
        all(target_arch = "wasm32", target_feature = "simd128"),
        all(target_arch = "x86_64", target_feature = "sse2"),
    )),
))]
pub(crate) use portable::{self as chosen, items};
#[cfg(all(target_arch = "wasm32", target_feature = "simd128", not(feature = "forbid_unsafe")))]
use simd128 as chosen;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
use x86 as chosen;

use lexgen_engine::cuts::{Cuts, Set, WINDOW};

use chosen::BITS_PER_MARK;
#[cfg(feature = "__testing")]
pub(crate) use chosen::best;
pub use chosen::{Chunk, Marks};
pub(crate) use chosen::{with_vectors, with_widest_vectors};

/// What it takes to cut a window. A result has a bit for each byte.
pub trait Vectors: Copy {
    /// A window's bytes.
    type Block: Copy;

    fn load(self, bytes: &[u8; WINDOW]) -> Self::Block;
    /// The bytes from `at`, and zeros after them. There are fewer than a window holds.
    fn load_last(self, input: &[u8], at: usize) -> Self::Block;
    /// With `folds_case`, ASCII letters are written in lower case.
    fn store(self, block: Self::Block, folds_case: bool, into: &mut [u8; WINDOW]);
    /// The ASCII members of each set.
    fn members<const N: usize>(self, block: Self::Block, cuts: &Cuts<'_>, sets: [Set; N]) -> [u64; N];
    fn non_ascii(self, block: Self::Block) -> u64;

    /// For each bit, whether an odd number are set up to and including it.
    #[inline(always)]
    fn parities(self, bits: u64) -> u64 {
        [1, 2, 4, 8, 16, 32].into_iter().fold(bits, |bits, shift| bits ^ bits << shift)
    }
}

/// A closure that is generic over [`Vectors`], for [`with_vectors`].
pub trait Job {
    type Output;

    fn run(self, vectors: impl Vectors) -> Self::Output;
}

const WIDTH: usize = 16;

/// How many bytes come before the first mark: with none, all of a chunk's or more.
#[inline(always)]
fn unmarked(marks: Marks) -> usize {
    (marks.trailing_zeros() / BITS_PER_MARK) as usize
}

/// The first position from `at` whose byte ends a run, or else the end of the input.
///
/// `stops` has a mark for each such byte of a chunk, and `stays` tells the same of one byte. Nothing
/// here is a call, which would push the scanner's variables out of their registers.
#[inline(always)]
pub fn skip_run(input: &[u8], mut at: usize, stops: impl Fn(Chunk) -> Marks, stays: impl Fn(u8) -> bool) -> usize {
    while let Some(chunk) = Chunk::at(input, at) {
        match stops(chunk) {
            0 => at += WIDTH,
            marks => return at + unmarked(marks),
        }
    }
    rarely();
    let last = input.len().wrapping_sub(WIDTH);
    match Chunk::at(input, last) {
        Some(chunk) => input.len().min(at + unmarked(stops(chunk).unbounded_shr((at - last) as u32 * BITS_PER_MARK))),
        None => skip_while(input, at, stays),
    }
}

/// Like [`skip_run`], where `stops` also sees the byte after each. It may stop early near the end.
#[inline(always)]
pub fn skip_pairs(input: &[u8], mut at: usize, stops: impl Fn(Chunk, Chunk) -> Marks) -> usize {
    while let (Some(chunk), Some(next)) = (Chunk::at(input, at), Chunk::at(input, at + 1)) {
        match stops(chunk, next) {
            0 => at += WIDTH,
            marks => return at + unmarked(marks),
        }
    }
    at
}

/// Like [`skip_run`], a byte at a time.
#[inline(always)]
pub fn skip_while(input: &[u8], mut at: usize, stays: impl Fn(u8) -> bool) -> usize {
    while input.get(at).is_some_and(|&byte| stays(byte)) {
        at += 1;
    }
    at
}

/// Moves `at` past up to `N` bytes that stay, and tells whether there were that many.
#[inline(always)]
pub fn passes<const N: usize>(input: &[u8], at: &mut usize, stays: impl Fn(u8) -> bool) -> bool {
    for _ in 0..N {
        if !input.get(*at).is_some_and(|&byte| stays(byte)) {
            return false;
        }
        *at += 1;
        barrier();
    }
    true
}

/// The position after as many groups of four spaces as there are.
#[inline(always)]
pub fn past_indent(input: &[u8], mut at: usize) -> usize {
    while input.get(at..at + 4) == Some(b"    ") {
        at += 4;
        barrier();
    }
    at
}

/// Emits no instruction, but keeps the compiler from merging the code around it with other paths.
#[inline(always)]
pub fn barrier() {
    core::hint::black_box(());
}

/// Tells the compiler that the path that calls it is rare.
#[cold]
#[inline(always)]
pub fn rarely() {}

#[cfg(test)]
mod tests;
