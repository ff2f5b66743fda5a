//! Random grammars compiled by `#[derive(Lexer)]`.
#![forbid(unsafe_code)]
#![deny(warnings)]

include!(concat!(env!("OUT_DIR"), "/derives.rs"));
