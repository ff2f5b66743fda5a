//! Adapters for parser libraries and error reporters, each behind the feature of its name.
//!
//! | feature | start with |
//! |---|---|
//! | `lalrpop` | `Lexer::lalrpop_input` |
//! | `chumsky` | `Lexer::parse_chumsky` |
//! | `winnow` | `Lexer::parse_winnow` |
//! | `rowan` | `Lexer::parse_rowan` |
//! | `miette` | `ParseError::into_miette` |
//! | `ariadne` | `ParseError::to_ariadne` |
//!
//! All of them speak of errors as a [`ParseError`], as a [`Cursor`](crate::Cursor) does. That needs only `alloc`.

#[cfg(feature = "ariadne")]
mod ariadne;
#[cfg(feature = "chumsky")]
pub mod chumsky;
mod error;
#[cfg(feature = "lalrpop")]
mod lalrpop;
#[cfg(feature = "miette")]
mod miette;
#[cfg(feature = "rowan")]
pub mod rowan;
#[cfg(feature = "winnow")]
pub mod winnow;

pub use error::ParseError;
