//! What only generated code calls: lexgen's own formats, but with logos's trait and its rules for callbacks.

use lexgen::__format2::{Action, ErrorKind};

use crate::Logos;
use crate::internal::CallbackResult;

#[inline(always)]
fn action<'s, T: Logos<'s>>(result: CallbackResult<'s, T>) -> Action<T, T::Error> {
    match result {
        CallbackResult::Emit(token) => Action::Emit(token),
        CallbackResult::Error(error) => Action::Error(error),
        CallbackResult::DefaultError => Action::Fail(ErrorKind::Rejected),
        CallbackResult::Skip => Action::Skip,
    }
}

pub mod format1 {
    use core::cell::Cell;

    pub use lexgen::__logos::{Logos as Lexable, widen_error};
    pub use lexgen::__private::*;

    use crate::internal::CallbackRetVal;

    pub trait UnitReturn<T, Error, P, Way> {
        fn action(self, variant: T) -> Action<T, Error>;
    }

    impl<'s, T: Lexable<'s>, R: CallbackRetVal<'s, (), T>> UnitReturn<T, T::Error, Converted, &'s ()> for R {
        #[inline(always)]
        fn action(self, variant: T) -> Action<T, T::Error> {
            let variant = Cell::new(Some(variant));
            super::action(self.construct(|()| variant.take().expect("a match makes one token")))
        }
    }
}

pub mod format2 {
    pub use lexgen::__format2::*;
    pub use lexgen::__logos::{LexerInternal, Logos as Lexable, widen_error};

    use crate::Skip;
    use crate::internal::{CallbackRetVal, SkipRetVal};

    #[inline(always)]
    pub fn skip_action<'s, T: Lexable<'s>>(returned: impl SkipRetVal<'s, T>) -> Action<T, T::Error> {
        super::action(returned.construct().into())
    }

    /// [`CallbackRetVal`], and also `Skip` for any variant, which logos does not allow.
    ///
    /// `Way` tells the two apart, and is the type of a literal `0`. So where both apply it falls back to `i32`.
    #[diagnostic::on_unimplemented(
        message = "this callback returns `{Self}`, but the variant holds `{F}`",
        label = "wrong return type",
        note = "return `{F}`, or an `Option`, `Result`, `Filter` or `FilterResult` of it, or `Skip`",
        note = "for a unit variant, `bool`, a `{T}`, or a `Result`, `Filter` or `FilterResult` of a `{T}` will do too"
    )]
    pub trait VariantReturn<'s, F, T: Lexable<'s>, Way> {
        fn action(self, variant: impl Fn(F) -> T, way: Way) -> Action<T, T::Error>;
    }

    #[diagnostic::do_not_recommend]
    impl<'s, F, T: Lexable<'s>, R: CallbackRetVal<'s, F, T>> VariantReturn<'s, F, T, i32> for R {
        #[inline(always)]
        fn action(self, variant: impl Fn(F) -> T, _: i32) -> Action<T, T::Error> {
            super::action(self.construct(variant))
        }
    }

    #[diagnostic::do_not_recommend]
    impl<'s, F, T: Lexable<'s>> VariantReturn<'s, F, T, u8> for Skip {
        #[inline(always)]
        fn action(self, _: impl Fn(F) -> T, _: u8) -> Action<T, T::Error> {
            Action::Skip
        }
    }
}
