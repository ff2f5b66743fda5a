//! One pass over an input. A step is a match, its change of mode, its action, and then indentation.

use std::cell::OnceCell;
use std::ops::Range;

use lexgen_core::{ErrorKind, ModeChange, Pattern, Recovery, Rule};

use super::action::Fate;
use super::answer::{Answer, Attempt, Cause, Context, Expected, Setting};
use super::layout::{Layout, Owed, Part};
use super::{Locations, Oracle};
use crate::{Errors, Outcome, Problem};

/// More calls of `next` within callbacks could overflow the stack of a debug build.
const CALLBACK_DEPTH: usize = 12;

pub(super) struct Pass<'o> {
    pub oracle: &'o Oracle,
    pub setting: Setting,
    pub input: &'o [u8],
    /// Where the text starts: after a byte-order mark, if that is skipped.
    pub base: usize,
    pub layout: Option<Layout<'o>>,
    pub locations: OnceCell<Locations>,
    pub answer: Answer,
    at: usize,
    /// The saved modes, and then the current one.
    modes: Vec<usize>,
    previous: Option<usize>,
    /// How many bytes before `at` wait for the next match.
    pub kept: usize,
    /// How many callbacks are waiting for their own call of `next`.
    callers: usize,
}

pub(super) fn run(oracle: &Oracle, input: &[u8], setting: Setting) -> Answer {
    let (base, layout) = (oracle.base(input), oracle.definition.spec.indentation.as_ref().map(Layout::new));
    let (locations, answer, previous, kept, callers) = Default::default();
    let (at, modes) = (base, vec![0]);
    let mut pass = Pass { oracle, setting, input, base, layout, locations, answer, at, modes, previous, kept, callers };
    if base > 0 {
        pass.note_attempt(0..1, base, false);
        pass.push(Outcome::Skip(None), 0..base);
    }
    while pass.at < input.len() {
        let given = pass.answer.pieces.len();
        pass.step();
        pass.take_detour(given);
    }
    pass.note_attempt(input.len()..input.len() + 1, input.len(), false);
    pass.finish();
    pass.answer
}

impl<'o> Pass<'o> {
    fn mode(&self) -> usize {
        self.modes[self.modes.len() - 1]
    }

    fn context(&self) -> Context {
        Context { mode: self.mode(), previous: self.previous }
    }

    fn note_attempt(&mut self, starts: Range<usize>, end: usize, is_unclosed: bool) {
        let (context, pieces_before) = (self.context(), self.answer.pieces.len());
        let attempt = Attempt { context, starts, end, is_unclosed, pieces_before };
        self.answer.attempts.extend((self.callers == 0).then_some(attempt));
    }

    fn step(&mut self) {
        let (oracle, context) = (self.oracle, self.context());
        let (text, start) = (&self.input[self.base..], self.at - self.base);
        let (found, end) = oracle
            .at(context, text, start)
            .unwrap_or_else(|| (Err(ErrorKind::NoMatch), oracle.error_end(context, text, start)));
        let (span, is_unmatched) = (self.at..self.base + end, found == Err(ErrorKind::NoMatch));
        let is_run = is_unmatched && oracle.recovery(context) == Recovery::Run;
        let starts = span.start..if is_run { span.end } else { span.start } + 1;
        self.note_attempt(starts, span.end, found == Err(ErrorKind::Unterminated));
        if is_unmatched && self.tries_otherwise() {
            return;
        }
        let span = span.start - self.kept..span.end;
        match found {
            Ok(rule) => self.settle(rule, span, true),
            Err(kind) => {
                self.lay_out(Part::Text, span.clone());
                self.fail(kind, None, span);
            }
        }
    }

    fn tries_otherwise(&mut self) -> bool {
        self.oracle.otherwise(self.mode()).is_some_and(|change| self.change_mode(change).is_ok())
    }

