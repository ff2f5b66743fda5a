//! `delimited`, `more`, `shorten`, and a token that beats a nested opener.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::{Lexer, Piece, Stream, StreamError};
use lexgen_core::{ModeChange, Rule, Scanner, Spec};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +", skip(delimited(r"--\[(?<level>=*)\[", "]${level}]")))]
enum Long {
    #[delimited(r"\[(?<level>=*)\[", "]${level}]")]
    Bracket,
    #[delimited(r"\$(?<tag>[a-z]+)?\$", "$$${tag}$$")]
    Dollar,
    #[delimited("<<(?<tag>[A-Z]+)", "\n${tag}\n")]
    Here,
    #[token("[[[")]
    Three,
    #[regex(r"[\[\]]")]
    Sign,
}

#[test]
fn a_closer_repeats_the_groups_of_its_opener() {
    assert_eq!(stream(Long::lexer("[==[]]]=]==] [[é]]]")), "Bracket '[==[]]]=]==]', Bracket '[[é]]', Sign ']'");
    assert_eq!(stream(Long::lexer("$a$ $$ $b$$a$ $$$$")), "Dollar '$a$ $$ $b$$a$', Dollar '$$$$'");
    assert_eq!(stream(Long::lexer("--[=[ ]] ]=] <<A\nAB\nA\n")), r"Here '<<A\nAB\nA\n'");
}

#[test]
fn it_competes_by_the_length_of_its_opener() {
    assert_eq!(stream(Long::lexer("[[[ ]]")), "Three '[[[', Sign ']', Sign ']'");
}

#[test]
fn unclosed_it_is_one_error_to_the_end() {
    let mut lexer = Long::lexer("] [=[ ]]\n[[]]");
    assert_eq!(stream(lexer.clone()), r"Sign ']', Unterminated '[=[ ]]\n[[]]'");
    lexer.nth(1);
    assert_eq!(lexer.diagnose().unwrap().message(), "unterminated `Bracket`");
}

#[test]
fn a_stream_gives_it_with_the_last_byte_of_its_closer() {
    let (text, mut stream) = (format!("[=[{}]=]", "]]".repeat(500)), Stream::<Long>::new());
    for (byte, count) in text.bytes().zip(1..) {
        stream.push([byte]).unwrap();
        assert_eq!(stream.tokens().next(), (count == text.len()).then_some((Ok(Long::Bracket), 0..1006)));
    }
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = " +", modes(Text, Note), skip("#", more, push = Note), skip("[a-z]*;", mode = Note, pop))]
enum Joined<'s> {
    #[token("'", more, push = Text)]
    #[regex(r"[a-z ]+|\\.", more, mode = Text)]
    #[token("'", mode = Text, pop)]
    Str(&'s str),
    #[regex("(?<digits>[0-9]+)'", mode = Text, pop)]
    Numbered { digits: u8 },
    #[regex("[a-z]+")]
    Name,
}

#[test]
fn more_becomes_the_start_of_the_next_match() {
    let text = r"a 'b \' c' #x; 'n 12'";
    let pieces: Vec<_> = Joined::lexer(text).with_skips().filter(|(_, span)| &text[span.clone()] != " ").collect();
    let expected = [
        (Piece::Token(Joined::Name), 0..1),
        (Piece::Token(Joined::Str(r"'b \' c'")), 2..10),
        (Piece::Skip(Some(2)), 11..14),
        (Piece::Token(Joined::Numbered { digits: 12 }), 15..21),
    ];
    assert_eq!(pieces, expected);
    assert!(Joined::tokenize(text).iter().eq(Joined::lexer(text).spanned()));
}

#[test]
fn an_error_takes_what_more_has_kept() {
    let mut lexer = Joined::lexer("a 'b\nc");
    assert_eq!(stream(lexer.clone()), r"Name 'a', NoMatch '\'b\n', Unterminated 'c'".replace(r"\'", "'"));
    lexer.nth(1);
    let diagnosis = lexer.diagnose().unwrap();
    assert_eq!((diagnosis.span(), diagnosis.offset(), diagnosis.message()), (2..5, 4, "unexpected end of line"));
    lexer.next();
    assert_eq!(lexer.diagnose().unwrap().message(), "unterminated token");
}

#[test]
fn a_stream_keeps_that_text_up_to_its_limit() {
    let (text, mut stream) = (format!("{}'{}'", " ".repeat(999), r"ab\n".repeat(500)), Stream::<Joined>::new());
    let mut lexemes = Vec::new();
    for chunk in text.as_bytes().chunks(7) {
        stream.push(chunk).unwrap();
        lexemes.extend(stream.tokens().map(|(token, span)| (token == Ok(Joined::Str(&text[999..])), span)));
    }
    assert_eq!(lexemes, [(true, 999..3001)]);

    stream.set_limit(8).push(r"'\a\b\c\d\e").unwrap();
    assert_eq!(stream.tokens().next(), None);
    assert!(matches!(stream.push("x"), Err(StreamError::TooLong { offset: 3001, .. })));
}

#[test]
fn the_run_time_scanner_has_more_and_shorten() {
    let mut sign = Rule::literal("Sign", "-");
    (sign.more, sign.mode_change) = (true, Some(ModeChange::Switch("Default".into())));
    let scanner = Scanner::new(&Spec::new([sign, Rule::regex("Int", "[0-9]+")])).unwrap();
    let mut scan = scanner.scan("--123");
    assert_eq!(scan.next().unwrap().1, 0..5);
    scan.shorten(3);
    assert_eq!(Vec::from_iter(scan.map(|(_, span)| span)), Vec::from_iter(Some(3..5)));
}

#[test]
fn shorten_gives_text_back() {
    #[derive(Lexer, Debug, Clone, PartialEq)]
    enum Token {
        #[regex("[0-9]+")]
        #[regex(r"[0-9]+\.\.", |lex| lex.shorten(lex.slice().len() - 2))]
        Int,
        #[regex(r"[0-9]+\.")]
        Float,
        #[token("..")]
        Range,
    }
    assert_eq!(stream(Token::lexer("12..3.")), "Int '12', Range '..', Float '3.'");
    for bytes in [0, 3] {
        let mut lexer = Token::lexer("12");
        lexer.next();
        assert!(std::panic::catch_unwind(move || lexer.shorten(bytes)).is_err());
    }
}

#[test]
fn a_longer_token_of_higher_priority_beats_a_nested_opener() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ")]
    enum Token {
        #[nested("(*", "*)")]
        Comment,
        #[token("(*)", priority = 1)]
        Times,
        #[token("(**")]
        Stars,
    }
    assert_eq!(
        stream(Token::lexer("(*) (*) (** *) (*")),
        "Times '(*)', Times '(*)', Comment '(** *)', Unterminated '(*'"
    );
}
