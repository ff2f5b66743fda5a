//! The iterator over tokens.

use core::fmt;

use lexgen_engine::location::Locator;
use lexgen_engine::{Ending, Indents, Layout, Slot, State};

use crate::reading::Reading;
use crate::review::Held;
use crate::window::Window;
use crate::{ErrorKind, Lexable, Lookahead, Source, SpannedIter};

/// A range of bytes in the input.
pub type Span = core::ops::Range<usize>;

pub(crate) type StateOf<'s, T> = State<<T as Lexable<'s>>::__Modes, <T as Lexable<'s>>::__Layout>;

/// An iterator over the tokens of an input. Each item is a token, or an error after which it goes on.
///
/// ```
/// use lexgen::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = " +")]
/// enum Token {
///     #[regex("[a-z]+")]
///     Word,
/// }
///
/// let mut lexer = Token::lexer("one two?");
/// assert_eq!(lexer.nth(1), Some(Ok(Token::Word)));
/// assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (4..7, "two", "?"));
/// assert_eq!(lexer.next().unwrap().unwrap_err().span(), 7..8);
/// assert_eq!(lexer.next(), None);
/// ```
pub struct Lexer<'s, T: Lexable<'s>> {
    pub(crate) source: &'s T::Source,
    pub(crate) ending: Ending,
    /// Its place is the end of the current item.
    pub(crate) state: StateOf<'s, T>,
    /// Where the current item starts in the source.
    pub(crate) start: usize,
    /// Why it is an error, if it is one.
    pub(crate) fault: Option<ErrorKind>,
    /// The first bytes of the pieces after it in the window, if `next` may take them with no step.
    /// Whatever else moves the place, marks a fault or changes the mode must empty it.
    pub(crate) ready: u64,
    pub(crate) window: Window,
    pub(crate) memory: T::__Memory,
    pub(crate) reading: Reading,
    pub(crate) locator: Locator,
    pub(crate) held: <T::__Layout as Layout>::With<Held<'s, T>>,
    /// The blocks that were open before a `morph` to this type, which has no indentation.
    parked: <T::__Layout as Layout>::Without<Indents>,
    /// The user's own state, for callbacks to keep.
    pub extras: T::Extras,
}

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// A lexer over `source`.
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// A lexer over `source` that starts with `extras`.
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self::resume(source, State::default(), extras)
    }

    /// A lexer that goes on from `state`.
    #[inline(always)]
    pub(crate) fn resume(source: &'s T::Source, state: StateOf<'s, T>, extras: T::Extras) -> Self {
        Self {
            source,
            ending: Ending::Final,
            start: state.at,
            state,
            fault: None,
            ready: 0,
            window: Window::new(),
            memory: Default::default(),
            reading: Reading::default(),
            locator: Locator::default(),
            held: Default::default(),
            parked: Default::default(),
            extras,
        }
    }

    /// The whole input. In a callback of a stream it is only the part in memory, which spans do not index.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.reading.note_read_on();
        self.source
    }

    /// Where the current token is.
    #[inline]
    pub fn span(&self) -> Span {
        let (span, offset) = (self.own_span(), self.offset());
        span.start.wrapping_add(offset)..span.end.wrapping_add(offset)
    }

    /// Where the source starts in the input: further on than 0 only in a stream.
    #[inline(always)]
    pub(crate) fn offset(&self) -> usize {
        self.locator.base() as usize
    }

    /// `span`, counted from the start of the source.
    #[inline(always)]
    pub(crate) fn within_source(&self, span: Span) -> Span {
        span.start.wrapping_sub(self.offset())..span.end.wrapping_sub(self.offset())
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        self.source.cut(self.own_span())
    }

    /// The input after the current token.
    #[inline]
    pub fn remainder(&self) -> <T::Source as Source>::Slice<'s> {
        self.reading.note_read_on();
        self.source.cut(self.state.at..self.source.raw_bytes().len())
    }

    /// Adds the next `bytes` of the input to the current token.
    ///
    /// # Panics
    /// If that would pass the end of the input, or end inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        let end = self.state.at.saturating_add(bytes);
        if self.source.can_cut_at(end) {
            self.set_end(end);
        } else if end > self.source.raw_bytes().len() && self.reading.is_cut_off {
            self.set_end(self.source.raw_bytes().len());
            self.reading.note_reach(end);
        } else {
            panic!("`bump` must not pass the end of the input, or end inside a character");
        }
    }

    /// Keeps the first `bytes` of the current token. The rest is scanned again, in the mode that holds now.
    ///
    /// ```
    /// use lexgen::Lexer;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Token {
    ///     #[regex("<+", |lex| lex.shorten(lex.slice().len().div_ceil(2)))]
    ///     Half,
    /// }
    ///
    /// let spans: Vec<_> = Token::lexer("<<<<<<<").spanned().map(|(_, span)| span).collect();
    /// assert_eq!(spans, [0..4, 4..6, 6..7]);
    /// ```
    ///
    /// # Panics
    /// If `bytes` is 0 or more than the token has, or ends inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn shorten(&mut self, bytes: usize) {
        let end = self.start.saturating_add(bytes);
        let fits = bytes > 0 && end <= self.state.at && self.source.can_cut_at(end);
        assert!(fits, "`shorten` must keep whole characters of the token, and at least one");
        self.set_end(end);
    }

    /// Goes on from the same place with another token type, in its default mode.
    ///
    /// Blocks of indentation stay open, also through a type that has no indentation.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'s, U>
    where
        U: Lexable<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_by(Into::into)
    }

    #[inline]
    pub(crate) fn morph_by<U>(mut self, convert: impl FnOnce(T::Extras) -> U::Extras) -> Lexer<'s, U>
    where
        U: Lexable<'s, Source = T::Source>,
    {
        let Self { source, ending, start, fault, reading, locator, extras, .. } = self;
        let state = State { at: self.state.at, has_ended: self.state.has_ended, ..State::default() };
        let mut other =
            Lexer { ending, start, fault, reading, locator, ..Lexer::resume(source, state, convert(extras)) };
        let blocks = self.state.layout.indents().map(core::mem::take).or_else(|| self.parked.swap(None));
        match Layout::indents(&mut other.state.layout) {
            Some(indents) => *indents = blocks.unwrap_or_default(),
            None => _ = Slot::swap(&mut other.parked, blocks),
        }
        other
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter { lexer: self }
    }

    /// Lets a parser [`peek`](Lookahead::peek) at the next token, with no allocator. With one, `cursor` does more.
    #[inline]
    pub fn lookahead(self) -> Lookahead<'s, T> {
        Lookahead::new(self)
    }
}

