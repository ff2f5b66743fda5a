//! One run of an automaton, and what its states are called.

use lexgen_core::RuleId;
use lexgen_core::automata::{Guard, StateId};
use lexgen_core::tables::{TablesView, row};
use lexgen_engine::{Neighbour, char_width};
use unicode_width::UnicodeWidthStr;

use super::Stage;
use crate::views::automaton::On;
use crate::views::labels::visible;
use crate::views::{Machine, Subject, braces};

/// A larger set pushes the rest of its own row along, and not every row.
const WIDEST_COLUMN: usize = 40;

/// Where a run is in each stage. The DFA's states are the sets that the NFA goes through.
#[derive(Clone, Copy)]
pub struct Place {
    /// The offset in the input.
    pub at: usize,
    dfa: StateId,
    /// None once no accepting state can be reached.
    min: Option<StateId>,
}

#[derive(Clone, Copy)]
pub struct Step {
    pub place: Place,
    /// None at the end of the input.
    pub symbol: Option<u32>,
    /// None on the last step.
    pub next: Option<Place>,
    /// The longest match so far.
    pub accepted: Option<(Place, RuleId)>,
}

pub struct Walker<'a> {
    pub subject: &'a Subject,
    pub machine: &'a Machine,
    pub tables: Option<TablesView<'a>>,
    pub stage: Stage,
    /// Whole characters, if the grammar reads text.
    pub input: &'a [u8],
}

impl Walker<'_> {
    /// Every step from `at`, up to the one that has no next state.
    pub fn steps(&self, at: usize, entry: usize) -> impl Iterator<Item = Step> {
        let (Machine { dfa, min, .. }, before) = (self.machine, self.before(at) as usize);
        let mut current = self.place(at, dfa.starts[entry][before], min.starts[entry][before]);
        let mut accepted = None;
        std::iter::from_fn(move || {
            let place = current?;
            accepted = self.accepts(place).map(|rule| (place, rule)).or(accepted);
            let read = self.read(place.at);
            current = read.and_then(|(symbol, width)| {
                let class = self.subject.legend.alphabet.class_of(symbol);
                self.place(place.at + width, dfa[place.dfa].next(class), place.min.and_then(|it| min[it].next(class)))
            });
            Some(Step { place, symbol: read.map(|(symbol, _)| symbol), next: current, accepted })
        })
    }

    fn place(&self, at: usize, dfa: Option<StateId>, min: Option<StateId>) -> Option<Place> {
        (min.is_some() || self.stage != Stage::Min).then_some(Place { at, dfa: dfa?, min })
    }

    pub fn accepts(&self, Place { at, min, .. }: Place) -> Option<RuleId> {
        let state = min?;
        let in_context = || self.tables.as_ref()?.get().choose(row(state), self.input, at, &mut 0);
        self.machine.min[state].winner().or_else(in_context)
    }

    pub fn opens_nesting(&self, place: Place) -> bool {
        self.machine.dfa[place.dfa].accepts.iter().any(|candidate| candidate.guard == Guard::Nested)
    }

    /// The state at `place`, or for the NFA its set of states.
    pub fn name(&self, place: Place) -> String {
        match (self.stage, place.min) {
            (Stage::Min, Some(state)) => state.0.to_string(),
            (Stage::Nfa, _) => braces(self.nfa_states(place).into_iter().map(|state| self.nfa_name(state))),
            _ => visible(&self.machine.names[place.dfa.index()]),
        }
    }

    /// The one state that accepts `rule` at `place`.
    pub fn accepting(&self, (place, rule): (Place, RuleId)) -> String {
        if self.stage != Stage::Nfa {
            return self.name(place);
        }
        let (nfa, likeness) = (&self.subject.nfa, &self.subject.legend.likeness);
        let accepts = |&state: &usize| nfa.states[state].token.is_some_and(|token| likeness.first(token) == rule);
        self.nfa_states(place).into_iter().find(accepts).map_or_else(|| self.name(place), |state| self.nfa_name(state))
    }

    /// The width of a column of states. A trace can be far longer than memory, so it is settled first.
    pub fn width(&self) -> usize {
        let width = |state| self.name(Place { at: 0, dfa: state, min: None }).width();
        let mut widths = self.machine.dfa.ids().filter(|_| self.stage != Stage::Min).map(width);
        widths.try_fold(0, |most, width| (width < WIDEST_COLUMN).then_some(width.max(most))).unwrap_or(WIDEST_COLUMN)
    }

    fn nfa_name(&self, state: usize) -> String {
        visible(&self.subject.nfa.states[state].name)
    }

    fn nfa_states(&self, Place { at, dfa, .. }: Place) -> Vec<usize> {
        let Some(kernels) = &self.machine.kernels else { return vec![dfa.index()] };
        let before = self.before(at);
        let after = self.tables.as_ref().map_or(Neighbour::Edge, |tables| tables.get().alphabet.after(self.input, at));
        self.subject.nfa.reach(kernels[dfa.index()].iter().copied(), |on| match on {
            On::Class(_) => false,
            On::Empty => true,
            On::Assertion(_, places) => places[before as usize] >> after as u8 & 1 == 1,
        })
    }

    fn before(&self, at: usize) -> Neighbour {
        self.tables.as_ref().map_or(Neighbour::Edge, |tables| tables.get().before(self.input, at))
    }

    /// The symbol at `at`, and its length.
    fn read(&self, at: usize) -> Option<(u32, usize)> {
        let byte = *self.input.get(at)?;
        if !self.subject.legend.alphabet.utf8 {
            return Some((byte.into(), 1));
        }
        let text = str::from_utf8(self.input.get(at..at + char_width(byte))?).ok()?;
        Some((text.chars().next()?.into(), text.len()))
    }
}
