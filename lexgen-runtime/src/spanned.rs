//! Tokens with their spans.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Deref, DerefMut};

use crate::{Lexable, Lexer, Span};

/// An iterator over tokens and their spans, from [`Lexer::spanned`]. It dereferences to the lexer.
pub struct SpannedIter<'s, T: Lexable<'s>> {
    pub(crate) lexer: Lexer<'s, T>,
}

impl<'s, T: Lexable<'s>> Iterator for SpannedIter<'s, T> {
    type Item = (Result<T, T::Error>, Span);

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.lexer.next()?, self.lexer.own_span()))
    }
}

impl<'s, T: Lexable<'s>> FusedIterator for SpannedIter<'s, T> {}

impl<'s, T: Lexable<'s>> Deref for SpannedIter<'s, T> {
    type Target = Lexer<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.lexer
    }
}

impl<'s, T: Lexable<'s>> DerefMut for SpannedIter<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.lexer
    }
}

impl<'s, T: Lexable<'s, Extras: Clone>> Clone for SpannedIter<'s, T> {
    fn clone(&self) -> Self {
        Self { lexer: self.lexer.clone() }
    }
}

impl<'s, T: Lexable<'s, Extras: fmt::Debug>> fmt::Debug for SpannedIter<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SpannedIter").field(&self.lexer).finish()
    }
}
