//! What the generated functions call.

#[cfg(feature = "rayon")]
pub use super::parallel::par_tokenize;
use super::{InputTooLong, Tokens};
use crate::Tokenize;

/// `Token::try_tokenize`.
#[inline]
pub fn try_tokenize<'s, T: Tokenize<'s, Extras: Default>>(
    source: &'s T::Source,
) -> Result<Tokens<'s, T>, InputTooLong> {
    InputTooLong::check(source).map(|_| Tokens::new(source))
}

/// `Token::tokenize`. To unwrap [`try_tokenize`] would copy the tokens, which a short input notices.
#[inline]
#[track_caller]
pub fn tokenize<'s, T: Tokenize<'s, Extras: Default>>(source: &'s T::Source) -> Tokens<'s, T> {
    within_limit(InputTooLong::check(source));
    Tokens::new(source)
}

/// `Token::tokenize_with_extras`.
#[inline]
#[track_caller]
pub(crate) fn tokenize_with_extras<'s, T: Tokenize<'s>>(source: &'s T::Source, extras: T::Extras) -> Tokens<'s, T> {
    within_limit(InputTooLong::check(source));
    Tokens::with_extras(source, extras)
}

/// The value, for the functions that have no way to return the error.
#[inline]
#[track_caller]
pub fn within_limit<T>(result: Result<T, InputTooLong>) -> T {
    match result {
        Ok(value) => value,
        Err(error) => panic!("{error}"),
    }
}
