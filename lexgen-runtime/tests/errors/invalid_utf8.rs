use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token(b"\xFF")]
    Byte,
    #[regex(b"#[^\n]*")]
    Comment,
}

#[derive(Lexer)]
#[lexer(utf8 = false)]
enum Bytes {
    #[regex(r"\bif\b")]
    If,
}

fn main() {
    Token::lexer("").count();
}
