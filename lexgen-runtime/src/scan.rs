//! One step of a lexer: the direct code, the engine where that gives up, and then the rule's action.

use core::iter::FusedIterator;

use lexgen_engine::{
    Cells, Ending, Layout, Match, Memory, Modes, Outcome, Resolved, RuleId, Tables, resolve, resolve_inline, steps,
};

use crate::__private::{Action, Found, Hints};
use crate::{ErrorKind, LexError, Lexable, Lexer, Source};

/// Whether the matches of plain skip rules are reported.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Skips {
    Passed,
    Reported,
}

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// Whether what comes next depends on the position alone: there are no modes and no indentation.
    pub(crate) const STATELESS: bool = size_of::<T::__Modes>() + size_of::<T::__Layout>() == 0;

    /// Moves the span to the next piece of the input, and applies its change of mode.
    #[inline(always)]
    pub(crate) fn advance(&mut self, skips: Skips) -> Outcome {
        let hints = self.hints(skips);
        self.conclude(Self::find(self.source.raw_bytes(), self.cursor.end, hints))
    }

    /// The front, and then the direct code.
    #[inline(always)]
    pub(crate) fn find(input: &[u8], at: usize, hints: Hints) -> Found {
        match T::__front(input, at, hints) {
            Ok(found) => found,
            Err(at) => T::__find(input, at, hints),
        }
    }

    /// The item of a word or a one-byte token. If there is none, the lexer has only passed skips.
    ///
    /// It stands outside the loop of `next`. Within it the compiler would load every constant of the
    /// scanner up front, and a parser that calls for one token at a time would pay that for each.
    #[inline(always)]
    fn common_item(&mut self, word: u32) -> Option<Result<T, T::Error>> {
        let (from, hints) = (self.cursor.end, self.hints(Skips::Passed));
        let found = T::__front(self.source.raw_bytes(), from, hints);
        steps::add(found.map_or_else(|at| at, |found| found.end) - from);
        let Found { rule, start, end } = found.map_err(|at| self.cursor.end = at).ok()?;
        let action = match T::__constant(rule) {
            Some(token) => {
                self.cursor.set_span(start..end);
                Action::Emit(token)
            }
            None if rule == word => {
                self.cursor.set_span(start..end);
                T::__act(self, word)
            }
            None => return None,
        };
        self.item(action)
    }

    /// What `next` gives for `action`; nothing for a skip.
    #[inline(always)]
    fn item(&mut self, action: Action<T, T::Error>) -> Option<Result<T, T::Error>> {
        Some(match action {
            Action::Emit(token) => Ok(token),
            Action::Skip => return None,
            Action::Fail(kind) => Err(self.fail(kind)),
            Action::Error(error) => Err(self.refuse(error)),
        })
    }

    #[inline(always)]
    pub(crate) fn hints(&mut self, skips: Skips) -> Hints {
        Hints {
            mode: self.state.modes.current(),
            horizon: self.state.memory.horizon(),
            partial: self.cursor.ending() == Ending::Partial,
            reports_skips: skips == Skips::Reported || self.state.layout.needs_skips(),
        }
    }

    /// The rest of [`Self::advance`], after the direct code.
    #[inline(always)]
    pub(crate) fn conclude(&mut self, Found { rule, start, end }: Found) -> Outcome {
        steps::add(end - self.cursor.end);
        let found = match rule {
            Found::ENGINE => self.ask_engine(start),
            _ => Match { outcome: Outcome::Rule(RuleId(rule)), start, end },
        };
        let found = self.state.settle(T::__TABLES, self.source.raw_bytes(), found);
        self.cursor.set_span(found.start..found.end);
        found.outcome
    }

    #[inline(always)]
    fn ask_engine(&mut self, start: usize) -> Match {
        let (input, mode, ending) = (self.source.raw_bytes(), self.state.modes.current(), self.cursor.ending());
        if start == input.len() && ending != Ending::Partial {
            if const { !has_end_rule(T::__TABLES) } {
                return Match { outcome: Outcome::End, start, end: start };
            }
            self.cursor.set_ending(Ending::Passed);
        }
        // The call sees only a copy, which leaves the compiler free to keep the lexer in registers.
        let piece = if size_of::<T::__Memory>() <= 256 {
            let mut memory = self.state.memory.clone();
            let piece = call_engine::<T>(input, start, mode, ending, &mut memory);
            self.state.memory = memory;
            piece
        } else {
            call_engine::<T>(input, start, mode, ending, &mut self.state.memory)
        };
        Match { outcome: piece.0, start, end: piece.1 }
    }

    /// What the piece that [`Self::advance`] found amounts to.
    #[inline(always)]
    pub(crate) fn action(&mut self, outcome: Outcome) -> Option<Action<T, T::Error>> {
        Some(match outcome {
            Outcome::Rule(RuleId(rule)) => match T::__constant(rule) {
                Some(token) => Action::Emit(token),
                None => T::__act(self, rule),
            },
            Outcome::Blank => Action::Skip,
            Outcome::Error(kind) => Action::Fail(kind),
            Outcome::End | Outcome::NeedMore => return None,
        })
    }

    /// Makes the error of `kind` for the current span, and notes it for `diagnose`.
    #[inline(always)]
    pub(crate) fn fail(&mut self, kind: ErrorKind) -> T::Error {
        self.cursor.fail(kind);
        T::__error(self, LexError::new(kind, self.span()))
    }

    /// Notes for `diagnose` that the rule's action gave `error`.
    #[inline(always)]
    pub(crate) fn refuse(&mut self, error: T::Error) -> T::Error {
        self.cursor.fail(ErrorKind::Rejected);
        error
    }
}

pub(crate) const fn has_end_rule(tables: &Tables<'_>) -> bool {
    let (Cells::U8(mut bytes) | Cells::U16(mut bytes) | Cells::U32(mut bytes)) = tables.end_rules;
    while let [0, rest @ ..] = bytes {
        bytes = rest;
    }
    !bytes.is_empty()
}

#[cold]
#[inline(never)]
pub(crate) fn call_engine<'s, T: Lexable<'s>>(
    input: &[u8],
    start: usize,
    mode: u8,
    ending: Ending,
    memory: &mut T::__Memory,
) -> (Outcome, usize) {
    let piece = resolve_for::<T>(input, start, mode, ending, memory);
    (piece.outcome, piece.end)
}

/// The engine with `T`'s tables known, so that the optimiser drops every part of it that they do not use.
#[inline(always)]
pub(crate) fn resolve_for<'s, T: Lexable<'s>>(
    input: &[u8],
    start: usize,
    mode: u8,
    ending: Ending,
    memory: &mut T::__Memory,
) -> Resolved {
    let resolve = if cfg!(debug_assertions) { resolve } else { resolve_inline };
    resolve(T::__TABLES, input, start, mode, ending, memory.memo())
}

impl<'s, T: Lexable<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    // A call for each token would halve the speed on JSON. The generated code keeps what is inlined small.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if Self::STATELESS
            && let Some(word) = T::__WORD
            && let Some(item) = self.common_item(word)
        {
            return Some(item);
        }
        loop {
            let (input, at, hints) = (self.source.raw_bytes(), self.cursor.end, self.hints(Skips::Passed));
            let found = if Self::STATELESS { T::__find(input, at, hints) } else { Self::find(input, at, hints) };
            let outcome = self.conclude(found);
            let action = self.action(outcome)?;
            if let Some(item) = self.item(action) {
                return Some(item);
            }
        }
    }
}

impl<'s, T: Lexable<'s>> FusedIterator for Lexer<'s, T> {}
