//! What each type that a callback can return means.
//!
//! `Way` tells overlapping implementations apart, and the compiler infers it. For a field there is
//! one implementation for each outer type, so that `|lex| lex.slice().parse()` infers the field's type.

use super::errors::Policy;
use super::{Action, Outlook};
use crate::{ErrorKind, Filter, FilterResult, Skip};

/// Calls `callback`, and gives a closure the type of its argument.
#[inline(always)]
pub fn call<'a, L, R>(lexer: &'a mut L, callback: impl FnOnce(&'a mut L) -> R) -> R {
    callback(lexer)
}

#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but the variant holds `{F}`",
    label = "wrong return type",
    note = "return `{F}`, or an `Option`, `Result`, `Filter` or `FilterResult` of it, or `Skip`"
)]
pub trait FieldReturn<F, Error, P, Way>: Sized {
    /// What it may give besides the token of its rule.
    const OUTLOOK: Outlook;

    #[inline(always)]
    fn outlook<'a, L>(_: &'a mut L, _: impl FnOnce(&'a mut L) -> Self) -> Outlook {
        Self::OUTLOOK
    }

    fn action<T>(self, variant: impl FnOnce(F) -> T) -> Action<T, Error>;
}

#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but the variant has no field",
    label = "wrong return type",
    note = "return `()`, `bool`, `Skip` or a `{T}`, or an `Option`, `Result`, `Filter` or `FilterResult` of one; or give the variant a field"
)]
pub trait UnitReturn<T, Error, P, Way>: Sized {
    /// What it may give besides the token of its rule.
    const OUTLOOK: Outlook;

    #[inline(always)]
    fn outlook<'a, L>(_: &'a mut L, _: impl FnOnce(&'a mut L) -> Self) -> Outlook {
        Self::OUTLOOK
    }

    fn action(self, variant: T) -> Action<T, Error>;
}

#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but a skip makes no token",
    label = "wrong return type",
    note = "return `()` or `Skip`, or a `Result` of one"
)]
pub trait SkipReturn<Error, P> {
    fn action<T>(self) -> Action<T, Error>;
}

pub struct Plain;
pub struct Wrapped<Way>(Way);
pub struct Skipped;
pub struct Whole;

const REJECTED: ErrorKind = ErrorKind::Rejected;

macro_rules! field_returns {
    ($($way:ty, $returned:ty, $outlook:expr, |$this:ident, $variant:pat_param| $action:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<F, Error, P> FieldReturn<F, Error, P, $way> for $returned {
            const OUTLOOK: Outlook = $outlook;

            #[inline(always)]
            fn action<T>($this, $variant: impl FnOnce(F) -> T) -> Action<T, Error> {
                $action
            }
        }
    )*};
}

field_returns! {
    Plain, F, Outlook::Error, |self, variant| Action::Emit(variant(self));
    Skipped, Skip, Outlook::Any, |self, _| Action::Skip;
    Wrapped<Plain>, Option<F>, Outlook::Error, |self, variant| self.map_or(Action::Fail(REJECTED), |value| Action::Emit(variant(value)));
    Wrapped<Plain>, Filter<F>, Outlook::Any, |self, variant| match self {
        Filter::Emit(value) => Action::Emit(variant(value)),
        Filter::Skip => Action::Skip,
    };
}

impl<F, Error, P: Policy<Error, E>, E> FieldReturn<F, Error, P, Wrapped<Plain>> for Result<F, E> {
    const OUTLOOK: Outlook = Outlook::Error;

    #[inline(always)]
    fn action<T>(self, variant: impl FnOnce(F) -> T) -> Action<T, Error> {
        self.map_or_else(P::refuse, |value| Action::Emit(variant(value)))
    }
}

impl<F, Error, P: Policy<Error, E>, E> FieldReturn<F, Error, P, Wrapped<Plain>> for FilterResult<F, E> {
    const OUTLOOK: Outlook = Outlook::Any;

    #[inline(always)]
    fn action<T>(self, variant: impl FnOnce(F) -> T) -> Action<T, Error> {
        match self {
            FilterResult::Emit(value) => Action::Emit(variant(value)),
            FilterResult::Skip => Action::Skip,
            FilterResult::Error(cause) => P::refuse(cause),
        }
    }
}

macro_rules! unit_returns {
    ($([$($generics:tt)*] $way:ty, $returned:ty, $outlook:expr, |$this:ident, $variant:pat_param| $action:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, Error, $($generics)*> UnitReturn<T, Error, P, $way> for $returned {
            const OUTLOOK: Outlook = $outlook;

            #[inline(always)]
            fn action($this, $variant: T) -> Action<T, Error> {
                $action
            }
        }
    )*};
}

unit_returns! {
    [P] Plain, (), Outlook::Error, |self, variant| Action::Emit(variant);
    [P] Plain, bool, Outlook::Error, |self, variant| if self { Action::Emit(variant) } else { Action::Fail(REJECTED) };
    [P] Skipped, Skip, Outlook::Any, |self, _| Action::Skip;
    [P] Whole, T, Outlook::Any, |self, _| Action::Emit(self);
    [P, W, R: UnitReturn<T, Error, P, W>] Wrapped<W>, Option<R>, R::OUTLOOK, |self, variant| {
        self.map_or(Action::Fail(REJECTED), |inner| inner.action(variant))
    };
    [P: Policy<Error, E>, E, W, R: UnitReturn<T, Error, P, W>] Wrapped<W>, Result<R, E>, R::OUTLOOK, |self, variant| {
        self.map_or_else(P::refuse, |inner| inner.action(variant))
    };
    [P, W, R: UnitReturn<T, Error, P, W>] Wrapped<W>, Filter<R>, Outlook::Any, |self, variant| match self {
        Filter::Emit(inner) => inner.action(variant),
        Filter::Skip => Action::Skip,
    };
    [P: Policy<Error, E>, E, W, R: UnitReturn<T, Error, P, W>] Wrapped<W>, FilterResult<R, E>, Outlook::Any, |self, variant| match self {
        FilterResult::Emit(inner) => inner.action(variant),
        FilterResult::Skip => Action::Skip,
        FilterResult::Error(cause) => P::refuse(cause),
    };
}

#[diagnostic::do_not_recommend]
impl<Error, P> SkipReturn<Error, P> for () {
    #[inline(always)]
    fn action<T>(self) -> Action<T, Error> {
        Action::Skip
    }
}

#[diagnostic::do_not_recommend]
impl<Error, P> SkipReturn<Error, P> for Skip {
    #[inline(always)]
    fn action<T>(self) -> Action<T, Error> {
        Action::Skip
    }
}

impl<Error, P: Policy<Error, E>, E, R: SkipReturn<Error, P>> SkipReturn<Error, P> for Result<R, E> {
    #[inline(always)]
    fn action<T>(self) -> Action<T, Error> {
        self.map_or_else(P::refuse, R::action)
    }
}
