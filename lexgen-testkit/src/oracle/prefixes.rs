//! How much of a text could begin a match of one rule.
//!
//! A thread that survives proves nothing: after `a`, the pattern `a$b` has one, and can never match. So the threads of
//! regex-automata's NFA are followed a symbol at a time, and a search over all symbols tells whether they can still match.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

use regex_automata::MatchKind;
use regex_automata::nfa::thompson::{NFA, State};
use regex_automata::util::primitives::StateID;
use regex_syntax::ParserBuilder;
use regex_syntax::hir::{Class, Hir, HirKind};

use super::matcher::Search;

/// The patterns of a rule, by their places in an array.
const PATTERN: usize = 0;
const TRAILING: usize = 1;
const EXCEPT: usize = 2;
const AND: usize = 3;

/// How far a text could begin a match.
pub(super) struct Progress {
    pub end: usize,
    /// Whether that is the end of the text, and more text could make a longer match.
    pub could_go_on: bool,
}

/// Where the patterns stand after some text.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Threads {
    /// For each pattern, in the order of preference.
    states: [Vec<StateID>; 4],
    /// A symbol that no assertion can tell from the last one.
    before: &'static [u8],
    has_read: bool,
}

pub(super) struct Prefixes {
    utf8: bool,
    /// Each with whether a match ends the threads that it is preferred to.
    automata: [Option<(NFA, bool)>; 4],
    /// All the patterns in a row.
    source: String,
    /// One symbol of each kind that the patterns can tell apart.
    alphabet: OnceCell<Vec<Vec<u8>>>,
    can_match: RefCell<HashMap<Threads, bool>>,
}

impl Prefixes {
    /// For a pattern, and its `trailing`, `except` and `and`.
    pub fn new(searches: [Option<&Search>; 4], utf8: bool) -> Self {
        let automaton = |search: &Search| {
            (search.machine.get_nfa().clone(), search.machine.get_config().get_match_kind() == MatchKind::LeftmostFirst)
        };
        let source = searches.iter().flatten().map(|search| search.source.as_str()).collect();
        let automata = searches.map(|search| search.map(automaton));
        Self { utf8, automata, source, alphabet: OnceCell::new(), can_match: RefCell::default() }
    }

    pub fn progress(&self, input: &[u8], start: usize) -> Progress {
        let starts_symbol = |&at: &usize| !self.utf8 || input.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        let mut states =
            self.automata.each_ref().map(|own| Vec::from_iter(own.iter().map(|own| own.0.start_anchored())));
        states[TRAILING].clear();
        let before = self.likeness(&input[(0..start).rfind(starts_symbol).unwrap_or(0)..start]);
        let (mut threads, mut end) = (Threads { states, before, has_read: false }, start);
        for next in (start + 1..=input.len()).filter(starts_symbol) {
            threads = self.step(&threads, &input[end..next]).0;
            if !self.is_live(&threads) {
                return Progress { end, could_go_on: false };
            }
            end = next;
        }
        Progress { end, could_go_on: self.alphabet().iter().any(|symbol| self.is_live(&self.step(&threads, symbol).0)) }
    }

