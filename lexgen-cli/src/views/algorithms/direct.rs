//! The DFA built straight from followpos, with no NFA.
//!
//! A state is the set of positions that may come next. A symbol leads to the followpos of those that
//! match it, and a state accepts when it holds an end marker.

use lexgen_core::automata::{Candidate, Dfa, Duty, Guard};

use super::positions::{Leaf, Positions};
use super::subsets::{Moves, Set, explore};
use crate::views::Refusal;

/// The DFA and each state's positions. `ranks` has each rule's place in the order that breaks ties.
pub fn build(positions: &Positions, ranks: &[usize]) -> Result<(Dfa, Vec<Set>), Refusal> {
    let moves = |set: &Set| {
        let mut moves = Moves::new();
        for position in set.iter().map(|&position| &positions.positions[position]) {
            if let Leaf::Symbol(classes) = &position.leaf {
                classes.iter().for_each(|&class| moves.entry(class).or_default().extend(&position.follow));
            }
        }
        moves
    };
    let end = |position: usize| match positions.positions[position].leaf {
        Leaf::End(rule, duty) => Some((rule, duty)),
        Leaf::Symbol(_) => None,
    };
    let ends = (0..positions.positions.len()).filter_map(end);
    let intersected: Vec<_> = ends.filter(|&(_, duty)| duty == Duty::And).map(|(rule, _)| rule).collect();
    let accepts = |set: &Set| {
        let ends: Vec<_> = set.iter().copied().filter_map(end).collect();
        let matched = |&(rule, duty)| {
            let Duty::Match(guard) = duty else { return None };
            let agreed = !ends.contains(&(rule, Duty::Except))
                && (!intersected.contains(&rule) || ends.contains(&(rule, Duty::And)));
            agreed.then_some(Candidate { guard, ..Candidate::certain(rule) })
        };
        let mut candidates: Vec<_> = ends.iter().filter_map(matched).collect();
        candidates.sort_by_key(|candidate| ranks[candidate.rule.index()]);
        // After a rule that needs nothing more, only a nested one has a chance: it may be longer.
        let mut settled = false;
        candidates.retain(|candidate| {
            let has_chance = !settled || candidate.guard == Guard::Nested;
            settled |= candidate.guard == Guard::None;
            has_chance
        });
        candidates
    };
    explore(positions.starts.clone(), moves, accepts)
}
