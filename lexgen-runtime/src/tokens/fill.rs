//! Fills rows with tokens.

use alloc::vec::Vec;

use lexgen_engine::Outcome;

use super::plain::{self, LATER};
use super::rows::{Appender, Rows};
use crate::generated::{Action, Found};
use crate::{Kind, Lexer, Source, Tokenize};

/// The tokens and errors that cannot be made again from their spans, by index.
pub(super) type Kept<T, E> = Vec<(u32, Result<T, E>)>;

pub(super) struct Filler<'s, 'k, T: Tokenize<'s>> {
    pub lexer: Lexer<'s, T>,
    /// With nowhere to keep tokens it runs no user code, and lists in `doubts` where it would have.
    pub kept: Option<&'k mut Kept<T, T::Error>>,
    pub doubts: Vec<u32>,
    /// How many tokens come before the rows that are being filled.
    pub before: usize,
}

impl<'s, T: Tokenize<'s>> Filler<'s, '_, T> {
    /// Scans to the end of the lexer's input.
    #[inline(never)]
    pub fn finish(&mut self, out: &mut Rows) {
        out.expect(self.lexer.source.raw_bytes().len() - self.lexer.cursor.end());
        loop {
            let mut appender = Appender(core::mem::take(&mut out.all));
            let found = plain::take(&mut self.lexer, &mut appender);
            out.all = appender.0;
            if self.settle(found, out, self.before).is_none() {
                return;
            }
        }
    }

    /// Appends tokens until one ends at `until` or later, and tells whether one did.
    ///
    /// `before` is the index that the first of `out` has among all tokens.
    #[cfg(feature = "rayon")]
    pub fn scan_to(&mut self, out: &mut Rows, before: usize, until: usize) -> bool {
        loop {
            let found = plain::find(&mut self.lexer);
            match self.settle(found, out, before) {
                Some(true) if self.lexer.cursor.end() >= until => return true,
                Some(_) => {}
                None => return false,
            }
        }
    }

    /// Ends the step that has `found` a match, and tells whether it made a token; or nothing at the end.
    #[inline]
    fn settle(&mut self, found: Found, out: &mut Rows, before: usize) -> Option<bool> {
        let code = match self.lexer.conclude(found) {
            Outcome::Rule(rule) if T::__MAKING[rule.index()] == LATER => Some(rule.0),
            Outcome::End | Outcome::NeedMore => return None,
            outcome => self.make(outcome, before + out.count()),
        };
        Some(code.map(|code| out.push(code, self.lexer.cursor.span())).is_some())
    }

    /// Makes and keeps the token at `index`, and gives its code; or nothing, if it is skipped.
    #[inline]
    fn make(&mut self, outcome: Outcome, index: usize) -> Option<u32> {
        let Some(kept) = &mut self.kept else {
            self.doubts.push(index as u32);
            return Some(0);
        };
        let lexer = &mut self.lexer;
        let item = match lexer.action(outcome)? {
            Action::Emit(token) => Ok(token),
            Action::Skip => return None,
            Action::Fail(kind) => Err(lexer.fail(kind)),
            Action::Error(error) => Err(error),
        };
        let code = item.as_ref().map_or(T::__KINDS.len() - 1, |token| T::__MAKING.len() + Kind::of(token).index());
        kept.push((index as u32, item));
        Some(code as u32)
    }
}
