//! A match with no lexer, from which a token that has no callback can be made.

use lexgen_engine::Captures;

use crate::{Lexable, Source, Span};

pub struct Lexeme<'s, T: Lexable<'s>> {
    pub(crate) source: &'s T::Source,
    pub(crate) span: Span,
}

impl<'s, T: Lexable<'s>> Lexeme<'s, T> {
    #[inline(always)]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'s> {
        self.source.cut(self.span.clone())
    }

    /// The text of each of its `G` groups. `N` is the scratch space that takes.
    #[inline(always)]
    pub fn groups<const G: usize, const N: usize>(
        &self,
        program: &Captures<'_>,
    ) -> [Option<<T::Source as Source>::Slice<'s>>; G] {
        let mut scratch = [0; N];
        program.search(T::__TABLES, self.source.raw_bytes(), self.span.clone(), &mut scratch);
        core::array::from_fn(|index| Some(self.source.cut(Captures::group(&scratch, index)?)))
    }
}
