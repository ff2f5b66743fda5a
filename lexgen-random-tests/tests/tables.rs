//! Random grammars compiled by `lexer!`.
#![forbid(unsafe_code)]
#![deny(warnings)]

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
