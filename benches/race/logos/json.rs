#[derive(Logos, Debug, Clone, Copy)]
#[logos(skip r"[ \t\r\n]+")]
pub enum Token {
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    Str,
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?")]
    Number,
    // LITERALS
}
