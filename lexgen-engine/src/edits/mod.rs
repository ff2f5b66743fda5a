//! Scanning again only what an edit can have changed.
//!
//! Each token records how far the scanner read to find it, and the state that it started in. After
//! an edit, scanning starts at the first token that read the edited text. It stops past the edit,
//! where an old token starts at the same place in the same state: from there all is as it was.

mod blocks;

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;

use blocks::{BLOCK, Blocks, Entry, Extent};

use crate::{BOM, Tables};

/// How many of the latest states are searched for one to share.
const RECENT_STATES: usize = 8;

/// The tokens that an edit replaced, by their indices. Both ranges start at the same index.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The tokens that are gone, as they were numbered before the edit.
    pub old: Range<usize>,
    /// The tokens in their place.
    pub new: Range<usize>,
}

/// A scanner that can be stopped, and started again from a copy of its state.
pub trait Resumable {
    /// All that the tokens depend on, besides the text.
    type State: PartialEq;

    /// A copy of the state.
    fn state(&self) -> Self::State;
    /// The span of the next token, if there is one, and the end of the text that this depends on.
    fn step(&mut self) -> (Option<Range<usize>>, usize);
}

/// The spans of a text's tokens, with what it takes to keep them up to date.
#[derive(Clone, Debug)]
pub struct Index<S> {
    blocks: Blocks<S>,
    /// Entries on their way into the blocks. The list is kept, to spare each edit its allocation.
    scanned: Vec<Entry<S>>,
}

/// A token of an [`Index`].
#[derive(Debug)]
pub struct Indexed<'a, S> {
    /// Where its scan began: the end of the token before.
    pub from: usize,
    /// The scanner's state there.
    pub state: &'a S,
    /// Where the token is.
    pub span: Range<usize>,
}

impl<S: PartialEq> Index<S> {
    /// Scans all of a text of `length` bytes.
    pub fn new(tables: &Tables<'_>, scanner: impl Resumable<State = S>, length: usize) -> Self {
        let blocks = Blocks::new(Entry { start: 0, end: 0, reach: 1, state: scanner.state().into() });
        let mut index = Self { blocks, scanned: Vec::new() };
        index.edit(tables, |_, _| scanner, 0..0, length);
        index
    }

    /// Follows an edit that put new text in place of `replaced`, and left `length` bytes in all.
    /// `resume` gives a scanner of the new text, at an offset and in a state.
    ///
    /// # Panics
    /// If no edit of `replaced` gives that length.
    #[track_caller]
    pub fn edit<R: Resumable<State = S>>(
        &mut self,
        tables: &Tables<'_>,
        resume: impl FnOnce(usize, &S) -> R,
        replaced: Range<usize>,
        length: usize,
    ) -> Change {
        let Self { blocks, scanned: new } = self;
        let Extent { bytes: old_length, entries: old_count } = blocks.total();
        assert!(
            replaced.start <= replaced.end && replaced.end <= old_length && old_length - replaced.len() <= length,
            "replacing {replaced:?} in a text of {old_length} bytes cannot leave {length} bytes"
        );
        // A callback that panicked may have left some.
        new.clear();
        let growth = length.wrapping_sub(old_length);
        let (mut old, Extent { bytes: mut from, entries: first }) = blocks.find(|_, reach| reach > replaced.start);
        let mut state = old[0].state.clone();
        let mut scanner = resume(from, &state);

        // An assertion sees the character behind it, and a byte-order mark counts only at the start.
        let unchanged = replaced.end.wrapping_add(growth) + usize::from(tables.has_assertions);
        let is_like_old = |at: usize| at >= unchanged && at.min(at.wrapping_sub(growth)) > BOM.len();
        // The new entries go in a block at a time, and the old ones that were passed go out at the end.
        let (mut stored, mut recent) = (0, Vec::new());
        let (mut old_from, mut removed) = (from, 0);
        loop {
            let (span, reach) = scanner.step();
            let Range { start, end } = span.clone().unwrap_or(length..length);
            let next_state = share(scanner.state(), &state, &mut recent);
            let before = core::mem::replace(&mut state, next_state);
            new.push(Entry { start: start - from, end: end - from, reach: reach.saturating_sub(from), state: before });
            from = end;
            if span.is_none() {
                let added = stored + new.len() - 1;
                blocks.splice(first + stored, old_count - first, new);
                return Change { old: first..old_count - 1, new: first..first + added };
            }
            if is_like_old(from) {
                let at = from.wrapping_sub(growth);
                while old.is_empty() || (old_from < at && first + removed < old_count - 1) {
                    match old.split_off_first() {
                        Some(entry) => (old_from, removed) = (old_from + entry.end, removed + 1),
                        None => old = blocks.at(first + stored + removed).0,
                    }
                }
                if old_from == at && old[0].state == state {
                    let added = stored + new.len();
                    blocks.splice(first + stored, removed, new);
                    return Change { old: first..first + removed, new: first..first + added };
                }
            }
            if new.len() == BLOCK {
                blocks.splice(first + stored, 0, new);
                (old, stored) = (&[], stored + BLOCK);
            }
        }
    }

    /// How many tokens there are.
    pub fn count(&self) -> usize {
        self.blocks.total().entries - 1
    }

    /// How many bytes the text has.
    pub fn text_length(&self) -> usize {
        self.blocks.total().bytes
    }

    /// The token at `index`; from [`Self::count`] on, the end of the text.
    pub fn get(&self, index: usize) -> Indexed<'_, S> {
        let (entries, Extent { bytes: from, .. }) = self.blocks.at(index);
        Indexed { from, state: &entries[0].state, span: from + entries[0].start..from + entries[0].end }
    }

    /// The index of the first token that ends after `offset`, or else the count.
    pub fn index_at(&self, offset: usize) -> usize {
        self.blocks.find(|end, _| end.bytes > offset).1.entries
    }
}

/// `state`, in the same allocation as `last` or one of the `recent` if it can be.
fn share<S: PartialEq>(state: S, last: &Arc<S>, recent: &mut Vec<Arc<S>>) -> Arc<S> {
    if let Some(known) = [last].into_iter().chain(recent.iter()).find(|&known| **known == state) {
        return known.clone();
    }
    recent.truncate(RECENT_STATES - 1);
    recent.insert(0, Arc::new(state));
    recent[0].clone()
}
