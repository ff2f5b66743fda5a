//! The part of lexgen-logos that must live beside [`Lexable`](crate::Lexable) and [`Lexer`].

mod internal;
mod returns;
mod source;
mod token;

pub use internal::LexerInternal;
use lexgen_engine::{DEAD, Ending, Modes, char_width};
pub use returns::{CallbackResult, CallbackRetVal, SkipResult, SkipRetVal};
pub use source::Readable;
pub(crate) use source::source_methods;
pub use token::Logos;

// Without the derive of the same name.
pub use crate::lexer::Lexer;

use crate::{ErrorKind, LexError, Lexable, Source, Span};

#[doc(hidden)]
impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    #[inline]
    pub fn new_partial(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, T::Extras::default())
    }

    #[inline]
    pub fn partial_with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        let mut lexer = Self::with_extras(source, extras);
        lexer.ending = Ending::Partial;
        lexer
    }

    #[inline]
    pub fn morph_map_extras<U, F>(self, map: F) -> Lexer<'s, U>
    where
        U: Lexable<'s, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        self.morph_by(map)
    }

    #[inline]
    pub fn morph_with_extras<U: Lexable<'s, Source = T::Source>>(self, extras: U::Extras) -> Lexer<'s, U> {
        self.morph_map_extras(|_| extras)
    }

    #[inline]
    pub fn morph_default_extras<U: Lexable<'s, Source = T::Source, Extras: Default>>(self) -> Lexer<'s, U> {
        self.morph_with_extras(U::Extras::default())
    }

    #[deprecated = "use `span`"]
    pub fn range(&self) -> Span {
        self.span()
    }
}

/// Adds to an error the character at which the automaton stopped, if one that it could have read
/// has the same first byte. logos reads bytes, so it stops inside that character and rounds up.
///
/// `first_bytes` has for each class the first bytes of its characters, from 0xC0, as bits.
#[inline]
pub fn widen_error<'s, T: Lexable<'s>>(lexer: &mut Lexer<'s, T>, error: &LexError, first_bytes: &[u64]) {
    let (input, tables) = (lexer.source.raw_bytes(), T::__TABLES);
    let Span { start: mut at, end } = lexer.own_span();
    let Some(&first) = input.get(end).filter(|byte| !byte.is_ascii() && error.kind() == ErrorKind::NoMatch) else {
        return;
    };
    let mut state = tables.start(input, at, lexer.state.modes.current());
    while let Some((class, width)) = tables.alphabet.read(input, at).filter(|_| at < end && state != DEAD) {
        (state, at) = (tables.next(state, class), at + width);
    }
    let begins_edge = |(class, bits): (usize, &u64)| bits >> (first % 64) & 1 == 1 && tables.next(state, class) != DEAD;
    if state != DEAD && first_bytes.iter().enumerate().any(begins_edge) {
        lexer.set_end(end + char_width(first));
    }
}
