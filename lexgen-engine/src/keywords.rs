//! Perfect-hash tables of keywords.
//!
//! A literal that another rule (its host) also matches is left out of the automaton, and found here
//! once the host has matched. A lookup has no branch that depends on the text.

use crate::{Cells, RuleId};

/// The bytes of a word that fit in a [`Key`].
pub const KEY_BYTES: usize = 16;

/// The size of an entry: its key, then as `u32`s its length and the offset of its text.
pub const ENTRY_BYTES: usize = 24;

/// A word's first 16 bytes, padded with zeros. A longer word mixes its rest into the second half.
pub type Key = [u64; 2];

/// Which spellings of a keyword match.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Case {
    /// Only the given one.
    Exact,
    /// Any, with ASCII letters in either case.
    Ascii,
    /// Also with U+212A for `k` and U+017F for `s`, which the table itself does not find.
    Unicode,
}

/// From a hash to a slot.
#[derive(Clone, Copy, Debug)]
pub enum Placement<'t> {
    /// The hash's top bits. It takes a sparse table, so it suits up to a hundred words or so.
    Shift(u32),
    /// phf's hash-and-displace, which fills every slot.
    Displace(&'t [(u32, u32)]),
}

/// The keywords of one host.
#[derive(Clone, Copy, Debug)]
pub struct Keywords<'t> {
    /// The rule that matches all of them.
    pub host: RuleId,
    /// The modes of the host, and so of the keywords.
    pub modes: &'t [u8],
    /// Which spellings match.
    pub case: Case,
    /// The length of the longest.
    pub longest: usize,
    /// The multiplier of the hash.
    pub seed: u64,
    /// From a hash to a slot.
    pub placement: Placement<'t>,
    /// The entry in each slot.
    pub slots: Cells<'t>,
    /// The entries, [`ENTRY_BYTES`] each.
    pub entries: &'t [u8],
    /// For each entry, the host and then the keyword's rule.
    pub rules: Cells<'t>,
    /// The keywords' text, in lower case unless `case` is exact.
    pub text: &'t [u8],
}

const MASKS: [Key; KEY_BYTES + 1] = {
    let mut masks = [[u64::MAX; 2]; KEY_BYTES + 1];
    let mut length = 0;
    while length < KEY_BYTES {
        let mask = (1u128 << (8 * length)) - 1;
        masks[length] = [mask as u64, (mask >> 64) as u64];
        length += 1;
    }
    masks
};

#[inline(always)]
fn lower_case(word: u64) -> u64 {
    const ONES: u64 = u64::MAX / 255;
    let seven_bits = word & (ONES * 0x7F);
    let from_a = seven_bits + ONES * (0x80 - b'A' as u64);
    let past_z = seven_bits + ONES * (0x7F - b'Z' as u64);
    word | ((from_a ^ past_z) & !word & (ONES * 0x80)) >> 2
}

/// Up to 16 bytes from `start`, for a word too close to the end of the input for a plain load.
#[inline]
pub fn load_near_end(input: &[u8], start: usize) -> u128 {
    let rest = &input[start..];
    match input.last_chunk() {
        Some(last) => u128::from_le_bytes(*last).unbounded_shr(8 * (KEY_BYTES - rest.len()) as u32),
        None => rest.iter().rfold(0, |word, &byte| word << 8 | u128::from(byte)),
    }
}

#[inline(always)]
fn load(input: &[u8], start: usize, length: usize, case: Case) -> Key {
    let word = match input.get(start..).and_then(<[u8]>::first_chunk) {
        Some(bytes) => u128::from_le_bytes(*bytes),
        None => load_near_end(input, start),
    };
    let mask = &MASKS[length.min(KEY_BYTES)];
    let (low, high) = (word as u64 & mask[0], (word >> 64) as u64 & mask[1]);
    match case {
        Case::Exact => [low, high],
        _ => [lower_case(low), lower_case(high)],
    }
}

/// The key of `word`.
pub fn key(word: &[u8], case: Case, seed: u64) -> Key {
    let [low, mut high] = load(word, 0, word.len(), case);
    for start in (KEY_BYTES..word.len()).step_by(KEY_BYTES) {
        let mixed = hash(load(word, start, word.len() - start, case), seed);
        high = fold(high, seed).wrapping_add(fold(mixed, seed));
    }
    [low, high]
}

#[inline(always)]
fn fold(value: u64, by: u64) -> u64 {
    let product = u128::from(value) * u128::from(by);
    product as u64 ^ (product >> 64) as u64
}

/// The hash whose top bits [`Placement::Shift`] takes.
#[inline(always)]
pub fn hash([low, high]: Key, seed: u64) -> u64 {
    low.wrapping_mul(seed).wrapping_add(high.wrapping_mul(seed.rotate_left(29) | 1))
}

