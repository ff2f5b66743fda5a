//! A scanner that `lexgen gen` wrote must compile, and scan the same, with every later runtime.
//!
//! Once its version is released, a stored file never changes: add one for each release, with
//! `cargo run -p lexgen-cli -- gen tests/stored/grammar.rs -o tests/stored/v0_1.rs`.

#[path = "stored/v0_1.rs"]
mod v0_1;

#[test]
fn the_scanner_of_0_1_still_scans() {
    use v0_1::Token::{self, *};
    let source = "if été <= 7 (* (* *) *)\n  1. <<a>> \"if\" ?\nEND";
    let tokens: Vec<_> = Token::lexer(source).map(|token| token.map_err(|error| error.span())).collect();
    let first_line = [If, Name("été"), Less(true), Int(7), Newline];
    let second_line = [Indent, Version { major: 1, minor: None }, Numbered(1), Quote, Chars, Quote];
    let rest = [Err(42..43), Ok(Newline), Ok(Dedent), Ok(End), Ok(Newline)];
    assert_eq!(tokens, first_line.into_iter().chain(second_line).map(Ok).chain(rest).collect::<Vec<_>>());
    assert_eq!(Token::keyword("if"), Some(If));
}
