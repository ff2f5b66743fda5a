//! `tokenize_with_extras`, whose extras need be neither `Default` nor `Clone`.
#![deny(warnings)]

use lexgen::Lexer;

struct Count(u32);

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(extras = Count, skip = " +")]
enum Token<'s> {
    #[token("#", |lex| { lex.extras.0 += 1; lex.extras.0 })]
    #[token("zero", value = 0)]
    Counted(u32),
    #[regex("[a-z]+")]
    #[regex("[A-Z]+", |lex| lex.slice())]
    Word(&'s str),
    #[regex("[0-9]+")]
    Small(u8),
    #[regex("@(?<line>[0-9]+)(:(?<file>[a-z]+))?")]
    Place { line: u8, file: Option<&'s str> },
    #[token("+")]
    Plus,
}

#[test]
fn the_tokens_are_the_iterators_however_they_are_read() {
    for times in [0, 1, 50] {
        let text = "a + B 7 999 @1:x @300 # zero ? # ".repeat(times);
        let expected: Vec<_> = Token::lexer_with_extras(&text, Count(10)).spanned().collect();
        let tokens = Token::tokenize_with_extras(&text, Count(10));
        assert_eq!(tokens.extras().0, 10 + 2 * times as u32);
        assert_eq!(Vec::from_iter(&tokens), expected);
        assert_eq!(Vec::from_iter((0..).map_while(|index| tokens.get(index))), expected);
        assert_eq!(Vec::from_iter(tokens), expected);
    }
}

#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(extras = u32, error(u32, callback = |lex| lex.extras))]
enum Own {
    #[regex("[0-9]+")]
    Small(u8),
}

impl Own {
    fn tokenize_with_extras() -> &'static str {
        "the user's own"
    }
}

#[test]
fn a_users_function_of_that_name_comes_first() {
    assert_eq!(Own::tokenize_with_extras(), "the user's own");
    let tokens = <Own as lexgen::TokenizeWithExtras>::tokenize_with_extras("999", 7);
    assert_eq!(tokens.get(0), Some((Err(7), 0..3)));
}
