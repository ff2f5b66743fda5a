//! Hopcroft's minimisation, over the edges that exist.
//!
//! States start in blocks by what they accept. A block is then split wherever some of its states
//! have an edge on one class into a given block, and the others do not. Of the two halves, only the
//! smaller need split others in turn.

use std::collections::HashMap;
use std::ops::Range;

use super::{Dfa, DfaState, StateId};

/// The smallest DFA that accepts the same, with no dead or unreachable state, in breadth-first order.
pub fn minimize(dfa: &Dfa) -> Dfa {
    let mut live: Vec<bool> = dfa.states.iter().map(|state| !state.accepts.is_empty()).collect();
    dfa.mark_ancestors(&mut live, |_| true);
    let incoming = dfa.reversed();
    let mut partition = Partition::by_acceptance(dfa, &live);

    // With no dead state to leave out, every first block must take its turn.
    let mut splitters: Vec<usize> = (0..partition.blocks.len()).collect();
    let mut sources: Vec<Vec<StateId>> = Vec::new();
    let mut classes = Vec::new();
    while let Some(splitter) = splitters.pop() {
        for state in &partition.states[partition.blocks[splitter].clone()] {
            for &(class, from) in &incoming[state.index()] {
                if sources.len() <= class.index() {
                    sources.resize(class.index() + 1, Vec::new());
                }
                if sources[class.index()].is_empty() {
                    classes.push(class);
                }
                sources[class.index()].push(from);
            }
        }
        while let Some(class) = classes.pop() {
            partition.split(&sources[class.index()], &mut splitters);
            sources[class.index()].clear();
        }
    }
    partition.quotient(dfa, &live)
}

struct Partition {
    /// The live states, each block's together.
    states: Vec<StateId>,
    blocks: Vec<Range<usize>>,
    /// How many states at the front of each block are marked.
    marked: Vec<usize>,
    block_of: Vec<usize>,
    position: Vec<usize>,
}

impl Partition {
    fn by_acceptance(dfa: &Dfa, live: &[bool]) -> Self {
        let mut numbers = HashMap::new();
        let mut groups: Vec<Vec<StateId>> = Vec::new();
        for state in dfa.ids().filter(|state| live[state.index()]) {
            let number = *numbers.entry(&dfa[state].accepts).or_insert(groups.len());
            groups.resize(groups.len().max(number + 1), Vec::new());
            groups[number].push(state);
        }
        let (block_of, position) = (vec![0; live.len()], vec![0; live.len()]);
        let mut this =
            Self { states: Vec::new(), blocks: Vec::new(), marked: vec![0; groups.len()], block_of, position };
        for (block, group) in groups.into_iter().enumerate() {
            this.blocks.push(this.states.len()..this.states.len() + group.len());
            for state in group {
                (this.block_of[state.index()], this.position[state.index()]) = (block, this.states.len());
                this.states.push(state);
            }
        }
        this
    }

    /// Parts `chosen` from the other states of their blocks, and lists the smaller halves.
    fn split(&mut self, chosen: &[StateId], new_blocks: &mut Vec<usize>) {
        let mut touched = Vec::new();
        for &state in chosen {
            let block = self.block_of[state.index()];
            if self.marked[block] == 0 {
                touched.push(block);
            }
            let (from, to) = (self.position[state.index()], self.blocks[block].start + self.marked[block]);
            let other = self.states[to];
            (self.states[to], self.states[from]) = (state, other);
            (self.position[other.index()], self.position[state.index()]) = (from, to);
            self.marked[block] += 1;
        }
        for block in touched {
            let Range { start, end } = self.blocks[block];
            let middle = start + std::mem::take(&mut self.marked[block]);
            if middle == end {
                continue;
            }
            let (smaller, larger) = if middle - start <= end - middle {
                (start..middle, middle..end)
            } else {
                (middle..end, start..middle)
            };
            self.states[smaller.clone()].iter().for_each(|state| self.block_of[state.index()] = self.blocks.len());
            new_blocks.push(self.blocks.len());
            self.blocks[block] = larger;
            self.blocks.push(smaller);
            self.marked.push(0);
        }
    }

    fn quotient(&self, dfa: &Dfa, live: &[bool]) -> Dfa {
        let mut numbers = vec![None; self.blocks.len()];
        let mut order = Vec::new();
        let mut number = |state: StateId, order: &mut Vec<StateId>| {
            live[state.index()].then(|| {
                *numbers[self.block_of[state.index()]].get_or_insert_with(|| {
                    order.push(state);
                    StateId(order.len() as u32 - 1)
                })
            })
        };
        let starts = dfa.starts.iter().map(|starts| starts.map(|start| number(start?, &mut order))).collect();
        let mut states = Vec::new();
        while let Some(&old) = order.get(states.len()) {
            let edges =
                dfa[old].edges.iter().filter_map(|&(class, to)| Some((class, number(to, &mut order)?))).collect();
            states.push(DfaState { edges, accepts: dfa[old].accepts.clone() });
        }
        Dfa { states, starts }
    }
}
