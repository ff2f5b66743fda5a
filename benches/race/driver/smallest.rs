//! The root of a module that only scans, for its size.

#![allow(dead_code, unused_imports)]

mod grammar;
#[cfg(not(feature = "lexgen"))]
mod nested_comment;

#[cfg(not(feature = "lexgen"))]
use logos::Logos;

/// Room for the text. Every module that is of use needs this, and with it an allocator.
#[unsafe(no_mangle)]
extern "C" fn allocate(length: usize) -> *mut u8 {
    vec![0; length].leak().as_mut_ptr()
}

#[unsafe(no_mangle)]
extern "C" fn scan(text: &&str) {
    let mut lex = grammar::Token::lexer(text);
    while let Some(item) = lex.next() {
        std::hint::black_box(&(item, lex.span()));
    }
}