    /// Takes a match of the rule at `index` through the rest of its step.
    fn settle(&mut self, index: usize, mut span: Range<usize>, has_part: bool) {
        let (rule, action) = (&self.oracle.definition.spec.rules[index], &self.oracle.definition.actions[index]);
        let own = match rule {
            _ if rule.more => Part::Text,
            _ if rule.skip || (!self.setting.is_plain && action.only_skips()) => Part::Trivia,
            _ => self.part_of(&rule.name),
        };
        let drops_newline = has_part && self.layout.as_ref().is_some_and(|layout| !layout.gives_newline());
        let fate = match rule.mode_change.as_ref().map_or(Ok(()), |change| self.change_mode(change)) {
            Err(kind) => {
                // The same rule would fail again at the same place.
                if self.oracle.matchers[index].takes_nothing {
                    span.end = self.oracle.boundaries(self.input, span.end).next().unwrap_or(span.end);
                }
                Fate::Failed(kind, None)
            }
            Ok(()) if rule.more => {
                self.lay_out(Part::Text, span.clone());
                return (self.at, self.kept) = (span.end, span.len());
            }
            Ok(()) if own == Part::Newline && drops_newline => Fate::Given(&rule.name, rule.name.clone()),
            Ok(()) => self.act(index, &mut span),
        };
        let part = match fate {
            _ if rule.pattern == Pattern::EndOfInput => own,
            Fate::Given(variant, _) => self.part_of(variant),
            Fate::Skipped => Part::Trivia,
            Fate::Failed(..) if matches!(own, Part::Open | Part::Close) => Part::Text,
            Fate::Failed(..) => own,
        };
        if has_part {
            self.lay_out(part, span.clone());
        }
        match fate {
            Fate::Given(..) if part == Part::Newline && drops_newline => self.push(Outcome::Skip(None), span),
            fate => self.give(index, fate, span),
        }
    }

    fn give(&mut self, index: usize, fate: Fate<'o>, span: Range<usize>) {
        match fate {
            Fate::Given(variant, token) => {
                self.remember(variant);
                self.push(Outcome::Token(token), span);
            }
            Fate::Skipped => self.push(Outcome::Skip(Some(index)), span),
            Fate::Failed(kind, returned) => self.fail(kind, returned, span),
        }
    }

    fn remember(&mut self, variant: &str) {
        let spec = &self.oracle.definition.spec;
        if !spec.trivia.iter().any(|name| name == variant) {
            self.previous = spec.rules.iter().position(|rule| rule.name == variant);
        }
    }

    fn part_of(&self, variant: &str) -> Part {
        self.layout.as_ref().map_or(Part::Text, |layout| layout.part_of(variant))
    }

    fn lay_out(&mut self, part: Part, span: Range<usize>) {
        self.answer.is_unspecified |= self.callers > 0 && part == Part::Newline;
        let owed = self.layout.as_mut().map(|layout| layout.pass(part, &self.input[span.clone()]));
        self.pay(owed.unwrap_or_default(), span.start);
    }

    fn pay(&mut self, owed: Vec<Owed<'o>>, at: usize) {
        for token in owed {
            match token {
                Ok(name) => self.give(0, Fate::Given(name, name.to_owned()), at..at),
                Err(kind) => self.fail(kind, None, at..at),
            }
        }
    }

    fn push(&mut self, outcome: Outcome, span: Range<usize>) {
        (self.at, self.kept) = (span.end, 0);
        self.answer.pieces.push(Expected { item: (outcome, span), cause: None });
    }

    fn fail(&mut self, kind: ErrorKind, returned: Option<Problem>, span: Range<usize>) {
        let errors = if self.setting.is_plain { Errors::Default } else { self.oracle.definition.errors };
        let problem = match (errors, returned) {
            (Errors::Default, _) | (Errors::Converted, None) => Problem::Scan(kind, span.clone()),
            (Errors::Made, None) => Problem::Made(span.clone()),
            (_, Some(returned)) => returned,
        };
        let cause = Some(Cause { kind, context: self.context(), kept: self.kept });
        (self.at, self.kept, self.previous) = (span.end, 0, None);
        self.answer.pieces.push(Expected { item: (Outcome::Error(problem), span), cause });
    }

