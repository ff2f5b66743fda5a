//! The option `kinds`, and its sets.
#![deny(warnings)]

use lexgen::{HasKinds, Kind, Lexer, Set, TokenKind};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(kinds = Tk, skip = " +")]
enum Token<'s, N: std::str::FromStr + 'static = u8> {
    #[regex("[a-z]+")]
    #[lexer(name = "identifier")]
    Name(&'s str),
    #[regex("[0-9]+")]
    WholeNumber(N),
    #[token(")")]
    Close,
    #[regex("(?<sign>;)")]
    Kind { sign: char },
}

#[test]
fn kinds_are_the_variants_in_order_and_display_as_their_names() {
    assert_eq!(Tk::ALL, [Tk::Name, Tk::WholeNumber, Tk::Close, Tk::Kind]);
    assert!(Tk::ALL.is_sorted());
    assert!(Tk::ALL.iter().map(Tk::to_string).eq(["identifier", "whole number", "`)`", "kind"]));
    assert_eq!(format!("{:>5}", Tk::Close), "  `)`");
    assert!(Token::<u8>::lexer("a 1 ) ;").map(|token| token.unwrap().kind()).eq(Tk::ALL.iter().copied()));
}

#[test]
fn an_inserted_token_is_called_by_its_literal() {
    #[derive(Lexer)]
    #[lexer(kinds = Go)]
    enum Inserted {
        #[token(")")]
        Close,
        #[token(";")]
        #[token("\n", after(Close))]
        #[regex(" +\n", after(Close))]
        #[token(end_of_input, after(Close))]
        Semicolon,
        #[regex("/[a-z]+/", not_after(Close))]
        Regex,
        #[token("-", after(Close))]
        Minus,
    }
    assert_eq!(Go::set(&[Go::Close, Go::Semicolon]).to_string(), "`)` or `;`");
    assert_eq!(format!("{} {}", Go::Regex, Go::Minus), "regex `-`");
    assert!(Inserted::lexer(")").map(|token| token.unwrap().kind()).eq([Go::Close, Go::Semicolon]));
}

#[test]
fn sets_are_constants() {
    const VALUES: Set<Tk> = Tk::set(&[Tk::WholeNumber, Tk::Name, Tk::Name]);
    const MORE: Set<Tk> = VALUES.union(Tk::set(&[Tk::Close]));
    const { assert!(MORE.contains(Tk::Close) && !VALUES.contains(Tk::Close)) };
    assert!(VALUES.iter().eq([Tk::Name, Tk::WholeNumber]));
    let shown = [Set::<Tk>::default(), Tk::set(&[Tk::Close]), VALUES, MORE].map(|set| set.to_string());
    assert_eq!(shown, ["nothing", "`)`", "identifier or whole number", "identifier, whole number or `)`"]);
    assert_eq!(format!("{VALUES:?}"), "{Name, WholeNumber}");
}

#[test]
fn tokens_give_both_sorts_of_kind() {
    let tokens = Token::<u8>::tokenize("a ? )");
    assert_eq!([0, 1, 2, 3].map(|index| tokens.kind(index)), [Some(Tk::Name), None, Some(Tk::Close), None]);
    assert!(tokens[0] == Tk::Name && tokens[1] != Tk::Name);
    assert!(tokens.kinds().eq([Tk::Name.into(), Kind::ERROR, Tk::Close.into()]));
}

/// A row for each of many names.
macro_rules! large {
    ($($name:ident)*) => {
        lexgen::lexer! {
            #[allow(dead_code, clippy::upper_case_acronyms)]
            #[derive(Debug)]
            #[lexer(kinds = Many)]
            enum Large;

            "all" => ALL,
            $(_ => $name,)*
            "z" => Last,
        }
    };
}
large!(
    A0 A1 A2 A3 A4 A5 A6 A7 A8 A9 B0 B1 B2 B3 B4 B5 B6 B7 B8 B9 C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 D0 D1 D2 D3 D4 D5 D6 D7 D8 D9
    E0 E1 E2 E3 E4 E5 E6 E7 E8 E9 F0 F1 F2 F3 F4 F5 F6 F7 F8 F9 G0 G1 G2 G3 G4 G5 G6 G7 G8 G9
);

#[test]
fn a_table_may_have_more_kinds_than_a_word_has_bits_and_one_called_all() {
    fn count<T: HasKinds>() -> usize {
        T::Kind::ALL.len()
    }
    assert_eq!(count::<Large>(), 72);
    let set = Many::set(&[Many::G9, Many::ALL]);
    assert!(set.iter().eq([Many::ALL, Many::G9]));
    let mut cursor = Large::lexer("z").cursor();
    assert!(!cursor.at_any(set) && cursor.at_any(Many::set(&[Many::Last])));
    assert_eq!(cursor.expect(Many::A0).unwrap_err().to_string(), "expected one of `all`, a0 or g9, found `z`");
}
