//! Lex files give the same rules and lexemes as the scanners that real flex builds from them.

mod actions;
#[path = "../common/mod.rs"]
mod common;
mod examples;
mod oracle;
mod random;
