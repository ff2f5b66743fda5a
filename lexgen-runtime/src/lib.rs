//! Fast lexers from a token enum, compiled at build time.
//!
//! ```
//! use lexgen::Lexer;
//!
//! #[derive(Lexer, Debug, PartialEq)]
//! #[lexer(skip = r"\s+")]
//! enum Token<'s> {
//!     #[token("let")]
//!     Let,
//!     #[token("=")]
//!     Assign,
//!     #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
//!     Name(&'s str),
//!     #[regex("[0-9]+")]
//!     Int(u64),
//! }
//!
//! let tokens: Result<Vec<_>, _> = Token::lexer("let größe = 42").collect();
//! assert_eq!(tokens.unwrap(), [Token::Let, Token::Name("größe"), Token::Assign, Token::Int(42)]);
//! ```
//!
//! The longest match wins. Among equals the higher `priority` does, then a literal, then the rule
//! listed first. Scanning allocates nothing, needs no set-up, and takes linear time on any input.
//!
//! | feature | gives |
//! |---|---|
//! | `std` (default) | everything; without it the crate is `no_std` |
//! | `alloc` | what needs only an allocator |
//! | `rayon` | `Token::par_tokenize` |
//! | `lalrpop`, `chumsky`, `winnow`, `rowan`, `miette`, `ariadne` | an adapter for that library, in the module `parsers` |
//! | `forbid_unsafe` | portable loops in place of vector instructions, and no `unsafe` at all |

#![no_std]
#![deny(unsafe_code)]
#![cfg_attr(feature = "forbid_unsafe", forbid(unsafe_code))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod callback;
#[cfg(feature = "alloc")]
mod cursor;
#[cfg(feature = "alloc")]
mod diagnose;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod document;
mod finder;
#[allow(missing_docs, reason = "it is hidden")]
mod generated;
mod isa;
mod kind;
mod lexable;
mod lexer;
mod location;
mod lookahead;
mod modes;
mod named;
mod next;
#[cfg(feature = "alloc")]
pub mod parsers;
mod pieces;
mod reading;
#[cfg(feature = "alloc")]
mod reason;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
mod relexer;
mod review;
mod source;
mod spanned;
mod step;
#[cfg(feature = "alloc")]
mod stream;
#[cfg(feature = "alloc")]
mod streamable;
mod tokenize;
#[cfg(feature = "alloc")]
pub mod tokens;
mod vector;
mod window;

#[cfg(feature = "__logos")]
#[doc(hidden)]
#[path = "logos/mod.rs"]
pub mod __logos;
/// What the tests and benchmarks of lexgen itself need.
#[cfg(feature = "__testing")]
#[doc(hidden)]
pub mod __testing {
    pub use crate::isa::Isa;
    #[cfg(feature = "rayon")]
    pub use crate::tokens::parallel::tokenize_in_stretches;
}
#[doc(hidden)]
pub use generated::{format1 as __private, format2 as __format2};
#[cfg(feature = "alloc")]
#[doc(hidden)]
pub use tokens::entry as __tokenize;

pub use callback::{Filter, FilterResult, Skip, skip};
#[cfg(feature = "alloc")]
pub use cursor::{Checkpoint, Cursor};
pub use finder::FindAll;
pub use kind::{HasKinds, Kind, Kinded, Set, TokenKind};
pub use lexable::Lexable;
pub use lexer::{Lexer, Span};
#[cfg(feature = "alloc")]
pub use lexgen_engine::diagnosis::{Diagnosis, Edit, Repair};
pub use lexgen_engine::location::{ColumnUnit, Location};
pub use lexgen_engine::{ErrorKind, LexError, MAX_INDENT_DEPTH, MAX_MODE_DEPTH};
#[cfg(feature = "alloc")]
pub use lexgen_engine::{Symbol, SymbolTable, location::LineIndex};
/// ```
/// #[derive(lexgen::Finder, Debug, PartialEq)]
/// enum Word {
///     #[token("bit")]
///     Bit,
///     #[token("item", ignore(case))]
///     Item,
/// }
///
/// let found: Vec<_> = Word::find_all("bitEM").collect();
/// assert_eq!(found, [(Word::Bit, 0..3), (Word::Item, 1..5)]);
/// ```
///
/// The enum gets the function `find_all`, which takes text or bytes and gives a [`FindAll`].
///
pub use lexgen_macro::Finder;
/// | where | options |
/// |---|---|
/// | `#[lexer(..)]` | `skip = "re"`, `skip("re", ..)`, `subpattern name = "re"`, `subpatterns = "path"`, [`kinds = Tk`](HasKinds), `extras = T`, `error = T`, `error(T, callback = f)`, `utf8 = false`, `crate = path`, `lifetime = 'a`, `modes(A, B)`, `otherwise(mode = A, pop)`, `mode_depth = n`, `trivia(A, B)`, `indentation(..)`, `recovery = "char"`, `dialect = "lex"`, `actions = "full"`, `max_states = n`, `allow(unreachable)` |
/// | `#[token("text", ..)]`, `#[token(end_of_input, ..)]`, `#[regex("re", ..)]`, `#[nested("(*", "*)", ..)]`, `#[delimited("re", "closer", ..)]` | a callback, `value = expr`, `priority = n`, `ignore(case)`, `followed_by = "re"`, `not_followed_by = "re"`, `trailing = "re"`, `except = "re"`, `and = "re"`, `mode = A`, `mode(A, B)`, `mode(..)`, `after(A, B)`, `not_after(A, B)`, `more`, `push = A`, `pop`, `pop = n`, `switch = A`, `allow(unreachable)` |
/// | `#[lexer(..)]` on a variant | `name = "identifier"`: see [`Named`] |
///
/// The enum gets the functions `lexer`, `lexer_with_extras` and `keyword`, and implements [`Lexable`].
///
pub use lexgen_macro::Lexer;
/// ```
/// lexgen::lexer! {
///     #[derive(Debug, PartialEq)]
///     enum Token<'s>;
///
///     regex(r"\s+") => skip,
///     "\"" => Quote [push = Text],
///
///     mode Text {
///         regex(r#"[^"]+"#) => Chars(&'s str),
///         "\"" => Quote [pop],
///     }
/// }
///
/// let tokens: Vec<_> = Token::lexer(r#" "a b" "#).flatten().collect();
/// assert_eq!(tokens, [Token::Quote, Token::Chars("a b"), Token::Quote]);
/// ```
///
/// `lexer!(pub enum Token from "grammar/java.rules")` takes the rules from a `.rules` or Lex file.
/// The path starts at the crate's folder.
///
pub use lexgen_macro::lexer;
pub use lookahead::Lookahead;
pub use modes::Modal;
pub use named::Named;
pub use pieces::{Piece, WithSkips};
pub use source::Source;
pub use spanned::SpannedIter;
#[cfg(feature = "std")]
pub use stream::Reader;
pub use tokenize::{Replay, Tokenize, TokenizeWithExtras};
#[cfg(feature = "alloc")]
pub use tokens::{InputTooLong, Tokens};
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub use {document::Document, lexgen_engine::edits::Change, relexer::Relexer};
#[cfg(feature = "alloc")]
pub use {
    lexgen_engine::stream::{DEFAULT_STREAM_LIMIT, StreamError},
    stream::{Batch, Stream},
    streamable::{DEFAULT_CALLBACK_REACH, Streamable},
};
