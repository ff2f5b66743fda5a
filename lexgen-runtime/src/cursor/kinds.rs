//! Asking for the next token by its kind, and saying what was asked for in vain.

use alloc::vec::Vec;

use super::Cursor;
use crate::parsers::ParseError;
use crate::{ErrorKind, HasKinds, Kind, LexError, Lexable, Set, TokenKind};

/// Enough for 1,024 kinds.
const INLINE_WORDS: usize = 16;

/// A bit for each kind. It is no [`Set`], since a cursor also serves enums that have none.
#[derive(Clone, Default)]
pub(super) struct Tried {
    inline: [u64; INLINE_WORDS],
    large: Vec<u64>,
}

impl Tried {
    #[inline(always)]
    fn words<K: TokenKind>(&mut self) -> &mut [u64] {
        let count = K::ALL.len().div_ceil(64);
        if count <= INLINE_WORDS {
            return &mut self.inline[..count];
        }
        self.large.resize(count, 0);
        &mut self.large
    }
}

/// These need the option `kinds`. An error of the scanner has no kind.
impl<'s, T: Lexable<'s, Extras: Clone>> Cursor<'s, T> {
    /// Whether the next token is of `kind`.
    #[inline]
    pub fn at(&mut self, kind: T::Kind) -> bool
    where
        T: HasKinds,
    {
        let index = kind.into().index();
        if self.next_index() == Some(index) {
            return true;
        }
        self.tried()[index / 64] |= 1 << (index % 64);
        false
    }

    /// Whether the next token is of any kind in `set`.
    #[inline]
    pub fn at_any(&mut self, set: Set<T::Kind>) -> bool
    where
        T: HasKinds,
    {
        let words = T::Kind::__words(&set);
        if self.next_index().is_some_and(|index| words[index / 64] >> (index % 64) & 1 == 1) {
            return true;
        }
        self.tried().iter_mut().zip(words).for_each(|(tried, word)| *tried |= word);
        false
    }

    /// Takes the next token if it is of `kind`.
    #[inline]
    pub fn eat(&mut self, kind: T::Kind) -> Option<T>
    where
        T: HasKinds,
    {
        if self.at(kind) { self.take_first()?.ok() } else { None }
    }

    /// Takes the next token, which must be of `kind`.
    ///
    /// # Errors
    /// If it is not, and then nothing is taken. The error lists every kind that was asked for in vain
    /// since the last token was taken. If the next item is an error of the scanner, it explains that.
    #[inline]
    pub fn expect(&mut self, kind: T::Kind) -> Result<T, ParseError>
    where
        T: HasKinds,
    {
        self.eat(kind).ok_or_else(|| self.unexpected())
    }

    /// The variant of the next token.
    #[inline(always)]
    fn next_index(&mut self) -> Option<usize>
    where
        T: HasKinds,
    {
        Some(Kind::of(self.peek_out_of_line()?.as_ref().ok()?).index())
    }

    #[inline(always)]
    fn tried(&mut self) -> &mut [u64]
    where
        T: HasKinds,
    {
        let words = self.tried.words::<T::Kind>();
        if !core::mem::replace(&mut self.has_tried, true) {
            words.fill(0);
        }
        words
    }

    #[cold]
    fn unexpected(&mut self) -> ParseError
    where
        T: HasKinds,
    {
        let offset = self.scanner.lexer.offset();
        let next = self.span_before(1);
        let next = next.start.wrapping_add(offset)..next.end.wrapping_add(offset);
        let (span, found) = match &self.first.item {
            Some(Ok(token)) => (next, Some(token.token_name())),
            None => (self.span().end..self.span().end, None),
            // Only an error callback that scans on can leave no fault.
            Some(Err(_)) => match self.fault_before(1) {
                Some(fault) => return self.scanner.lexer.explain(fault).into(),
                None => return LexError::new(ErrorKind::Rejected, next).into(),
            },
        };
        let words = self.tried();
        let names = T::TOKEN_NAMES.iter().enumerate().filter(|(index, _)| words[index / 64] >> (index % 64) & 1 == 1);
        ParseError::Unexpected { span, found, expected: names.map(|(_, &name)| name.into()).collect() }
    }
}