    /// Makes all of `change`, or none of it.
    pub(super) fn change_mode(&mut self, change: &ModeChange) -> Result<(), ErrorKind> {
        let saved = self.modes.len() - 1;
        match change {
            ModeChange::Several(changes) => {
                let before = self.modes.clone();
                return changes.iter().try_for_each(|own| self.change_mode(own)).inspect_err(|_| self.modes = before);
            }
            ModeChange::Push(_) if saved == self.oracle.definition.spec.mode_depth => {
                return Err(ErrorKind::ModeOverflow);
            }
            ModeChange::Push(mode) => self.modes.push(self.oracle.mode(mode)),
            ModeChange::Switch(mode) => self.modes[saved] = self.oracle.mode(mode),
            _ if saved == 0 => return Err(ErrorKind::ModeUnderflow),
            _ => self.modes.truncate(saved),
        }
        Ok(())
    }

    /// The span of the item that the callback of the match at `span` gets from `next`. Nobody else gets it.
    pub(super) fn next_in_callback(&mut self, rule: &Rule, span: Range<usize>) -> Range<usize> {
        self.lay_out(Part::Text, span.clone());
        self.remember(&rule.name);
        let given = self.answer.pieces.len();
        (self.at, self.kept, self.callers) = (span.end, 0, self.callers + 1);
        let mut taken = None;
        while taken.is_none() && self.at < self.input.len() && self.callers <= CALLBACK_DEPTH {
            self.step();
            taken = self.answer.pieces.drain(given..).find(|piece| !piece.is_skip()).map(|piece| piece.item.1);
        }
        self.callers -= 1;
        let leaves_line =
            self.layout.is_some() && self.input[span.end..self.at].iter().any(|byte| b"\r\n".contains(byte));
        self.answer.is_unspecified |= taken.is_none() || leaves_line;
        taken.unwrap_or(self.at..self.at)
    }

    fn take_detour(&mut self, given: usize) {
        let last = self.answer.pieces[given..].last().filter(|piece| !piece.is_skip());
        if let Some(symbols) = self.setting.detours.zip(last).and_then(|(detours, last)| detours.after(&last.item.1)) {
            (self.modes, self.previous) = (vec![0], None);
            self.at = self.oracle.boundaries(self.input, self.at).take(symbols).last().unwrap_or(self.at);
        }
    }

    /// Gives the tokens of the end of the input.
    fn finish(&mut self) {
        let (rules, end) = (&self.oracle.definition.spec.rules, self.input.len());
        let (mut matched, mut shallowest) = (Vec::new(), usize::MAX);
        loop {
            let rule = self.oracle.end_rule(self.context());
            if shallowest == usize::MAX && (rule.is_none() || self.kept > 0) && self.tries_otherwise() {
                continue;
            }
            if self.kept > 0 {
                self.fail(ErrorKind::Unterminated, None, end - self.kept..end);
                continue;
            }
            if self.modes.len() < shallowest {
                matched.clear();
            }
            let rule = rule.filter(|rule| !matched.contains(rule));
            let is_line_break = rule.is_some_and(|rule| self.part_of(&rules[rule].name) == Part::Newline);
            // The tokens of indentation may change the mode or the previous token, and so the rule.
            if !is_line_break && self.end_layout() {
                continue;
            }
            let Some(rule) = rule else {
                return;
            };
            shallowest = shallowest.min(self.modes.len());
            matched.push(rule);
            self.settle(rule, end..end, is_line_break);
        }
    }

    /// Ends the last line, or else the open blocks, and tells whether that took a token.
    fn end_layout(&mut self) -> bool {
        let (Some(layout), end) = (&mut self.layout, self.input.len()) else {
            return false;
        };
        if !layout.end_line() {
            let dedents = layout.end_blocks();
            let has_dedents = !dedents.is_empty();
            self.pay(dedents, end);
            return has_dedents;
        }
        // The empty newline is made by the action of the variant's first rule, with no change of mode.
        let rules = &self.oracle.definition.spec.rules;
        let rule = rules.iter().position(|rule| rule.name == layout.options.newline).expect("the newline has a rule");
        let fate = self.act(rule, &mut (end..end));
        self.give(rule, fate, end..end);
        true
    }
}
