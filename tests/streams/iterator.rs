//! A reader as an iterator, which makes no batch for a token that needs no action.

use std::io::{self, Read};

use lexgen::{Lexer, Reader};
use lexgen_testkit::Rng;

use crate::whole;

#[path = "../../examples/lexers/python.rs"]
mod python;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"\s+", skip = r"/\*(?s:.)*?\*/")]
enum Token {
    #[token("if")]
    If,
    #[regex(r"\p{XID_Start}+")]
    Name,
    #[regex("[0-9]+")]
    Int(u8),
    #[token("/")]
    #[token("*")]
    Operator,
    #[regex(r"(?m:^)#")]
    Directive,
    #[token("?", |lex| lex.remainder().starts_with("if"))]
    BeforeIf(bool),
    #[token("@", |lex| lex.location().line)]
    Line(usize),
    #[token("_", |_| lexgen::Skip)]
    Hidden,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ", modes(Inner))]
enum Modal {
    #[token("(", push = Inner)]
    #[token("(", mode = Inner, push = Inner)]
    Open,
    #[token(")", pop)]
    #[token(")", mode = Inner, pop)]
    Close,
    #[regex("[a-z]+")]
    Name,
    #[regex("[0-9]+", mode = Inner)]
    Int(u8),
}

/// Gives at most so many bytes for each read.
struct Trickle<'a>(&'a [u8], usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(&mut buffer[..self.1])
    }
}

macro_rules! agrees {
    ($token:ty, $pieces:expr) => {
        for seed in 0..300 {
            let mut rng = Rng::new(seed);
            let text: String = (0..rng.below(400)).map(|_| rng.pick(&$pieces)).collect();
            let mut reader = Reader::<$token, _>::new(Trickle(text.as_bytes(), rng.pick(&[1, 2, 7, 90, 4000])));
            reader.set_callback_reach(2);
            let mut found = Vec::new();
            while let Some(item) = reader.next() {
                found.push(item.unwrap());
                if rng.one_in(20) {
                    found.extend(reader.next_batch().unwrap().into_iter().flatten().take(3));
                }
            }
            let found: Vec<_> = found.into_iter().map(|(token, span)| (format!("{token:?}"), span)).collect();
            assert_eq!(found, whole(<$token>::lexer(&text).spanned()), "seed {seed}: {text:?}");
        }
    };
}

#[test]
fn items_and_batches_in_any_order_give_the_tokens_of_the_whole_input() {
    agrees!(Token, ["if", "é", "x", " ", "\n", "7", "300", "/", "*", "/*", "*/", "#", "?", "@", "_", "€", "\u{FEFF}"]);
}

#[test]
fn so_they_do_with_modes() {
    agrees!(Modal, ["a", " ", "(", "(", ")", "7", "300", "?"]);
}

#[test]
fn so_they_do_with_indentation() {
    agrees!(python::Token, ["if", "x", ":", " ", "  ", "\t", "\n", "\n  ", "\r\n", "(", ")", "#", "'", "\\\n", "?"]);
}
