use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip(nested("/*", "*/")))]
enum Token {
    #[nested("(*")]
    OneDelimiter,
    #[nested("", "}")]
    Empty,
    #[nested("'", "'")]
    Same,
    #[nested("begin", "end", ignore(case))]
    Folded,
    #[nested("/*", "*/")]
    Shadowed,
}

fn main() {
    Token::lexer("").count();
}
