//! Tokens that follow the edits of a text.

use core::fmt;
use core::ops::Range;

use lexgen_engine::edits::{Change, Index, Resumable};
use lexgen_engine::{Ending, Match, Modes, State};

use crate::cursor::Cursor;
use crate::generated::Action;
use crate::scan::resolve_for;
use crate::streamable::{Item, tables};
use crate::{DEFAULT_CALLBACK_REACH, Lexable, Lexer, Source, Span, Streamable};

/// All that a lexer carries from one token to the next, but for its memo, which only saves time.
type Saved<'s, T> = (<T as Lexable<'s>>::__Modes, <T as Lexable<'s>>::__Layout, Ending, <T as Lexable<'s>>::Extras);

/// The same, named without the lifetime of any one text.
type Kept<T> = (<T as Streamable>::__Modes, <T as Streamable>::__Layout, Ending, <T as Streamable>::Extras);

/// The tokens of a text that is being edited. After each edit it scans only what can have changed.
///
/// You keep the text, and it keeps the spans. A token's value is made when you ask for it, so it
/// can borrow from the text, and a span inside it or inside an error is never stale.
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
    index: Index<Kept<T>>,
    callback_reach: usize,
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
        let scanner = Scanner { lexer: Lexer::<T::Token<'_>>::with_extras(text, extras), callback_reach: bytes };
        Self { index: Index::new(tables::<T>(), scanner, text.raw_bytes().len()), callback_reach: bytes }
    }

    /// Follows one edit, and tells which tokens it replaced. `text` is the text after the edit, and
    /// `replaced` the bytes of the text before it that are gone; it is empty for an insertion.
    ///
    /// # Panics
    /// If no edit of `replaced` gives a text of this length.
    #[track_caller]
    pub fn edit(&mut self, text: &T::Source, replaced: Span) -> Change {
        let callback_reach = self.callback_reach;
        let resume = |at, state: &_| Scanner { lexer: resumed::<T::Token<'_>>(text, at, state), callback_reach };
        self.index.edit(tables::<T>(), resume, replaced, text.raw_bytes().len())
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
        let token = self.index.get(index);
        resumed(text, token.from, token.state)
    }
}

fn resumed<'s, T: Lexable<'s, Extras: Clone>>(source: &'s T::Source, at: usize, saved: &Saved<'s, T>) -> Lexer<'s, T> {
    assert!(source.can_cut_at(at), "the text has changed outside the edits that were reported");
    let (modes, layout, ending, extras) = saved.clone();
    let mut cursor = Cursor::new(ending);
    cursor.set_span(at..at);
    Lexer::resume(source, cursor, State { modes, layout, memory: Default::default() }, extras)
}

/// Scans from the tables, since only the engine knows how far it read.
struct Scanner<'s, T: Lexable<'s>> {
    lexer: Lexer<'s, T>,
    callback_reach: usize,
}

impl<'s, T: Lexable<'s, Extras: Clone + PartialEq>> Resumable for Scanner<'s, T> {
    type State = Saved<'s, T>;

    fn state(&self) -> Self::State {
        let Lexer { state, cursor, extras, .. } = &self.lexer;
        (state.modes.clone(), state.layout.clone(), cursor.ending, extras.clone())
    }

    fn step(&mut self) -> (Option<Span>, usize) {
        let lexer = &mut self.lexer;
        let (input, mut reach) = (lexer.source.raw_bytes(), 0);
        loop {
            let (start, mode) = (lexer.cursor.end(), lexer.state.modes.current());
            let piece = resolve_for::<T>(input, start, mode, lexer.cursor.ending, &mut lexer.state.memory);
            if start == input.len() {
                lexer.cursor.ending = Ending::Passed;
            }
            let found = lexer.state.settle(T::__TABLES, input, Match { outcome: piece.outcome, start, end: piece.end });
            lexer.cursor.set_span(start..found.end);
            let Some(action) = lexer.action(found.outcome) else {
                return (None, input.len() + 1);
            };
            let refused = lexer.cursor.has_read_on(start) && matches!(action, Action::Fail(_) | Action::Error(_));
            if let Action::Fail(kind) = action {
                lexer.fail(kind);
            }
            let ahead = match lexer.cursor.has_read_on(start) {
                false => 0,
                // It may have searched all the rest for its end.
                true if refused => usize::MAX,
                true => self.callback_reach.max(1),
            };
            lexer.cursor.forget_read_on();
            reach = reach.max(piece.reach).max(lexer.cursor.end().saturating_add(ahead).min(input.len() + 1));
            if !matches!(action, Action::Skip) {
                return (Some(lexer.span()), reach);
            }
        }
    }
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
