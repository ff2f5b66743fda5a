//! Holds each random grammar to the oracle, through every entry point.
//!
//! `compiled` hides a grammar's types, so that all else is built once. `ways` drives each entry point, `judge` compares
//! what it gives, and `comparison` chooses the inputs.
//!
//! `LEXGEN_SEEDS=1000..1100 cargo test -p lexgen-random-tests` tries other grammars.

pub mod comparison;
pub mod compiled;
mod diagnosis;
mod judge;
mod ways;

use lexgen_testkit::Token;

/// The test of the enum `Token` of one seed. `$compiled` is a constructor of [`Compiled`](compiled::Compiled).
#[macro_export]
macro_rules! compare {
    ($seed:literal, $compiled:expr) => {
        #[test]
        fn agrees_with_the_oracle() {
            use $crate::compiled::{Compiled, Input, shown};

            let keyword = |word: &[u8]| {
                Token::keyword(<<Token as lexgen::Streamable>::Source>::of(word)).map(|token| shown(&token))
            };
            $crate::comparison::check($seed, &$compiled(keyword));
        }
    };
}

/// The test of the enum `Token` of one fixed example.
#[macro_export]
macro_rules! example {
    ($name:ident) => {
        #[test]
        fn gives_its_tokens() {
            let lexer = |input| Token::lexer($crate::compiled::Input::of(input));
            let example = $crate::example(stringify!($name));
            let mut tokens = lexer(&example.input).spanned().map(lexgen_testkit::token);
            assert_eq!(Some($crate::collect(&mut tokens)), example.expected);
        }
    };
}

/// The fixed example called `name`.
pub fn example(name: &str) -> lexgen_testkit::Example {
    lexgen_testkit::examples().into_iter().find(|example| example.name == name).expect("there is such an example")
}

/// `Iterator::collect`, built once and not for every grammar.
pub fn collect(tokens: &mut dyn Iterator<Item = Token>) -> Vec<Token> {
    tokens.collect()
}
