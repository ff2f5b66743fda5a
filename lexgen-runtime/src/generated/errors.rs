//! Making a lexer's error type from what went wrong.
//!
//! Generated code calls `(&ErrorFor::new(..)).make()`. Method lookup takes [`ByConversion`] where
//! the error type has the `From` for it, and only otherwise adds a reference and takes [`ByFallback`].

use core::any::Any;
use core::marker::PhantomData;

use super::Action;
use crate::{ErrorKind, LexError};

/// The wish for an `Error` from a `Cause`.
pub struct ErrorFor<Error, Cause>(PhantomData<fn(Cause) -> Error>);

impl<Error, Cause> ErrorFor<Error, Cause> {
    #[inline(always)]
    pub fn new(_: &Cause) -> Self {
        Self(PhantomData)
    }
}

pub trait ByConversion<Error, Cause> {
    /// The error where scanning fails.
    fn scan_error(&self, cause: Cause) -> Error;
    /// The outcome where a field does not parse.
    fn field_error<T>(&self, cause: Cause) -> Action<T, Error>;
}

impl<Error: From<Cause>, Cause> ByConversion<Error, Cause> for ErrorFor<Error, Cause> {
    #[inline]
    fn scan_error(&self, cause: Cause) -> Error {
        cause.into()
    }
    #[inline]
    fn field_error<T>(&self, cause: Cause) -> Action<T, Error> {
        Action::Error(cause.into())
    }
}

pub trait ByFallback<Error, Cause> {
    #[inline]
    fn scan_error(&self, _: Cause) -> Error
    where
        Error: Unexplained,
    {
        Error::unexplained()
    }
    #[inline]
    fn field_error<T>(&self, _: Cause) -> Action<T, Error> {
        Action::Fail(ErrorKind::InvalidValue)
    }
}

impl<Error, Cause> ByFallback<Error, Cause> for &ErrorFor<Error, Cause> {}

#[diagnostic::on_unimplemented(
    message = "the lexer cannot make a `{Self}` where no rule matches",
    label = "needs `From<LexError>` or `Default`",
    note = "implement one of them, or write `error({Self}, callback = ..)`"
)]
pub trait Unexplained {
    fn unexplained() -> Self;
}

#[diagnostic::do_not_recommend]
impl<Error: Default> Unexplained for Error {
    #[inline]
    fn unexplained() -> Self {
        Self::default()
    }
}

/// How the error of a callback becomes the lexer's.
#[diagnostic::on_unimplemented(
    message = "this callback's error, `{Cause}`, does not convert into the lexer's error, `{Error}`",
    label = "can fail with `{Cause}`",
    note = "implement `From<{Cause}>` for `{Error}`, or use `map_err`"
)]
pub trait Policy<Error, Cause> {
    fn refuse<T>(cause: Cause) -> Action<T, Error>;
}

/// For a user's error type: by `Into`.
pub struct Converted;

#[diagnostic::do_not_recommend]
impl<Error, Cause: Into<Error>> Policy<Error, Cause> for Converted {
    #[inline]
    fn refuse<T>(cause: Cause) -> Action<T, Error> {
        Action::Error(cause.into())
    }
}

/// For [`LexError`], which has no room for a cause: any error will do, and one of its own is kept.
pub struct Dropped;

impl<Cause: Any> Policy<LexError, Cause> for Dropped {
    #[inline]
    fn refuse<T>(cause: Cause) -> Action<T, LexError> {
        (&cause as &dyn Any).downcast_ref().map_or(Action::Fail(ErrorKind::Rejected), |&error| Action::Error(error))
    }
}
