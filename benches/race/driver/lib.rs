//! The root of a shared library around one grammar. `library.rs` names the signatures that it exports.

#![allow(dead_code, unused_imports)]

mod abi;
mod consumers;
mod grammar;
#[cfg(not(feature = "lexgen"))]
mod nested_comment;
#[cfg(all(feature = "lexgen", not(target_family = "wasm")))]
mod threads;
#[cfg(all(feature = "lexgen", not(target_family = "wasm")))]
mod whole_buffer;

use std::slice::{from_raw_parts, from_raw_parts_mut};

use abi::{Record, Tally, Text};

#[unsafe(no_mangle)]
unsafe extern "C" fn store(texts: *const Text, count: usize, records: *mut Record, capacity: usize) -> usize {
    // SAFETY: the caller passes the parts of two slices.
    unsafe { consumers::store(from_raw_parts(texts, count), from_raw_parts_mut(records, capacity)) }
}

macro_rules! export {
    ($($name:ident -> $result:ty),*) => {$(
        #[unsafe(no_mangle)]
        unsafe extern "C" fn $name(texts: *const Text, count: usize) -> $result {
            // SAFETY: the caller passes the parts of a slice.
            consumers::$name(unsafe { from_raw_parts(texts, count) })
        }
    )*};
}

export!(tally -> Tally, pull -> u64, collect -> u64, payloads -> u64);
