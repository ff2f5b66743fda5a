use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip = r"\s*")]
enum Token {
    #[regex("[0-9]*")]
    Int,
    #[token("")]
    Empty,
}

fn main() {
    Token::lexer("").count();
}
