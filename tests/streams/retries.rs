//! An action that ran short of text leaves no trace, and runs again as soon as it can.

use std::cell::Cell;

use lexgen::{ColumnUnit, Lexer, Location, Stream, StreamError};

use crate::{drain, whole};

/// Asserts that a stream gives the items and the extras of the iterator, wherever the text is cut in two.
macro_rules! assert_any_cut {
    ($token:ty, $text:expr) => {
        let mut lexer = <$token>::lexer($text).spanned();
        let expected = whole(lexer.by_ref());
        for cut in 0..=$text.len() {
            let (mut stream, mut items) = (Stream::<$token>::new(), Vec::new());
            for chunk in [&$text.as_bytes()[..cut], &$text.as_bytes()[cut..]] {
                stream.push(chunk).unwrap();
                items.extend(drain(&mut stream));
            }
            stream.finish().unwrap();
            items.extend(drain(&mut stream));
            assert_eq!((&items, stream.extras()), (&expected, &lexer.extras), "cut at {cut}");
        }
    };
}

#[test]
fn extras_are_put_back_with_no_call_to_ask_for_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " +", extras = Vec<String>)]
    enum Token {
        #[regex("[a-zA-Z]+")]
        Word,
        #[regex("<<[A-Z]+", |lex| lex.extras.push(format!("\n{}", &lex.slice()[2..])))]
        Opener,
        #[token("\n", line_end)]
        Newline,
        Body,
    }

    fn line_end(lex: &mut Lexer<Token>) -> Option<Token> {
        let Some(closer) = lex.extras.pop() else { return Some(Token::Newline) };
        lex.bump(lex.remainder().find(&closer)? + closer.len());
        Some(Token::Body)
    }

    let text = "cat <<END\nsome text\nEND\nls\n";
    assert_eq!(Token::lexer(text).nth(2), Some(Ok(Token::Body)));
    assert_any_cut!(Token, text);
}

#[test]
fn extras_are_cloned_only_for_a_callback_that_may_read_on() {
    thread_local!(static CLONES: Cell<usize> = const { Cell::new(0) });

    #[derive(Default)]
    struct Large(usize);

    impl Clone for Large {
        fn clone(&self) -> Self {
            CLONES.set(CLONES.get() + 1);
            Self(self.0)
        }
    }

    #[derive(Lexer)]
    #[lexer(extras = Large)]
    enum Token {
        #[token("a", |lex| lex.extras.0 += lex.slice().len())]
        Closure,
        #[token("b", |lex| count(lex))]
        Opaque,
    }

    fn count(lex: &mut Lexer<Token>) {
        lex.extras.0 += 1;
    }

    let mut stream = Stream::<Token>::new();
    stream.push("aaabb").unwrap();
    assert_eq!((stream.tokens().count(), CLONES.get()), (5, 2));
    stream.keep_extras_on_retry().push("bb").unwrap();
    assert_eq!((stream.tokens().count(), CLONES.get(), stream.extras().0), (2, 2, 7));
}

#[test]
fn brackets_that_a_callback_scanned_are_counted_once() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " +", indentation(newline = Newline, indent = Indent, dedent = Dedent, open(Open), close(Close)))]
    enum Token {
        #[regex("[a-z]+")]
        Name,
        #[token("@", |lex| { lex.next(); })]
        Quote,
        #[token("(")]
        Open,
        #[token(")")]
        Close,
        Newline,
        Indent,
        Dedent,
    }
    assert_any_cut!(Token, "@(a\n)\nb\n  @c\n");
}

#[test]
fn groups_wait_for_the_character_that_an_assertion_sees() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " +")]
    enum Token {
        #[regex(r"[0-9]+(?:(?<unit>k)\b|(?<prefix>k))")]
        Size { unit: Option<char>, prefix: Option<char> },
        #[regex("[a-z]+")]
        Name,
    }
    assert_any_cut!(Token, "4k 8kb");
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"[a-z\s]+")]
enum Place {
    #[token("<", |lex| (lex.location_at(0, ColumnUnit::Chars), lex.location()))]
    Back(Location, Location),
    #[token(">", |lex| lex.location_at(lex.span().end + 3, ColumnUnit::Chars))]
    Ahead(Location),
}

#[test]
fn a_location_ahead_waits_for_its_text() {
    assert_any_cut!(Place, "a >\nbcd >ab\r\n>");
}

#[test]
fn a_location_in_text_that_is_gone_is_that_of_the_first_byte_left() {
    let mut stream = Stream::<Place>::new();
    stream.push("line\n".repeat(1000) + "<").unwrap();
    assert_eq!(stream.tokens().count(), 1);
    stream.push("<\nmore\nlines\n").unwrap();
    let Some((Ok(Place::Back(first, here)), _)) = stream.tokens().next() else { panic!("there is a token") };
    assert!((900..1001).contains(&first.line) && here == Location { line: 1001, column: 2 }, "{first} and {here}");
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +")]
enum Peeking {
    #[regex(r#""[^"]*""#, |lex| lex.remainder().starts_with(':'))]
    Str(bool),
    #[token("#", |lex| lex.bump(lex.remainder().find(';').unwrap_or(lex.remainder().len())))]
    Comment,
    #[regex("[:;]")]
    Mark,
}

#[test]
fn a_token_comes_as_soon_as_the_reach_follows_it() {
    let long = "k".repeat(2000);
    for (text, first) in [(format!("\"{long}\":"), Peeking::Str(true)), (format!("#{long};"), Peeking::Comment)] {
        for size in [1, 7, text.len() - 1] {
            let (mut stream, mut tokens) = (Stream::<Peeking>::new(), Vec::new());
            stream.set_callback_reach(1);
            for chunk in text.as_bytes().chunks(size) {
                stream.push(chunk).unwrap();
                tokens.extend(stream.tokens().map(|(token, _)| token.unwrap()));
            }
            assert_eq!(Vec::from_iter(&tokens), [&first, &Peeking::Mark], "chunks of {size}");
        }
    }
}

#[test]
fn the_tokens_behind_a_callback_that_read_on_come_before_invalid_utf8() {
    let valid = r#"; "a": "b"; ;"#;
    for cut in 0..=valid.len() {
        let mut stream = Stream::<Peeking>::new();
        stream.push(&valid[..cut]).unwrap();
        let mut items = drain(&mut stream);
        let pushed = stream.push([&valid.as_bytes()[cut..], b"\xFF ;"].concat());
        assert!(matches!(pushed, Err(StreamError::InvalidUtf8 { offset: 13, .. })));
        items.extend(drain(&mut stream));
        assert_eq!(items, whole(Peeking::lexer(valid).spanned()), "cut at {cut}");
    }
}
