use lexgen::Lexer;

const DIGIT: &str = "[0-9]";

#[derive(Lexer)]
enum Token {
    #[regex(concat!(DIGIT, "+"))]
    Constant,
    #[token(concat!("a", b"b"))]
    Bytes,
    #[regex(concat!("[a-", "z"))]
    Unclosed,
}

fn main() {
    Token::lexer(DIGIT).count();
}
