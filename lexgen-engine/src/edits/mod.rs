//! Scanning again only what an edit can have changed.
//!
//! Tokens are kept in blocks. Each block records how far the scanner read to find its tokens, and the
//! state that each started in. After an edit, scanning starts at the first block that read the edited
//! text. It stops past the edit, where an old block starts at the same place in the same state: from
//! there all is as it was.

mod block;
mod rescan;
mod tree;

use core::ops::Range;

pub use block::Block;
use rescan::{Edit, Rescan};
use tree::Tree;

use crate::Tables;
use crate::location::Position;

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
    /// All that the tokens depend on, besides the text and the place.
    type State: PartialEq;

    /// A copy of the state.
    fn state(&self) -> Self::State;
    /// Whether that would equal `state`.
    fn is_in(&self, state: &Self::State) -> bool;
    /// Adds at least one token to `block`, and goes on as far as `goal` lets it. It may stop sooner.
    /// After each token the block must be told of the scanner's state, if that may have changed.
    fn scan(&mut self, block: &mut Block<Self::State>, goal: Goal) -> Scanned;
}

/// Where a scan stops.
#[derive(Clone, Copy, Debug)]
pub struct Goal {
    /// When the block has so many entries.
    pub count: usize,
    /// After a token that ends here or later.
    pub end: usize,
    /// After a token whose reach is past this. The scanner should not look further unless a token needs it.
    pub bound: usize,
}

/// Where a scan has stopped.
#[derive(Clone, Copy, Debug)]
pub struct Scanned {
    /// No text from here on had a say in its tokens. It is past the text if its end was seen.
    pub reach: usize,
    /// Whether it has found the end of the text in place of one more token.
    pub has_ended: bool,
}

/// The spans of a text's tokens, with what it takes to keep them up to date.
#[derive(Clone, Debug)]
pub struct Index<S>(Tree<S>);

/// A token of an [`Index`].
#[derive(Debug)]
pub struct Indexed<'a, S> {
    /// Where its scan began: the end of the token before.
    pub from: usize,
    /// The scanner's state there.
    pub state: &'a S,
    /// A position a little before that.
    pub near: Position,
    /// Where the token is.
    pub span: Range<usize>,
}

impl<S: PartialEq> Index<S> {
    /// Scans all of `text`.
    pub fn new(tables: &Tables<'_>, scanner: impl Resumable<State = S>, text: &[u8]) -> Self {
        let mut block = Block::new(0, scanner.state());
        block.push(0, 0);
        block.seal(Position::default(), 1);
        let mut index = Self(Tree::new(block));
        index.edit(tables, |_| scanner, 0..0, text);
        index
    }

    /// Follows an edit that put new text in place of `replaced`, and left `text`.
    /// `resume` gives a scanner of that text, just before a token.
    ///
    /// # Panics
    /// If no edit of `replaced` gives a text of that length.
    #[track_caller]
    pub fn edit<R: Resumable<State = S>>(
        &mut self,
        tables: &Tables<'_>,
        resume: impl FnOnce(Indexed<'_, S>) -> R,
        replaced: Range<usize>,
        text: &[u8],
    ) -> Change {
        self.try_edit(tables, resume, replaced, text, text.len()).expect("all the text is there")
    }

    /// [`Self::edit`], where `text` may be only the start of the `length` bytes that the edit left.
    /// If that is too little, it gives nothing and changes nothing.
    ///
    /// Of the text before the first block that read the edit, it reads only the first and the last character.
    #[track_caller]
    pub fn try_edit<R: Resumable<State = S>>(
        &mut self,
        tables: &Tables<'_>,
        resume: impl FnOnce(Indexed<'_, S>) -> R,
        replaced: Range<usize>,
        text: &[u8],
        length: usize,
    ) -> Option<Change> {
        let old_length = self.text_length();
        assert!(
            replaced.start <= replaced.end && replaced.end <= old_length && old_length - replaced.len() <= length,
            "replacing {replaced:?} in a text of {old_length} bytes cannot leave {length} bytes"
        );
        let (block, before) = self.0.find(|_, reach| reach > replaced.start);
        let scanner = resume(Indexed::new(block, 0, before.text));
        let growth = length.wrapping_sub(old_length);
        // An assertion sees the character behind it.
        let unchanged = replaced.end.wrapping_add(growth) + usize::from(tables.has_assertions);
        let edit = Edit { text, is_cut_off: text.len() < length, start: replaced.start, unchanged, growth };
        Rescan::new(&mut self.0, before, edit).run(scanner)
    }

    /// Of the first block that read the byte at `offset` or a later one: its first token, and all that it read.
    pub fn first_to_read(&self, offset: usize) -> (usize, Range<usize>) {
        let (block, before) = self.0.find(|_, reach| reach > offset);
        (before.entries, before.text.offset..before.text.offset + block.summary.reach)
    }

    /// Of the first block whose end `is_past` a place, or else of the last: its start, and the offset of its end.
    pub fn block_around(&self, is_past: impl Fn(Position) -> bool) -> (Position, usize) {
        let (block, before) = self.0.find(|end, _| is_past(end.text));
        (before.text, before.text.offset + block.length())
    }

    /// How many tokens there are.
    pub fn count(&self) -> usize {
        self.0.total().entries - 1
    }

    /// How many bytes the text has.
    pub fn text_length(&self) -> usize {
        self.0.total().text.offset
    }

    /// The token at `index`; from [`Self::count`] on, the end of the text.
    pub fn get(&self, index: usize) -> Indexed<'_, S> {
        let (block, before) = self.0.find(|end, _| end.entries > index);
        Indexed::new(block, (index - before.entries).min(block.count - 1), before.text)
    }

    /// The index of the first token that ends after `offset`, or else the count.
    pub fn index_at(&self, offset: usize) -> usize {
        let (block, before) = self.0.find(|end, _| end.text.offset > offset);
        (before.entries + block.count_up_to(offset - before.text.offset)).min(self.count())
    }
}

impl<'a, S> Indexed<'a, S> {
    fn new(block: &'a Block<S>, index: usize, near: Position) -> Self {
        let ((from, state), (start, end)) = (block.start_of(index), block.span(index));
        Self { from: near.offset + from, state, near, span: near.offset + start..near.offset + end }
    }
}
