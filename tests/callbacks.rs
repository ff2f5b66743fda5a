//! Callbacks, fields, extras and error types.
#![deny(warnings)]

mod common;

use std::borrow::Cow;
use std::collections::HashMap;
use std::num::ParseIntError;

use common::stream;
use lexgen::{ErrorKind, Filter, FilterResult, LexError, Lexer, Skip};

/// Whether the digit that ends the lexeme is 1.
fn yes<'s, T: lexgen::Lexable<'s, Source = str>>(lexer: &Lexer<'s, T>) -> bool {
    lexer.slice().ends_with('1')
}

#[test]
fn a_variant_with_a_field_takes_every_return_type() {
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("v[0-2]", |_| 7)]
        #[regex("o[0-2]", |lex| yes(lex).then_some(7))]
        #[regex("r[0-2]", |lex| if yes(lex) { Ok(7) } else { Err("no") })]
        #[regex("s[0-2]", |_| Skip)]
        #[regex("f[0-2]", |lex| if yes(lex) { Filter::Emit(7) } else { Filter::Skip })]
        #[regex("g[0-2]", |lex| match lex.slice() {
            "g0" => FilterResult::Skip,
            "g1" => FilterResult::Emit(7),
            _ => FilterResult::Error(()),
        })]
        N(u8),
        #[regex("b[0-2]", |lex| yes(lex))]
        Flag(bool),
        #[token("pair", |lex| (lex.span().len(), 'p'))]
        Pair(usize, char),
    }
    assert_eq!(
        stream(Token::lexer("v0o0o1r0r1s0f0f1g0g1g2b0pair")),
        "N(7) 'v0', Rejected 'o0', N(7) 'o1', Rejected 'r0', N(7) 'r1', N(7) 'f1', N(7) 'g1', Rejected 'g2', \
         Flag(false) 'b0', Pair(4, 'p') 'pair'"
    );
}

#[test]
fn a_variant_with_no_field_takes_every_return_type() {
    #[derive(Lexer, Debug)]
    enum Token {
        #[regex("u[0-2]", |_| ())]
        #[regex("b[0-2]", |lex| yes(lex))]
        #[regex("o[0-2]", |lex| yes(lex).then_some(()))]
        #[regex("r[0-2]", |lex| if yes(lex) { Ok(()) } else { Err(()) })]
        #[regex("s[0-2]", lexgen::skip)]
        #[regex("f[0-2]", |lex| if yes(lex) { Filter::Emit(()) } else { Filter::Skip })]
        #[regex("g[0-2]", |lex| if yes(lex) { FilterResult::Emit(()) } else { FilterResult::Error(()) })]
        #[regex("t[0-2]", |lex| if yes(lex) { Token::Own } else { Token::Other })]
        Own,
        Other,
    }
    assert_eq!(
        stream(Token::lexer("u0b0b1o0o1r0r1s0f0f1g0g1t0t1")),
        "Own 'u0', Rejected 'b0', Own 'b1', Rejected 'o0', Own 'o1', Rejected 'r0', Own 'r1', Own 'f1', \
         Rejected 'g0', Own 'g1', Other 't0', Own 't1'"
    );
}

#[test]
fn a_callback_is_a_path_a_closure_or_an_option() {
    fn length(lexer: &mut Lexer<'_, Token>) -> usize {
        lexer.slice().len()
    }
    fn constant<const N: usize, T>(_: &mut T) -> usize {
        N
    }
    #[derive(Lexer, Debug, PartialEq)]
    enum Token {
        #[regex("a+", length)]
        #[regex("b+", priority = 1, callback = length)]
        #[regex("c+", constant::<9, _>, priority = 1)]
        #[regex("d+", |lex: &mut Lexer<'_, Self>| -> usize { lex.span().start }, priority = 1)]
        #[regex("e+", |lex| if lex.span().len() < 2 || lex.span().len() > 3 { 0 } else { 1 << 2 }, priority = 1)]
        #[regex("f+", |lex| HashMap::<u8, u8>::new().len() + Self::double(lex.span().len()), ignore(case))]
        N(usize),
    }
    impl Token {
        fn double(number: usize) -> usize {
            2 * number
        }
    }
    assert_eq!(Vec::from_iter(Token::lexer("aabcdeeFf").flatten()), [2, 1, 9, 4, 4, 4].map(Token::N));
}

