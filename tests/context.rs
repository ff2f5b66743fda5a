//! Conditions on a match: contexts, anchors, lazy repeats, `except`, `and`, and nesting.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::Lexer;

#[test]
fn where_a_context_fails_the_next_best_match_wins() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = r"[ ()]")]
    enum Token {
        #[regex("[a-z]+", followed_by = r" *\(")]
        Call,
        #[regex("[a-z]+")]
        Name,
        #[regex(r"[0-9]+\.[0-9]*", not_followed_by = r"[.a-z]")]
        Float,
        #[regex("[0-9]+")]
        Int,
        #[regex(r"\.+")]
        Dots,
    }
    assert_eq!(
        stream(Token::lexer("f (x) 1..2 1.max 1.")),
        "Call 'f', Name 'x', Int '1', Dots '..', Int '2', Int '1', Dots '.', Name 'max', Float '1.'"
    );
}

#[test]
fn a_context_does_not_count_toward_length() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[token("a", followed_by = "bc")]
        Short,
        #[regex("ab|c")]
        Long,
    }
    assert_eq!(stream(Token::lexer("abc")), "Long 'ab', Long 'c'");
}

#[test]
fn anchors_see_the_edges_of_the_input_and_of_lines() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = r"\s")]
    enum Token {
        #[regex(r"\Ax|^y")]
        First,
        #[regex(r"x\z|y$")]
        Last,
        #[regex("(?m)^x")]
        LineStart,
        #[regex("(?m)x$")]
        BeforeLf,
        #[regex("(?mR)x$")]
        BeforeCrlf,
        #[regex("[xy]")]
        Inner,
    }
    assert_eq!(
        stream(Token::lexer("xxx\nxx\r\ny\nx")),
        "First 'x', Inner 'x', BeforeLf 'x', LineStart 'x', BeforeCrlf 'x', Inner 'y', Last 'x'"
    );
}

#[test]
fn a_word_boundary_knows_unicode_unless_told_not_to() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = "[é ]")]
    enum Token {
        #[regex(r"\ba\b")]
        Alone,
        #[regex(r"(?-u:\b)a(?-u:\b)")]
        AloneInAscii,
        #[regex("a")]
        Joined,
    }
    assert_eq!(stream(Token::lexer("a éa aa")), "Alone 'a', AloneInAscii 'a', Joined 'a', Joined 'a'");
}

#[test]
fn a_lazy_repeat_stops_at_the_first_close() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " ")]
    enum Token {
        #[regex(r"/\*(?s:.)*?\*/")]
        Comment,
        #[regex("[a-z]")]
        Letter,
    }
    assert_eq!(stream(Token::lexer("/* a */ b /* c */")), "Comment '/* a */', Letter 'b', Comment '/* c */'");
}

#[test]
fn except_removes_lexemes_and_and_requires_a_second_pattern() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " ")]
    enum Token {
        #[regex("[a-z0-9]+", and = ".*[0-9].*")]
        Code,
        #[regex("[a-z]+", except = "no|.*xx.*")]
        Word,
    }
    assert_eq!(
        stream(Token::lexer("a1b not no axxb")),
        "Code 'a1b', Word 'not', Word 'n', Word 'o', Word 'ax', Word 'xb'"
    );
}

#[test]
fn delimiters_nest_and_an_open_one_is_one_error_to_the_end() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s> {
        #[nested("/*", "*/")]
        Comment(&'s str),
        #[token("/")]
        Slash,
    }
    assert_eq!(
        stream(Token::lexer("/*/*é*/*////* /* */ /")),
        "Comment('/*/*é*/*/') '/*/*é*/*/', Slash '/', Slash '/', Unterminated '/* /* */ /'"
    );
}
