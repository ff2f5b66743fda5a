//! What is asked of each random grammar once it is compiled.
//!
//! `LEXGEN_SEEDS=1000..1200 cargo test -p lexgen-random-tests` tries other grammars.

/// The test of the enum `Token` of one seed. To compare one more way of scanning, add a `check`.
#[macro_export]
macro_rules! compare {
    ($seed:literal, $source:ident) => {
        #[test]
        fn agrees_with_the_oracle() {
            use lexgen_testkit::{Case, token};
            use $crate::$source as source;

            let case = Case::new($seed);
            case.check("`spanned`", |input| $crate::collect(&mut Token::lexer(source(input)).spanned().map(token)));
        }
    };
}

/// The test of the enum `Token` of one fixed example.
#[macro_export]
macro_rules! example {
    ($name:ident, $source:ident) => {
        #[test]
        fn gives_its_tokens() {
            let example =
                lexgen_testkit::examples().into_iter().find(|example| example.name == stringify!($name)).unwrap();
            let mut tokens = Token::lexer($crate::$source(&example.input)).spanned().map(lexgen_testkit::token);
            assert_eq!(Some($crate::collect(&mut tokens)), example.expected);
        }
    };
}

/// An input of a grammar over text.
pub fn text(input: &[u8]) -> &str {
    str::from_utf8(input).expect("the input of a text grammar is UTF-8")
}

/// An input of a grammar over bytes.
pub fn bytes(input: &[u8]) -> &[u8] {
    input
}

/// `Iterator::collect`, built once and not for every grammar.
pub fn collect(tokens: &mut dyn Iterator<Item = lexgen_testkit::Token>) -> Vec<lexgen_testkit::Token> {
    tokens.collect()
}
