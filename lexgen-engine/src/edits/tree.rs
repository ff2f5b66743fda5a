//! A list of blocks in which an edit moves all later spans and lines at once.
//!
//! It is a B-tree. Blocks and nodes know only their sizes, so no position is stored that an edit
//! elsewhere would change.

use alloc::vec::{Drain, Vec};

use super::block::Block;
use crate::location::Position;

/// A node with more blocks or children is split.
pub(super) const MOST: usize = 16;

/// An amount of text, with its entries and blocks.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Extent {
    pub text: Position,
    pub entries: usize,
    pub blocks: usize,
}

impl Extent {
    #[inline]
    fn then(self, next: Self) -> Self {
        Self {
            text: self.text.then(next.text),
            entries: self.entries + next.entries,
            blocks: self.blocks + next.blocks,
        }
    }
}

/// What a search and a parent know of a block or a node.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Summary {
    pub size: Extent,
    /// The end of all text that its entries depend on, from its start; past the text if its end was seen.
    pub reach: usize,
}

impl Summary {
    #[inline]
    fn then(self, next: Self) -> Self {
        Self { size: self.size.then(next.size), reach: self.reach.max(self.size.text.offset + next.reach) }
    }
}

#[derive(Clone, Debug)]
enum Content<S> {
    Leaf(Vec<Block<S>>),
    Branch(Vec<Node<S>>),
}

impl<S> Content<S> {
    fn summary(&self) -> Summary {
        match self {
            Self::Leaf(blocks) => blocks.iter().map(|block| block.summary).fold(Summary::default(), Summary::then),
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

    /// Moves `new` in place of the `count` blocks from `index` on, or of as many as that leaf has,
    /// and lowers `count` by those. Gives the node's second half if it had to split.
    fn splice(
        &mut self,
        mut index: usize,
        count: &mut usize,
        new: &mut Drain<'_, Block<S>>,
        gone: &mut impl FnMut(Block<S>),
    ) -> Option<Self> {
        let half = match &mut self.content {
            Content::Leaf(blocks) => {
                let end = blocks.len().min(index + *count);
                *count -= end - index;
                blocks.splice(index..end, new).for_each(gone);
                (blocks.len() > MOST).then(|| Content::Leaf(second_half(blocks)))
            }
            Content::Branch(children) => {
                let mut at = 0;
                while index >= children[at].summary.size.blocks {
                    index -= children[at].summary.size.blocks;
                    at += 1;
                }
                if let Some(half) = children[at].splice(index, count, new, gone) {
                    children.insert(at + 1, half);
                } else if children[at].summary.size.blocks == 0 {
                    children.remove(at);
                }
                (children.len() > MOST).then(|| Content::Branch(second_half(children)))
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

/// The blocks of a text. There is always at least one.
#[derive(Clone, Debug)]
pub(super) struct Tree<S>(Node<S>);

impl<S> Tree<S> {
    pub fn new(only: Block<S>) -> Self {
        Self(Node::new(Content::Leaf(alloc::vec![only])))
    }

    pub fn total(&self) -> Extent {
        self.0.summary.size
    }

    /// Moves `new`, [`MOST`] blocks at most, in place of the `count` blocks from `index` on. There is a block at `index`.
    /// Those that are replaced go to `gone`.
    pub fn splice(
        &mut self,
        mut index: usize,
        mut count: usize,
        mut new: Drain<'_, Block<S>>,
        mut gone: impl FnMut(Block<S>),
    ) {
        while count > 0 || new.len() > 0 {
            let added = new.len();
            if let Some(half) = self.0.splice(index, &mut count, &mut new, &mut gone) {
                let first = core::mem::replace(&mut self.0, Node::new(Content::Leaf(Vec::new())));
                self.0 = Node::new(Content::Branch(alloc::vec![first, half]));
            }
            index += added;
        }
    }

    /// The block at `index`, or else the last, as [`Self::find`] gives it.
    pub fn at(&self, index: usize) -> (&Block<S>, Extent) {
        self.find(|end, _| end.blocks > index)
    }

    /// The first block that `wanted` takes, or else the last, with all that is before it.
    /// `wanted` is asked of nodes and blocks on the way down, with their end and their reach in the text.
    pub fn find(&self, wanted: impl Fn(Extent, usize) -> bool) -> (&Block<S>, Extent) {
        let (mut node, mut before) = (&self.0, Extent::default());
        let mut passes = |Summary { size, reach }| {
            let is_passed = !wanted(before.then(size), before.text.offset + reach);
            if is_passed {
                before = before.then(size);
            }
            is_passed
        };
        loop {
            match &node.content {
                Content::Branch(children) => {
                    node = &children[children[..children.len() - 1].iter().take_while(|it| passes(it.summary)).count()];
                }
                Content::Leaf(blocks) => {
                    let passed = blocks[..blocks.len() - 1].iter().take_while(|it| passes(it.summary)).count();
                    return (&blocks[passed], before);
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::location::Location;

    #[test]
    fn a_deep_tree_follows_a_plain_list_as_it_grows_and_shrinks() {
        let mut rng = lexgen_testkit::Rng::new(1);
        let block = |name, end: usize, ahead| {
            let mut block = Block::new(0, name);
            block.push(0, end);
            block.seal(Position::at(end, Location::START), end + ahead);
            block
        };
        let (mut tree, mut list) = (Tree::new(block((0, 0), 0, 1)), alloc::vec![block((0, 0), 0, 1)]);
        for round in 1..2200 {
            let index = rng.below(list.len());
            let count = rng.below(if round < 2000 { 4 } else { 2000 }).min(list.len() - index);
            let new = (0..=rng.below(MOST)).map(|nth| block((round, nth), rng.below(9), 1 << rng.below(12)));
            let mut new: Vec<_> = new.collect();
            list.splice(index..index + count, new.clone());
            tree.splice(index, count, new.drain(..), drop);

            let offset = rng.below(tree.total().text.offset + 1);
            let (mut index, mut from) = (0, 0);
            while index + 1 < list.len() && from + list[index].summary.reach <= offset {
                (index, from) = (index + 1, from + list[index].length());
            }
            assert_eq!(tree.total().blocks, list.len());
            for (block, before) in [tree.find(|_, reach| reach > offset), tree.at(index)] {
                assert_eq!((before.blocks, before.text.offset), (index, from), "round {round}");
                assert_eq!(block.start_of(0), list[index].start_of(0), "round {round}");
            }
        }
    }
}
