//! What the generated functions call.

#[cfg(feature = "rayon")]
pub use super::parallel::{par_tokenize, tokenize_with_cuts};
use super::{InputTooLong, Tokens};
use crate::Tokenize;
use crate::lanes::Isa;

/// `Token::try_tokenize`.
#[inline]
pub fn try_tokenize<'s, T: Tokenize<'s, Extras: Default>>(
    source: &'s T::Source,
) -> Result<Tokens<'s, T>, InputTooLong> {
    tokenize_with(source, None)
}

/// `Token::tokenize`. To unwrap [`try_tokenize`] would copy the tokens, which a short input notices.
#[inline]
#[track_caller]
pub fn tokenize<'s, T: Tokenize<'s, Extras: Default>>(source: &'s T::Source) -> Tokens<'s, T> {
    within_limit(InputTooLong::check(source));
    Tokens::new(source, None)
}

/// Like [`try_tokenize`], with these instructions in place of the best that the processor has.
#[inline]
pub fn tokenize_with<'s, T: Tokenize<'s, Extras: Default>>(
    source: &'s T::Source,
    isa: Option<Isa>,
) -> Result<Tokens<'s, T>, InputTooLong> {
    InputTooLong::check(source).map(|_| Tokens::new(source, isa))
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
