//! Input that comes in chunks: what the compiled and the run-time scanner share.

#[cfg(feature = "alloc")]
mod buffer;
mod error;
mod origin;
mod passes;
#[cfg(feature = "alloc")]
mod text;
#[cfg(feature = "alloc")]
mod watch;

pub use error::StreamError;
pub use origin::Origin;
pub use passes::{Passes, count_breaks};
#[cfg(feature = "alloc")]
pub use {buffer::Buffer, text::Text};

/// How many bytes a stream holds for one token, unless it is given another limit: 16 MiB.
pub const DEFAULT_STREAM_LIMIT: usize = 16 << 20;
