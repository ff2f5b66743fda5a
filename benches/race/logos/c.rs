#[derive(Logos, Debug, Clone, Copy)]
#[logos(skip r"[ \t\r\n\x0B\x0C]+", skip r"\\\r?\n")]
#[logos(skip(r"//[^\n]*", allow_greedy = true))]
#[logos(skip r"/\*[^*]*\*+([^/*][^*]*\*+)*/")]
#[logos(subpattern hex = "[0-9a-fA-F]", subpattern exponent = "[+-]?[0-9]+")]
pub enum Token {
    #[regex("[a-zA-Z_$][a-zA-Z0-9_$]*")]
    Ident,
    #[regex("([0-9]+|0[xX](?&hex)+)[uUlL]*")]
    Integer,
    #[regex(r"([0-9]+\.[0-9]*|\.[0-9]+)([eE](?&exponent))?[fFlL]?")]
    #[regex(r"[0-9]+[eE](?&exponent)[fFlL]?")]
    #[regex(r"0[xX]((?&hex)+\.?|(?&hex)*\.(?&hex)+)[pP](?&exponent)[fFlL]?")]
    Real,
    #[regex(r"[LuU]?'([^'\\\n]|\\(?s:.))+'")]
    Character,
    #[regex(r#"(u8|[LuU])?"([^"\\\n]|\\\r\n|\\(?s:.))*""#)]
    Str,
    // LITERALS
}
