//! x86-64 instructions, behind safe functions.

mod blocks;
mod choice;
mod chunk;
pub(crate) mod items;
mod widest;

#[cfg(feature = "__testing")]
pub use choice::best;
pub use choice::with_vectors;
pub use chunk::{BITS_PER_MARK, Chunk, Marks};
pub use widest::with_widest_vectors;
