//! What only generated code calls.
//!
//! Scanners written out by `lexgen gen` live in users' repositories and must go on compiling. So a
//! scanner names only the module of its *format*, and a released format's module never loses or
//! changes an item. The other modules here are free to change, as long as each format's names work.

mod abilities;
mod errors;
mod fields;
pub mod format1;
pub mod format2;
mod keyword;
mod lexeme;
mod matches;
mod returns;
mod runs;
mod sets;

pub(crate) use lexeme::Lexeme;
pub(crate) use matches::{Action, Found, Hints, Outlook};

/// The names that every format so far has.
mod common {
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, str, u8, u16, u32, usize};
    pub use core::result::Result::{self, Err, Ok};

    pub use lexgen_engine::keywords::{Case, Placement};
    pub use lexgen_engine::{
        Alphabet, Captures, Cells, Indentation, Indents, Keywords, Machine, ModeStack, Recovery, RuleId, Tables,
        char_width,
    };

    pub use super::errors::{Converted, Dropped, ErrorFor};
    pub use super::fields::{field, optional_field, required_field};
    pub use super::keyword::keyword_rule;
    pub use super::matches::{
        Action, Borrowing, Found, Hints, Memo, back_up, choose, groups, invalid_value, read_wide,
    };
    pub use super::returns::{FieldReturn, SkipReturn, UnitReturn, call};
    pub use crate::__tokenize_functions as tokenize_functions;
    pub use crate::tokenize::kinds;
    pub use crate::vector::rarely;
    pub use crate::{ErrorKind, Kind, Kinded, LexError, Lexable, Lexer, Modal, Named, Replay, Tokenize};

    /// Imported as a whole, so that the one that goes unused raises no warning.
    pub mod choice {
        pub use super::super::errors::{ByConversion as _, ByFallback as _};
    }
}
