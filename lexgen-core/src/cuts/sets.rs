//! The sets of bytes that decide where a mode's text is cut.

use super::reader::{Reader, WIDE};
use super::{Effect, Obstacle};
use crate::automata::StateId;
use crate::byte_set::ByteSet;
use crate::{RuleId, Spec};

/// A state that goes on with more bytes than this is inside a string or a comment.
const MOST_BLANKS: u32 = 32;
/// An operator that is written as a regex is found only where so few bytes can come next.
const MOST_OPERATOR_BRANCHES: u32 = 4;
const LONGEST_REGEX_OPERATOR: usize = 3;

/// `word`, `blank`, `quotes` and the bytes of the operators have nothing in common. `digit` is all or none of
/// the ASCII digits, and so is its share of `word`.
pub(super) struct Sets {
    pub word: ByteSet,
    pub digit: ByteSet,
    pub blank: ByteSet,
    /// If blanks are skipped, the other bytes that could make such a skip longer.
    pub after_skips: Option<ByteSet>,
    /// The tokens that are in no run, such as `;`, `<=` and a line break.
    pub operators: Vec<Vec<u8>>,
    pub head: ByteSet,
    pub tail: ByteSet,
    pub apart: ByteSet,
    /// The bytes that open and close a string: two at most.
    pub quotes: Vec<u8>,
    /// The other bytes that a string which is a piece does not hold.
    pub string_stops: ByteSet,
}

