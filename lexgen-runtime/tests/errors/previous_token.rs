#[derive(lexgen::Lexer)]
#[lexer(trivia(Comment, Blank))]
enum Token {
    #[regex("[a-z]+")]
    Name,
    #[token("#")]
    Comment,
    #[token("/", after(Nmae))]
    Slash,
    #[token("!", not_after(Comment))]
    Bang,
    #[token("?", after(Name), not_after(Bang))]
    Query,
}

fn main() {}
