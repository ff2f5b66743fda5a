//! The enum's own shape and surroundings: generics, lifetimes, macros and renamed crates.
#![deny(warnings)]

mod common;

use std::marker::PhantomData;
use std::str::FromStr;

use common::stream;
use lexgen::{Lexer, lexer};

#[test]
fn type_and_const_parameters_reach_fields_and_callbacks() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ")]
    enum Token<'s, N: FromStr = u8, const SCALE: usize = 1>
    where
        N: Default,
    {
        #[regex("[0-9]+")]
        #[token("zero", value = N::default())]
        Number(N),
        #[regex("x+", |lex| SCALE * lex.slice().len())]
        Length(usize),
        #[regex("[A-Z]+")]
        Name(&'s str),
    }
    assert_eq!(
        stream(Token::<u16, 10>::lexer("300 zero xx A")),
        "Number(300) '300', Number(0) 'zero', Length(20) 'xx', Name('A') 'A'"
    );
    assert_eq!(stream(<Token<'_>>::lexer("300")), "InvalidValue '300'");
}

#[test]
fn the_input_can_be_any_one_of_the_lifetimes_or_none() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'input)]
    enum Second<'other, 'input> {
        #[regex("a+")]
        Text(&'input str),
        #[token("b", value = PhantomData)]
        Other(PhantomData<&'other ()>),
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none)]
    enum Detached<'s> {
        #[token("a", value = "letter")]
        Label(&'s str),
    }
    assert_eq!(Vec::from_iter(Second::lexer("aab").flatten()), [Second::Text("aa"), Second::Other(PhantomData)]);
    let outlives: Option<Detached<'static>> = Detached::lexer(&String::from("a")).flatten().next();
    assert_eq!(outlives, Some(Detached::Label("letter")));
}

#[test]
fn every_part_of_a_rule_can_come_from_macro_rules() {
    macro_rules! both_forms {
        ($skip:literal, $extras:ty, $priority:expr, $($(#[$doc:meta])* $pattern:expr => $variant:ident($field:ty) $callback:expr),*) => {
            #[derive(Lexer, Debug, PartialEq)]
            #[lexer(skip = $skip, extras = $extras)]
            enum Derived {
                $($(#[$doc])* #[regex($pattern, $callback, priority = $priority)] $variant($field),)*
            }
            lexer! {
                #[derive(Debug, PartialEq)]
                #[lexer(extras = $extras)]
                enum Table;
                $skip => skip,
                $($(#[$doc])* regex($pattern) => $variant($field) [$callback, priority = $priority],)*
            }
        };
    }
    both_forms!(" ", Result<u8, u8>, -1, "a+" => Length(usize) |lex| lex.slice().len(), "b" => Kept(bool) |lex| lex.extras.is_ok());
    let expected = "Length(2) 'aa', Kept(true) 'b'";
    assert_eq!(stream(Derived::lexer_with_extras("aa b", Ok(0))), expected);
    assert_eq!(stream(Table::lexer_with_extras("aa b", Ok(0))), expected);
}

#[test]
fn whole_attributes_and_field_types_can_come_from_macro_rules() {
    macro_rules! wrap {
        ($(#[$option:meta])* $name:ident: #[$rule:meta] $field:ty) => {
            #[derive(Lexer, Debug, PartialEq)]
            $(#[$option])*
            enum $name {
                #[$rule]
                Size { count: u8, unit: $field },
            }
        };
    }
    wrap!(#[lexer(skip = " ")] Token: #[regex("(?<count>[0-9])(?<unit>k)?")] Option<char>);
    assert_eq!(
        stream(Token::lexer("1 2k")),
        "Size { count: 1, unit: None } '1', Size { count: 2, unit: Some('k') } '2k'"
    );
}

#[test]
fn the_runtime_can_be_reached_by_another_path() {
    mod facade {
        pub use lexgen as inner;
    }
    #[derive(facade::inner::Lexer, Debug)]
    #[lexer(crate = facade::inner)]
    enum Token {
        #[token("a")]
        A,
    }
    assert_eq!(stream(Token::lexer("a")), "A 'a'");
}

#[test]
fn variants_can_have_any_name_discriminant_or_cfg() {
    #[derive(Lexer, Debug, Clone, Copy)]
    #[repr(u16)]
    #[expect(non_camel_case_types)]
    enum Token {
        #[token("e")]
        Error = 500,
        #[token("s")]
        Source,
        #[token("x")]
        Extras,
        #[token("n")]
        None,
        #[token("t")]
        r#type,
        #[cfg(any())]
        #[token("g")]
        Gone,
    }
    assert_eq!(stream(Token::lexer("esxntg")), "Error 'e', Source 's', Extras 'x', None 'n', type 't', NoMatch 'g'");
    assert_eq!(Token::lexer("s").flatten().next().map(|token| token as u16), Some(501));
}