impl Sets {
    pub fn of(spec: &Spec, reader: &Reader<'_>, effect: &dyn Fn(RuleId) -> Effect) -> Result<Self, Obstacle> {
        let mut word =
            commonest_run(reader, b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ").ok_or(Obstacle::NoWords)?;
        if word.contains(b' ') {
            return Err(Obstacle::WordsHoldSpaces);
        }
        let digits: ByteSet = (b'0'..=b'9').collect();
        if !digits.without(word).is_empty() {
            word = word.without(digits);
        }
        let numbers_are_words = commonest_run(reader, b"7").is_some_and(|run| word.without(run).is_empty())
            && reader.read(b"7").is_some_and(|states| reader.settle(states[0], b'7') == Some(states[0]))
            && reader.read(b"7") == reader.read(b"7e");
        let digit = if numbers_are_words && word.contains(b'7') { ByteSet::default() } else { digits };

        let free = (1..WIDE).filter(|byte| !byte.is_ascii_alphanumeric()).collect::<ByteSet>().without(word);
        let (blank, after_skips) = match skipped_blanks(reader, free, effect) {
            Some((blank, after)) => (blank, Some(after)),
            None => (commonest_run(reader, b" ").unwrap_or_default().intersection(free), None),
        };
        let (quotes, string_stops) = quotes(reader, free.without(blank), effect);
        let operators = operators(spec, reader, free.without(blank).without(quotes.iter().copied().collect()));
        let head: ByteSet = operators.iter().flat_map(|text| &text[..text.len() - 1]).copied().collect();
        let tail: ByteSet = operators.iter().flat_map(|text| &text[1..]).copied().collect();
        let controls = head.union(tail).intersection((0..b' ').collect());
        let apart = if controls == head.union(tail) { ByteSet::default() } else { controls };
        Ok(Self { word, digit, blank, after_skips, operators, head, tail, apart, quotes, string_stops })
    }

    /// The bytes that are not cut from an operator that ends with `last`.
    pub fn glued_to(&self, last: u8) -> ByteSet {
        let side = if self.apart.contains(last) { self.apart } else { self.apart.complement() };
        if self.head.contains(last) { self.tail.intersection(side) } else { ByteSet::default() }
    }

    /// The bytes that a piece which starts with `first` is a run of, if it is a run.
    pub fn run_of(&self, first: u8) -> Option<ByteSet> {
        let blank = if self.after_skips.is_some() { ByteSet::default() } else { self.blank };
        [self.digit, self.word, blank].into_iter().find(|set| set.contains(first))
    }
}

/// The loop in which a token ends up most often when it repeats one of `bytes`.
fn commonest_run(reader: &Reader<'_>, bytes: &[u8]) -> Option<ByteSet> {
    let settled = bytes.iter().filter_map(|&byte| reader.settle(reader.read(&[byte])?[0], byte));
    let loops: Vec<StateId> = settled.filter(|&state| reader.rule(state).is_some()).collect();
    // Of equals the last is taken, which makes it a lower-case name.
    let commonest = loops.iter().rev().max_by_key(|&state| loops.iter().filter(|&other| other == state).count())?;
    Some(reader.stays_on(*commonest))
}

/// The bytes of `free` of which any run is nothing but plain skips, if a space is one, and the other
/// bytes that could make the last of those skips longer.
fn skipped_blanks(reader: &Reader<'_>, free: ByteSet, effect: &dyn Fn(RuleId) -> Effect) -> Option<(ByteSet, ByteSet)> {
    let is_host = |rule: RuleId| reader.grammar.keywords.iter().any(|keyword| keyword.host == Some(rule));
    let skips = |state: StateId| reader.rule(state).is_some_and(|rule| effect(rule) == Effect::Skip && !is_host(rule));
    let is_blank = |states: Vec<StateId>| {
        states.iter().all(|&state| skips(state))
            && reader.follow(&states).without(ByteSet::NON_ASCII).len() <= MOST_BLANKS
    };
    let blank: ByteSet = free.bytes().filter(|&byte| reader.read(&[byte]).is_some_and(is_blank)).collect();

    let mut reached: Vec<StateId> = blank.bytes().filter_map(|byte| reader.read(&[byte])).flatten().collect();
    let (classes, mut done) = (reader.classes_of(blank), 0);
    while let Some(&state) = reached.get(done) {
        // Where there is no edge the skip ends, and the next blank starts another.
        for to in classes.iter().filter_map(|&class| reader.grammar.dfa[state].next(class)) {
            if !skips(to) {
                return None;
            }
            if !reached.contains(&to) {
                reached.push(to);
            }
        }
        done += 1;
    }
    blank.contains(b' ').then(|| (blank, reader.follow(&reached).without(blank)))
}

/// Those of `bytes` that open a run of nearly any bytes and close it again, and the bytes that one of
/// those runs does not take.
fn quotes(reader: &Reader<'_>, bytes: ByteSet, effect: &dyn Fn(RuleId) -> Effect) -> (Vec<u8>, ByteSet) {
    let body = |quote: u8| {
        let inside = reader.settle(reader.read(&[quote])?[0], b'z')?;
        // Any other token takes a jump all the same, and then looking for quotes does not pay.
        reader.rule(reader.step(&[inside], quote)?[0]).filter(|&rule| effect(rule) == Effect::Unit)?;
        Some(reader.stays_on(inside)).filter(|body| body.contains(WIDE) && body.contains(b' ') && !body.contains(quote))
    };
    let found: Vec<_> = bytes.bytes().filter_map(|quote| Some((quote, body(quote)?))).take(2).collect();
    let quotes: Vec<_> = found.iter().map(|&(quote, _)| quote).collect();
    let stops = found.iter().fold(ByteSet::default(), |stops, (_, body)| stops.union(body.complement()));
    (quotes.clone(), stops.without(quotes.into_iter().collect()))
}

/// The tokens that are spelt with `bytes` alone: all literals, and the short matches of a regex.
fn operators(spec: &Spec, reader: &Reader<'_>, bytes: ByteSet) -> Vec<Vec<u8>> {
    let mut texts: Vec<_> = bytes.bytes().map(|byte| vec![byte]).collect();
    let mut done = 0;
    while let Some(text) = texts.get(done).cloned() {
        let next = reader.read(&text).map(|states| reader.follow(&states).intersection(bytes)).unwrap_or_default();
        if text.len() < LONGEST_REGEX_OPERATOR && next.len() <= MOST_OPERATOR_BRANCHES {
            texts.extend(next.bytes().map(|byte| [&text[..], &[byte]].concat()));
        }
        done += 1;
    }
    let literals = spec.rules.iter().filter_map(|rule| rule.pattern.literal());
    texts.extend(literals.filter(|text| text.iter().all(|&byte| bytes.contains(byte))).map(<[u8]>::to_vec));
    // A comment's opener would be hard all the same, so there is no use in gluing it.
    let is_whole = |states: Vec<StateId>| {
        reader.rule(states[0]).is_some() && reader.follow(&states).without(ByteSet::NON_ASCII).len() <= 2 * MOST_BLANKS
    };
    texts.retain(|text| text.len() <= 8 && reader.read(text).is_some_and(is_whole));
    texts
}
