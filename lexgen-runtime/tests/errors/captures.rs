use lexgen::Lexer;

#[derive(Lexer)]
enum Token {
    #[regex(r"(?<major>[0-9]+)\.(?<minro>[0-9]+)")]
    Version { major: u8, minor: u8 },
    #[regex("[a-z]+")]
    Name { text: String },
    #[regex("#(?<count>[0-9]+)(?<unit>k)?")]
    Size { count: u8, unit: char },
    #[regex("@(?<place>[a-z]+)")]
    Address { place: Vec<u8> },
    #[token("origin")]
    Point { x: u8 },
}

fn main() {
    Token::lexer("").count();
}
