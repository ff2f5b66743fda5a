#[derive(lexgen::Lexer)]
#[lexer(modes(A, B), mode_depth = 0)]
#[lexer(otherwise(mode = A, push = B), otherwise(mode = B, pop), otherwise(mode = Default))]
enum Token {
    #[token("a", push = A, pop)]
    Undone,
    #[token("b", pop = 0)]
    Idle,
}

fn main() {}
