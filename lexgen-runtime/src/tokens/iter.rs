//! Reading tokens back.

use alloc::vec;
use core::iter::FusedIterator;
use core::ops::Range;
use core::slice;

use super::head::Entry;
use super::rows::{Row, Rows};
use super::{Part, Tokens};
use crate::generated::{Action, Lexeme};
use crate::{LexError, Lexer, Replay, Span, Tokenize};

type Item<'s, T> = (Result<T, <T as crate::Lexable<'s>>::Error>, Span);

/// Makes the tokens that have no callback from their spans.
struct Maker<'s, T: Tokenize<'s>> {
    source: &'s T::Source,
    /// There is none after `tokenize_with_extras`, since no second extras can be had for it.
    lexer: Option<Lexer<'s, T>>,
}

impl<'s, T: Tokenize<'s>> Maker<'s, T> {
    #[inline(always)]
    fn new(&Tokens { source, new_extras, .. }: &Tokens<'s, T>) -> Self {
        Self { source, lexer: new_extras.map(|new_extras| Lexer::with_extras(source, new_extras())) }
    }

    /// Makes the token of `code`, or takes a kept one.
    #[inline(always)]
    fn remake(
        &mut self,
        code: u16,
        span: Span,
        kept: impl FnOnce() -> Option<Result<T, T::Error>>,
    ) -> Option<Item<'s, T>> {
        if usize::from(code) >= T::__MAKING.len() {
            return Some((kept()?, span));
        }
        let rule = code.into();
        if let Some(token) = T::__constant(rule) {
            return Some((Ok(token), span));
        }
        let item = match &mut self.lexer {
            Some(lexer) => {
                lexer.set_span(span.clone());
                let action = lexer.act(rule);
                lexer.item(action)?
            }
            None => match T::__remake(&Lexeme { source: self.source, span: span.clone() }, rule) {
                Action::Emit(token) => Ok(token),
                Action::Error(error) => Err(error),
                Action::Fail(kind) => Err(T::__plain_error(LexError::new(kind, span.clone()))?),
                Action::Skip => return None,
            },
        };
        Some((item, span))
    }
}

fn copy<T: Replay, E: Clone>((_, item): &(u32, Result<T, E>)) -> Option<Result<T, E>> {
    item.as_ref().map(T::__copy).map_err(E::clone).transpose()
}

impl<'s, T: Tokenize<'s, Error: Clone> + Replay> Tokens<'s, T> {
    /// The token or error at `index`, with its span.
    pub fn get(&self, index: usize) -> Option<Item<'s, T>> {
        let (code, span) = self.entry(index)?;
        let kept = || copy(&self.kept[self.kept.partition_point(|&(at, _)| (at as usize) < index)]);
        Maker::new(self).remake(code, span, kept)
    }

    /// What [`Lexer::spanned`] gives for the same input.
    #[inline]
    pub fn iter(&self) -> Iter<'_, 's, T> {
        Iter {
            maker: Maker::new(self),
            head: self.head.entries().iter(),
            part: Rows::EMPTY,
            rows: [].iter(),
            parts: self.parts.iter(),
            left: self.len(),
            kept: self.kept.iter(),
        }
    }
}

/// An iterator over borrowed [`Tokens`].
pub struct Iter<'t, 's, T: Tokenize<'s>> {
    maker: Maker<'s, T>,
    head: slice::Iter<'t, Entry>,
    part: &'t Rows,
    /// Those of `part` that are left.
    rows: slice::Iter<'t, Row>,
    parts: slice::Iter<'t, Part>,
    left: usize,
    kept: slice::Iter<'t, (u32, Result<T, T::Error>)>,
}

impl<'s, T: Tokenize<'s, Error: Clone> + Replay> Iterator for Iter<'_, 's, T> {
    type Item = Item<'s, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (code, span) = loop {
            if let Some(entry) =
                self.rows.next().map(|&row| self.part.unpack(row)).or_else(|| self.head.next().map(Entry::unpack))
            {
                break entry;
            }
            let part = self.parts.next()?;
            (self.part, self.rows) = (&part.rows, part.rows.all[part.from..].iter());
        };
        self.left -= 1;
        self.maker.remake(code, span, || copy(self.kept.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<'s, T: Tokenize<'s, Error: Clone> + Replay> ExactSizeIterator for Iter<'_, 's, T> {}
impl<'s, T: Tokenize<'s, Error: Clone> + Replay> FusedIterator for Iter<'_, 's, T> {}

impl<'t, 's, T: Tokenize<'s, Error: Clone> + Replay> IntoIterator for &'t Tokens<'s, T> {
    type Item = Item<'s, T>;
    type IntoIter = Iter<'t, 's, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// An iterator that consumes [`Tokens`], and so needs no `Clone`.
pub struct IntoIter<'s, T: Tokenize<'s>> {
    tokens: Tokens<'s, T>,
    maker: Maker<'s, T>,
    indices: Range<usize>,
    kept: vec::IntoIter<(u32, Result<T, T::Error>)>,
}

impl<'s, T: Tokenize<'s>> Iterator for IntoIter<'s, T> {
    type Item = Item<'s, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (code, span) = self.tokens.entry(self.indices.next()?)?;
        self.maker.remake(code, span, || Some(self.kept.next()?.1))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<'s, T: Tokenize<'s>> ExactSizeIterator for IntoIter<'s, T> {}
impl<'s, T: Tokenize<'s>> FusedIterator for IntoIter<'s, T> {}

impl<'s, T: Tokenize<'s>> IntoIterator for Tokens<'s, T> {
    type Item = Item<'s, T>;
    type IntoIter = IntoIter<'s, T>;

    fn into_iter(mut self) -> Self::IntoIter {
        let kept = core::mem::take(&mut self.kept).into_iter();
        IntoIter { maker: Maker::new(&self), indices: 0..self.len(), kept, tokens: self }
    }
}
