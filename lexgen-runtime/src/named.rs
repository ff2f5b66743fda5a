//! What to call a token in a message.

use crate::{Kind, Kinded};

/// A token type whose variants have names for people to read. The macros implement it.
///
/// A variant with one literal is called by that, in backticks. Any other is called by its own name
/// in lower-case words. `#[lexer(name = "…")]` on a variant overrides either.
///
/// ```
/// use lexgen::{Lexer, Named};
///
/// #[derive(Lexer)]
/// enum Token {
///     #[token("while")]
///     While,
///     #[regex("[a-z]+")]
///     #[lexer(name = "identifier")]
///     Id,
///     #[regex("0x[0-9a-f]+")]
///     HexNumber,
/// }
///
/// assert_eq!(Token::While.token_name(), "`while`");
/// assert_eq!(Token::TOKEN_NAMES, ["`while`", "identifier", "hex number"]);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` has no token names", note = "add `#[derive(Lexer)]` to the enum")]
pub trait Named: Kinded + Sized {
    /// The name of each variant, at the index of its [`Kind`].
    const TOKEN_NAMES: &'static [&'static str];

    /// The name of this token's variant.
    #[inline]
    fn token_name(&self) -> &'static str {
        Self::TOKEN_NAMES[Kind::of(self).index()]
    }
}
