//! The two kinds of input.

use crate::Span;

/// What a lexer reads: `str`, or `[u8]` with the option `utf8 = false`.
#[cfg_attr(feature = "__logos", allow(clippy::len_without_is_empty, reason = "logos has only `len`"))]
pub trait Source: sealed::Sealed {
    /// A part of it: `&str` or `&[u8]`.
    type Slice<'a>: Copy + PartialEq + Eq + core::fmt::Debug
    where
        Self: 'a;

    #[doc(hidden)]
    fn raw_bytes(&self) -> &[u8];
    #[doc(hidden)]
    fn cut(&self, span: Span) -> Self::Slice<'_>;
    /// Like `cut`, but it may give up at the end of the input.
    #[doc(hidden)]
    #[inline(always)]
    fn cut_inside(&self, span: Span) -> Option<Self::Slice<'_>> {
        Some(self.cut(span))
    }
    /// The input up to `end`. One of logos's wrappers cannot be cut short, and stays whole.
    #[doc(hidden)]
    fn cut_before(&self, _end: usize) -> &Self {
        self
    }
    #[doc(hidden)]
    fn can_cut_at(&self, at: usize) -> bool;
    #[cfg(feature = "__logos")]
    crate::__logos::source_methods!();
}

pub(crate) mod sealed {
    pub trait Sealed {}
    impl Sealed for str {}
    impl Sealed for [u8] {}
}

impl Source for str {
    type Slice<'a> = &'a str;

    #[inline(always)]
    fn raw_bytes(&self) -> &[u8] {
        self.as_bytes()
    }
    #[inline(always)]
    fn cut(&self, span: Span) -> &str {
        // The message of a failed index would bring several kilobytes of formatting into a program.
        self.get(span).expect("a span lies between characters")
    }
    #[inline(always)]
    fn cut_inside(&self, span: Span) -> Option<&str> {
        // The compiler sees that indexing needs no more checks than these, which take no jump.
        let starts_character = |at: usize| self.as_bytes()[at] as i8 >= -0x40;
        let is_inside = span.end < self.len() && span.start <= span.end;
        (is_inside && starts_character(span.start) && starts_character(span.end)).then(|| &self[span])
    }
    #[inline]
    fn cut_before(&self, end: usize) -> &Self {
        &self[..end]
    }
    #[inline(always)]
    fn can_cut_at(&self, at: usize) -> bool {
        self.is_char_boundary(at)
    }
}

impl Source for [u8] {
    type Slice<'a> = &'a [u8];

    #[inline(always)]
    fn raw_bytes(&self) -> &[u8] {
        self
    }
    #[inline(always)]
    fn cut(&self, span: Span) -> &[u8] {
        &self[span]
    }
    #[inline]
    fn cut_before(&self, end: usize) -> &Self {
        &self[..end]
    }
    #[inline(always)]
    fn can_cut_at(&self, at: usize) -> bool {
        at <= self.len()
    }
}