/// The three hashes that [`Placement::Displace`] takes.
#[inline(always)]
pub fn hashes([low, high]: Key, seed: u64) -> [u32; 3] {
    let mixed = fold(low ^ seed, high ^ seed.rotate_left(29));
    let again = fold(mixed, 0x9E37_79B9_7F4A_7C15);
    [(again >> 32) as u32, again as u32, (mixed >> 32) as u32]
}

impl<'t> Keywords<'t> {
    /// The keyword at `start..end`, or else the host.
    #[inline(always)]
    pub fn find(&self, input: &[u8], start: usize, end: usize) -> RuleId {
        let length = end - start;
        if self.longest > KEY_BYTES && length > KEY_BYTES {
            return self.find_long(&input[start..end]);
        }
        let mut key = load(input, start, length, self.case);
        if self.longest <= 8 {
            key[1] = 0;
        }
        let index = self.entry_for(key);
        let entry = &self.entries.as_chunks::<ENTRY_BYTES>().0[index];
        let (words, _) = entry.as_chunks();
        let high = if self.longest <= 8 { 0 } else { u64::from_le_bytes(words[1]) };
        let difference = (u64::from_le_bytes(words[0]) ^ key[0])
            | (high ^ key[1])
            | (u64::from(u64::from_le_bytes(words[2]) as u32) ^ length as u64);
        // A table, not an `if`: the compiler turns the select into a branch that names mispredict.
        RuleId::new(self.rules.get(2 * index + usize::from(difference == 0)))
    }

    /// [`Self::find`] with no calls for a short word, which suits a build that is not optimised.
    pub fn find_unoptimised(&self, input: &[u8], start: usize, end: usize) -> RuleId {
        let length = end - start;
        if length > self.longest {
            return self.host;
        }
        if length > KEY_BYTES {
            return self.find_long(&input[start..end]);
        }
        let (mut key, mut at) = (0u128, end);
        while at > start {
            at -= 1;
            key = key << 8
                | match input[at] {
                    upper @ b'A'..=b'Z' if !matches!(self.case, Case::Exact) => upper | 0x20,
                    byte => byte,
                } as u128;
        }
        let slot = self.slot_for([key as u64, (key >> 64) as u64]);
        let index = match self.slots {
            Cells::U8(slots) => slots[slot] as usize,
            Cells::U16(slots) => slots[2 * slot] as usize | (slots[2 * slot + 1] as usize) << 8,
            slots => slots.get(slot),
        };
        let entry = index * ENTRY_BYTES;
        at = 0;
        while at < length && self.entries[entry + at] == key as u8 {
            (key, at) = (key >> 8, at + 1);
        }
        let (entries, at_length) = (self.entries, entry + KEY_BYTES);
        let is_as_long = entries[at_length] as usize == length
            && entries[at_length + 1] | entries[at_length + 2] | entries[at_length + 3] == 0;
        if at == length && is_as_long { RuleId(self.rules.get(2 * index + 1) as u32) } else { self.host }
    }

    #[inline(never)]
    fn find_long(&self, word: &[u8]) -> RuleId {
        if word.len() > self.longest {
            return self.host;
        }
        let (text, rule) = self.word(self.entry_for(key(word, self.case, self.seed)));
        let same = if self.case == Case::Exact { text == word } else { text.eq_ignore_ascii_case(word) };
        if same { rule } else { self.host }
    }

    #[inline(always)]
    fn entry_for(&self, key: Key) -> usize {
        self.slots.get(self.slot_for(key))
    }

    #[inline(always)]
    fn slot_for(&self, key: Key) -> usize {
        match self.placement {
            Placement::Shift(shift) => (hash(key, self.seed) >> shift) as usize,
            Placement::Displace(displacements) => {
                let [bucket, first, second] = hashes(key, self.seed);
                let (factor, offset) = displacements[(bucket % displacements.len() as u32) as usize];
                (first.wrapping_mul(factor).wrapping_add(offset).wrapping_add(second) % self.slots.count() as u32)
                    as usize
            }
        }
    }

    fn word(&self, index: usize) -> (&'t [u8], RuleId) {
        let fields = Cells::U32(&self.entries[index * ENTRY_BYTES + KEY_BYTES..]);
        (&self.text[fields.get(1)..][..fields.get(0)], RuleId::new(self.rules.get(2 * index + 1)))
    }

    /// Every keyword, with its rule.
    pub fn words(&self) -> impl Iterator<Item = (&'t [u8], RuleId)> {
        (0..self.entries.len() / ENTRY_BYTES).map(|index| self.word(index))
    }
}
