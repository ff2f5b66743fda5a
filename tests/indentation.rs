//! Newline, indent and dedent tokens.
#![deny(warnings)]

use lexgen::{Lexer, MAX_INDENT_DEPTH};

#[derive(Lexer, Debug)]
#[lexer(skip = r"[ \t]+", skip = r"\\\n")]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent, open(Open), close(Close), trivia(Comment), tab = 4))]
enum Token {
    #[regex("[a-z]")]
    Name,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex("#[^\r\n]*")]
    Comment,
    Newline,
    Indent,
    Dedent,
}

/// The stream with `;` for a newline, and braces for an indent and a dedent.
fn layout(text: &str) -> String {
    let show = |(token, span): (Result<_, lexgen::LexError>, _)| match token {
        Ok(Token::Newline) => ";".to_owned(),
        Ok(Token::Indent) => "{".to_owned(),
        Ok(Token::Dedent) => "}".to_owned(),
        Ok(_) => str::to_owned(&text[span as lexgen::Span]),
        Err(error) => format!("<{:?}>", error.kind()),
    };
    Token::lexer(text).spanned().map(show).collect()
}

#[test]
fn blocks_open_and_close_with_the_margin() {
    assert_eq!(layout("a\n b\n  c\nd\n"), "a;{b;{c;}}d;");
}

#[test]
fn the_end_of_the_input_ends_the_line_and_every_block() {
    assert_eq!(["a\n b", "a\n b\n  ", "", " \n"].map(layout), ["a;{b;}", "a;{b;}", "", ""]);
}

#[test]
fn every_kind_of_line_break_ends_a_line() {
    assert_eq!(layout("a\r\n b\rc\n"), "a;{b;}c;");
}

#[test]
fn a_tab_reaches_the_next_stop() {
    assert_eq!(layout("a\n\tb\n    c\n  \td\n"), "a;{b;c;d;}");
}

#[test]
fn blank_lines_and_comments_have_no_margin() {
    assert_eq!(layout("a\n  b\n\n     \n#x\n  c #y\n"), "a;{b;#xc#y;}");
}

#[test]
fn brackets_and_skipped_line_breaks_join_lines() {
    assert_eq!(layout("a(\n    b\n) \\\n  c\nd"), "a(b)c;d;");
}

#[test]
fn a_dedent_to_no_open_block_is_one_error_and_the_blocks_stay_balanced() {
    assert_eq!(layout("a\n    b\n  c\n  d\ne"), "a;{b;<InconsistentDedent>c;d;}e;");
}

#[test]
fn passing_the_depth_is_an_error() {
    let text: String = (0..=MAX_INDENT_DEPTH + 1).map(|depth| " ".repeat(depth) + "a\n").collect();
    let expected = ["a;", &"{a;".repeat(MAX_INDENT_DEPTH), "<IndentOverflow>a;", &"}".repeat(MAX_INDENT_DEPTH)];
    assert_eq!(layout(&text), expected.concat());
}

#[test]
fn a_line_that_is_joined_at_the_very_left_takes_the_margin_of_the_next() {
    for text in ["a\n  b\n\\\n  c\n", "a\n\\\n\\\n  b\n  c\n", "a\n  b\n  \\\n      c\n", "a\n  b\n  \\\nc\n"] {
        assert_eq!(layout(text), "a;{b;c;}", "{text:?}");
    }
    assert_eq!(layout("a\n  b\n\\\nc\n"), "a;{b;}c;");
}

#[test]
fn the_token_for_the_end_of_the_input_comes_last_and_once() {
    #[derive(Lexer, Clone, Copy, Debug, PartialEq)]
    #[lexer(skip = " +", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
    enum Ended {
        #[regex("[a-z]+")]
        Name,
        #[token(end_of_input)]
        Eof,
        Newline,
        Indent,
        Dedent,
    }

    use Ended::*;
    let block = [Name, Newline, Indent, Name, Newline, Dedent, Eof];
    for (text, expected) in
        [("a\n  b\n", &block[..]), ("a\n  b", &block), ("a\n   ", &[Name, Newline, Eof]), ("", &[Eof])]
    {
        assert_eq!(Vec::from_iter(Ended::lexer(text).map(Result::unwrap)), expected, "{text:?}");
    }
}

#[test]
fn blocks_and_brackets_stay_open_through_a_morph_and_back() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Quoted {
        #[regex("'[^']*'")]
        Text,
    }

    let mut lexer = Token::lexer("a\n  b('x\ny'\n)\n  c\nd");
    assert!(matches!(lexer.nth(4), Some(Ok(Token::Open))));
    let mut quoted = lexer.morph::<Quoted>().clone();
    assert_eq!(quoted.next(), Some(Ok(Quoted::Text)));
    let rest: Vec<_> = quoted.morph::<Quoted>().morph::<Token>().map(Result::unwrap).collect();
    assert_eq!(format!("{rest:?}"), "[Close, Newline, Name, Newline, Dedent, Name, Newline]");
}
