use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("[a&&b]")]
    EmptyClass,
    #[regex("a^b")]
    Anchor,
    #[regex("[0-9]+", except = r"\d+")]
    Excepted,
}

fn main() {
    Token::lexer("").count();
}
