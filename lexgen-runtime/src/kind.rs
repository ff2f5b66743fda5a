//! Which variant a token is, without its fields.

use core::fmt::{Debug, Display};
use core::hash::Hash;

use crate::Named;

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

/// A token enum with the option `kinds = Tk`, which defines `enum Tk`: its variants, with no fields.
///
/// ```
/// use lexgen::Lexer;
///
/// #[derive(Lexer)]
/// #[lexer(kinds = Tk)]
/// enum Token {
///     #[token("+")]
///     Plus,
///     #[regex("[0-9]+")]
///     Int(u32),
/// }
///
/// assert_eq!(Token::Int(1).kind(), Tk::Int);
/// assert_eq!(Tk::ALL, [Tk::Plus, Tk::Int]);
/// assert_eq!(Tk::Plus.to_string(), "`+`");
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` has no kinds", note = "add `#[lexer(kinds = Tk)]` to the enum")]
pub trait HasKinds: Named {
    /// The enum that the option names.
    type Kind: TokenKind;
}

/// An enum that the option [`kinds`](HasKinds) defines. Import it only for code that is generic over such enums.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an enum of kinds",
    note = "`#[lexer(kinds = Tk)]` on a token enum defines one, `Tk`"
)]
pub trait TokenKind: Copy + Ord + Hash + Debug + Display + Into<Kind> + 'static {
    /// Every kind, in the order of the variants.
    const ALL: &'static [Self];

    #[doc(hidden)]
    type __Set: Copy + Eq + Hash + Default + Debug + Display;
    #[doc(hidden)]
    fn __words(set: &Self::__Set) -> &[u64];
}

/// A set of the [kinds](HasKinds) `K`, with a bit for each. It is `Copy`, `Eq` and `Hash`, and empty by `Default`.
///
/// | call | gives |
/// |---|---|
/// | `const fn K::set(&[K])` | the set of those kinds |
/// | `const fn contains(self, K)` | whether the kind is in it |
/// | `const fn union(self, Set<K>)` | the kinds that are in either |
/// | `fn iter(self)` | its kinds, in the order of the variants |
///
/// ```
/// use lexgen::{Lexer, Set};
///
/// #[derive(Lexer)]
/// #[lexer(kinds = Tk)]
/// enum Token {
///     #[token("(")]
///     Open,
///     #[token(")")]
///     Close,
///     #[token(";")]
///     Semicolon,
/// }
///
/// const ENDS: Set<Tk> = Tk::set(&[Tk::Close]).union(Tk::set(&[Tk::Semicolon]));
/// const { assert!(ENDS.contains(Tk::Close) && !ENDS.contains(Tk::Open)) };
/// assert!(ENDS.iter().eq([Tk::Close, Tk::Semicolon]));
/// assert_eq!(ENDS.to_string(), "`)` or `;`");
/// ```
// The macros write a struct for each enum, since a generic `const fn` cannot turn a `K` into a number.
pub type Set<K> = <K as TokenKind>::__Set;
