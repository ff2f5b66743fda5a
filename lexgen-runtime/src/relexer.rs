//! Tokens that follow the edits of a text.

use core::fmt;
use core::ops::Range;

use lexgen_engine::edits::{Change, Index, Indexed, Resumable, Scanned};
use lexgen_engine::location::Locator;
use lexgen_engine::{Outcome, Role, State};

use crate::generated::{Found, Hints};
use crate::lexer::StateOf;
use crate::reading::ReadOn;
use crate::step::{Caller, Skips, find};
use crate::streamable::{self, Item, tables};
use crate::{DEFAULT_CALLBACK_REACH, Lexable, Lexer, Source, Span, Streamable};

/// All that a lexer carries from one token to the next.
type Saved<'s, T> = (StateOf<'s, T>, <T as Lexable<'s>>::Extras);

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
    index: Index<(streamable::StateOf<T>, T::Extras)>,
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
        Self { index: Index::new(tables::<T>(), scanner, text.raw_bytes()), callback_reach: bytes }
    }

    /// Follows one edit, and tells which tokens it replaced. `text` is the text after the edit, and
    /// `replaced` the bytes of the text before it that are gone; it is empty for an insertion.
    ///
    /// # Panics
    /// If no edit of `replaced` gives a text of this length.
    #[track_caller]
    pub fn edit(&mut self, text: &T::Source, replaced: Span) -> Change {
        let callback_reach = self.callback_reach;
        let resume = |token: Indexed<'_, _>| Scanner { lexer: resumed::<T::Token<'_>>(text, token), callback_reach };
        self.index.edit(tables::<T>(), resume, replaced, text.raw_bytes())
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

fn resumed<'s, T: Lexable<'s, Extras: Clone>>(source: &'s T::Source, token: Indexed<'_, Saved<'s, T>>) -> Lexer<'s, T> {
    assert!(source.can_cut_at(token.from), "the text has changed outside the edits that were reported");
    let (state, extras) = token.state.clone();
    let mut lexer = Lexer::resume(source, State { at: token.from, ..state }, extras);
    lexer.locator = Locator::near(token.near);
    lexer
}

/// How much text the direct code is shown at first. It does not tell how far it read, but that is no
/// further than it could see.
const VIEW: usize = 128;

struct Scanner<'s, T: Lexable<'s>> {
    lexer: Lexer<'s, T>,
    callback_reach: usize,
}

/// A saved state has no room for a held token.
struct Undoing;

impl<Extras: Clone> Caller<Extras> for Undoing {
    #[inline(always)]
    fn copy(&self, extras: &Extras) -> Option<Extras> {
        Some(extras.clone())
    }
}

impl<'s, T: Lexable<'s>> Scanner<'s, T> {
    /// The next match, and the end of the text that was in view for it. That is `bound` or less if it can be.
    #[inline(always)]
    fn find(&mut self, bound: usize) -> (Found, usize) {
        let lexer = &mut self.lexer;
        let (input, hints) = (lexer.source.raw_bytes(), Hints { partial: true, ..lexer.hints(Skips::Passed) });
        let (mut at, mut seen, mut width) = (lexer.state.at, 0, VIEW);
        loop {
            let mut end = at.saturating_add(width).min(input.len());
            if seen < bound && at <= bound {
                end = end.min(bound);
            }
            while !lexer.source.can_cut_at(end) {
                end -= 1;
            }
            let found = find::<T>(&mut lexer.window, &input[..end], at, hints);
            if found.rule != Found::ENGINE || found.end < end || end == input.len() {
                return (found, end);
            }
            (seen, width) = (end + 1, width.saturating_mul(16));
            at = found.start;
        }
    }
}

impl<'s, T: Lexable<'s, Extras: Clone + PartialEq>> Resumable for Scanner<'s, T> {
    type State = Saved<'s, T>;

    fn state(&self) -> Self::State {
        (State { at: 0, ..self.lexer.state.clone() }, self.lexer.extras.clone())
    }

    #[inline(always)]
    fn is_in(&self, (state, extras): &Self::State) -> bool {
        self.lexer.state.is_like(state) && self.lexer.extras == *extras
    }

    #[inline(always)]
    fn step(&mut self, bound: usize) -> Scanned {
        let (length, from) = (self.lexer.source.raw_bytes().len(), self.lexer.state.at);
        if let Some(role) = self.lexer.pass_plain_piece() {
            let reach = (from + VIEW).min(bound);
            return Scanned { span: Some(self.lexer.own_span()), reach, keeps_state: role == Role::Text };
        }
        let mut reach = 0;
        loop {
            let (found, in_view) = self.find(bound);
            let lexer = &mut self.lexer;
            let found = lexer.resolve(found);
            let Some(action) = lexer.step(found, &Undoing).1 else {
                return Scanned { span: None, reach: length + 1, keeps_state: false };
            };
            let has_refused = action.is_error();
            let is_token = lexer.item(action).is_some();
            lexer.close_reading(found.start, has_refused);
            let (known, read_on) = lexer.reading.take();
            let ahead = read_on.map_or(0, |ReadOn { end, has_refused }| match has_refused {
                true => usize::MAX,
                false => end.saturating_add(self.callback_reach.max(1)),
            });
            let at_end = if found.outcome == Outcome::End { length + 1 } else { length.min(lexer.state.at + 1) };
            reach = reach.max(in_view).max(known).max(ahead).max(at_end).min(length + 1);
            if is_token {
                lexer.ready_pieces();
                return Scanned { span: Some(lexer.own_span()), reach, keeps_state: false };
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
