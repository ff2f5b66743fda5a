//! Rust, with nested comments, raw strings, lifetimes and Unicode identifiers.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(skip = r"\p{Pattern_White_Space}+")]
#[lexer(subpattern ident = r"[\p{XID_Start}_]\p{XID_Continue}*")]
#[lexer(subpattern digits = "[0-9][0-9_]*", subpattern exponent = "[eE][+-]?_*(?&digits)")]
#[lexer(subpattern suffix = "[a-zA-Z_][a-zA-Z0-9_]*")]
#[lexer(subpattern escape = r"\\(x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]*\}|[^xu])")]
#[rustfmt::skip]
pub enum Token {
    #[regex(r"//[^\n]*")]
    LineComment,
    #[nested("/*", "*/")]
    BlockComment,
    #[regex("(r#)?(?&ident)")]
    Ident,
    #[regex("'(r#)?(?&ident)")]
    Lifetime,
    // Listed before `Int`, which would read `1e3` as `1` with the suffix `e3`.
    #[regex(r"(?&digits)(\.(?&digits)|(\.(?&digits))?(?&exponent))(?&suffix)?")]
    // `1.` is a float, but `1..2` is a range and `1.foo` a field.
    #[regex(r"(?&digits)\.", not_followed_by = r"[._\p{XID_Start}]")]
    Float,
    // To the lexer, the `xFF` of `0xFF` is one more suffix.
    #[regex("(?&digits)(?&suffix)?")]
    Int,
    #[regex(r"b?'([^'\\\n]|(?&escape))'(?&suffix)?")]
    Char,
    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*"(?&suffix)?"#)]
    Str,
    #[delimited(r#"[bc]?r(?<hashes>#*)""#, "\"${hashes}")]
    RawStr,

    #[token("as")] As,
    #[token("async")] Async,
    #[token("await")] Await,
    #[token("break")] Break,
    #[token("const")] Const,
    #[token("continue")] Continue,
    #[token("crate")] Crate,
    #[token("dyn")] Dyn,
    #[token("else")] Else,
    #[token("enum")] Enum,
    #[token("extern")] Extern,
    #[token("false")] False,
    #[token("fn")] Fn,
    #[token("for")] For,
    #[token("if")] If,
    #[token("impl")] Impl,
    #[token("in")] In,
    #[token("let")] Let,
    #[token("loop")] Loop,
    #[token("match")] Match,
    #[token("mod")] Mod,
    #[token("move")] Move,
    #[token("mut")] Mut,
    #[token("pub")] Pub,
    #[token("ref")] Ref,
    #[token("return")] Return,
    #[token("self")] SelfValue,
    #[token("Self")] SelfType,
    #[token("static")] Static,
    #[token("struct")] Struct,
    #[token("super")] Super,
    #[token("trait")] Trait,
    #[token("true")] True,
    #[token("type")] Type,
    #[token("unsafe")] Unsafe,
    #[token("use")] Use,
    #[token("where")] Where,
    #[token("while")] While,
    #[token("_")] Underscore,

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
    #[token("..=")] DotDotEq,
    #[token("->")] Arrow,
    #[token("=>")] FatArrow,
    #[token("?")] Question,
    #[token("#")] Hash,
    #[token("$")] Dollar,
    #[token("@")] At,
    #[token("~")] Tilde,
    #[token("!")] Bang,
    #[token("&&")] AmpAmp,
    #[token("||")] PipePipe,
    #[token("+")] Plus,
    #[token("-")] Minus,
    #[token("*")] Star,
    #[token("/")] Slash,
    #[token("%")] Percent,
    #[token("^")] Caret,
    #[token("&")] Amp,
    #[token("|")] Pipe,
    #[token("<<")] Shl,
    #[token(">>")] Shr,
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
