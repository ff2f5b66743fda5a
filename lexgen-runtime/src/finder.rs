//! Every occurrence of a set of words.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use lexgen_engine::finder::{Search, Words};

use crate::Span;
use crate::vector::with_widest_vectors;

/// What `#[derive(Finder)]` implements.
pub trait Findable: Sized {
    /// The automaton.
    const WORDS: &'static Words<'static>;

    /// The variant of the word with this number, unless the text at `span` is in the wrong case.
    fn variant(word: usize, text: &[u8], span: Span) -> Option<Self>;
}

/// The iterator of [`find_all`](macro@crate::Finder): each word, with its span in bytes.
///
/// Occurrences come in the order of their ends, and the longest first among those that end together.
#[must_use = "iterators are lazy"]
pub struct FindAll<'t, W> {
    text: &'t [u8],
    search: Search,
    words: PhantomData<fn() -> W>,
}

/// A search at the start of `text`.
#[inline]
pub fn find_all<W>(text: &[u8]) -> FindAll<'_, W> {
    FindAll { text, search: Search::default(), words: PhantomData }
}

impl<W: Findable> FindAll<'_, W> {
    #[inline(never)]
    fn read(&mut self) -> bool {
        let text = self.text;
        self.search.read_with(W::WORDS, text, |at| {
            with_widest_vectors(
                #[inline(always)]
                move |top_bits| W::WORDS.skip(text, at, top_bits),
            )
        })
    }
}

impl<W: Findable> Iterator for FindAll<'_, W> {
    type Item = (W, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            while let Some((word, span)) = self.search.pop(W::WORDS) {
                if let Some(variant) = W::variant(word, self.text, span.clone()) {
                    return Some((variant, span));
                }
            }
            if !self.read() {
                return None;
            }
        }
    }
}

impl<W: Findable> FusedIterator for FindAll<'_, W> {}

impl<W> Clone for FindAll<'_, W> {
    fn clone(&self) -> Self {
        Self { search: self.search.clone(), ..*self }
    }
}

impl<W> fmt::Debug for FindAll<'_, W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FindAll").finish_non_exhaustive()
    }
}
