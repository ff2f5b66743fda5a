//! The trait that the macros implement.

use core::fmt::Display;

use lexgen_engine::cuts::Cuts;
use lexgen_engine::{Layout, Memory, Modes, Role, Tables};

use crate::generated::{Action, Found, Hints, Outlook};
use crate::{LexError, Lexer, Source};

/// A token type with a compiled scanner. Derive it with [`Lexer`](derive@crate::Lexer): it is not
/// for implementing by hand. Import it only to write code that is generic over token types.
///
/// ```
/// use lexgen::{Lexable, Lexer};
///
/// fn count<'s, T: Lexable<'s, Source = str, Extras = ()>>(text: &'s str) -> usize {
///     T::lexer(text).count()
/// }
///
/// #[derive(Lexer)]
/// enum Bit {
///     #[regex("[01]")]
///     Bit,
/// }
///
/// assert_eq!(count::<Bit>("0110"), 4);
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` has no scanner", note = "add `#[derive(Lexer)]` to the enum")]
pub trait Lexable<'s>: Sized {
    /// `str`, or `[u8]` with the option `utf8 = false`.
    type Source: Source + ?Sized + 's;
    /// The user's own state, from the option `extras`.
    type Extras;
    /// [`LexError`], or the type in the option `error`.
    type Error;

    /// A lexer over `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer over `source` that starts with `extras`.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Lexer<'s, Self> {
        Lexer::with_extras(source, extras)
    }

    #[doc(hidden)]
    type __Modes: Modes;
    #[doc(hidden)]
    type __Layout: Layout;
    #[doc(hidden)]
    type __Memory: Memory + Clone + Default;
    #[doc(hidden)]
    const __TABLES: &'static Tables<'static>;
    /// The name of each rule's variant; empty for a skip.
    #[doc(hidden)]
    const __RULE_NAMES: &'static [&'static str];

    /// Whether the type is lexgen-logos's, whose `Lexer` has logos's `Debug` text.
    #[doc(hidden)]
    const __IS_LOGOS: bool = false;

    /// How each mode is cut. It is empty if none is.
    #[doc(hidden)]
    const __CUTS: &'static [Option<Cuts<'static>>] = &[];

    /// Whether this entry of the automaton is [odd](lexgen_engine::cuts::Entry::IF_ODD).
    #[doc(hidden)]
    #[inline(always)]
    fn __is_odd(_entry: u8) -> bool {
        false
    }

    /// Whether [`Self::__unit`] may be called.
    #[doc(hidden)]
    const __HAS_UNITS: bool = false;

    /// The item of a rule that is a unit variant, with no jump.
    #[doc(hidden)]
    fn __unit(_rule: u32) -> Option<Result<Self, Self::Error>> {
        None
    }

    /// Whether [`Self::__holder`] may be called.
    #[doc(hidden)]
    const __HAS_HOLDERS: bool = false;

    /// The token of a rule whose variant holds just its lexeme, with no jump.
    #[doc(hidden)]
    fn __holder(_rule: u32, _: <Self::Source as Source>::Slice<'s>) -> Self {
        unreachable!("no piece holds its lexeme")
    }

    crate::generated::format1::front_items!();

    /// The direct code: passes plain skips, then matches one rule or leaves the token to the engine.
    #[doc(hidden)]
    fn __find(input: &[u8], at: usize, hints: Hints) -> Found;

    /// The token of a rule that needs neither the lexeme nor a callback.
    #[doc(hidden)]
    fn __constant(rule: u32) -> Option<Self>;

    /// What any other rule makes of the lexer's current span.
    #[doc(hidden)]
    fn __act(lexer: &mut Lexer<'s, Self>, rule: u32) -> Action<Self, Self::Error>;

    /// `error` as the lexer's error type.
    #[doc(hidden)]
    fn __error(lexer: &mut Lexer<'s, Self>, error: LexError) -> Self::Error;

    /// The error, if it is `Display`.
    #[doc(hidden)]
    #[inline(always)]
    fn __reason(_error: &Self::Error) -> Option<&dyn Display> {
        None
    }

    /// A copy of the extras, if they are `Clone`.
    #[doc(hidden)]
    #[inline(always)]
    fn __copy_extras(_extras: &Self::Extras) -> Option<Self::Extras> {
        None
    }

    /// Whether the action of a rule may change the extras; for [`Found::ENGINE`], whether making an error may.
    #[doc(hidden)]
    #[inline(always)]
    fn __may_change_extras(_rule: u32) -> bool {
        true
    }

    /// Whether the action of a rule may read past its match.
    #[doc(hidden)]
    #[inline(always)]
    fn __may_read_on(_rule: u32) -> bool {
        true
    }

    /// Under indentation or `after`, what the action of a rule may give besides the rule's own token.
    #[doc(hidden)]
    #[inline(always)]
    fn __outlook(_: &mut Lexer<'s, Self>, _rule: u32) -> Option<Outlook> {
        None
    }

    /// The token's role in indentation. It is asked only of rules that have an outlook.
    #[doc(hidden)]
    fn __role(&self) -> Role {
        Role::Text
    }

    /// What the token adds to the mode for the next match, unless it is trivia. It is asked only of rules that have an outlook.
    #[doc(hidden)]
    fn __previous(&self) -> Option<u8> {
        None
    }

    /// Whether [`Self::__close`] may be called.
    #[doc(hidden)]
    const __HAS_CLOSERS: bool = false;

    /// The end of the closer of a delimited rule, whose opener is at `start..end`.
    #[doc(hidden)]
    fn __close(_rule: u32, _input: &[u8], _start: usize, _end: usize) -> Option<usize> {
        None
    }

    /// A copy of what an action gave, if the token and the error are `Clone`.
    #[doc(hidden)]
    fn __copy_action(_: &Action<Self, Self::Error>) -> Option<Action<Self, Self::Error>> {
        None
    }
}
