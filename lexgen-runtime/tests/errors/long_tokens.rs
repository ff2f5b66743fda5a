#[derive(lexgen::Lexer)]
enum Token<'s> {
    #[delimited(r"\[(?<level>=*)\[", "]${levle}]")]
    Long,
    #[delimited(r"\$\$", "$")]
    Dollar,
    #[delimited("'")]
    Quote,
    #[delimited("<<(?<tag>[A-Z]+)", "${tag}")]
    Here { tag: &'s str },
    #[token("-", more, |_| ())]
    Sign,
    #[token(end_of_input, more)]
    Eof,
}

fn main() {}
