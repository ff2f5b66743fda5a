use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("[a-z]+")]
    Innocent,
    #[regex("((a{1000}){1000}){1000}")]
    Repeats,
    #[regex("[01]*1[01]{30}")]
    Bits,
}

#[derive(Lexer)]
#[lexer(max_states = 10)]
enum Lowered {
    #[regex("[0-9]{20}")]
    Digits,
}

fn main() {
    Token::lexer("").count();
}
