//! One pass over an input. A step is a match, its change of mode, its action, and then indentation.

use std::cell::OnceCell;
use std::ops::Range;

use lexgen_core::{ErrorKind, ModeChange, Pattern, Recovery};

use super::action::Fate;
use super::answer::{Answer, Attempt, Cause, Expected, Setting};
use super::layout::{Layout, Owed, Part};
use super::{Locations, Oracle};
use crate::{Errors, Outcome, Problem};

const MODE_DEPTH: usize = 64;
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
    /// How many callbacks are waiting for their own call of `next`.
    callers: usize,
}

pub(super) fn run(oracle: &Oracle, input: &[u8], setting: Setting) -> Answer {
    let (base, layout) = (oracle.base(input), oracle.definition.spec.indentation.as_ref().map(Layout::new));
    let (locations, answer) = Default::default();
    let mut pass =
        Pass { oracle, setting, input, base, layout, locations, answer, at: base, modes: vec![0], callers: 0 };
    if base > 0 {
        pass.note_attempt(0..1, base);
        pass.push(Outcome::Skip(None), 0..base);
    }
    while pass.at < input.len() {
        pass.step();
        pass.take_detour();
    }
    pass.note_attempt(input.len()..input.len() + 1, input.len());
    pass.finish();
    pass.answer
}

impl<'o> Pass<'o> {
    fn mode(&self) -> usize {
        self.modes[self.modes.len() - 1]
    }

    fn note_attempt(&mut self, starts: Range<usize>, end: usize) {
        let attempt = Attempt { mode: self.mode(), starts, end, pieces_before: self.answer.pieces.len() };
        self.answer.attempts.extend((self.callers == 0).then_some(attempt));
    }

    fn step(&mut self) {
        let (oracle, mode, text, start) = (self.oracle, self.mode(), &self.input[self.base..], self.at - self.base);
        let (found, end) = oracle
            .at(mode, text, start)
            .unwrap_or_else(|| (Err(ErrorKind::NoMatch), oracle.error_end(mode, text, start)));
        let span = self.at..self.base + end;
        let is_run = found == Err(ErrorKind::NoMatch) && oracle.definition.spec.recovery == Recovery::Run;
        self.note_attempt(span.start..if is_run { span.end } else { span.start } + 1, span.end);
        match found {
            Ok(rule) => self.settle(rule, span, true),
            Err(kind) => {
                self.lay_out(Part::Text, span.clone());
                self.fail(kind, None, span);
            }
        }
    }

    /// Takes a match of the rule at `index` through the rest of its step.
    fn settle(&mut self, index: usize, mut span: Range<usize>, has_part: bool) {
        let rule = &self.oracle.definition.spec.rules[index];
        let own = if rule.skip { Part::Trivia } else { self.part_of(&rule.name) };
        let drops_newline = has_part && self.layout.as_ref().is_some_and(|layout| !layout.gives_newline());
        let fate = match rule.mode_change.as_ref().map_or(Ok(()), |change| self.change_mode(change)) {
            Err(kind) => Fate::Failed(kind, None),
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
            Fate::Given(_, token) => self.push(Outcome::Token(token), span),
            Fate::Skipped => self.push(Outcome::Skip(Some(index)), span),
            Fate::Failed(kind, returned) => self.fail(kind, returned, span),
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
                Ok(name) => self.push(Outcome::Token(name.to_owned()), at..at),
                Err(kind) => self.fail(kind, None, at..at),
            }
        }
    }

    fn push(&mut self, outcome: Outcome, span: Range<usize>) {
        self.at = span.end;
        self.answer.pieces.push(Expected { item: (outcome, span), cause: None });
    }

    fn fail(&mut self, kind: ErrorKind, returned: Option<Problem>, span: Range<usize>) {
        let errors = if self.setting.is_plain { Errors::Default } else { self.oracle.definition.errors };
        let problem = match (errors, returned) {
            (Errors::Default, _) | (Errors::Converted, None) => Problem::Scan(kind, span.clone()),
            (Errors::Made, None) => Problem::Made(span.clone()),
            (_, Some(returned)) => returned,
        };
        let cause = Some(Cause { kind, mode: self.mode() });
        self.at = span.end;
        self.answer.pieces.push(Expected { item: (Outcome::Error(problem), span), cause });
    }

    pub(super) fn change_mode(&mut self, change: &ModeChange) -> Result<(), ErrorKind> {
        let saved = self.modes.len() - 1;
        match change {
            ModeChange::Push(_) if saved == MODE_DEPTH => return Err(ErrorKind::ModeOverflow),
            ModeChange::Push(mode) => self.modes.push(self.oracle.mode(mode)),
            ModeChange::Switch(mode) => self.modes[saved] = self.oracle.mode(mode),
            _ if saved == 0 => return Err(ErrorKind::ModeUnderflow),
            _ => self.modes.truncate(saved),
        }
        Ok(())
    }

    /// The span of the item that the callback of the match at `span` gets from `next`. Nobody else gets it.
    pub(super) fn next_in_callback(&mut self, span: Range<usize>) -> Range<usize> {
        self.lay_out(Part::Text, span.clone());
        let given = self.answer.pieces.len();
        (self.at, self.callers) = (span.end, self.callers + 1);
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

    fn take_detour(&mut self) {
        let last = self.answer.pieces.last().filter(|piece| !piece.is_skip());
        if let Some(symbols) = self.setting.detours.zip(last).and_then(|(detours, last)| detours.after(&last.item.1)) {
            self.modes = vec![0];
            self.at = self.oracle.boundaries(self.input, self.at).take(symbols).last().unwrap_or(self.at);
        }
    }

    /// Gives the tokens of the end of the input.
    fn finish(&mut self) {
        let (rules, end) = (&self.oracle.definition.spec.rules, self.input.len());
        let (mut matched, mut shallowest) = (Vec::new(), usize::MAX);
        loop {
            if self.modes.len() < shallowest {
                matched.clear();
            }
            let rule = self.oracle.end_rules[self.mode()].filter(|rule| !matched.contains(rule));
            let is_line_break = rule.is_some_and(|rule| self.part_of(&rules[rule].name) == Part::Newline);
            // The callback of the last newline may change the mode, and so the rule.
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

    /// Ends the last line, or else the open blocks, and tells whether it was the line.
    fn end_layout(&mut self) -> bool {
        let (Some(layout), end) = (&mut self.layout, self.input.len()) else {
            return false;
        };
        if !layout.end_line() {
            let dedents = layout.end_blocks();
            self.pay(dedents, end);
            return false;
        }
        // The empty newline is made by the action of the variant's first rule, with no change of mode.
        let rules = &self.oracle.definition.spec.rules;
        let rule = rules.iter().position(|rule| rule.name == layout.options.newline).expect("the newline has a rule");
        let fate = self.act(rule, &mut (end..end));
        self.give(rule, fate, end..end);
        true
    }
}
