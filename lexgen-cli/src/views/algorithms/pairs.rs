//! Minimisation by table filling.
//!
//! Two states that accept different things are marked at once. A pair is then marked when one symbol
//! takes it to a marked pair. The pairs that stay unmarked are equivalent. Marks spread backwards,
//! breadth first, so each leads to a shortest string that tells its pair apart.

use std::collections::VecDeque;

use lexgen_core::automata::{ClassId, Dfa};

use super::partitions::{Partition, group};

type Pair = (usize, usize);

#[derive(Clone, Copy)]
enum Mark {
    AcceptDifferently,
    /// This class leads to this pair, which was marked before.
    Via(ClassId, Pair),
}

/// The triangular table. Its last row is the dead state's.
pub struct Pairs {
    marks: Vec<Vec<Option<Mark>>>,
}

impl Pairs {
    pub fn fill(dfa: &Dfa) -> Self {
        let dead = dfa.states.len();
        let mut classes: Vec<_> = dfa.states.iter().flat_map(|state| &state.edges).map(|edge| edge.0).collect();
        classes.sort_unstable();
        classes.dedup();
        let sources_on = |&class: &ClassId| {
            let mut sources = vec![Vec::new(); dead + 1];
            for from in 0..=dead {
                let to = dfa.states.get(from).and_then(|state| state.next(class));
                sources[to.map_or(dead, |to| to.index())].push(from);
            }
            (class, sources)
        };
        let sources: Vec<_> = classes.iter().map(sources_on).collect();

        let mut table = Self { marks: (0..=dead).map(|row| vec![None; row]).collect() };
        let accepts = |state: usize| dfa.states.get(state).map_or(&[][..], |state| &state.accepts);
        let pairs = (0..=dead).flat_map(|p| (0..p).map(move |q| (p, q)));
        let mut marked: VecDeque<_> = pairs.filter(|&(p, q)| accepts(p) != accepts(q)).collect();
        marked.iter().for_each(|&(p, q)| table.marks[p][q] = Some(Mark::AcceptDifferently));
        while let Some(pair) = marked.pop_front() {
            for (class, sources) in &sources {
                for (&p, &q) in sources[pair.0].iter().flat_map(|p| sources[pair.1].iter().map(move |q| (p, q))) {
                    let cell = &mut table.marks[p.max(q)][p.min(q)];
                    if cell.is_none() {
                        *cell = Some(Mark::Via(*class, pair));
                        marked.push_back((p, q));
                    }
                }
            }
        }
        table
    }

    fn mark(&self, (p, q): Pair) -> Option<Mark> {
        if p == q { None } else { self.marks[p.max(q)][p.min(q)] }
    }

    /// A shortest string after which the two states accept different things, unless they are equivalent.
    pub fn witness(&self, pair: Pair) -> Option<Vec<ClassId>> {
        let (mut mark, mut classes) = (self.mark(pair)?, Vec::new());
        while let Mark::Via(class, next) = mark {
            classes.push(class);
            mark = self.mark(next)?;
        }
        Some(classes)
    }

    /// The blocks of equivalent states.
    pub fn partition(&self) -> Partition {
        group((0..self.marks.len() - 1).map(|p| (0..=p).find(|&q| self.mark((p, q)).is_none())))
    }
}
