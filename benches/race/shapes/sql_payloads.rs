//! SQL for a parser: hundreds of keywords in any case, and payloads on names, strings and numbers.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(skip(r"[ \t\r\n\x0C]+"))]
#[lexer(skip(r"--[^\n]*"))]
#[lexer(skip(r"/\*[^*]*\*+([^/*][^*]*\*+)*/"))]
#[lexer(subpattern symbol = "[*<>=~!@#%^&|`?]")]
#[rustfmt::skip]
pub enum Token<'s> {
    #[regex(r"[\p{XID_Start}_][\p{XID_Continue}$]*")]
    Ident(&'s str),
    #[regex(r#""([^"]|"")*""#, unquoted)]
    QuotedIdent(&'s str),
    #[regex("'([^']|'')*'", unquoted)]
    #[regex(r"\$([a-zA-Z_][a-zA-Z0-9_]*)?\$", dollar_quoted)]
    Str(&'s str),
    #[regex(r"[eE]'([^'\\]|''|\\(?s:.))*'")]
    EscapedStr(&'s str),
    #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
    WholeNumber(u64),
    #[regex(r"([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+")]
    RealNumber(&'s str),
    #[regex(r"\$[0-9]+", |lex| lex.slice()[1..].parse().ok())]
    Param(u32),
    #[regex("[~!@#&|`?]|-(?&symbol)+|(?&symbol){2,}", priority = 0)]
    Op(&'s str),
    #[regex(r"\\[^\n]*")]
    Meta(&'s str),

    // LITERALS
}

fn unquoted<'s>(lex: &mut Lexer<'s, Token<'s>>) -> &'s str {
    let lexeme = lex.slice();
    &lexeme[1..lexeme.len() - 1]
}

/// Reads on to the next copy of the opening `$tag$`, and gives what lies between the two.
fn dollar_quoted<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
    let tag = lex.slice();
    let (body, _) = lex.remainder().split_once(tag)?;
    lex.bump(body.len() + tag.len());
    Some(body)
}
