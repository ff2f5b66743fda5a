//! Hopcroft's algorithm against the textbook's counts, and against slower ways to the same answer.

use std::collections::{BTreeSet, HashMap};

use lexgen_core::automata::{Candidate, ClassId, Dfa, DfaState, StateId, hopcroft};
use lexgen_core::compile::stages;
use lexgen_core::{Rule, RuleId, Spec};
use lexgen_testkit::{Rng, grammar, seeds};

fn subset_dfa(spec: &Spec) -> Dfa {
    stages(spec).unwrap().1.subsets.dfa
}

fn class_count(dfa: &Dfa) -> u32 {
    dfa.states.iter().flat_map(|state| &state.edges).map(|(class, _)| class.0 + 1).max().unwrap_or(0)
}

/// The states, with `None` as the dead one.
fn next(dfa: &Dfa, state: Option<StateId>, class: u32) -> Option<StateId> {
    dfa[state?].edges.iter().find(|edge| edge.0 == ClassId(class)).map(|edge| edge.1)
}

fn accepts(dfa: &Dfa, state: Option<StateId>) -> &[Candidate] {
    state.map_or(&[], |state| &dfa[state].accepts)
}

/// Walks both automata in step. Gives the states of `small` that were reached.
fn assert_same_language(large: &Dfa, small: &Dfa) -> BTreeSet<StateId> {
    let mut work: Vec<_> = large.starts.concat().into_iter().zip(small.starts.concat()).collect();
    let (mut seen, classes) = (BTreeSet::new(), class_count(large).max(class_count(small)));
    while let Some((a, b)) = work.pop() {
        if seen.insert((a, b)) {
            assert_eq!(accepts(large, a), accepts(small, b));
            work.extend((0..classes).map(|class| (next(large, a, class), next(small, b, class))));
        }
    }
    seen.into_iter().filter_map(|(_, state)| state).collect()
}

/// How many states, the dead one included, Moore's refinement can tell apart.
fn distinct_states(dfa: &Dfa) -> usize {
    let states: Vec<_> = std::iter::once(None).chain(dfa.ids().map(Some)).collect();
    let (mut blocks, mut count, classes) = (vec![0; states.len()], 0, class_count(dfa));
    loop {
        let block = |state: Option<StateId>| blocks[state.map_or(0, |state| state.index() + 1)];
        let mut numbers = HashMap::new();
        let mut number = |&state: &Option<StateId>| {
            let row: Vec<usize> = (0..classes).map(|class| block(next(dfa, state, class))).collect();
            let fresh = numbers.len();
            *numbers.entry((accepts(dfa, state), row)).or_insert(fresh)
        };
        blocks = states.iter().map(&mut number).collect();
        if std::mem::replace(&mut count, numbers.len()) == count {
            return count;
        }
    }
}

fn assert_minimises(dfa: &Dfa, seed: u64) {
    let minimal = hopcroft::minimize(dfa);
    assert_eq!(assert_same_language(dfa, &minimal).len(), minimal.states.len(), "unreachable state, seed {seed}");
    assert_eq!(distinct_states(&minimal), minimal.states.len() + 1, "dead or equal states, seed {seed}");
}

#[test]
fn the_automata_of_random_grammars_become_minimal_and_keep_their_language() {
    seeds(200).for_each(|seed| assert_minimises(&subset_dfa(&grammar(seed)), seed));
}

#[test]
fn random_automata_become_minimal_and_keep_their_language() {
    for seed in seeds(3000) {
        let rng = &mut Rng::new(seed);
        let (count, classes, gaps) = (rng.within(1..=24), rng.within(1..=3) as u32, rng.within(2..=30));
        let any = |rng: &mut Rng| StateId(rng.below(count) as u32);
        let mut state = || DfaState {
            edges: (0..classes)
                .filter_map(|class| Some((ClassId(class), any(rng))).filter(|_| !rng.one_in(gaps)))
                .collect(),
            accepts: Vec::from_iter(rng.one_in(4).then(|| Candidate::certain(RuleId::new(rng.below(2))))),
        };
        let states = (0..count).map(|_| state()).collect();
        assert_minimises(&Dfa { states, starts: vec![[Some(any(rng)); 6], [Some(any(rng)); 6]] }, seed);
    }
}

#[test]
fn textbook_patterns_have_the_textbook_state_counts() {
    let dfa = |pattern| subset_dfa(&Spec::new([Rule::regex("R", pattern)]));
    assert_eq!(["(a|b)*abb", "[a-z]([a-z]|[0-9])*"].map(|pattern| dfa(pattern).states.len()), [5, 4]);
    for (pattern, count) in [
        ("(a|b)*abb", 4),
        ("[a-z]([a-z]|[0-9])*", 2),
        ("abc|d*", 5),
        ("((|a)b*)*", 1),
        ("0*10*10*", 3),
        (r"[0-9]+\.[0-9]+", 4),
    ] {
        assert_eq!(hopcroft::minimize(&dfa(pattern)).states.len(), count, "{pattern}");
    }
    assert!(hopcroft::minimize(&dfa("abc|d*")).states[0].surely_accepts());
}

#[test]
fn the_textbook_automaton_merges_its_four_accepting_states() {
    let automaton = |rows: &[[u32; 2]]| Dfa {
        states: (rows.iter().enumerate())
            .map(|(state, row)| DfaState {
                edges: vec![(ClassId(0), StateId(row[0])), (ClassId(1), StateId(row[1]))],
                accepts: Vec::from_iter((state >= 3).then(|| Candidate::certain(RuleId::new(0)))),
            })
            .collect(),
        starts: vec![[Some(StateId(0)); 6]],
    };
    let given = automaton(&[[1, 2], [3, 2], [1, 5], [3, 4], [6, 5], [6, 5], [3, 4]]);
    assert_eq!(hopcroft::minimize(&given), automaton(&[[1, 2], [3, 2], [1, 3], [3, 3]]));
}
