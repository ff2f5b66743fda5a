//! Reading tokens back.

use alloc::vec;
use core::iter::FusedIterator;
use core::ops::Range;
use core::slice;

use lexgen_engine::{Outcome, RuleId};

use super::head::Entry;
use super::rows::{Row, Rows};
use super::{Part, Tokens};
use crate::{Lexer, Replay, Span, Tokenize};

type Item<'s, T> = (Result<T, <T as crate::Lexable<'s>>::Error>, Span);

/// Makes the token of a rule that has no callback from its span, or takes a kept one.
#[inline(always)]
fn remake<'s, T: Tokenize<'s>>(
    lexer: &mut Lexer<'s, T>,
    code: u16,
    span: Span,
    kept: impl FnOnce() -> Option<Result<T, T::Error>>,
) -> Option<Item<'s, T>> {
    if usize::from(code) >= T::__MAKING.len() {
        return Some((kept()?, span));
    }
    lexer.set_span(span.clone());
    let action = lexer.action(Outcome::Rule(RuleId(code.into())))?;
    Some((lexer.item(action)?, span))
}

fn copy<T: Replay, E: Clone>((_, item): &(u32, Result<T, E>)) -> Option<Result<T, E>> {
    item.as_ref().map(T::__copy).map_err(E::clone).transpose()
}

impl<'s, T: Tokenize<'s, Extras: Default, Error: Clone> + Replay> Tokens<'s, T> {
    /// The token or error at `index`, with its span.
    pub fn get(&self, index: usize) -> Option<Item<'s, T>> {
        let (code, span) = self.entry(index)?;
        let kept = || copy(&self.kept[self.kept.partition_point(|&(at, _)| (at as usize) < index)]);
        remake(&mut Lexer::new(self.source), code, span, kept)
    }

    /// What [`Lexer::spanned`] gives for the same input.
    #[inline]
    pub fn iter(&self) -> Iter<'_, 's, T> {
        Iter {
            lexer: Lexer::new(self.source),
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
    lexer: Lexer<'s, T>,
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
        remake(&mut self.lexer, code, span, || copy(self.kept.next()?))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.left, Some(self.left))
    }
}

impl<'s, T: Tokenize<'s, Error: Clone> + Replay> ExactSizeIterator for Iter<'_, 's, T> {}
impl<'s, T: Tokenize<'s, Error: Clone> + Replay> FusedIterator for Iter<'_, 's, T> {}

impl<'t, 's, T: Tokenize<'s, Extras: Default, Error: Clone> + Replay> IntoIterator for &'t Tokens<'s, T> {
    type Item = Item<'s, T>;
    type IntoIter = Iter<'t, 's, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// An iterator that consumes [`Tokens`], and so needs no `Clone`.
pub struct IntoIter<'s, T: Tokenize<'s>> {
    tokens: Tokens<'s, T>,
    lexer: Lexer<'s, T>,
    indices: Range<usize>,
    kept: vec::IntoIter<(u32, Result<T, T::Error>)>,
}

impl<'s, T: Tokenize<'s>> Iterator for IntoIter<'s, T> {
    type Item = Item<'s, T>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (code, span) = self.tokens.entry(self.indices.next()?)?;
        remake(&mut self.lexer, code, span, || Some(self.kept.next()?.1))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<'s, T: Tokenize<'s>> ExactSizeIterator for IntoIter<'s, T> {}
impl<'s, T: Tokenize<'s>> FusedIterator for IntoIter<'s, T> {}

impl<'s, T: Tokenize<'s, Extras: Default>> IntoIterator for Tokens<'s, T> {
    type Item = Item<'s, T>;
    type IntoIter = IntoIter<'s, T>;

    fn into_iter(mut self) -> Self::IntoIter {
        let kept = core::mem::take(&mut self.kept).into_iter();
        IntoIter { lexer: Lexer::new(self.source), indices: 0..self.len(), kept, tokens: self }
    }
}
