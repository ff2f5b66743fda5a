//! The runtime's only `unsafe`: x86-64 vector instructions, behind safe functions.

mod chunk;
#[cfg(feature = "std")]
pub(crate) mod lists;
mod widest;

pub use chunk::Chunk;
pub use widest::with_widest_vectors;
