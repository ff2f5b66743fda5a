use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(recovery = "skip")]
#[lexer(utf8 = "no")]
#[lexer(extras = u8, extras = u16)]
#[lexer(subpattern digit = DIGIT)]
enum Token {
    #[token]
    Bare,
    #[token(IF)]
    Constant,
    #[token("<", "<=")]
    TwoPatterns,
    #[token("a", priority = high)]
    Priority,
    #[token("b", ignore(space))]
    Ignore,
    #[token("c", value = 1)]
    NoField,
    #[token("d", |_| 1, value = 2)]
    TwoFills(u8),
    #[regex(br"(?&digit)\xFF")]
    NotBlamedAgain,
}

fn main() {
    Token::lexer("").count();
}
