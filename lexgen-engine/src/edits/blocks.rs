//! A list of tokens in which an edit moves all later spans at once.
//!
//! The tokens are kept in blocks, with positions that count from the block's start. The blocks
//! are a gap buffer: those before the last edit know their distance from the start of the text,
//! and those after it their distance from the end, which an edit before them does not change.

use alloc::sync::Arc;
use alloc::vec::Vec;

/// A block holds from half as many tokens to twice as many.
pub(super) const BLOCK: usize = 128;

/// A token with the skips before it. The last entry of a text holds only skips.
#[derive(Debug)]
pub struct Entry<S> {
    /// Where the scan began: the end of the token before.
    pub from: usize,
    /// The token's first byte.
    pub start: usize,
    /// The byte after its last.
    pub end: usize,
    /// The end of the text that it depends on; past the text if its end was seen.
    pub reach: usize,
    /// The scanner's state at `from`.
    pub state: Arc<S>,
}

impl<S> Clone for Entry<S> {
    fn clone(&self) -> Self {
        Self { state: self.state.clone(), ..*self }
    }
}

impl<S> Entry<S> {
    /// Adds `by`, which wraps round to stand for a negative number, to each position.
    pub(super) fn moved(mut self, by: usize) -> Self {
        for position in [&mut self.from, &mut self.start, &mut self.end, &mut self.reach] {
            *position = position.wrapping_add(by);
        }
        self
    }
}

/// A number of bytes and of entries.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Extent {
    pub bytes: usize,
    pub entries: usize,
}

impl Extent {
    fn less(self, other: Self) -> Self {
        Self { bytes: self.bytes - other.bytes, entries: self.entries - other.entries }
    }
}

#[derive(Clone, Debug)]
struct Block<S> {
    entries: Vec<Entry<S>>,
    /// From the start of the text to that of the block; after the gap, from there to the end.
    distance: Extent,
    /// The greatest reach of its entries.
    reach: usize,
    /// Before the gap, the greatest reach in the text of any entry so far.
    furthest: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Blocks<S> {
    before: Vec<Block<S>>,
    /// The last block of the text comes first.
    after: Vec<Block<S>>,
    pub total: Extent,
}

impl<S> Blocks<S> {
    pub fn new() -> Self {
        Self { before: Vec::new(), after: Vec::new(), total: Extent::default() }
    }

    /// Moves the gap to just before the first block that depends on the byte at `offset`.
    pub fn open_at(&mut self, offset: usize) {
        while let Some(mut block) = self.before.pop_if(|block| block.furthest > offset) {
            block.distance = self.total.less(block.distance);
            self.after.push(block);
        }
        while let Some(mut block) =
            self.after.pop_if(|block| self.total.bytes - block.distance.bytes + block.reach <= offset)
        {
            block.distance = self.total.less(block.distance);
            self.push_block(block);
        }
    }

    /// How many entries come before the gap.
    pub fn count_before(&self) -> usize {
        self.before.last().map_or(0, |block| block.distance.entries + block.entries.len())
    }

    /// Takes the entries of the block after the gap, the last first.
    pub fn take_after(&mut self) -> Vec<Entry<S>> {
        let Some(block) = self.after.pop() else {
            return Vec::new();
        };
        let start = self.total.bytes - block.distance.bytes;
        block.entries.into_iter().rev().map(|entry| entry.moved(start)).collect()
    }

    /// Moves `entries` to just before the gap.
    pub fn append(&mut self, entries: &mut Vec<Entry<S>>) {
        let size = entries.len().div_ceil((entries.len() / BLOCK).max(1));
        let mut rest = entries.drain(..);
        while let Some(&Entry { from, .. }) = rest.as_slice().first() {
            let entries: Vec<_> = rest.by_ref().take(size).map(|entry| entry.moved(from.wrapping_neg())).collect();
            let reach = entries.iter().fold(0, |reach, entry| entry.reach.max(reach));
            let distance = Extent { bytes: from, entries: self.count_before() };
            self.push_block(Block { entries, distance, reach, furthest: 0 });
        }
    }

    fn push_block(&mut self, mut block: Block<S>) {
        block.furthest = self.before.last().map_or(0, |last| last.furthest).max(block.distance.bytes + block.reach);
        self.before.push(block);
    }

    /// The entries and the place of the last block whose place `is_before` takes. It takes the first.
    pub fn find(&self, is_before: impl Fn(Extent) -> bool) -> (&[Entry<S>], Extent) {
        let later = self.after.partition_point(|block| !is_before(self.total.less(block.distance)));
        if let Some(block) = self.after.get(later) {
            return (&block.entries, self.total.less(block.distance));
        }
        let block = &self.before[self.before.partition_point(|block| is_before(block.distance)) - 1];
        (&block.entries, block.distance)
    }
}
