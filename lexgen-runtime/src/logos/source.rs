//! logos's methods of [`Source`], and its implementation for wrappers such as `String`.

use core::ops::Deref;

use crate::source::sealed::Sealed;
use crate::{Source, Span};

/// A byte, or a reference to an array of bytes.
pub trait Readable<'s>: Sized {
    /// The start of `bytes`, if there are enough.
    fn first_of(bytes: &'s [u8]) -> Option<Self>;
}

impl Readable<'_> for u8 {
    #[inline]
    fn first_of(bytes: &[u8]) -> Option<Self> {
        bytes.first().copied()
    }
}

impl<'s, const N: usize> Readable<'s> for &'s [u8; N] {
    #[inline]
    fn first_of(bytes: &'s [u8]) -> Option<Self> {
        bytes.first_chunk()
    }
}

/// Expands within the trait. Bounds such as `Source<Slice<'s> = &'s str>` need it to be one trait.
macro_rules! source_methods {
    () => {
        #[doc(hidden)]
        #[inline]
        fn len(&self) -> usize {
            self.raw_bytes().len()
        }

        #[doc(hidden)]
        #[inline]
        fn read<'a, C: crate::__logos::Readable<'a>>(&'a self, offset: usize) -> Option<C> {
            C::first_of(self.raw_bytes().get(offset..)?)
        }

        #[doc(hidden)]
        #[inline]
        fn slice(&self, span: Span) -> Option<Self::Slice<'_>> {
            (span.start <= span.end && self.can_cut_at(span.start) && self.can_cut_at(span.end)).then(|| self.cut(span))
        }

        // It checks its span all the same: only the signature is logos's.
        #[doc(hidden)]
        #[cfg(not(feature = "forbid_unsafe"))]
        #[allow(unsafe_code)]
        #[inline]
        unsafe fn slice_unchecked(&self, span: Span) -> Self::Slice<'_> {
            self.cut(span)
        }

        #[doc(hidden)]
        #[inline]
        fn find_boundary(&self, at: usize) -> usize {
            (at..=self.len()).find(|&at| self.can_cut_at(at)).unwrap_or(at)
        }

        #[doc(hidden)]
        #[inline]
        fn is_boundary(&self, at: usize) -> bool {
            self.can_cut_at(at)
        }
    };
}
pub(crate) use source_methods;

impl<W: Deref<Target: Source>> Sealed for W {}

#[doc(hidden)]
impl<W: Deref<Target: Source>> Source for W {
    type Slice<'a>
        = <W::Target as Source>::Slice<'a>
    where
        W: 'a;

    #[inline]
    fn raw_bytes(&self) -> &[u8] {
        W::Target::raw_bytes(self)
    }
    #[inline]
    fn cut(&self, span: Span) -> Self::Slice<'_> {
        W::Target::cut(self, span)
    }
    #[inline]
    fn can_cut_at(&self, at: usize) -> bool {
        W::Target::can_cut_at(self, at)
    }
}
