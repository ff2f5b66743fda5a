//! Scanners for another machine, which run in another process.
//!
//! A request holds the texts: their number, their lengths and their bytes. The answer is what the function of
//! `driver/consumers.rs` gave, as it lies in memory. Numbers are little-endian, and those of a request take four bytes.

pub mod arm;
pub mod wasm;

use std::cell::Cell;
use std::rc::Rc;

use crate::abi::{Record, Tally, Text};
use crate::contestant::{Contestant, Sum};

thread_local!(static SPENT: Cell<f64> = const { Cell::new(0.0) });

/// What the guests have spent on scanning, in their own unit. It leaves out the passing of texts and answers.
pub fn spent() -> f64 {
    SPENT.get()
}

/// `call` takes the name of a consumer and a request. It gives the answer, and what the consumer spent.
fn contestant(name: &str, call: impl Fn(&str, &[u8]) -> crate::Result<(Vec<u8>, f64)> + 'static) -> Contestant {
    let guest = name.to_owned();
    let call = Rc::new(move |consumer: &str, texts: &[Text]| {
        let (answer, cost) =
            call(consumer, &request(texts)).unwrap_or_else(|error| panic!("{guest} failed in `{consumer}`: {error}"));
        SPENT.set(spent() + cost);
        answer
    });
    let [pull, collect, payloads] = ["pull", "collect", "payloads"].map(|consumer| -> Option<Sum> {
        let call = call.clone();
        Some(Box::new(move |texts| numbers::<1>(&call(consumer, texts))[0]))
    });
    let for_store = call.clone();
    let store = move |texts: &[Text], records: &mut [Record]| {
        let answer = for_store("store", texts);
        let stored = answer.as_chunks::<{ size_of::<Record>() }>().0;
        for (record, bytes) in records.iter_mut().zip(stored) {
            let field = |index: usize| u32::from_le_bytes(bytes.as_chunks().0[index]);
            *record = Record { start: field(0), end: field(1), kind: field(2) as u16 };
        }
        stored.len()
    };
    let tally = move |texts: &[Text]| {
        let [words, string_bytes, number_ends, depth, deepest, commas, others, errors] = numbers(&call("tally", texts));
        Tally { words, string_bytes, number_ends, depth, deepest, commas, others, errors }
    };
    let (store, tally) = (Some(Box::new(store) as _), Some(Box::new(tally) as _));
    Contestant { name: name.into(), store, run: None, tally, pull, collect, payloads }
}

fn request(texts: &[Text]) -> Vec<u8> {
    let lengths = [texts.len()].into_iter().chain(texts.iter().map(|text| text.as_str().len()));
    let mut request: Vec<u8> = lengths.flat_map(|length| (length as u32).to_le_bytes()).collect();
    texts.iter().for_each(|text| request.extend_from_slice(text.as_str().as_bytes()));
    request
}

fn numbers<const N: usize>(answer: &[u8]) -> [u64; N] {
    std::array::from_fn(|index| u64::from_le_bytes(answer.as_chunks().0[index]))
}