    fn likeness(&self, symbol: &[u8]) -> &'static [u8] {
        let letter = str::from_utf8(symbol).ok().and_then(|text| text.chars().next());
        match letter {
            _ if symbol.is_empty() => b"",
            Some('\n') => b"\n",
            Some('\r') => b"\r",
            Some(letter) if regex_syntax::is_word_character(letter) => {
                if letter.is_ascii() { "a" } else { "é" }.as_bytes()
            }
            _ => b"-",
        }
    }

    /// The threads after `symbol`, and whether a match ends before it. No symbol stands for the end of the input.
    fn step(&self, threads: &Threads, symbol: &[u8]) -> (Threads, bool) {
        let (around, mut states, mut matched) = ([threads.before, symbol].concat(), threads.states.clone(), [false; 4]);
        for (index, (nfa, is_lazy)) in
            self.automata.iter().enumerate().filter_map(|(at, own)| Some((at, own.as_ref()?)))
        {
            if index == TRAILING && matched[PATTERN] && threads.has_read {
                states[index].push(nfa.start_anchored());
            }
            for at in threads.before.len()..around.len().max(threads.before.len() + 1) {
                let (next, has_matched) = read(nfa, *is_lazy, &states[index], &around, at);
                (states[index], matched[index]) = (next, matched[index] || has_matched);
            }
        }
        let has = |index: usize| self.automata[index].is_some();
        let is_match =
            matched[if has(TRAILING) { TRAILING } else { PATTERN }] && !matched[EXCEPT] && matched[AND] == has(AND);
        (Threads { states, before: self.likeness(symbol), has_read: true }, is_match)
    }

    /// Whether some text, or none, takes `threads` to a match.
    fn is_live(&self, threads: &Threads) -> bool {
        let has_threads =
            |threads: &Threads| !threads.states[PATTERN].is_empty() || !threads.states[TRAILING].is_empty();
        let is_simple = self.automata[EXCEPT..].iter().all(Option::is_none)
            && self.automata.iter().flatten().all(|(nfa, _)| nfa.look_set_any().is_empty());
        if is_simple || !has_threads(threads) {
            return has_threads(threads);
        }
        let mut known = self.can_match.borrow_mut();
        let (mut seen, mut work) = (HashSet::from([threads.clone()]), vec![threads.clone()]);
        while let Some(from) = work.pop() {
            let mut leads_to_match = |symbol: &[u8]| {
                let (next, is_match) = self.step(&from, symbol);
                work.extend((has_threads(&next) && seen.insert(next.clone())).then_some(next));
                is_match
            };
            let search = || leads_to_match(b"") || self.alphabet().iter().any(|symbol| leads_to_match(symbol));
            if known.get(&from).copied().unwrap_or_else(search) {
                known.insert(threads.clone(), true);
                return true;
            }
        }
        known.extend(seen.into_iter().map(|dead| (dead, false)));
        false
    }

    fn alphabet(&self) -> &[Vec<u8>] {
        self.alphabet.get_or_init(|| if self.utf8 { self.characters() } else { self.bytes() })
    }

    fn bytes(&self) -> Vec<Vec<u8>> {
        let classes = |byte| self.automata.each_ref().map(|own| own.as_ref().map(|own| own.0.byte_classes().get(byte)));
        let kinds: BTreeMap<_, _> =
            (0..=255).map(|byte| ((classes(byte), self.likeness(&[byte])), vec![byte])).collect();
        kinds.into_values().collect()
    }

    fn characters(&self) -> Vec<Vec<u8>> {
        let asserts = self.automata.iter().flatten().any(|(nfa, _)| !nfa.look_set_any().is_empty());
        let source = format!("{}{}", self.source, if asserts { r"\w(?-u:\w)\r\n" } else { "" });
        let mut sets = BTreeSet::new();
        let hir = ParserBuilder::new().utf8(false).build().parse(&source).expect("the patterns parse");
        collect_sets(&hir, &mut sets);
        let edges = sets.iter().flatten().flat_map(|&(first, last)| [first, last + 1]).chain([0, 0xE000]);
        let holds = |set: &Vec<(u32, u32)>, code: u32| {
            set.get(set.partition_point(|range| range.1 < code)).is_some_and(|range| range.0 <= code)
        };
        let kind = |letter: char| Vec::from_iter(sets.iter().map(|set| holds(set, letter.into())));
        let kinds: BTreeMap<_, _> = edges.filter_map(char::from_u32).map(|letter| (kind(letter), letter)).collect();
        kinds.into_values().map(|letter| letter.to_string().into_bytes()).collect()
    }
}

/// The threads after the byte at `at`, if there is one, and whether a match ends before it.
fn read(nfa: &NFA, is_lazy: bool, threads: &[StateID], text: &[u8], at: usize) -> (Vec<StateID>, bool) {
    let (mut stack, mut seen) = (Vec::from_iter(threads.iter().rev().copied()), Vec::new());
    let (mut next, mut has_matched, byte) = (Vec::new(), false, text.get(at).copied());
    while let Some(id) = stack.pop() {
        if seen.contains(&id) {
            continue;
        }
        seen.push(id);
        match nfa.state(id) {
            State::ByteRange { trans } => {
                next.extend(byte.filter(|&byte| trans.matches_byte(byte)).map(|_| trans.next))
            }
            State::Sparse(edges) => next.extend(byte.and_then(|byte| edges.matches_byte(byte))),
            State::Dense(edges) => next.extend(byte.and_then(|byte| edges.matches_byte(byte))),
            State::Union { alternates } => stack.extend(alternates.iter().rev()),
            State::BinaryUnion { alt1, alt2 } => stack.extend([alt2, alt1]),
            State::Capture { next, .. } => stack.push(*next),
            State::Look { look, next } => stack.extend(nfa.look_matcher().matches(*look, text, at).then_some(next)),
            State::Match { .. } if is_lazy => return (next, true),
            State::Match { .. } => has_matched = true,
            State::Fail => {}
        }
    }
    if !is_lazy {
        next.sort_unstable();
        next.dedup();
    }
    (next, has_matched)
}

/// Adds the ranges of each class and each literal character in `hir`.
fn collect_sets(hir: &Hir, sets: &mut BTreeSet<Vec<(u32, u32)>>) {
    match hir.kind() {
        HirKind::Literal(text) => {
            sets.extend(String::from_utf8_lossy(&text.0).chars().map(|letter| vec![(letter.into(), letter.into())]));
        }
        HirKind::Class(Class::Unicode(class)) => {
            sets.insert(class.iter().map(|range| (range.start().into(), range.end().into())).collect());
        }
        HirKind::Class(Class::Bytes(class)) => {
            sets.insert(class.iter().map(|range| (range.start().into(), range.end().into())).collect());
        }
        other => other.subs().iter().for_each(|part| collect_sets(part, sets)),
    }
}
