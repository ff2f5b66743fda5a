//! The runtime's only `unsafe`, and all that depends on the processor.
//!
//! A back end gives a [`Chunk`] for runs of bytes, [`Vectors`] for windows, and the functions of `items`.

#[cfg(not(feature = "forbid_unsafe"))]
#[allow(unsafe_code)]
pub(crate) mod copies;
#[allow(dead_code, reason = "where vectors are used, only tests use all of it")]
pub(crate) mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
pub(crate) mod x86;

use lexgen_engine::cuts::{Cuts, Set, WINDOW};
#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
use portable as chosen;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
use x86 as chosen;

pub use chosen::Chunk;
#[cfg(feature = "__testing")]
pub(crate) use chosen::best;
pub(crate) use chosen::{items, with_vectors, with_widest_vectors};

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

/// The first position from `at` whose byte ends a run, or else the end of the input.
///
/// `stops` has a bit for each such byte of a chunk, and `stays` tells the same of one byte. Nothing
/// here is a call, which would push the scanner's variables out of their registers.
#[inline(always)]
pub fn skip_run(input: &[u8], mut at: usize, stops: impl Fn(Chunk) -> u32, stays: impl Fn(u8) -> bool) -> usize {
    while let Some(chunk) = Chunk::at(input, at) {
        match stops(chunk) {
            0 => at += WIDTH,
            bits => return at + bits.trailing_zeros() as usize,
        }
    }
    rarely();
    let last = input.len().wrapping_sub(WIDTH);
    match Chunk::at(input, last) {
        Some(chunk) => at + ((stops(chunk) | 1 << WIDTH) >> (at - last)).trailing_zeros() as usize,
        None => skip_while(input, at, stays),
    }
}

/// Like [`skip_run`], where `stops` also sees the byte after each. It may stop early near the end.
#[inline(always)]
pub fn skip_pairs(input: &[u8], mut at: usize, stops: impl Fn(Chunk, Chunk) -> u32) -> usize {
    while let (Some(chunk), Some(next)) = (Chunk::at(input, at), Chunk::at(input, at + 1)) {
        match stops(chunk, next) {
            0 => at += WIDTH,
            bits => return at + bits.trailing_zeros() as usize,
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
mod tests {
    macro_rules! agrees_with_bytes {
        ($name:ident, $chunk:ty) => {
            #[test]
            fn $name() {
                for (low, high) in [(0u8, 0u8), (0, 31), (48, 57), (100, 200), (127, 128), (128, 255), (1, 255)] {
                    for seed in 0..=u8::MAX {
                        let bytes: [u8; 16] = core::array::from_fn(|at| seed.wrapping_add((at * at * 7) as u8));
                        let chunk = <$chunk>::at(&bytes, 0).unwrap();
                        let bits = |test: &dyn Fn(u8) -> bool| (0..16).map(|at| u32::from(test(bytes[at])) << at).sum();
                        assert_eq!(chunk.within(low, high).passed(), bits(&|b| (low..=high).contains(&b)));
                        assert_eq!(chunk.within(low, high).failed(), bits(&|b| !(low..=high).contains(&b)));
                        assert_eq!(chunk.is(low).or(chunk.is(high)).passed(), bits(&|b| b == low || b == high));
                        assert_eq!(chunk.lower_case().is(high).passed(), bits(&|b| b | 0x20 == high));
                        assert!(<$chunk>::at(&bytes, 1).is_none());
                    }
                }
            }
        };
    }

    agrees_with_bytes!(the_chosen_chunk_agrees_with_bytes, super::Chunk);
    agrees_with_bytes!(the_portable_chunk_agrees_with_bytes, super::portable::Chunk);
}
