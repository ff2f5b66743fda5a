//! The automaton of one mode, read as a window shows the text.
//!
//! A window may have folded the case of a letter, and tells no characters above ASCII apart. Nor is
//! it known what symbol or token came before a piece. So reading a byte leads to a set of states.

use std::cell::OnceCell;

use crate::RuleId;
use crate::automata::{ClassId, Guard, StateId};
use crate::byte_set::ByteSet;
use crate::compile::Grammar;
use crate::keywords::Keyword;

/// Stands for any symbol above ASCII.
pub(super) const WIDE: u8 = 0x80;

#[derive(Clone)]
pub(super) struct Reader<'g> {
    pub grammar: &'g Grammar,
    pub mode: u8,
    pub folds_case: bool,
    /// Empty if the mode has no start after some kind of symbol.
    starts: Vec<StateId>,
    /// The classes that each byte up to [`WIDE`] may stand for.
    classes: Vec<Vec<ClassId>>,
    /// The bytes that may stand for each class.
    bytes: Vec<ByteSet>,
    live: Vec<OnceCell<ByteSet>>,
}

/// The hashed keywords of `mode`.
pub(super) fn keywords(grammar: &Grammar, mode: u8) -> impl Iterator<Item = &Keyword> {
    grammar.keywords.iter().filter(move |keyword| grammar.rules.rules[keyword.rule.index()].entries.contains(&mode))
}

impl<'g> Reader<'g> {
    pub fn new(grammar: &'g Grammar, mode: u8, folds_case: bool) -> Self {
        let alphabet = &grammar.alphabet;
        let (mut classes, mut bytes) =
            (vec![Vec::new(); usize::from(WIDE) + 1], vec![ByteSet::default(); alphabet.class_count()]);
        for byte in 0..WIDE {
            let class = alphabet.class_of(byte.into());
            let spellings = [byte.to_ascii_lowercase(), byte.to_ascii_uppercase()];
            for &seen in if folds_case { &spellings[..] } else { std::slice::from_ref(&byte) } {
                if !bytes[class.index()].contains(seen) {
                    classes[usize::from(seen)].push(class);
                    bytes[class.index()].insert(seen);
                }
            }
        }
        for (_, last, class) in alphabet.ranges() {
            if last >= WIDE.into() && !bytes[class.index()].contains(WIDE) {
                classes[usize::from(WIDE)].push(class);
                bytes[class.index()] = bytes[class.index()].union(ByteSet::NON_ASCII);
            }
        }
        let entries = grammar.rules.entries.of_mode(mode.into()).filter_map(|entry| grammar.dfa.starts.get(entry));
        let starts: Option<Vec<_>> = entries.flatten().copied().collect();
        let mut starts: Vec<_> = starts.unwrap_or_default();
        starts.sort_unstable();
        starts.dedup();
        Self {
            grammar,
            mode,
            folds_case,
            starts,
            classes,
            bytes,
            live: vec![OnceCell::new(); grammar.dfa.states.len()],
        }
    }

    /// The mode's [odd](lexgen_engine::cuts::Entry::IF_ODD) entries, and a reader of the others.
    pub fn without_odd_entries(&self) -> (Vec<usize>, Self) {
        let (dfa, letters) = (&self.grammar.dfa, self.classes_of((b'a'..=b'z').chain(b'A'..=b'Z').collect()));
        let words = |entry: usize| {
            dfa.starts[entry].map(|start| Vec::from_iter(letters.iter().map(|&class| dfa[start?].next(class))))
        };
        let entries = self.grammar.rules.entries.of_mode(self.mode.into());
        let (usual, odd): (Vec<_>, Vec<_>) = entries.partition(|&entry| words(entry) == words(self.mode.into()));
        let is_usual = |start: &StateId| usual.iter().any(|&entry| dfa.starts[entry].contains(&Some(*start)));
        (odd, Self { starts: self.starts.iter().copied().filter(is_usual).collect(), ..self.clone() })
    }

    /// The classes that any of `bytes` may stand for.
    pub fn classes_of(&self, bytes: ByteSet) -> Vec<ClassId> {
        let classes = (0..self.bytes.len()).filter(|&class| !self.bytes[class].intersection(bytes).is_empty());
        classes.map(|class| ClassId(class as u32)).collect()
    }

    /// The next state, unless there is none or it opens a nested rule, which only the engine follows.
    pub fn edge(&self, from: StateId, class: ClassId) -> Option<StateId> {
        let dfa = &self.grammar.dfa;
        dfa[from].next(class).filter(|&to| dfa[to].accepts.iter().all(|candidate| candidate.guard != Guard::Nested))
    }

    /// Where `byte` can lead from any of `states`, unless it can lead nowhere.
    pub fn step(&self, states: &[StateId], byte: u8) -> Option<Vec<StateId>> {
        let mut next = Vec::new();
        for &state in states {
            for &class in &self.classes[usize::from(byte.min(WIDE))] {
                let to = self.edge(state, class)?;
                if !next.contains(&to) {
                    next.push(to);
                }
            }
        }
        (!next.is_empty()).then_some(next)
    }

    /// Where `text` can lead from the start. A byte above ASCII is read as a whole symbol.
    pub fn read(&self, text: &[u8]) -> Option<Vec<StateId>> {
        let (&first, rest) = text.split_first()?;
        rest.iter().try_fold(self.step(&self.starts, first)?, |states, &byte| self.step(&states, byte))
    }

    /// The rule of a token that ends in `state`, if nothing else has a say.
    pub fn rule(&self, state: StateId) -> Option<RuleId> {
        self.grammar.dfa[state].winner().filter(|rule| self.grammar.rules.rules[rule.index()].ends_with_match())
    }

    /// The bytes that could make a token longer that has reached any of `states`.
    pub fn follow(&self, states: &[StateId]) -> ByteSet {
        let live = |state: StateId| {
            // A keyword may go on with a letter that folds to ASCII, where the automaton does not.
            let exotic = if self.grammar.exotic.classes.is_empty() { ByteSet::default() } else { ByteSet::NON_ASCII };
            self.grammar.dfa[state].edges.iter().fold(exotic, |all, (class, _)| all.union(self.bytes[class.index()]))
        };
        let each = states.iter().map(|&state| *self.live[state.index()].get_or_init(|| live(state)));
        each.fold(ByteSet::default(), ByteSet::union)
    }

    /// The state that `byte` keeps the automaton in, once it has been repeated often enough from `state`.
    pub fn settle(&self, mut state: StateId, byte: u8) -> Option<StateId> {
        const PATIENCE: usize = 40;
        for _ in 0..PATIENCE {
            let next = self.edge(state, self.classes[usize::from(byte.min(WIDE))][0])?;
            if std::mem::replace(&mut state, next) == next {
                return Some(state);
            }
        }
        None
    }

    /// The bytes on which `state` surely stays. NUL is never one, since keys are padded with it.
    pub fn stays_on(&self, state: StateId) -> ByteSet {
        let mut stays = vec![false; self.bytes.len()];
        self.grammar.dfa[state].edges.iter().for_each(|&(class, to)| stays[class.index()] = to == state);
        let all_stay = |byte: u8| self.classes[usize::from(byte)].iter().all(|class| stays[class.index()]);
        let ascii: ByteSet = (1..WIDE).filter(|&byte| all_stay(byte)).collect();
        if all_stay(WIDE) && self.grammar.exotic.classes.is_empty() { ascii.union(ByteSet::NON_ASCII) } else { ascii }
    }
}
