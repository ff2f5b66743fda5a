//! The table with which a scanner names tokens without following the automaton.
//!
//! A few sets of bytes say where to cut the text into *pieces*: `if x<=10 "a b"` becomes `if`, ` `, `x`,
//! `<=`, `10`, ` ` and `"a b"`. A hash table names the pieces that are spelt out, such as keywords and operators,
//! and any other piece is named by its first byte. A piece is a token only if the byte after it
//! cannot make it longer. A piece that fails that test, or has no name, is *hard*, and is left to
//! the automaton.

/// How many bytes are cut at once.
pub const WINDOW: usize = 64;

/// A window's bytes, with room for a key to be read at the last.
pub type Text = [u8; WINDOW + 16];

/// How many lengths have a mask: one more than can arise, so that a count of bits needs no check.
pub const LENGTHS: usize = WINDOW + 1;

/// The sets of bytes that decide where to cut.
#[derive(Clone, Copy, Debug)]
pub enum Set {
    /// A run of these is a piece.
    Word,
    /// A run of these is a piece, unless it goes on a word.
    Digit,
    /// A run of these is a piece, or is skipped.
    Blank,
    /// There is no cut between one of these and a [`Self::Tail`].
    Head,
    /// See [`Self::Head`].
    Tail,
    /// There is a cut between a byte that is one of these and one that is not, even from a head to a
    /// tail. So `\r\n` and `:=` can be pieces, and `:\n` be two.
    Apart,
    /// The first kind of quote: from one to the next is a piece. A byte that is in both this set and
    /// the next is no quote, but one that no such piece may hold, such as a backslash.
    FirstQuote,
    /// The second kind of quote.
    SecondQuote,
}

impl Set {
    /// How many there are.
    pub const COUNT: usize = Self::SecondQuote as usize + 1;
    /// Those that every window needs.
    pub const PLAIN: [Self; 6] = [Self::Word, Self::Digit, Self::Blank, Self::Head, Self::Tail, Self::Apart];
    /// Those that make strings pieces.
    pub const QUOTES: [Self; 2] = [Self::FirstQuote, Self::SecondQuote];
}

/// What a piece is: its rule, above that a bit for the bytes that could make it longer, and then flags.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry(pub u32);

impl Entry {
    /// The bits of the rule.
    pub const RULE: u32 = 0xFFFF;
    /// The bits for following bytes. Each stands for one set of them.
    pub const FOLLOWS: u32 = 0x7FF << 16;
    /// Where the previous token matters, one of those bits says instead that the piece is hard after an *odd*
    /// token. That is one after which words are read in another way, as a keyword is after a dot.
    pub const IF_ODD: u32 = 1 << 26;
    /// The token is a variant that holds just its lexeme.
    pub const SLICE: u32 = 1 << 27;
    /// The token is neither that nor a unit variant.
    pub const BUILDS: u32 = 1 << 28;
    /// The rule does more than make a token: it skips, has a callback, or changes the mode.
    pub const ACTS: u32 = 1 << 29;
    /// The piece has no name.
    pub const NAMELESS: u32 = 1 << 30;
    /// The piece may go on the skipped blanks before it, so the automaton must read them too.
    pub const JOINS_BLANKS: u32 = 1 << 31;
    /// With any of these, a piece that [`Cuts::name`] gave must be left to the automaton.
    pub const HARD: u32 = Self::NAMELESS | Self::FOLLOWS;

    /// The entry of a lone quote.
    pub const QUOTE: Self = Self(Self::NAMELESS | Self::RULE);

    /// The piece's rule.
    #[inline(always)]
    pub fn rule(self) -> u32 {
        self.0 & Self::RULE
    }

    /// Whether it has any of `bits`.
    #[inline(always)]
    pub fn has(self, bits: u32) -> bool {
        self.0 & bits != 0
    }
}

/// How one mode is cut.
///
/// The arrays share one allocation, so that one register reaches all of them. In order:
///
/// | array | element | for each |
/// |---|---|---|
/// | nibbles | 16 bytes: for each low half of a byte, a bit for each high half in the set | [`Set`] |
/// | memberships | a bit for each [`Set`] | byte |
/// | follows | all bits but those of [`Entry::FOLLOWS`] for the sets that it is not in | byte |
/// | firsts | the [`Entry`], inverted, of a piece that starts with it and is not in the hash table | byte |
/// | masks | [`key_mask`] | word of a key, and length |
/// | displacements | what to add to a hash, by exclusive or | bucket, if there are any |
/// | entries | an [`Entry`] | slot |
/// | keys | eight bytes | word of a key, and slot |
#[derive(Clone, Copy, Debug)]
pub struct Cuts<'t> {
    /// The arrays.
    pub table: &'t [u8],
    /// The multiplier of the hash.
    pub seed: u64,
    /// There are two to the power of this many slots.
    pub slot_bits: u32,
    /// Whether there are half as many buckets, as a large set of keys needs. Else a hash's top bits are its slot.
    pub has_buckets: bool,
    /// How many words of eight bytes a key has: one or two.
    pub key_words: usize,
    /// How many kinds of quote there are: two at most.
    pub kinds_of_quote: usize,
    /// Whether pieces are put in lower case before they are looked up.
    pub folds_case: bool,
    /// Whether blanks are skipped, and so are no pieces.
    pub skips_blanks: bool,
    /// Whether every byte above ASCII is in [`Set::Word`]. None is in any other set.
    pub has_wide_words: bool,
}

