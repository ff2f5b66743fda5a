//! The scan after one edit, which puts new blocks in place of old ones.

use alloc::vec::Vec;

use super::block::{Block, CAPACITY};
use super::tree::{Extent, MOST, Tree};
use super::{Change, Goal, Resumable, Scanned};
use crate::BOM;
use crate::location::{Location, Position, text_start};

/// A block with fewer entries takes in the next, so that typing leaves no trail of small ones.
const SMALL: usize = CAPACITY / 4;

pub(super) struct Edit<'a> {
    /// The text after it.
    pub text: &'a [u8],
    /// Whether that is only its start. The tree then stays as it is until the scan has stopped in time.
    pub is_cut_off: bool,
    pub start: usize,
    /// From here on, a token sees only text that was there before.
    pub unchanged: usize,
    /// What to add, wrapping round, to an old offset after it.
    pub growth: usize,
}

impl Edit<'_> {
    /// Whether a scan from `at` reads what one read before the edit. A byte-order mark counts only at the start.
    #[inline]
    fn is_past(&self, at: usize) -> bool {
        at >= self.unchanged && at.min(at.wrapping_sub(self.growth)) > BOM.len()
    }
}

pub(super) struct Rescan<'a, S> {
    tree: &'a mut Tree<S>,
    edit: Edit<'a>,
    /// Where the new blocks go in the tree. The old ones that are left follow.
    place: usize,
    /// Those that are not in the tree yet.
    new: Vec<Block<S>>,
    /// Old ones that are out of the tree, whose memory new ones take.
    spare: Vec<Block<S>>,
    /// Where the block being filled starts, and how many entries come before it.
    new_end: (usize, usize),
    /// How many of the old blocks the scan has come to.
    passed: usize,
    /// Where the last of those ended, and how many entries came before that.
    old_end: (usize, usize),
    /// How many entries there were.
    old_count: usize,
    /// The first entry that read the edit, once it has been scanned.
    first: Option<usize>,
}

impl<'a, S: PartialEq> Rescan<'a, S> {
    /// A scan of the blocks after `before`.
    pub fn new(tree: &'a mut Tree<S>, before: Extent, edit: Edit<'a>) -> Self {
        let (start, old_count) = ((before.text.offset, before.entries), tree.total().entries);
        let (place, new) = (before.blocks, Vec::new());
        Self {
            tree,
            edit,
            place,
            new,
            spare: Vec::new(),
            new_end: start,
            passed: 0,
            old_end: start,
            old_count,
            first: None,
        }
    }

    /// Gives nothing if the scan comes to the end of a text that is cut off.
    pub fn run(mut self, mut scanner: impl Resumable<State = S>) -> Option<Change> {
        let (length, mut change) = (self.edit.text.len(), None);
        let mut boundary = self.pass_old_block();
        loop {
            let (from, mut block_reach, mut room) = (self.new_end.0, 0, CAPACITY);
            let mut block = match self.spare.pop() {
                Some(spare) => spare.reused(from, scanner.state()),
                None => Block::new(from, scanner.state()),
            };
            let is_last = loop {
                let bound = if self.first.is_some() { usize::MAX } else { self.edit.start };
                let Scanned { reach, has_ended } = scanner.scan(&mut block, Goal { count: room, end: boundary, bound });
                if self.edit.is_cut_off && reach >= length {
                    return None;
                }
                if has_ended {
                    block.push(length, length);
                }
                if reach > bound {
                    self.first = Some(self.new_end.1 + block.count - 1);
                }
                block_reach = reach.max(block_reach);
                if has_ended {
                    (self.passed, self.old_end.1) = (self.tree.total().blocks - self.place, self.old_count);
                    change.get_or_insert_with(|| self.change(&block, length, 1));
                    break true;
                }
                let end = from + block.length();
                while end > boundary {
                    boundary = self.pass_old_block();
                }
                if end == boundary
                    && let (next, _) = self.tree.at(self.place + self.passed)
                    && scanner.is_in(next.start_of(0).1)
                {
                    change.get_or_insert_with(|| self.change(&block, end, 0));
                    if block.count >= SMALL {
                        break true;
                    }
                    let together = block.count + next.count;
                    room = if together > CAPACITY { together / 2 } else { CAPACITY };
                }
                if block.count >= room {
                    break false;
                }
            };
            self.add(block, block_reach);
            if let Some(change) = change.take_if(|_| is_last) {
                while !self.new.is_empty() {
                    let last_few = self.new.drain(self.new.len().saturating_sub(MOST)..);
                    self.tree.splice(self.place, core::mem::take(&mut self.passed), last_few, drop);
                }
                return Some(change);
            }
            if self.new.len() == MOST && !self.edit.is_cut_off {
                self.store();
            }
        }
    }

    /// Comes to the next old block at whose end the scan may stop, and gives that end in the new text.
    fn pass_old_block(&mut self) -> usize {
        loop {
            let size = self.tree.at(self.place + self.passed).0.summary.size;
            self.passed += 1;
            self.old_end = (self.old_end.0 + size.text.offset, self.old_end.1 + size.entries);
            if self.old_end.1 == self.old_count {
                return usize::MAX;
            }
            let end = self.old_end.0.checked_add_signed(self.edit.growth.cast_signed());
            if let Some(end) = end.filter(|&end| self.edit.is_past(end)) {
                return end;
            }
        }
    }

    /// What has changed, if old and new agree from `end` on, where `block` and the last old block that was
    /// passed both end. They may have agreed sooner. The last `no_tokens` entries of each are not tokens.
    fn change(&self, block: &Block<S>, mut end: usize, no_tokens: usize) -> Change {
        let (old_end, new_end) = (self.old_end.1, self.new_end.1 + block.count);
        let first = self.first.unwrap_or(new_end);
        let old = self.tree.at(self.place + self.passed - 1).0.backwards();
        let new = [block].into_iter().chain(self.new.iter().rev()).flat_map(Block::backwards);
        let agreed = old.zip(new).take_while(|(old, new)| {
            end -= new.0;
            self.edit.is_past(end) && old == new
        });
        let most = (old_end - first).min((new_end - first).saturating_sub(1));
        let same = agreed.take(most).count().max(no_tokens);
        Change { old: first..old_end - same, new: first..new_end - same }
    }

    fn add(&mut self, mut block: Block<S>, reach: usize) {
        let (text, (from, entries)) = (self.edit.text, self.new_end);
        let end = from + block.length();
        let mut stretch = Position::at(text_start(text).clamp(from, end), Location::START).advanced(text, end);
        stretch.offset = end - from;
        self.new_end = (end, entries + block.count);
        // Its lines depend on the byte after a CR, and its columns on a byte-order mark.
        let reach = reach.max(end + 1).max(BOM.len()).min(text.len() + 1);
        block.seal(stretch, reach - from);
        self.new.push(block);
    }

    /// Puts new blocks in place of the old ones that were passed, but for the last few, which [`Self::change`] needs.
    fn store(&mut self) {
        let (stored, replaced) = (self.new.len() - 2, self.passed - 1);
        let keep = |block| self.spare.extend((self.spare.len() < MOST).then_some(block));
        self.tree.splice(self.place, replaced, self.new.drain(..stored), keep);
        (self.place, self.passed) = (self.place + stored, 1);
    }
}
