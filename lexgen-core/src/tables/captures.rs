//! A rule's NFA as the engine's search for named groups reads it.

use lexgen_engine::{Captures, Neighbour};

use super::OwnedCells;
use crate::automata::thompson::{self, Piece};
use crate::automata::{Alphabet, Duty, Guard, Nfa, NfaState, NfaStateId};
use crate::rules::{Rules, describe};
use crate::{Diagnostic, Part, Place, Problem, RuleId, Spec, limits};

#[derive(Clone, Debug)]
pub struct CaptureTable {
    slots: usize,
    reads: Vec<u8>,
    offsets: OwnedCells,
    successors: OwnedCells,
    /// How many words of scratch space a search needs.
    pub scratch_words: usize,
}

impl CaptureTable {
    pub(crate) fn of_rules(
        spec: &Spec,
        rules: &Rules,
        alphabet: &Alphabet,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Vec<Option<Self>> {
        let mut of_rule = |index: usize| {
            let (id, read) = (RuleId::new(index), &rules.rules[index]);
            let groups = read.closer.as_ref().map_or(&spec.rules[index].captures, |closer| &closer.groups);
            let tree = read.tree.as_ref().filter(|_| !groups.is_empty() && !read.broken)?;
            let piece = Piece { groups, ..Piece::new(id, Duty::Match(Guard::None), tree, vec![0]) };
            let table = Self::new(&thompson::build(&[piece], 1), alphabet, 2 * groups.len());
            if table.is_none() {
                let message = format!("{} is too large to capture groups from", describe(spec, id));
                let error = Diagnostic::error(Problem::TooLarge, Place::Rule(id, Part::Pattern), message);
                diagnostics.push(error.help("use smaller counted repeats, or split the lexeme in a callback"));
            }
            table
        };
        (0..spec.rules.len()).map(&mut of_rule).collect()
    }

    fn new(nfa: &Nfa, alphabet: &Alphabet, slots: usize) -> Option<Self> {
        let stride = alphabet.class_count().div_ceil(8);
        let (mut reads, mut sources) = (vec![0; stride], vec![nfa.starts[0]]);
        let mut threads = vec![0; nfa.states.len()];
        for (index, state) in nfa.states.iter().enumerate() {
            if let NfaState::Symbol(set, next) = *state {
                threads[index] = sources.len();
                sources.push(next);
                let row = reads.len();
                reads.resize(row + stride, 0);
                alphabet
                    .classes(set)
                    .iter()
                    .for_each(|class| reads[row + class.index() / 8] |= 1 << (class.index() % 8));
            }
        }
        let scratch_words = Captures::scratch_words(sources.len(), slots);

        let pairs = Neighbour::ALL.into_iter().flat_map(|before| Neighbour::ALL.map(|after| Some((before, after))));
        let places: Vec<_> = if nfa.fragments[0].has_assertions { pairs.collect() } else { vec![None] };
        let (mut offsets, mut successors) = (vec![0], Vec::new());
        for source in sources {
            for &place in &places {
                for (state, saved) in closure(nfa, source, place) {
                    successors.extend([
                        threads[state.index()],
                        place.map_or(0, |(before, after)| 1 + before.pair(after)),
                        saved.len(),
                    ]);
                    successors.extend(saved);
                }
            }
            if scratch_words > limits::CAPTURE_SCRATCH || successors.len() > limits::CAPTURE_TABLE {
                return None;
            }
            offsets.push(successors.len());
        }
        Some(Self {
            slots,
            reads,
            offsets: offsets.into_iter().collect(),
            successors: successors.into_iter().collect(),
            scratch_words,
        })
    }

    pub fn view(&self) -> Captures<'_> {
        Captures {
            slots: self.slots,
            reads: &self.reads,
            offsets: self.offsets.view(),
            successors: self.successors.view(),
        }
    }
}

/// The states that read or accept in the ε-closure of `source`, best first, each with the slots
/// saved on the way.
fn closure(nfa: &Nfa, source: NfaStateId, place: Option<(Neighbour, Neighbour)>) -> Vec<(NfaStateId, Vec<usize>)> {
    let (mut stack, mut found) = (vec![(source, Vec::new())], Vec::new());
    let mut visited = vec![false; nfa.states.len()];
    while let Some((state, mut saved)) = stack.pop() {
        if std::mem::replace(&mut visited[state.index()], true) {
            continue;
        }
        match nfa.states[state.index()] {
            NfaState::Symbol(..) | NfaState::Accept => found.push((state, saved)),
            NfaState::Split(ref targets) => stack.extend(targets.iter().rev().map(|&target| (target, saved.clone()))),
            NfaState::Assert(assertion, next) => {
                stack.extend(
                    place.is_some_and(|(before, after)| assertion.holds(before, after)).then_some((next, saved)),
                );
            }
            NfaState::Save(slot, next) => {
                saved.push(slot);
                stack.push((next, saved));
            }
        }
    }
    found
}
