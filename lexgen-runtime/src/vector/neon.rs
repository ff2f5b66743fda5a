//! 64-bit ARM's vector instructions, behind safe functions.
//!
//! NEON cannot gather a bit from each byte in one instruction. So a run narrows each byte to four bits, and a window
//! gathers the bits of all its sets at once.

use core::arch::aarch64::*;
use core::array::from_fn;

use lexgen_engine::cuts::{Cuts, Set, WINDOW};
use lexgen_engine::finder::TopBits;

use super::items::Word;
use super::portable::Portable;
use super::tail::{self, Shuffles};
use super::{Job, Vectors};
use crate::isa::Isa;

/// Runs intrinsics that touch no memory.
macro_rules! neon {
    ($code:expr) => {
        // SAFETY: this module is compiled only where NEON is enabled, which is all that they ask.
        unsafe { $code }
    };
}

#[inline(always)]
fn load(bytes: &[u8; 16]) -> uint8x16_t {
    // SAFETY: NEON is enabled, and the array has the 16 bytes that are read.
    unsafe { vld1q_u8(bytes.as_ptr()) }
}

pub type Vector = uint8x16_t;

/// Four bits for each byte of a chunk.
pub type Marks = u64;
pub const BITS_PER_MARK: u32 = 4;

/// Sixteen bytes, or the result of a test on each.
#[derive(Clone, Copy, Debug)]
pub struct Chunk(uint8x16_t);

impl Chunk {
    #[inline(always)]
    pub(crate) fn at(input: &[u8], at: usize) -> Option<Self> {
        // SAFETY: NEON is enabled. `at + 16 <= input.len()`, so the load stays within the slice.
        (at < input.len().saturating_sub(15)).then(|| Self(unsafe { vld1q_u8(input.as_ptr().add(at)) }))
    }

    /// Which bytes equal `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Self {
        Self(neon!(vceqq_u8(self.0, vdupq_n_u8(byte))))
    }

    /// Which bytes lie in `low..=high`.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Self {
        Self(neon!(vcleq_u8(vsubq_u8(self.0, vdupq_n_u8(low)), vdupq_n_u8(high - low))))
    }

    /// The bytes with bit 5 set, which turns upper-case letters into lower-case ones.
    #[inline(always)]
    pub fn lower_case(self) -> Self {
        Self(neon!(vorrq_u8(self.0, vdupq_n_u8(0x20))))
    }

    /// Which bytes pass either test.
    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        Self(neon!(vorrq_u8(self.0, other.0)))
    }

    /// A mark for each byte that passes. `shrn` keeps the middle eight bits of each two bytes.
    #[inline(always)]
    pub fn passed(self) -> Marks {
        neon!(vget_lane_u64::<0>(vreinterpret_u64_u8(vshrn_n_u16::<4>(vreinterpretq_u16_u8(self.0)))))
    }

    /// A mark for each byte that fails.
    #[inline(always)]
    pub fn failed(self) -> Marks {
        !self.passed()
    }
}

/// A window in four vectors.
#[derive(Clone, Copy)]
struct Neon;

#[cfg(feature = "__testing")]
pub fn best() -> Isa {
    Isa::Neon
}

/// Runs `job`, out of its caller's short path.
#[inline(never)]
pub fn with_vectors<J: Job>(job: J) -> J::Output {
    if Isa::Neon.limited() == Isa::Portable { job.run(Portable) } else { job.run(Neon) }
}

impl Shuffles for Neon {
    type Vector = uint8x16_t;

    #[inline(always)]
    fn of_words(self, low: u64, high: u64) -> uint8x16_t {
        neon!(vcombine_u8(vcreate_u8(low), vcreate_u8(high)))
    }

    #[inline(always)]
    fn shuffle(self, bytes: &[u8; 16], indices: &[u8; 16]) -> uint8x16_t {
        neon!(vqtbl1q_u8(load(bytes), load(indices)))
    }
}

