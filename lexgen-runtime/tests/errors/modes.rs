use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(modes(Text, Text))]
enum Token {
    #[token("'", push = Txet)]
    Quote,
    #[regex("[a-z]+", mode = Comment)]
    Word,
    #[token("}", pop)]
    Close,
}

#[derive(Lexer)]
#[lexer(modes(Text))]
enum NeverEntered {
    #[regex("[a-z]+", mode = Text)]
    Word,
}

fn main() {
    let _ = Token::lexer("").mode() == TokenMode::Text;
}