/// The part of a piece of `length` bytes that is in its key.
///
/// A piece too long for a key loses its first byte. No short piece starts with a zero, so the two
/// cannot be confused, and a key needs no length.
pub fn key_mask(length: usize, key_words: usize) -> u128 {
    let bytes = |count: usize| u128::MAX >> (128 - 8 * count);
    if length > 8 * key_words { bytes(8 * key_words) & !0xFF } else { bytes(length) }
}

/// The hash of `key`.
#[inline(always)]
pub fn hash([low, high]: [u64; 2], seed: u64) -> u64 {
    low.wrapping_mul(seed).wrapping_add(high.wrapping_mul(seed.rotate_left(29) | 1))
}

/// The bucket of `hash`, and its slot before that bucket's displacement.
#[inline(always)]
pub fn bucket_and_slot(hash: u64, slot_bits: u32) -> (usize, usize) {
    ((hash >> (65 - slot_bits)) as usize, (hash >> (65 - 2 * slot_bits)) as usize)
}

const MEMBERSHIPS: usize = 16 * Set::COUNT;
const FOLLOWS: usize = MEMBERSHIPS + 256;
const FIRSTS: usize = FOLLOWS + 4 * 256;
const MASKS: usize = FIRSTS + 4 * 256;

impl Cuts<'_> {
    /// For the high half of a byte, its bit in a set's [`Self::nibbles`].
    pub const HIGH_BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 0, 0, 0, 0, 0, 0, 0, 0];

    #[inline(always)]
    fn element<const N: usize>(&self, array: usize, index: usize) -> [u8; N] {
        self.table[array..].as_chunks().0[index]
    }

    /// The ASCII members of each [`Set`], in the form that a vector shuffle reads.
    #[inline(always)]
    pub fn nibbles(&self) -> &[[u8; 16]; Set::COUNT] {
        self.table.as_chunks().0.first_chunk().expect("the table starts with them")
    }

    /// For each byte, a bit for each [`Set`] that it is an ASCII member of.
    #[inline(always)]
    pub fn memberships(&self) -> &[u8; 256] {
        self.table[MEMBERSHIPS..].first_chunk().expect("the table holds them")
    }

    /// The entry of the piece that starts at `first` in `text` and has `more` bytes after that. It keeps a bit for following bytes only if the byte after it has that bit.
    ///
    /// No branch here depends on the text.
    #[inline(always)]
    pub fn name(&self, text: &Text, first: usize, more: usize) -> Entry {
        let slots = 1 << self.slot_bits;
        let displacements = MASKS + 8 * LENGTHS * self.key_words;
        let entries = displacements + if self.has_buckets { slots } else { 0 };
        let keys = entries + 4 * slots;

        let words = text[first..first + 16].as_chunks().0;
        let word = |index: usize| match index < self.key_words {
            true => u64::from_le_bytes(words[index]) & u64::from_le_bytes(self.element(MASKS, LENGTHS * index + more)),
            false => 0,
        };
        let key = [word(0), word(1)];
        let slot = if self.has_buckets {
            let (bucket, slot) = bucket_and_slot(hash(key, self.seed), self.slot_bits);
            (slot ^ usize::from(u16::from_le_bytes(self.element(displacements, bucket)))) % slots
        } else {
            (hash(key, self.seed) >> (64 - self.slot_bits)) as usize
        };
        let difference = |index: usize| match index < self.key_words {
            true => key[index] ^ u64::from_le_bytes(self.element(keys, slots * index + slot)),
            false => 0,
        };
        let entry = core::hint::select_unpredictable(
            difference(0) | difference(1) == 0,
            u32::from_le_bytes(self.element(entries, slot)),
            // Given two plain loads, the compiler would pick an address and only then load, which takes longer.
            !u32::from_le_bytes(self.element(FIRSTS, text[first].into())),
        );
        Entry(entry & u32::from_le_bytes(self.element(FOLLOWS, text[(first + more) % WINDOW + 1].into())))
    }
}
