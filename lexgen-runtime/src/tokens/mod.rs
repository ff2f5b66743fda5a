//! All tokens of a buffer, in an array.

#[doc(hidden)]
pub mod entry;
mod fill;
mod head;
mod iter;
#[cfg(feature = "rayon")]
pub(crate) mod parallel;
mod plain;
mod rows;

use alloc::vec::Vec;
use core::fmt;

use fill::{Filler, Kept};
use head::{Entry, Head};
pub use iter::{IntoIter, Iter};
use rows::Rows;

use crate::{HasKinds, Kind, Lexer, Source, Span, TokenKind, Tokenize};

/// All tokens of one input, from `Token::tokenize`: a kind, an offset and a length for each, in
/// eight bytes.
///
/// Callbacks run once, in order, during the scan, and what they return is kept beside them.
/// Every other field is filled when its token is read.
///
/// ```
/// use lexgen::{Kind, Lexer};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = " +")]
/// enum Token {
///     #[token("+")]
///     Plus,
///     #[regex("[0-9]+")]
///     Int(u32),
/// }
///
/// let mut tokens = Token::tokenize("1 + 22");
/// assert_eq!(tokens.len(), 3);
/// assert_eq!(tokens[1], Kind::of(&Token::Plus));
/// assert_eq!(tokens.get(2), Some((Ok(Token::Int(22)), 4..6)));
///
/// tokens.refill("333").unwrap();
/// assert!(tokens.iter().eq(Token::lexer("333").spanned()));
/// ```
pub struct Tokens<'s, T: Tokenize<'s>> {
    source: &'s T::Source,
    count: usize,
    head: Head,
    /// The tokens after the head's. There is at most one part, unless several threads filled them.
    parts: Vec<Part>,
    kept: Kept<T, T::Error>,
    extras: T::Extras,
    /// For the lexer that makes tokens as they are read, if the extras are known to be `Default`.
    new_extras: Option<fn() -> T::Extras>,
}

#[derive(Clone, Default)]
struct Part {
    rows: Rows,
    /// The first entry that counts.
    from: usize,
    /// The index of the token after its last.
    end: usize,
}

/// The input is 4 GiB or longer, which the offsets of [`Tokens`] cannot hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct InputTooLong {
    length: usize,
}

impl InputTooLong {
    #[inline]
    fn check(source: &(impl Source + ?Sized)) -> Result<usize, Self> {
        let length = source.raw_bytes().len();
        if u32::try_from(length).is_ok() { Ok(length) } else { Err(Self { length }) }
    }
}

impl fmt::Display for InputTooLong {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "`tokenize` takes less than 4 GiB, and this input has {} bytes: use the iterator or a stream",
            self.length
        )
    }
}

impl core::error::Error for InputTooLong {}

impl<'s, T: Tokenize<'s, Extras: Default>> Tokens<'s, T> {
    /// The length of `source` must have been checked.
    #[inline(always)]
    fn new(source: &'s T::Source) -> Self {
        let mut tokens = Self::empty(source);
        tokens.fill(source);
        tokens.parts.iter_mut().for_each(|part| part.rows.shrink_to_fit());
        tokens
    }

    #[inline(always)]
    fn empty(source: &'s T::Source) -> Self {
        let (extras, new_extras) = (T::Extras::default(), Some(T::Extras::default as fn() -> _));
        Self { source, count: 0, head: Head::EMPTY, parts: Vec::new(), kept: Vec::new(), extras, new_extras }
    }

    /// Replaces the tokens with those of `source`, in the memory that they had.
    ///
    /// # Errors
    /// If `source` is 4 GiB or longer. The tokens are then unchanged.
    #[inline]
    pub fn refill(&mut self, source: &'s T::Source) -> Result<(), InputTooLong> {
        InputTooLong::check(source)?;
        self.fill(source);
        Ok(())
    }

    #[inline(never)]
    fn fill(&mut self, source: &'s T::Source) {
        let mut lexer = Lexer::<T>::new(source);
        self.source = source;
        self.kept.clear();
        let is_left = self.head.fill(&mut lexer);
        let before = self.head.entries().len();
        for part in &mut self.parts {
            part.rows.clear();
            (part.from, part.end) = (0, before);
        }
        self.count = before;
        self.extras =
            if is_left { fill_part(lexer, &mut self.parts, &mut self.kept, &mut self.count) } else { lexer.extras };
    }
}

