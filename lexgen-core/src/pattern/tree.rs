//! The syntax tree of a pattern, as it was written.

use lexgen_engine::Neighbour;
use regex_syntax::hir::Look;

use super::{ByteGraph, SetId};

/// An index into [`Tree::nodes`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct NodeId(pub usize);

#[derive(Clone, Debug)]
pub enum Node {
    Empty,
    /// One symbol of a set.
    Symbol(SetId),
    /// One character of a set, in a grammar that reads bytes.
    Encoded(ByteGraph),
    Assert(Assertion),
    Concat(Vec<NodeId>),
    Alternation(Vec<NodeId>),
    Repeat {
        body: NodeId,
        min: u32,
        max: Option<u32>,
        lazy: bool,
    },
    Group {
        body: NodeId,
        name: String,
    },
}

/// Children stand before their parents and the root is last, so every pass over it is a loop.
#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub nodes: Vec<Node>,
}

impl Tree {
    pub fn push(&mut self, node: Node) -> NodeId {
        self.nodes.push(node);
        NodeId(self.nodes.len() - 1)
    }

    pub fn root(&self) -> NodeId {
        NodeId(self.nodes.len() - 1)
    }

    pub fn has_lazy_repeat(&self) -> bool {
        self.nodes.iter().any(|node| matches!(node, Node::Repeat { lazy: true, .. }))
    }

    pub fn group_names(&self) -> impl Iterator<Item = &str> {
        self.nodes.iter().filter_map(|node| match node {
            Node::Group { name, .. } => Some(name.as_str()),
            _ => None,
        })
    }

    /// A value for the root, worked out from the values of the nodes before each node.
    pub fn fold<T: Copy>(&self, value: impl FnMut(&Node, &[T]) -> T) -> T {
        self.values(value)[self.root().0]
    }

    fn values<T>(&self, mut value: impl FnMut(&Node, &[T]) -> T) -> Vec<T> {
        let mut values = Vec::with_capacity(self.nodes.len());
        for node in &self.nodes {
            values.push(value(node, &values));
        }
        values
    }

    /// For each node, whether every match of it reads a symbol.
    pub fn always_reads(&self) -> Vec<bool> {
        self.values(|node, reads: &[bool]| match node {
            Node::Empty | Node::Assert(_) => false,
            Node::Symbol(_) | Node::Encoded(_) => true,
            Node::Concat(parts) => parts.iter().any(|part| reads[part.0]),
            Node::Alternation(parts) => parts.iter().all(|part| reads[part.0]),
            Node::Repeat { body, min, .. } => *min > 0 && reads[body.0],
            Node::Group { body, .. } => reads[body.0],
        })
    }

    /// Whether every match passes through the group called `wanted`.
    pub fn always_captures(&self, wanted: &str) -> bool {
        self.fold(|node, always: &[bool]| match node {
            Node::Group { body, name } => name == wanted || always[body.0],
            Node::Concat(parts) => parts.iter().any(|part| always[part.0]),
            Node::Alternation(parts) => parts.iter().all(|part| always[part.0]),
            Node::Repeat { body, min, .. } => *min > 0 && always[body.0],
            _ => false,
        })
    }

    /// About how many states Thompson's construction makes, known before any is made.
    pub fn nfa_size(&self) -> usize {
        self.fold(|node, sizes: &[usize]| {
            let sum = |parts: &[NodeId]| parts.iter().fold(0usize, |sum, part| sum.saturating_add(sizes[part.0]));
            match node {
                Node::Empty | Node::Symbol(_) | Node::Assert(_) => 1,
                Node::Encoded(graph) => graph.states.iter().map(|edges| edges.len() + 1).sum(),
                Node::Concat(parts) => sum(parts).max(1),
                Node::Alternation(parts) => sum(parts).saturating_add(parts.len() + 1),
                Node::Group { body, .. } => sizes[body.0].saturating_add(2),
                Node::Repeat { body, min, max, .. } => {
                    let copies = max.unwrap_or(*min).max(1) as usize;
                    sizes[body.0]
                        .saturating_mul(copies)
                        .saturating_add(copies.saturating_sub(*min as usize))
                        .saturating_add(2)
                }
            }
        })
    }
}

/// `^`, `$`, `\b` or one of their kin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Assertion(pub Look);

impl Assertion {
    /// Whether it tells word characters from others.
    pub fn sees_words(self) -> bool {
        regex_syntax::hir::LookSet::singleton(self.0).contains_word()
    }

    /// Whether it knows word characters outside ASCII.
    pub fn sees_unicode(self) -> bool {
        regex_syntax::hir::LookSet::singleton(self.0).contains_word_unicode()
    }

    pub fn holds(self, before: Neighbour, after: Neighbour) -> bool {
        use Neighbour::{AsciiWord, CarriageReturn, Edge, LineFeed, UnicodeWord};
        let is_word = |side| side == AsciiWord || (side == UnicodeWord && self.sees_unicode());
        let inside_crlf = before == CarriageReturn && after == LineFeed;
        match self.0 {
            Look::Start => before == Edge,
            Look::End => after == Edge,
            Look::StartLF => matches!(before, Edge | LineFeed),
            Look::EndLF => matches!(after, Edge | LineFeed),
            Look::StartCRLF => matches!(before, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            Look::EndCRLF => matches!(after, Edge | LineFeed | CarriageReturn) && !inside_crlf,
            Look::WordAscii | Look::WordUnicode => is_word(before) != is_word(after),
            Look::WordAsciiNegate | Look::WordUnicodeNegate => is_word(before) == is_word(after),
            Look::WordStartAscii | Look::WordStartUnicode => !is_word(before) && is_word(after),
            Look::WordEndAscii | Look::WordEndUnicode => is_word(before) && !is_word(after),
            Look::WordStartHalfAscii | Look::WordStartHalfUnicode => !is_word(before),
            Look::WordEndHalfAscii | Look::WordEndHalfUnicode => !is_word(after),
        }
    }
}