impl Vectors for Neon {
    type Block = [uint8x16_t; 4];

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
                bytes = neon!(vorrq_u8(bytes, vandq_u8(Chunk(bytes).within(b'A', b'Z').0, vdupq_n_u8(0x20))));
            }
            // SAFETY: NEON is enabled, and the array has the 16 bytes that are written.
            unsafe { vst1q_u8(into.as_mut_ptr(), bytes) }
        }
    }

    /// `tbl` gives each byte a bit for each set. Three rounds then exchange the number of a set with the low three bits
    /// of a position, which leaves a word for each set.
    #[inline(always)]
    fn members<const N: usize>(self, [a, b, c, d]: Self::Block, cuts: &Cuts<'_>, sets: [Set; N]) -> [u64; N] {
        let halves = cuts.memberships().as_chunks().0;
        let ascii = [table(&halves[0]), table(&halves[1])];
        let [a, b, c, d] = [look_up(ascii, a), look_up(ascii, b), look_up(ascii, c), look_up(ascii, d)];
        let ([even_near, odd_near], [even_far, odd_far]) = (exchange::<1>(a, b), exchange::<1>(c, d));
        let [sets_0_4, sets_2_6] = exchange::<2>(even_near, even_far);
        let [sets_1_5, sets_3_7] = exchange::<2>(odd_near, odd_far);
        let [sets_0_1, sets_4_5] = exchange::<4>(sets_0_4, sets_1_5);
        let [sets_2_3, sets_6_7] = exchange::<4>(sets_2_6, sets_3_7);
        let words = [words(sets_0_1), words(sets_2_3), words(sets_4_5), words(sets_6_7)];
        let mut members = [0; N];
        for (bits, set) in members.iter_mut().zip(sets) {
            // Where the table is a constant, the compiler so drops the work on an empty set.
            if cuts.nibbles()[set as usize] != [0; 16] {
                *bits = words.as_flattened()[set as usize];
            }
        }
        members
    }

    /// Each byte keeps one bit, its own among eight, and three rounds add neighbours.
    #[inline(always)]
    fn non_ascii(self, [a, b, c, d]: Self::Block) -> u64 {
        let weights = load(&[1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128]);
        let weigh = |bytes| neon!(vandq_u8(vcltzq_s8(vreinterpretq_s8_u8(bytes)), weights));
        let (a, b, c, d) = (weigh(a), weigh(b), weigh(c), weigh(d));
        let nibbles = neon!(vpaddq_u8(vpaddq_u8(a, b), vpaddq_u8(c, d)));
        words(neon!(vpaddq_u8(nibbles, nibbles)))[0]
    }
}

#[inline(always)]
fn table(bytes: &[u8; WINDOW]) -> uint8x16x4_t {
    // SAFETY: NEON is enabled, and the array has the 64 bytes that are read.
    unsafe { vld1q_u8_x4(bytes.as_ptr()) }
}

/// The entries of 128 for `bytes`, and zeros for those above ASCII.
#[inline(always)]
fn look_up([low, high]: [uint8x16x4_t; 2], bytes: uint8x16_t) -> uint8x16_t {
    neon!(vorrq_u8(vqtbl4q_u8(low, bytes), vqtbl4q_u8(high, veorq_u8(bytes, vdupq_n_u8(64)))))
}

/// Joins each two neighbours among 32 bytes, in groups of `BITS` bits: first their even groups, and then their odd ones.
#[inline(always)]
fn exchange<const BITS: i32>(near: uint8x16_t, far: uint8x16_t) -> [uint8x16_t; 2] {
    neon!({
        let (first, second) = (vuzp1q_u8(near, far), vuzp2q_u8(near, far));
        if BITS == 4 {
            [vsliq_n_u8::<4>(first, second), vsriq_n_u8::<4>(second, first)]
        } else {
            let even = vdupq_n_u8(if BITS == 1 { 0x55 } else { 0x33 });
            [vbslq_u8(even, first, vshlq_n_u8::<BITS>(second)), vbslq_u8(even, vshrq_n_u8::<BITS>(first), second)]
        }
    })
}

#[inline(always)]
fn words(bytes: uint8x16_t) -> [u64; 2] {
    neon!([vgetq_lane_u64::<0>(vreinterpretq_u64_u8(bytes)), vgetq_lane_u64::<1>(vreinterpretq_u64_u8(bytes))])
}

/// Runs `work`. There are no wider vectors to choose.
#[inline(always)]
pub fn with_widest_vectors(work: impl FnOnce(TopBits) -> usize) -> usize {
    work(top_bits)
}

/// A finder mostly finds none, which takes fewer instructions to tell.
#[inline(always)]
fn top_bits(bytes: [u8; WINDOW]) -> u64 {
    let block @ [a, b, c, d] = Neon.load(&bytes);
    let any = neon!(vorrq_u8(vorrq_u8(a, b), vorrq_u8(c, d)));
    if words(neon!(vpmaxq_u8(any, any)))[0] & 0x8080_8080_8080_8080 == 0 { 0 } else { Neon.non_ascii(block) }
}

/// `first` unless `wants_first` is 0, and else `second`, with no jump.
#[inline(always)]
pub fn select(wants_first: u32, first: [Word; 3], [mut a, mut b, mut c]: [Word; 3]) -> [Word; 3] {
    // SAFETY: the instructions only copy registers.
    unsafe {
        core::arch::asm!(
            "cmp {0:w}, 0", "csel {1}, {4}, {1}, ne", "csel {2}, {5}, {2}, ne", "csel {3}, {6}, {3}, ne",
            in(reg) wants_first,
            inout(reg) a, inout(reg) b, inout(reg) c,
            in(reg) first[0], in(reg) first[1], in(reg) first[2],
            options(pure, nomem, nostack),
        );
    }
    [a, b, c]
}
