#[derive(lexgen::Lexer, Debug, PartialEq)]
#[lexer(skip = " +", skip(nested("(*", "*)")), modes(Text), extras = usize)]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent))]
pub enum Token<'s> {
    #[token("if")]
    If,
    #[token("end", ignore(case))]
    End,
    #[regex("[a-zA-Zà-ÿ]+")]
    Name(&'s str),
    #[regex("[0-9]+", not_followed_by = "%")]
    Int(u8),
    #[regex(r"(?<major>[0-9]+)\.(?<minor>[0-9]+)?")]
    Version { major: u32, minor: Option<u32> },
    #[token("<", value = false)]
    #[token("<=", value = true)]
    Less(bool),
    #[regex("<<[^>]*>>", |lexer| { lexer.extras += 1; lexer.extras })]
    Numbered(usize),
    #[token("\"", push = Text)]
    #[token("\"", mode = Text, pop)]
    Quote,
    #[regex("[^\"]+", mode = Text)]
    Chars,
    Newline,
    Indent,
    Dedent,
}
