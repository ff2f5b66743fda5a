//! The macros in a crate that forbids lints, and beside items with the names of their locals.
#![forbid(unused, deprecated, future_incompatible, let_underscore, non_snake_case)]
#![forbid(rust_2018_idioms, rust_2021_compatibility, rust_2024_compatibility)]
#![forbid(missing_copy_implementations, missing_debug_implementations, missing_docs, unnameable_types)]
#![forbid(redundant_imports, redundant_lifetimes, single_use_lifetimes, trivial_casts, trivial_numeric_casts)]
#![forbid(unit_bindings, unreachable_pub, unsafe_code, unused_import_braces, unused_lifetimes)]
#![forbid(unused_qualifications, unused_results, clippy::all, clippy::pedantic, clippy::nursery)]
#![allow(non_camel_case_types, non_upper_case_globals)]

use lexgen_logos::Logos;

/// Each of these would turn a local of its name into a pattern.
macro_rules! declare {
    (const $($constant:ident)*; static $($static:ident)*; struct $($unit:ident)*; tuple $($tuple:ident)*;) => {
        $(const $constant: u8 = 1;)*
        $(static $static: u8 = 1;)*
        $(struct $unit;)*
        $(struct $tuple();)*
        const _: () = { $(let _ = $constant;)* $(let _ = &$static;)* $(let _ = $unit;)* $(let _ = $tuple();)* };
    };
}
declare! {
    const input source start value word width field_0 field_1 group_0 group_1 rule mode span next;
    static at extras text head mark class flags;
    struct lexer end byte chunk hints keyword automaton;
    tuple horizon parsed token_start;
}

/// Every feature, with variants that are named like the types of the traits.
#[derive(lexgen::Lexer, Clone, Copy, Debug, PartialEq, Eq)]
#[lexer(skip = "[ \t]+", skip(nested("(*", "*)")), skip("~", |_| ()), modes(Text), extras = [u16; width as usize])]
#[lexer(kinds = DerivedKind, subpatterns = "tests/patterns/common.patterns", subpattern suffix = "u")]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent))]
enum Derived<'any> {
    #[token("while", ignore(case))]
    #[token("until", followed_by = r"\(")]
    While,
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    #[regex("[^']+", mode = Text)]
    Name(&'any str),
    #[regex("[0-9]+", not_followed_by = "x")]
    #[token("∞", value = u16::from(start + value))]
    #[regex("(?m)^#", |lex| lex.extras[0] + u16::from(input + source + at))]
    Int(u16),
    #[regex("@(?<line>[0-9]+)(:(?<column>[0-9]+))?")]
    Error {
        line: u16,
        column: Option<u16>,
    },
    #[token("%", value = (word, 2))]
    #[token("&", |_| (3, 4))]
    Source {
        low: u8,
        high: u8,
    },
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    #[regex("<.*?>")]
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    #[regex(r"\.(\.\.)?", trailing = "[a-z]")]
    Extras,
    #[deprecated]
    #[token("goto")]
    #[delimited(r"\[(?<level>=*)\[", "]${level}]", not_after(Name))]
    #[delimited("`", "`")]
    #[token("$", more)]
    Goto,
    Newline,
    Indent,
    Dedent,
}

// The enum of its modes cannot be named from outside.
pub use private::Table;

mod private {
    use super::{input, lexer, mode, source, word};

    lexgen::lexer! {
        /// Bytes, as a table.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[lexer(kinds = TableKind, extras = u8, utf8 = false, error((), callback = |_| { let lexer = lexer; }))]
        pub enum Table<'s>;

        b" " => skip,
        /// A keyword.
        b"if" => If,
        /// An old one.
        #[deprecated]
        b"goto" => Goto,
        /// A slice.
        regex(br"[a-z\x80-\xFF]+") => Name(&'s [u8]) [|lex| lex.slice()],
        /// A number.
        regex(b"[0-9]+") => Int(u8),
        b"?" => Int [value = input + mode + source + word],
        /// The rest.
        b"#" => Rest [switch = Tail],
        mode Tail {
            regex(b"(?s).+") => Rest,
        }
    }
}

lexgen::lexer! {
    #[derive(Debug, PartialEq, Eq)]
    enum Conditional<'s>;

    #[cfg(not(test))]
    "a" => Absent,
    regex("[a-z]") => Letter(&'s str),
}

#[derive(lexgen::Finder, Debug, PartialEq, Eq)]
enum Found {
    #[token("bit")]
    Bit,
    #[deprecated]
    #[token("old")]
    Old,
    #[token("item", ignore(case))]
    Item,
}

/// A deprecated enum.
#[deprecated]
#[derive(lexgen::Lexer, lexgen::Finder, Clone, Copy, Debug)]
#[lexer(kinds = OldKind)]
pub enum Old {
    /// Its one token.
    #[token("old")]
    Word,
}

#[derive(Logos, Debug, PartialEq, Eq)]
#[logos(crate = lexgen_logos, skip " +", type T = &str)]
enum Switched<T> {
    #[regex("[a-zé]+")]
    Word(T),
    #[deprecated]
    #[token("goto")]
    Goto,
    #[token("-", lexgen_logos::skip)]
    #[token("+", |_| input == 1)]
    Sign,
}

#[test]
fn the_derive_scans_and_its_callbacks_see_the_users_items() {
    use Derived::{Error, Int, Name, Newline, Quote, Source, While};

    let expected = [Int(3), While, Quote, Name("é"), Quote, Int(2), Source { low: 1, high: 2 }, Newline];
    assert!(Derived::lexer("# WHILE 'é' ∞ %").flatten().eq(expected));
    assert_eq!(Derived::tokenize("@7").into_iter().count(), 2);
    assert_eq!(Derived::lexer_with_extras("@7", [0]).next(), Some(Ok(Error { line: 7, column: None })));
    assert_eq!(Derived::keyword("While"), Some(While));
}

#[test]
fn the_other_macros_scan() {
    assert!(Table::lexer(b"if \xFF ?").flatten().eq([Table::If, Table::Name(b"\xFF"), Table::Int(4)]));
    assert!(Conditional::lexer("a").eq([Ok(Conditional::Letter("a"))]));
    assert!(Found::find_all("bitEM").eq([(Found::Bit, 0..3), (Found::Item, 1..5)]));
    assert!(Switched::lexer("é -+").flatten().eq([Switched::Word("é"), Switched::Sign]));
}
