//! The runtime's only `unsafe`: x86-64 vector instructions, behind safe functions.

mod chunk;
#[cfg(feature = "std")]
pub(crate) mod lists;
mod widest;

pub use chunk::Chunk;
pub use widest::with_widest_vectors;

/// Asks for the byte at `at` to be brought near the processor, even if it lies past the end.
#[cfg(feature = "alloc")]
#[inline(always)]
pub fn prefetch(bytes: &[u8], at: usize) {
    use core::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};
    // SAFETY: this module is compiled only where SSE2 is enabled, and a prefetch reads nothing and cannot fault.
    unsafe { _mm_prefetch::<_MM_HINT_T1>(bytes.as_ptr().wrapping_add(at).cast()) }
}
