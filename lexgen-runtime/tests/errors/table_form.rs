use lexgen::lexer;

lexer! {
    enum Token;

    let digit = [0-9];

    "if" If,
    [a-z] => Name,
    regex("(?&digit)+") => Int(u32),
    "zero" => Int(u64),
    "+" => Plus
    "-" => Minus,
    "*" => Star [priorty = 1],
    regex("(") => Open,
    mode Text {
        mode Inner {}
    }
}

lexer! {
    "a" => A,
}

fn main() {
    let _ = (Token::lexer(""), Token::If, Token::Name, Token::Int(0), Token::Plus, Token::Minus, Token::Star);
}
