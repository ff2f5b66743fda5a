//! The lexemes that long inputs are made of.

use std::collections::BTreeMap;

use lexgen_core::Pattern;
use lexgen_core::automata::StateId;

use super::{Maker, delimited_sample};

/// Lengths of runs around one window of 64 bytes, and around two.
const LONG_RUNS: [usize; 9] = [55, 62, 63, 64, 65, 66, 127, 128, 140];

pub(super) struct Vocabulary {
    /// For each rule that is no literal, lexemes of up to about 20 characters.
    pub by_rule: Vec<Vec<Vec<u8>>>,
    pub literals: Vec<Vec<u8>>,
    /// Literals with a small change.
    pub near_misses: Vec<Vec<u8>>,
    /// Lexemes about as long as a window, or longer.
    pub long: Vec<Vec<u8>>,
    /// A shortest lexeme for each state that accepts.
    pub shortest: Vec<Vec<u8>>,
}

impl Maker<'_> {
    pub(super) fn vocabulary(&mut self) -> Vocabulary {
        let (spec, dfa) = (self.spec, &self.grammar.dfa);
        let (mut by_rule, mut long) = (BTreeMap::<usize, Vec<_>>::new(), Vec::new());
        for (state, stem) in self.stems.clone() {
            let loops = dfa[state].edges.iter().any(|edge| edge.1 == state);
            let lengths = if loops { &[0, 1, 2, 3, 4, 6, 7, 8, 15, 16][..] } else { &[0] };
            for &length in lengths {
                let Some((rule, lexeme)) = self.lexeme_through(state, &stem, length) else { continue };
                if matches!(spec.rules[rule].pattern, Pattern::Regex(_)) {
                    by_rule.entry(rule).or_default().push(lexeme);
                }
            }
            for _ in 0..if loops { 3 } else { 0 } {
                let length = self.rng.pick(&LONG_RUNS);
                long.extend(self.lexeme_through(state, &stem, length).map(|(_, lexeme)| lexeme));
            }
        }
        for (index, rule) in spec.rules.iter().enumerate() {
            if let Pattern::Nested { open, close } = &rule.pattern {
                by_rule.insert(index, vec![[open, open, &b" x "[..], close, close].concat()]);
                long.push([open, &b"x ".repeat(40)[..], close].concat());
            }
            by_rule.extend(delimited_sample(rule).map(|token| (index, vec![token])));
        }
        let literals: Vec<_> = spec
            .rules
            .iter()
            .filter_map(|rule| rule.pattern.literal().filter(|text| !text.is_empty()))
            .map(<[u8]>::to_vec)
            .collect();
        let near_misses = literals.iter().flat_map(|literal| self.near_misses(literal)).collect();
        // An opener with no closer would take in the rest of a long input.
        let is_whole = |state: StateId| {
            dfa[state].accepts.first().is_some_and(|best| spec.rules[best.rule.index()].closer.is_none())
        };
        let accepting = self.stems.iter().filter(|(state, _)| is_whole(*state));
        let shortest = accepting.map(|(_, stem)| stem.clone()).collect();
        Vocabulary { by_rule: by_rule.into_values().collect(), literals, near_misses, long, shortest }
    }

    /// A lexeme that starts with `stem`, stays in its `state` for `length` characters, and soon ends; and its rule.
    fn lexeme_through(&mut self, mut state: StateId, stem: &[u8], length: usize) -> Option<(usize, Vec<u8>)> {
        let (dfa, mut lexeme, only_ascii) = (&self.grammar.dfa, stem.to_vec(), !self.rng.one_in(5));
        for _ in 0..length {
            let step = || {
                let mut symbol = Vec::new();
                self.walk(state, 1, &mut symbol, |next| next == state);
                symbol
            };
            lexeme.extend(std::iter::repeat_with(step).take(8).find(|symbol| symbol.is_ascii() || !only_ascii)?);
        }
        for _ in 0..12 {
            if let Some(best) = dfa[state].accepts.first() {
                return self.spec.rules[best.rule.index()].closer.is_none().then_some((best.rule.index(), lexeme));
            }
            let left = state;
            state = self.walk(state, 1, &mut lexeme, |next| next != left);
        }
        None
    }

    /// What a table with short or folded keys could take for `literal`.
    fn near_misses(&mut self, literal: &[u8]) -> Vec<Vec<u8>> {
        let last = literal.len() - 1;
        let flipped = |at: usize, bit: u8| {
            let mut text = literal.to_vec();
            text[at] ^= bit;
            text
        };
        let mut misses = vec![literal.to_ascii_uppercase(), flipped(self.rng.below(literal.len()), 0x20)];
        misses.extend((0..=last).filter(|&at| !literal[at].is_ascii_alphabetic()).map(|at| flipped(at, 0x20)));
        misses.extend([0, 7, 8, 15, 16, last].into_iter().filter(|&at| at <= last).map(|at| flipped(at, 2)));
        misses.extend(
            [8, 16, last]
                .into_iter()
                .filter(|length| (1..=last).contains(length))
                .map(|length| literal[..length].to_vec()),
        );
        misses.extend([&b"\0"[..], b"a", &literal[last..]].map(|more| [literal, more].concat()));
        let word: Vec<_> = String::from_utf8_lossy(literal).chars().collect();
        misses.extend([0, 2].map(|round| self.respell(&word, round).into_bytes()));
        misses.retain(|text| !self.spec.utf8 || str::from_utf8(text).is_ok());
        misses
    }
}
