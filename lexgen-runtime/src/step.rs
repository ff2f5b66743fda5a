//! The one step that every way of scanning takes: match, change of mode, action, and then indentation
//! on what the action gave.
//!
//! A caller [finds](Lexer::find) a match in the text that it has in view, has the engine
//! [resolve](Lexer::resolve) what the direct code left, and takes the [step](Lexer::step).

use lexgen_engine::cuts::{Cuts, Entry};
use lexgen_engine::{
    Ending, Layout, Match, Memo, Memory, Modes, Outcome, RuleId, delimited, resolve, resolve_inline, steps,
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

/// What the ways of scanning want differently of a step. `()` serves the iterator.
pub(crate) trait Caller<Extras> {
    /// Whether the caller runs this action itself, later.
    #[inline(always)]
    fn puts_off(&self, _: Outcome) -> bool {
        false
    }

    /// A copy of the extras, if a callback whose token must wait is to be undone and not held.
    #[inline(always)]
    fn copy(&self, _: &Extras) -> Option<Extras> {
        None
    }
}

impl<Extras> Caller<Extras> for () {}

/// What a step passed, and what its action gave. There is none at the end, or if it was put off.
pub(crate) type Step<'s, T> = (Outcome, Option<Action<T, <T as Lexable<'s>>::Error>>);

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// Whether what comes next depends on the position alone: there are no modes, no history and no indentation.
    pub(crate) const STATELESS: bool = !T::__Modes::ACTIVE && !T::__Layout::ACTIVE;

    /// Whether only a change of mode can alter the state: there is no history and no indentation.
    pub(crate) const IS_FLAT: bool = !T::__Modes::HAS_HISTORY && !T::__Layout::ACTIVE;

    /// How the default mode is cut, if it is.
    pub(crate) const DEFAULT_CUTS: Option<&'static Cuts<'static>> = match T::__CUTS {
        [first, ..] => first.as_ref(),
        [] => None,
    };

    #[inline(always)]
    pub(crate) fn hints(&self, skips: Skips) -> Hints {
        // Spelt out, since a debug build copies the arguments and results of even an inlined call.
        let own_mode = if const { T::__Modes::ACTIVE } { self.state.modes.current() } else { 0 };
        Hints {
            mode: if const { T::__Modes::HAS_HISTORY } { self.state.modes.entry() } else { own_mode },
            own_mode,
            horizon: if const { T::__Memory::HAS_MEMO } { self.memory.horizon() } else { 0 },
            partial: matches!(self.ending, Ending::Partial),
            reports_skips: matches!(skips, Skips::Reported) || (const { !Self::IS_FLAT } && self.state.needs_skips()),
        }
    }

    /// The next match, if the window or the direct code can tell it.
    #[inline(always)]
    pub(crate) fn find(&mut self, hints: Hints) -> Found {
        find::<T>(&mut self.window, self.source.raw_bytes(), self.state.at, hints)
    }

    /// What was found, or else what the engine finds in its place. The state stays as it is.
    #[inline(always)]
    pub(crate) fn resolve(&mut self, Found { rule, start, end }: Found) -> Match {
        steps::add(end - self.state.at);
        if rule != Found::ENGINE {
            return Match { outcome: Outcome::Rule(RuleId(rule)), start, end };
        }
        let (input, mode, ending) = (self.source.raw_bytes(), self.state.modes.entry(), self.ending);
        if start == input.len() && ending == Ending::Final {
            return Match { outcome: Outcome::End, start, end: start };
        }
        let (outcome, end, reach) = self.memory.lend(|memo| call_engine::<T>(input, start, mode, ending, memo));
        self.reading.note_reach(reach);
        Match { outcome, start, end }
    }

    /// Moves the span to `found`, or to a token that is owed before it, and runs its action.
    #[inline(always)]
    pub(crate) fn step(&mut self, found: Match, caller: &impl Caller<T::Extras>) -> Step<'s, T> {
        if const { T::__Layout::ACTIVE }
            && let Outcome::Rule(rule) = found.outcome
            && let Some(outlook) = self.outlook(rule)
        {
            return self.step_and_review(found, rule, outlook, caller);
        }
        let outcome = self.settle(found);
        if const { T::__Modes::HAS_HISTORY }
            && let Outcome::Rule(rule) = outcome
            && T::__outlook(self, rule.0).is_some()
        {
            let before = self.state.modes.history().before;
            let action = self.act(rule.0);
            self.note_as_previous(&action, before);
            return (outcome, Some(action));
        }
        (outcome, if caller.puts_off(outcome) { None } else { self.action(outcome) })
    }

    /// Makes what an action gave the previous token, in place of its rule's own. `before` is the history before its match.
    #[inline(always)]
    pub(crate) fn note_as_previous(&mut self, action: &Action<T, T::Error>, before: (u8, usize)) {
        if let Some(history) = self.state.modes.history_mut() {
            history.before = before;
            history.previous = match action {
                Action::Emit(token) => T::__previous(token).unwrap_or(before.0),
                Action::Skip => before.0,
                Action::Fail(_) | Action::Error(_) => 0,
            };
        }
    }

    /// All of the step for a rule that has no action.
    #[inline(always)]
    pub(crate) fn settle(&mut self, found: Match) -> Outcome {
        let settled = self.state.settle(T::__TABLES, self.source.raw_bytes(), found);
        self.set_span(settled.start..settled.end);
        settled.outcome
    }

    /// [`Self::settle`] for a match that leaves the rest of the state alone, with no call within it for a debug build.
    #[inline(always)]
    pub(crate) fn pass(&mut self, found: Found) {
        #[cfg(feature = "__testing")]
        steps::add(found.end - self.state.at);
        self.start = found.start;
        self.state.at = found.end;
        self.ready = 0;
        self.fault = None;
    }

    /// What the span amounts to.
    #[inline(always)]
    pub(crate) fn action(&mut self, outcome: Outcome) -> Option<Action<T, T::Error>> {
        Some(match outcome {
            Outcome::Rule(RuleId(rule)) => match T::__constant(rule) {
                Some(token) => Action::Emit(token),
                None => self.act(rule),
            },
            Outcome::Blank => Action::Skip,
            Outcome::Error(kind) => Action::Fail(kind),
            Outcome::End | Outcome::NeedMore => return None,
        })
    }

    /// What a rule that is no constant makes of the span.
    #[inline(always)]
    pub(crate) fn act(&mut self, rule: u32) -> Action<T, T::Error> {
        let start = self.start;
        let action = T::__act(self, rule);
        // A callback that scanned on may have met an error, which is not this item's.
        if self.start != start {
            self.fault = None;
        }
        action
    }

    /// The item for `action`; nothing for a skip. An error is noted for `diagnose`.
    #[inline(always)]
    pub(crate) fn item(&mut self, action: Action<T, T::Error>) -> Option<Result<T, T::Error>> {
        Some(match action {
            Action::Emit(token) => Ok(token),
            Action::Skip => return None,
            Action::Fail(kind) => {
                self.mark_fault(kind);
                self.memory.set_reason(None);
                Err(T::__error(self, LexError::new(kind, self.span())))
            }
            Action::Error(error) => {
                self.mark_fault(ErrorKind::Rejected);
                self.memory.set_reason(T::__reason(&error));
                Err(error)
            }
        })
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
        && let Some(cuts) = cuts_of::<T>(hints.own_mode)
        && let ready @ 1.. = window.open(cuts, input, at, hints)
    {
        let piece = window.piece::<T>(cuts, ready, hints.mode);
        if hints.reports_skips && piece.start > at {
            return Err(at);
        }
        return if piece.entry.has(Entry::HARD) { Err(window.give_up(cuts, piece, at)) } else { Ok(piece.found()) };
    }
    Err(at)
}

/// The outcome at `start`, its end and its reach. The engine is compiled with `T`'s tables known, so
/// that the optimiser drops every part of it that they do not use.
#[cold]
#[inline(never)]
pub(crate) fn call_engine<'s, T: Lexable<'s>>(
    input: &[u8],
    start: usize,
    mode: u8,
    ending: Ending,
    memo: Option<Memo<'_>>,
) -> (Outcome, usize, usize) {
    let resolve = if cfg!(debug_assertions) { resolve } else { resolve_inline };
    let piece = resolve(T::__TABLES, input, start, mode, ending, memo.filter(|_| T::__Memory::HAS_MEMO));
    let close = |rule: RuleId, end| T::__close(rule.0, input, start, end);
    let piece =
        if T::__HAS_CLOSERS { delimited::extend(T::__TABLES, input, (start, ending), piece, close) } else { piece };
    (piece.outcome, piece.end, piece.reach)
}
