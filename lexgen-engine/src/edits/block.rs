//! A run of tokens, which an edit replaces as a whole.

use alloc::vec::Vec;
use core::ops::Range;

use super::tree::{Extent, Summary};

/// The most entries in a block.
pub(super) const CAPACITY: usize = 128;

/// How many of a block's latest states are searched for one to share.
const RECENT_STATES: usize = 8;

/// An *entry* is a token with the skips before it. The last entry of a text holds only skips.
#[derive(Clone, Debug)]
pub(super) struct Block<S> {
    pub summary: Summary,
    /// Each entry's token, counted from the start of the block.
    pub spans: Vec<Range<usize>>,
    states: Vec<S>,
    /// For each entry, which of the states its scan began in.
    state_of: [u8; CAPACITY],
}

impl<S> Block<S> {
    /// A block with no entry yet, whose first begins in `state`.
    pub fn new(state: S) -> Self {
        let (spans, states) = (Vec::with_capacity(CAPACITY), alloc::vec![state]);
        Self { summary: Summary::default(), spans, states, state_of: [0; _] }
    }

    /// Adds an entry that began in the state with this number.
    #[inline(always)]
    pub fn push(&mut self, span: Range<usize>, state: u8) {
        self.state_of[self.spans.len() % CAPACITY] = state;
        self.spans.push(span);
    }

    /// The number of the state that `is_wanted`, which is made if need be. The last entry's is `last`.
    #[inline(always)]
    pub fn number(&mut self, last: u8, is_wanted: impl Fn(&S) -> bool, make: impl FnOnce() -> S) -> u8 {
        if is_wanted(&self.states[usize::from(last)]) {
            return last;
        }
        let recent = self.states.len().saturating_sub(RECENT_STATES);
        let known = self.states[recent..].iter().rposition(is_wanted).map(|index| recent + index);
        known.unwrap_or_else(|| {
            self.states.push(make());
            self.states.len() - 1
        }) as u8
    }

    /// Ends the block, whose text is `stretch` long and whose scan read `reach` bytes from its start.
    pub fn seal(mut self, stretch: crate::location::Position, reach: usize) -> Self {
        debug_assert!((1..=CAPACITY).contains(&self.spans.len()) && reach > stretch.offset);
        self.spans.shrink_to_fit();
        self.summary = Summary { size: Extent { text: stretch, entries: self.spans.len(), blocks: 1 }, reach };
        self
    }

    /// Where the scan of entry `index` began, and in which state.
    #[inline]
    pub fn start_of(&self, index: usize) -> (usize, &S) {
        let from = index.checked_sub(1).map_or(0, |before| self.spans[before].end);
        (from, &self.states[usize::from(self.state_of[index])])
    }

    /// From the last entry to the first: how many bytes it has, and the state that it began in.
    pub fn backwards(&self) -> impl Iterator<Item = (usize, &S)> {
        (0..self.spans.len()).rev().map(|index| {
            let (from, state) = self.start_of(index);
            (self.spans[index].end - from, state)
        })
    }
}
