use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(indentation(newline = Newline, indent = Indent))]
enum Token {
    Newline,
    Indent,
}

#[derive(Lexer)]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dednet, open(Open), close(Open), trivia(Comment), tab = 0))]
enum Misnamed {
    #[token("|")]
    Open,
    Comment,
    Newline,
    #[token("\t")]
    Indent,
    Dedent,
}

#[derive(Lexer)]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum WithField {
    Newline,
    Indent(usize),
    Dedent,
}

fn main() {
    Token::lexer("").count();
}
