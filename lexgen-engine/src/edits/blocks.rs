//! A list of tokens in which an edit moves all later spans at once.
//!
//! The tokens are kept in blocks, which are the leaves of a B-tree. Tokens and nodes know only
//! their sizes, so no position is stored that an edit elsewhere would change.

use alloc::sync::Arc;
use alloc::vec::Vec;

/// A block with more than twice as many entries is split.
pub(super) const BLOCK: usize = 32;

/// A node with this many children is split.
const CHILDREN: usize = 24;

/// A token with the skips before it. The last entry of a text holds only skips.
///
/// Its offsets count from where the scan began: the end of the token before.
#[derive(Clone, Debug)]
pub(super) struct Entry<S> {
    pub start: usize,
    pub end: usize,
    /// The end of the text that it depends on; past the text if its end was seen.
    pub reach: usize,
    /// The scanner's state where the scan began.
    pub state: Arc<S>,
}

/// A number of bytes and of entries.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Extent {
    pub bytes: usize,
    pub entries: usize,
}

impl Extent {
    fn plus(self, other: Self) -> Self {
        Self { bytes: self.bytes + other.bytes, entries: self.entries + other.entries }
    }
}

/// What a search and a parent know of an entry or a node.
#[derive(Clone, Copy, Debug, Default)]
struct Summary {
    size: Extent,
    /// The greatest reach of its entries, from its start.
    reach: usize,
}

impl Summary {
    fn of<S>(entry: &Entry<S>) -> Self {
        Self { size: Extent { bytes: entry.end, entries: 1 }, reach: entry.reach }
    }

    fn then(self, next: Self) -> Self {
        Self { size: self.size.plus(next.size), reach: self.reach.max(self.size.bytes + next.reach) }
    }
}

#[derive(Clone, Debug)]
enum Content<S> {
    Block(Vec<Entry<S>>),
    Branch(Vec<Node<S>>),
}

impl<S> Content<S> {
    fn summary(&self) -> Summary {
        match self {
            Self::Block(entries) => entries.iter().map(Summary::of).fold(Summary::default(), Summary::then),
            Self::Branch(children) => {
                children.iter().map(|child| child.summary).fold(Summary::default(), Summary::then)
            }
        }
    }
}

#[derive(Clone, Debug)]
struct Node<S> {
    summary: Summary,
    content: Content<S>,
}

impl<S> Node<S> {
    fn new(content: Content<S>) -> Self {
        Self { summary: content.summary(), content }
    }

    /// Moves `new` in place of the `count` entries from `index` on, or of as many as that block has,
    /// and lowers `count` by those. Gives the node's second half if it had to split.
    fn splice(&mut self, mut index: usize, count: &mut usize, new: &mut Vec<Entry<S>>) -> Option<Self> {
        let half = match &mut self.content {
            Content::Block(entries) => {
                let end = entries.len().min(index + *count);
                *count -= end - index;
                entries.splice(index..end, new.drain(..));
                (entries.len() > 2 * BLOCK).then(|| Content::Block(second_half(entries)))
            }
            Content::Branch(children) => {
                let mut at = 0;
                while index >= children[at].summary.size.entries {
                    index -= children[at].summary.size.entries;
                    at += 1;
                }
                if let Some(half) = children[at].splice(index, count, new) {
                    children.insert(at + 1, half);
                } else if children[at].summary.size.entries == 0 {
                    children.remove(at);
                }
                (children.len() == CHILDREN).then(|| Content::Branch(second_half(children)))
            }
        };
        self.summary = self.content.summary();
        half.map(Self::new)
    }
}

fn second_half<T>(items: &mut Vec<T>) -> Vec<T> {
    let second = items.split_off(items.len() / 2);
    // A scan from the start never comes back to the first half, whose spare room would double the memory.
    items.shrink_to_fit();
    second
}

/// The entries of a text. There is always at least one.
#[derive(Clone, Debug)]
pub(super) struct Blocks<S>(Node<S>);

impl<S> Blocks<S> {
    pub fn new(only: Entry<S>) -> Self {
        Self(Node::new(Content::Block(alloc::vec![only])))
    }

    pub fn total(&self) -> Extent {
        self.0.summary.size
    }

    /// Moves `new`, a block at most, in place of the `count` entries from `index` on. There is an entry at `index`.
    pub fn splice(&mut self, mut index: usize, mut count: usize, new: &mut Vec<Entry<S>>) {
        while count > 0 || !new.is_empty() {
            let added = new.len();
            if let Some(half) = self.0.splice(index, &mut count, new) {
                let first = core::mem::replace(&mut self.0, Node::new(Content::Block(Vec::new())));
                self.0 = Node::new(Content::Branch(alloc::vec![first, half]));
            }
            index += added;
        }
    }

    /// The entry at `index`, or else the last, as [`Self::find`] gives it.
    pub fn at(&self, index: usize) -> (&[Entry<S>], Extent) {
        self.find(|end, _| end.entries > index)
    }

    /// The first entry that `wanted` takes, or else the last, with the rest of its block and all that is before it.
    /// `wanted` is asked of nodes and entries on the way down, with their end and their reach in the text.
    pub fn find(&self, wanted: impl Fn(Extent, usize) -> bool) -> (&[Entry<S>], Extent) {
        let (mut node, mut before) = (&self.0, Extent::default());
        let mut passes = |Summary { size, reach }| {
            let is_passed = !wanted(before.plus(size), before.bytes + reach);
            if is_passed {
                before = before.plus(size);
            }
            is_passed
        };
        loop {
            match &node.content {
                Content::Branch(children) => {
                    node = &children[children[..children.len() - 1].iter().take_while(|it| passes(it.summary)).count()];
                }
                Content::Block(entries) => {
                    let passed = entries[..entries.len() - 1].iter().take_while(|it| passes(Summary::of(it))).count();
                    return (&entries[passed..], before);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_deep_tree_follows_a_plain_list_as_it_grows_and_shrinks() {
        let mut rng = lexgen_testkit::Rng::new(1);
        let entry = |end, ahead| Entry { start: 0, end, reach: end + ahead, state: Arc::new(()) };
        let (mut blocks, mut list) = (Blocks::new(entry(0, 1)), alloc::vec![entry(0, 1)]);
        for round in 0..2200 {
            let index = rng.below(list.len());
            let count = rng.below(if round < 2000 { 4 } else { 2000 }).min(list.len() - index);
            let mut new: Vec<_> = (0..=rng.below(BLOCK)).map(|_| entry(rng.below(9), 1 << rng.below(12))).collect();
            list.splice(index..index + count, new.clone());
            blocks.splice(index, count, &mut new);

            let offset = rng.below(blocks.total().bytes + 1);
            let (mut index, mut from) = (0, 0);
            while index + 1 < list.len() && from + list[index].reach <= offset {
                (index, from) = (index + 1, from + list[index].end);
            }
            assert_eq!(blocks.total().entries, list.len());
            for (entries, before) in [blocks.find(|_, reach| reach > offset), blocks.at(index)] {
                assert_eq!((before.entries, before.bytes), (index, from), "round {round}");
                assert!(Arc::ptr_eq(&entries[0].state, &list[index].state), "round {round}");
            }
        }
    }
}
