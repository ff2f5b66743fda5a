use lexgen::Lexer;

#[derive(Lexer)]
#[lexer(kinds = "Tk")]
enum Quoted {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(kinds = Same)]
enum Same {
    #[token("a")]
    A,
}

#[derive(Lexer)]
#[lexer(kinds)]
enum Unnamed {
    #[token("a")]
    A,
}

fn main() {
    Quoted::lexer("").cursor().at(Tk::A);
    Same::lexer("").cursor().peek();
    Unnamed::lexer("").cursor().eat(Unnamed::A);
}
