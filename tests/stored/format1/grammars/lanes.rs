#[derive(lexgen::Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = r"[ \t\r\n]+", skip = r"/\*(?s:.)*?\*/", skip("#[a-z]*", |lexer| lexer.extras += 1))]
#[lexer(extras = usize, error = Fault)]
pub enum Token<'s> {
    #[token("while")]
    While,
    #[token("a_keyword_of_many_letters")]
    Long,
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Name(&'s str),
    #[regex("[0-9]+")]
    Int(u8),
    #[regex(r"[0-9]+\.[0-9]+")]
    Real,
    #[token(".")]
    Dot,
    #[token("...")]
    Ellipsis,
    #[token(";")]
    Semi,
    #[token("<<", to_end_of_line)]
    Raw,
    #[token(end_of_input)]
    End,
}

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Fault;

fn to_end_of_line<'s>(lexer: &mut lexgen::Lexer<'s, Token<'s>>) -> bool {
    lexer.remainder().find('\n').map(|length| lexer.bump(length)).is_some()
}
