//! A plan in the form that a scanner reads.

use std::collections::BTreeMap;

use lexgen_engine::cuts::{Cuts, Entry, LENGTHS, bucket_and_slot, hash, key_mask};

use super::Plan;
use super::pieces::Name;
use crate::RuleId;
use crate::byte_set::ByteSet;

/// A second word in every key costs about what it would to leave one spelt piece in this many to the automaton.
const LONG_SHARE: usize = 12;
const SEEDS_PER_SIZE: usize = 20;
/// The most slots worth spending to save the buckets, and how many seeds to try for each size.
const MOST_SPARSE_BITS: u32 = 10;
const SPARSE_SEEDS: usize = 300;

/// What [`Cuts`] borrows.
pub struct CutTable {
    table: Vec<u8>,
    rest: Cuts<'static>,
}

impl CutTable {
    /// `flags` gives the flags of an [`Entry`] that depend on its rule.
    pub fn new(Plan { sets, pieces, folds_case, has_history, .. }: &Plan, flags: &dyn Fn(RuleId) -> u32) -> Self {
        let long = pieces.by_text.keys().filter(|text| (9..=16).contains(&text.len())).count();
        let key_words = if long * LONG_SHARE > pieces.by_text.len() { 2 } else { 1 };
        let joins_blanks = sets.after_skips.unwrap_or_default();
        let mut follows = Follows {
            sets: Vec::new(),
            bits: if *has_history { Entry::FOLLOWS & !Entry::IF_ODD } else { Entry::FOLLOWS },
        };
        let mut entry = |first: u8, name: Option<Name>| match name.filter(|name| name.rule.0 <= Entry::RULE) {
            _ if joins_blanks.contains(first) => Entry::NAMELESS | Entry::JOINS_BLANKS,
            Some(Name { rule, follow, is_general }) => {
                rule.0 | follows.bit(follow) | flags(rule) | if is_general { 0 } else { Entry::IF_ODD }
            }
            None => Entry::NAMELESS,
        };
        let firsts: Vec<u32> =
            (0..=u8::MAX).zip(pieces.by_first_byte).map(|(first, name)| entry(first, name)).collect();
        let mut spelt = BTreeMap::new();
        for (text, &name) in &pieces.by_text {
            let mut bytes = [0; 16];
            bytes.iter_mut().zip(text).for_each(|(place, &byte)| *place = byte);
            let key = u128::from_le_bytes(bytes) & key_mask(text.len(), key_words);
            // The key of a long piece lacks its first byte, so it must serve any.
            let long = Entry::NAMELESS | if joins_blanks.is_empty() { 0 } else { Entry::JOINS_BLANKS };
            spelt.insert(key, if text.len() > 8 * key_words { long } else { entry(text[0], name) });
        }
        for &quote in &sets.quotes {
            let joins = if joins_blanks.contains(quote) { Entry::JOINS_BLANKS } else { 0 };
            spelt.insert(quote.into(), Entry::QUOTE.0 | joins);
        }
        let spelt: Vec<_> = spelt.into_iter().map(|(key, entry)| ([key as u64, (key >> 64) as u64], entry)).collect();
        let placement = Placement::of(&spelt);

        let quote =
            |kind: usize| sets.quotes.get(kind).into_iter().copied().collect::<ByteSet>().union(sets.string_stops);
        let members = [sets.word, sets.digit, sets.blank, sets.head, sets.tail, sets.apart, quote(0), quote(1)]
            .map(|set| set.without(ByteSet::NON_ASCII));
        let (mut nibbles, mut memberships) = (members.map(|_| [0; 16]), [0; 256]);
        for (index, set) in members.into_iter().enumerate() {
            for byte in set.bytes() {
                nibbles[index][usize::from(byte & 15)] |= 1 << (byte >> 4);
                memberships[usize::from(byte)] |= 1 << index;
            }
        }
        let mut table = [nibbles.as_flattened(), &memberships].concat();
        follows.by_byte().iter().for_each(|bits| table.extend_from_slice(&bits.to_le_bytes()));
        firsts.iter().for_each(|entry| table.extend_from_slice(&(!entry).to_le_bytes()));
        for word in 0..key_words {
            let masks = (1..=LENGTHS).map(|length| (key_mask(length, key_words) >> (64 * word)) as u64);
            masks.for_each(|mask| table.extend_from_slice(&mask.to_le_bytes()));
        }
        placement.displacements.iter().for_each(|displacement| table.extend_from_slice(&displacement.to_le_bytes()));
        // Only a lone NUL has the key of an empty slot, and that is hard.
        let slots = || placement.slots.iter().map(|slot| slot.map_or(([0; 2], firsts[0]), |index| spelt[index]));
        slots().for_each(|(_, entry)| table.extend_from_slice(&entry.to_le_bytes()));
        for word in 0..key_words {
            slots().for_each(|(key, _)| table.extend_from_slice(&key[word].to_le_bytes()));
        }
        let rest = Cuts {
            table: &[],
            seed: placement.seed,
            slot_bits: placement.slots.len().ilog2(),
            has_buckets: !placement.displacements.is_empty(),
            key_words,
            kinds_of_quote: sets.quotes.len(),
            folds_case: *folds_case,
            skips_blanks: sets.after_skips.is_some(),
            has_wide_words: sets.word.contains(u8::MAX),
        };
        Self { table, rest }
    }

