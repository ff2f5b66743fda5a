//! Going back.

use core::fmt;

use super::Cursor;
use super::kinds::Tried;
use crate::lexer::StateOf;
use crate::{ErrorKind, Lexable};

/// A place that a [`Cursor`] can go back to, with its modes, indentation and extras.
///
/// ```
/// use lexgen::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(extras = u32)]
/// enum Token {
///     #[regex("[a-z]", |lex| lex.extras += 1)]
///     Letter,
/// }
///
/// let mut cursor = Token::lexer("abc").cursor();
/// cursor.next();
/// let checkpoint = cursor.checkpoint();
/// assert_eq!(cursor.by_ref().count(), 2);
/// cursor.rewind(checkpoint);
/// assert_eq!((cursor.slice(), *cursor.extras()), ("a", 1));
/// ```
pub struct Checkpoint<'s, T: Lexable<'s>> {
    source: &'s T::Source,
    start: usize,
    state: StateOf<'s, T>,
    fault: Option<ErrorKind>,
    /// It decides no token, but a memo from further on would not keep the scan from here linear.
    memory: T::__Memory,
    extras: T::Extras,
    cut: usize,
    tried: Option<Tried>,
}

impl<'s, T: Lexable<'s, Extras: Clone>> Cursor<'s, T> {
    /// The place after the last token taken. It clones the extras.
    #[must_use]
    pub fn checkpoint(&self) -> Checkpoint<'s, T> {
        let lexer = &self.scanner.lexer;
        let mut state = lexer.state.clone();
        self.peeked().rev().for_each(|peeked| peeked.before.restore(&mut state));
        let fault = self.fault_before(0);
        Checkpoint {
            source: lexer.source,
            start: self.own_span().start,
            state,
            fault: fault.as_ref().map(|fault| fault.kind),
            memory: fault.map_or_else(|| lexer.memory.clone(), |fault| fault.memory),
            extras: self.extras().clone(),
            cut: self.scanner.cut,
            tried: self.has_tried.then(|| self.tried.clone()),
        }
    }

    /// Goes to `checkpoint`. The tokens after it will be scanned again, and their callbacks run again.
    ///
    /// # Panics
    /// If the checkpoint is of another input.
    #[track_caller]
    pub fn rewind(&mut self, checkpoint: Checkpoint<'s, T>) {
        let Checkpoint { source, start, state, fault, memory, extras, cut, tried } = checkpoint;
        assert!(core::ptr::eq(source, self.scanner.lexer.source), "this checkpoint is of another input");
        self.undo();
        let lexer = &mut self.scanner.lexer;
        // An attempt that took no token has only added to the kinds that were tried here.
        if !self.has_tried || lexer.start != start || lexer.state != state {
            self.has_tried = tried.map(|tried| self.tried = tried).is_some();
        }
        lexer.set_span(start..state.at);
        (lexer.state, lexer.fault, lexer.memory, lexer.extras) = (state, fault, memory, extras);
        self.scanner.cut = cut;
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> Clone for Checkpoint<'s, T> {
    fn clone(&self) -> Self {
        let (state, memory, extras) = (self.state.clone(), self.memory.clone(), self.extras.clone());
        Self { state, memory, extras, tried: self.tried.clone(), ..*self }
    }
}

impl<'s, T: Lexable<'s>> fmt::Debug for Checkpoint<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Checkpoint").field("offset", &self.state.at).finish_non_exhaustive()
    }
}
