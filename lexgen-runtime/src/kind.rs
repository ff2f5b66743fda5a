//! Which variant a token is, without its fields.

/// A token enum whose variants have numbers. The macros implement it.
pub trait Kinded {
    #[doc(hidden)]
    fn __variant(&self) -> u16;
}

/// Which variant a token is, or that it is an error.
///
/// ```
/// use lexgen::{Kind, Lexer};
///
/// #[derive(Lexer)]
/// enum Token {
///     #[token("+")]
///     Plus,
///     #[regex("[0-9]+")]
///     Int(u32),
/// }
///
/// assert_eq!(Kind::of(&Token::Int(1)), Kind::of(&Token::Int(2)));
/// assert_eq!(Kind::of(&Token::Int(1)).index(), 1);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Kind(pub(crate) u16);

impl Kind {
    /// The kind of an error. Its index is 65,535.
    pub const ERROR: Self = Self(u16::MAX);

    /// The kind of `token`.
    #[inline]
    pub fn of(token: &impl Kinded) -> Self {
        Self(token.__variant())
    }

    /// The variant's place in its enum, from 0.
    #[inline]
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}
