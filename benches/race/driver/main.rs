//! The root of a program around one grammar. It answers one request of `guests/` with the consumer that is named.

#![allow(dead_code, unused_imports)]

mod abi;
mod consumers;
mod grammar;
#[cfg(not(feature = "lexgen"))]
mod nested_comment;

use std::io::Read;

use abi::{Record, Text};

fn main() -> std::io::Result<()> {
    let mut request = Vec::new();
    std::io::stdin().read_to_end(&mut request)?;
    let number = |index: usize| u32::from_le_bytes(request.as_chunks().0[index]) as usize;
    let mut rest = str::from_utf8(&request[4 + 4 * number(0)..]).expect("the texts are UTF-8");
    let mut records = vec![Record::default(); rest.len() + number(0)];
    let mut next_text = |index| {
        let text;
        (text, rest) = rest.split_at(number(index));
        format!("{text}\0")
    };
    let texts: Vec<_> = (1..=number(0)).map(&mut next_text).collect();
    let texts: Vec<_> = texts.iter().map(|text| Text::before_nul(text)).collect();
    match std::env::args().nth(1).unwrap_or_default().as_str() {
        "store" => {
            let stored = consumers::store(&texts, &mut records);
            answer(&records[..stored])
        }
        "tally" => answer(&[consumers::tally(&texts)]),
        "pull" => answer(&[consumers::pull(&texts)]),
        "collect" => answer(&[consumers::collect(&texts)]),
        "payloads" => answer(&[consumers::payloads(&texts)]),
        _ => Ok(()),
    }
}

/// One system call, so that the count of instructions is that of the consumer.
fn answer<T>(values: &[T]) -> std::io::Result<()> {
    unsafe extern "C" {
        fn write(file: i32, bytes: *const u8, length: usize) -> isize;
    }
    // SAFETY: the system reads the slice's own bytes.
    let written = unsafe { write(1, values.as_ptr().cast(), size_of_val(values)) };
    if written == size_of_val(values) as isize { Ok(()) } else { Err(std::io::Error::last_os_error()) }
}
