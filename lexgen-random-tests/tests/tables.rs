//! Random grammars compiled by `lexer!`.
#![forbid(unsafe_code)]
#![deny(warnings)]
#![allow(deprecated, reason = "a random skip can hide a line break, which the macros warn of")]

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
