//! The search for a hash that gives each keyword a slot of its own.

use lexgen_engine::keywords::{self, Case, Key, Keywords, Placement};

use super::OwnedCells;
use crate::RuleId;
use crate::keywords::Keyword;
use crate::rules::Rules;

/// The most slots worth spending to save the displacement step.
const MAX_SPARSE_BITS: u32 = 15;
const SEEDS_PER_SIZE: u64 = 200;

#[derive(Clone, Debug)]
pub(super) struct KeywordTable {
    pub host: RuleId,
    modes: Vec<u8>,
    case: Case,
    longest: usize,
    hash: Hash,
    slots: OwnedCells,
    entries: Vec<u8>,
    rules: OwnedCells,
    text: Vec<u8>,
}

#[derive(Clone, Debug)]
struct Hash {
    seed: u64,
    shift: u32,
    /// Empty if the shift alone places the keys.
    displacements: Vec<(u32, u32)>,
}

impl KeywordTable {
    /// A table for each host and kind of case, in that order.
    pub fn of_each_host(rules: &Rules, keywords: &[Keyword]) -> Vec<Self> {
        let mut sorted: Vec<_> =
            keywords.iter().filter_map(|keyword| Some(((keyword.host?, keyword.case), keyword))).collect();
        sorted.sort_by_key(|&(group, _)| group);
        let table = |group: &[((RuleId, Case), &Keyword)]| {
            let (host, case) = group[0].0;
            Self::new(
                host,
                &rules.rules[host.index()].entries,
                case,
                &group.iter().map(|member| member.1).collect::<Vec<_>>(),
            )
        };
        sorted.chunk_by(|a, b| a.0 == b.0).map(table).collect()
    }

    fn new(host: RuleId, modes: &[u8], case: Case, words: &[&Keyword]) -> Self {
        let keys = Keys { words, short: words.iter().map(|word| keywords::key(&word.text, case, 0)).collect() };
        let (hash, slots) = keys.sparse().unwrap_or_else(|| keys.displaced());
        let (mut entries, mut text) = (Vec::new(), Vec::new());
        for (index, word) in words.iter().enumerate() {
            keys.get(index, hash.seed).iter().for_each(|half| entries.extend_from_slice(&half.to_le_bytes()));
            [word.text.len(), text.len()]
                .iter()
                .for_each(|&field| entries.extend_from_slice(&(field as u32).to_le_bytes()));
            text.extend_from_slice(&word.text);
        }
        Self {
            host,
            modes: modes.to_vec(),
            case,
            longest: words.iter().map(|word| word.text.len()).max().unwrap_or(0),
            hash,
            slots: slots.into_iter().collect(),
            entries,
            rules: words.iter().flat_map(|word| [host.index(), word.rule.index()]).collect(),
            text,
        }
    }

    pub fn view(&self) -> Keywords<'_> {
        Keywords {
            host: self.host,
            modes: &self.modes,
            case: self.case,
            longest: self.longest,
            seed: self.hash.seed,
            placement: match &self.hash.displacements[..] {
                [] => Placement::Shift(self.hash.shift),
                displacements => Placement::Displace(displacements),
            },
            slots: self.slots.view(),
            entries: &self.entries,
            rules: self.rules.view(),
            text: &self.text,
        }
    }
}

struct Keys<'a> {
    words: &'a [&'a Keyword],
    /// Only the key of a long word depends on the seed.
    short: Vec<Key>,
}

impl Keys<'_> {
    fn get(&self, index: usize, seed: u64) -> Key {
        let word = self.words[index];
        if word.text.len() > keywords::KEY_BYTES {
            keywords::key(&word.text, word.case, seed)
        } else {
            self.short[index]
        }
    }

    /// Tries multipliers until one spreads the keys. That takes about n²/8 slots to be likely.
    fn sparse(&self) -> Option<(Hash, Vec<usize>)> {
        let count = self.words.len();
        let mut seed = 0u64;
        for bits in (count * count / 10).max(count).max(2).next_power_of_two().ilog2()..=MAX_SPARSE_BITS {
            let shift = 64 - bits;
            let mut taken_in = vec![u64::MAX; 1 << bits];
            for attempt in 0..SEEDS_PER_SIZE {
                seed = next_seed(seed);
                let slot = |index| (keywords::hash(self.get(index, seed), seed) >> shift) as usize;
                if (0..count).all(|index| std::mem::replace(&mut taken_in[slot(index)], attempt) != attempt) {
                    let mut slots = vec![0; 1 << bits];
                    (0..count).for_each(|index| slots[slot(index)] = index);
                    return Some((Hash { seed, shift, displacements: Vec::new() }, slots));
                }
            }
        }
        None
    }

    fn displaced(&self) -> (Hash, Vec<usize>) {
        let indices: Vec<usize> = (0..self.words.len()).collect();
        let state = phf_generator::generate_hash_with_hash_fn(&indices, |&index, &seed| {
            // phf's `Hashes` can be had only from its own hash; then its fields take ours.
            let mut hashes = phf_shared::hash(&0u8, &0);
            [hashes.g, hashes.f1, hashes.f2] = keywords::hashes(self.get(index, seed), seed);
            hashes
        });
        (Hash { seed: state.key, shift: 0, displacements: state.disps }, state.map)
    }
}

/// The odd multiplier to try after `seed`. The order is fixed, so that a grammar always gives the same tables.
pub(crate) fn next_seed(seed: u64) -> u64 {
    seed.wrapping_mul(0x5851_F42D_4C95_7F2D).wrapping_add(0x1405_7B7E_F767_814F) | 1
}
