//! Lua for a formatter: blanks are tokens, lexemes are payloads, and a callback reads long brackets.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(subpattern escape = r"\\(z[ \t\r\n]*|\r\n|[^z])")]
#[rustfmt::skip]
pub enum Token<'s> {
    #[regex(r"[ \t\r\n]+")]
    Blank(&'s str),
    #[regex(r"--([^\[\n][^\n]*|\[=*([^=\[\n][^\n]*)?)?")]
    #[regex(r"--\[=*\[", long_bracket)]
    Comment(&'s str),
    #[regex("[a-zA-Z_][a-zA-Z0-9_]*")]
    Name(&'s str),
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    #[regex(r"0[xX][0-9a-fA-F]+(\.[0-9a-fA-F]*)?([pP][+-]?[0-9]+)?")]
    Number(&'s str),
    #[regex(r#""([^"\\\n]|(?&escape))*""#)]
    #[regex(r"'([^'\\\n]|(?&escape))*'")]
    #[regex(r"\[=*\[", long_bracket)]
    Str(&'s str),

    #[token("and")] And,
    #[token("break")] Break,
    #[token("do")] Do,
    #[token("else")] Else,
    #[token("elseif")] Elseif,
    #[token("end")] End,
    #[token("false")] False,
    #[token("for")] For,
    #[token("function")] Function,
    #[token("goto")] Goto,
    #[token("if")] If,
    #[token("in")] In,
    #[token("local")] Local,
    #[token("nil")] Nil,
    #[token("not")] Not,
    #[token("or")] Or,
    #[token("repeat")] Repeat,
    #[token("return")] Return,
    #[token("then")] Then,
    #[token("true")] True,
    #[token("until")] Until,
    #[token("while")] While,

    #[token("(")] LParen,
    #[token(")")] RParen,
    #[token("[")] LBracket,
    #[token("]")] RBracket,
    #[token("{")] LBrace,
    #[token("}")] RBrace,
    #[token(",")] Comma,
    #[token(";")] Semi,
    #[token(":")] Colon,
    #[token("::")] ColonColon,
    #[token(".")] Dot,
    #[token("..")] DotDot,
    #[token("...")] Ellipsis,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("/")] Slash,
    #[token("//")] SlashSlash,
    #[token("%")] Percent,
    #[token("^")] Caret,
    #[token("#")] Hash,
    #[token("&")] Amp,
    #[token("|")] Pipe,
    #[token("~")] Tilde,
    #[token("<<")] Shl,
    #[token(">>")] Shr,
    #[token("=")] Eq,
    #[token("==")] EqEq,
    #[token("~=")] NotEq,
    #[token("<")] Lt,
    #[token(">")] Gt,
    #[token("<=")] Le,
    #[token(">=")] Ge,

    // LuaJIT adds these.
    #[token("!=")] BangEq,
    #[token("?")] Question,
}

/// Reads on from `[==[` to the `]==]` with as many equals signs.
fn long_bracket<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
    let level = lex.slice().bytes().filter(|&byte| byte == b'=').count();
    let rest = lex.remainder();
    let after_level = |at: usize| rest[at + 1..].trim_start_matches('=');
    let closes = |&at: &usize| after_level(at).starts_with(']') && rest.len() - after_level(at).len() == at + 1 + level;
    let closer = rest.match_indices(']').map(|(at, _)| at).find(closes)?;
    lex.bump(closer + level + 2);
    Some(lex.slice())
}
