//! Random grammars compiled by `#[derive(Lexer)]`.
#![forbid(unsafe_code)]
#![deny(warnings)]
#![allow(clippy::duplicated_attributes, reason = "clippy takes equal options of two rules for a repeat")]

include!(concat!(env!("OUT_DIR"), "/derives.rs"));
