//! Format 2, as `lexgen::__format2`: what the macros and `lexgen gen` write today.

pub use core::clone::Clone;
pub use core::convert::{AsRef, Into};
pub use core::default::Default;
pub use core::fmt::Display;
pub use core::marker::Sized;

pub use lexgen_engine::cuts::Cuts;
pub use lexgen_engine::delimited::find_closer;
pub use lexgen_engine::finder::{Probe, Words};
pub use lexgen_engine::{History, Role};
pub use lexgen_macro::ConditionalTable;

pub use super::abilities::Value;
pub use super::common::*;
pub use super::keyword::keyword;
pub use super::lexeme::Lexeme;
pub use super::matches::{Outlook, opener_groups};
pub use super::runs::{blank_run, pair_run, past_space, past_space_or_line, plain_run, run, short_run};
pub use super::sets::{Bits, kind_at};
pub use crate::__units as units;
pub use crate::finder::{Findable, find_all};
pub use crate::tokenize::TokenizeWithExtras;
#[cfg(not(feature = "forbid_unsafe"))]
pub use crate::vector::copies::nth;
pub use crate::{FindAll, Span};
pub use crate::{HasKinds, TokenKind};

/// The plain names that generated code gives its locals and parameters.
///
/// Beside a user's `const input`, `let input` is a pattern that compares with it, whatever its span.
/// A binding may shadow a function, so importing these hides such constants, statics and structs.
pub mod locals {
    macro_rules! functions {
        ($($name:ident)*) => { $(pub fn $name() {})* };
    }

    functions!(at byte chunk class end flags head hints horizon input keyword mark next rule start token_start width);
    functions!(extras source span text word);
}

#[cfg(feature = "alloc")]
pub use crate::reason::WithReason;
/// With no allocator there is no `diagnose`.
#[cfg(not(feature = "alloc"))]
pub type WithReason<M> = M;

/// Imported as a whole, so that those that go unused raise no warning.
pub mod abilities {
    pub use super::super::abilities::{Copies as _, Shows as _, Unable as _};
}

/// Keeps a table's elements within their cache lines.
#[repr(align(16))]
pub struct Aligned<T>(pub T);

/// The token in an item of [`units`].
#[inline(always)]
pub fn token_of<T, E>(item: Option<Result<T, E>>) -> Option<T> {
    match item {
        Some(Ok(token)) => Some(token),
        _ => None,
    }
}

/// The item of a rule. Every rule is listed in order, in groups of 512. There is a `_` for each
/// entry that fills the table up to a power of two, with which an index needs no check.
///
/// An item copied whole from a table takes no jump, whatever the compiler would make of a `match`.
#[doc(hidden)]
#[macro_export]
#[cfg(not(any(debug_assertions, feature = "forbid_unsafe")))]
macro_rules! __units {
    ($rule:ident, $any:expr, [$($padding:tt)*], $($group:literal => { $($number:literal => $token:expr,)* })*) => {
        $crate::__format2::nth(
            const {
                [
                    $($($crate::__format2::Some($crate::__format2::Ok($token)),)*)*
                    $({ let $padding = (); $crate::__format2::Some($crate::__format2::Ok($any)) },)*
                ]
            },
            $rule as _,
        )
    };
}

/// The same by a `match`, where all of the table would be copied for each token. The compiler takes
/// quadratic time to check one `match`, which is why there are groups.
#[doc(hidden)]
#[macro_export]
#[cfg(any(debug_assertions, feature = "forbid_unsafe"))]
macro_rules! __units {
    ($rule:ident, $any:expr, [$($padding:tt)*], $($group:literal => { $($number:literal => $token:expr,)* })*) => {
        $crate::__format2::Some($crate::__format2::Ok(match $rule >> 9 {
            $($group => match $rule {
                $($number => $token,)*
                _ => $any,
            },)*
            _ => $any,
        }))
    };
}
