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
    /// Whether only `start`, the place, the history and the line count. The lexer was then neither on an error
    /// nor past the end, and the scan left the modes, the open blocks and the extras alone.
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

    /// Becomes `other`, whose item is then gone. Its own must be gone already.
    #[inline(always)]
    pub fn take_over(&mut self, other: &mut Self) {
        if !other.before.is_plain {
            return core::mem::swap(self, other);
        }
        self.item = other.item.take();
        self.before.note_plain(other.before.start, &mut other.before.state);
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
    /// Notes what a plain scan changes.
    #[inline(always)]
    pub fn note_plain(&mut self, start: usize, state: &mut StateOf<'s, T>) {
        (self.start, self.state.at, self.is_plain) = (start, state.at, true);
        if let Some(history) = self.state.modes.history_mut() {
            *history = state.modes.history();
        }
        if let (Some(saved), Some(indents)) = (self.state.layout.indents(), state.layout.indents()) {
            saved.line = indents.line;
        }
    }

    /// Adds what any other scan may change, but for the extras.
    #[inline(always)]
    pub fn note_rest(&mut self, lexer: &Lexer<'s, T>) {
        (self.is_plain, self.extras) = (false, None);
        (self.state.has_ended, self.state.layout) = (lexer.state.has_ended, lexer.state.layout.clone());
        self.state.modes = lexer.state.modes.clone();
        // Even a `None` is copied whole, with its room for a memo.
        if lexer.fault.is_some() || self.fault.is_some() {
            self.fault = lexer.current_fault();
        }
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
        (state.at, state.has_ended) = (saved.at, false);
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
