//! What logos 0.14 and 0.15 accepted, and 0.16 does not.

use logos::{Lexer, Logos};

#[test]
fn source_names_the_kind_of_input() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = [u8])]
    enum Bytes {
        #[token(b"\xFF")]
        Mark,
    }
    #[derive(Logos, Debug, PartialEq)]
    #[logos(source = str)]
    enum Text {
        #[regex("#.*")]
        Comment,
    }
    assert!(Bytes::lexer(b"\xFFa").eq([Ok(Bytes::Mark), Err(())]));
    assert!(Text::lexer("# é\n").eq([Ok(Text::Comment), Err(())]));
}

#[test]
fn ascii_case_folds_no_other_letter() {
    #[derive(Logos, Debug, PartialEq)]
    #[logos(skip " ")]
    enum Token {
        #[token("ké", ignore(ascii_case))]
        Literal,
        #[regex("[r-té]+", ignore(ascii_case), priority = 3)]
        Regex,
    }
    assert!(Token::lexer("Ké ké rSéT").eq([Ok(Token::Literal), Ok(Token::Literal), Ok(Token::Regex)]));
    for input in ["KÉ", "É", "ſ", "\u{212A}é", "Q", "U"] {
        assert_eq!(Token::lexer(input).next(), Some(Err(())), "{input}");
    }
}

#[test]
fn a_callback_can_return_early() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[regex("[0-9]+", |lex| {
            if lex.slice().starts_with('0') {
                return None;
            }
            Some(lex.slice().parse::<u8>().ok()? / 2)
        })]
        #[token("x", |lex: &mut Lexer<Token>| -> u8 { lex.span().start as u8 })]
        Half(u8),
    }
    assert!(Token::lexer("8x08").eq([Ok(Token::Half(4)), Ok(Token::Half(1)), Err(())]));
}

#[test]
fn a_variant_with_a_field_can_skip() {
    #[derive(Logos, Debug, PartialEq)]
    enum Token {
        #[token(" ", logos::skip)]
        #[regex("[0-9]", |lex| lex.slice().parse().ok())]
        Digit(u8),
    }
    assert!(Token::lexer("1 2").eq([Ok(Token::Digit(1)), Ok(Token::Digit(2))]));
}
