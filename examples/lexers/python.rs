//! Python 3.11, with its indentation. An f-string is one token.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq, Eq)]
#[lexer(skip = r"[ \t\x0C]+", skip = r"\\\r?\n")]
#[lexer(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[eE][+-]?(?&digits)")]
#[lexer(subpattern prefix = "[rR][bBfF]?|[bBfF][rR]?|[uU]", subpattern escape = r"\\(\r\n|(?s:.))")]
#[lexer(indentation(
    newline = Newline,
    indent = Indent,
    dedent = Dedent,
    open(LParen, LBracket, LBrace),
    close(RParen, RBracket, RBrace),
    trivia(Comment),
    tab = 8
))]
#[rustfmt::skip]
pub enum Token {
    #[regex(r"\r?\n")]
    Newline,
    #[regex(r"#[^\r\n]*")]
    Comment,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex("0(_?0)*|[1-9](_?[0-9])*|0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?[jJ]?")]
    #[regex("(?&digits)((?&exponent)[jJ]?|[jJ])")]
    Number,
    #[regex(r"(?&prefix)?'([^'\\\n]|(?&escape))*'")]
    #[regex(r#"(?&prefix)?"([^"\\\n]|(?&escape))*""#)]
    #[regex(r"(?&prefix)?'''([^\\]|(?&escape))*?'''")]
    #[regex(r#"(?&prefix)?"""([^\\]|(?&escape))*?""""#)]
    Str,
    Indent,
    Dedent,

    #[token("False")] False,
    #[token("None")] None,
    #[token("True")] True,
    #[token("and")] And,
    #[token("as")] As,
    #[token("assert")] Assert,
    #[token("async")] Async,
    #[token("await")] Await,
    #[token("break")] Break,
    #[token("class")] Class,
    #[token("continue")] Continue,
    #[token("def")] Def,
    #[token("del")] Del,
    #[token("elif")] Elif,
    #[token("else")] Else,
    #[token("except")] Except,
    #[token("finally")] Finally,
    #[token("for")] For,
    #[token("from")] From,
    #[token("global")] Global,
    #[token("if")] If,
    #[token("import")] Import,
    #[token("in")] In,
    #[token("is")] Is,
    #[token("lambda")] Lambda,
    #[token("nonlocal")] Nonlocal,
    #[token("not")] Not,
    #[token("or")] Or,
    #[token("pass")] Pass,
    #[token("raise")] Raise,
    #[token("return")] Return,
    #[token("try")] Try,
    #[token("while")] While,
    #[token("with")] With,
    #[token("yield")] Yield,

    #[token("(")] LParen,
    #[token(")")] RParen,
    #[token("[")] LBracket,
    #[token("]")] RBracket,
    #[token("{")] LBrace,
    #[token("}")] RBrace,
    #[token(",")] Comma,
    #[token(";")] Semi,
    #[token(":")] Colon,
    #[token(":=")] ColonEq,
    #[token(".")] Dot,
    #[token("...")] Ellipsis,
    #[token("->")] Arrow,
    #[token("@")] At,
    #[token("@=")] AtEq,
    #[token("~")] Tilde,
    #[token("**")] StarStar,
    #[token("**=")] StarStarEq,
    #[token("//")] SlashSlash,
    #[token("//=")] SlashSlashEq,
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
