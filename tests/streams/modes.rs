//! A parser that changes a stream's mode.

use lexgen::{ErrorKind, Lexer, Stream};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(modes(Letters), allow(unreachable))]
enum Token {
    #[regex("[a-z]+;")]
    Statement,
    #[regex("[a-z;]", mode = Letters)]
    Letter,
}

fn spans(stream: &mut Stream<Token>) -> Vec<(u64, u64)> {
    stream.tokens().map(|(_, span)| (span.start, span.end)).collect()
}

#[test]
fn a_token_that_waits_is_scanned_again_in_the_new_mode() {
    let mut stream = Stream::<Token>::new();
    stream.push("a;bc").unwrap();
    assert_eq!(spans(&mut stream), [(0, 2)]);
    stream.push("d").unwrap();
    assert_eq!(spans(&mut stream), []);
    stream.push_mode(TokenMode::Letters).unwrap();
    assert_eq!(stream.tokens().next(), Some((Ok(Token::Letter), 2..3)));
    stream.pop_mode().unwrap();
    assert_eq!(spans(&mut stream), []);
    stream.push(";ef").unwrap();
    assert_eq!(stream.tokens().next(), Some((Ok(Token::Statement), 3..6)));
    stream.set_mode(TokenMode::Letters);
    stream.finish().unwrap();
    assert_eq!(spans(&mut stream), [(6, 7), (7, 8)]);
    let error = stream.pop_mode().unwrap_err();
    assert_eq!((error.kind(), error.span(), stream.mode()), (ErrorKind::ModeUnderflow, 8..8, TokenMode::Letters));
}

#[test]
fn the_mode_can_be_set_before_any_text() {
    let mut stream = Stream::<Token>::new();
    stream.set_mode(TokenMode::Letters);
    assert_eq!(spans(&mut stream), []);
    stream.push("ab").unwrap();
    assert_eq!(stream.tokens().next(), Some((Ok(Token::Letter), 0..1)));
}
