//! What only generated code calls: lexgen's own formats, but for the names below.

/// A format's names, with logos's trait and its rules for callbacks.
macro_rules! format {
    ($name:ident, $original:ident) => {
        pub mod $name {
            pub use lexgen::__logos::{Logos as Lexable, widen_error};
            pub use lexgen::$original::*;

            pub use super::UnitReturn;
        }
    };
}
format!(format1, __private);
format!(format2, __format2);

use lexgen::__format2::{Action, Converted};
use lexgen::{Filter, FilterResult, Skip};

/// lexgen takes a wrapper around anything here. With only logos's types, `|_| None` is inferred.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but the variant has no field",
    label = "wrong return type",
    note = "return `()`, `bool`, `Option<()>`, `Skip` or a `{T}`, or a `Result`, `Filter` or `FilterResult` of `()` or a `{T}`; or give the variant a field"
)]
pub trait UnitReturn<T, Error, P, Way> {
    fn action(self, variant: T) -> Action<T, Error>;
}

pub struct Unit;
pub struct Token;

macro_rules! unit_returns {
    ($($way:ty: $returned:ty $(, $cause:ident)?;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, Error $(, $cause: Into<Error>)?> UnitReturn<T, Error, Converted, $way> for $returned {
            #[inline(always)]
            fn action(self, variant: T) -> Action<T, Error> {
                lexgen::__format2::UnitReturn::<T, Error, Converted, _>::action(self, variant)
            }
        }
    )*};
}

unit_returns! {
    Unit: ();
    Unit: bool;
    Unit: Skip;
    Unit: Option<()>;
    Unit: Filter<()>;
    Unit: Result<(), E>, E;
    Unit: Result<Skip, E>, E;
    Unit: FilterResult<(), E>, E;
    Token: T;
    Token: Filter<T>;
    Token: Result<T, E>, E;
    Token: FilterResult<T, E>, E;
}
