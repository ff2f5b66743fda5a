use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex("[0-9]+(px|em")]
    UnclosedGroup,
    #[regex("[a-z")]
    UnclosedClass,
    #[regex("[z-a]+")]
    ReversedRange,
    #[regex(r"\p{Leter}+")]
    UnknownProperty,
    #[regex(r"(['`]).*\1")]
    BackReference,
    #[regex("[a-z]+(?=:)")]
    LookAhead,
    #[regex("[0-9]+(?!px)")]
    NegativeLookAhead,
    #[regex("(?<=@)[a-z]+")]
    LookBehind,
    #[regex("++")]
    NothingToRepeat,
    #[regex(r"\$\{[a-z]+}|{")]
    Brace,
    #[regex(r"größe\q")]
    UnknownEscape,
    #[token("a", followed_by = "(")]
    InAContext,
}

fn main() {
    Token::lexer("").count();
}
