#![deny(deprecated)]

use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(skip = r"\s+", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Skip {
    Newline,
    Indent,
    Dedent,
}

#[derive(Lexer)]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Callback {
    #[regex(r"\s+", lexgen::skip)]
    Blank,
    #[regex(r"\r?\n", priority = 1)]
    Newline,
    Indent,
    Dedent,
}

#[derive(Lexer)]
#[lexer(skip = " +\n?", skip = "#.*\n", indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Sometimes {
    Newline,
    Indent,
    Dedent,
}

fn main() {}
