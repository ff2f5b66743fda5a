//! What messages call each token.

use lexgen::{Lexer, Named, lexer};

#[derive(Lexer)]
#[lexer(modes(Inner))]
#[expect(dead_code, non_camel_case_types)]
enum Token<'s> {
    #[token("while", ignore(case))]
    While,
    #[token("'", push = Inner)]
    #[token("'", mode = Inner, pop)]
    Quote,
    #[token("<")]
    #[token(">")]
    ComparisonOperator,
    #[token("\n")]
    LINE_BREAK,
    #[regex("[a-z]+")]
    Identifier(&'s str),
    #[regex("&#[0-9]+;")]
    HTMLEntity,
    #[regex("(?<value>[0-9]+)")]
    #[lexer(name = "a \"whole\" number")]
    Int {
        value: u8,
    },
    Utf8Node,
}

impl Token<'_> {
    const TOKEN_NAMES: u8 = 1;

    fn token_name(&self) -> u8 {
        Self::TOKEN_NAMES
    }
}

#[test]
fn a_variant_is_called_by_its_literal_its_words_or_its_option() {
    let expected = [
        "`while`",
        "`'`",
        "comparison operator",
        "line break",
        "identifier",
        "html entity",
        "a \"whole\" number",
        "utf8 node",
    ];
    assert_eq!(<Token<'_> as Named>::TOKEN_NAMES, expected);
    assert_eq!(Named::token_name(&Token::Identifier("x")), "identifier");
}

#[test]
fn the_enums_own_items_may_have_the_same_names() {
    assert_eq!(Token::While.token_name(), 1);
}

#[test]
fn a_row_of_the_table_form_takes_a_name() {
    lexer! {
        enum Table;

        "+" => Plus,
        #[lexer(name = "identifier")]
        regex("[a-z]+") => Id,
    }
    let names: Vec<_> = Table::lexer("a+").flatten().map(|token| token.token_name()).collect();
    assert_eq!(names, ["identifier", "`+`"]);
}
