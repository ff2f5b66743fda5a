//! Random grammars compiled by `#[derive(Lexer)]`.
#![forbid(unsafe_code)]
#![deny(warnings)]
#![allow(deprecated, reason = "a random skip can hide a line break, which the macros warn of")]
#![allow(clippy::duplicated_attributes, reason = "clippy takes equal options of two rules for a repeat")]

include!(concat!(env!("OUT_DIR"), "/derives.rs"));
