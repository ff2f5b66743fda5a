//! Filling a field from text.

use core::convert::Infallible;
use core::str::FromStr;

/// `Way` tells the implementations apart, and the compiler infers it.
#[diagnostic::on_unimplemented(
    message = "a field of type `{Self}` cannot be filled from the matched text",
    label = "neither a slice of the input nor `FromStr`",
    note = "implement `FromStr` for it, or give the rule a callback or a `value`"
)]
pub trait FromLexeme<Slice, Way>: Sized {
    type Cause;
    /// The error has no cause if the bytes are not text.
    fn from_lexeme(lexeme: Slice) -> Result<Self, Option<Self::Cause>>;
}

pub struct Borrowed;
pub struct Parsed;

#[diagnostic::do_not_recommend]
impl<F: FromStr> FromLexeme<&str, Parsed> for F {
    type Cause = F::Err;
    #[inline]
    fn from_lexeme(lexeme: &str) -> Result<Self, Option<F::Err>> {
        lexeme.parse().map_err(Some)
    }
}

#[diagnostic::do_not_recommend]
impl<F: FromStr> FromLexeme<&[u8], Parsed> for F {
    type Cause = F::Err;
    #[inline]
    fn from_lexeme(lexeme: &[u8]) -> Result<Self, Option<F::Err>> {
        str::from_utf8(lexeme).map_err(|_| None)?.parse().map_err(Some)
    }
}

macro_rules! borrowed {
    ($($slice:ty => $field:ty, |$lexeme:ident| $value:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'s: 'f, 'f> FromLexeme<&'s $slice, Borrowed> for $field {
            type Cause = Infallible;
            #[inline(always)]
            fn from_lexeme($lexeme: &'s $slice) -> Result<Self, Option<Infallible>> {
                Ok($value)
            }
        }
    )*};
}

borrowed! {
    str => &'f str, |lexeme| lexeme;
    str => &'f [u8], |lexeme| lexeme.as_bytes();
    [u8] => &'f [u8], |lexeme| lexeme;
    [u8] => &'f str, |lexeme| str::from_utf8(lexeme).map_err(|_| None)?;
}

#[cfg(feature = "alloc")]
borrowed! {
    str => alloc::borrow::Cow<'f, str>, |lexeme| lexeme.into();
    [u8] => alloc::borrow::Cow<'f, [u8]>, |lexeme| lexeme.into();
}

/// A field from the whole lexeme.
#[inline(always)]
pub fn field<F: FromLexeme<S, W>, S, W>(lexeme: S) -> Result<F, Option<F::Cause>> {
    F::from_lexeme(lexeme)
}

/// A field from a group that is part of every match.
#[inline(always)]
pub fn required_field<F: FromLexeme<S, W>, S, W>(group: Option<S>) -> Result<F, Option<F::Cause>> {
    F::from_lexeme(group.ok_or(None)?)
}

/// An `Option` field from a group.
#[inline(always)]
pub fn optional_field<F: FromLexeme<S, W>, S, W>(group: Option<S>) -> Result<Option<F>, Option<F::Cause>> {
    group.map(F::from_lexeme).transpose()
}
