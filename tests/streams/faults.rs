//! Limits, invalid UTF-8 and errors of I/O.

use std::collections::VecDeque;
use std::io::{self, ErrorKind, Read};

use lexgen::{Lexer, Reader, Stream, StreamError};

use crate::drain;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ")]
enum Word {
    #[regex(r"\w+")]
    Word(String),
}

/// Gives each of its results in turn.
struct Script(VecDeque<Result<&'static [u8], ErrorKind>>);

impl Read for Script {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.pop_front().unwrap_or(Ok(b""))?.read(buffer)
    }
}

fn words(reader: &mut Reader<Word, impl Read>) -> Vec<String> {
    let describe = |item: io::Result<_>| match item {
        Ok((Ok(Word::Word(word)), span)) => format!("{word} {span:?}"),
        Ok((Err(error), _)) => format!("{error}"),
        Err(error) => format!("{:?}: {error}", error.kind()),
    };
    reader.map(describe).collect()
}

#[test]
fn an_interrupted_read_is_retried_and_no_other_error_loses_text() {
    let script = [
        Ok(&b"a gr\xC3"[..]),
        Err(ErrorKind::Interrupted),
        Ok(b"\xB6"),
        Err(ErrorKind::TimedOut),
        Err(ErrorKind::TimedOut),
        Ok(b"b c"),
    ];
    let expected = ["a 0..1", "TimedOut: timed out", "TimedOut: timed out", "gröb 2..7", "c 8..9"];
    assert_eq!(words(&mut Reader::new(Script(script.into()))), expected);
}

#[test]
fn invalid_utf8_is_an_error_with_its_offset_after_the_tokens_before_it() {
    for bad in [&b"\xFF z"[..], b"\x80", b"\xC3 z", b"\xE2\x82\xC3\xB6", b"\xED\xA0\x80", b"\xF0\x9F\xA6", b"\xC0\x80"]
    {
        let input: &[u8] = ["é ü ".as_bytes(), bad].concat().leak();
        for size in 1..=input.len() {
            let found = words(&mut Reader::new(Script(input.chunks(size).map(Ok).collect())));
            assert_eq!(found, ["é 0..2", "ü 3..5", "InvalidData: invalid UTF-8 at byte 6"], "{input:?} by {size}");
        }
    }
}

#[test]
fn a_stream_takes_nothing_after_invalid_utf8_or_its_end() {
    let mut stream = Stream::<Word>::new();
    let error = stream.push(b"a b\xFF").unwrap_err();
    assert!(matches!(error, StreamError::InvalidUtf8 { offset: 3, .. }));
    assert_eq!((stream.push("c"), stream.finish()), (Err(error), Err(error)));
    assert_eq!(drain(&mut stream), [("Ok(Word(\"a\"))".to_owned(), 0..1)]);

    let mut stream = Stream::<Word>::new();
    assert_eq!((stream.finish(), stream.finish(), stream.push("a")), (Ok(()), Ok(()), Err(StreamError::Finished)));
}

#[test]
fn a_token_over_the_limit_is_an_error_until_the_limit_is_raised() {
    let script = [&b"fits5 0123"[..], b"45", b"6", b"78 end"].map(Ok);
    let mut reader = Reader::new(Script(script.into()));
    reader.set_limit(5);
    assert_eq!(
        words(&mut reader),
        ["fits5 0..5", "InvalidData: the token at byte 6 has not ended within the limit of 5 bytes"]
    );
    let error = reader.next_batch().unwrap_err().downcast().unwrap();
    assert!(matches!(error, StreamError::TooLong { offset: 6, limit: 5, .. }));
    reader.set_limit(9);
    assert_eq!(words(&mut reader), ["012345678 6..15", "end 16..19"]);
}

#[test]
fn an_endless_token_stops_at_the_limit() {
    let mut reader = Reader::new(io::repeat(b'x'));
    reader.set_limit(100_000);
    assert_eq!(words(&mut reader), ["InvalidData: the token at byte 0 has not ended within the limit of 100000 bytes"]);
}

#[test]
#[should_panic = "a `Batch` of this stream was leaked"]
fn a_leaked_batch_is_named_as_the_cause() {
    let mut stream = Stream::<Word>::new();
    std::mem::forget(stream.tokens());
    stream.tokens();
}
