//! What each type that a callback of logos's can return means.

use super::Logos;
use crate::{Filter, FilterResult, Skip};

/// What a variant's callback makes of a match.
pub enum CallbackResult<'s, T: Logos<'s>> {
    /// This token.
    Emit(T),
    /// This error.
    Error(T::Error),
    /// The error that the lexer makes where no rule matches.
    DefaultError,
    /// Nothing.
    Skip,
}

/// A type that the callback of a variant can return, if the variant holds an `F`. A unit variant holds `()`.
pub trait CallbackRetVal<'s, F, T: Logos<'s>> {
    /// What the value means. `variant` makes the token from its field.
    fn construct<V: Fn(F) -> T>(self, variant: V) -> CallbackResult<'s, T>;
}

/// Each type is listed, with no blanket over wrappers, so that the compiler infers `|_| None` and `.parse()`.
macro_rules! returns {
    ($([$($generics:tt)*] $returned:ty, $field:ty, |$this:ident, $variant:pat_param| $result:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Logos<'s>, $($generics)*> CallbackRetVal<'s, $field, T> for $returned {
            #[inline(always)]
            fn construct<V: Fn($field) -> T>($this, $variant: V) -> CallbackResult<'s, T> {
                $result
            }
        }
    )*};
}

returns! {
    [F] F, F, |self, variant| CallbackResult::Emit(variant(self));
    [F] Option<F>, F, |self, variant| self.map(variant).map_or(CallbackResult::DefaultError, CallbackResult::Emit);
    [F] Filter<F>, F, |self, variant| filtered(self, variant);
    [F, E: Into<T::Error>] Result<F, E>, F, |self, variant| checked(self.map(Filter::Emit), variant);
    [F, E: Into<T::Error>] FilterResult<F, E>, F, |self, variant| checked(nested(self), variant);

    [] bool, (), |self, variant| if self { CallbackResult::Emit(variant(())) } else { CallbackResult::DefaultError };
    [] Skip, (), |self, _| CallbackResult::Skip;
    [E: Into<T::Error>] Result<Skip, E>, (), |self, variant| checked(self.map(|Skip| Filter::Skip), variant);
    [] T, (), |self, _| CallbackResult::Emit(self);
    [] Filter<T>, (), |self, _| filtered(self, |token| token);
    [E: Into<T::Error>] Result<T, E>, (), |self, _| checked(self.map(Filter::Emit), |token| token);
    [E: Into<T::Error>] FilterResult<T, E>, (), |self, _| checked(nested(self), |token| token);
}

#[inline(always)]
fn filtered<'s, F, T: Logos<'s>>(filter: Filter<F>, variant: impl Fn(F) -> T) -> CallbackResult<'s, T> {
    if let Filter::Emit(field) = filter { CallbackResult::Emit(variant(field)) } else { CallbackResult::Skip }
}

#[inline(always)]
fn checked<'s, F, T: Logos<'s>>(
    result: Result<Filter<F>, impl Into<T::Error>>,
    variant: impl Fn(F) -> T,
) -> CallbackResult<'s, T> {
    result.map_or_else(|cause| CallbackResult::Error(cause.into()), |filter| filtered(filter, variant))
}

#[inline(always)]
fn nested<F, E>(result: FilterResult<F, E>) -> Result<Filter<F>, E> {
    match result {
        FilterResult::Emit(field) => Ok(Filter::Emit(field)),
        FilterResult::Skip => Ok(Filter::Skip),
        FilterResult::Error(cause) => Err(cause),
    }
}

/// What a skip's callback makes of a match.
pub enum SkipResult<'s, T: Logos<'s>> {
    /// Nothing.
    Skip,
    /// This error.
    Error(T::Error),
}

impl<'s, T: Logos<'s>> From<SkipResult<'s, T>> for CallbackResult<'s, T> {
    #[inline(always)]
    fn from(result: SkipResult<'s, T>) -> Self {
        if let SkipResult::Error(error) = result { Self::Error(error) } else { Self::Skip }
    }
}

/// A type that the callback of a skip can return.
#[diagnostic::on_unimplemented(
    message = "this callback returns `{Self}`, but a skip makes no token",
    label = "wrong return type",
    note = "return `()` or `Skip`, or a `Result` of one"
)]
pub trait SkipRetVal<'s, T: Logos<'s>> {
    /// What the value means.
    fn construct(self) -> SkipResult<'s, T>;
}

macro_rules! skips {
    ($($returned:ty),*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s, T: Logos<'s>> SkipRetVal<'s, T> for $returned {
            #[inline(always)]
            fn construct(self) -> SkipResult<'s, T> {
                SkipResult::Skip
            }
        }
    )*};
}
skips!((), Skip);

impl<'s, T: Logos<'s>, R: SkipRetVal<'s, T>, E: Into<T::Error>> SkipRetVal<'s, T> for Result<R, E> {
    #[inline(always)]
    fn construct(self) -> SkipResult<'s, T> {
        self.map_or_else(|cause| SkipResult::Error(cause.into()), R::construct)
    }
}
