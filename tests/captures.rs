//! Named groups that fill named fields.
#![deny(warnings)]

use lexgen::{ErrorKind, Lexer};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", subpattern number = "[0-9]+")]
enum Token<'s> {
    #[regex(r"v(?<major>(?&number))(\.(?<minor>(?&number)))?(-(?<tag>\w+))?")]
    Version { tag: Option<&'s str>, major: u8, minor: Option<u8> },
    #[regex("(?<greedy>a*)(?<type>a+)(?<last>[bc])+")]
    Split { greedy: &'s str, r#type: String, last: char },
}

fn tokens(text: &str) -> Vec<Result<Token<'_>, ErrorKind>> {
    Token::lexer(text).map(|token| token.map_err(|error| error.kind())).collect()
}

#[test]
fn groups_fill_slices_parsed_values_and_options() {
    let version = |major, minor, tag| Ok(Token::Version { tag, major, minor });
    assert_eq!(
        tokens("v1 v1.20 v3-β"),
        [version(1, None, None), version(1, Some(20), None), version(3, None, Some("β"))]
    );
}

#[test]
fn a_group_that_does_not_parse_makes_the_token_an_error() {
    assert_eq!(tokens("v256 v1.256"), [Err(ErrorKind::InvalidValue), Err(ErrorKind::InvalidValue)]);
}

#[test]
fn groups_split_a_lexeme_as_the_regex_crate_would() {
    assert_eq!(tokens("aaabc"), [Ok(Token::Split { greedy: "aa", r#type: "a".into(), last: 'c' })]);
}

#[test]
fn a_lexeme_that_would_make_a_backtracker_quadratic_is_captured() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Ambiguous<'s> {
        #[regex("(a+)+b|(?<run>a+)c")]
        Run { run: Option<&'s str> },
    }
    let text = "a".repeat(100_000) + "c";
    assert_eq!(Vec::from_iter(Ambiguous::lexer(&text)), [Ok(Ambiguous::Run { run: Some(&text[..100_000]) })]);
}

#[test]
fn a_group_in_a_tuple_variant_is_a_plain_group() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token<'s> {
        #[regex("@(?<name>[a-z]+)")]
        Mention(&'s str),
    }
    assert_eq!(Token::lexer("@ann").next(), Some(Ok(Token::Mention("@ann"))));
}
