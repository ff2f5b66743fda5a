//! One small language, parsed from lexgen's tokens with each of four parser libraries.
//!
//! ```text
//! let width = 2 * (3 + depth);  # a comment
//! let name = "text";
//! ```

pub mod with_chumsky;
pub mod with_lalrpop;
pub mod with_rowan;
pub mod with_winnow;

use lexgen::Lexer;

#[cfg(doctest)]
#[doc = include_str!("../../docs/parsers.md")]
struct Manual;

/// The tokens of the language.
#[derive(Lexer, Clone, Debug, PartialEq)]
#[lexer(skip = r"\s+", skip = "#.*")]
#[expect(missing_docs)]
pub enum Token<'s> {
    #[token("let")]
    Let,
    #[token("=")]
    Assign,
    #[token(";")]
    Semicolon,
    #[token("+")]
    Plus,
    #[token("*")]
    Times,
    #[token("(")]
    Open,
    #[token(")")]
    Close,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Identifier(&'s str),
    #[regex("[0-9]+")]
    Number(u64),
    #[regex(r#""[^"\n]*""#)]
    #[lexer(name = "string")]
    Str(&'s str),
}

/// A name and its value.
pub type Binding<'s> = (&'s str, Expr<'s>);

/// An expression.
#[derive(Clone, Debug, PartialEq)]
#[expect(missing_docs)]
pub enum Expr<'s> {
    Name(&'s str),
    Number(u64),
    Str(&'s str),
    Sum(Box<[Self; 2]>),
    Product(Box<[Self; 2]>),
}

impl Expr<'_> {
    /// `left + right`.
    pub fn sum(left: Self, right: Self) -> Self {
        Self::Sum(Box::new([left, right]))
    }

    /// `left * right`.
    pub fn product(left: Self, right: Self) -> Self {
        Self::Product(Box::new([left, right]))
    }
}
