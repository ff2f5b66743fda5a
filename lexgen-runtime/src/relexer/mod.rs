//! Tokens that follow the edits of a text.

mod scanner;

use core::fmt;
use core::ops::Range;

use lexgen_engine::State;
use lexgen_engine::edits::{Change, Index, Indexed};
use lexgen_engine::location::Locator;

use self::scanner::{Saved, Scanner};
use crate::streamable::{self, Item, tables};
use crate::{DEFAULT_CALLBACK_REACH, Lexable, Lexer, Source, Span, Streamable};

/// The tokens of a text that is being edited. After each edit it scans only what can have changed.
///
/// You keep the text, and it keeps the spans. A token's value is made when you ask for it, so it
/// can borrow from the text, and a span inside it or inside an error is never stale. A
/// [`Document`](crate::Document) keeps the text too.
///
/// ```
/// use lexgen::{Lexer, Relexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = " +")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut text = String::from("a rather long line");
/// let mut tokens = Relexer::<Token>::new(&text);
///
/// text.replace_range(5..5, " ");
/// let change = tokens.edit(&text, 5..5);
/// assert_eq!((change.old, change.new.clone()), (1..2, 1..3));
/// assert!(tokens.tokens(&text, change.new).eq([(Ok(Token::Word("rat")), 2..5), (Ok(Token::Word("her")), 6..9)]));
/// assert_eq!((tokens.len(), tokens.span(4)), (5, Some(15..19)));
/// ```
///
/// Callbacks run again for each token that is scanned or asked for, so they must depend only on the
/// extras and on the text from their token on. Scanning stops where the extras are equal to what
/// they were, so extras that count from the start make each edit scan to the end.
pub struct Relexer<T: Streamable> {
    pub(crate) index: Index<(streamable::StateOf<T>, T::Extras)>,
    pub(crate) callback_reach: usize,
}

impl<T: Streamable<Extras: Clone + PartialEq>> Relexer<T> {
    /// Scans all of `text`.
    pub fn new(text: &T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(text, T::Extras::default())
    }

    /// Scans all of `text`, starting with `extras`.
    pub fn with_extras(text: &T::Source, extras: T::Extras) -> Self {
        Self::with_callback_reach(text, extras, DEFAULT_CALLBACK_REACH)
    }

    /// Like [`Self::with_extras`], for callbacks that read [`remainder`](Lexer::remainder) up to
    /// `bytes` past the end of their token. An edit that close scans the token again.
    pub fn with_callback_reach(text: &T::Source, extras: T::Extras, bytes: usize) -> Self {
        let scanner = Scanner::new(Lexer::<T::Token<'_>>::with_extras(text, extras), bytes);
        Self { index: Index::new(tables::<T>(), scanner, text.raw_bytes()), callback_reach: bytes }
    }

    /// Follows one edit, and tells which tokens it replaced. `text` is the text after the edit, and
    /// `replaced` the bytes of the text before it that are gone; it is empty for an insertion.
    ///
    /// # Panics
    /// If no edit of `replaced` gives a text of this length.
    #[track_caller]
    pub fn edit(&mut self, text: &T::Source, replaced: Span) -> Change {
        self.try_edit(text, text.raw_bytes().len(), replaced).expect("all the text is there")
    }

    /// [`Self::edit`] on the start of a text of `length` bytes. If that is too little, nothing changes.
    #[track_caller]
    pub(crate) fn try_edit(&mut self, text: &T::Source, length: usize, replaced: Span) -> Option<Change> {
        let callback_reach = self.callback_reach;
        let resume = |token: Indexed<'_, _>| {
            let mut lexer = resumed::<T::Token<'_>>(text, token);
            lexer.reading.is_cut_off = text.raw_bytes().len() < length;
            Scanner::new(lexer, callback_reach)
        };
        self.index.try_edit(tables::<T>(), resume, replaced, text.raw_bytes(), length)
    }

    /// How many tokens there are, errors included.
    pub fn len(&self) -> usize {
        self.index.count()
    }

    /// Whether there is no token.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Where the token at `index` is.
    pub fn span(&self, index: usize) -> Option<Span> {
        (index < self.len()).then(|| self.index.get(index).span)
    }

    /// The index of the first token that ends after `offset`, or [`len`](Self::len) if none does.
    pub fn index_at(&self, offset: usize) -> usize {
        self.index.index_at(offset)
    }

    /// The tokens at `indices`, with their spans.
    ///
    /// # Panics
    /// If `text` is not as long as the last edit left it.
    #[track_caller]
    pub fn tokens<'a>(
        &self,
        text: &'a T::Source,
        indices: Range<usize>,
    ) -> impl Iterator<Item = (Item<'a, T>, Span)> + use<'a, T> {
        self.lexer_at(text, indices.start).spanned().take(indices.len())
    }

    /// A lexer whose next token is the one at `index`, with the mode and the extras that hold there.
    ///
    /// # Panics
    /// If `text` is not as long as the last edit left it.
    #[track_caller]
    pub fn lexer_at<'a>(&self, text: &'a T::Source, index: usize) -> Lexer<'a, T::Token<'a>> {
        assert!(text.raw_bytes().len() == self.index.text_length(), "the text has changed without a call to `edit`");
        resumed(text, self.index.get(index))
    }
}

pub(crate) fn resumed<'s, T: Lexable<'s, Extras: Clone>>(
    source: &'s T::Source,
    token: Indexed<'_, Saved<'s, T>>,
) -> Lexer<'s, T> {
    assert!(source.can_cut_at(token.from), "the text has changed outside the edits that were reported");
    let (state, extras) = token.state.clone();
    let mut lexer = Lexer::resume(source, State { at: token.from, ..state }, extras);
    lexer.locator = Locator::near(token.near);
    lexer
}

impl<T: Streamable<Extras: Clone>> Clone for Relexer<T> {
    fn clone(&self) -> Self {
        Self { index: self.index.clone(), ..*self }
    }
}

impl<T: Streamable<Extras: Clone + PartialEq>> fmt::Debug for Relexer<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Relexer").field("len", &self.len()).finish_non_exhaustive()
    }
}
