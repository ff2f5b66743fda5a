//! Scanning again only what an edit can have changed.
//!
//! Each token records how far the scanner read to find it, and the state that it started in. After
//! an edit, scanning starts at the first token that read the edited text. It stops past the edit,
//! where an old token starts at the same place in the same state: from there all is as it was.

mod blocks;

use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ops::Range;

pub use blocks::Entry;
use blocks::{BLOCK, Blocks, Extent};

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

    /// Goes to `at`, in `state`.
    fn resume(&mut self, at: usize, state: &Self::State);
    /// A copy of the state.
    fn state(&self) -> Self::State;
    /// The span of the next token, if there is one, and the end of the text that this depends on.
    fn step(&mut self) -> (Option<Range<usize>>, usize);
}

/// The spans of a text's tokens, with what it takes to keep them up to date.
#[derive(Clone, Debug)]
pub struct Index<S>(Blocks<S>);

impl<S: PartialEq> Index<S> {
    /// Scans all of a text of `length` bytes.
    pub fn new(tables: &Tables<'_>, scanner: &mut dyn Resumable<State = S>, length: usize) -> Self {
        let mut blocks = Blocks::new();
        blocks.append(&mut alloc::vec![Entry { from: 0, start: 0, end: 0, reach: 1, state: scanner.state().into() }]);
        let mut index = Self(blocks);
        index.edit(tables, scanner, 0..0, length);
        index
    }

    /// Follows an edit that put new text in place of `replaced`, and left `length` bytes in all.
    ///
    /// # Panics
    /// If no edit of `replaced` gives that length.
    #[track_caller]
    pub fn edit(
        &mut self,
        tables: &Tables<'_>,
        scanner: &mut dyn Resumable<State = S>,
        replaced: Range<usize>,
        length: usize,
    ) -> Change {
        let (Extent { bytes: old_length, entries: old_count }, blocks) = (self.0.total(), &mut self.0);
        assert!(
            replaced.start <= replaced.end && replaced.end <= old_length && old_length - replaced.len() <= length,
            "replacing {replaced:?} in a text of {old_length} bytes cannot leave {length} bytes"
        );
        let growth = length.wrapping_sub(old_length);
        blocks.open_at(replaced.start);
        let (mut old, mut new) = (blocks.take_after(), Vec::with_capacity(2 * BLOCK));
        while let Some(entry) = old.pop_if(|entry| entry.reach <= replaced.start) {
            new.push(entry);
        }
        let first = blocks.count_before() + new.len();
        let Entry { mut from, mut state, .. } = old[old.len() - 1].clone();
        scanner.resume(from, &state);

        // An assertion sees the character behind it, and a byte-order mark counts only at the start.
        let unchanged = replaced.end.wrapping_add(growth) + usize::from(tables.has_assertions);
        let is_like_old = |at: usize| at >= unchanged && at.min(at.wrapping_sub(growth)) > BOM.len();
        let (mut recent, mut removed, mut added) = (Vec::new(), 0, 0);
        loop {
            let (span, reach) = scanner.step();
            let Range { start, end } = span.clone().unwrap_or(length..length);
            let next_state = share(scanner.state(), &state, &mut recent);
            new.push(Entry { from, start, end, reach, state: core::mem::replace(&mut state, next_state) });
            from = end;
            if span.is_none() {
                while !blocks.take_after().is_empty() {}
                old.clear();
                removed = old_count - 1 - first;
                break;
            }
            added += 1;
            if is_like_old(from) {
                let at = from.wrapping_sub(growth);
                while old.pop_if(|entry| entry.from < at).is_some() {
                    removed += 1;
                    if old.is_empty() {
                        old = blocks.take_after();
                    }
                }
                if old.last().is_some_and(|entry| entry.from == at && entry.state == state) {
                    break;
                }
            }
            if new.len() == 2 * BLOCK {
                blocks.append(&mut new);
            }
        }

        new.extend(old.into_iter().rev().map(|entry| entry.moved(growth)));
        if new.len() < BLOCK / 2 {
            new.extend(blocks.take_after().into_iter().rev().map(|entry| entry.moved(growth)));
        }
        blocks.append(&mut new);
        Change { old: first..first + removed, new: first..first + added }
    }

    /// How many tokens there are.
    pub fn count(&self) -> usize {
        self.0.total().entries - 1
    }

    /// How many bytes the text has.
    pub fn text_length(&self) -> usize {
        self.0.total().bytes
    }

    /// The token at `index`; from [`Self::count`] on, the end of the text.
    pub fn entry(&self, index: usize) -> Entry<S> {
        let index = index.min(self.count());
        let (entries, place) = self.0.find(|_, end, _| end.entries > index);
        entries[index - place.entries].clone().moved(place.bytes)
    }

    /// The index of the first token that ends after `offset`, or else the count.
    pub fn index_at(&self, offset: usize) -> usize {
        let (entries, place) = self.0.find(|_, end, _| end.bytes > offset);
        (place.entries + entries.partition_point(|entry| place.bytes + entry.end <= offset)).min(self.count())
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
