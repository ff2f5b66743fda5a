//! The failed attempt once more: where it stopped, and in which state.

use alloc::vec::Vec;

use super::Failure;
use crate::attempt::Attempt;
use crate::keywords::Case;
use crate::{Accept, DEAD, ErrorKind, Field, ModeChange, Modes, Outcome, RuleId, resolve};

/// How far an attempt is followed after the memo cut it short. Any further would be quadratic.
const PAST_THE_MEMO: usize = 256;

pub(super) struct Trace {
    pub stop: Stop,
    /// Where the scanner could not go on, or else the start of the error.
    pub place: usize,
    /// The way there with its loops left out: each state that it left, and the offset of the symbol read.
    pub shortcut: Vec<(usize, usize)>,
}

#[derive(Clone, Copy)]
pub(super) enum Stop {
    /// This state cannot read what is at the place.
    Stuck(usize),
    /// The attempt came to this state, and is known to fail somewhere further on.
    Doomed(usize),
    /// The input ends inside this nested rule.
    Nested(RuleId),
    /// The input ends after this opener, or else after text that `more` kept.
    Unclosed(Option<RuleId>),
    /// The automaton is not at fault. It matched this rule, if it can be told which.
    Matched(Option<RuleId>),
}

impl<M: Modes> Failure<'_, M> {
    pub(super) fn trace(&self) -> Trace {
        let (tables, start) = (self.tables, self.span.start);
        let mut trace = Trace { stop: Stop::Matched(None), place: start, shortcut: Vec::new() };
        match self.kind {
            ErrorKind::Unterminated if self.modes.history().pending > 0 => {
                return Trace { stop: Stop::Unclosed(None), place: self.input.len(), ..trace };
            }
            ErrorKind::NoMatch | ErrorKind::Unterminated => {}
            ErrorKind::InconsistentDedent | ErrorKind::IndentOverflow => return trace,
            _ => return Trace { stop: Stop::Matched(self.matched()), ..trace },
        }
        let limit = self.walked.map_or(usize::MAX, |walked| self.span.end.max(start + walked) + PAST_THE_MEMO);
        let (mut state, mut at) = (tables.start(self.input, start, self.modes.entry()), start);
        while let Some((class, width)) = tables.alphabet.read(self.input, at)
            && let next = tables.next(state, class)
            && next != DEAD
        {
            if at >= limit {
                return Trace { stop: Stop::Doomed(state), ..trace };
            }
            if next != state {
                match trace.shortcut.iter().rposition(|&(left, _)| left == next) {
                    Some(loop_start) => trace.shortcut.truncate(loop_start),
                    None => trace.shortcut.push((state, at)),
                }
            }
            (state, at) = (next, at + width);
            if let Some(rule) = self.unclosed(state, at) {
                return Trace { stop: Stop::Nested(rule), place: self.input.len(), ..trace };
            }
        }
        if self.kind == ErrorKind::Unterminated {
            let opener = Attempt::run(tables, self.input, start, self.modes.entry(), None).rule;
            return Trace { stop: Stop::Unclosed(opener), place: self.input.len(), ..trace };
        }
        // A hashed keyword that is spelt with U+017F or U+212A gets further than the automaton.
        if tables.keywords.iter().any(|table| table.case == Case::Unicode)
            && let Attempt { stop, .. } = Attempt::run(tables, self.input, start, self.modes.entry(), None)
            && stop > at
        {
            (state, at) = (DEAD, stop);
        }
        Trace { stop: Stop::Stuck(state), place: at, ..trace }
    }

    /// The nested rule that `state` opens at `at` and nothing closes.
    fn unclosed(&self, state: usize, at: usize) -> Option<RuleId> {
        let (ErrorKind::Unterminated, Accept::Candidates(list)) = (self.kind, self.tables.tokens.accept(state)) else {
            return None;
        };
        self.tables.tokens.candidates(list).map(|(rule, _)| rule).find(|&rule| {
            let delimiters = self.tables.optional(rule, Field::Nested).map(|index| self.tables.delimiters[index]);
            delimiters.is_some_and(|delimiters| crate::nested::close(delimiters, self.input, at).is_none())
        })
    }

    /// The rule whose match was refused. It may have changed the mode before its callback ran, so
    /// every mode that it could have come from is tried, and they must agree.
    fn matched(&self) -> Option<RuleId> {
        let (tables, current) = (self.tables, self.modes.current());
        let has_changed = !matches!(self.kind, ErrorKind::ModeOverflow | ErrorKind::ModeUnderflow);
        let near = &self.input[..self.after(self.span.end, PAST_THE_MEMO)];
        let mut rules = (0..tables.entry_count()).filter_map(|mode| {
            let piece = resolve(tables, near, self.span.start, mode as u8, crate::Ending::Final, None);
            let Outcome::Rule(rule) = piece.outcome else {
                return None;
            };
            let leads_here = match ModeChange::decode(tables.field(rule, Field::ModeChange)).filter(|_| has_changed) {
                None => mode == usize::from(self.modes.entry()),
                Some(ModeChange::Pop | ModeChange::Several { .. }) => true,
                Some(ModeChange::Push(to) | ModeChange::Switch(to)) => to == current,
            };
            // A rule that takes no text has not matched an error that has some.
            let fits = piece.end <= self.span.end && (piece.end > self.span.start || self.span.is_empty());
            (leads_here && fits).then_some(rule)
        });
        let first = rules.next()?;
        rules.all(|other| (self.describe)(other) == (self.describe)(first)).then_some(first)
    }
}
