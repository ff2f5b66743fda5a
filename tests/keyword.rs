//! `Token::keyword`.
#![deny(warnings)]

use lexgen::Lexer;

#[test]
fn a_context_does_not_hide_a_keyword() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(modes(Inner))]
    enum Token {
        #[token("let", not_followed_by = "!|$")]
        Let,
        #[token("print", followed_by = r"\(", push = Inner)]
        Print,
        #[token("goto", trailing = " +[a-z]")]
        Goto,
        #[token("größe", ignore(case), followed_by = r"\b:", mode = Inner)]
        Size,
        #[token("ask", ignore(case), followed_by = r"\?", except = "(?-i)Ask", value = 7)]
        #[token("tell", followed_by = "!", |_| 8)]
        Level(u8),
        #[token("+", followed_by = "a")]
        Plus,
        #[regex("[a-z]+")]
        Name,
    }
    use Token::*;
    let found = ["let", "print", "goto", "GRÖẞE", "aſ\u{212A}"].map(Token::keyword);
    assert_eq!(found, [Let, Print, Goto, Size, Level(7)].map(Some));
    for word in ["", "Ask", "tell", "+", "print(", "goto a", "prin", "Print", "\u{FEFF}print"] {
        assert_eq!(Token::keyword(word), None, "{word}");
    }
}

#[test]
fn nor_does_a_rule_that_wins_on_the_bare_word() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, modes(Inner))]
    enum Token {
        #[regex("[A-Z]+$", priority = 1)]
        Last,
        #[token(b"if", ignore(case))]
        If,
        #[token("end", |_| (), push = Inner)]
        Begin,
        #[token("end", mode = Inner)]
        End,
    }
    assert_eq!(
        ["if", "IF", "end", "END"].map(Token::keyword),
        [Some(Token::If), Some(Token::If), Some(Token::End), None]
    );
}

#[test]
fn of_several_rules_the_one_that_needs_no_more_text_comes_first() {
    lexgen::lexer! {
        #[derive(Debug, PartialEq)]
        enum Token;

        "max" => Call [followed_by = r"\("],
        "max" => Max,
        "min" => First [followed_by = r"\("],
        "min" => Second [followed_by = "!"],
    }
    assert_eq!(["max", "min"].map(Token::keyword), [Some(Token::Max), Some(Token::First)]);
}
