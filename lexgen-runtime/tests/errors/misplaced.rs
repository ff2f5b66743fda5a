use lexgen::Lexer;

#[derive(Lexer)]
#[token("a")]
struct Struct;

#[derive(Lexer)]
enum Token {
    #[lexer(skip = " ")]
    Space,
}

fn main() {
    Struct::lexer("").count();
    Token::lexer("").count();
}
