//! Nested and delimited rules, which read on without the automaton.

use lexgen_core::automata::StateId;
use lexgen_core::closer::{Closer, CloserPart};
use lexgen_core::{Dialect, ErrorKind, Pattern, RuleId};

use super::matches::Match;
use super::{Letter, Model, Move, Op, Phase, Place};

/// A nested rule whose opener has been read.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Nest {
    pub rule: RuleId,
    pub stage: Stage,
    /// Whether the longest match of the automaton so far keeps it from opening.
    pub is_beaten: bool,
    /// The bytes that may be the start of a delimiter.
    unread: Vec<u8>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Stage {
    /// By the last symbol.
    Opened,
    Inside,
    /// By the last symbol.
    Closed,
}

impl Model<'_> {
    /// Goes on with `found`, which has just come to `state`.
    pub(super) fn enter(&self, mut from: Move, mut found: Match, state: StateId) -> Move {
        if let Some(rule) = self.openers(state).next() {
            found.nest = Some(Nest { rule, stage: Stage::Opened, is_beaten: false, unread: Vec::new() });
            from.ops.push(Op::Nest);
        }
        from.with_phase(Phase::Match(found))
    }

    pub(super) fn extend_nest(&self, mut from: Move, found: Match, nest: &Nest, letter: &Letter, out: &mut Vec<Move>) {
        let Pattern::Nested { open, close } = &self.rule(nest.rule).pattern else { return };
        if nest.is_beaten && found.state.is_none() {
            return;
        }
        let mut unread = [&nest.unread[..], &letter.bytes].concat();
        let may_become =
            |unread: &[u8], delimiter: &[u8]| unread.len() < delimiter.len() && delimiter.starts_with(unread);
        while !may_become(&unread, open) && !may_become(&unread, close) {
            let (opens, closes) = (unread.starts_with(open), unread.starts_with(close));
            let (op, length) = match (opens, closes) {
                (_, true) if !opens || close.len() >= open.len() => {
                    (Some(Op::Shallower { is_last: false }), close.len())
                }
                (true, _) => (Some(Op::Deeper), open.len()),
                _ => (None, 1),
            };
            from.ops.extend(op);
            unread.drain(..length);
        }
        let mut go_on = |from: Move, stage| {
            let nest = Some(Nest { stage, unread: unread.clone(), ..*nest });
            let mut found = found.clone();
            found.nest = nest;
            out.push(from.with_phase(Phase::Match(found)));
        };
        let mut closed = from.clone();
        go_on(from, Stage::Inside);
        if let Some(Op::Shallower { is_last }) = closed.ops.last_mut() {
            *is_last = true;
            go_on(closed, Stage::Closed);
        }
    }

    pub fn closer(&self, rule: RuleId) -> Option<&Closer> {
        self.rules.rules[rule.index()].closer.as_ref()
    }

    /// The closer that the match of `rule` at `opener` asks for.
    pub fn closer_after(&self, rule: RuleId, input: &[u8], opener: std::ops::Range<usize>) -> Option<Vec<u8>> {
        let parts = &self.closer(rule)?.parts;
        let groups = self.scanner.groups(&self.scanner.grammar().tables.view().get(), rule, input, opener);
        let texts = parts.iter().flat_map(|part| match part {
            CloserPart::Text(text) => &text[..],
            CloserPart::Group(group) => &input[groups[*group].clone().unwrap_or_default()],
        });
        Some(texts.copied().collect())
    }

    /// The closer of `rule`, if it is always the same.
    fn fixed_closer(&self, rule: RuleId) -> Option<&[u8]> {
        match &self.closer(rule)?.parts[..] {
            [CloserPart::Text(text)] => Some(text),
            _ => None,
        }
    }

    /// The opener of `rule` has won at `place`.
    pub(super) fn open_body(&self, mut from: Move, id: RuleId, place: Place<'_>, out: &mut Vec<Move>) {
        if self.fixed_closer(id).is_none() {
            let (spec, rule) = (self.spec(), self.rule(id));
            let refers = matches!(&rule.pattern, Pattern::Regex(regex) if regex.text.contains("(?&"));
            let reading = (rule.ignore_case, rule.ignore_ascii_case, spec.dialect == Dialect::Logos);
            let recipe = format!("{:?}", (&rule.pattern, &rule.closer, reading, refers.then_some(&spec.subpatterns)));
            from.ops.push(Op::Opener(recipe));
        }
        self.weigh_body(from, id, &[], place, out);
    }

    pub(super) fn weigh_body(&self, from: Move, rule: RuleId, read: &[u8], place: Place<'_>, out: &mut Vec<Move>) {
        let fixed = self.fixed_closer(rule);
        for closes in [true, false].into_iter().filter(|&closes| fixed.is_none_or(|closer| closes == (closer == read)))
        {
            let mut from = from.clone();
            from.ops.extend(fixed.is_none().then_some(Op::Closer { is_here: closes }));
            match (closes, place.next) {
                (true, _) => self.settle(from, Ok(rule), self.longest, out),
                (false, None) => self.settle(from, Err(ErrorKind::Unterminated), 0, out),
                (false, Some(_)) => out.push(from.with_phase(Phase::Body(rule, read.to_vec()))),
            }
        }
    }

    /// The longest start of the closer with which the text ends after `letter`.
    pub(super) fn extend_body(&self, rule: RuleId, read: &[u8], letter: &Letter) -> Vec<u8> {
        let (closer, text) = (self.fixed_closer(rule).unwrap_or_default(), [read, &letter.bytes].concat());
        (0..text.len()).map(|start| &text[start..]).find(|end| closer.starts_with(end)).unwrap_or_default().to_vec()
    }
}
