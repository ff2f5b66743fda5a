//! What each piece that the cuts can make is.

use std::collections::{BTreeMap, HashMap};

use lexgen_engine::keywords::Case;

use super::reader::{Reader, WIDE, keywords};
use super::sets::Sets;
use crate::RuleId;
use crate::automata::StateId;
use crate::byte_set::ByteSet;

/// No key is longer.
const LONGEST_KEY: usize = 16;
/// How many texts are tried for one first byte, beside those that the grammar's literals account for.
const MOST_TRIES: usize = 400;

/// A piece is a token of `rule`, unless one of `follow` comes next.
#[derive(Clone, Copy)]
pub(super) struct Name {
    pub rule: RuleId,
    pub follow: ByteSet,
    /// Whether that holds after an [odd](lexgen_engine::cuts::Entry::IF_ODD) token too.
    pub is_general: bool,
}

/// `None` stands for a hard piece.
pub(super) struct Pieces {
    /// The pieces that are spelt out. One longer than any key stands for all that start like it.
    pub by_text: BTreeMap<Vec<u8>, Option<Name>>,
    /// Every other piece.
    pub by_first_byte: [Option<Name>; 256],
    /// Whether some letter is hard only because it has too many exceptions to list.
    pub has_given_up: bool,
}

/// The runs from some states, most of which end in one rule.
struct Runs {
    usual: Name,
    /// The states from which a run can end in another way.
    unsettled: Vec<StateId>,
}

impl Pieces {
    pub fn of(reader: &Reader<'_>, sets: &Sets) -> Self {
        let mut pieces = Self { by_text: BTreeMap::new(), by_first_byte: [None; 256], has_given_up: false };
        let mut known = HashMap::new();
        let tries = MOST_TRIES + reader.grammar.dfa.states.len();
        for first in (0..=WIDE).filter(|first| !(reader.folds_case && first.is_ascii_uppercase())) {
            let (Some(set), Some(states)) = (sets.run_of(first), reader.read(&[first])) else { continue };
            let Some(runs) = known.entry((states.clone(), set)).or_insert_with(|| Runs::of(reader, &states, set))
            else {
                continue;
            };
            let Some(exceptions) = runs.exceptions(reader, first, states, set, tries) else {
                pieces.has_given_up |= first.is_ascii_alphabetic();
                continue;
            };
            pieces.by_text.extend(exceptions);
            let last = if first == WIDE { u8::MAX } else { first };
            pieces.by_first_byte[first.into()..=last.into()].fill(Some(runs.usual));
        }
        for &quote in &sets.quotes {
            let body = sets.string_stops.union(sets.quotes.iter().copied().collect()).complement();
            pieces.by_first_byte[usize::from(quote)] = name_of_strings(reader, quote, body);
        }
        pieces.by_text.extend(sets.operators.iter().map(|text| (text.clone(), name(reader, text))));
        for keyword in keywords(reader.grammar, reader.mode) {
            let is_sure = keyword.text.is_ascii() && (keyword.case != Case::Exact || !reader.folds_case);
            let named = name(reader, &keyword.text).filter(|_| is_sure).map(|host| Name { rule: keyword.rule, ..host });
            let text = if reader.folds_case { keyword.text.to_ascii_lowercase() } else { keyword.text.clone() };
            pieces.by_text.insert(text, named);
        }

        // A byte that would have been part of the piece cannot come after it.
        for (text, name) in &mut pieces.by_text {
            let glued = sets.glued_to(text[text.len() - 1]);
            name.iter_mut().for_each(|name| name.follow = name.follow.without(sets.run_of(text[0]).unwrap_or(glued)));
        }
        pieces
    }

    /// Names the hard pieces as `usual` does, which holds unless the token before is odd.
    pub fn or(self, usual: &Self) -> Self {
        let merge =
            |own: Option<Name>, usual: Option<Name>| own.or(usual.map(|name| Name { is_general: false, ..name }));
        let texts = self.by_text.keys().chain(usual.by_text.keys());
        Self {
            by_text: texts.map(|text| (text.clone(), merge(self.name(text), usual.name(text)))).collect(),
            by_first_byte: std::array::from_fn(|first| merge(self.by_first_byte[first], usual.by_first_byte[first])),
            has_given_up: usual.has_given_up,
        }
    }

