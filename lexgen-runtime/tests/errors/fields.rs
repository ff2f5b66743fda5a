use lexgen::Lexer;

struct Symbol;

#[derive(Lexer)]
enum Token {
    #[regex("[a-z]+")]
    Name(Symbol),
    #[regex("[0-9]+:[0-9]+")]
    Time(u8, u8),
    #[token("yes", value = "true")]
    Flag(bool),
}

fn main() {
    Token::lexer("").count();
}
