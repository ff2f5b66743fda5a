use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip = "//.*")]
enum Token {
    #[regex(r"\w+")]
    Word,
    #[regex("[0-9]+")]
    Int,
    #[regex("///.*")]
    Doc,
    #[regex("[-+]+", priority = 2)]
    Signs,
    #[token("++")]
    Increment,
    #[token("<")]
    Less,
    #[token(">")]
    Greater,
    #[regex("[<>]")]
    Angle,
    #[regex("[a-f]+", allow(unreachable))]
    Permitted,
}

fn main() {
    Token::lexer("").count();
}
