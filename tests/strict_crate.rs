//! Generated code in the least forgiving surroundings.
//!
//! `.ci/fresh-crate` also builds this file as a library under clippy, in each edition, with no `std`.
#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, unreachable_pub, unused_qualifications, unused_results, unused_lifetimes)]
#![deny(rust_2018_idioms, trivial_casts, trivial_numeric_casts, clippy::all, clippy::pedantic, clippy::nursery)]

/// Every name that generated code might be tempted to use means something else here.
#[allow(dead_code, non_camel_case_types, clippy::redundant_pub_crate)]
mod shadows {
    pub(crate) struct Option;
    pub(crate) struct Result;
    pub(crate) struct Some;
    pub(crate) struct None;
    pub(crate) struct Ok;
    pub(crate) struct Err;
    pub(crate) struct Default;
    pub(crate) struct Lexer;
    pub(crate) struct u8;
    pub(crate) struct u32;
    pub(crate) struct usize;
    pub(crate) struct bool;
    pub(crate) mod core {}
    pub(crate) mod lexgen {}
}
#[allow(unused_imports, clippy::wildcard_imports)]
use shadows::*;

/// Every feature, as a derive.
#[derive(::lexgen::Lexer, Debug, PartialEq, Eq)]
#[lexer(skip = "[ \t]+", skip(nested("(*", "*)")), modes(Text), extras = u16)]
#[lexer(indentation(newline = Newline, indent = Indent, dedent = Dedent))]
pub enum Derived<'s> {
    /// A keyword.
    #[token("while", ignore(case))]
    While,
    /// A slice.
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    #[regex("[^']+", mode = Text)]
    Name(&'s str),
    /// A parsed field, a value and a callback.
    #[regex("[0-9]+", not_followed_by = "x")]
    #[token("∞", value = u16::MAX)]
    #[regex("(?m)^#", |lex| lex.extras)]
    Int(u16),
    /// Groups.
    #[regex("@(?<line>[0-9]+)(:(?<column>[0-9]+))?")]
    Place {
        /// Always there.
        line: u16,
        /// Optional.
        column: ::core::option::Option<u16>,
    },
    /// A change of mode.
    #[token("'", push = Text)]
    #[token("'", mode = Text, pop)]
    Quote,
    /// An unbounded look-ahead.
    #[regex("<.*?>")]
    Tag,
    /// The end of a line.
    Newline,
    /// The start of a block.
    Indent,
    /// The end of a block.
    Dedent,
}

::lexgen::lexer! {
    /// Bytes, as a table.
    #[derive(Debug, PartialEq, Eq)]
    #[lexer(utf8 = false, error = ())]
    pub enum Table<'s>;

    b" " => skip,
    /// A keyword.
    b"if" => If,
    /// A slice.
    regex(br"[a-z\x80-\xFF]+") => Name(&'s [::core::primitive::u8]),
}

#[test]
fn both_forms_scan() {
    use ::core::iter::Iterator;
    use Derived::{Int, Name, Newline, Quote, While};

    ::core::assert!(Derived::lexer("WHILE 'é' 7").flatten().eq([While, Quote, Name("é"), Quote, Int(7), Newline]));
    ::core::assert!(Table::lexer(b"if \xFF").flatten().eq([Table::If, Table::Name(b"\xFF")]));
}
