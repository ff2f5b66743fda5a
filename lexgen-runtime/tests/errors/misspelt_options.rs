use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(extra = usize)]
#[lexer(subpatern digit = "[0-9]")]
#[lexer(mode(Text))]
#[lexer(whitespace = " ")]
enum Token {
    #[regex("(?&digit)+", |lex| lex.extras += 1)]
    Int,
    #[regex("[0-7]+", priorty = 1)]
    Octal,
    #[token("'", psuh = Text)]
    Quote,
    #[token("if", ignore_case = true)]
    If,
}

fn main() {
    let _ = Token::lexer("").mode() == TokenMode::Text;
}