/// Adds the rest of the lexer's tokens to the `count` that are in the head, and gives its extras.
#[inline(never)]
fn fill_part<'s, T: Tokenize<'s>>(
    lexer: Lexer<'s, T>,
    parts: &mut Vec<Part>,
    kept: &mut Kept<T, T::Error>,
    count: &mut usize,
) -> T::Extras {
    parts.resize_with(1, Part::default);
    let part = &mut parts[0];
    let mut filler = Filler { lexer, kept: Some(kept), doubts: Vec::new(), before: *count };
    filler.finish(&mut part.rows);
    *count += part.rows.count();
    part.end = *count;
    filler.lexer.extras
}

impl<'s, T: Tokenize<'s>> Tokens<'s, T> {
    /// The length of `source` must have been checked.
    fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        let mut lexer = Lexer::<T>::with_extras(source, extras);
        let (mut head, mut parts, mut kept) = (Head::EMPTY, Vec::new(), Vec::new());
        let is_left = head.fill(&mut lexer);
        let mut count = head.entries().len();
        let extras = if is_left { fill_part(lexer, &mut parts, &mut kept, &mut count) } else { lexer.extras };
        parts.iter_mut().for_each(|part| part.rows.shrink_to_fit());
        Self { source, count, head, parts, kept, extras, new_extras: None }
    }

    /// Like [`Self::refill`], for an input that lives for another time, or for another token type.
    ///
    /// # Errors
    /// If `source` is 4 GiB or longer.
    pub fn reuse<'t, U: Tokenize<'t, Extras: Default>>(
        self,
        source: &'t U::Source,
    ) -> Result<Tokens<'t, U>, InputTooLong> {
        let mut tokens = Tokens { parts: self.parts, ..Tokens::empty(source) };
        tokens.refill(source).map(|()| tokens)
    }

    /// How many tokens and errors there are.
    #[inline]
    pub fn len(&self) -> usize {
        self.count
    }

    /// Whether there are none.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The span of the token at `index`.
    #[inline]
    pub fn span(&self, index: usize) -> Option<Span> {
        self.entry(index).map(|(_, span)| span)
    }

    /// The text of the token at `index`.
    #[inline]
    pub fn slice(&self, index: usize) -> Option<<T::Source as Source>::Slice<'s>> {
        self.span(index).map(|span| self.source.cut(span))
    }

    /// The kind of the token at `index`, in the enum that the option `kinds` names. An error has none.
    #[inline]
    pub fn kind(&self, index: usize) -> Option<T::Kind>
    where
        T: HasKinds,
    {
        let (code, _) = self.entry(index)?;
        T::Kind::ALL.get(T::__KINDS[usize::from(code)].index()).copied()
    }

    /// The kind of each token, in order. With the option `kinds = Tk`, a `Kind` can be compared with a `Tk`.
    #[inline]
    pub fn kinds(&self) -> impl Iterator<Item = Kind> {
        let codes = self.parts.iter().flat_map(|part| &part.rows.all[part.from..]).map(|row| row.code);
        self.head.entries().iter().map(|entry| entry.code).chain(codes).map(|code| T::__KINDS[usize::from(code)])
    }

    /// The extras, as the last callback left them.
    pub fn extras(&self) -> &T::Extras {
        &self.extras
    }

    #[inline(always)]
    fn entry(&self, index: usize) -> Option<(u16, Span)> {
        self.read(index, Entry::unpack, |rows, index| rows.unpack(rows.all[index]))
    }

    #[inline(always)]
    fn read<R>(&self, index: usize, in_head: fn(&Entry) -> R, in_part: fn(&Rows, usize) -> R) -> Option<R> {
        if let Some(entry) = self.head.entries().get(index) {
            return Some(in_head(entry));
        }
        let part = self.parts.iter().find(|part| index < part.end)?;
        Some(in_part(&part.rows, part.rows.count() - (part.end - index)))
    }
}

/// The kind of a token. A field that will fail to parse when it is read still counts as its variant.
impl<'s, T: Tokenize<'s>> core::ops::Index<usize> for Tokens<'s, T> {
    type Output = Kind;

    #[inline]
    #[track_caller]
    fn index(&self, index: usize) -> &Kind {
        match self.read(index, |entry| entry.code, |rows, index| rows.all[index].code) {
            Some(code) => &T::__KINDS[usize::from(code)],
            None => panic!("there are {} tokens, but the index is {index}", self.len()),
        }
    }
}

impl<'s, T: Tokenize<'s, Extras: Clone, Error: Clone> + Clone> Clone for Tokens<'s, T> {
    fn clone(&self) -> Self {
        let (head, parts, kept) = (self.head.clone(), self.parts.clone(), self.kept.clone());
        Self { head, parts, kept, extras: self.extras.clone(), ..*self }
    }
}

impl<'s, T: Tokenize<'s>> fmt::Debug for Tokens<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.kinds().zip((0..self.len()).filter_map(|index| self.span(index)))).finish()
    }
}
