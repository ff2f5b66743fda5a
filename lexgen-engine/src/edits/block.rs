//! A run of tokens, which an edit replaces as a whole.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::tree::{Extent, Summary};
use crate::location::Position;

/// The most entries in a block.
pub(super) const CAPACITY: usize = 128;

/// How many of a block's latest states are searched for one to share.
const RECENT_STATES: usize = 8;

/// An *entry* is a token with the skips before it. The last entry of a text holds only skips.
#[derive(Clone, Debug)]
pub struct Block<S> {
    pub(super) summary: Summary,
    /// Where it started when it was scanned. Its offsets count as they did then.
    origin: usize,
    /// How many entries it has.
    pub count: usize,
    entries: Box<Entries>,
    states: Vec<S>,
    /// The state in which the next entry begins.
    state: u8,
}

#[derive(Clone, Debug)]
struct Entries {
    spans: [(usize, usize); CAPACITY],
    /// Which of the block's states each scan began in.
    states: [u8; CAPACITY],
}

impl<S> Block<S> {
    /// A block with no entry yet, whose first begins at `origin` in `state`.
    pub(super) fn new(origin: usize, state: S) -> Self {
        let entries = Box::new(Entries { spans: [(0, 0); _], states: [0; _] });
        Self { summary: Summary::default(), origin, count: 0, entries, states: alloc::vec![state], state: 0 }
    }

    /// The same, in this block's memory.
    pub(super) fn reused(mut self, origin: usize, state: S) -> Self {
        self.states.clear();
        self.states.push(state);
        Self { origin, count: 0, state: 0, ..self }
    }

    /// Adds a token, for which there must be room.
    #[inline(always)]
    pub fn push(&mut self, start: usize, end: usize) {
        self.entries.spans[self.count] = (start, end);
        self.entries.states[self.count] = self.state;
        self.count += 1;
    }

    /// Lets the next entry begin in the state that `is_wanted`, which is made if it is new.
    #[inline(always)]
    pub fn enter(&mut self, is_wanted: impl Fn(&S) -> bool, make: impl FnOnce() -> S) {
        let states = self.states.as_slice();
        if is_wanted(&states[self.state as usize]) {
            return;
        }
        let mut known = states.len();
        while known > 0 && known + RECENT_STATES > states.len() {
            known -= 1;
            if known != self.state as usize && is_wanted(&states[known]) {
                self.state = known as u8;
                return;
            }
        }
        self.state = states.len() as u8;
        self.states.push(make());
    }

    /// Ends the block, whose text is `stretch` long and whose scan read `reach` bytes from its start.
    pub(super) fn seal(&mut self, stretch: Position, reach: usize) {
        debug_assert!(self.count > 0 && reach > stretch.offset && stretch.offset == self.length());
        self.summary = Summary { size: Extent { text: stretch, entries: self.count, blocks: 1 }, reach };
    }

    /// How many bytes it has.
    #[inline]
    pub(super) fn length(&self) -> usize {
        self.span(self.count - 1).1
    }

    /// The start and the end of a token, from the start of the block.
    #[inline]
    pub(super) fn span(&self, index: usize) -> (usize, usize) {
        let (start, end) = self.entries.spans[index];
        (start - self.origin, end - self.origin)
    }

    /// How many of its tokens end at `offset` or before.
    pub(super) fn count_up_to(&self, offset: usize) -> usize {
        self.entries.spans[..self.count].partition_point(|span| span.1 - self.origin <= offset)
    }

    /// Where the scan of entry `index` began, and in which state.
    #[inline]
    pub(super) fn start_of(&self, index: usize) -> (usize, &S) {
        let from = index.checked_sub(1).map_or(0, |before| self.span(before).1);
        (from, &self.states[usize::from(self.entries.states[index])])
    }

    /// From the last entry to the first: how many bytes it has, and the state that it began in.
    pub(super) fn backwards(&self) -> impl Iterator<Item = (usize, &S)> {
        (0..self.count).rev().map(|index| {
            let (from, state) = self.start_of(index);
            (self.span(index).1 - from, state)
        })
    }
}
