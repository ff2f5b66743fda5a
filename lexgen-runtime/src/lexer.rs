//! The iterator over tokens.

use core::fmt;

use lexgen_engine::stream::Origin;
use lexgen_engine::{Ending, State};

use crate::cursor::Cursor;
use crate::window::Window;
use crate::{Lexable, Lookahead, Source, SpannedIter};

/// A range of bytes in the input.
pub type Span = core::ops::Range<usize>;

pub(crate) type StateOf<'s, T> =
    State<<T as Lexable<'s>>::__Modes, <T as Lexable<'s>>::__Layout, <T as Lexable<'s>>::__Memory>;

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
    pub(crate) cursor: Cursor,
    pub(crate) window: Window,
    pub(crate) state: StateOf<'s, T>,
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
        Self::resume(source, Cursor::new(Ending::Final), State::default(), extras)
    }

    /// A lexer that goes on from `cursor`.
    #[inline(always)]
    pub(crate) fn resume(source: &'s T::Source, mut cursor: Cursor, state: StateOf<'s, T>, extras: T::Extras) -> Self {
        cursor.ready = 0;
        Self { source, cursor, window: Window::new(), state, extras }
    }

    /// The whole input. In a callback of a stream it is only the part in memory, which spans do not index.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        if self.cursor.has_origin() { self.source.after(Origin::BYTES) } else { self.source }
    }

    /// Where the current token is.
    #[inline]
    pub fn span(&self) -> Span {
        let (span, offset) = (self.cursor.span(), self.offset());
        span.start.wrapping_add(offset)..span.end.wrapping_add(offset)
    }

    /// Where the source starts in the input: further on than 0 only in a stream.
    #[inline(always)]
    pub(crate) fn offset(&self) -> usize {
        self.cursor.offset as usize
    }

    /// `span`, counted from the start of the source.
    #[inline(always)]
    pub(crate) fn within_source(&self, span: Span) -> Span {
        span.start.wrapping_sub(self.offset())..span.end.wrapping_sub(self.offset())
    }

    /// The text of the current token.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        self.source.cut(self.cursor.span())
    }

    /// The input after the current token.
    #[inline]
    pub fn remainder(&self) -> <T::Source as Source>::Slice<'s> {
        self.cursor.note_read_on();
        self.source.cut(self.cursor.end()..self.source.raw_bytes().len())
    }

    /// Adds the next `bytes` of the input to the current token.
    ///
    /// # Panics
    /// If that would pass the end of the input, or end inside a character. The lexer is then unchanged.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        let end = self.cursor.end().saturating_add(bytes);
        if self.source.can_cut_at(end) {
            self.cursor.set_end(end);
        } else if end > self.source.raw_bytes().len() && self.cursor.can_wait() {
            // The stream runs the callback again once it has more.
            self.cursor.set_end(self.source.raw_bytes().len());
            self.cursor.note_read_on();
        } else {
            panic!("`bump` must not pass the end of the input, or end inside a character");
        }
    }

    /// Goes on from the same place with another token type, in its default mode.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'s, U>
    where
        U: Lexable<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        Lexer::resume(self.source, self.cursor, State::default(), self.extras.into())
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'s, T> {
        SpannedIter { lexer: self }
    }

    /// Lets a parser [`peek`](Lookahead::peek) at the next token.
    #[inline]
    pub fn lookahead(self) -> Lookahead<'s, T> {
        Lookahead::new(self)
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    #[inline]
    fn clone(&self) -> Self {
        self.cursor.note_read_on();
        Self {
            source: self.source,
            cursor: self.cursor.clone(),
            window: self.window.clone(),
            state: self.state.clone(),
            extras: self.extras.clone(),
        }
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