    pub fn view(&self) -> Cuts<'_> {
        Cuts { table: &self.table, ..self.rest }
    }
}

/// The sets of bytes that could make a piece longer, each with a bit of an [`Entry`].
struct Follows {
    sets: Vec<ByteSet>,
    /// Those that it may use.
    bits: u32,
}

impl Follows {
    const FIRST_BIT: u32 = 1 << Entry::FOLLOWS.trailing_zeros();

    /// Once the bits run out the nearest set grows, which only makes more pieces hard.
    fn bit(&mut self, follow: ByteSet) -> u32 {
        if follow.is_empty() {
            return 0;
        }
        if !self.sets.contains(&follow) && self.sets.len() < self.bits.count_ones() as usize {
            self.sets.push(follow);
        }
        let distance = |known: ByteSet| known.union(follow).len() - known.intersection(follow).len();
        let nearest = (0..self.sets.len()).min_by_key(|&index| distance(self.sets[index])).unwrap_or(0);
        self.sets[nearest] = self.sets[nearest].union(follow);
        Self::FIRST_BIT << nearest
    }

    fn by_byte(&self) -> [u32; 256] {
        let mut bits = [!self.bits; 256];
        for (index, set) in self.sets.iter().enumerate() {
            set.bytes().for_each(|byte| bits[usize::from(byte)] |= Self::FIRST_BIT << index);
        }
        bits
    }
}

/// A slot of its own for each key.
struct Placement {
    seed: u64,
    /// Empty if the hash alone keeps the keys apart.
    displacements: Vec<u16>,
    /// The index of each slot's key.
    slots: Vec<Option<usize>>,
}

impl Placement {
    fn of(keys: &[([u64; 2], u32)]) -> Self {
        let mut seed = 0u64;
        let mut next_seed = || {
            seed = crate::tables::next_seed(seed);
            seed
        };
        let bits = |slots: usize| slots.max(4).next_power_of_two().ilog2();
        let each = |seeds: usize| move |bits: u32| std::iter::repeat_n(bits, seeds);
        // A seed is likely to be found once there are about n²/12 slots.
        let mut sparse = (bits(keys.len() * keys.len() / 16)..=MOST_SPARSE_BITS).flat_map(each(SPARSE_SEEDS));
        let mut dense = (bits(keys.len() + keys.len() / 8)..).flat_map(each(SEEDS_PER_SIZE));
        (sparse.find_map(|bits| Self::sparse(keys, next_seed(), bits)))
            .or_else(|| dense.find_map(|bits| Self::displaced(keys, next_seed(), bits)))
            .expect("there is no last size")
    }

    fn sparse(keys: &[([u64; 2], u32)], seed: u64, slot_bits: u32) -> Option<Self> {
        let slot = |index: usize| (hash(keys[index].0, seed) >> (64 - slot_bits)) as usize;
        let mut taken = [false; 1 << MOST_SPARSE_BITS];
        (0..keys.len()).all(|index| !std::mem::replace(&mut taken[slot(index)], true)).then(|| {
            let mut slots = vec![None; 1 << slot_bits];
            (0..keys.len()).for_each(|index| slots[slot(index)] = Some(index));
            Self { seed, displacements: Vec::new(), slots }
        })
    }

    /// Hash and displace: the largest buckets are placed first, while there is most room.
    fn displaced(keys: &[([u64; 2], u32)], seed: u64, slot_bits: u32) -> Option<Self> {
        let size = 1 << slot_bits;
        let mut buckets: Vec<_> = (0..size / 2).map(|bucket| (bucket, Vec::new())).collect();
        for (index, &(key, _)) in keys.iter().enumerate() {
            let (bucket, slot) = bucket_and_slot(hash(key, seed), slot_bits);
            buckets[bucket].1.push((slot % size, index));
        }
        buckets.retain(|(_, members)| !members.is_empty());
        buckets.sort_by_key(|(_, members)| usize::MAX - members.len());
        let mut placement = Self { seed, displacements: vec![0; size / 2], slots: vec![None; size] };
        for (bucket, members) in buckets {
            let fits = |by: u16| members.iter().all(|&(slot, _)| placement.slots[slot ^ usize::from(by)].is_none());
            let by = (0..=u16::MAX).take(size).find(|&by| fits(by))?;
            placement.displacements[bucket] = by;
            for (slot, index) in members {
                // Two keys of a bucket that start in one slot stay together, however they are moved.
                if placement.slots[slot ^ usize::from(by)].replace(index).is_some() {
                    return None;
                }
            }
        }
        Some(placement)
    }
}
