//! What the generated functions call.

#[cfg(feature = "rayon")]
pub use super::parallel::{par_tokenize, tokenize_with_cuts};
use super::{InputTooLong, Tokens};
use crate::Tokenize;
use crate::lanes::Isa;

/// `Token::try_tokenize`.
pub fn tokenize<'s, T: Tokenize<'s, Extras: Default>>(source: &'s T::Source) -> Result<Tokens<'s, T>, InputTooLong> {
    tokenize_with(source, None)
}

/// Like [`tokenize`], with these instructions in place of the best that the processor has.
pub fn tokenize_with<'s, T: Tokenize<'s, Extras: Default>>(
    source: &'s T::Source,
    isa: Option<Isa>,
) -> Result<Tokens<'s, T>, InputTooLong> {
    let mut tokens = Tokens::empty(source);
    tokens.__refill_with(source, isa)?;
    tokens.parts.iter_mut().for_each(|part| part.columns.shrink_to_fit());
    Ok(tokens)
}

/// The tokens, for the functions that have no way to return the error.
#[track_caller]
pub fn within_limit<T>(tokens: Result<T, InputTooLong>) -> T {
    match tokens {
        Ok(tokens) => tokens,
        Err(error) => panic!("{error}"),
    }
}
