//! Chunks joined into whole characters.

use alloc::string::String;
use alloc::vec::Vec;

use super::Passes;

/// Bytes, or valid UTF-8 that can be lent as a `&str` with no second check.
#[derive(Clone, Debug)]
pub enum Text {
    /// For a grammar that reads any bytes.
    Bytes(Vec<u8>),
    /// Whole characters, and the bytes of one that the end of the last chunk cut.
    Utf8(String, Vec<u8>),
}

impl Text {
    /// All that can be scanned.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Bytes(bytes) => bytes,
            Self::Utf8(text, _) => text.as_bytes(),
        }
    }

    pub(super) fn ends_inside_character(&self) -> bool {
        matches!(self, Self::Utf8(_, cut) if !cut.is_empty())
    }

    /// Adds as much of `chunk` as is valid, and tells whether all of it is.
    pub(super) fn append(&mut self, mut chunk: &[u8], passes: Passes) -> bool {
        let (text, cut) = match self {
            Self::Utf8(text, cut) => (text, cut),
            Self::Bytes(bytes) => {
                bytes.extend_from_slice(chunk);
                return true;
            }
        };
        while let (false, [byte, rest @ ..]) = (cut.is_empty(), chunk) {
            cut.push(*byte);
            chunk = rest;
            match str::from_utf8(cut) {
                Ok(character) => text.push_str(character),
                Err(error) if error.error_len().is_none() => continue,
                Err(_) => return false,
            }
            cut.clear();
        }
        // The last character is checked apart, so that a cut through it does not fail the whole check.
        let last = chunk.iter().rev().take(3).position(|&byte| byte >= 0xC0).map_or(0, |index| index + 1);
        let (body, last) = chunk.split_at(chunk.len() - last);
        let mut append = |part| match (passes.as_text)(part).map_or_else(|| str::from_utf8(part), Ok) {
            Ok(valid) => {
                text.push_str(valid);
                Ok(())
            }
            Err(error) => {
                text.push_str(str::from_utf8(&part[..error.valid_up_to()]).unwrap_or_default());
                Err(error)
            }
        };
        append(body).is_ok()
            && append(last).err().is_none_or(|error| {
                cut.extend_from_slice(&last[error.valid_up_to()..]);
                error.error_len().is_none()
            })
    }

    /// Drops the first `bytes`, which are whole characters.
    pub(super) fn drop_start(&mut self, bytes: usize) {
        match self {
            Self::Utf8(text, _) => drop(text.drain(..bytes)),
            Self::Bytes(all) => drop(all.drain(..bytes)),
        }
    }
}
