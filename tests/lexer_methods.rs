//! The iterator and its methods.
#![deny(warnings)]

mod common;

use std::iter::FusedIterator;
use std::panic::{AssertUnwindSafe, catch_unwind};

use common::stream;
use lexgen::Lexer;

#[derive(Lexer, Debug, Clone, PartialEq)]
#[lexer(skip = " +")]
enum Token {
    #[token("if")]
    If,
    #[regex(r"\p{L}+")]
    Word,
    /// A count, a colon, and that many bytes.
    #[regex("[0-9]:", |lex| lex.bump(usize::from(lex.slice().as_bytes()[0] - b'0')))]
    Counted,
    #[token("`")]
    Tick,
}

#[derive(Lexer, Debug, PartialEq)]
enum Raw {
    #[regex("[^`]+")]
    Text,
    #[token("`")]
    Tick,
}

#[test]
fn the_lexer_shows_where_it_is() {
    let mut lexer = Token::lexer(" é if ");
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (0..0, "", " é if "));
    lexer.next();
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder(), lexer.source()), (1..3, "é", " if ", " é if "));
    assert_eq!(lexer.by_ref().count(), 1);
    assert_eq!((lexer.span(), lexer.remainder()), (7..7, ""));
}

#[test]
fn bump_extends_the_token() {
    assert_eq!(stream(Token::lexer("3:? ?if")), "Counted '3:? ?', If 'if'");
}

#[test]
fn a_bump_past_the_end_or_into_a_character_panics_and_changes_nothing() {
    for bytes in [1, 3, usize::MAX] {
        let mut lexer = Token::lexer("`é");
        lexer.next();
        assert!(catch_unwind(AssertUnwindSafe(|| lexer.bump(bytes))).is_err());
        assert_eq!((lexer.slice(), lexer.remainder()), ("`", "é"));
    }
}

#[test]
fn morph_goes_on_from_the_same_place() {
    let mut outer = Token::lexer("`if ?` if");
    outer.next();
    let mut inner = outer.morph::<Raw>();
    assert_eq!(
        (inner.slice(), inner.next(), inner.slice(), inner.next()),
        ("`", Some(Ok(Raw::Text)), "if ?", Some(Ok(Raw::Tick)))
    );
    assert_eq!(stream(inner.morph::<Token>()), "If 'if'");
}

#[test]
fn a_clone_goes_its_own_way() {
    let mut lexer = Token::lexer("a b");
    lexer.next();
    assert_eq!([stream(lexer.clone()), stream(lexer)], ["Word 'b'", "Word 'b'"]);
}

#[test]
fn every_iterator_stays_at_its_end() {
    fn ends(mut tokens: impl FusedIterator) -> bool {
        tokens.next().is_some() && (0..3).all(|_| tokens.next().is_none())
    }
    let lexer = || Token::lexer("a ");
    assert!(ends(lexer()) && ends(lexer().spanned()) && ends(lexer().lookahead()));
}

#[test]
fn peek_scans_each_token_once_and_leaves_the_span_alone() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = usize)]
    enum Counting {
        #[regex("[a-z]", |lex| lex.extras += 1)]
        Letter,
    }
    let mut tokens = Counting::lexer("ab").lookahead();
    tokens.next();
    for _ in 0..3 {
        assert_eq!(tokens.peek(), Some(&Ok(Counting::Letter)));
        assert_eq!((tokens.span(), tokens.slice()), (0..1, "a"));
    }
    assert_eq!((tokens.next(), tokens.slice()), (Some(Ok(Counting::Letter)), "b"));
    assert_eq!(tokens.peek(), None);
    assert_eq!((tokens.slice(), tokens.lexer().extras), ("b", 2));
}

#[test]
fn keyword_finds_whole_keywords_only() {
    assert_eq!(
        ["if", "i", "iff", "IF", "if\0", "", "`"].map(Token::keyword),
        [Some(Token::If), None, None, None, None, None, None]
    );
}

#[test]
fn a_plain_lexer_stays_within_half_a_kilobyte() {
    assert!(size_of::<Lexer<'_, Token>>() <= 512, "{}", size_of::<Lexer<'_, Token>>());
}
