//! Exports `Tokens::refill`, with any set of instructions that this processor has.
//!
//! `isa` is an index into `Isa::available()`. Only a library that was built with the choice heeds it.

use std::cell::RefCell;
use std::slice::{from_raw_parts, from_raw_parts_mut};

use lexgen::Tokens;

use crate::abi::{Record, Text};
use crate::consumers::checksum;
use crate::grammar::StaticToken;

include!("on_isa.rs");

fn tokenize(text: &'static str, isa: usize) -> Tokens<'static, StaticToken> {
    on_isa(isa, || StaticToken::tokenize(text))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn refill(texts: *const Text<'static>, count: usize, isa: usize) -> u64 {
    thread_local! {
        // Like the others, it writes to memory that it has written before.
        static TOKENS: RefCell<Tokens<'static, StaticToken>> = RefCell::new(StaticToken::tokenize(""));
    }

    // SAFETY: the caller passes the parts of a slice. The tokens that outlive its texts are never read.
    let texts = unsafe { from_raw_parts(texts, count) };
    TOKENS.with_borrow_mut(|tokens| {
        let refill = |text: &Text<'static>| {
            tokens.refill(text.as_str()).expect("an input under 4 GiB");
            tokens.len() as u64
        };
        on_isa(isa, || texts.iter().map(refill).sum())
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn store_whole(
    texts: *const Text<'static>,
    count: usize,
    records: *mut Record,
    capacity: usize,
    isa: usize,
) -> usize {
    // SAFETY: the caller passes the parts of two slices.
    let (texts, records) = unsafe { (from_raw_parts(texts, count), from_raw_parts_mut(records, capacity)) };
    let mut stored = 0;
    for text in texts {
        let tokens = tokenize(text.as_str(), isa);
        for (record, (index, kind)) in records[stored..].iter_mut().zip(tokens.kinds().enumerate()) {
            let span = tokens.span(index).expect("a span for each kind");
            *record = Record { start: span.start as u32, end: span.end as u32, kind: kind.index() as u16 };
            stored += 1;
        }
    }
    stored
}

#[unsafe(no_mangle)]
unsafe extern "C" fn payloads_whole(texts: *const Text<'static>, count: usize, isa: usize) -> u64 {
    // SAFETY: the caller passes the parts of a slice.
    let texts = unsafe { from_raw_parts(texts, count) };
    checksum(texts.iter().flat_map(|text| tokenize(text.as_str(), isa)).map(|(item, _span)| item.ok()))
}
