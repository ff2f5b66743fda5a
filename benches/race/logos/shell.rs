/// The mode `Quoted` of `shapes/shell.rs`, in logos's way: a second enum.
#[derive(Logos, Clone)]
pub enum Quoted<'s> {
    #[regex(r#"([^"$\\]|\\(?s:.))+|\$"#)]
    Text(&'s str),
    #[regex(r"\$([a-zA-Z_][a-zA-Z0-9_]*|[0-9@*#?$!-]|\{[^}\n]*\})", |lex| &lex.slice()[1..])]
    Variable(&'s str),
    #[token("\"")]
    Close,
}

pub enum Modes<'s> {
    Default(Lexer<'s, Token<'s>>),
    Quoted(Lexer<'s, Quoted<'s>>),
}

impl<'s> Token<'s> {
    /// Hides `Logos::lexer` from the consumers.
    pub fn lexer(source: &'s str) -> Modes<'s> {
        Modes::Default(Lexer::new(source))
    }
}

impl Modes<'_> {
    #[inline]
    pub fn span(&self) -> logos::Span {
        match self {
            Self::Default(lex) => lex.span(),
            Self::Quoted(lex) => lex.span(),
        }
    }
}

impl<'s> Iterator for Modes<'s> {
    type Item = Result<Token<'s>, ()>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        match self {
            Self::Default(lex) => {
                let item = lex.next();
                if let Some(Ok(Token::OpenQuote)) = item {
                    *self = Self::Quoted(lex.clone().morph());
                }
                item
            }
            Self::Quoted(lex) => Some(match lex.next()? {
                Ok(Quoted::Text(text)) => Ok(Token::QuotedText(text)),
                Ok(Quoted::Variable(name)) => Ok(Token::QuotedVariable(name)),
                Ok(Quoted::Close) => {
                    *self = Self::Default(lex.clone().morph());
                    Ok(Token::CloseQuote)
                }
                Err(()) => Err(()),
            }),
        }
    }
}
