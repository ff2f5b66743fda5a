//! The states that a search has reached.

use std::collections::{HashMap, HashSet};
use std::hash::Hash;

use super::Duty;
use crate::failure::Failure;

/// The states of one search, unless `--max-states` is given.
const STATES: usize = 100_000;

/// How many sets of duties a new one is compared with. More would make a search quadratic.
const COMPARED: usize = 64;

/// A search has passed its limit, which is this.
#[derive(Clone, Copy)]
pub struct TooManyStates(pub usize);

impl TooManyStates {
    pub fn failure(self, search: &str) -> Failure {
        Failure::with_help(
            format!("{search} needs more than {} states", self.0),
            "raise the limit with `--max-states N`",
        )
    }
}

pub fn limit(max_states: Option<u32>) -> usize {
    max_states.map_or(STATES, |limit| limit as usize)
}

/// The states of `N` machines, each as a key and the machines' sorted duties.
pub struct Seen<K, const N: usize> {
    first: HashMap<K, Vec<[Vec<Duty>; N]>>,
    others: HashSet<(K, [Vec<Duty>; N])>,
    count: usize,
    limit: usize,
}

impl<K: Clone + Eq + Hash, const N: usize> Seen<K, N> {
    pub fn new(limit: usize) -> Self {
        Self { first: HashMap::new(), others: HashSet::new(), count: 0, limit }
    }

    /// Adds a state, and tells whether it is new. It is not if an earlier one differs only by having fewer
    /// duties: that one can read all that this one can, with the same tokens.
    pub fn insert(&mut self, key: &K, duties: [&[Duty]; N]) -> Result<bool, TooManyStates> {
        let asks_less = |known: &[Vec<Duty>; N]| {
            known.iter().zip(duties).all(|(known, own)| known.iter().all(|duty| own.binary_search(duty).is_ok()))
        };
        let owned = || duties.map(<[Duty]>::to_vec);
        match self.first.get_mut(key) {
            Some(known) if known.iter().any(asks_less) => return Ok(false),
            Some(known) if known.len() < COMPARED => known.push(owned()),
            Some(_) if !self.others.insert((key.clone(), owned())) => return Ok(false),
            Some(_) => {}
            None => drop(self.first.insert(key.clone(), vec![owned()])),
        }
        self.count += 1;
        if self.count > self.limit { Err(TooManyStates(self.limit)) } else { Ok(true) }
    }
}