#[test]
fn a_field_is_the_lexeme_or_is_parsed_from_it() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ")]
    enum Token<'s> {
        #[regex("a+")]
        Text(&'s str),
        #[regex("b+")]
        Owned(String),
        #[regex("c+")]
        Either(Cow<'s, str>),
        #[regex("[0-9]+")]
        Byte(u8),
        #[regex(r"[0-9]+(\.[0-9]+){3}")]
        Address(std::net::Ipv4Addr),
    }
    assert_eq!(
        stream(Token::lexer("a b c 255 256 10.0.0.1")),
        "Text('a') 'a', Owned('b') 'b', Either('c') 'c', Byte(255) '255', InvalidValue '256', Address(10.0.0.1) '10.0.0.1'"
    );
}

#[test]
fn extras_are_kept_between_callbacks_and_skips_can_have_one() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = HashMap<&'static str, usize>)]
    #[lexer(skip("\n", |lex| *lex.extras.entry("line").or_default() += 1), skip(r"\?", |_| Err::<(), _>(())))]
    enum Token {
        #[token("x", |lex| lex.extras.get("line").copied().unwrap_or(0))]
        OnLine(usize),
    }
    assert_eq!(stream(Token::lexer("x\n\nx?")), "OnLine(0) 'x', OnLine(2) 'x', Rejected '?'");
    let mut lexer = Token::lexer_with_extras("\nx", HashMap::from([("line", 10)]));
    assert_eq!((lexer.next(), lexer.extras["line"]), (Some(Ok(Token::OnLine(11))), 11));
}

#[test]
fn extras_can_borrow_and_need_no_default() {
    struct Seen<'a, 's>(&'a mut Vec<&'s str>);
    #[derive(Lexer)]
    #[lexer(extras = Seen<'s, 's>, skip = " ")]
    enum Token<'s> {
        #[regex("[a-z]+", |lex| { let word = lex.slice(); lex.extras.0.push(word); word })]
        Word(&'s str),
    }
    let mut seen = Vec::new();
    let mut lexer = Token::lexer_with_extras("to be", Seen(&mut seen));
    assert!(matches!(lexer.nth(1), Some(Ok(Token::Word("be")))));
    assert_eq!(*lexer.extras.0, ["to", "be"]);
}

#[derive(Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    Number(ParseIntError),
    Stray(String),
}

impl From<ParseIntError> for Fault {
    fn from(error: ParseIntError) -> Self {
        Self::Number(error)
    }
}

#[test]
fn an_error_type_takes_causes_by_from_and_is_otherwise_its_default() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = Fault)]
    enum Token {
        #[regex("[0-9]+")]
        #[regex("#[0-9]+", |lex| lex.slice()[1..].parse())]
        Byte(u8),
        #[regex("[a-z]+")]
        Flag(bool),
    }
    let overflow = || Fault::Number("256".parse::<u8>().unwrap_err());
    assert_eq!(
        Vec::from_iter(Token::lexer("256#256no?")),
        [overflow(), overflow(), Fault::Unknown, Fault::Unknown].map(Err)
    );
}

#[test]
fn an_error_type_is_made_by_a_callback_or_from_the_default_error() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error(Fault, callback = |lex| Fault::Stray(lex.slice().into())))]
    enum Called {}
    assert_eq!(Vec::from_iter(Called::lexer("é")), [Err(Fault::Stray("é".into()))]);

    #[derive(Lexer, Debug)]
    #[lexer(error = Box<dyn std::error::Error>)]
    enum Boxed {}
    let error = Boxed::lexer("é").next().unwrap().unwrap_err();
    assert_eq!(error.to_string(), "unexpected input at bytes 0..2");
    assert_eq!(error.downcast_ref(), Some(&LexError::new(ErrorKind::NoMatch, 0..2)));
}
