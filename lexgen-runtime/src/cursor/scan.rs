//! The cursor's way of scanning: the iterator's, unless extras must be saved or a token was split.

use core::cell::Cell;
use core::mem;

use lexgen_engine::{Layout, Outcome, Slot};

use super::Item;
use super::peeked::{Before, Peeked};
use crate::generated::{Action, Found};
use crate::step::{Caller, Skips};
use crate::vector::items::moved;
use crate::vector::rarely;
use crate::window::Window;
use crate::{Lexable, Lexer, Source};

pub(super) struct Scanner<'s, T: Lexable<'s>> {
    pub lexer: Lexer<'s, T>,
    /// Until the lexer has come this far, it scans as if the input ended here. No piece is ready before it.
    pub cut: usize,
    /// While the lexer [holds](crate::review) an action: the extras from before it. The action
    /// belongs to a token that is still to come, so to go back to here is to undo it.
    before_held: Option<T::Extras>,
}

impl<'s, T: Lexable<'s>> Scanner<'s, T> {
    const HAS_EXTRAS: bool = size_of::<T::Extras>() > 0;

    #[inline]
    pub fn new(lexer: Lexer<'s, T>) -> Self {
        Self { lexer, cut: 0, before_held: None }
    }

    /// The extras after the last item that was scanned.
    pub fn extras(&self) -> &T::Extras {
        self.before_held.as_ref().unwrap_or(&self.lexer.extras)
    }

    /// Lets the next item be scanned afresh.
    pub fn undo_held(&mut self) {
        self.lexer.held.swap(None);
        self.lexer.ready = 0;
        if let Some(extras) = self.before_held.take() {
            self.lexer.extras = extras;
        }
    }

    #[inline(always)]
    fn is_cut(&self) -> bool {
        self.lexer.state.at < self.cut
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> Scanner<'s, T> {
    /// The next item, which will not be undone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn next(&mut self) -> Item<'s, T> {
        if self.lexer.ready == 0 && self.is_cut() {
            return moved(|| self.by_steps(None));
        }
        if const { Self::HAS_EXTRAS && T::__Layout::ACTIVE } {
            return self.lexer.next_if_plain().or_else(|| self.by_steps(None));
        }
        self.lexer.next()
    }

    /// Scans the next item into `slot`, whose last one is gone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek_into(&mut self, slot: &mut Peeked<'s, T>) {
        debug_assert!(slot.item.is_none());
        let before = &mut slot.before;
        before.note_plain(self.lexer.start, &mut self.lexer.state);
        let item = if const { Lexer::<T>::STATELESS && !Self::HAS_EXTRAS } {
            let lexer = &self.lexer;
            // With a piece ready, none of the three can hold.
            let is_ready = const { Lexer::<T>::DEFAULT_CUTS.is_some() } && lexer.ready != 0;
            if is_ready || !(lexer.fault.is_some() | lexer.state.has_ended | self.is_cut()) {
                self.lexer.next()
            } else {
                rarely();
                moved(|| self.next_after_noting(before))
            }
        } else {
            match self.lexer.next_if_plain() {
                Some(item) => Some(item),
                None => moved(|| self.next_after_noting(before)),
            }
        };
        // An assignment would test the old item, to drop it.
        mem::forget(mem::replace(&mut slot.item, item));
    }

    #[inline(never)]
    fn next_after_noting(&mut self, before: &mut Before<'s, T>) -> Item<'s, T> {
        before.note_rest(&self.lexer);
        let by_iterator = const { !Lexer::<T>::STATELESS && !Self::HAS_EXTRAS } && !self.is_cut();
        if by_iterator { self.lexer.next() } else { self.by_steps(Some(&mut before.extras)) }
    }

    /// Takes steps until one gives an item. `saved` gets the extras before the first that may change them.
    #[inline(never)]
    fn by_steps(&mut self, mut saved: Option<&mut Option<T::Extras>>) -> Item<'s, T> {
        loop {
            let action =
                if self.is_cut() { self.step_before_cut(&mut saved) } else { self.step(Skips::Passed, &mut saved) }?;
            if matches!(action, Action::Fail(_)) && T::__may_change_extras(Found::ENGINE) {
                self.save(&mut saved);
                // The error's callback comes after a held one, which can then no longer be undone alone.
                self.before_held = None;
            }
            if let Some(item) = self.lexer.item(action) {
                if !self.is_cut() {
                    self.lexer.ready_pieces();
                }
                return Some(item);
            }
        }
    }

    #[inline(always)]
    fn step(&mut self, skips: Skips, saved: &mut Option<&mut Option<T::Extras>>) -> Option<Action<T, T::Error>> {
        let found = self.lexer.find(self.lexer.hints(skips));
        let found = self.lexer.resolve(found);
        let may_change_extras = match found.outcome {
            Outcome::Rule(rule) => T::__may_change_extras(rule.0),
            // There a rule for the end may match, and the last line gets its newline.
            Outcome::End => {
                let newline = T::__TABLES.indentation.as_ref().map(|rules| rules.newline.0);
                T::__TABLES.has_end_rule() || newline.is_some_and(T::__may_change_extras)
            }
            _ => false,
        };
        if may_change_extras {
            self.save(saved);
        }
        let early = Early { is_wanted: may_change_extras && self.lexer.held.get().is_none(), extras: Cell::new(None) };
        let action = self.lexer.step(found, &early).1;
        if const { T::__Layout::ACTIVE } {
            self.before_held =
                self.before_held.take().or(early.extras.take()).filter(|_| self.lexer.held.get().is_some());
        }
        action
    }

    /// A step that sees no text after the cut. The window and the memo speak of that text, so it has its own.
    #[cold]
    #[inline(never)]
    fn step_before_cut(&mut self, saved: &mut Option<&mut Option<T::Extras>>) -> Option<Action<T, T::Error>> {
        let (whole, memory) = (self.lexer.source, mem::take(&mut self.lexer.memory));
        (self.lexer.source, self.lexer.window) = (whole.cut_before(self.cut), Window::new());
        // A skip is a step of its own, or the cut after it would pass for the end of the input.
        let action = self.step(Skips::Reported, saved);
        (self.lexer.source, self.lexer.window, self.lexer.memory) = (whole, Window::new(), memory);
        self.lexer.ready = 0;
        action
    }

    #[inline(always)]
    fn save(&self, saved: &mut Option<&mut Option<T::Extras>>) {
        if let Some(saved @ None) = saved {
            **saved = Some(self.extras().clone());
        }
    }
}

/// Keeps the extras from before an action that may come to be held.
struct Early<Extras> {
    is_wanted: bool,
    extras: Cell<Option<Extras>>,
}

impl<Extras: Clone> Caller<Extras> for Early<Extras> {
    // With a copy the lexer would undo the action at once, and run it twice.
    #[inline(always)]
    fn copy(&self, extras: &Extras) -> Option<Extras> {
        self.extras.set(self.is_wanted.then(|| extras.clone()));
        None
    }
}
