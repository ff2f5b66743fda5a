//! Fills columns with true tokens: from guesses where they hold, and from the direct scanner where not.

use alloc::vec::Vec;

use lexgen_engine::Outcome;

use super::columns::{Columns, Guesses, LONG};
use crate::__private::{Action, Found, Hints};
use crate::lanes::{self, Isa};
use crate::scan::Skips;
use crate::{Kind, Lexer, Source, Tokenize};

// The entries of `Tokenize::__MAKING`. Any other means that the token is made during the scan.
const LATER: u8 = b'l';
const NEVER: u8 = b's';

/// The tokens and errors that cannot be made again from their spans, by index.
pub(super) type Kept<T, E> = Vec<(u32, Result<T, E>)>;

pub(super) struct Filler<'s, 'k, T: Tokenize<'s>> {
    pub lexer: Lexer<'s, T>,
    /// With nowhere to keep tokens it runs no user code, and lists in `doubts` where it would have.
    pub kept: Option<&'k mut Kept<T, T::Error>>,
    pub doubts: Vec<u32>,
    /// How many tokens come before the columns that are being filled.
    pub before: usize,
}

impl<'s, T: Tokenize<'s>> Filler<'s, '_, T> {
    /// Scans to the end of the lexer's input. With an `isa`, it uses lanes wherever it can.
    #[inline]
    pub fn finish(&mut self, out: &mut Columns, isa: Option<Isa>) {
        let input = self.lexer.source.raw_bytes();
        if T::__LANES.is_some_and(|lanes| lanes.is_faster || isa.is_some())
            && input.len() - self.lexer.cursor.end >= lanes::SMALLEST_BLOCK
        {
            self.in_lanes(out, isa.unwrap_or_else(Isa::best));
        }
        self.direct(out, self.before, usize::MAX);
    }

    fn in_lanes(&mut self, out: &mut Columns, isa: Isa) {
        let input = self.lexer.source.raw_bytes();
        let mut scratch = lanes::Scratch::default();
        while let Some(end) = scratch.scan::<T>(input, self.lexer.cursor.end, isa) {
            if let Some(from) = self.check(&mut scratch.guesses, Some(0), out) {
                out.copy(&scratch.guesses.columns, from..scratch.guesses.columns.count);
            }
            // Going on to the block's end means that no block is scanned twice.
            if self.lexer.cursor.end < end && !self.direct(out, self.before, end) {
                break;
            }
        }
    }

    /// Appends the true tokens as far as `guesses` reach, but for a tail of `guesses` that is true
    /// as it stands. Gives the start of that tail, which the caller must append.
    ///
    /// `trusted` is the guess that is known to come next, if any.
    pub fn check(&mut self, guesses: &mut Guesses, trusted: Option<usize>, out: &mut Columns) -> Option<usize> {
        let mut from = trusted.or_else(|| self.bridge(guesses, 0, out))?;
        let mut found = Columns::default();
        for doubt in 0..guesses.doubts.len() {
            let index = guesses.doubts[doubt] as usize;
            if index < from {
                continue;
            }
            let span = guesses.columns.span(index);
            self.lexer.cursor.end = span.start;
            found.clear();
            self.direct(&mut found, self.before + out.count + index - from, 0);
            if found.count == 1 && found.span(0) == span {
                guesses.columns.codes[index] = found.codes[0];
            } else {
                out.copy(&guesses.columns, from..index);
                out.copy(&found, 0..found.count);
                from = self.bridge(guesses, index, out)?;
            }
        }
        if from < guesses.columns.count {
            self.lexer.cursor.end = guesses.columns.span(guesses.columns.count - 1).end;
        }
        Some(from)
    }

    /// Scans until a token ends where a guess from `index` on does, and gives the guess after that.
    fn bridge(&mut self, guesses: &Guesses, index: usize, out: &mut Columns) -> Option<usize> {
        for index in index..guesses.columns.count {
            let end = guesses.columns.span(index).end;
            if self.lexer.cursor.end < end && !self.direct(out, self.before, end) {
                return None;
            }
            if self.lexer.cursor.end == end {
                return Some(index + 1);
            }
        }
        None
    }

    /// Appends tokens until one ends at `until` or later, and tells whether one did.
    ///
    /// `before` is the index that the first of `out` has among all tokens.
    #[inline(never)]
    fn direct(&mut self, out: &mut Columns, before: usize, until: usize) -> bool {
        let input = self.lexer.source.raw_bytes();
        loop {
            out.make_room(out.count + 1);
            let Columns { count, codes, starts, lengths, long } = out;
            let room = codes.len();
            let (codes, starts, lengths) = (&mut codes[..], &mut starts[..room], &mut lengths[..room]);
            // Most tokens need nothing of the lexer, so its position stays in a register.
            let (mut next, mut at) = (*count, self.lexer.cursor.end);
            // As a constant it frees a register. The engine then gets the last token.
            let hints = Hints { partial: true, ..self.lexer.hints(Skips::Passed) };
            // No token that ends before this is too long for its column.
            let stop = until.min(at.saturating_add(LONG.into()));
            let unusual = loop {
                if next >= room {
                    break None;
                }
                let found = Lexer::<T>::find(input, at, hints);
                if !is_plain::<T>(found) || found.end >= stop {
                    break Some(found);
                }
                (codes[next], starts[next], lengths[next]) =
                    (found.rule as u16, found.start as u32, (found.end - found.start) as u16);
                (next, at) = (next + 1, found.end);
            };
            (*count, self.lexer.cursor.end) = (next, at);

            let code = match unusual.map(|found| self.lexer.conclude(found)) {
                Some(Outcome::Rule(rule)) if T::__MAKING[rule.index()] == LATER => Some(rule.0 as u16),
                Some(Outcome::End | Outcome::NeedMore) => return false,
                outcome => outcome.and_then(|outcome| self.make(outcome, before + next)),
            };
            if let Some(code) = code {
                let span = self.lexer.cursor.span();
                (codes[next], starts[next], lengths[next]) = (code, span.start as u32, Columns::length(long, &span));
                *count += 1;
                if span.end >= until {
                    return true;
                }
            }
        }
    }

    /// Makes and keeps the token at `index`, and gives its code; or nothing, if it is skipped.
    #[inline]
    fn make(&mut self, outcome: Outcome, index: usize) -> Option<u16> {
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
        Some(code as u16)
    }
}

/// Whether the token is just its rule and its span.
#[inline(always)]
pub(super) fn is_plain<'s, T: Tokenize<'s>>(found: Found) -> bool {
    // The direct code passes plain skips itself, unless a condition chose one.
    let may_be_other = const { makes_any_now(T::__MAKING) } || T::__TABLES.tokens.candidates.count() > 0;
    let is_made_later = match may_be_other {
        true => T::__MAKING.get(found.rule as usize) == Some(&LATER),
        false => found.rule != Found::ENGINE,
    };
    Lexer::<T>::STATELESS && is_made_later
}

const fn makes_any_now(mut making: &[u8]) -> bool {
    while let [LATER | NEVER, rest @ ..] = making {
        making = rest;
    }
    !making.is_empty()
}
