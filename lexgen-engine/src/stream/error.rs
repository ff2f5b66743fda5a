//! Why a stream cannot take more input.

use core::fmt;

/// Why a stream cannot take more input. The tokens before the fault are not affected.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StreamError {
    /// The grammar reads text, and the input is not UTF-8.
    #[non_exhaustive]
    InvalidUtf8 {
        /// The first byte that is no part of a character.
        offset: u64,
    },
    /// A token, with the text that must be read to tell where it ends, is longer than the limit.
    #[non_exhaustive]
    TooLong {
        /// Where the token starts.
        offset: u64,
        /// The limit, in bytes.
        limit: usize,
    },
    /// Input came after the stream was finished.
    Finished,
}

impl fmt::Display for StreamError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::InvalidUtf8 { offset } => write!(f, "invalid UTF-8 at byte {offset}"),
            Self::TooLong { offset, limit } => {
                write!(f, "the token at byte {offset} has not ended within the limit of {limit} bytes")
            }
            Self::Finished => f.write_str("input after the stream was finished"),
        }
    }
}

impl core::error::Error for StreamError {}
