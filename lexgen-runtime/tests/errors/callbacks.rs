use lexgen::Lexer;

fn length(text: &str) -> usize {
    text.len()
}

#[derive(Lexer)]
#[lexer(skip(" ", |_| 1u8))]
enum Token {
    #[regex("[0-9]+", |lex| lex.slice().to_owned())]
    Int(u64),
    #[regex("[a-z]+", |lex| lex.slice().len())]
    Name,
    #[regex("-+", length)]
    Rule(usize),
    #[regex("#[0-9]+", |lex| lex.slice().parse::<u8>())]
    Hash(u64),
}

fn main() {
    Token::lexer("").count();
}
