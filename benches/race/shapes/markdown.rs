//! Markdown: a word is whatever holds no blank and no markup, so its class is a negated one.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[rustfmt::skip]
pub enum Token<'s> {
    #[regex(r"[ \t]+")]
    Blank,
    #[regex(r"\r\n?|\n")]
    Newline,
    #[regex(r"[^ \t\r\n#*_`~\[\]()<>!|\\-]+")]
    Word(&'s str),
    #[regex("#+", |lex| lex.slice().len())]
    Hashes(usize),
    #[regex(r"`[^`\n]+`", |lex| lex.slice().trim_matches('`'))]
    Code(&'s str),
    #[regex(r"```+[a-zA-Z0-9_,]*", |lex| lex.slice().trim_start_matches('`'))]
    Fence(&'s str),
    #[regex(r"</?[a-zA-Z][^<>\n]*>")]
    Tag(&'s str),
    #[regex(r"\\[!-/:-@\[-`{-~]", |lex| lex.slice().chars().nth(1))]
    Escaped(char),
    #[regex("---+")]
    Rule,

    #[token("*")] Star,
    #[token("**")] StarStar,
    #[token("_")] Underscore,
    #[token("__")] Underscores,
    #[token("~")] Tilde,
    #[token("~~")] Tildes,
    #[token("`")] Backtick,
    #[token("[")] LBracket,
    #[token("]")] RBracket,
    #[token("(")] LParen,
    #[token(")")] RParen,
    #[token("<")] Lt,
    #[token(">")] Gt,
    #[token("!")] Bang,
    #[token("![")] Image,
    #[token("|")] Pipe,
    #[token("-")] Dash,
    #[token("\\")] Backslash,
}
