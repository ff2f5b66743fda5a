use lexgen_logos::Logos;

#[derive(Logos, Debug, PartialEq)]
#[logos(crate = ::lexgen_logos, skip r"[ \n]+")]
pub enum Token<'s> {
    #[token("let")]
    Let,
    #[token("éé")]
    Accents,
    #[regex("[a-z]+", |lexer| lexer.slice())]
    Name(&'s str),
    #[token("!", |_| true)]
    Bang,
}
