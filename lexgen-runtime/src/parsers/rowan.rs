//! Lossless syntax trees.
//!
//! The token enum is also the list of node kinds: give it a variant with no rule for each.

use alloc::borrow::Cow;
use alloc::vec::Vec;
use core::cmp::Ordering;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

pub use rowan::Checkpoint;
use rowan::{GreenNodeBuilder, Language, SyntaxKind};

use super::ParseError;
use super::error::END;
use crate::{Kind, Lexable, Lexer, Named, Piece, Span};

/// A node of a tree over the token enum `T`.
pub type SyntaxNode<T> = rowan::SyntaxNode<Syntax<T>>;

/// The kind of a node or a leaf, and also rowan's `Language`. It compares equal to its variant of `T`.
pub struct Syntax<T>(u16, PhantomData<fn() -> T>);

impl<T> Syntax<T> {
    /// A leaf of skipped text.
    pub const SKIP: Self = Self(u16::MAX - 1, PhantomData);
    /// A leaf that is a scan error, or a node of tokens that the parser could not use.
    pub const ERROR: Self = Self(u16::MAX, PhantomData);
}

impl<T: Named> From<T> for Syntax<T> {
    fn from(variant: T) -> Self {
        Self(Kind::of(&variant).index() as u16, PhantomData)
    }
}

impl<T: Named> Syntax<T> {
    /// The variant's [name](Named), or else "skipped text" or "error".
    pub fn name(self) -> &'static str {
        T::TOKEN_NAMES.get(usize::from(self.0)).unwrap_or(if self == Self::SKIP { &"skipped text" } else { &"error" })
    }
}

impl<T: Named> Language for Syntax<T> {
    type Kind = Self;

    fn kind_from_raw(raw: SyntaxKind) -> Self {
        Self(raw.0, PhantomData)
    }

    fn kind_to_raw(kind: Self) -> SyntaxKind {
        SyntaxKind(kind.0)
    }
}

/// What a recursive-descent parser reads tokens from and builds its tree with.
///
/// It shows only tokens. Skipped text and scan errors join the tree by themselves, outside the
/// nodes that start after them.
pub struct TreeBuilder<'s, T> {
    source: &'s str,
    leaves: Vec<(Syntax<T>, Span)>,
    /// How many leaves are in the tree, and the index of the next that is a token.
    taken: usize,
    next: usize,
    /// The end of the last token that was taken.
    end: usize,
    /// All that was asked for at the next token.
    expected: Vec<Cow<'static, str>>,
    errors: Vec<ParseError>,
    green: GreenNodeBuilder<'static>,
}

impl<'s, T: Lexable<'s, Source = str> + Named> Lexer<'s, T> {
    /// Builds a tree under a node of kind `root`, whose text is all of the remaining input whatever
    /// `parser` does. Gives it with the errors of the scanner and the parser, in the order of the input.
    pub fn parse_rowan(
        self,
        root: T,
        parser: impl FnOnce(&mut TreeBuilder<'s, T>),
    ) -> (SyntaxNode<T>, Vec<ParseError>) {
        let (source, end, mut pieces) = (self.source(), self.span().end, self.with_skips());
        let (mut leaves, mut errors, mut start) = (Vec::new(), Vec::new(), end);
        while let Some((piece, span)) = pieces.next() {
            let kind = match piece {
                Piece::Token(token) => token.into(),
                Piece::Skip(_) => Syntax::SKIP,
                Piece::Error(_) => {
                    errors.push(pieces.parse_error());
                    Syntax::ERROR
                }
            };
            // From the last leaf's end, since a callback that scans on moves the span's start.
            leaves.push((kind, core::mem::replace(&mut start, span.end)..span.end));
        }
        let (expected, green) = Default::default();
        let mut tree = TreeBuilder { source, leaves, taken: 0, next: 0, end, expected, errors, green };
        tree.find_next();
        tree.green.start_node(SyntaxKind(Syntax::from(root).0));
        parser(&mut tree);
        if !tree.at_end() {
            tree.expected.push(END.into());
            tree.recover(&[]);
        }
        tree.take_until(tree.leaves.len());
        tree.green.finish_node();
        tree.errors.sort_by_key(|error| error.span().start);
        (SyntaxNode::new_root(tree.green.finish()), tree.errors)
    }
}

