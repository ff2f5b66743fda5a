//! A lexer that needs the rest of its file.

use lexgen::Lexer;

// This comment is kept.
fn unquote(text: &str) -> String {
    text.trim_matches('"').to_owned()
}

/// A token.
#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +", skip(nested("(*", "*)")))]
pub enum Token<'s> {
    /// A keyword.
    #[token("let", ignore(case))]
    Let,
    /// A name.
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name(&'s str),
    /// A number.
    #[regex("[0-9]+")]
    Int(u8),
    /// A string.
    #[regex(r#""[^"]*""#, |lex| unquote(lex.slice()))]
    Text(String),
    /// A version.
    #[regex(r"(?<major>[0-9]+)\.[0-9]+")]
    Version {
        /// Its first part.
        major: u32,
    },
    /// Never made.
    #[token("\n", lexgen::skip)]
    Break,
}

// These have names that a scanner might give its locals.
#[allow(non_upper_case_globals)]
pub const input: u8 = 0;
#[allow(non_upper_case_globals)]
pub static source: u8 = 0;
#[allow(non_camel_case_types)]
pub struct value;
