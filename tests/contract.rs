//! The derive and the table form, each with most of their options at once.
#![deny(warnings)]

use lexgen::{ErrorKind, Lexer, lexer};

#[derive(Debug, Clone, PartialEq)]
enum Rel {
    Lt,
    Le,
}

fn unescape(text: &str) -> String {
    text[1..text.len() - 1].replace("\\\"", "\"")
}

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = r"[ \t\r\n]+", skip = r"/\*(?s:.)*?\*/", skip(nested("(*", "*)")))]
#[lexer(subpattern digit = "[0-9]")]
enum Token<'s> {
    #[token("while")]
    While,
    #[token("select", ignore(case))]
    Select,
    #[token("<", value = Rel::Lt)]
    #[token("<=", value = Rel::Le)]
    Relop(Rel),
    #[regex(r"[\p{XID_Start}_]\p{XID_Continue}*")]
    Ident(&'s str),
    #[regex("(?&digit)+")]
    Int(u64),
    #[regex(r#""([^"\\]|\\.)*""#, |lex| unescape(lex.slice()))]
    Text(String),
    #[regex(r"(?<major>[0-9]+)\.(?<minor>[0-9]+)")]
    Version { major: u32, minor: u32 },
    #[regex("#[0-9]+", |lex| lex.slice()[1..].parse())]
    Hash(u8),
}

#[test]
fn the_derive_fills_every_kind_of_field() {
    use Token::*;
    let source =
        r#"while /* a */ SeLect ſelect <= < größe (* (* *) *) 12 "a\"b" /* c */ 1.25 #7 #700 99999999999999999999 ?"#;
    let tokens: Vec<_> = Token::lexer(source).map(|token| token.map_err(|error| error.kind())).collect();
    let expected =
        [While, Select, Select, Relop(Rel::Le), Relop(Rel::Lt), Ident("größe"), Int(12), Text("a\"b".into())];
    let expected = expected.into_iter().chain([Version { major: 1, minor: 25 }, Hash(7)]).map(Ok);
    let errors = [ErrorKind::Rejected, ErrorKind::InvalidValue, ErrorKind::NoMatch].map(Err);
    assert_eq!(tokens, expected.chain(errors).collect::<Vec<_>>());
    assert_eq!(
        ["while", "SELECT", "ſelect", "whilst", "<"].map(Token::keyword),
        [Some(While), Some(Select), Some(Select), None, None]
    );
}

lexer! {
    #[derive(Debug, Clone, PartialEq)]
    enum Template<'s>;

    let digit = "[0-9]";

    regex(r"\s+") => skip,
    "while" => While,
    regex("(?&digit)+") => Int(u64),
    "\"" => Quote [push = Text],
    "}" => Close [pop],

    mode Text {
        regex(r#"[^"$]+"#) => Chars(&'s str),
        "${" => Open [push = Default],
        "\"" => Quote [pop],
    }
}

#[test]
fn the_table_form_follows_its_modes() {
    use Template::*;
    let tokens: Result<Vec<_>, _> = Template::lexer(r#"while "a ${ 1 } b""#).collect();
    assert_eq!(tokens.unwrap(), [While, Quote, Chars("a "), Open, Int(1), Close, Chars(" b"), Quote]);
    assert_eq!(Template::keyword("while"), Some(While));
}
