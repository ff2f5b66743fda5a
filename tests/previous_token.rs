//! `after`, `not_after` and `trivia`.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::{Filter, Lexer};

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = r"[ \t\n]+", trivia(Comment))]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[token("if")]
    If,
    #[token(")")]
    Close,
    #[token("/")]
    Slash,
    #[regex(r"/[^/\n]+/", not_after(Name, Close, Byte))]
    Regex,
    #[token(";")]
    #[regex(r"[ \t]*\n[ \t\n]*", after(Name, Close), priority = 1)]
    #[token(end_of_input, after(Name, Close))]
    Semicolon,
    #[token(end_of_input, not_after(Name, Close))]
    Eof,
    #[token("#")]
    Comment,
    #[regex("[0-9]+")]
    Byte(u8),
    #[regex("[A-Z]", |lex| match lex.slice() {
        "S" => Filter::Skip,
        "C" => Filter::Emit(Token::Close),
        "T" => Filter::Emit(Token::Comment),
        _ => Filter::Emit(Token::Letter),
    })]
    Letter,
}

/// The kinds, on which the iterator and `tokenize` must agree, also on the paths of an optimised build.
fn kinds(text: &str) -> String {
    let items: Vec<_> = Token::lexer(text).spanned().collect();
    for isa in lexgen::__testing::Isa::available() {
        isa.force(|| {
            assert!(Token::lexer(text).spanned().eq(items.clone()) && Token::tokenize(text).iter().eq(items.clone()))
        });
    }
    let name = |(item, _): (Result<Token, _>, _)| item.map_or("?".to_owned(), |token| format!("{token:?}"));
    Vec::from_iter(items.into_iter().map(name)).join(" ")
}

#[test]
fn a_slash_after_a_value_divides() {
    assert_eq!(kinds("a /b/ c;"), "Name Slash Name Slash Name Semicolon Eof");
    assert_eq!(kinds("if /b/ /c/;"), "If Regex Regex Semicolon Eof");
}

#[test]
fn at_the_start_and_after_an_error_there_is_no_previous_token() {
    assert_eq!(kinds("/b/ a ? /b/"), "Regex Name ? Regex Eof");
    assert_eq!(kinds("255 /7/ 256 /b/"), "Byte(255) Slash Byte(7) Slash ? Regex Eof");
}

#[test]
fn skips_and_trivia_do_not_count() {
    assert_eq!(kinds("a # /7/"), "Name Comment Slash Byte(7) Slash Eof");
}

#[test]
fn what_a_callback_gives_counts() {
    assert_eq!(kinds("C /7/ X /7/"), "Close Slash Byte(7) Slash Letter Regex Eof");
    assert_eq!(kinds("a S T /7/"), "Name Comment Slash Byte(7) Slash Eof");
}

#[test]
fn semicolons_are_inserted_at_line_ends_and_at_the_end() {
    assert_eq!(
        stream(Token::lexer("a \n\nif\n)")),
        r"Name 'a', Semicolon ' \n\n', If 'if', Close ')', Semicolon '', Eof ''"
    );
}

#[test]
fn a_keyword_can_depend_on_it_in_any_mode_of_a_table() {
    lexgen::lexer! {
        #[derive(Debug, PartialEq)]
        enum Word;

        mode .. {
            "." => Dot,
            "end" => End [not_after(Dot)],
            regex("[a-z]+") => Name,
        }
        "(" => Open [push = Inner],
        mode Inner { ")" => Close [pop], }
    }
    assert_eq!(
        stream(Word::lexer("end.end(end.end)")),
        "End 'end', Dot '.', Name 'end', Open '(', End 'end', Dot '.', Name 'end', Close ')'"
    );
    let text = "end.end ending.end(end)x.y".repeat(20);
    let expected = stream(Word::lexer(&text));
    lexgen::__testing::Isa::available().for_each(|isa| assert_eq!(isa.force(|| stream(Word::lexer(&text))), expected));
    assert_eq!(Word::keyword("end"), Some(Word::End));
}

#[test]
fn the_tokens_of_indentation_count() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " +", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
    enum Line {
        #[regex("[a-z]+", after(Indent), priority = 1)]
        First,
        #[regex("[a-z]+")]
        Name,
        Newline,
        Indent,
        Dedent,
    }
    assert_eq!(
        stream(Line::lexer("a\n b c")),
        r"Name 'a', Newline '\n', Indent '', First 'b', Name 'c', Newline '', Dedent ''"
    );
}
