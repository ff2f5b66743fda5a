//! A text with its tokens and lines.

mod chunks;
mod mirror;
mod positions;

use alloc::borrow::Cow;
use alloc::string::String;
#[cfg(not(feature = "std"))]
use core::cell::OnceCell;
use core::fmt;
use core::ops::Range;
#[cfg(feature = "std")]
use std::sync::OnceLock as OnceCell;

use self::chunks::Chunks;
use self::mirror::Mirror;
use crate::relexer::resumed;
use crate::streamable::{Buffered, Item};
use crate::{Change, ColumnUnit, DEFAULT_CALLBACK_REACH, Lexer, Relexer, Span, Streamable};

/// How much is copied on each side of what an edit is known to need. It also serves the tokens on the screen.
const MARGIN: usize = 8 << 10;

/// How far a lexer looks behind it: a character for `^` and `\b`, and what a diagnosis quotes.
const BEHIND: usize = 256;

/// A text with its tokens and lines, for a language server. An edit moves and scans only the text near it.
///
/// A *position* is the Language Server Protocol's `(line, character)`, both from 0. No position is
/// out of bounds: see [`offset`](Self::offset).
///
/// ```
/// use lexgen::{ColumnUnit, Document, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = r"\s+")]
/// enum Token<'s> {
///     #[regex(r"\S+")]
///     Word(&'s str),
/// }
///
/// let mut document = Document::<Token>::new("one\r\n🦀 two", ColumnUnit::Utf16);
/// let change = document.apply((1, 4)..(1, 99), "hree");
///
/// assert!(document.tokens(change.new).eq([(Ok(Token::Word("three")), 10..15)]));
/// assert_eq!((document.len(), document.index_at(10), document.span(1)), (3, 2, Some(5..9)));
/// assert_eq!(document.position(10), (1, 3));
/// assert_eq!(document.slice(5..9), "🦀");
/// assert_eq!(document.text(), "one\r\n🦀 three");
/// ```
///
/// It asks the same of callbacks and extras as a [`Relexer`] does. As in a stream, a callback may
/// first be run on a text that ends too soon; what it gives is then dropped.
pub struct Document<T: Streamable> {
    chunks: Chunks,
    mirror: Mirror,
    /// All the text, if it has been asked for since the last edit.
    joined: OnceCell<String>,
    relexer: Relexer<T>,
    unit: ColumnUnit,
}

