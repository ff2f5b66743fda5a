//! C for a compiler: a token owns its string, so it is large and not `Copy`. A callback runs on every name.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip(r"[ \t\r\n\x0B\x0C]+|\\\r?\n"))]
#[lexer(skip(r"//[^\n]*"))]
#[lexer(skip(r"/\*[^*]*\*+([^/*][^*]*\*+)*/"))]
#[rustfmt::skip]
pub enum Token {
    #[regex("[a-zA-Z_$][a-zA-Z0-9_$]*", |lex| Symbol::of(lex.slice()))]
    Ident(Symbol),
    #[regex("[0-9]+[uUlL]*", |lex| integer(lex.slice(), 10))]
    #[regex("0[xX][0-9a-fA-F]+[uUlL]*", |lex| integer(&lex.slice()[2..], 16))]
    Integer(u64),
    #[regex(r"(([0-9]+\.[0-9]*|\.[0-9]+)([eE][+-]?[0-9]+)?|[0-9]+[eE][+-]?[0-9]+)[fFlL]?", |lex| real(lex.slice()))]
    Real(f64),
    #[regex(r"'([^'\\\n]|\\[^\n])+'", |lex| unescaped(lex.slice()).next())]
    Character(char),
    #[regex(r#""([^"\\\n]|\\(?s:.))*""#, |lex| unescaped(lex.slice()).collect::<String>())]
    Str(String),

    #[token("auto")] Auto,
    #[token("break")] Break,
    #[token("case")] Case,
    #[token("char")] Char,
    #[token("const")] Const,
    #[token("continue")] Continue,
    #[token("default")] Default,
    #[token("do")] Do,
    #[token("double")] Double,
    #[token("else")] Else,
    #[token("enum")] Enum,
    #[token("extern")] Extern,
    #[token("float")] Float,
    #[token("for")] For,
    #[token("goto")] Goto,
    #[token("if")] If,
    #[token("inline")] Inline,
    #[token("int")] Int,
    #[token("long")] Long,
    #[token("register")] Register,
    #[token("restrict")] Restrict,
    #[token("return")] Return,
    #[token("short")] Short,
    #[token("signed")] Signed,
    #[token("sizeof")] Sizeof,
    #[token("static")] Static,
    #[token("struct")] Struct,
    #[token("switch")] Switch,
    #[token("typedef")] Typedef,
    #[token("union")] Union,
    #[token("unsigned")] Unsigned,
    #[token("void")] Void,
    #[token("volatile")] Volatile,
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
    #[token("?")] Question,
    #[token(".")] Dot,
    #[token("...")] Ellipsis,
    #[token("->")] Arrow,
    #[token("#")] Hash,
    #[token("##")] HashHash,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("/")] Slash,
    #[token("%")] Percent,
    #[token("^")] Caret,
    #[token("&")] Amp,
    #[token("|")] Pipe,
    #[token("~")] Tilde,
    #[token("!")] Bang,
    #[token("<<")] Shl,
    #[token(">>")] Shr,
    #[token("&&")] AmpAmp,
    #[token("||")] PipePipe,
    #[token("++")] PlusPlus,
    #[token("--")] MinusMinus,
    #[token("=")] Eq,
    #[token("==")] EqEq,
    #[token("!=")] NotEq,
    #[token("<")] Lt,
    #[token(">")] Gt,
    #[token("<=")] Le,
    #[token(">=")] Ge,
    #[token("+=")] PlusEq,
    #[token("-=")] MinusEq,
    #[token("*=")] StarEq,
    #[token("/=")] SlashEq,
    #[token("%=")] PercentEq,
    #[token("^=")] CaretEq,
    #[token("&=")] AmpEq,
    #[token("|=")] PipeEq,
    #[token("<<=")] ShlEq,
    #[token(">>=")] ShrEq,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Symbol(u32);

impl Symbol {
    /// Stands in for an interner. It is a call, as that would be, but a cheap one, so that the time is the lexer's.
    #[inline(never)]
    fn of(name: &str) -> Self {
        Self((name.len() as u32) << 8 | u32::from(name.as_bytes()[0]))
    }
}

fn integer(lexeme: &str, radix: u32) -> Option<u64> {
    u64::from_str_radix(lexeme.trim_end_matches(['u', 'U', 'l', 'L']), radix).ok()
}

fn real(lexeme: &str) -> Option<f64> {
    lexeme.trim_end_matches(['f', 'F', 'l', 'L']).parse().ok()
}

/// The characters between the quotes, with the commonest escapes resolved.
fn unescaped(lexeme: &str) -> impl Iterator<Item = char> {
    let mut characters = lexeme[1..lexeme.len() - 1].chars();
    std::iter::from_fn(move || match characters.next()? {
        '\\' => characters.next().map(|escaped| match escaped {
            'n' => '\n',
            't' => '\t',
            '0' => '\0',
            other => other,
        }),
        plain => Some(plain),
    })
}
