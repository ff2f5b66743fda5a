//! Fills rows with tokens.

use alloc::vec::Vec;

use lexgen_engine::Outcome;

use super::plain::{self, LATER};
use super::rows::{Appender, Rows};
use crate::generated::Found;
use crate::step::Caller;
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
        out.expect(self.lexer.source.raw_bytes().len() - self.lexer.state.at);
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
                Some(true) if self.lexer.state.at >= until => return true,
                Some(_) => {}
                None => return false,
            }
        }
    }

    /// Takes the step for what was `found`, and tells whether it made a token; or nothing at the end.
    #[inline]
    fn settle(&mut self, found: Found, out: &mut Rows, before: usize) -> Option<bool> {
        let (index, found) = ((before + out.count()) as u32, self.lexer.resolve(found));
        let caller = Lazy { making: T::__MAKING, runs_nothing: self.kept.is_none() };
        let code = match (self.lexer.step(found, &caller), &mut self.kept) {
            ((Outcome::Rule(rule), _), _) if T::__MAKING[rule.index()] == LATER => rule.0,
            ((Outcome::End | Outcome::NeedMore, _), _) => return None,
            ((_, Some(action)), Some(kept)) => {
                let Some(item) = self.lexer.item(action) else { return Some(false) };
                let code =
                    item.as_ref().map_or(T::__KINDS.len() - 1, |token| T::__MAKING.len() + Kind::of(token).index());
                kept.push((index, item));
                code as u32
            }
            _ => {
                self.doubts.push(index);
                0
            }
        };
        out.push(code, self.lexer.own_span());
        Some(true)
    }
}

/// Leaves a token that has no callback to be made when it is read.
struct Lazy {
    making: &'static [u8],
    runs_nothing: bool,
}

impl<Extras> Caller<Extras> for Lazy {
    #[inline(always)]
    fn puts_off(&self, outcome: Outcome) -> bool {
        self.runs_nothing || matches!(outcome, Outcome::Rule(rule) if self.making[rule.index()] == LATER)
    }
}
