//! A stream of more than 4 GiB, which takes a second in a release build and minutes in any other.

#![cfg(all(feature = "alloc", not(debug_assertions)))]

use std::ops::Range;

use lexgen::{Lexer, Stream};

fn wrapped(span: &Range<u64>) -> Range<usize> {
    span.start as usize..span.end as usize
}

#[test]
fn spans_and_locations_go_past_four_gibibytes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = r"-*\n")]
    enum Mark {
        #[token("@", |lex| lex.span())]
        At(Range<usize>),
    }

    let (mut stream, lines) = (Stream::<Mark>::new(), format!("{}\n", "-".repeat(1023)).repeat(64));
    for _ in 1..1 << 16 {
        stream.push(&lines).unwrap();
        assert_eq!(stream.tokens().next(), None);
    }
    // Where a `usize` has 32 bits, it wraps inside this error.
    stream.push(format!("{}é{lines}", &lines[1..])).unwrap();
    let (mut batch, across) = (stream.tokens(), (1 << 32) - 1..(1 << 32) + 1);
    let (item, span) = batch.next().unwrap();
    assert_eq!((item.unwrap_err().span(), span), (wrapped(&across), across.clone()));
    let diagnosis = batch.diagnose().unwrap();
    assert_eq!((diagnosis.span(), diagnosis.offset()), (wrapped(&across), wrapped(&across).start));
    assert_eq!(diagnosis.start().to_string(), "4194305:1");
    assert_eq!(batch.next(), None);
    drop(batch);

    stream.push("@?").unwrap();
    let (mut batch, at) = (stream.tokens(), across.end + (1 << 16));
    assert_eq!(batch.next(), Some((Ok(Mark::At(wrapped(&(at..at + 1)))), at..at + 1)));
    assert_eq!(batch.next().unwrap().0.unwrap_err().span(), wrapped(&(at + 1..at + 2)));
    assert_eq!(batch.diagnose().unwrap().span(), wrapped(&(at + 1..at + 2)));
    assert_eq!(batch.location().to_string(), "4194369:2");
}
