//! Reading and setting a lexer's mode.

use lexgen_engine::{ModeChange, Modes};

use crate::{LexError, Lexable, Lexer};

/// A token type with modes. For `enum Token`, the macros define `enum TokenMode` beside it.
///
/// ```
/// use lexgen::Lexer;
///
/// #[derive(Lexer)]
/// #[lexer(modes(Text))]
/// enum Token {
///     #[token("'", push = Text)]
///     #[token("'", mode = Text, pop)]
///     Quote,
///     #[regex("[^']+", mode = Text)]
///     Chars,
/// }
///
/// let mut lexer = Token::lexer("'never closed");
/// assert_eq!(lexer.by_ref().count(), 2);
/// assert_eq!((lexer.mode(), lexer.mode_depth()), (TokenMode::Text, 1));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` has no modes", note = "declare them with `#[lexer(modes(..))]`")]
pub trait Modal {
    /// The enum of the modes.
    type Mode: Copy + Eq + core::fmt::Debug + 'static;

    #[doc(hidden)]
    const __MODES: &'static [Self::Mode];
    #[doc(hidden)]
    fn __number(mode: Self::Mode) -> u8;
}

impl<'s, T: Lexable<'s> + Modal> Lexer<'s, T> {
    /// The mode in which the next token will be scanned.
    #[inline]
    pub fn mode(&self) -> T::Mode {
        T::__MODES[usize::from(self.state.modes.current())]
    }

    /// How many modes are pushed and not yet popped. Above 0 at the end, the input ended inside one.
    #[inline]
    pub fn mode_depth(&self) -> usize {
        self.state.modes.depth()
    }

    /// Replaces the current mode.
    #[inline]
    pub fn set_mode(&mut self, mode: T::Mode) {
        // A switch leaves the stack alone, so it cannot fail.
        let _ = self.change_mode(ModeChange::Switch(T::__number(mode)));
    }

    /// Saves the current mode and enters `mode`.
    ///
    /// # Errors
    /// If the stack is full. It holds [`MAX_MODE_DEPTH`](crate::MAX_MODE_DEPTH) modes, or as many as `mode_depth` says.
    #[inline]
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError> {
        self.change_mode(ModeChange::Push(T::__number(mode)))
    }

    /// Returns to the last saved mode.
    ///
    /// # Errors
    /// If none is saved.
    #[inline]
    pub fn pop_mode(&mut self) -> Result<(), LexError> {
        self.change_mode(ModeChange::Pop)
    }

    fn change_mode(&mut self, change: ModeChange) -> Result<(), LexError> {
        self.ready = 0;
        self.state.modes.apply(change).map_err(|kind| LexError::new(kind, self.span()))
    }
}
