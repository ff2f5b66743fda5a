//! Look-ahead that can be undone, for hand-written parsers.
//!
//! The lexer runs ahead of the parser. Beside each peeked item is what its scan changed, so the
//! lexer's state after the last token taken can be had again without scanning anything.

mod checkpoint;
mod kinds;
mod peeked;
mod queue;
mod scan;

use core::fmt;
use core::iter::FusedIterator;

pub use checkpoint::Checkpoint;
use kinds::Tried;
use lexgen_engine::Modes;
use lexgen_engine::location::default_unit;
use peeked::Peeked;
use queue::Queue;
use scan::Scanner;

use crate::lookahead::Fault;
use crate::vector::rarely;
use crate::{Diagnosis, LexError, Lexable, Lexer, Location, Modal, Source, Span};

type Item<'s, T> = Option<Result<T, <T as Lexable<'s>>::Error>>;

/// A lexer for a hand-written parser, which can look any number of tokens ahead, and go back.
///
/// Whatever was peeked, it answers as a [`Lexer`](struct@Lexer) would after the last token *taken*. Each token is
/// scanned once, and each callback runs once, unless a call that says so undoes them.
///
/// ```
/// use lexgen::Lexer;
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(kinds = Tk, skip = " +")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Name(&'s str),
///     #[token("(")]
///     Open,
///     #[token(")")]
///     Close,
///     #[token(";")]
///     Semicolon,
/// }
///
/// let mut cursor = Token::lexer("f(x y").cursor();
/// assert_eq!(cursor.peek_nth(1), Some(&Ok(Token::Open)));
/// assert_eq!(cursor.eat(Tk::Name), Some(Token::Name("f")));
/// assert_eq!(cursor.nth(1), Some(Ok(Token::Name("x"))));
/// assert!(!cursor.at(Tk::Semicolon));
/// assert_eq!(cursor.expect(Tk::Close).unwrap_err().to_string(), "expected `)` or `;`, found name");
/// assert_eq!((cursor.slice(), cursor.span()), ("x", 2..3));
/// ```
pub struct Cursor<'s, T: Lexable<'s>> {
    scanner: Scanner<'s, T>,
    ahead: Ahead,
    /// Whether `tried` counts.
    has_tried: bool,
    /// It is filled in place, so that a peek writes only a few words.
    first: Peeked<'s, T>,
    later: Queue<Peeked<'s, T>>,
    tried: Tried,
}

/// How many items are peeked.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ahead {
    Nothing,
    /// Just `first`.
    One,
    /// `first`, and those in `later`.
    Several,
}

impl<'s, T: Lexable<'s, Extras: Clone>> Lexer<'s, T> {
    /// A [`Cursor`] that goes on from here.
    #[inline]
    pub fn cursor(self) -> Cursor<'s, T> {
        Cursor {
            scanner: Scanner::new(self),
            ahead: Ahead::Nothing,
            has_tried: false,
            first: Peeked::new(),
            later: Queue::new(),
            tried: Tried::default(),
        }
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> Iterator for Cursor<'s, T> {
    type Item = Result<T, T::Error>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if self.ahead != Ahead::Nothing {
            return self.take_first();
        }
        self.has_tried = false;
        self.scanner.next()
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> FusedIterator for Cursor<'s, T> {}

/// Looking ahead.
impl<'s, T: Lexable<'s, Extras: Clone>> Cursor<'s, T> {
    /// The item that `next` will give.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn peek(&mut self) -> Option<&Result<T, T::Error>> {
        if self.ahead == Ahead::Nothing {
            self.scanner.peek_into(&mut self.first);
            self.ahead = Ahead::One;
        }
        self.first.item.as_ref()
    }

    /// The item `n` places after that one: `peek_nth(0)` is `peek()`. Up to `n = 4` nothing is allocated.
    pub fn peek_nth(&mut self, n: usize) -> Option<&Result<T, T::Error>> {
        self.peek_out_of_line()?;
        while self.later.len() < n {
            // Nothing comes after the end.
            if let Some(last) = self.later.len().checked_sub(1) {
                self.later.get(last).item.as_ref()?;
            }
            self.scanner.peek_into(self.later.push(Peeked::new));
            self.ahead = Ahead::Several;
        }
        n.checked_sub(1).map_or(&self.first, |index| self.later.get(index)).item.as_ref()
    }

    /// [`Self::peek`] for the calls that a parser has hundreds of, each of which would get a copy of the scanner.
    #[inline(always)]
    fn peek_out_of_line(&mut self) -> Option<&Result<T, T::Error>> {
        #[inline(never)]
        fn scan<'s, T: Lexable<'s, Extras: Clone>>(cursor: &mut Cursor<'s, T>) {
            cursor.peek();
        }
        if self.ahead == Ahead::Nothing {
            scan(self);
        }
        self.first.item.as_ref()
    }

    /// Whether a line ends between the last token taken and the next one, or the end of the input.
    ///
    /// LF, CRLF and CR each end a line, also within a skipped comment.
    pub fn newline_before(&mut self) -> bool {
        self.peek_out_of_line();
        let input = self.scanner.lexer.source.raw_bytes();
        let ends_line = |at: usize| input[at] == b'\n' || input[at] == b'\r' && input.get(at + 1) != Some(&b'\n');
        (self.first.before.span().end..self.span_before(1).start).any(ends_line)
    }

    /// Makes the next token its first `n` bytes, scanned as if the input ended after them, and scans on
    /// from there. What was peeked is undone.
    ///
    /// ```
    /// use lexgen::Lexer;
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// enum Token {
    ///     #[token(">")]
    ///     Greater,
    ///     #[token(">>")]
    ///     Shift,
    /// }
    ///
    /// let mut cursor = Token::lexer(">>>").cursor();
    /// cursor.split(1);
    /// assert!(cursor.eq([Ok(Token::Greater), Ok(Token::Shift)]));
    /// ```
    ///
    /// # Panics
    /// If `n` is 0, is more than the next token has, or ends inside a character. The cursor is then unchanged.
    #[track_caller]
    pub fn split(&mut self, n: usize) {
        self.peek_out_of_line();
        let span = self.span_before(1);
        let fits = (1..=span.len()).contains(&n) && self.scanner.lexer.source.can_cut_at(span.start + n);
        assert!(fits, "`split({n})` must end within the next token, of {} bytes, between characters", span.len());
        if n < span.len() {
            self.undo();
            self.scanner.cut = span.start + n;
        }
    }

    #[inline(always)]
    fn take_first(&mut self) -> Item<'s, T> {
        let item = self.first.item.take();
        if self.ahead == Ahead::One {
            (self.ahead, self.has_tried) = (Ahead::Nothing, false);
        } else {
            rarely();
            self.move_up();
        }
        item
    }

    #[inline(never)]
    fn move_up(&mut self) {
        self.first.take_over(self.later.get_mut(0));
        self.later.pop();
        (self.ahead, self.has_tried) = (if self.later.len() == 0 { Ahead::One } else { Ahead::Several }, false);
    }
}

