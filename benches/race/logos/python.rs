#[derive(Logos, Debug, Clone, Copy)]
#[logos(skip r"[ \t\x0C]+", skip r"\\\r?\n")]
#[logos(subpattern digits = "[0-9](_?[0-9])*", subpattern exponent = "[eE][+-]?(?&digits)")]
#[logos(subpattern prefix = "[rR][bBfF]?|[bBfF][rR]?|[uU]", subpattern escape = r"\\(\r\n|(?s:.))")]
pub enum Token {
    #[regex(r"\r?\n")]
    Newline,
    #[regex(r"#[^\r\n]*", allow_greedy = true)]
    Comment,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name,
    #[regex("0(_?0)*|[1-9](_?[0-9])*|0[xX](_?[0-9a-fA-F])+|0[oO](_?[0-7])+|0[bB](_?[01])+")]
    #[regex(r"((?&digits)\.(?&digits)?|\.(?&digits))(?&exponent)?[jJ]?")]
    #[regex("(?&digits)((?&exponent)[jJ]?|[jJ])")]
    Number,
    #[regex(r"(?&prefix)?'([^'\\\n]|(?&escape))*'")]
    #[regex(r#"(?&prefix)?"([^"\\\n]|(?&escape))*""#)]
    #[regex(r"(?&prefix)?'''('{0,2}([^'\\]|(?&escape)))*'''")]
    #[regex(r#"(?&prefix)?"""("{0,2}([^"\\]|(?&escape)))*""""#)]
    Str,
    // LITERALS
}
