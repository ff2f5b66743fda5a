//! A stream of more than 4 GiB, which takes a second in a release build and minutes in any other.

#![cfg(all(feature = "alloc", target_pointer_width = "64", not(debug_assertions)))]

use std::ops::Range;

use lexgen::{Lexer, Stream};

#[test]
fn spans_and_locations_go_past_four_gibibytes() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = r"-*\n")]
    enum Mark {
        #[token("@", |lex| lex.span())]
        At(Range<usize>),
    }

    let (mut stream, lines) = (Stream::<Mark>::new(), format!("{}\n", "-".repeat(1023)).repeat(64));
    for _ in 0..=1 << 16 {
        stream.push(&lines).unwrap();
        assert_eq!(stream.tokens().next(), None);
    }
    stream.push("@?").unwrap();
    let (mut batch, at) = (stream.tokens(), (1 << 32) + (1 << 16));
    assert_eq!(batch.next(), Some((Ok(Mark::At(at..at + 1)), at as u64..at as u64 + 1)));
    assert_eq!(batch.next().unwrap().0.unwrap_err().span(), at + 1..at + 2);
    assert_eq!(batch.location().to_string(), "4194369:2");
}
