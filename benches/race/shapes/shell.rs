//! A shell's words, with a mode for what stands in double quotes.

use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, Copy, PartialEq)]
#[lexer(modes(Quoted))]
#[lexer(skip(r"[ \t]+|\\\n"))]
#[lexer(skip(r"#[^\n]*"))]
#[lexer(subpattern variable = r"\$([a-zA-Z_][a-zA-Z0-9_]*|[0-9@*#?$!-]|\{[^}\n]*\})")]
#[lexer(subpattern plain = r#"[^ \t\n"'`$\\#;&|()<>=]|\\[^\n]"#)]
#[rustfmt::skip]
pub enum Token<'s> {
    #[regex("(?&plain)((?&plain)|#)*")]
    Word(&'s str),
    #[regex("(?&variable)", |lex| &lex.slice()[1..])]
    Variable(&'s str),
    #[regex("'[^']*'", |lex| lex.slice().trim_matches('\''))]
    RawStr(&'s str),
    #[regex(r#"<<-?[ \t]*[\\'"]?[a-zA-Z_]+['"]?"#, here_document)]
    HereDocument(&'s str),
    #[token("\"", switch = Quoted)]
    OpenQuote,

    #[regex(r#"([^"$\\]|\\(?s:.))+|\$"#, mode = Quoted)]
    QuotedText(&'s str),
    #[regex("(?&variable)", |lex| &lex.slice()[1..], mode = Quoted)]
    QuotedVariable(&'s str),
    #[token("\"", mode = Quoted, switch = Default)]
    CloseQuote,

    #[token("case")] Case,
    #[token("do")] Do,
    #[token("done")] Done,
    #[token("elif")] Elif,
    #[token("else")] Else,
    #[token("esac")] Esac,
    #[token("fi")] Fi,
    #[token("for")] For,
    #[token("if")] If,
    #[token("in")] In,
    #[token("then")] Then,
    #[token("until")] Until,
    #[token("while")] While,

    #[token("\n")] Newline,
    #[token("(")] LParen,
    #[token(")")] RParen,
    #[token("$")] Dollar,
    #[token("$(")] DollarParen,
    #[token("`")] Backtick,
    #[token(";")] Semi,
    #[token(";;")] SemiSemi,
    #[token("&")] Amp,
    #[token("&&")] AmpAmp,
    #[token("|")] Pipe,
    #[token("||")] PipePipe,
    #[token("=")] Eq,
    #[token("<")] Lt,
    #[token(">")] Gt,
    #[token(">>")] Append,
    #[token("<&")] LtAmp,
    #[token(">&")] GtAmp,
}

/// Reads on from `<<TAG` to the line that holds only the tag, and gives what lies between the two.
fn here_document<'s>(lex: &mut Lexer<'s, Token<'s>>) -> Option<&'s str> {
    let tag = lex.slice().trim_matches(|c: char| c != '_' && !c.is_ascii_alphabetic());
    let (rest, mut length) = (lex.remainder(), 0);
    for line in rest.split_inclusive('\n') {
        if line.trim() == tag {
            lex.bump(length + line.trim_end().len());
            return Some(&rest[..length]);
        }
        length += line.len();
    }
    None
}
