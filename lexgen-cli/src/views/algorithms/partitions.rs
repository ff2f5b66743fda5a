//! Minimisation in rounds, as it is done by hand.
//!
//! Round 0 groups the states by what they accept. Each later round parts the states of a block whose
//! edges lead to different blocks of the round before, until a round changes nothing.

use std::collections::HashMap;
use std::hash::Hash;

use lexgen_core::automata::{Dfa, DfaState, StateId};

/// Blocks of states, in the order of their first members.
pub type Partition = Vec<Vec<usize>>;

/// A DFA without its unreachable and dead states, so that a missing edge differs from every other.
pub struct Trimmed {
    pub dfa: Dfa,
    /// The number that each state had.
    pub kept: Vec<usize>,
    pub unreachable: Vec<usize>,
    pub dead: Vec<usize>,
}

pub fn trim(dfa: &Dfa) -> Trimmed {
    let mut reached = vec![false; dfa.states.len()];
    let mut work: Vec<_> = dfa.starts.iter().flatten().flatten().copied().collect();
    while let Some(state) = work.pop() {
        if !std::mem::replace(&mut reached[state.index()], true) {
            work.extend(dfa[state].edges.iter().map(|edge| edge.1));
        }
    }
    let mut live: Vec<_> = dfa.states.iter().map(|state| !state.accepts.is_empty()).collect();
    dfa.mark_ancestors(&mut live, |_| true);
    let (reachable, unreachable): (Vec<_>, _) = (0..dfa.states.len()).partition(|&state| reached[state]);
    let (kept, dead): (Vec<_>, _) = reachable.into_iter().partition(|&state| live[state]);
    let alone: Partition = kept.iter().map(|&state| vec![state]).collect();
    Trimmed { dfa: quotient(dfa, &alone), kept, unreachable, dead }
}

/// The partition after each round that changed it, from round 0. `dfa` must be trimmed.
pub fn rounds(dfa: &Dfa) -> Vec<Partition> {
    let mut rounds = vec![group(dfa.states.iter().map(|state| &state.accepts))];
    loop {
        let before = &rounds[rounds.len() - 1];
        let block = blocks_of(before, dfa.states.len());
        let after = group(dfa.states.iter().zip(&block).map(|(state, own)| {
            (own, state.edges.iter().map(|&(class, to)| (class, block[to.index()])).collect::<Vec<_>>())
        }));
        if after.len() == before.len() {
            return rounds;
        }
        rounds.push(after);
    }
}

/// The DFA with a state for each block. States in no block are left out.
pub fn quotient(dfa: &Dfa, partition: &Partition) -> Dfa {
    let block = blocks_of(partition, dfa.states.len());
    let state = |members: &Vec<usize>| {
        let DfaState { edges, accepts } = &dfa.states[members[0]];
        let edges = edges.iter().filter_map(|&(class, to)| Some((class, block[to.index()]?))).collect();
        DfaState { edges, accepts: accepts.clone() }
    };
    let starts = dfa.starts.iter().map(|starts| starts.map(|start| block[start?.index()])).collect();
    Dfa { states: partition.iter().map(state).collect(), starts }
}

/// A block for each different key.
pub fn group<K: Hash + Eq>(keys: impl Iterator<Item = K>) -> Partition {
    let (mut partition, mut numbers) = (Partition::new(), HashMap::new());
    for (state, key) in keys.enumerate() {
        let number = *numbers.entry(key).or_insert(partition.len());
        partition.resize(partition.len().max(number + 1), Vec::new());
        partition[number].push(state);
    }
    partition
}

fn blocks_of(partition: &Partition, states: usize) -> Vec<Option<StateId>> {
    let mut blocks = vec![None; states];
    for (number, members) in (0..).zip(partition) {
        members.iter().for_each(|&state| blocks[state] = Some(StateId(number)));
    }
    blocks
}
