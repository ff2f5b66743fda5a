//! Callbacks that read past their match, or ask where it is.

use std::ops::Range;

use lexgen::{Lexer, Location, Stream};

use crate::{Items, drain, whole};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"\s+", extras = usize, modes(Inner), allow(unreachable))]
enum Token<'s> {
    #[regex("r#+", raw_string)]
    Raw(&'s str),
    #[regex("[0-9]+:", counted)]
    Counted(&'s str),
    #[regex("[a-z]", |lex| lex.remainder().trim_start().starts_with('('))]
    IsCall(bool),
    #[token("!", |lex| lex.clone().next() == Some(Ok(Token::Open)))]
    BeforeOpen(bool),
    #[token("(")]
    Open,
    #[token("@", |lex| (lex.span(), lex.location()))]
    Place(Range<usize>, Location),
    #[token("<", |lex| lex.push_mode(TokenMode::Inner).map(|()| lex.remainder().starts_with('>')))]
    Enter(bool),
    #[token(">", |lex| lex.mode_depth(), mode = Inner, pop)]
    Leave(usize),
}

fn raw_string<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
    lex.extras += 1;
    let (hashes, rest) = (&lex.slice()[1..], lex.remainder());
    let length = rest.find(hashes)?;
    lex.bump(length + hashes.len());
    Some(&rest[..length])
}

fn counted<'s>(lex: &mut Lexer<'s, Token<'s>>) -> &'s str {
    lex.bump(lex.slice().trim_end_matches(':').parse().unwrap());
    lex.slice()
}

fn in_chunks(stream: &mut Stream<Token<'static>>, text: &str, size: usize) -> Items {
    let mut items = Vec::new();
    for chunk in text.as_bytes().chunks(size) {
        stream.push(chunk).unwrap();
        items.extend(drain(stream));
    }
    stream.finish().unwrap();
    items.extend(drain(stream));
    items
}

#[test]
fn callbacks_that_read_on_give_what_they_would_on_the_whole_input() {
    let long = "-".repeat(400);
    let text = format!("f  (g r##é#{long}## 3:(((\n@ !  ( ! 400:{long} <> ? ").repeat(4) + "r### never closed @";
    let mut lexer = Token::lexer(&text).spanned();
    let expected = whole(lexer.by_ref());
    for (size, reach) in [(1, 8), (2, 8), (50, 8), (700, 8), (5, lexgen::DEFAULT_CALLBACK_REACH)] {
        let mut stream = Stream::new();
        stream.set_callback_reach(reach).undo_extras_on_retry();
        assert_eq!(in_chunks(&mut stream, &text, size), expected, "chunks of {size}");
        assert_eq!((*stream.extras(), lexer.extras), (5, 5));
    }
}

#[test]
fn a_token_whose_callback_reads_on_waits_for_the_callbacks_reach() {
    let mut stream = Stream::<Token>::new();
    stream.set_callback_reach(3).push("@f (").unwrap();
    assert_eq!(stream.tokens().map(|(_, span)| span.start).collect::<Vec<_>>(), [0]);
    stream.push("(").unwrap();
    assert_eq!(stream.tokens().next(), Some((Ok(Token::IsCall(true)), 1..2)));
}

#[test]
fn a_refusal_stands_once_the_callback_has_seen_as_much_as_the_limit() {
    let mut stream = Stream::<Token>::new();
    stream.set_limit(10).push("r# (((((").unwrap();
    assert_eq!(stream.tokens().next(), None);
    stream.push("((").unwrap();
    assert_eq!(stream.tokens().next().map(|(token, span)| (token.is_err(), span)), Some((true, 0..2)));
}

#[test]
fn a_bump_past_the_limit_is_an_error() {
    let mut stream = Stream::<Token>::new();
    stream.set_limit(10).push("999:0123456789").unwrap();
    assert_eq!(stream.tokens().next(), None);
    assert_eq!(
        stream.push("x").unwrap_err().to_string(),
        "the token at byte 0 has not ended within the limit of 10 bytes"
    );
}