impl<T: Streamable<Extras: Clone + PartialEq>> Document<T> {
    /// Scans all of `text`. Positions count characters in `unit`: `Bytes`, `Utf16` and `Chars` are the
    /// protocol's encodings `utf-8`, `utf-16` and `utf-32`.
    pub fn new(text: impl Into<String>, unit: ColumnUnit) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(text, unit, T::Extras::default())
    }

    /// Like [`Self::new`], starting with `extras`.
    pub fn with_extras(text: impl Into<String>, unit: ColumnUnit, extras: T::Extras) -> Self {
        Self::with_callback_reach(text, unit, extras, DEFAULT_CALLBACK_REACH)
    }

    /// Like [`Self::with_extras`], with `bytes` as in [`Relexer::with_callback_reach`].
    pub fn with_callback_reach(text: impl Into<String>, unit: ColumnUnit, extras: T::Extras, bytes: usize) -> Self {
        let text = text.into();
        let relexer = Relexer::with_callback_reach(T::Source::of_text(&text), extras, bytes);
        Self { chunks: Chunks::new(&text), mirror: Mirror::new(text), joined: OnceCell::new(), relexer, unit }
    }

    /// Puts `text` in place of `range`, and tells which tokens that replaced.
    ///
    /// Both ends are clamped as by [`offset`](Self::offset), and those of a backwards range are swapped.
    /// So `(0, 0)..(u32::MAX, 0)` is all the text.
    pub fn apply(&mut self, range: Range<(u32, u32)>, text: &str) -> Change {
        let start = self.offset(range.start);
        let end = if range.end == range.start { start } else { self.offset(range.end) };
        let replaced = start.min(end)..start.max(end);
        self.chunks.replace(replaced.clone(), text);
        self.joined.take();

        let (length, (_, read)) = (self.chunks.len(), self.relexer.index.first_to_read(replaced.start));
        let needed = read.end.max(replaced.end) - replaced.len() + text.len();
        self.mirror.refresh(&self.chunks, read.start.saturating_sub(MARGIN)..needed + MARGIN);
        loop {
            let source = T::Source::of_text(self.mirror.text());
            if let Some(change) = self.relexer.try_edit(source, length, replaced.clone()) {
                return change;
            }
            // Each try scans from the same place, so it must go much further than the last.
            let fresh = self.mirror.fresh();
            let more = fresh.len().saturating_mul(2).saturating_add(self.relexer.callback_reach);
            let rest = length - fresh.end;
            self.mirror.extend(&self.chunks, fresh.end + if more > rest / 8 { rest } else { more });
        }
    }

    /// All the text. The first call after an edit copies it; [`slice`](Self::slice) copies only a part.
    pub fn text(&self) -> &str {
        let all = 0..self.chunks.len();
        if self.mirror.fresh() == all {
            return self.mirror.text();
        }
        self.joined.get_or_init(|| self.chunks.slice(all).into_owned())
    }

    /// The text of `span`. An offset inside a character stands for its start, and one past the text for the end.
    pub fn slice(&self, span: Span) -> Cow<'_, str> {
        self.chunks.slice(self.chunks.floor(span.start)..self.chunks.floor(span.end.max(span.start)))
    }

    /// How many tokens there are, errors included.
    pub fn len(&self) -> usize {
        self.relexer.len()
    }

    /// Whether there is no token.
    pub fn is_empty(&self) -> bool {
        self.relexer.is_empty()
    }

    /// Where the token at `index` is, in bytes.
    pub fn span(&self, index: usize) -> Option<Span> {
        self.relexer.span(index)
    }

    /// The index of the first token that ends after the byte `offset`, or [`len`](Self::len) if none does.
    pub fn index_at(&self, offset: usize) -> usize {
        self.relexer.index_at(offset)
    }

    /// Those of the tokens at `indices` that there are, with their spans.
    ///
    /// Tokens of the last [`Change`] and near it are ready. Others need [`text`](Self::text).
    pub fn tokens<'a>(&'a self, indices: Range<usize>) -> impl Iterator<Item = (Item<'a, T>, Span)> + use<'a, T> {
        let (index, fresh) = (&self.relexer.index, self.mirror.fresh());
        let first = index.get(indices.start);
        let starts_fresh = fresh.start == 0 || fresh.start + BEHIND <= first.near.offset;
        let ends_fresh = fresh.end == self.chunks.len()
            || indices.end.max(indices.start.saturating_add(1)) <= index.first_to_read(fresh.end).0;
        let text = if starts_fresh && ends_fresh { self.mirror.text() } else { self.text() };
        resumed::<T::Token<'a>>(T::Source::of_text(text), first).spanned().take(indices.len())
    }

    /// A lexer over [`text`](Self::text) whose next token is the one at `index`, to `diagnose` for one.
    pub fn lexer_at(&self, index: usize) -> Lexer<'_, T::Token<'_>> {
        self.relexer.lexer_at(T::Source::of_text(self.text()), index)
    }
}

impl<T: Streamable<Extras: Clone>> Clone for Document<T> {
    fn clone(&self) -> Self {
        let (chunks, mirror, relexer) = (self.chunks.clone(), self.mirror.clone(), self.relexer.clone());
        Self { chunks, mirror, joined: OnceCell::new(), relexer, unit: self.unit }
    }
}

impl<T: Streamable<Extras: Clone + PartialEq>> fmt::Debug for Document<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Document").field("len", &self.len()).field("unit", &self.unit).finish_non_exhaustive()
    }
}
