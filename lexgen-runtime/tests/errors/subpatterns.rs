use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(subpattern digit = "[0-9]")]
#[lexer(subpattern digit = r"\d")]
#[lexer(subpattern list = r"\[(?&item)*\]")]
#[lexer(subpattern item = "x|(?&list)")]
#[lexer(subpattern broken = "[a-")]
enum Token {
    #[regex("(?&digti)+")]
    Misspelt,
    #[regex("0x(?&hex)+")]
    Unknown,
    #[regex("(?&list)|(?&broken)")]
    NotBlamedAgain,
}

fn main() {
    Token::lexer("").count();
}
