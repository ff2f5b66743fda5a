//! Sixteen bytes in two words. The result of a test is the top bit of each byte.

const ONES: u64 = u64::MAX / 255;
const TOPS: u64 = ONES * 0x80;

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

    /// A bit for each byte that passes.
    #[inline(always)]
    pub fn passed(self) -> u32 {
        u32::from(top_bits(self.0[0])) | u32::from(top_bits(self.0[1])) << 8
    }

    /// A bit for each byte that fails.
    #[inline(always)]
    pub fn failed(self) -> u32 {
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

/// Does nothing: there is no portable way to ask.
#[inline(always)]
pub fn prefetch(_: &[u8], _: usize) {}
