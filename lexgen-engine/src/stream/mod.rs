//! Input that comes in chunks: what the compiled and the run-time scanner share.

mod buffer;
mod error;
mod text;
mod watch;

pub use buffer::{Buffer, Need};
pub use error::StreamError;
pub use text::Text;

/// How many bytes a stream holds for one token, unless it is given another limit: 16 MiB.
pub const DEFAULT_STREAM_LIMIT: usize = 16 << 20;

/// The two passes that a stream makes over every byte. On JSON the portable ones cost half as much as the scan.
#[derive(Clone, Copy, Debug)]
pub struct Passes {
    /// The bytes as text, if they are UTF-8.
    pub as_text: fn(&[u8]) -> Option<&str>,
    /// [`count_breaks`](crate::location::count_breaks), however compiled.
    pub count_breaks: fn(&[u8], &[u8]) -> usize,
}

impl Passes {
    /// Those that need no particular processor.
    pub const PORTABLE: Self =
        Self { as_text: |bytes| str::from_utf8(bytes).ok(), count_breaks: crate::location::count_breaks };
}
