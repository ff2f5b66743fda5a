//! Exports the consumers of one logos grammar, with the C signatures of `re2c/driver.c`.

#![allow(dead_code, unused_imports)]

mod consumers;
mod grammar;
mod nested_comment;

use consumers::{Record, Tally, Text};
use std::slice;

#[unsafe(no_mangle)]
unsafe extern "C" fn store(texts: *const Text, count: usize, records: *mut Record, capacity: usize) -> usize {
    // SAFETY: the caller passes the parts of two slices.
    unsafe { grammar::store(slice::from_raw_parts(texts, count), slice::from_raw_parts_mut(records, capacity)) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn tally(texts: *const Text, count: usize) -> Tally {
    // SAFETY: the caller passes the parts of a slice.
    unsafe { grammar::tally(slice::from_raw_parts(texts, count)) }
}
