//! The grammars that race, and the contestants that are built into this program.

use crate::contestant::Contestant;

#[path = "../../examples/lexers/c.rs"]
mod c;
#[path = "../../examples/lexers/json.rs"]
mod json;
#[path = "flat_python.rs"]
mod python;
#[path = "../../examples/lexers/rust.rs"]
mod rust;
#[path = "../../examples/lexers/sql.rs"]
mod sql;

pub struct Language {
    pub name: &'static str,
    pub extensions: &'static [&'static str],
    /// The source of our lexer, from which the peers take their literals and callbacks.
    pub source: &'static str,
    /// The variants that the matching consumer has an arm for.
    pub arms: [&'static str; 6],
    pub logos: &'static str,
    pub re2c: Option<&'static str>,
    pub ours: fn() -> Vec<Contestant>,
    pub on_threads: fn(&str, usize) -> crate::Result<Vec<String>>,
}

macro_rules! language {
    ($name:ident, $extensions:expr, $source:literal, [$($arm:ident),*], $re2c:expr) => {
        Language {
            name: stringify!($name),
            extensions: &$extensions,
            source: include_str!($source),
            arms: [$(stringify!($arm)),*],
            logos: include_str!(concat!("logos/", stringify!($name), ".rs")),
            re2c: $re2c,
            on_threads: crate::threads::row::<$name::Token>,
            ours: {
                // Named, so that a profile shows `languages::LANGUAGES::json::store`.
                mod $name {
                    use super::{Contestant, $name::Token};

                    crate::consumers::consumers!(Token, [$($arm),*]);

                    pub fn contestants() -> Vec<Contestant> {
                        let mut all = vec![Contestant::lexer("lexgen", store, tally)];
                        all.extend(crate::whole_buffer::contestants::<Token>());
                        all
                    }
                }
                $name::contestants
            },
        }
    };
}

pub static LANGUAGES: [Language; 5] = [
    language!(
        json,
        ["json"],
        "../../examples/lexers/json.rs",
        [Null, Str, Number, LBrace, RBrace, Comma],
        Some(include_str!("re2c/json.re"))
    ),
    language!(
        c,
        ["c", "h"],
        "../../examples/lexers/c.rs",
        [Ident, Str, Integer, LParen, RParen, Comma],
        Some(include_str!("re2c/c.re"))
    ),
    language!(
        rust,
        ["rs"],
        "../../examples/lexers/rust.rs",
        [Ident, Str, Int, LParen, RParen, Comma],
        Some(include_str!("re2c/rust.re"))
    ),
    language!(
        python,
        ["py"],
        "flat_python.rs",
        [Name, Str, Number, LParen, RParen, Comma],
        Some(include_str!("re2c/python.re"))
    ),
    language!(sql, ["sql"], "../../examples/lexers/sql.rs", [Ident, Str, Number, LParen, RParen, Comma], None),
];

/// What shows the scale of the figures: a lexer written by hand, and the cost of reading the bytes.
pub fn for_scale(language: &Language) -> Vec<Contestant> {
    // UTF-8 never holds 0xFF, so the search reads every byte.
    let search = |text: &str| memchr::memchr(0xFF, text.as_bytes()).unwrap_or(0);
    let mut contestants = vec![Contestant::whole("memchr", search)];
    if language.name == "rust" {
        contestants.push(Contestant::whole("rustc_lexer", |text| {
            let tokens = rustc_lexer::tokenize(text);
            tokens.map(std::hint::black_box).count()
        }));
    }
    contestants
}
