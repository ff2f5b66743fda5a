//! Follows the first bytes of keywords in a lane's states, so that most names need no lookup.

use lexgen_engine::Lanes;
use lexgen_engine::keywords::Case;

use super::{LaneState, MAX_STATES};
use crate::keywords::Keyword;

/// How many bytes are followed, if the states fit. Deeper ones cost more cache than they save lookups.
const DEPTHS: [usize; 2] = [3, 2];

/// Among more keywords than this, most names begin like one.
const MAX_KEYWORDS: usize = 128;

/// What is known of a token that may still be a keyword.
#[derive(Clone, PartialEq, Eq)]
enum Prefix {
    /// It has `length` bytes, and these keywords begin with them.
    Followed { length: usize, keywords: Vec<usize> },
    /// It is too long to follow.
    Open,
}

/// `states` with copies for the tokens that begin like a keyword. The originals then hold no keyword.
pub(super) fn follow(states: &[LaneState], keywords: &[Keyword]) -> Option<Vec<LaneState>> {
    if keywords.is_empty() || keywords.len() > MAX_KEYWORDS || !keywords.iter().all(|word| word.text.is_ascii()) {
        return None;
    }
    let on_path = paths(states, keywords);
    DEPTHS
        .into_iter()
        .find_map(|depth| Splitter { states, keywords, on_path: &on_path, depth, copies: Vec::new() }.split())
}

/// The bytes that spell `keyword` at `index`.
fn spellings(keyword: &Keyword, index: usize) -> Option<[u8; 2]> {
    let byte = *keyword.text.get(index)?;
    Some([byte, if keyword.case == Case::Exact { byte } else { byte.to_ascii_uppercase() }])
}

/// Which states some keyword passes through.
fn paths(states: &[LaneState], keywords: &[Keyword]) -> Vec<bool> {
    let mut on_path = vec![false; states.len()];
    for keyword in keywords {
        let mut reached = vec![LaneState::FRESH];
        for bytes in (0..).map_while(|index| spellings(keyword, index)) {
            let next = |&from: &u8| bytes.map(|byte| states[usize::from(from)].row[usize::from(byte)]);
            reached = reached.iter().flat_map(next).collect();
            reached.sort_unstable();
            reached.dedup();
            reached.iter().for_each(|&state| on_path[usize::from(state)] = true);
        }
    }
    on_path
}

struct Splitter<'a> {
    states: &'a [LaneState],
    keywords: &'a [Keyword],
    on_path: &'a [bool],
    depth: usize,
    /// The original of each state that is added, in the order of their numbers.
    copies: Vec<(u8, Prefix)>,
}

impl Splitter<'_> {
    fn split(mut self) -> Option<Vec<LaneState>> {
        let everything = Prefix::Followed { length: 0, keywords: (0..self.keywords.len()).collect() };
        let fresh = &self.states[usize::from(LaneState::FRESH)];
        let starts = self.edges(fresh, &everything)?;
        let mut split: Vec<_> = self.states.iter().map(|state| self.copy(state, None, &starts)).collect();
        while let Some((original, prefix)) = self.copies.get(split.len() - self.states.len()).cloned() {
            let original = &self.states[usize::from(original)];
            let mut state = self.copy(original, Some(&prefix), &starts);
            for (byte, to) in self.edges(original, &prefix)? {
                state.row[byte] = to;
            }
            split.push(state);
        }
        Some(split)
    }

    /// The edges on which a token with `prefix` may stay a keyword; or nothing, if the states run out.
    fn edges(&mut self, from: &LaneState, prefix: &Prefix) -> Option<Vec<(usize, u8)>> {
        let mut longer: Vec<Vec<usize>> = vec![Vec::new(); 0x80];
        let mut is_start = false;
        if let Prefix::Followed { length, keywords } = prefix {
            is_start = *length == 0;
            for &index in keywords {
                for byte in spellings(&self.keywords[index], *length).into_iter().flatten() {
                    let list = &mut longer[usize::from(byte)];
                    list.extend((list.last() != Some(&index)).then_some(index));
                }
            }
        }
        let mut edges = Vec::new();
        for (byte, keywords) in longer.into_iter().enumerate() {
            let to = from.row[byte];
            if !self.on_path[usize::from(to)] || self.states[usize::from(to)].first != is_start {
                continue;
            }
            let next = match *prefix {
                Prefix::Followed { .. } if keywords.is_empty() => continue,
                Prefix::Followed { length, .. } if length + 1 < self.depth || self.all_end(&keywords, length + 1) => {
                    Prefix::Followed { length: length + 1, keywords }
                }
                _ => Prefix::Open,
            };
            edges.push((byte, self.number((to, next))?));
        }
        Some(edges)
    }

    fn all_end(&self, keywords: &[usize], length: usize) -> bool {
        keywords.iter().all(|&index| self.keywords[index].text.len() == length)
    }

    fn number(&mut self, copy: (u8, Prefix)) -> Option<u8> {
        let index = self.copies.iter().position(|known| *known == copy).unwrap_or(self.copies.len());
        self.copies.extend((index == self.copies.len()).then_some(copy));
        Some(self.states.len() + index).filter(|&number| number < MAX_STATES).map(|number| number as u8)
    }

    /// `original` for a token with `prefix`, where a new token begins with one of `starts` if it can.
    fn copy(&self, original: &LaneState, prefix: Option<&Prefix>, starts: &[(usize, u8)]) -> LaneState {
        let mut state = original.clone();
        for &(byte, to) in starts {
            if self.states[usize::from(state.row[byte])].first {
                state.row[byte] = to;
            }
        }
        if let Some(outcome) = state.outcome.as_mut().filter(|outcome| **outcome & Lanes::HOST != 0) {
            let host = *outcome & Lanes::RULE;
            *outcome = match prefix {
                None => host,
                Some(Prefix::Open) => *outcome,
                Some(Prefix::Followed { length, keywords }) => (keywords.iter().map(|&index| &self.keywords[index]))
                    .find(|word| word.text.len() == *length && word.host.is_some_and(|rule| rule.0 == host.into()))
                    .map_or(host, |word| word.rule.0 as u16),
            };
        }
        state
    }
}
