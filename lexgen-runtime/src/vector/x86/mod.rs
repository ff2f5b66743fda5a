//! x86-64 instructions, behind safe functions.

mod blocks;
mod choice;
mod chunk;
pub(crate) mod items;
mod widest;

#[cfg(feature = "__testing")]
pub use choice::best;
pub use choice::with_vectors;
pub use chunk::Chunk;
pub use widest::with_widest_vectors;
