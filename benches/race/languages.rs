//! The grammars that race.

use std::sync::LazyLock;

use crate::contestant::Contestant;
use crate::{for_logos, variants};

/// What the matching consumer has an arm for.
pub const ROLES: [&str; 6] = ["Word", "String", "Number", "Open", "Close", "Comma"];

pub struct Language {
    pub name: &'static str,
    pub extensions: &'static [&'static str],
    /// Whether it is written as published lexers are, with payloads, callbacks, blanks as tokens or modes.
    pub is_real_shaped: bool,
    /// The source of our lexer, whose variants the peers number in the same order.
    pub lexgen: String,
    pub logos: String,
    pub re2c: Option<&'static str>,
    /// The variant in each of the [`ROLES`].
    pub arms: [&'static str; 6],
}

const JSON: &str = include_str!("../../examples/lexers/json.rs");
const C: &str = include_str!("../../examples/lexers/c.rs");
const RUST: &str = include_str!("../../examples/lexers/rust.rs");
const PYTHON: &str = include_str!("flat_python.rs");
const SQL: &str = include_str!("../../examples/lexers/sql.rs");
const JAVASCRIPT: &str = include_str!("../../examples/lexers/javascript.rs");

macro_rules! example {
    ($name:literal, $extensions:expr, $source:expr, [$($arm:ident),*]) => {
        Language {
            name: $name,
            extensions: &$extensions,
            is_real_shaped: false,
            lexgen: $source.into(),
            logos: for_logos::completed(include_str!(concat!("logos/", $name, ".rs")), $source),
            re2c: None,
            arms: [$(stringify!($arm)),*],
        }
    };
}

macro_rules! real_shaped {
    ($name:literal, $extensions:expr, [$($arm:ident),*]) => {{
        let lexgen = include_str!(concat!("shapes/", $name, ".rs")).replace("// LITERALS", &variants::literals(SQL));
        Language {
            name: $name,
            extensions: &$extensions,
            is_real_shaped: true,
            logos: for_logos::respelt(&lexgen),
            lexgen,
            re2c: None,
            arms: [$(stringify!($arm)),*],
        }
    }};
}

#[rustfmt::skip]
pub static LANGUAGES: LazyLock<[Language; 12]> = LazyLock::new(|| [
    example!("json", ["json"], JSON, [Null, Str, Number, LBrace, RBrace, Comma])
        .with_re2c(include_str!("re2c/json.re")),
    example!("c", ["c", "h"], C, [Ident, Str, Integer, LParen, RParen, Comma])
        .with_re2c(include_str!("re2c/c.re")),
    example!("rust", ["rs"], RUST, [Ident, Str, Int, LParen, RParen, Comma])
        .with_re2c(include_str!("re2c/rust.re")),
    example!("python", ["py"], PYTHON, [Name, Str, Number, LParen, RParen, Comma])
        .with_re2c(include_str!("re2c/python.re")),
    example!("sql", ["sql"], SQL, [Ident, Str, Number, LParen, RParen, Comma]),
    example!("javascript", ["js"], JAVASCRIPT, [Name, Str, Number, LParen, RParen, Comma]),
    real_shaped!("toml", ["toml"], [Key, Str, Integer, LBracket, RBracket, Comma])
        .with_re2c(include_str!("re2c/toml.re")),
    real_shaped!("lua", ["lua"], [Name, Str, Number, LParen, RParen, Comma])
        .with_re2c(include_str!("re2c/lua.re")),
    real_shaped!("sql_payloads", ["sql"], [Ident, Str, WholeNumber, LParen, RParen, Comma]),
    real_shaped!("c_payloads", ["c", "h"], [Ident, Str, Integer, LParen, RParen, Comma]),
    real_shaped!("markdown", ["md"], [Word, Code, Hashes, LBracket, RBracket, Newline])
        .with_re2c(include_str!("re2c/markdown.re")),
    real_shaped!("shell", ["sh"], [Word, QuotedText, Variable, OpenQuote, CloseQuote, Newline])
        .with_logos_modes(include_str!("logos/shell.rs")),
]);

impl Language {
    fn with_re2c(self, patterns: &'static str) -> Self {
        Self { re2c: Some(patterns), ..self }
    }

    fn with_logos_modes(self, modes: &str) -> Self {
        Self { logos: self.logos + modes, ..self }
    }
}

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
