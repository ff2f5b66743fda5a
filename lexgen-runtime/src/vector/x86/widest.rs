//! The choice of vectors for a finder's probes and a stream's count of lines.

use core::arch::x86_64::*;

use lexgen_engine::finder::TopBits;

/// Runs `work` with the widest vectors that the processor has. Only what is inlined into it gains.
#[inline(always)]
pub fn with_widest_vectors(work: impl FnOnce(TopBits) -> usize) -> usize {
    #[cfg(feature = "std")]
    if std::is_x86_feature_detected!("avx512bw") {
        // SAFETY: the processor has the feature that the function needs, as was just checked.
        return unsafe { with_avx512(work) };
    } else if std::is_x86_feature_detected!("avx2") {
        // SAFETY: likewise.
        return unsafe { with_avx2(work) };
    }
    work(top_bits)
}

#[cfg(feature = "std")]
#[target_feature(enable = "avx512bw")]
fn with_avx512(work: impl FnOnce(TopBits) -> usize) -> usize {
    // SAFETY: the load reads the 64 bytes of the array.
    work(|bytes| _mm512_movepi8_mask(unsafe { _mm512_loadu_si512(bytes.as_ptr().cast()) }))
}

#[cfg(feature = "std")]
#[target_feature(enable = "avx2")]
fn with_avx2(work: impl FnOnce(TopBits) -> usize) -> usize {
    work(|bytes| {
        // SAFETY: each load reads one half of the array.
        let (low, high) =
            unsafe { (_mm256_loadu_si256(bytes.as_ptr().cast()), _mm256_loadu_si256(bytes[32..].as_ptr().cast())) };
        u64::from(_mm256_movemask_epi8(low) as u32) | u64::from(_mm256_movemask_epi8(high) as u32) << 32
    })
}

#[inline(always)]
fn top_bits(bytes: [u8; 64]) -> u64 {
    // SAFETY: this module is compiled only where SSE2 is enabled, and the load reads the array's 16 bytes.
    let of_quarter = |quarter: &[u8; 16]| unsafe { _mm_movemask_epi8(_mm_loadu_si128(quarter.as_ptr().cast())) };
    bytes.as_chunks().0.iter().rfold(0, |bits, quarter| bits << 16 | of_quarter(quarter) as u64)
}

#[cfg(all(test, feature = "std"))]
#[test]
fn every_width_gathers_the_same_bits() {
    use crate::vector::tests::gathers_top_bits;

    assert_eq!(gathers_top_bits(top_bits), 1);
    if std::is_x86_feature_detected!("avx2") {
        // SAFETY: the processor has AVX2, as was just checked.
        assert_eq!(unsafe { with_avx2(gathers_top_bits) }, 1);
    }
}
