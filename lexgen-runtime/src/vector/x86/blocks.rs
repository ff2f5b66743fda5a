//! Sixty-four bytes in SSSE3 or AVX2 registers.

use core::arch::x86_64::*;
use core::array::from_fn;

use lexgen_engine::cuts::{Cuts, Set, WINDOW};

use crate::vector::Vectors;
use crate::vector::tail::{self, Shuffles};

/// Runs intrinsics that touch no memory, in a method of a type that proves them to be there.
macro_rules! proven {
    ($code:expr) => {
        // SAFETY: `self` is made only by a function that runs with these instructions enabled.
        unsafe { $code }
    };
}

#[inline(always)]
fn load(bytes: &[u8], at: usize) -> __m128i {
    // SAFETY: the slice has the 16 bytes that are read.
    unsafe { _mm_loadu_si128(bytes[at..at + 16].as_ptr().cast()) }
}

/// `bits`, from nowhere that the compiler knows. It would else keep them as a vector of flags, and
/// may then take that apart bit by bit.
#[inline(always)]
fn opaque(mut bits: u64) -> u64 {
    // SAFETY: there is no instruction.
    unsafe { core::arch::asm!("/* {0} */", inout(reg) bits, options(pure, nomem, nostack, preserves_flags)) };
    bits
}

/// Proof that the processor has SSSE3.
#[derive(Clone, Copy)]
pub(super) struct Ssse3(());

impl Ssse3 {
    #[inline]
    #[target_feature(enable = "ssse3")]
    pub fn new() -> Self {
        Self(())
    }

    #[inline(always)]
    fn top_bits(self, [a, b, c, d]: [__m128i; 4]) -> u64 {
        let [a, b, c, d] =
            proven!([_mm_movemask_epi8(a), _mm_movemask_epi8(b), _mm_movemask_epi8(c), _mm_movemask_epi8(d)]);
        opaque(a as u64 | (b as u64) << 16 | (c as u64) << 32 | (d as u64) << 48)
    }
}

impl Shuffles for Ssse3 {
    type Vector = __m128i;

    #[inline(always)]
    fn of_words(self, low: u64, high: u64) -> __m128i {
        proven!(_mm_set_epi64x(high as i64, low as i64))
    }

    #[inline(always)]
    fn shuffle(self, bytes: &[u8; 16], indices: &[u8; 16]) -> __m128i {
        proven!(_mm_shuffle_epi8(load(bytes, 0), load(indices, 0)))
    }
}

impl Vectors for Ssse3 {
    type Block = [__m128i; 4];

    #[inline(always)]
    fn load(self, bytes: &[u8; WINDOW]) -> Self::Block {
        from_fn(|part| load(bytes, 16 * part))
    }

    #[inline(always)]
    fn load_last(self, input: &[u8], at: usize) -> Self::Block {
        tail::load(self, input, at)
    }

    #[inline(always)]
    fn store(self, block: Self::Block, folds_case: bool, into: &mut [u8; WINDOW]) {
        for (mut bytes, into) in block.into_iter().zip(into.as_chunks_mut::<16>().0) {
            if folds_case {
                let is_upper =
                    proven!(_mm_cmplt_epi8(_mm_add_epi8(bytes, _mm_set1_epi8(0x3F)), _mm_set1_epi8(-128 + 26)));
                bytes = proven!(_mm_or_si128(bytes, _mm_and_si128(is_upper, _mm_set1_epi8(0x20))));
            }
            // SAFETY: the array has the 16 bytes that are written.
            unsafe { _mm_storeu_si128(into.as_mut_ptr().cast(), bytes) }
        }
    }

