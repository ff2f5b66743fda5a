//! `Logos`, which is [`Lexable`] with bounds on the error type.
//!
//! Generic code counts on those bounds, so a second name would not do. Nor would a subtrait:
//! either `<T as Logos>::Error` or `T::Error` would fail to resolve.

use core::fmt::Debug;

use lexgen_engine::cuts::Cuts;
use lexgen_engine::{Ending, Layout, Memory, Modes, Outcome, Tables};

use crate::generated::{Action, Found, Hints};
use crate::step::call_engine;
use crate::{LexError, Lexable, Lexer, Source, Span};

/// A token type with a compiled scanner. Derive it: it is not for implementing by hand.
#[diagnostic::on_unimplemented(message = "`{Self}` has no scanner", note = "add `#[derive(Logos)]` to the enum")]
pub trait Logos<'source>: Sized {
    /// The user's own state, from the option `extras`.
    type Extras;
    /// `str`, or `[u8]` with the option `utf8 = false`.
    type Source: Source + ?Sized + 'source;
    /// `()`, or the type in the option `error`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// Scans again from the start of the current token. To move on, use [`Iterator::next`].
    #[inline]
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>> {
        lexer.set_end(lexer.own_span().start);
        lexer.next()
    }

    /// A lexer over `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// A lexer over `source` that starts with `extras`.
    #[inline]
    fn lexer_with_extras(source: &'source Self::Source, extras: Self::Extras) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }

    // The hidden items of `Lexable`, so that one expansion implements either trait.
    #[doc(hidden)]
    type __Modes: Modes;
    #[doc(hidden)]
    type __Layout: Layout;
    #[doc(hidden)]
    type __Memory: Memory + Clone + Default;
    #[doc(hidden)]
    const __TABLES: &'static Tables<'static>;
    #[doc(hidden)]
    const __RULE_NAMES: &'static [&'static str];
    #[doc(hidden)]
    const __CUTS: &'static [Option<Cuts<'static>>] = &[];

    #[doc(hidden)]
    const __HAS_UNITS: bool = false;

    #[doc(hidden)]
    fn __unit(_rule: u32) -> Option<Result<Self, Self::Error>> {
        None
    }

    #[doc(hidden)]
    const __HAS_HOLDERS: bool = false;

    #[doc(hidden)]
    fn __holder(_rule: u32, _: <Self::Source as Source>::Slice<'source>) -> Self {
        unreachable!("no piece holds its lexeme")
    }

    crate::generated::format1::front_items!();

    #[doc(hidden)]
    fn __find(input: &[u8], at: usize, hints: Hints) -> Found;
    #[doc(hidden)]
    fn __constant(rule: u32) -> Option<Self>;
    #[doc(hidden)]
    fn __act(lexer: &mut Lexer<'source, Self>, rule: u32) -> Action<Self, Self::Error>;
    #[doc(hidden)]
    fn __error(lexer: &mut Lexer<'source, Self>, error: LexError) -> Self::Error;
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<'s, T: Logos<'s>> Lexable<'s> for T {
    type Source = T::Source;
    type Extras = T::Extras;
    type Error = T::Error;
    type __Modes = T::__Modes;
    type __Layout = T::__Layout;
    type __Memory = T::__Memory;
    const __TABLES: &'static Tables<'static> = <T as Logos>::__TABLES;
    const __RULE_NAMES: &'static [&'static str] = <T as Logos>::__RULE_NAMES;
    const __CUTS: &'static [Option<Cuts<'static>>] = <T as Logos>::__CUTS;
    const __IS_LOGOS: bool = true;
    const __HAS_UNITS: bool = <T as Logos>::__HAS_UNITS;
    const __HAS_HOLDERS: bool = <T as Logos>::__HAS_HOLDERS;

    #[inline(always)]
    fn __unit(rule: u32) -> Option<Result<Self, T::Error>> {
        <T as Logos>::__unit(rule)
    }

    #[inline(always)]
    fn __holder(rule: u32, slice: <T::Source as Source>::Slice<'s>) -> Self {
        <T as Logos>::__holder(rule, slice)
    }

    #[inline(always)]
    fn __find(input: &[u8], at: usize, hints: Hints) -> Found {
        let mut found = <T as Logos>::__find(input, at, hints);
        if found.rule == Found::ENGINE && hints.partial {
            found.start = past_finished_skips::<T>(input, at..found.start, hints.mode);
        }
        found
    }

    #[inline(always)]
    fn __constant(rule: u32) -> Option<Self> {
        <T as Logos>::__constant(rule)
    }

    #[inline(always)]
    fn __act(lexer: &mut Lexer<'s, Self>, rule: u32) -> Action<Self, T::Error> {
        <T as Logos>::__act(lexer, rule)
    }

    #[inline(always)]
    fn __error(lexer: &mut Lexer<'s, Self>, error: LexError) -> T::Error {
        <T as Logos>::__error(lexer, error)
    }
}

/// Where logos's partial lexer stands after the `skipped` text. The direct code passes blanks one by
/// one, but logos waits before a skip that more text could lengthen.
#[cold]
fn past_finished_skips<'s, T: Lexable<'s>>(input: &[u8], mut skipped: Span, mode: u8) -> usize {
    let mut memory = T::__Memory::default();
    while !skipped.is_empty()
        && let (Outcome::Rule(_), end, _) = call_engine::<T>(input, skipped.start, mode, Ending::Partial, memory.memo())
    {
        skipped.start = end;
    }
    skipped.start
}
