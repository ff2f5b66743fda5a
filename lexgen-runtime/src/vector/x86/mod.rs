//! The runtime's only `unsafe`: x86-64 vector instructions, behind safe functions.

mod chunk;
#[cfg(feature = "std")]
pub(crate) mod lists;

pub use chunk::Chunk;