impl<T: Named> TreeBuilder<'_, T> {
    /// The kind of the token `ahead` places after the next, unless the input ends before it.
    pub fn peek(&self, ahead: usize) -> Option<Syntax<T>> {
        self.leaves[self.next..].iter().map(|leaf| leaf.0).filter(|&kind| kind < Syntax::SKIP).nth(ahead)
    }

    /// Whether no token is left.
    pub fn at_end(&self) -> bool {
        self.next == self.leaves.len()
    }

    /// Whether the next token is of `kind`. If not, an error at this token lists `kind` as expected.
    pub fn at(&mut self, kind: T) -> bool {
        let is_next = self.peek(0).is_some_and(|next| next == kind);
        self.expected.extend((!is_next).then(|| kind.token_name().into()));
        is_next
    }

    /// Adds the next token to the tree, if there is one.
    pub fn bump(&mut self) {
        if let Some((_, span)) = self.leaves.get(self.next) {
            self.end = span.end;
            self.take_until(self.next + 1);
            self.find_next();
            self.expected.clear();
        }
    }

    /// Adds the next token if it is of `kind`, and tells whether it was.
    pub fn eat(&mut self, kind: T) -> bool {
        self.at(kind).then(|| self.bump()).is_some()
    }

    /// Like [`eat`](Self::eat), but reports an error if it was not.
    pub fn expect(&mut self, kind: T) -> bool {
        let eaten = self.eat(kind);
        if !eaten {
            self.error();
        }
        eaten
    }

    /// Reports the next token as unexpected, unless that has been done.
    pub fn error(&mut self) {
        let next = self.leaves.get(self.next);
        let span = next.map_or(self.end..self.end, |(_, span)| span.clone());
        if !matches!(self.errors.last(), Some(ParseError::Unexpected { span: reported, .. }) if *reported == span) {
            let (found, expected) = (next.map(|(kind, _)| kind.name()), core::mem::take(&mut self.expected));
            self.errors.push(ParseError::Unexpected { span, found, expected });
        }
    }

    /// Reports an error, and puts the tokens before the next of `stops` into an error node.
    pub fn recover(&mut self, stops: &[T]) {
        self.error();
        let goes_on = |tree: &Self| tree.peek(0).is_some_and(|next| stops.iter().all(|stop| next != *stop));
        if goes_on(self) {
            self.node(Syntax::ERROR, |tree| {
                while goes_on(tree) {
                    tree.bump();
                }
            });
        }
    }

    /// Puts what `parser` adds into a node of `kind`.
    pub fn node<R>(&mut self, kind: impl Into<Syntax<T>>, parser: impl FnOnce(&mut Self) -> R) -> R {
        let start = self.checkpoint();
        self.node_from(start, kind, parser)
    }

    /// The place before the next token, where a node may later be found to have started.
    pub fn checkpoint(&mut self) -> Checkpoint {
        self.take_until(self.next);
        self.green.checkpoint()
    }

    /// Like [`node`](Self::node), but the node also takes in what was added since `start`.
    ///
    /// # Panics
    /// If `start` was taken in another node than the current one.
    pub fn node_from<R>(
        &mut self,
        start: Checkpoint,
        kind: impl Into<Syntax<T>>,
        parser: impl FnOnce(&mut Self) -> R,
    ) -> R {
        self.green.start_node_at(start, SyntaxKind(kind.into().0));
        let output = parser(self);
        self.green.finish_node();
        output
    }

    fn take_until(&mut self, end: usize) {
        for (kind, span) in &self.leaves[core::mem::replace(&mut self.taken, end)..end] {
            self.green.token(SyntaxKind(kind.0), &self.source[span.clone()]);
        }
    }

    fn find_next(&mut self) {
        self.next = self.taken + self.leaves[self.taken..].iter().take_while(|leaf| leaf.0 >= Syntax::SKIP).count();
    }
}

impl<T> fmt::Debug for TreeBuilder<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("TreeBuilder").field("offset", &self.end).field("errors", &self.errors).finish_non_exhaustive()
    }
}

// Written out, because deriving them would ask the same of `T`.

impl<T: Named> fmt::Debug for Syntax<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl<T> Clone for Syntax<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Syntax<T> {}

impl<T> PartialEq for Syntax<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T: Named> PartialEq<T> for Syntax<T> {
    fn eq(&self, variant: &T) -> bool {
        usize::from(self.0) == Kind::of(variant).index()
    }
}

impl<T> Eq for Syntax<T> {}

impl<T> PartialOrd for Syntax<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T> Ord for Syntax<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl<T> Hash for Syntax<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
