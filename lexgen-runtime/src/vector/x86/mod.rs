//! x86-64 instructions, behind safe functions.

mod blocks;
mod choice;
mod chunk;
mod select;
mod widest;

pub use core::arch::x86_64::__m128i as Vector;

#[cfg(feature = "__testing")]
pub use choice::best;
pub use choice::with_vectors;
pub use chunk::{BITS_PER_MARK, Chunk, Marks};
pub use select::select;
pub use widest::with_widest_vectors;
