//! The cursor. `tests/resources.rs` counts its allocations.
#![deny(warnings)]

mod model;

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind};

use lexgen::parsers::ParseError;
use lexgen::{Filter, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(kinds = Tk, skip = r"\s+", skip = r"/\*(?s:.)*?\*/", skip = "-")]
enum Token<'s> {
    #[regex(r"\p{L}+")]
    Name(&'s str),
    #[token(")")]
    Close,
    #[token(";")]
    Semicolon,
    #[token(">")]
    Greater,
    #[token(">>")]
    Shift,
    #[token(">=")]
    AtLeast,
    #[token(">>=")]
    ShiftAssign,
    #[token("->")]
    Arrow,
    #[token(":=")]
    Assign,
    #[token("#", |lex| lex.bump(lex.remainder().find('\n').unwrap_or(lex.remainder().len())))]
    Line,
    #[token(end_of_input)]
    End,
}

#[test]
fn expect_lists_every_kind_that_was_tried_since_the_last_token() {
    let mut cursor = Token::lexer("a b ").cursor();
    assert!(!cursor.at(Tk::Arrow));
    assert_eq!(cursor.expect(Tk::Name), Ok(Token::Name("a")));
    assert!(cursor.eat(Tk::Semicolon).is_none() && !cursor.at_any(Tk::set(&[Tk::Greater, Tk::Semicolon])));
    let error = cursor.expect(Tk::Close).unwrap_err();
    assert_eq!((error.to_string().as_str(), error.span()), ("expected one of `)`, `;` or `>`, found name", 2..3));
    assert!(cursor.at_any(Tk::set(&[Tk::Close, Tk::Name])));
    assert_eq!(cursor.nth(1), Some(Ok(Token::End)));
    let error = cursor.expect(Tk::Close).unwrap_err();
    assert_eq!((error.to_string().as_str(), error.span()), ("expected `)`, found end of input", 4..4));
}

#[test]
fn a_rewind_keeps_the_kinds_that_were_tried_at_its_place() {
    let mut cursor = Token::lexer("a b").cursor();
    let (at_first, _) = (cursor.checkpoint(), cursor.at(Tk::Close));
    cursor.rewind(at_first);
    let checkpoint = cursor.checkpoint();
    cursor.next();
    assert!(!cursor.at(Tk::Arrow));
    cursor.rewind(checkpoint);
    assert_eq!(cursor.expect(Tk::Semicolon).unwrap_err().to_string(), "expected `)` or `;`, found name");
}

#[test]
fn expect_explains_an_error_of_the_scanner_and_leaves_it() {
    for ahead in [0, 3] {
        let mut cursor = Token::lexer("a :? b").cursor();
        cursor.next();
        cursor.peek_nth(ahead);
        let Err(ParseError::Scan(diagnosis)) = cursor.expect(Tk::Assign) else { panic!("it is a scan error") };
        assert_eq!((diagnosis.message(), cursor.diagnose()), ("unexpected `?` in `Assign`", None));
        assert!(cursor.next().unwrap().is_err());
        assert_eq!(cursor.diagnose(), Some(diagnosis));
    }
}

#[test]
fn any_distance_can_be_peeked() {
    let text = "a ; ".repeat(500);
    let mut cursor = Token::lexer(&text).cursor();
    assert_eq!(cursor.peek_nth(usize::MAX), None);
    assert_eq!(cursor.peek_nth(999), Some(&Ok(Token::Semicolon)));
    assert!(cursor.eq(Token::lexer(&text)));
}

#[test]
fn a_line_may_end_in_any_way_and_within_a_comment() {
    let mut cursor = Token::lexer("\na b\rc\r\nd /*\n*/ e /**/ f\n").cursor();
    let breaks = std::iter::from_fn(|| Some(cursor.newline_before()).filter(|_| cursor.next().is_some()));
    assert!(breaks.eq([true, false, true, true, true, false, true]));
}

fn after_split(text: &str, n: usize) -> Vec<&str> {
    let mut cursor = Token::lexer(text).cursor();
    cursor.peek_nth(2);
    cursor.split(n);
    std::iter::from_fn(|| cursor.next().map(|_| cursor.slice())).collect()
}

#[test]
fn split_scans_the_first_bytes_alone() {
    assert_eq!(after_split(" >>= a", 1), [">", ">=", "a", ""]);
    assert_eq!(after_split(">>>", 2), [">>", ">", ""]);
    assert_eq!(after_split("été", 2), ["é", "té", ""]);
    assert_eq!(after_split("->a", 1), [">", "a", ""], "the first byte is a skip, and no end of the input");
    assert_eq!(after_split(":=", 1), [":", "=", ""], "both halves are errors");
    assert_eq!(after_split("#ab\nc", 2), ["#a", "b", "c", ""], "a callback sees no further either");
}

#[test]
fn an_error_that_a_split_makes_can_be_explained() {
    let mut cursor = Token::lexer(":=").cursor();
    cursor.split(1);
    assert!(cursor.next().unwrap().is_err());
    assert_eq!(cursor.diagnose().unwrap().span().start, 0);
}

#[test]
fn a_split_that_does_not_fit_panics_and_changes_nothing() {
    for (text, n) in [("ab", 0), ("ab c", 3), ("éa", 1), ("", 1)] {
        let mut cursor = Token::lexer(text).cursor();
        assert!(catch_unwind(AssertUnwindSafe(|| cursor.split(n))).is_err());
        assert!(cursor.eq(Token::lexer(text)));
    }
}

#[test]
#[should_panic = "this checkpoint is of another input"]
fn a_checkpoint_serves_only_its_own_input() {
    Token::lexer("a").cursor().rewind(Token::lexer("b c").cursor().checkpoint());
}

#[derive(Default)]
struct Counts {
    callbacks: Cell<u32>,
    clones: Cell<u32>,
}

struct Counter<'c>(&'c Counts);

impl Clone for Counter<'_> {
    fn clone(&self) -> Self {
        self.0.clones.update(|count| count + 1);
        Self(self.0)
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(extras = Counter<'_>, skip = " +", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Counted {
    #[regex("[a-z]+", |lex| { lex.extras.0.callbacks.update(|count| count + 1); Filter::Emit(()) })]
    Word,
    #[regex("[0-9]+", |lex| lex.slice().len())]
    Digits(usize),
    #[token("+")]
    Plus,
    Newline,
    Indent,
    Dedent,
}

/// How many callbacks run, and how many clones are made, with a peek `ahead` before each token.
fn counts(text: &str, ahead: Option<usize>) -> (u32, u32) {
    let counts = Counts::default();
    let mut cursor = Counted::lexer_with_extras(text, Counter(&counts)).cursor();
    loop {
        ahead.map(|n| cursor.peek_nth(n));
        if cursor.next().is_none() {
            return (counts.callbacks.get(), counts.clones.get());
        }
    }
}

#[test]
fn each_callback_runs_once() {
    for ahead in [None, Some(0), Some(1), Some(9)] {
        assert_eq!(counts("a\n  b c\n    d\ne\n", ahead).0, 5);
    }
}

#[test]
fn extras_are_cloned_only_to_peek_past_a_callback_that_names_them() {
    assert_eq!(counts("1 + 2 + a + 3 ? b\n", None), (2, 0));
    assert_eq!(counts("1 + 2 + a + 3 ? b\n", Some(0)), (2, 2));
}
