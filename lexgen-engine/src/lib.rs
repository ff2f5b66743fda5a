//! The table-driven scanner behind lexgen. It is an internal crate with no stable interface:
//! depend on `lexgen-runtime` or `lexgen-core`, which re-export the parts that are promised.
//!
//! The run-time scanner sends every token through [`resolve`]. A generated scanner sends only what
//! its direct code leaves out: errors, long fall-backs, nested delimiters and cut-off input. So
//! each rule of scanning is written once.

#![no_std]
#![forbid(unsafe_code)]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod alphabet;
mod attempt;
mod captures;
mod cells;
mod context;
pub mod cuts;
pub mod delimited;
#[cfg(feature = "alloc")]
pub mod diagnosis;
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub mod edits;
mod error;
mod exotic;
pub mod finder;
pub mod keywords;
mod layout;
pub mod location;
mod memo;
mod modes;
mod nested;
mod resolve;
mod state;
pub mod steps;
#[cfg(feature = "alloc")]
pub mod stream;
#[cfg(feature = "alloc")]
mod symbols;
mod tables;

pub use alphabet::{Alphabet, Neighbour, char_width};
pub use captures::Captures;
pub use cells::Cells;
pub use error::{ErrorKind, LexError};
pub use keywords::Keywords;
pub use layout::{Indents, Layout, MAX_INDENT_DEPTH, Role, Slot};
pub use memo::{Memo, Memory, Record};
pub use modes::{AnyModes, DEEPEST_MODE_STACK, History, MAX_MODE_DEPTH, ModeChange, ModeStack, Modes};
pub use resolve::{Ending, Match, Outcome, Resolved, resolve, resolve_inline};
pub use state::State;
#[cfg(feature = "alloc")]
pub use symbols::{Symbol, SymbolTable};
pub use tables::{Accept, DEAD, Field, Indentation, Machine, Recovery, RuleId, Tables, Traits};

/// The byte-order mark in UTF-8.
pub const BOM: &[u8] = "\u{FEFF}".as_bytes();
