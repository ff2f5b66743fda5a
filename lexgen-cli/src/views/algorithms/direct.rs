//! The DFA built straight from followpos, with no NFA.
//!
//! A state is the set of positions that may come next. A symbol leads to the followpos of those that
//! match it, and a state accepts when it holds an end marker. An assertion is a position that reads
//! nothing: where it holds, its followpos may come next too.

use std::collections::BTreeSet;

use lexgen_core::RuleId;
use lexgen_core::automata::{Candidate, Dfa, Duty, subset};
use lexgen_engine::Neighbour;

use super::positions::{Leaf, Positions};
use super::subsets::{Moves, Set, explore};
use crate::views::{Refusal, Subject};

/// What a start state adds to its [mark](Builder::state).
const AT_START: usize = Neighbour::ALL.len();

/// The DFA and each state's positions.
pub fn build(positions: &Positions, subject: &Subject) -> Result<(Dfa, Vec<Set>), Refusal> {
    let ends = positions.positions.iter().filter_map(|position| end(&position.leaf));
    let intersected = ends.filter(|&(_, duty)| duty == Duty::And).map(|(rule, _)| rule).collect();
    let builder = Builder { positions, subject, ranks: subject.ranks(), intersected };
    let starts = positions
        .starts
        .iter()
        .map(|set| Neighbour::ALL.map(|before| builder.state(set.clone(), AT_START + before as usize)));
    let (mut dfa, mut sets) =
        explore(starts.collect(), subject.most_states(), |set| builder.moves(set), |set| builder.accepts(set))?;
    subject.legend.likeness.apply(&mut dfa);
    sets.iter_mut().for_each(|set| set.retain(|&member| member < positions.positions.len()));
    Ok((dfa, sets))
}

fn end(leaf: &Leaf) -> Option<(RuleId, Duty)> {
    if let &Leaf::End(rule, duty) = leaf { Some((rule, duty)) } else { None }
}

struct Builder<'a> {
    positions: &'a Positions,
    subject: &'a Subject,
    /// Each rule's place in the order that breaks ties.
    ranks: Vec<usize>,
    /// The rules that have `and`.
    intersected: Vec<RuleId>,
}

impl Builder<'_> {
    /// An assertion must know the kind of symbol before it. So its set has one more member, which is
    /// `mark` past the positions.
    fn state(&self, mut set: Set, mark: usize) -> Set {
        let all = &self.positions.positions;
        if set.iter().any(|&position| matches!(all[position].leaf, Leaf::Assertion(_))) {
            set.push(all.len() + mark);
        }
        set
    }

    /// The positions that may come next in `state`, for each kind of next symbol. The kinds are bits.
    fn by_next(&self, state: &Set) -> Vec<(u8, Set)> {
        let all = &self.positions.positions;
        let Some((&mark, set)) = state.split_last().filter(|(last, _)| **last >= all.len()) else {
            return vec![(Candidate::ANY_NEIGHBOUR, state.clone())];
        };
        let (before, at_start) = (Neighbour::ALL[(mark - all.len()) % AT_START], mark - all.len() >= AT_START);
        let passed = |after: Neighbour| {
            let (mut found, mut work) = (BTreeSet::new(), set.to_vec());
            while let Some(position) = work.pop() {
                if found.insert(position)
                    && let Leaf::Assertion(assertion) = all[position].leaf
                    && assertion.holds(before, after)
                {
                    work.extend(all[position].follow.iter().filter(|&&next| !(at_start && all[next].needs_lexeme)));
                }
            }
            (1 << after as u8, Set::from_iter(found))
        };
        Neighbour::ALL.map(passed).into()
    }

    fn moves(&self, state: &Set) -> Moves {
        let (mut moves, neighbours) = (Moves::new(), &self.subject.legend.alphabet.neighbours);
        for (kinds, set) in self.by_next(state) {
            for position in set.iter().map(|&position| &self.positions.positions[position]) {
                let Leaf::Symbol(classes) = &position.leaf else { continue };
                for &class in classes.iter().filter(|class| kinds >> neighbours[class.index()] as u8 & 1 == 1) {
                    moves.entry(class).or_default().extend(&position.follow);
                }
            }
        }
        moves.into_iter().map(|(class, set)| (class, self.state(set, neighbours[class.index()] as usize))).collect()
    }

    fn accepts(&self, state: &Set) -> Vec<Candidate> {
        let mut candidates: Vec<Candidate> = Vec::new();
        for (before, set) in self.by_next(state) {
            let ends: Vec<_> = set.iter().filter_map(|&at| end(&self.positions.positions[at].leaf)).collect();
            for &(rule, duty) in &ends {
                let Duty::Match(guard) = duty else { continue };
                let agreed = !ends.contains(&(rule, Duty::Except))
                    && (!self.intersected.contains(&rule) || ends.contains(&(rule, Duty::And)));
                match candidates.iter_mut().find(|known| known.rule == rule) {
                    _ if !agreed => {}
                    Some(known) => known.before |= before,
                    None => candidates.push(Candidate { rule, before, guard }),
                }
            }
        }
        candidates.sort_by_key(|candidate| self.ranks[candidate.rule.index()]);
        subset::winners(&candidates)
    }
}
