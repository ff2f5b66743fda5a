//! One step of a lexer: the window, the direct code or the engine, and then the rule's action.

use lexgen_engine::cuts::{Cuts, Entry};
use lexgen_engine::{
    Cells, Ending, Layout, Match, Memory, Modes, Outcome, Resolved, RuleId, Tables, resolve, resolve_inline, steps,
};

use crate::generated::{Action, Found, Hints};
use crate::isa::tuned;
use crate::window::Window;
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

    /// How the default mode is cut, if it is.
    pub(crate) const DEFAULT_CUTS: Option<&'static Cuts<'static>> = match T::__CUTS {
        [first, ..] => first.as_ref(),
        [] => None,
    };

    /// Moves the span to the next piece of the input, and applies its change of mode.
    #[inline(always)]
    pub(crate) fn advance(&mut self, skips: Skips) -> Outcome {
        let hints = self.hints(skips);
        let found = self.find(hints);
        self.conclude(found)
    }

    /// The next match.
    #[inline(always)]
    pub(crate) fn find(&mut self, hints: Hints) -> Found {
        find::<T>(&mut self.window, self.source.raw_bytes(), self.cursor.end(), hints)
    }

    #[inline(always)]
    pub(crate) fn hints(&mut self, skips: Skips) -> Hints {
        Hints {
            mode: self.state.modes.current(),
            horizon: self.state.memory.horizon(),
            partial: matches!(self.cursor.ending, Ending::Partial),
            reports_skips: matches!(skips, Skips::Reported) || self.state.layout.needs_skips(),
        }
    }

    /// The rest of [`Self::advance`], after the direct code.
    #[inline(always)]
    pub(crate) fn conclude(&mut self, Found { rule, start, end }: Found) -> Outcome {
        steps::add(end - self.cursor.end());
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
        let (input, mode, ending) = (self.source.raw_bytes(), self.state.modes.current(), self.cursor.ending);
        if start == input.len() && ending != Ending::Partial {
            if const { !has_end_rule(T::__TABLES) } {
                return Match { outcome: Outcome::End, start, end: start };
            }
            self.cursor.ending = Ending::Passed;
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

/// How `mode` is cut, if it is.
#[inline(always)]
pub(crate) fn cuts_of<'s, T: Lexable<'s>>(mode: u8) -> Option<&'static Cuts<'static>> {
    T::__CUTS.get(usize::from(mode))?.as_ref()
}

/// The match after `at`: from the window if that can name it, and else from the direct code.
#[inline(always)]
pub(crate) fn find<'s, T: Lexable<'s>>(window: &mut Window, input: &[u8], at: usize, hints: Hints) -> Found {
    match find_piece::<T>(window, input, at, hints) {
        Ok(found) => found,
        Err(at) => T::__find(input, at, hints),
    }
}

/// The match after `at` if the window can name it, and else where the direct code must start.
#[inline(always)]
pub(crate) fn find_piece<'s, T: Lexable<'s>>(
    window: &mut Window,
    input: &[u8],
    at: usize,
    hints: Hints,
) -> Result<Found, usize> {
    if const { !T::__CUTS.is_empty() }
        && tuned!()
        && let Some(cuts) = cuts_of::<T>(hints.mode)
        && let ready @ 1.. = window.open(cuts, input, at, hints)
    {
        let piece = window.piece(cuts, ready);
        if hints.reports_skips && piece.start > at {
            return Err(at);
        }
        return if piece.entry.has(Entry::HARD) { Err(window.give_up(cuts, piece, at)) } else { Ok(piece.found()) };
    }
    Err(at)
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
