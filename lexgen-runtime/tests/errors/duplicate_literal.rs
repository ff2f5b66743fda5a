use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[token("-")]
    Minus,
    #[token("-")]
    Negate,
    #[token("null", ignore(case))]
    #[token("NULL")]
    Null,
}

fn main() {
    Token::lexer("").count();
}
