use lexgen::Lexer;

#[derive(Lexer)]
enum Token<'a, 'b> {
    #[regex("[a-z]+")]
    Name(&'a str),
    Other(&'b str),
}

#[derive(Lexer)]
#[lexer(lifetime = 'input)]
enum Named<'s> {
    #[regex("[a-z]+")]
    Name(&'s str),
}

fn main() {
    Token::lexer("").count();
}