    #[inline(always)]
    fn members<const N: usize>(self, block: Self::Block, cuts: &Cuts<'_>, sets: [Set; N]) -> [u64; N] {
        let (mut members, high_bits) = ([0; N], load(&Cuts::HIGH_BITS, 0));
        for (bits, set) in members.iter_mut().zip(sets) {
            let nibbles = &cuts.nibbles()[set as usize];
            // Where the table is a constant, an empty set so costs nothing.
            if *nibbles == [0; 16] {
                continue;
            }
            let (mut absent, nibbles) = (block, load(nibbles, 0));
            for bytes in &mut absent {
                *bytes = proven!({
                    let high =
                        _mm_shuffle_epi8(high_bits, _mm_and_si128(_mm_srli_epi16::<4>(*bytes), _mm_set1_epi8(15)));
                    _mm_cmpeq_epi8(_mm_and_si128(_mm_shuffle_epi8(nibbles, *bytes), high), _mm_setzero_si128())
                });
            }
            *bits = !self.top_bits(absent);
        }
        members
    }

    #[inline(always)]
    fn non_ascii(self, block: Self::Block) -> u64 {
        self.top_bits(block)
    }
}

/// Proof that the processor has AVX2, and multiplication without carries.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    #[inline]
    #[target_feature(enable = "avx2,pclmulqdq")]
    pub fn new() -> Self {
        Self(())
    }
}

impl Vectors for Avx2 {
    type Block = [__m256i; 2];

    #[inline(always)]
    fn load(self, bytes: &[u8; WINDOW]) -> Self::Block {
        // SAFETY: `self` proves AVX2, and each load reads one half of the array.
        unsafe { [_mm256_loadu_si256(bytes.as_ptr().cast()), _mm256_loadu_si256(bytes[32..].as_ptr().cast())] }
    }

    #[inline(always)]
    fn load_last(self, input: &[u8], at: usize) -> Self::Block {
        let [a, b, c, d] = Ssse3(()).load_last(input, at);
        proven!([_mm256_set_m128i(b, a), _mm256_set_m128i(d, c)])
    }

    #[inline(always)]
    fn store(self, block: Self::Block, folds_case: bool, into: &mut [u8; WINDOW]) {
        for (mut bytes, into) in block.into_iter().zip(into.as_chunks_mut::<32>().0) {
            if folds_case {
                let is_upper = proven!(_mm256_cmpgt_epi8(
                    _mm256_set1_epi8(-128 + 26),
                    _mm256_add_epi8(bytes, _mm256_set1_epi8(0x3F))
                ));
                bytes = proven!(_mm256_or_si256(bytes, _mm256_and_si256(is_upper, _mm256_set1_epi8(0x20))));
            }
            // SAFETY: `self` proves AVX2, and the array has the 32 bytes that are written.
            unsafe { _mm256_storeu_si256(into.as_mut_ptr().cast(), bytes) }
        }
    }

    #[inline(always)]
    fn members<const N: usize>(self, block: Self::Block, cuts: &Cuts<'_>, sets: [Set; N]) -> [u64; N] {
        let (mut members, high_bits) = ([0; N], load(&Cuts::HIGH_BITS, 0));
        for (bits, set) in members.iter_mut().zip(sets) {
            let nibbles = &cuts.nibbles()[set as usize];
            // Where the table is a constant, an empty set so costs nothing.
            if *nibbles == [0; 16] {
                continue;
            }
            let (mut absent, nibbles) = (block, load(nibbles, 0));
            for bytes in &mut absent {
                *bytes = proven!({
                    let high = _mm256_and_si256(_mm256_srli_epi16::<4>(*bytes), _mm256_set1_epi8(15));
                    let high = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(high_bits), high);
                    let low = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(nibbles), *bytes);
                    _mm256_cmpeq_epi8(_mm256_and_si256(low, high), _mm256_setzero_si256())
                });
            }
            *bits = !self.non_ascii(absent);
        }
        members
    }

    #[inline(always)]
    fn parities(self, bits: u64) -> u64 {
        proven!(_mm_cvtsi128_si64(_mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(bits as i64), _mm_set1_epi8(-1)))) as u64
    }

    #[inline(always)]
    fn non_ascii(self, [low, high]: Self::Block) -> u64 {
        opaque(proven!(
            u64::from(_mm256_movemask_epi8(low) as u32) | u64::from(_mm256_movemask_epi8(high) as u32) << 32
        ))
    }
}
