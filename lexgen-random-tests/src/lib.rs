//! What is asked of each random grammar once it is compiled.
//!
//! `LEXGEN_SEEDS=1000..1200 cargo test -p lexgen-random-tests` tries other grammars.

pub mod comparison;
pub mod ways;

use std::fmt::Debug;
use std::ops::Range;

use lexgen::{LexError, Piece};
use lexgen_testkit::{Token, skip, token};

/// The test of the enum `Token` of one seed, which was printed from `$definition`.
#[macro_export]
macro_rules! compare {
    ($seed:literal, $source:ident, $definition:expr) => {
        #[test]
        fn agrees_with_the_oracle() {
            $crate::comparison::check(&$definition, $seed, &|input, way| $crate::scan!($crate::$source(input), way));
        }
    };
}

/// The test of the same enum on input that comes in chunks, and on text that is edited.
#[macro_export]
macro_rules! compare_in_parts {
    ($seed:literal, $source:ident, $token:ty) => {
        #[test]
        fn chunks_and_edits_give_the_tokens_of_the_whole_input() {
            use std::ops::Range;

            use lexgen_testkit::{Case, Editor, token};
            use $crate::$source as source;

            let case = Case::new($seed);
            let scan = |chunks: &[&[u8]]| {
                let (mut stream, mut tokens) = (lexgen::Stream::<Token>::new(), Vec::new());
                for index in 0..=chunks.len() {
                    match chunks.get(index) {
                        Some(chunk) => stream.push(chunk).unwrap(),
                        None => stream.finish().unwrap(),
                    }
                    let mut batch = stream.tokens().map(|(item, at)| token((item, at.start as usize..at.end as usize)));
                    tokens.append(&mut $crate::collect(&mut batch));
                }
                tokens
            };
            for paths in [None, $crate::ways::all_paths().last().flatten()] {
                $crate::ways::on(paths, || case.check_streams("a stream", &scan));
            }

            struct Edited(lexgen::Relexer<$token>);
            impl Editor for Edited {
                fn edit(&mut self, text: &[u8], replaced: Range<usize>) -> lexgen::Change {
                    self.0.edit(source(text), replaced)
                }
                fn spans(&self) -> Vec<Range<usize>> {
                    (0..self.0.len()).filter_map(|index| self.0.span(index)).collect()
                }
                fn tokens(&self, text: &[u8], indices: Range<usize>) -> Vec<lexgen_testkit::Token> {
                    $crate::collect(&mut self.0.tokens(source(text), indices).map(token))
                }
            }
            case.check_edits("a relexer", 20, &mut Edited(lexgen::Relexer::new(source(b""))));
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
pub fn collect(tokens: &mut dyn Iterator<Item = Token>) -> Vec<Token> {
    tokens.collect()
}

/// An item of `with_skips()` as a [`Token`].
pub fn piece<T: Debug>((piece, span): (Piece<T, LexError>, Range<usize>)) -> Token {
    match piece {
        Piece::Token(variant) => token((Ok(variant), span)),
        Piece::Error(error) => token::<T>((Err(error), span)),
        Piece::Skip(rule) => skip(rule, span),
        other => panic!("the oracle knows no {other:?}"),
    }
}
