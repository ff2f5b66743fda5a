//! JSON, as RFC 8259 defines it.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(skip = r"[ \t\r\n]+")]
#[rustfmt::skip]
pub enum Token {
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    Str,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,

    #[token("true")] True,
    #[token("false")] False,
    #[token("null")] Null,

    #[token("{")] LBrace,
    #[token("}")] RBrace,
    #[token("[")] LBracket,
    #[token("]")] RBracket,
    #[token(":")] Colon,
    #[token(",")] Comma,
}
