//! The names and rules of logos 0.16 over lexgen's engine. To switch, make the dependency
//! `logos = { package = "lexgen-logos", … }` and change nothing else.
//!
//! ```
//! use logos::Logos;
//!
//! #[derive(Logos, Debug, PartialEq)]
//! #[logos(skip " +")]
//! enum Token {
//!     #[token("kg")]
//!     Kilograms,
//!     #[regex("[0-9]+", |lex| lex.slice().parse().ok())]
//!     Amount(u32),
//! }
//!
//! let tokens: Vec<_> = Token::lexer("12 kg km").spanned().collect();
//! assert_eq!(tokens[..3], [(Ok(Token::Amount(12)), 0..2), (Ok(Token::Kilograms), 3..5), (Err(()), 6..7)]);
//! ```
//!
//! [`Lexer`] is lexgen's own, and here has these functions too:
//!
//! | function | gives |
//! |---|---|
//! | `new_partial(source)`, `partial_with_extras(source, extras)` | a lexer over the start of an input. It yields `None` where more text could change the token, and its span is then empty, at that token's start. |
//! | `morph_with_extras(extras)`, `morph_map_extras(f)`, `morph_default_extras()` | `morph`, with other extras |
//!
//! | feature | gives |
//! |---|---|
//! | `export_derive` (default) | the derive |
//! | `std` (default) | lexgen's `std`; without it the crate is `no_std` |
//! | `forbid_unsafe` | portable loops in place of vector instructions, and no `unsafe` at all |
//! | `state_machine_codegen`, `debug` | nothing: the scanner never recurses, and `lexgen show` draws it |

#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[allow(missing_docs, reason = "it is hidden")]
mod generated;
/// The items that logos hides, but that callbacks use all the same.
#[doc(hidden)]
pub mod internal {
    pub use lexgen::__logos::{CallbackResult, CallbackRetVal, LexerInternal, SkipResult, SkipRetVal};
}
pub mod source;

#[doc(hidden)]
pub use generated::{format1 as __private, format2 as __format2};
#[doc(inline)]
pub use lexgen::__logos::{Lexer, Logos};
#[doc(inline)]
pub use lexgen::{Filter, FilterResult, Skip, Span, SpannedIter, skip};
/// | where | options |
/// |---|---|
/// | `#[logos(..)]` | `skip "re"`, `skip("re", ..)`, `subpattern name = "re"`, `extras = T`, `error = T`, `error(T, f)`, `utf8 = false`, `source = [u8]`, `type T = Concrete`, `lifetime = 'a`, `lifetime = none`, `crate = path`, `export_dir = "path"` (no effect) |
/// | `#[token("text", ..)]`, `#[regex("re", ..)]` | a callback, `priority = n`, `ignore(case)`, `ignore(ascii_case)`, `allow_greedy = true` (not needed) |
///
/// The longest match wins, and then the higher priority. Unless given, that is 2 for each byte of a
/// literal or each character of a regex's shortest match. A tie is an error:
///
/// ```compile_fail
/// #[derive(logos::Logos)]
/// enum Token {
///     #[regex("[0-9]+")]
///     Decimal,
///     #[regex("[0-9a-f]+")]
///     Hex,
/// }
/// ```
///
#[cfg(feature = "export_derive")]
pub use lexgen_macro::Logos;
pub use source::Source;
