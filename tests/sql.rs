//! The dollar quotes of the SQL example.

#[path = "../examples/lexers/sql.rs"]
mod sql;

use lexgen::ErrorKind;
use sql::Token::{self, *};

#[test]
fn a_dollar_quote_ends_at_the_same_tag() {
    let source = "$$a$b$$ $f$ $$ $F$ $ff$ '$f$ $1 $_1$$_1$";
    let tokens: Vec<_> = Token::lexer(source).spanned().map(|(token, span)| (token.unwrap(), &source[span])).collect();
    assert_eq!(tokens, [(Str, "$$a$b$$"), (Str, "$f$ $$ $F$ $ff$ '$f$"), (Param, "$1"), (Str, "$_1$$_1$")]);
}

#[test]
fn an_unclosed_dollar_quote_is_one_error() {
    let items: Vec<_> =
        Token::lexer("x $a$ b $$").map(|item| item.map_err(|error| (error.kind(), error.span()))).collect();
    assert_eq!(items, [Ok(Ident), Err((ErrorKind::Unterminated, 2..10))]);
}
