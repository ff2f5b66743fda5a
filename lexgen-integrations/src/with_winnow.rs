//! The language in winnow.

use lexgen::parsers::ParseError;
use lexgen::parsers::winnow::{Input, Result, select, token};
use winnow::Parser;
use winnow::combinator::{alt, cut_err, delimited, opt, preceded, repeat, separated_pair, terminated};

use crate::{Binding, Expr, Token};

/// The bindings of `source`, or its first error.
pub fn parse(source: &str) -> std::result::Result<Vec<Binding<'_>>, ParseError> {
    Token::lexer(source).parse_winnow(program)
}

fn program<'s>(input: &mut Input<'_, Token<'s>>) -> Result<Vec<Binding<'s>>> {
    let binding = terminated(separated_pair(name, token(Token::Assign), sum), token(Token::Semicolon));
    repeat(0.., preceded(token(Token::Let), cut_err(binding))).parse_next(input)
}

fn sum<'s>(input: &mut Input<'_, Token<'s>>) -> Result<Expr<'s>> {
    let mut left = product(input)?;
    while opt(token(Token::Plus)).parse_next(input)?.is_some() {
        left = Expr::sum(left, product(input)?);
    }
    Ok(left)
}

fn product<'s>(input: &mut Input<'_, Token<'s>>) -> Result<Expr<'s>> {
    let mut left = atom(input)?;
    while opt(token(Token::Times)).parse_next(input)?.is_some() {
        left = Expr::product(left, atom(input)?);
    }
    Ok(left)
}

fn atom<'s>(input: &mut Input<'_, Token<'s>>) -> Result<Expr<'s>> {
    alt((
        name.map(Expr::Name),
        select("number", |token| if let Token::Number(value) = *token { Some(Expr::Number(value)) } else { None }),
        select("string", |token| if let Token::Str(text) = *token { Some(Expr::Str(text)) } else { None }),
        delimited(token(Token::Open), sum, token(Token::Close)),
    ))
    .parse_next(input)
}

fn name<'s>(input: &mut Input<'_, Token<'s>>) -> Result<&'s str> {
    select("identifier", |token| if let Token::Identifier(name) = *token { Some(name) } else { None }).parse_next(input)
}
