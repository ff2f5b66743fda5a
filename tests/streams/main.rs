//! Input in chunks: pushed, or read from `std::io::Read`.

mod callbacks;
mod faults;
mod iterator;
mod modes;
mod retries;

use std::fmt::Debug;
use std::ops::Range;

use lexgen::{ColumnUnit, Lexer, Reader, Stream, Streamable};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = r"[ \t]+", skip(nested("(*", "*)")), modes(Text))]
enum Token<'s> {
    #[token("while")]
    While,
    #[regex(r"\p{XID_Start}+")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Int(u8),
    #[regex(r"[0-9]+\.", not_followed_by = r"\.")]
    Float,
    #[token("..")]
    Range,
    #[regex(r"(?m:^)#\w+\b")]
    Directive(&'s str),
    #[regex(r"\r\n|\r|\n")]
    Newline,
    #[token(";")]
    Semicolon,
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex(r#"[^"]+"#, mode = Text)]
    Chars(&'s str),
}

const SAMPLE: &str = "#if größe 1..2. 999;\r\nwhile whiles #no (* a (* 🦀 *)\r *) \"🦀 *)\r\n\" ? 😀\r#end\n";

/// Each item as `Debug` prints it, with its span.
type Items = Vec<(String, Range<u64>)>;

fn drain<T: Streamable>(stream: &mut Stream<T>) -> Items
where
    for<'a> T::Token<'a>: Debug + lexgen::Lexable<'a, Error = lexgen::LexError>,
{
    stream.tokens().map(|(token, span)| (format!("{token:?}"), span)).collect()
}

fn whole<T: Debug>(tokens: impl Iterator<Item = (T, Range<usize>)>) -> Items {
    tokens.map(|(token, span)| (format!("{token:?}"), span.start as u64..span.end as u64)).collect()
}

const UNITS: [ColumnUnit; 3] = [ColumnUnit::Chars, ColumnUnit::Bytes, ColumnUnit::Utf16];

fn assert_same_in_chunks<'a>(text: &str, chunks: impl Iterator<Item = &'a [u8]>) {
    let (mut lexer, mut stream) = (Token::lexer(text), Stream::<Token>::new());
    for chunk in chunks.map(Some).chain([None]) {
        match chunk {
            Some(chunk) => stream.push(chunk).unwrap(),
            None => stream.finish().unwrap(),
        }
        let mut batch = stream.tokens();
        while let Some((token, span)) = batch.next() {
            assert_eq!((Some(token), span.start as usize..span.end as usize), (lexer.next(), lexer.span()));
            assert_eq!(batch.slice(), lexer.slice());
            assert_eq!(UNITS.map(|unit| batch.location_in(unit)), UNITS.map(|unit| lexer.location_in(unit)));
            let summary = |found: lexgen::Diagnosis| (found.span(), found.location());
            assert_eq!(batch.diagnose().map(summary), lexer.diagnose().map(summary));
        }
    }
    assert_eq!((lexer.next(), stream.is_done()), (None, true));
}

#[test]
fn a_cut_may_fall_inside_a_token_a_character_a_context_or_a_crlf() {
    let text = format!("\u{FEFF}{SAMPLE}");
    for cut in 0..=text.len() {
        let (head, tail) = text.as_bytes().split_at(cut);
        assert_same_in_chunks(&text, [head, tail].into_iter());
    }
}

#[test]
fn spans_and_locations_hold_once_text_has_been_dropped() {
    let one_line = "größe 🦀 \u{FEFF} 1.. ".repeat(60);
    for text in
        [format!("\u{FEFF}{}", SAMPLE.repeat(12)), format!("\u{FEFF}{one_line}\r{one_line}"), "a\r\n".repeat(300)]
    {
        for size in [1, 2, 3, 7, 100, 301] {
            assert_same_in_chunks(&text, text.as_bytes().chunks(size));
        }
    }
}

#[test]
fn a_token_comes_as_soon_as_it_is_certain() {
    let (long, mut stream) = ("x".repeat(5000), Stream::<Token>::new());
    let mut last_ends = |text: &str| {
        let counts: Vec<_> = text.bytes().map(|byte| stream.push([byte]).map(|()| stream.tokens().count())).collect();
        counts.into_iter().map(Result::unwrap).enumerate().filter(|(_, count)| *count > 0).collect::<Vec<_>>()
    };
    assert_eq!(last_ends(";"), [(0, 1)]);
    assert_eq!(last_ends(&format!("{long} ")), [(5000, 1)]);
    assert_eq!(last_ends(&format!("(*{long}(**)*);")), [(5008, 1)]);
}

#[test]
fn tokens_left_in_a_batch_come_first_in_the_next() {
    let mut stream = Stream::<Token>::new();
    stream.push("a;b;".repeat(100)).unwrap();
    assert_eq!(stream.tokens().nth(397), Some((Ok(Token::Semicolon), 397..398)));
    stream.push("\"c").unwrap();
    let rest = [(Ok(Token::Name("b")), 398..399), (Ok(Token::Semicolon), 399..400), (Ok(Token::Quote), 400..401)];
    assert_eq!(stream.tokens().collect::<Vec<_>>(), rest);
    assert_eq!((stream.mode(), stream.mode_depth(), stream.is_done()), (TokenMode::Text, 1, false));
}

#[test]
fn a_reader_gives_the_tokens_of_the_whole_input() {
    let text = SAMPLE.repeat(2000);
    let (mut reader, mut lexer) = (Reader::<Token, _>::new(text.as_bytes()), Token::lexer(&text));
    while let Some(batch) = reader.next_batch().unwrap() {
        for (token, span) in batch {
            assert_eq!((Some(token), span.start as usize..span.end as usize), (lexer.next(), lexer.span()));
        }
    }
    assert_eq!(lexer.next(), None);
}

#[test]
fn a_stream_can_be_held_across_an_await_on_any_thread() {
    fn is_send(_: impl Send) {}
    is_send(async {
        let mut stream = Stream::<Token>::new();
        for _ in stream.tokens() {
            std::future::ready(()).await;
        }
    });
}
