//! A way to each state of an automaton, from the start of the input.

use std::collections::VecDeque;

use lexgen_core::RuleId;
use lexgen_core::automata::{Alphabet, ClassId, Dfa, StateId};
use lexgen_engine::Neighbour;

use super::openings::Opening;
use crate::model::{Duty, Letter, Model, Place, Seen, Symbols, TooManyStates, states_before};

/// The automaton is in `state` after the text of `opening` and then the symbols of `path`.
#[derive(Clone)]
pub struct Visit<'a> {
    pub opening: &'a Opening,
    pub path: Vec<usize>,
    pub state: StateId,
    /// The rule of the last accepting state before this one.
    pub fall_back: Option<RuleId>,
    /// What the tokens before this match ask of the rest of the input.
    pub duties: Vec<Duty>,
}

pub struct Walk<'a> {
    pub model: &'a Model<'a>,
    pub symbols: &'a Symbols<1>,
    pub dfa: &'a Dfa,
    /// The class of each symbol.
    pub classes: Vec<ClassId>,
    /// Each has read at least one symbol. The shortest paths come first.
    pub visits: Vec<Visit<'a>>,
    /// One for each opening, with nothing read.
    pub starts: Vec<Visit<'a>>,
    limit: usize,
}

impl<'a> Walk<'a> {
    pub fn new(
        model: &'a Model<'a>,
        symbols: &'a Symbols<1>,
        (dfa, alphabet): (&'a Dfa, &Alphabet),
        openings: &'a [Opening],
        limit: usize,
    ) -> Result<Self, TooManyStates> {
        let unit = |text: &[u8]| {
            str::from_utf8(text).ok().and_then(|text| text.chars().next()).map_or(text[0].into(), u32::from)
        };
        let classes = symbols.texts.iter().map(|text| alphabet.class_of(unit(text))).collect();
        let start = |opening: &'a Opening| {
            let core = &opening.config.core;
            let state = dfa.starts[core.entry()][core.before as usize]?;
            Some(Visit { opening, path: Vec::new(), state, fall_back: None, duties: opening.config.duties.clone() })
        };
        let starts: Vec<_> = openings.iter().filter_map(start).collect();
        let mut walk = Self { model, symbols, dfa, classes, visits: Vec::new(), starts: Vec::new(), limit };
        let may_change_mode = states_before(dfa, |rule| model.rule(rule).mode_change.is_some());
        let (mut seen, mut queue) = (Seen::new(limit), VecDeque::from(starts.clone()));
        while let Some(visit) = queue.pop_front() {
            for next in walk.choices(&visit).flat_map(|symbol| walk.follow(&visit, symbol)) {
                let depth = may_change_mode[next.state.index()].then_some(next.opening.depth);
                let key = (next.opening.config.core.mode, depth, next.state, next.fall_back, walk.before(&next));
                if seen.insert(&key, [&next.duties])? {
                    queue.push_back(next);
                }
            }
            walk.visits.extend((!visit.path.is_empty()).then_some(visit));
        }
        walk.starts = starts;
        Ok(walk)
    }

    /// The symbols that may come next.
    pub fn choices(&self, visit: &Visit<'_>) -> std::ops::Range<usize> {
        if visit.path.is_empty() { visit.opening.symbol..visit.opening.symbol + 1 } else { 0..self.classes.len() }
    }

    /// `visit` after `symbol`, in each way that its duties can be kept.
    pub fn follow(&self, visit: &Visit<'a>, symbol: usize) -> Vec<Visit<'a>> {
        let Some(state) = self.dfa[visit.state].next(self.classes[symbol]) else { return Vec::new() };
        let accepted = self.dfa[visit.state].accepts.first().filter(|_| !visit.path.is_empty()).map(|found| found.rule);
        let fall_back = accepted.or(visit.fall_back).filter(|_| !self.dfa[state].surely_accepts());
        let ways = self.model.discharge(visit.duties.clone(), self.place(visit, Some(symbol)));
        let path = || [&visit.path[..], &[symbol]].concat();
        ways.into_iter()
            .map(|duties| Visit { opening: visit.opening, path: path(), state, fall_back, duties })
            .collect()
    }

    pub fn letter(&self, symbol: usize) -> &'a Letter {
        &self.symbols.letters[0][symbol][0]
    }

    fn before(&self, visit: &Visit<'_>) -> Neighbour {
        visit.path.last().map_or(visit.opening.config.core.before, |&symbol| self.letter(symbol).neighbour)
    }

    pub fn place(&self, visit: &Visit<'_>, next: Option<usize>) -> Place<'a> {
        Place { before: self.before(visit), next: next.map(|symbol| self.letter(symbol)) }
    }

    pub fn text(&self, path: &[usize]) -> Vec<u8> {
        path.iter().flat_map(|&symbol| &self.symbols.texts[symbol]).copied().collect()
    }

    /// The shortest symbols after which the input can end with `duties` kept.
    pub fn finish(&self, duties: Vec<Duty>, before: Neighbour) -> Result<Option<Vec<usize>>, TooManyStates> {
        let (mut seen, mut queue) = (Seen::new(self.limit), VecDeque::from([(duties, before, Vec::new())]));
        while let Some((duties, before, path)) = queue.pop_front() {
            if !self.model.discharge(duties.clone(), Place { before, next: None }).is_empty() {
                return Ok(Some(path));
            }
            for symbol in 0..self.classes.len() {
                let letter = self.letter(symbol);
                for left in self.model.discharge(duties.clone(), Place { before, next: Some(letter) }) {
                    if seen.insert(&letter.neighbour, [&left])? {
                        queue.push_back((left, letter.neighbour, [&path[..], &[symbol]].concat()));
                    }
                }
            }
        }
        Ok(None)
    }
}