    fn name(&self, text: &[u8]) -> Option<Name> {
        self.by_text.get(text).copied().unwrap_or(self.by_first_byte[usize::from(text[0])])
    }
}

/// What `text` is to the automaton, which knows no hashed keywords.
fn name(reader: &Reader<'_>, text: &[u8]) -> Option<Name> {
    name_of_states(reader, &reader.read(text)?)
}

fn name_of_states(reader: &Reader<'_>, states: &[StateId]) -> Option<Name> {
    let rule = reader.rule(states[0]).filter(|&rule| states.iter().all(|&state| reader.rule(state) == Some(rule)))?;
    Some(Name { rule, follow: reader.follow(states), is_general: true })
}

/// What every run of `body` between two of `quote` is.
fn name_of_strings(reader: &Reader<'_>, quote: u8, body: ByteSet) -> Option<Name> {
    let inside: Vec<_> = closure(reader, &reader.read(&[quote])?, body)?.into_keys().collect();
    name_of_states(reader, &reader.step(&inside, quote)?)
}

/// The states that runs of `set` lead to from `states`, each with the states just before it; unless
/// a run leaves the automaton.
fn closure(reader: &Reader<'_>, states: &[StateId], set: ByteSet) -> Option<BTreeMap<StateId, Vec<StateId>>> {
    let (classes, mut work) = (reader.classes_of(set), states.to_vec());
    let mut sources: BTreeMap<_, _> = states.iter().map(|&state| (state, Vec::new())).collect();
    while let Some(from) = work.pop() {
        let mut last = None;
        for &class in &classes {
            let to = reader.edge(from, class)?;
            if last.replace(to) != Some(to) {
                work.extend((!sources.contains_key(&to)).then_some(to));
                sources.entry(to).or_default().push(from);
            }
        }
    }
    Some(sources)
}

impl Runs {
    /// The runs of `set` from `states`, unless one of them leaves the automaton.
    fn of(reader: &Reader<'_>, states: &[StateId], set: ByteSet) -> Option<Self> {
        let sample = [b'z', b'Z'].into_iter().filter(|&letter| set.contains(letter)).chain(set.bytes()).next()?;
        let rule = reader.rule(reader.settle(states[0], sample)?)?;
        let mut sources = closure(reader, states, set)?;
        let (usual, mut work): (Vec<_>, Vec<_>) = sources.keys().partition(|&&state| reader.rule(state) == Some(rule));
        let mut unsettled = Vec::new();
        while let Some(state) = work.pop() {
            if let Some(sources) = sources.remove(&state) {
                unsettled.push(state);
                work.extend(sources);
            }
        }
        unsettled.sort_unstable();
        Some(Self { usual: Name { rule, follow: reader.follow(&usual).without(set), is_general: true }, unsettled })
    }

    /// The runs from `first`, which leads to `states`, that do not end in the usual rule; unless
    /// finding them takes more than `tries`.
    fn exceptions(
        &self,
        reader: &Reader<'_>,
        first: u8,
        states: Vec<StateId>,
        set: ByteSet,
        mut tries: usize,
    ) -> Option<Vec<(Vec<u8>, Option<Name>)>> {
        let is_open = |states: &[StateId]| states.iter().any(|state| self.unsettled.binary_search(state).is_ok());
        let (mut found, mut work) = (Vec::new(), Vec::new());
        work.extend(is_open(&states).then(|| (vec![first], states)));
        while let Some((text, states)) = work.pop() {
            // `WIDE` stands for too many texts to list.
            tries = tries.checked_sub(1).filter(|_| text.is_ascii())?;
            let name = name_of_states(reader, &states).filter(|_| text.len() <= LONGEST_KEY);
            if name.is_none_or(|name| name.rule != self.usual.rule) {
                found.push((text.clone(), name));
            }
            let bytes = set.bytes().take_while(|&byte| byte <= WIDE && text.len() <= LONGEST_KEY);
            for byte in bytes.filter(|byte| !(reader.folds_case && byte.is_ascii_uppercase())) {
                let next = reader.step(&states, byte)?;
                work.extend(is_open(&next).then(|| ([&text[..], &[byte]].concat(), next)));
            }
        }
        Some(found)
    }
}
