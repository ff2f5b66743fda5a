//! DFAs whose states are sets: of positions, or of an imported NFA's states.

use std::collections::{BTreeMap, HashMap};

use lexgen_core::automata::{Candidate, ClassId, Dfa, DfaState, StateId};

use crate::views::Refusal;
use crate::views::automaton::{Automaton, On};

/// Members of all the sets that are worked out, unless the limit on states is raised. It stops few states that are huge.
const MOST_MEMBERS: usize = 50_000_000;
const MEMBERS_PER_STATE: usize = 1500;

/// A sorted set.
pub type Set = Vec<usize>;

/// The set that each class leads to, in any order.
pub type Moves = BTreeMap<ClassId, Set>;

/// Numbers the sets that `moves` reaches from `starts`, breadth first. The empty set is the dead state.
pub fn explore(
    starts: Vec<[Set; 6]>,
    most_states: usize,
    moves: impl Fn(&Set) -> Moves,
    accepts: impl Fn(&Set) -> Vec<Candidate>,
) -> Result<(Dfa, Vec<Set>), Refusal> {
    let (mut sets, mut numbers) = (Vec::new(), HashMap::new());
    let mut number = |mut set: Set, sets: &mut Vec<Set>| {
        set.sort_unstable();
        set.dedup();
        (!set.is_empty()).then(|| {
            *numbers.entry(set).or_insert_with_key(|set| {
                sets.push(set.clone());
                StateId(sets.len() as u32 - 1)
            })
        })
    };
    let starts = starts.into_iter().map(|entry| entry.map(|set| number(set, &mut sets))).collect();
    let (mut states, mut members) = (Vec::new(), 0);
    while let Some(set) = sets.get(states.len()) {
        let (moves, accepts) = (moves(set), accepts(set));
        members += moves.values().map(Vec::len).sum::<usize>();
        if sets.len() > most_states || members > MOST_MEMBERS.max(most_states.saturating_mul(MEMBERS_PER_STATE)) {
            let message = format!("the DFA is too large for the limit of {most_states} states");
            return Err(Refusal::new(message, "raise the limit with `--max-states N`"));
        }
        let edges = moves.into_iter().filter_map(|(class, set)| Some((class, number(set, &mut sets)?))).collect();
        states.push(DfaState { edges, accepts });
    }
    Ok((Dfa { states, starts }, sets))
}

/// The subset construction. Of several tokens, the one with the lowest number wins.
pub fn of_nfa(nfa: &Automaton, modes: usize, most_states: usize) -> Result<(Dfa, Vec<Set>), Refusal> {
    let start = |mode| nfa.closure(nfa.starts.iter().filter(|start| start.mode == mode).map(|start| start.state));
    let moves = |set: &Set| {
        let mut moves = Moves::new();
        for (on, to) in set.iter().flat_map(|&state| &nfa.states[state].edges) {
            if let On::Class(class) = on {
                moves.entry(*class).or_default().push(*to);
            }
        }
        moves.into_iter().map(|(class, kernel)| (class, nfa.closure(kernel))).collect()
    };
    let accepts = |set: &Set| {
        set.iter().filter_map(|&state| nfa.states[state].token).min().map(Candidate::certain).into_iter().collect()
    };
    explore((0..modes).map(|mode| std::array::from_fn(|_| start(mode))).collect(), most_states, moves, accepts)
}

/// The same states in the same order, if `automaton` is deterministic already.
pub fn as_it_is(automaton: &Automaton, modes: usize) -> Option<Dfa> {
    let mut dfa = Dfa { states: Vec::new(), starts: vec![[None; 6]; modes] };
    for start in &automaton.starts {
        dfa.starts[start.mode] = [Some(StateId(start.state as u32)); 6];
    }
    for state in &automaton.states {
        let edge =
            |(on, to): &(On, usize)| if let On::Class(class) = on { Some((*class, StateId(*to as u32))) } else { None };
        let mut edges: Vec<_> = state.edges.iter().map(edge).collect::<Option<_>>()?;
        edges.sort_unstable();
        if edges.windows(2).any(|pair| pair[0].0 == pair[1].0) {
            return None;
        }
        dfa.states.push(DfaState { edges, accepts: state.token.map(Candidate::certain).into_iter().collect() });
    }
    Some(dfa)
}
