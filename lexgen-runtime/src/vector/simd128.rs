//! WebAssembly's vector instructions, behind safe functions.

use core::arch::wasm32::*;
use core::array::from_fn;

use lexgen_engine::cuts::{Cuts, Set, WINDOW};
use lexgen_engine::finder::TopBits;

use super::items::Word;
use super::portable::Portable;
use super::tail::{self, Shuffles};
use super::{Job, Vectors};
use crate::isa::Isa;

#[inline(always)]
fn load(bytes: &[u8; 16]) -> v128 {
    // SAFETY: the array has the 16 bytes that are read, and the load needs no alignment.
    unsafe { v128_load(bytes.as_ptr().cast()) }
}

pub type Vector = v128;

/// A bit for each byte of a chunk.
pub type Marks = u32;
pub const BITS_PER_MARK: u32 = 1;

/// Sixteen bytes, or the result of a test on each.
#[derive(Clone, Copy, Debug)]
pub struct Chunk(v128);

impl Chunk {
    #[inline(always)]
    pub(crate) fn at(input: &[u8], at: usize) -> Option<Self> {
        // SAFETY: `at + 16 <= input.len()`, so the unaligned load stays within the slice.
        (at < input.len().saturating_sub(15)).then(|| Self(unsafe { v128_load(input.as_ptr().add(at).cast()) }))
    }

    /// Which bytes equal `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Self {
        Self(u8x16_eq(self.0, u8x16_splat(byte)))
    }

    /// Which bytes lie in `low..=high`, which is not all of them.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Self {
        // x86 compares only signed bytes in one instruction, so the range is moved to start at -128.
        let moved = u8x16_add(self.0, u8x16_splat(0x80u8.wrapping_sub(low)));
        Self(i8x16_lt(moved, u8x16_splat((high - low).wrapping_add(0x81))))
    }

    /// The bytes with bit 5 set, which turns upper-case letters into lower-case ones.
    #[inline(always)]
    pub fn lower_case(self) -> Self {
        Self(v128_or(self.0, u8x16_splat(0x20)))
    }

    /// Which bytes pass either test.
    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        Self(v128_or(self.0, other.0))
    }

    /// A mark for each byte that passes.
    #[inline(always)]
    pub fn passed(self) -> Marks {
        u8x16_bitmask(self.0).into()
    }

    /// A mark for each byte that fails.
    #[inline(always)]
    pub fn failed(self) -> Marks {
        self.passed() ^ 0xFFFF
    }
}

/// A window in four vectors.
#[derive(Clone, Copy)]
struct Simd128;

#[cfg(feature = "__testing")]
pub fn best() -> Isa {
    Isa::Simd128
}

/// Runs `job`, out of its caller's short path.
#[inline(never)]
pub fn with_vectors<J: Job>(job: J) -> J::Output {
    if Isa::Simd128.limited() == Isa::Portable { job.run(Portable) } else { job.run(Simd128) }
}

impl Shuffles for Simd128 {
    type Vector = v128;

    #[inline(always)]
    fn of_words(self, low: u64, high: u64) -> v128 {
        u64x2(low, high)
    }

    #[inline(always)]
    fn shuffle(self, bytes: &[u8; 16], indices: &[u8; 16]) -> v128 {
        u8x16_swizzle(load(bytes), load(indices))
    }
}

impl Vectors for Simd128 {
    type Block = [v128; 4];

    #[inline(always)]
    fn load(self, bytes: &[u8; WINDOW]) -> Self::Block {
        from_fn(|part| load(&bytes.as_chunks().0[part]))
    }

    #[inline(always)]
    fn load_last(self, input: &[u8], at: usize) -> Self::Block {
        tail::load(self, input, at)
    }

    #[inline(always)]
    fn store(self, block: Self::Block, folds_case: bool, into: &mut [u8; WINDOW]) {
        for (mut bytes, into) in block.into_iter().zip(into.as_chunks_mut::<16>().0) {
            if folds_case {
                bytes = v128_or(bytes, v128_and(Chunk(bytes).within(b'A', b'Z').0, u8x16_splat(0x20)));
            }
            // SAFETY: the array has the 16 bytes that are written, and the store needs no alignment.
            unsafe { v128_store(into.as_mut_ptr().cast(), bytes) }
        }
    }

    #[inline(always)]
    fn members<const N: usize>(self, block: Self::Block, cuts: &Cuts<'_>, sets: [Set; N]) -> [u64; N] {
        let (mut members, high_bits) = ([0; N], load(&Cuts::HIGH_BITS));
        for (bits, set) in members.iter_mut().zip(sets) {
            let nibbles = &cuts.nibbles()[set as usize];
            // Where the table is a constant, an empty set so costs nothing.
            if *nibbles == [0; 16] {
                continue;
            }
            let (mut absent, nibbles) = (block, load(nibbles));
            for bytes in &mut absent {
                let high = u8x16_swizzle(high_bits, v128_and(u16x8_shr(*bytes, 4), u8x16_splat(15)));
                let low = u8x16_swizzle(nibbles, v128_and(*bytes, u8x16_splat(15)));
                *bytes = u8x16_eq(v128_and(low, high), u8x16_splat(0));
            }
            *bits = !self.non_ascii(absent);
        }
        members
    }

    #[inline(always)]
    fn non_ascii(self, [a, b, c, d]: Self::Block) -> u64 {
        let bits = |bytes| u64::from(u8x16_bitmask(bytes));
        bits(a) | bits(b) << 16 | bits(c) << 32 | bits(d) << 48
    }
}

/// Runs `work`. There are no wider vectors to choose.
#[inline(always)]
pub fn with_widest_vectors(work: impl FnOnce(TopBits) -> usize) -> usize {
    work(top_bits)
}

#[inline(always)]
fn top_bits(bytes: [u8; WINDOW]) -> u64 {
    Simd128.non_ascii(Simd128.load(&bytes))
}

/// `first` unless `wants_first` is 0, and else `second`, with no jump.
#[inline(always)]
pub fn select(wants_first: u32, first: [Word; 3], second: [Word; 3]) -> [Word; 3] {
    let word = |index: usize| core::hint::select_unpredictable(wants_first != 0, first[index], second[index]);
    [word(0), word(1), word(2)]
}
