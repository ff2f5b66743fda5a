#[derive(Logos, Debug, Clone, Copy, PartialEq, PartialOrd)]
#[logos(extras = Context)]
#[logos(skip r"[\t\x0B\x0C\u{FEFF}\p{Zs}\n\r\u{2028}\u{2029}]+")]
#[logos(subpattern unicode = r"\\u([0-9a-fA-F]{4}|\{[0-9a-fA-F]+\})")]
#[logos(subpattern name = r"([\p{ID_Start}$_]|(?&unicode))([\p{ID_Continue}$\u{200C}\u{200D}]|(?&unicode))*")]
#[logos(subpattern digits = "[0-9](_?[0-9])*", subpattern whole = "0|[1-9](_?[0-9])*")]
#[logos(subpattern radix = "0[xX][0-9a-fA-F](_?[0-9a-fA-F])*|0[oO][0-7](_?[0-7])*|0[bB][01](_?[01])*")]
#[logos(subpattern escape = r"\\(\r\n|(?s:.))")]
pub enum Token {
    #[token("#", hashbang)]
    Hashbang,
    #[regex(r"//[^\n\r\u{2028}\u{2029}]*", allow_greedy = true)]
    LineComment,
    #[regex(r"/\*[^*]*\*+([^/*][^*]*\*+)*/")]
    BlockComment,
    #[regex("(?&name)")]
    Name,
    #[regex("#(?&name)")]
    PrivateName,
    #[regex(r"(((?&whole)|0[0-7]*[89][0-9]*)(\.(?&digits)?)?|\.(?&digits))([eE][+-]?(?&digits))?")]
    #[regex("(?&radix)|0[0-7]+")]
    Number,
    #[regex("((?&whole)|(?&radix))n")]
    BigInt,
    #[regex(r#""([^"\\\n\r]|(?&escape))*""#)]
    #[regex(r"'([^'\\\n\r]|(?&escape))*'")]
    Str,
    Regex,
    #[token("`", backquote)]
    Template,
    TemplateHead,
    TemplateMiddle,
    TemplateTail,
    #[token("{", open_brace)]
    LBrace,
    #[token("}", close_brace)]
    RBrace,
    #[token("/", |lex| regex_or(lex, Token::Slash))]
    Slash,
    #[token("/=", |lex| regex_or(lex, Token::SlashEq))]
    SlashEq,
    #[token("?", question)]
    Question,
    QuestionDot,
    // LITERALS
}

#[derive(Default)]
pub struct Context {
    /// The last token that was no comment.
    previous: Option<Token>,
    /// For each open `${`, how many braces are open within it.
    braces: Vec<u32>,
}

#[derive(Logos)]
#[logos(subpattern escape = r"\\[^\n\r\u{2028}\u{2029}]")]
#[logos(subpattern class = r"\[([^\]\\\n\r\u{2028}\u{2029}]|(?&escape))*\]")]
#[logos(subpattern atom = r"[^*/\[\\\n\r\u{2028}\u{2029}]|(?&escape)|(?&class)")]
enum RegexLiteral {
    #[regex(r"/(?&atom)((?&atom)|\*)*/[a-zA-Z]*")]
    Whole,
}

/// A template's text, by what ends it.
#[derive(Logos)]
#[logos(subpattern text = r"(\$*\\(?s:.)|\$+[^`\\${]|[^`\\$])*\$*")]
enum Text {
    #[regex("(?&text)`")]
    Closed,
    #[regex(r"(?&text)\$\{")]
    Open,
}

fn hashbang(lex: &mut Lexer<'_, Token>) -> bool {
    let rest = lex.remainder();
    let is_first = lex.span().start == 0 && rest.starts_with('!');
    if is_first {
        lex.bump(rest.find(['\n', '\r', '\u{2028}', '\u{2029}']).unwrap_or(rest.len()));
    }
    is_first
}

fn regex_or(lex: &mut Lexer<'_, Token>, operator: Token) -> Token {
    use Token::*;
    if let Some(
        Name | PrivateName | Number | BigInt | Str | Regex | Template | TemplateTail | False | Null | Super | This
        | True | RParen | RBracket | RBrace | PlusPlus | MinusMinus,
    ) = lex.extras.previous
    {
        return operator;
    }
    let mut literal = RegexLiteral::lexer(&lex.source()[lex.span().start..]);
    let Some(Ok(_)) = literal.next() else { return operator };
    lex.bump(literal.span().end - lex.span().len());
    Regex
}

/// Reads a template's text, and gives the token for the way it ends.
fn template(lex: &mut Lexer<'_, Token>, closed: Token, open: Token) -> Result<Token, ()> {
    let mut text = Text::lexer(lex.remainder());
    let end = text.next().ok_or(())??;
    lex.bump(text.span().end);
    let Text::Open = end else { return Ok(closed) };
    lex.extras.braces.push(0);
    Ok(open)
}

fn backquote(lex: &mut Lexer<'_, Token>) -> Result<Token, ()> {
    template(lex, Token::Template, Token::TemplateHead)
}

fn open_brace(lex: &mut Lexer<'_, Token>) {
    if let Some(open) = lex.extras.braces.last_mut() {
        *open += 1;
    }
}

fn close_brace(lex: &mut Lexer<'_, Token>) -> Result<Token, ()> {
    match lex.extras.braces.last_mut() {
        Some(0) => {
            lex.extras.braces.pop();
            return template(lex, Token::TemplateTail, Token::TemplateMiddle);
        }
        Some(open) => *open -= 1,
        None => {}
    }
    Ok(Token::RBrace)
}

/// Takes the dot of `?.`, but not that of `?.5`.
fn question(lex: &mut Lexer<'_, Token>) -> Token {
    match lex.remainder().as_bytes() {
        [b'.', b'0'..=b'9', ..] => Token::Question,
        [b'.', ..] => {
            lex.bump(1);
            Token::QuestionDot
        }
        _ => Token::Question,
    }
}

/// Notes each token for the callbacks, and makes a name of a keyword after a dot.
pub struct Noting<'s>(Lexer<'s, Token>);

impl Token {
    /// Hides `Logos::lexer` from the consumers.
    pub fn lexer(source: &str) -> Noting<'_> {
        Noting(Lexer::new(source))
    }
}

impl Noting<'_> {
    #[inline]
    pub fn span(&self) -> logos::Span {
        self.0.span()
    }
}

impl Iterator for Noting<'_> {
    type Item = Result<Token, ()>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let mut item = self.0.next()?;
        let previous = &mut self.0.extras.previous;
        match item {
            Ok(Token::LineComment | Token::BlockComment) => return Some(item),
            Ok(token) if (Token::Break..=Token::With).contains(&token) => {
                if let Some(Token::Dot | Token::QuestionDot) = previous {
                    item = Ok(Token::Name);
                }
            }
            _ => {}
        }
        *previous = item.ok();
        Some(item)
    }
}
