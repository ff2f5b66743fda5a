use lexgen::Lexer;

struct Bare;

#[derive(Lexer)]
#[lexer(error = Bare)]
enum Token {
    #[token("a")]
    A,
}

#[derive(Default)]
struct Fault;

#[derive(Lexer)]
#[lexer(error = Fault)]
enum Unconverted {
    #[regex("[0-9]+", |lex| lex.slice().parse())]
    Int(u8),
}

fn main() {
    Token::lexer("").count();
}
