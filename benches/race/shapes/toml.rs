//! TOML for a lossless tree: blanks and comments are tokens, and keys, numbers and dates overlap.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern day = "[0-9]{4}-[0-9]{2}-[0-9]{2}")]
#[lexer(subpattern clock = r"[0-9]{2}:[0-9]{2}:[0-9]{2}(\.[0-9]+)?")]
#[rustfmt::skip]
pub enum Token {
    #[regex(r"[ \t]+")]
    Blank,
    #[regex(r"(\r?\n)+")]
    Newlines,
    #[regex(r"#[^\r\n]*")]
    Comment,
    #[regex("[+-]?(?&digits)|0x[0-9a-fA-F_]+|0o[0-7_]+|0b[01_]+", priority = 3)]
    Integer,
    #[regex(r"[+-]?((?&digits)(\.(?&digits)(?&exponent)?|(?&exponent))|inf|nan)", priority = 3)]
    Float,
    #[regex("(?&day)([Tt ](?&clock)([Zz]|[+-][0-9]{2}:[0-9]{2})?)?", priority = 3)]
    Date,
    #[regex("(?&clock)")]
    Time,
    #[regex("[a-zA-Z0-9_-]+")]
    Key,
    #[regex(r#""([^"\\\n]|\\[^\n])*""#)]
    Str,
    #[regex(r"'[^'\n]*'")]
    RawStr,
    #[regex(r#""""("{0,2}([^"\\]|\\(?s:.)))*"{3,5}"#)]
    LongStr,
    #[regex("'''('{0,2}[^'])*'{3,5}")]
    LongRawStr,

    #[token("true")] True,
    #[token("false")] False,

    #[token("[")] LBracket,
    #[token("]")] RBracket,
    #[token("{")] LBrace,
    #[token("}")] RBrace,
    #[token(",")] Comma,
    #[token(".")] Dot,
    #[token("=")] Eq,
}
