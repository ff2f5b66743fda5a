//! The language in chumsky.

use chumsky::prelude::*;
use lexgen::parsers::ParseError;
use lexgen::parsers::chumsky::{Extra, Input};

use crate::{Binding, Expr, Token};

/// The bindings of `source` that could be read, and all of its errors.
pub fn parse(source: &str) -> (Option<Vec<Binding<'_>>>, Vec<ParseError>) {
    Token::lexer(source).parse_chumsky(program())
}

fn program<'s>() -> impl Parser<'s, Input<'s, Token<'s>>, Vec<Binding<'s>>, Extra<'s, Token<'s>>> {
    let name = select!(Token::Identifier(name) => name).labelled("identifier");
    let sum = recursive(|sum| {
        let atom = choice((
            name.map(Expr::Name),
            select!(Token::Number(value) => Expr::Number(value)).labelled("number"),
            select!(Token::Str(text) => Expr::Str(text)).labelled("string"),
            sum.delimited_by(just(Token::Open), just(Token::Close)),
        ));
        let product = atom.clone().foldl(just(Token::Times).ignore_then(atom).repeated(), Expr::product);
        product.clone().foldl(just(Token::Plus).ignore_then(product).repeated(), Expr::sum)
    });
    let binding = name.then_ignore(just(Token::Assign)).then(sum);
    binding.delimited_by(just(Token::Let), just(Token::Semicolon)).repeated().collect()
}
