//! The callback that stands in for `nested` in a logos grammar.

use logos::{Lexer, Logos};

/// Reads on from an opening `/*` to the `*/` that balances it, or fails at the end of the input.
pub fn nested_comment<'s, T: Logos<'s, Source = str>>(lex: &mut Lexer<'s, T>) -> bool {
    let rest = lex.remainder().as_bytes();
    let (mut at, mut depth) = (0, 1_usize);
    while depth > 0 && at < rest.len() {
        match rest[at..] {
            [b'/', b'*', ..] => (at, depth) = (at + 2, depth + 1),
            [b'*', b'/', ..] => (at, depth) = (at + 2, depth - 1),
            _ => at += 1,
        }
    }
    lex.bump(at);
    depth == 0
}
