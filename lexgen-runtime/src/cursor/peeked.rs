//! An item that was scanned ahead, and how to undo that.

use lexgen_engine::{Layout, Modes};

use super::Item;
use crate::lexer::StateOf;
use crate::lookahead::Fault;
use crate::{Lexable, Lexer, Span};

pub(super) struct Peeked<'s, T: Lexable<'s>> {
    /// `None` at the end of the input, and once it is taken or undone.
    pub item: Item<'s, T>,
    pub before: Before<'s, T>,
}

/// The lexer as it was before a scan, as far as the scan could change it.
pub(super) struct Before<'s, T: Lexable<'s>> {
    start: usize,
    state: StateOf<'s, T>,
    /// Whether the scan only took a ready piece. It then had no error before it, ran no callback, and left
    /// the modes and open blocks alone. So only `start`, the place, the history and the line count.
    is_plain: bool,
    fault: Option<Fault<'s, T>>,
    /// A copy, if the scan ran a callback that may have changed them.
    pub extras: Option<T::Extras>,
}

impl<'s, T: Lexable<'s>> Peeked<'s, T> {
    #[inline]
    pub fn new() -> Self {
        Self {
            item: None,
            before: Before { start: 0, state: Default::default(), is_plain: true, fault: None, extras: None },
        }
    }

    /// Puts back a `lexer` that is just after this item.
    pub fn undo(&mut self, lexer: &mut Lexer<'s, T>) {
        let before = &mut self.before;
        before.restore(&mut lexer.state);
        lexer.set_span(before.span());
        if let Some(fault) = before.fault() {
            fault.restore(lexer);
        }
        if let Some(extras) = before.extras.take().filter(|_| !before.is_plain) {
            lexer.extras = extras;
        }
        self.item = None;
    }
}

impl<'s, T: Lexable<'s>> Before<'s, T> {
    /// Notes what taking a ready piece changes.
    #[inline(always)]
    pub fn note_plain(&mut self, lexer: &mut Lexer<'s, T>) {
        (self.start, self.state.at, self.is_plain) = (lexer.start, lexer.state.at, true);
        if let Some(history) = self.state.modes.history_mut() {
            *history = lexer.state.modes.history();
        }
        if let (Some(saved), Some(indents)) = (self.state.layout.indents(), lexer.state.layout.indents()) {
            saved.line = indents.line;
        }
    }

    /// Adds what any other scan may change, but for the extras.
    #[inline(always)]
    pub fn note_rest(&mut self, lexer: &Lexer<'s, T>) {
        (self.is_plain, self.extras) = (false, None);
        (self.state.has_ended, self.state.layout) = (lexer.state.has_ended, lexer.state.layout.clone());
        (self.state.modes, self.fault) = (lexer.state.modes.clone(), lexer.current_fault());
    }

    #[inline(always)]
    pub fn span(&self) -> Span {
        self.start..self.state.at
    }

    pub fn modes(&self) -> Option<&T::__Modes> {
        (!self.is_plain).then_some(&self.state.modes)
    }

    pub fn fault(&self) -> Option<Fault<'s, T>> {
        self.fault.as_ref().filter(|_| !self.is_plain).cloned()
    }

    pub fn extras(&self) -> Option<&T::Extras> {
        self.extras.as_ref().filter(|_| !self.is_plain)
    }

    /// Turns the `state` after the scan into the one before it.
    pub fn restore(&self, state: &mut StateOf<'s, T>) {
        let mut saved = self.state.clone();
        if !self.is_plain {
            return *state = saved;
        }
        state.at = saved.at;
        if let Some(history) = state.modes.history_mut() {
            *history = saved.modes.history();
        }
        if let (Some(saved), Some(indents)) = (saved.layout.indents(), state.layout.indents()) {
            indents.line = saved.line;
        }
    }
}

impl<'s, T: Lexable<'s>> Fault<'s, T> {
    /// Makes this the error that `lexer` is on. The memory goes back too, since `diagnose` reads it.
    pub(super) fn restore(self, lexer: &mut Lexer<'s, T>) {
        (lexer.fault, lexer.memory) = (Some(self.kind), self.memory);
    }
}
