//! The deterministic automaton. It has no dead state: a missing edge is one.

use super::ClassId;
use crate::RuleId;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct StateId(pub u32);

impl StateId {
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What a rule needs besides the automaton's word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Guard {
    None,
    /// Its `followed_by` and `not_followed_by` must agree.
    Context,
    /// The automaton has read only the opener.
    Nested,
}

/// A rule that a state accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Candidate {
    pub rule: RuleId,
    /// A bit for each [`Neighbour`](lexgen_engine::Neighbour) that may follow.
    pub before: u8,
    pub guard: Guard,
}

impl Candidate {
    pub const ANY_NEIGHBOUR: u8 = 0b11_1111;

    /// A match of `rule`, whatever follows.
    pub fn certain(rule: RuleId) -> Self {
        Self { rule, before: Self::ANY_NEIGHBOUR, guard: Guard::None }
    }

    pub fn is_certain(self) -> bool {
        self.before == Self::ANY_NEIGHBOUR && self.guard == Guard::None
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct DfaState {
    /// In the order of their classes.
    pub edges: Vec<(ClassId, StateId)>,
    /// The rules that can win here, best first.
    pub accepts: Vec<Candidate>,
}

impl DfaState {
    pub fn next(&self, class: ClassId) -> Option<StateId> {
        self.edges.binary_search_by_key(&class, |&(class, _)| class).ok().map(|edge| self.edges[edge].1)
    }

    /// The rule that wins here whatever follows, if one does.
    pub fn winner(&self) -> Option<RuleId> {
        match self.accepts[..] {
            [only] if only.is_certain() => Some(only.rule),
            _ => None,
        }
    }

    /// Whether some rule matches here whatever follows.
    pub fn surely_accepts(&self) -> bool {
        let unguarded = self.accepts.iter().filter(|candidate| candidate.guard == Guard::None);
        unguarded.fold(0, |all, candidate| all | candidate.before) == Candidate::ANY_NEIGHBOUR
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Dfa {
    pub states: Vec<DfaState>,
    /// For each entry, the start state after each [`Neighbour`](lexgen_engine::Neighbour).
    pub starts: Vec<[Option<StateId>; 6]>,
}

impl std::ops::Index<StateId> for Dfa {
    type Output = DfaState;

    #[inline(always)]
    fn index(&self, state: StateId) -> &DfaState {
        &self.states[state.index()]
    }
}

impl Dfa {
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = StateId> + use<> {
        (0..self.states.len() as u32).map(StateId)
    }

    /// For each state, its incoming edges.
    pub fn reversed(&self) -> Vec<Vec<(ClassId, StateId)>> {
        let mut incoming = vec![Vec::new(); self.states.len()];
        for from in self.ids() {
            for &(class, to) in &self[from].edges {
                incoming[to.index()].push((class, from));
            }
        }
        incoming
    }

    /// For each state, the most states on a path that ends there and stays `within`; `None` if
    /// there is no most, and 0 for a state that is not within.
    pub fn depths(&self, within: impl Fn(StateId) -> bool) -> Vec<Option<usize>> {
        let inside: Vec<bool> = self.ids().map(within).collect();
        let mut waiting = vec![0usize; self.states.len()];
        for from in self.ids().filter(|from| inside[from.index()]) {
            self[from].edges.iter().for_each(|(_, to)| waiting[to.index()] += 1);
        }
        let mut depths: Vec<usize> = inside.iter().map(|&inside| usize::from(inside)).collect();
        let mut ready: Vec<_> =
            self.ids().filter(|state| inside[state.index()] && waiting[state.index()] == 0).collect();
        while let Some(from) = ready.pop() {
            for &(_, to) in self[from].edges.iter().filter(|(_, to)| inside[to.index()]) {
                depths[to.index()] = depths[to.index()].max(depths[from.index()] + 1);
                waiting[to.index()] -= 1;
                if waiting[to.index()] == 0 {
                    ready.push(to);
                }
            }
        }
        (0..depths.len()).map(|state| (!inside[state] || waiting[state] == 0).then_some(depths[state])).collect()
    }

    /// Marks every state from which a marked one can be reached through states that are `passable`.
    pub fn mark_ancestors(&self, marks: &mut [bool], passable: impl Fn(&DfaState) -> bool) {
        let incoming = self.reversed();
        let mut work: Vec<_> = self.ids().filter(|state| marks[state.index()]).collect();
        while let Some(state) = work.pop() {
            for &(_, from) in &incoming[state.index()] {
                if !marks[from.index()] && passable(&self[from]) {
                    marks[from.index()] = true;
                    work.push(from);
                }
            }
        }
    }
}
