//! What the macros provide for whole-buffer scanning.

use crate::generated::format1::Lanes;
use crate::generated::{Action, Lexeme};
use crate::{Kind, Kinded, LexError, Lexable};

/// A token type that can be scanned a whole buffer at a time. The macros implement it.
pub trait Tokenize<'s>: Lexable<'s> + Kinded {
    /// Only scanners of format 1 have it, and nothing reads it.
    #[doc(hidden)]
    const __LANES: Option<Lanes<'static>> = None;
    /// The kind of each code: first the rules, then the variants (for tokens that are kept), then an error.
    #[doc(hidden)]
    const __KINDS: &'static [Kind];
    /// For each rule, when its token is made: `n`ow, `l`ater from its span, or never, for a plain `s`kip.
    #[doc(hidden)]
    const __MAKING: &'static [u8];

    /// What a rule with fields and no callback makes of its match, with no lexer and so no extras.
    /// Only an enum that is [`TokenizeWithExtras`] has this and the next.
    #[doc(hidden)]
    fn __remake(_: &Lexeme<'s, Self>, _rule: u32) -> Action<Self, Self::Error> {
        Action::Skip
    }
    /// `error` as the lexer's error type, unless a callback makes that.
    #[doc(hidden)]
    fn __plain_error(_: LexError) -> Option<Self::Error> {
        None
    }
}

/// A token type with the option `extras`. The macros bring this trait into scope beside the enum.
///
/// Its function is not one of the enum's own, where it would collide with a user's of the same name.
///
/// ```
/// use lexgen::Lexer;
///
/// struct Count(u32);
///
/// #[derive(Lexer)]
/// #[lexer(extras = Count)]
/// enum Token {
///     #[regex("[a-z]", |lex| lex.extras.0 += 1)]
///     Letter,
/// }
///
/// assert_eq!(Token::tokenize_with_extras("abc", Count(10)).extras().0, 13);
/// ```
pub trait TokenizeWithExtras<'s>: Tokenize<'s> {
    /// All tokens of `source`, as from `tokenize`, with callbacks that start with `extras`.
    ///
    /// # Panics
    /// If `source` is 4 GiB or longer.
    #[cfg(feature = "alloc")]
    #[inline]
    #[track_caller]
    fn tokenize_with_extras(source: &'s Self::Source, extras: Self::Extras) -> crate::Tokens<'s, Self> {
        crate::tokens::entry::tokenize_with_extras(source, extras)
    }
}

/// A token type whose tokens can be read more than once: it has no callbacks, or is `Clone`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has callbacks, so its tokens are kept, and reading them by reference needs `Clone`",
    note = "derive `Clone`, or use `into_iter()`"
)]
pub trait Replay: Sized {
    #[doc(hidden)]
    fn __copy(&self) -> Option<Self>;
}

/// [`Tokenize::__KINDS`], from the variant of each rule.
pub const fn kinds<const N: usize>(variants: &[u8]) -> [Kind; N] {
    assert!(N <= u16::MAX as usize, "`tokenize` takes at most 65,534 rules and variants together");
    let (variants, _) = variants.as_chunks();
    let mut kinds = [Kind::ERROR; N];
    let mut code = 0;
    while code + 1 < N {
        kinds[code] = Kind(if code < variants.len() {
            u16::from_le_bytes(variants[code])
        } else {
            (code - variants.len()) as u16
        });
        code += 1;
    }
    kinds
}

/// Defines `tokenize` and its kin, as far as this crate's features allow.
#[doc(hidden)]
#[macro_export]
macro_rules! __tokenize_functions {
    ($visibility:vis, [$($own:tt)*], $s:lifetime, $source:ty, $extras:ty) => {
        $crate::__if_alloc! {
            /// All tokens of `source`, faster than the iterator gives them.
            ///
            /// # Panics
            /// If `source` is 4 GiB or longer.
            #[inline]
            #[track_caller]
            $visibility fn tokenize $($own)* (source: &$s $source) -> $crate::Tokens<$s, Self>
            where
                for<'__any> $extras: $crate::__format2::Default,
            {
                $crate::__tokenize::tokenize(source)
            }

            /// Like `tokenize`.
            ///
            /// # Errors
            /// If `source` is 4 GiB or longer.
            #[inline]
            $visibility fn try_tokenize $($own)* (source: &$s $source) -> $crate::__format2::Result<$crate::Tokens<$s, Self>, $crate::InputTooLong>
            where
                for<'__any> $extras: $crate::__format2::Default,
            {
                $crate::__tokenize::try_tokenize(source)
            }
        }
        $crate::__if_rayon! {
            /// Like `tokenize`, on the threads of rayon's current pool.
            ///
            /// # Panics
            /// If `source` is 4 GiB or longer.
            #[inline]
            #[track_caller]
            $visibility fn par_tokenize $($own)* (source: &$s $source) -> $crate::Tokens<$s, Self>
            where
                for<'__any> $extras: $crate::__format2::Default,
            {
                $crate::__tokenize::within_limit($crate::__tokenize::par_tokenize(source))
            }
        }
    };
}

#[doc(hidden)]
#[macro_export]
#[cfg(feature = "alloc")]
macro_rules! __if_alloc {
    ($($items:tt)*) => { $($items)* };
}

#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "alloc"))]
macro_rules! __if_alloc {
    ($($items:tt)*) => {};
}

#[doc(hidden)]
#[macro_export]
#[cfg(feature = "rayon")]
macro_rules! __if_rayon {
    ($($items:tt)*) => { $($items)* };
}

#[doc(hidden)]
#[macro_export]
#[cfg(not(feature = "rayon"))]
macro_rules! __if_rayon {
    ($($items:tt)*) => {};
}
