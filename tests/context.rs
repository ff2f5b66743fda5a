//! Conditions on a match: contexts, anchors, lazy repeats, `except`, `and`, and nesting.
#![deny(warnings)]

mod common;

use common::stream;
use lexgen::Lexer;
use lexgen_core::{Regex, Rule, Scanner, Spec};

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

/// The tokens of a grammar at run time, with `rule` as rule 0 and any other character skipped.
fn lexemes(rule: Rule, text: &str) -> Vec<&str> {
    let mut spec = Spec::new([rule, Rule::regex("Other", r"[^\u{FEFF}]").skip()]);
    spec.allow_unreachable = true;
    let scanner = Scanner::new(&spec).unwrap();
    scanner.scan(text).map(|(_, span)| &text[span]).collect()
}

#[test]
fn a_lazy_repeat_beside_a_trailing_context_stops_at_the_end_of_its_own_pattern() {
    #[derive(Lexer, Debug)]
    #[lexer(skip = " ")]
    enum Token {
        #[regex("[a-z]+", trailing = r"\(.*?\)")]
        Call,
        // Longer than a call's context, which ends at the first bracket.
        #[regex(r"[a-z]+\([a-z]\)!")]
        Macro,
        #[regex("<.*?>", trailing = ":+")]
        Label,
        #[regex("[^ ]")]
        Other,
    }
    assert_eq!(
        stream(Token::lexer("f(x)! go() <a>:: <><>:")),
        "Macro 'f(x)!', Call 'go', Other '(', Other ')', Label '<a>', Other ':', Other ':', Other '<', Other '>', \
         Label '<>', Other ':'"
    );
}

#[test]
fn with_no_rival_a_trailing_context_gives_the_lexemes_of_followed_by() {
    let heads = ["a+", "a|ab", "a+?", "a.*?b", "(ab??)+", r"(?m)^a+", r"\Aa.??", r"\b[ab]+?\b", "[ac]+?b*"];
    let tails = ["b.*?c", "b|c+?", "b+?", "(?U).*c", "b*?", "c", r"\b", "(?m).*?$", "a??b"];
    let mut texts = vec![String::new()];
    for _ in 0..5 {
        texts = texts.iter().flat_map(|text| ["a", "b", "c", "\n"].map(|last| format!("{text}{last}"))).collect();
    }
    for (head, tail) in heads.into_iter().flat_map(|head| tails.map(|tail| (head, tail))) {
        let (mut trailing, mut followed) = (Rule::regex("A", head), Rule::regex("A", head));
        (trailing.trailing, followed.followed_by) = (Some(Regex::new(tail)), Some(Regex::new(tail)));
        let [Ok(trailing), Ok(followed)] = [trailing, followed].map(|rule| Scanner::new(&Spec::new([rule]))) else {
            assert!(head.ends_with(r"\b"), "only an assertion can rule {tail} out");
            continue;
        };
        for text in &texts {
            let first = |scanner: &Scanner, text: &str| {
                scanner.scan(text).next().map(|(rule, span)| (rule.is_ok(), span.len()))
            };
            let expected = first(&followed, text);
            assert_eq!(first(&trailing, text), expected, "{head}/{tail} on {text:?}");
            for scanner in [&trailing, &followed] {
                assert_eq!(
                    first(scanner, &format!("\u{FEFF}{text}")),
                    expected,
                    "{head}/{tail} on a mark and {text:?}"
                );
            }
        }
    }
}

#[test]
fn a_skipped_byte_order_mark_changes_no_token() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = r"\s+")]
    enum Token<'s> {
        #[regex("(?m)^[a-z]+", trailing = ":")]
        Label(&'s str),
        #[regex(r"(?<first>\A)?#(?<name>[a-z]+)", trailing = r"\b ")]
        Tag { first: Option<&'s str>, name: &'s str },
        #[regex(r"\A[0-9]", followed_by = r"\B")]
        Lead,
        #[regex("[a-z0-9:]")]
        Other,
    }
    for (text, first) in
        [("go: x", Token::Label("go")), ("#ab #c ", Token::Tag { first: Some(""), name: "ab" }), ("12", Token::Lead)]
    {
        let marked = format!("\u{FEFF}{text}");
        assert_eq!(Token::lexer(&marked).next(), Some(Ok(first)));
        assert!(Token::lexer(&marked).eq(Token::lexer(text)));
    }
}

#[test]
fn a_byte_order_mark_that_a_rule_takes_is_text_to_its_context() {
    let mut mark = Rule::regex("Mark", r"\u{FEFF}");
    mark.trailing = Some(Regex::new("^a|b"));
    assert_eq!([lexemes(mark.clone(), "\u{FEFF}b"), lexemes(mark, "\u{FEFF}a")], [&["\u{FEFF}"][..], &[]]);
}