/// The last token taken.
impl<'s, T: Lexable<'s>> Cursor<'s, T> {
    /// Where the last token taken is.
    #[inline]
    pub fn span(&self) -> Span {
        let (span, offset) = (self.own_span(), self.scanner.lexer.offset());
        span.start.wrapping_add(offset)..span.end.wrapping_add(offset)
    }

    /// The text of the last token taken.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        self.scanner.lexer.source.cut(self.own_span())
    }

    /// The line and column at which the last token taken starts, as [`Lexer::location`] counts them.
    #[inline]
    pub fn location(&mut self) -> Location {
        let start = self.span().start;
        self.scanner.lexer.location_at(start, default_unit(T::__TABLES.alphabet.utf8))
    }

    /// Explains the last item taken, if it is an error.
    pub fn diagnose(&mut self) -> Option<Diagnosis> {
        let fault = self.fault_before(0)?;
        Some(self.scanner.lexer.explain(fault))
    }

    /// The user's own state, as it was after the last token taken.
    pub fn extras(&self) -> &T::Extras {
        self.peeked().find_map(|peeked| peeked.before.extras()).unwrap_or(self.scanner.extras())
    }

    /// The same, to change. What was peeked is undone, so that its callbacks see the change.
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        self.undo();
        &mut self.scanner.lexer.extras
    }

    #[inline(always)]
    fn own_span(&self) -> Span {
        if self.ahead != Ahead::Nothing { self.first.before.span() } else { self.scanner.lexer.own_span() }
    }

    fn peeked(&self) -> impl DoubleEndedIterator<Item = &Peeked<'s, T>> {
        let later = (0..self.later.len()).map(|index| self.later.get(index));
        (self.ahead != Ahead::Nothing).then_some(&self.first).into_iter().chain(later)
    }

    /// The span of the item before the peeked one at `index`, which may be one past the last.
    fn span_before(&self, index: usize) -> Span {
        self.peeked().nth(index).map_or(self.scanner.lexer.own_span(), |peeked| peeked.before.span())
    }

    /// Why that item is an error, if it is one.
    fn fault_before(&self, index: usize) -> Option<Fault<'s, T>> {
        self.peeked().nth(index).map_or_else(|| self.scanner.lexer.current_fault(), |peeked| peeked.before.fault())
    }

    /// Puts the lexer back to just after the last token taken.
    fn undo(&mut self) {
        self.scanner.undo_held();
        if core::mem::replace(&mut self.ahead, Ahead::Nothing) != Ahead::Nothing {
            for index in (0..self.later.len()).rev() {
                self.later.get_mut(index).undo(&mut self.scanner.lexer);
            }
            self.later.clear();
            self.first.undo(&mut self.scanner.lexer);
        }
    }
}

/// Modes. A change takes effect after the last token taken: what was peeked or split is undone.
impl<'s, T: Lexable<'s> + Modal> Cursor<'s, T> {
    /// The mode after the last token taken.
    pub fn mode(&self) -> T::Mode {
        T::__MODES[usize::from(self.modes().current())]
    }

    /// How many modes are pushed and not yet popped, after the last token taken.
    pub fn mode_depth(&self) -> usize {
        self.modes().depth()
    }

    /// Replaces the current mode.
    pub fn set_mode(&mut self, mode: T::Mode) {
        self.lexer_for_new_mode().set_mode(mode);
    }

    /// Saves the current mode and enters `mode`.
    ///
    /// # Errors
    /// If the stack of modes is full.
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError> {
        self.lexer_for_new_mode().push_mode(mode)
    }

    /// Returns to the last saved mode.
    ///
    /// # Errors
    /// If none is saved.
    pub fn pop_mode(&mut self) -> Result<(), LexError> {
        self.lexer_for_new_mode().pop_mode()
    }

    fn modes(&self) -> &T::__Modes {
        self.peeked().find_map(|peeked| peeked.before.modes()).unwrap_or(&self.scanner.lexer.state.modes)
    }

    fn lexer_for_new_mode(&mut self) -> &mut Lexer<'s, T> {
        self.undo();
        self.scanner.cut = 0;
        &mut self.scanner.lexer
    }
}

impl<'s, T: Lexable<'s>> fmt::Debug for Cursor<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Cursor").field("span", &self.span()).field("slice", &self.slice()).finish_non_exhaustive()
    }
}
