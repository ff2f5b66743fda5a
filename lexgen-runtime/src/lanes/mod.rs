//! Scans a block of the input with no branch that depends on the text.
//!
//! 1. [`walk`] notes the automaton's state after every byte, eight stretches at a time.
//! 2. [`portable::boundaries`] lists where tokens start, and the state in which each one before ended.
//! 3. [`portable::drop_skips`] drops the skips, and [`portable::classify`] turns the states into rules.
//! 4. Names that begin like a keyword are looked up in the keyword tables.

pub(crate) mod portable;
mod walk;

use alloc::vec::Vec;

use lexgen_engine::{Lanes, Tables};

use crate::Tokenize;
use crate::tokens::columns::Guesses;
#[cfg(all(feature = "std", target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
use crate::vector::x86::lists as wide;

/// Where there are no wider instructions, or no way to ask for them.
#[cfg(not(all(feature = "std", target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
mod wide {
    use super::{Boundaries, Guesses, Indices, Isa, Lanes};

    pub fn supports(_: Isa) -> bool {
        false
    }

    pub fn boundaries(_: Isa, _: &Lanes<'_>, _: &[u8], _: &mut Boundaries) -> bool {
        false
    }

    pub fn tokens(_: Isa, _: &Lanes<'_>, _: &Boundaries, _: u32, _: &mut Guesses, _: &mut Indices) -> bool {
        false
    }
}

const LANES: usize = 8;

/// The lengths of a lane. Longer ones spend less on their seams; shorter ones fit shorter inputs.
const LONG: usize = 1864;
const MEDIUM: usize = 456;
const SHORT: usize = 104;

pub(crate) const SMALLEST_BLOCK: usize = LANES * SHORT;

/// Room after each array, for stores of a whole vector.
pub(crate) const SLACK: usize = 128;

/// The instructions that the lists are made with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Isa {
    /// Any processor's.
    Baseline,
    /// x86-64 with AVX2.
    Avx2,
    /// x86-64 with AVX-512 and its VBMI2.
    Avx512,
}

impl Isa {
    /// Those that this processor and this build can use, the best last.
    #[inline]
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Baseline, Self::Avx2, Self::Avx512]
            .into_iter()
            .filter(|&isa| isa == Self::Baseline || wide::supports(isa))
    }

    #[inline]
    pub(crate) fn best() -> Self {
        Self::available().last().unwrap_or(Self::Baseline)
    }
}

/// Where the tokens of a block begin and end.
#[derive(Default)]
pub(crate) struct Boundaries {
    pub count: usize,
    /// The first byte of each token.
    pub offsets: Vec<u16>,
    /// The state in which the token before it ended.
    pub finals: Vec<u8>,
}

/// The indices of some of a block's tokens.
#[derive(Default)]
pub(crate) struct Indices {
    pub count: usize,
    pub items: Vec<u16>,
}

#[derive(Default)]
pub(crate) struct Scratch {
    /// The block, if its non-ASCII characters need stand-ins.
    text: Vec<u8>,
    /// The state before each byte, and after the last.
    states: Vec<u8>,
    boundaries: Boundaries,
    hosts: Indices,
    pub guesses: Guesses,
}

struct Table<'s, T>(core::marker::PhantomData<(&'s (), T)>);

impl<'s, T: Tokenize<'s>> Table<'s, T> {
    /// It is made only if it is used.
    const ROWS: &'static walk::Rows = &walk::rows(if let Some(lanes) = T::__LANES { lanes.rows } else { &[] });
}

impl Scratch {
    /// Guesses the tokens of a block that starts with a token at `start`, and gives the block's end;
    /// or nothing, if too little is left.
    #[inline]
    pub fn scan<'s, T: Tokenize<'s>>(&mut self, input: &[u8], start: usize, isa: Isa) -> Option<usize> {
        let lanes = const { &T::__LANES }.as_ref()?;
        let length = self.guess(lanes, Table::<T>::ROWS, T::__TABLES, input, start, isa)?;
        let columns = &mut self.guesses.columns;
        let count = columns.codes.len();
        let (codes, starts, lengths) =
            (&mut columns.codes[..count], &columns.starts[..count], &columns.lengths[..count]);
        let tables = T::__TABLES.keywords;
        for &index in &self.hosts.items[..self.hosts.count] {
            let index = usize::from(index);
            let start = starts[index] as usize;
            let end = start + usize::from(lengths[index]);
            codes[index] = match tables {
                [only] => only.find(input, start, end),
                _ => T::__TABLES.keyword_or(
                    lexgen_engine::RuleId((codes[index] & Lanes::RULE).into()),
                    input,
                    start,
                    end,
                ),
            }
            .0 as u16;
        }
        Some(start + length)
    }

    #[inline]
    fn guess(
        &mut self,
        lanes: &Lanes<'_>,
        rows: &walk::Rows,
        tables: &Tables<'_>,
        input: &[u8],
        start: usize,
        isa: Isa,
    ) -> Option<usize> {
        let lane = [LONG, MEDIUM, SHORT].into_iter().find(|lane| LANES * lane <= input.len() - start)?;
        let length = LANES * lane;
        if self.states.len() < length + SLACK {
            self.states.resize(length + SLACK, 0);
            self.boundaries.finals.resize(length + SLACK, 0);
            self.boundaries.offsets.resize(length + SLACK, 0);
        }
        let mut block = &input[start..start + length];
        if !lanes.stand_ins.is_empty() && !is_ascii(block) {
            self.text.clear();
            self.text.extend_from_slice(block);
            put_stand_ins(&mut self.text, |at| lanes.stand_ins[tables.alphabet.read_wide(input, start + at).0]);
            block = &self.text;
        }
        let (fresh, after) = ((lanes.rows.len() / 256 - 1) as u8, &mut self.states[1..=length]);
        let ahead = &input[start + length..];
        match lane {
            LONG => walk::walk::<LONG>(rows, fresh, block, ahead, after),
            MEDIUM => walk::walk::<MEDIUM>(rows, fresh, block, ahead, after),
            _ => walk::walk::<SHORT>(rows, fresh, block, ahead, after),
        }

        let states = &self.states[..=length];
        if !wide::boundaries(isa, lanes, states, &mut self.boundaries) {
            portable::boundaries(lanes, states, &mut self.boundaries);
        }
        let room = self.boundaries.count + SLACK;
        if self.hosts.items.len() < room {
            self.hosts.items.resize(room, 0);
            self.guesses.columns.make_room(room);
        }
        self.guesses.doubts.clear();
        if !wide::tokens(isa, lanes, &self.boundaries, start as u32, &mut self.guesses, &mut self.hosts) {
            portable::drop_skips(lanes, &self.boundaries, start as u32, &mut self.guesses);
            portable::classify(lanes, &mut self.guesses, &mut self.hosts);
        }
        Some(length)
    }
}

/// With no early exit, so that it compiles to vector instructions.
#[inline]
fn is_ascii(bytes: &[u8]) -> bool {
    bytes.iter().fold(0, |all, byte| all | byte) < 0x80
}

/// Replaces the first byte of each non-ASCII character.
#[inline]
fn put_stand_ins(text: &mut [u8], stand_in: impl Fn(usize) -> u8) {
    for (index, word) in text.as_chunks_mut::<8>().0.iter_mut().enumerate() {
        let bits = u64::from_le_bytes(*word);
        let mut leads = bits & bits << 1 & 0x8080_8080_8080_8080;
        while leads != 0 {
            let at = leads.trailing_zeros() as usize / 8;
            word[at] = stand_in(8 * index + at);
            leads &= leads - 1;
        }
    }
}
