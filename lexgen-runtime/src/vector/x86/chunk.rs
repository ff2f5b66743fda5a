//! Sixteen bytes in an SSE2 register.

use core::arch::x86_64::*;

/// Runs an SSE2 intrinsic that touches no memory.
macro_rules! sse2 {
    ($call:expr) => {
        // SAFETY: this module is compiled only where SSE2 is enabled, which is all that they ask.
        unsafe { $call }
    };
}

/// A bit for each byte of a chunk.
pub type Marks = u32;
pub const BITS_PER_MARK: u32 = 1;

/// Sixteen bytes, or the result of a test on each.
#[derive(Clone, Copy, Debug)]
pub struct Chunk(__m128i);

impl Chunk {
    #[inline(always)]
    pub(crate) fn at(input: &[u8], at: usize) -> Option<Self> {
        // SAFETY: `at + 16 <= input.len()`, so the unaligned load stays within the slice.
        (at < input.len().saturating_sub(15)).then(|| Self(unsafe { _mm_loadu_si128(input.as_ptr().add(at).cast()) }))
    }

    /// Which bytes equal `byte`.
    #[inline(always)]
    pub fn is(self, byte: u8) -> Self {
        Self(sse2!(_mm_cmpeq_epi8(self.0, _mm_set1_epi8(byte as i8))))
    }

    /// Which bytes lie in `low..=high`, which is not all of them.
    #[inline(always)]
    pub fn within(self, low: u8, high: u8) -> Self {
        // Comparisons are signed, so the range is moved to start at -128.
        let moved = sse2!(_mm_add_epi8(self.0, _mm_set1_epi8(0x80u8.wrapping_sub(low) as i8)));
        Self(sse2!(_mm_cmplt_epi8(moved, _mm_set1_epi8((high - low).wrapping_add(0x81) as i8))))
    }

    /// The bytes with bit 5 set, which turns upper-case letters into lower-case ones.
    #[inline(always)]
    pub fn lower_case(self) -> Self {
        Self(sse2!(_mm_or_si128(self.0, _mm_set1_epi8(0x20))))
    }

    /// Which bytes pass either test.
    #[inline(always)]
    pub fn or(self, other: Self) -> Self {
        Self(sse2!(_mm_or_si128(self.0, other.0)))
    }

    /// A mark for each byte that passes.
    #[inline(always)]
    pub fn passed(self) -> Marks {
        sse2!(_mm_movemask_epi8(self.0)) as u32
    }

    /// A mark for each byte that fails.
    #[inline(always)]
    pub fn failed(self) -> Marks {
        self.passed() ^ 0xFFFF
    }
}
