#[derive(Logos, Debug, Clone, Copy)]
#[logos(skip r"\p{Pattern_White_Space}+")]
#[logos(subpattern ident = r"[\p{XID_Start}_]\p{XID_Continue}*")]
#[logos(subpattern digits = "[0-9][0-9_]*", subpattern exponent = "[eE][+-]?_*(?&digits)")]
#[logos(subpattern suffix = "[a-zA-Z_][a-zA-Z0-9_]*")]
#[logos(subpattern escape = r"\\(x[0-9a-fA-F]{2}|u\{[0-9a-fA-F_]*\}|[^xu])")]
pub enum Token {
    #[regex(r"//[^\n]*", allow_greedy = true)]
    LineComment,
    #[token("/*", nested_comment)]
    BlockComment,
    #[regex("(r#)?(?&ident)", priority = 1)]
    Ident,
    #[regex("'(r#)?(?&ident)")]
    Lifetime,
    #[regex(r"(?&digits)(\.(?&digits)|(\.(?&digits))?(?&exponent))(?&suffix)?")]
    Float,
    #[regex("(?&digits)", int_or_float, priority = 3)]
    #[regex("(?&digits)(?&suffix)", priority = 2)]
    Int,
    #[regex(r"b?'([^'\\\n]|(?&escape))'(?&suffix)?")]
    Char,
    #[regex(r#"[bc]?"([^"\\]|\\(?s:.))*"(?&suffix)?"#)]
    Str,
    #[regex(r#"[bc]?r#*""#, raw_string)]
    RawStr,
    // LITERALS
}

/// Takes the dot of `1.`, but not that of `1..2` or `1.foo`.
fn int_or_float(lex: &mut Lexer<'_, Token>) -> Token {
    match lex.remainder().strip_prefix('.') {
        Some(rest) if !rest.starts_with(|c: char| c == '.' || c == '_' || c.is_alphabetic()) => {
            lex.bump(1);
            Token::Float
        }
        _ => Token::Int,
    }
}

/// Reads on to a quote with as many `#` as opened the string, which no regex can count.
fn raw_string(lex: &mut Lexer<'_, Token>) -> bool {
    let hashes = lex.slice().trim_start_matches(['b', 'c', 'r']).trim_end_matches('"');
    let rest = lex.remainder();
    let mut after_quotes = rest.match_indices('"').map(|(quote, _)| quote + 1);
    let end = after_quotes.find(|&at| rest[at..].starts_with(hashes));
    lex.bump(end.map_or(rest.len(), |at| at + hashes.len()));
    end.is_some()
}
