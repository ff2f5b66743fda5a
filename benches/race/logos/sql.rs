#[derive(Logos, Debug, Clone, Copy)]
#[logos(skip r"[ \t\r\n\x0C]+", skip(r"--[^\n]*", allow_greedy = true))]
#[logos(skip(r"/\*", skip_comment))]
#[logos(subpattern symbol = "[*<>=~!@#%^&|`?]")]
pub enum Token {
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Ident,
    #[regex(r#""([^"]|"")*""#)]
    QuotedIdent,
    #[regex("[bBxXnN]?'([^']|'')*'")]
    #[regex(r"[eE]'([^'\\]|''|\\(?s:.))*'")]
    #[regex(r"\$([a-zA-Z_][a-zA-Z0-9_]*)?\$", dollar_quoted)]
    Str,
    #[regex(r"([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")]
    Number,
    #[regex(r"\$[0-9]+")]
    Param,
    #[regex("-?(?&symbol)+(-(?&symbol)+)*", priority = 1)]
    Op,
    #[regex(r"\\[^\n]*", allow_greedy = true)]
    Meta,
    // LITERALS
}

fn skip_comment(lex: &mut Lexer<'_, Token>) -> Result<(), ()> {
    nested_comment(lex).then_some(()).ok_or(())
}

/// Reads on to the next copy of the opening `$tag$`.
fn dollar_quoted(lex: &mut Lexer<'_, Token>) -> bool {
    let (tag, rest) = (lex.slice(), lex.remainder());
    let end = rest.find(tag);
    lex.bump(end.map_or(rest.len(), |at| at + tag.len()));
    end.is_some()
}
