//! A list of tokens in which an edit moves all later spans at once.
//!
//! The tokens are kept in blocks, with positions that count from the block's start. The blocks are
//! the leaves of a B-tree whose nodes know only their sizes, so no position is stored that an edit
//! elsewhere would change.

use alloc::sync::Arc;
use alloc::vec::Vec;

/// A block holds from half as many tokens to twice as many.
pub(super) const BLOCK: usize = 32;

/// A node with this many children is split.
const CHILDREN: usize = 24;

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
    fn plus(self, other: Self) -> Self {
        Self { bytes: self.bytes + other.bytes, entries: self.entries + other.entries }
    }
}

#[derive(Clone, Debug)]
struct Node<S> {
    size: Extent,
    /// The greatest reach of its entries, from its start.
    reach: usize,
    content: Content<S>,
}

#[derive(Clone, Debug)]
enum Content<S> {
    Block(Vec<Entry<S>>),
    Branch(Vec<Node<S>>),
}

impl<S> Node<S> {
    fn new(content: Content<S>) -> Self {
        let mut node = Self { size: Extent::default(), reach: 0, content };
        node.measure();
        node
    }

    fn measure(&mut self) {
        let (mut size, mut reach) = (Extent::default(), 0);
        match &self.content {
            Content::Block(entries) => entries.iter().for_each(|entry| {
                (size.bytes, size.entries, reach) = (entry.end, size.entries + 1, reach.max(entry.reach));
            }),
            Content::Branch(children) => children.iter().for_each(|child| {
                reach = reach.max(size.bytes + child.reach);
                size = size.plus(child.size);
            }),
        }
        (self.size, self.reach) = (size, reach);
    }

    /// Takes out the block that starts with the entry at `index`. A node goes only once it is empty.
    fn remove(&mut self, mut index: usize) -> Vec<Entry<S>> {
        let removed = match &mut self.content {
            Content::Block(entries) => core::mem::take(entries),
            Content::Branch(children) => {
                let at = child_at(children, &mut index);
                let removed = children[at].remove(index);
                if children[at].size.entries == 0 {
                    children.remove(at);
                }
                removed
            }
        };
        self.measure();
        removed
    }

    /// Puts `block` before the entry at `index`, and gives the node's second half if it had to split.
    fn insert(&mut self, mut index: usize, block: Self) -> Option<Self> {
        let Content::Branch(children) = &mut self.content else {
            return Some(if index == 0 { core::mem::replace(self, block) } else { block });
        };
        if children.is_empty() {
            children.push(block);
        } else {
            let at = child_at(children, &mut index);
            if let Some(next) = children[at].insert(index, block) {
                children.insert(at + 1, next);
            }
        }
        let half = (children.len() == CHILDREN).then(|| Self::new(Content::Branch(children.split_off(CHILDREN / 2))));
        self.measure();
        half
    }
}

/// The child that holds the entry at `index`, or else the last. Makes `index` count from that child.
fn child_at<S>(children: &[Node<S>], index: &mut usize) -> usize {
    let mut at = 0;
    while at + 1 < children.len() && *index >= children[at].size.entries {
        *index -= children[at].size.entries;
        at += 1;
    }
    at
}

/// The tree, and the place in it where an edit takes blocks out and puts others in.
#[derive(Clone, Debug)]
pub(super) struct Blocks<S> {
    root: Node<S>,
    /// The entries before that place, and where the block after it started before the edit.
    gap: Extent,
}

impl<S> Blocks<S> {
    pub fn new() -> Self {
        Self { root: Node::new(Content::Branch(Vec::new())), gap: Extent::default() }
    }

    pub fn total(&self) -> Extent {
        self.root.size
    }

    /// Moves the gap to just before the first block that depends on the byte at `offset`.
    pub fn open_at(&mut self, offset: usize) {
        self.gap = self.find(|start, _, reach| start.bytes + reach > offset).1;
    }

    /// How many entries come before the gap.
    pub fn count_before(&self) -> usize {
        self.gap.entries
    }

    /// Takes the entries of the block after the gap, the last first.
    pub fn take_after(&mut self) -> Vec<Entry<S>> {
        if self.gap.entries == self.root.size.entries {
            return Vec::new();
        }
        let (mut entries, start) = (self.root.remove(self.gap.entries), self.gap.bytes);
        entries.reverse();
        self.gap.bytes += entries[0].end;
        entries.into_iter().map(|entry| entry.moved(start)).collect()
    }

    /// Moves `entries` to just before the gap.
    pub fn append(&mut self, entries: &mut Vec<Entry<S>>) {
        let size = entries.len().div_ceil((entries.len() / BLOCK).max(1));
        let mut rest = entries.drain(..);
        while let Some(&Entry { from, .. }) = rest.as_slice().first() {
            let entries = rest.by_ref().take(size).map(|entry| entry.moved(from.wrapping_neg())).collect();
            let (block, index) = (Node::new(Content::Block(entries)), self.gap.entries);
            self.gap.entries += block.size.entries;
            if let Some(half) = self.root.insert(index, block) {
                let first = core::mem::replace(&mut self.root, Self::new().root);
                self.root = Node::new(Content::Branch(alloc::vec![first, half]));
            }
        }
    }

    /// The entries and the start of the first block that `wanted` takes, or else of the last.
    /// It is asked of each node on the way down, with its start, its end and its reach.
    pub fn find(&self, wanted: impl Fn(Extent, Extent, usize) -> bool) -> (&[Entry<S>], Extent) {
        let (mut node, mut start) = (&self.root, Extent::default());
        loop {
            let mut children = match &node.content {
                Content::Block(entries) => return (entries, start),
                Content::Branch(children) => &children[..],
            };
            while let [child, _, ..] = children
                && !wanted(start, start.plus(child.size), child.reach)
            {
                (start, children) = (start.plus(child.size), &children[1..]);
            }
            node = &children[0];
        }
    }
}
