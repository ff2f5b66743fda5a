//! Rust source: finding the lexers in it, and writing grammars and scanners as it.

mod conditions;
pub mod derive;
pub mod lexers;
mod priorities;
pub mod standalone;
pub mod unrun;
