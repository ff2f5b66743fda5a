//! The root of a module that only scans, for its size.

#![allow(dead_code, unused_imports)]

mod grammar;
#[cfg(not(feature = "lexgen"))]
mod nested_comment;

#[cfg(not(feature = "lexgen"))]
use logos::Logos;

#[unsafe(no_mangle)]
extern "C" fn scan(text: &&str) {
    for token in grammar::Token::lexer(text).spanned() {
        std::hint::black_box(&token);
    }
}