/// Moving the span, whose offsets here are those of the source.
impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    #[inline(always)]
    pub(crate) fn own_span(&self) -> Span {
        self.start..self.state.at
    }

    #[inline(always)]
    pub(crate) fn set_end(&mut self, end: usize) {
        (self.state.at, self.ready) = (end, 0);
    }

    #[inline(always)]
    pub(crate) fn set_span(&mut self, span: Span) {
        self.move_to_piece(span, 0);
        self.fault = None;
    }

    /// Moves to a piece of the window, after which those of `ready` come.
    #[inline(always)]
    pub(crate) fn move_to_piece(&mut self, span: Span, ready: u64) {
        debug_assert!(ready == 0 || self.fault.is_none(), "no piece is ready after an error");
        self.start = span.start;
        self.state.at = span.end;
        self.ready = ready;
    }

    /// Marks the span as an error, unless it is marked already.
    #[inline(always)]
    pub(crate) fn mark_fault(&mut self, kind: ErrorKind) {
        self.fault.get_or_insert(kind);
        self.ready = 0;
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        self.reading.note_read_on();
        let mut copy = Self {
            state: self.state.clone(),
            window: self.window.clone(),
            memory: self.memory.clone(),
            reading: Reading::new(self.reading.is_cut_off),
            held: Default::default(),
            parked: Default::default(),
            extras: self.extras.clone(),
            ..*self
        };
        copy.held.swap(self.held.get().and_then(Held::copy));
        copy.parked.swap(self.parked.get().cloned());
        copy
    }
}

impl<'s, T: Lexable<'s, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if T::__IS_LOGOS {
            let source = self.source().cut(0..self.source().raw_bytes().len());
            return f
                .debug_struct("Lexer")
                .field("source", &source)
                .field("extras", &self.extras)
                .finish_non_exhaustive();
        }
        f.debug_struct("Lexer")
            .field("span", &self.span())
            .field("slice", &self.slice())
            .field("extras", &self.extras)
            .finish()
    }
}
