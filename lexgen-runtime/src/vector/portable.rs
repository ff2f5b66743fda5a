//! The back end for any processor, a word at a time. The result of a test is the top bit of each byte.

use lexgen_engine::cuts::{Cuts, Set, WINDOW};

use super::{Job, Vectors};
use crate::isa::Isa;

const ONES: u64 = u64::MAX / 255;
const TOPS: u64 = ONES * 0x80;

/// A bit for each byte of a chunk.
pub type Marks = u32;
pub const BITS_PER_MARK: u32 = 1;

/// Sixteen bytes, or the result of a test on each.
#[derive(Clone, Copy, Debug)]
pub struct Chunk([u64; 2]);

impl Chunk {
    #[inline(always)]
    pub(crate) fn at(input: &[u8], at: usize) -> Option<Self> {
        let bytes = u128::from_le_bytes(*input.get(at..)?.first_chunk()?);
        Some(Self([bytes as u64, (bytes >> 64) as u64]))
    }

    #[inline(always)]
    fn map(self, change: impl Fn(u64) -> u64) -> Self {
        Self([change(self.0[0]), change(self.0[1])])
    }

    /// Which bytes equal `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Self {
        self.map(|word| {
            let difference = word ^ (ONES * u64::from(byte));
            !(((difference & !TOPS) + !TOPS) | difference)
        })
    }

    /// Which bytes lie in `low..=high`.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Self {
        self.map(|word| at_least(word, low.into()) & !at_least(word, u64::from(high) + 1))
    }

    /// The bytes with bit 5 set, which turns upper-case letters into lower-case ones.
    #[inline(always)]
    pub fn lower_case(self) -> Self {
        self.map(|word| word | (ONES * 0x20))
    }

    /// Which bytes pass either test.
    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    /// A mark for each byte that passes.
    #[inline(always)]
    pub fn passed(self) -> Marks {
        u32::from(top_bits(self.0[0])) | u32::from(top_bits(self.0[1])) << 8
    }

    /// A mark for each byte that fails.
    #[inline(always)]
    pub fn failed(self) -> Marks {
        self.passed() ^ 0xFFFF
    }
}

/// The top bit of each byte, gathered by one multiplication.
#[inline(always)]
pub(crate) fn top_bits(word: u64) -> u8 {
    ((word & TOPS).wrapping_mul(0x0002_0408_1020_4081) >> 56) as u8
}

/// Adds to seven bits of each byte, so that nothing carries into the next.
#[inline(always)]
pub(crate) fn at_least(word: u64, bound: u64) -> u64 {
    match bound {
        ..=0x80 => ((word & !TOPS) + ONES * (0x80 - bound)) | word,
        _ => ((word & !TOPS) + ONES * (0x100 - bound)) & word,
    }
}

/// Runs `work`. There are no wider vectors to choose.
#[inline(always)]
pub fn with_widest_vectors(work: impl FnOnce(lexgen_engine::finder::TopBits) -> usize) -> usize {
    work(lexgen_engine::finder::top_bits)
}

#[inline(always)]
pub fn best() -> Isa {
    Isa::Portable
}

/// Runs `job`, out of its caller's short path.
#[inline(never)]
pub fn with_vectors<J: Job>(job: J) -> J::Output {
    job.run(Portable)
}

/// A window in words of eight bytes.
#[derive(Clone, Copy)]
pub struct Portable;

impl Vectors for Portable {
    type Block = [[u8; 8]; 8];

    #[inline(always)]
    fn load(self, bytes: &[u8; WINDOW]) -> Self::Block {
        core::array::from_fn(|word| bytes.as_chunks().0[word])
    }

    #[inline(always)]
    fn load_last(self, input: &[u8], at: usize) -> Self::Block {
        let mut block = [[0; 8]; 8];
        block.as_flattened_mut()[..input.len() - at].copy_from_slice(&input[at..]);
        block
    }

    #[inline(always)]
    fn store(self, block: Self::Block, folds_case: bool, into: &mut [u8; WINDOW]) {
        into.copy_from_slice(block.as_flattened());
        if folds_case {
            into.make_ascii_lowercase();
        }
    }

    #[inline(always)]
    fn members<const N: usize>(self, block: Self::Block, cuts: &Cuts<'_>, sets: [Set; N]) -> [u64; N] {
        // At first the word `j` has in its byte `i` a bit for each set that byte `8 * i + j` is in.
        let memberships = cuts.memberships();
        let mut words: [u64; 8] =
            core::array::from_fn(|j| u64::from_le_bytes(block.map(|bytes| memberships[usize::from(bytes[j])])));
        // Three rounds of swaps exchange the number of the word with that of the set.
        for (step, mask) in [(1, ONES * 0x55), (2, ONES * 0x33), (4, ONES * 0x0F)] {
            for low in (0..8).filter(|low| low & step == 0) {
                let differences = (words[low] >> step ^ words[low + step]) & mask;
                words[low + step] ^= differences;
                words[low] ^= differences << step;
            }
        }
        sets.map(|set| words[set as usize])
    }

    #[inline(always)]
    fn non_ascii(self, block: Self::Block) -> u64 {
        u64::from_le_bytes(block.map(|bytes| top_bits(u64::from_le_bytes(bytes))))
    }
}

/// Handing out a token, as the compiler sees fit.
pub mod items {
    /// `item`.
    #[inline(always)]
    pub fn widened<I>(item: I) -> I {
        item
    }

    /// What `call` returns.
    #[inline(always)]
    pub fn moved<I>(call: impl FnOnce() -> I) -> I {
        call()
    }

    /// `first` unless `wants_first` is 0, and else `second`. The other one is forgotten.
    #[inline(always)]
    pub fn either<I>(wants_first: u32, first: I, second: I) -> I {
        let (first, second) = (core::mem::ManuallyDrop::new(first), core::mem::ManuallyDrop::new(second));
        core::mem::ManuallyDrop::into_inner(if wants_first != 0 { first } else { second })
    }
}
