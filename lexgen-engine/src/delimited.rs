//! Tokens that run from an opener to a closer, which may repeat parts of the opener.
//!
//! The automaton reads only the opener. The closer can be as long as that, so a plain search for it
//! could take quadratic time. Crochemore and Perrin's two-way search takes linear time and no memory.

use core::cmp::Ordering;

use crate::nested::find_either;
use crate::{Ending, ErrorKind, Outcome, Resolved, RuleId, Tables, Traits, steps};

/// The reach of a piece that waits for a closer.
pub const SEARCHING: usize = usize::MAX;

/// `piece`, with all up to its closer if it is an opener. `close` gives the end of a rule's closer.
#[inline(always)]
pub fn extend(
    tables: &Tables<'_>,
    input: &[u8],
    (start, ending): (usize, Ending),
    piece: Resolved,
    close: impl FnOnce(RuleId, usize) -> Option<usize>,
) -> Resolved {
    let rule = match piece.outcome {
        Outcome::Rule(rule) if tables.traits(rule).has(Traits::DELIMITED) => rule,
        _ => return piece,
    };
    // An assertion that decides a group sees the symbol after the opener.
    let is_cut_off = ending == Ending::Partial && piece.end == input.len();
    match close(rule, piece.end).filter(|_| !is_cut_off) {
        Some(end) => Resolved { end, reach: piece.reach.max(end).max(piece.end + 1), ..piece },
        None if ending == Ending::Partial => Resolved { outcome: Outcome::NeedMore, end: start, reach: SEARCHING },
        None => Resolved { outcome: Outcome::Error(ErrorKind::Unterminated), end: input.len(), reach: input.len() + 1 },
    }
}

/// The end of the first `closer` from `from` on. The closer is its parts, joined.
pub fn find_closer(closer: &[&[u8]], input: &[u8], from: usize) -> Option<usize> {
    let length: usize = closer.iter().map(|part| part.len()).sum();
    let byte = |mut index: usize| {
        let mut parts = closer;
        while index >= parts[0].len() {
            (index, parts) = (index - parts[0].len(), &parts[1..]);
        }
        parts[0][index]
    };
    if length == 0 {
        return Some(from);
    }
    let (split, period) =
        [Ordering::Less, Ordering::Greater].map(|order| last_suffix(length, &byte, order)).into_iter().max()?;
    let repeats = (0..split).all(|index| byte(index) == byte(index + period));
    let shift = if repeats { period } else { split.max(length - split) + 1 };

    // The right part is compared first, forwards. `known` bytes at the start have matched already.
    let (mut at, mut known, first) = (from, 0, byte(split));
    let found = loop {
        if known == 0 {
            let Some(plain) = input.get(at + split..).and_then(|rest| find_either(rest, first, first)) else {
                break None;
            };
            at += plain;
        }
        let Some(text) = input.get(at..at + length) else { break None };
        let differs = |&index: &usize| {
            steps::add(1);
            text[index] != byte(index)
        };
        if let Some(index) = (split.max(known)..length).find(differs) {
            (at, known) = (at + index - split + 1, 0);
        } else if (known..split).rev().any(|index| differs(&index)) {
            (at, known) = (at + shift, if repeats { length - period } else { 0 });
        } else {
            break Some(at + length);
        }
    };
    steps::add(found.unwrap_or(input.len()) - from);
    found
}

/// Where the suffix starts that comes last in `order` or its reverse, and its period.
fn last_suffix(length: usize, byte: &impl Fn(usize) -> u8, order: Ordering) -> (usize, usize) {
    let (mut best, mut rival, mut matched, mut period) = (0, 1, 0, 1);
    while rival + matched < length {
        match byte(rival + matched).cmp(&byte(best + matched)) {
            Ordering::Equal if matched + 1 == period => (rival, matched) = (rival + period, 0),
            Ordering::Equal => matched += 1,
            found if found == order => {
                (rival, matched) = (rival + matched + 1, 0);
                period = rival - best;
            }
            _ => (best, rival, matched, period) = (rival, rival + 1, 0, 1),
        }
    }
    (best, period)
}

#[test]
fn it_finds_what_a_plain_search_finds() {
    let mut rng = lexgen_testkit::Rng::new(1);
    for _ in 0..30_000 {
        let letters = rng.pick(&[&b"ab"[..], b"aab", b"abc"]);
        let mut draw = |most| alloc::vec::Vec::from_iter((0..rng.within(1..=most)).map(|_| rng.pick(letters)));
        let (closer, input) = (draw(7), draw(60));
        let (first, second) = closer.split_at(rng.within(0..=closer.len()));
        let expected = input[1..].windows(closer.len()).position(|part| part == closer).map(|at| 1 + at + closer.len());
        assert_eq!(find_closer(&[first, second], &input, 1), expected, "{closer:?} in {input:?}");
    }
}
