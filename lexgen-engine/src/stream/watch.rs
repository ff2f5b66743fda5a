//! Watching a token that the end of the buffer cut, without reading any of it twice.
//!
//! To scan `"aaa…` again after each new byte would take quadratic time. The watch keeps the
//! automaton's state instead, and follows the new bytes until the token may have ended.

use crate::nested::Nesting;
use crate::{Accept, DEAD, Ending, ErrorKind, Field, Memo, Outcome, Recovery, Tables, Traits, resolve};

#[derive(Clone, Debug)]
pub(super) struct Watch {
    /// Where the attempt began: at the token, or further on in a run of errors.
    from: usize,
    at: usize,
    state: usize,
    /// The last nested rule that opened, by its delimiters.
    nested: Option<(usize, Nesting)>,
}

impl Watch {
    pub fn new(tables: &Tables<'_>, input: &[u8], from: usize, mode: u8) -> Self {
        Self { from, at: from, state: tables.start(input, from, mode), nested: None }
    }

    /// Whether it is sure that the token has not ended yet.
    pub fn goes_on(&mut self, tables: &Tables<'_>, input: &[u8], mode: u8, mut memo: Option<Memo<'_>>) -> bool {
        if self.follow(tables, input) {
            return true;
        }
        if tables.recovery != Recovery::Run {
            return false;
        }
        // A run of errors goes on through every attempt that fails.
        let (singly, mut from) = (Tables { recovery: Recovery::Char, ..*tables }, self.from);
        loop {
            let piece = resolve(&singly, input, from, mode, Ending::Partial, memo.as_mut().map(Memo::reborrow));
            match piece.outcome {
                Outcome::Error(ErrorKind::NoMatch) => from = piece.end,
                Outcome::NeedMore if from > self.from => break,
                _ => return false,
            }
        }
        *self = Self::new(tables, input, from, mode);
        from == input.len() || self.follow(tables, input)
    }

    /// Follows the attempt to the end of `input`, and tells whether it is still open there.
    fn follow(&mut self, tables: &Tables<'_>, input: &[u8]) -> bool {
        while self.state != DEAD
            && let Some((class, width)) = tables.alphabet.read(input, self.at)
        {
            (self.state, self.at) = (tables.next(self.state, class), self.at + width);
            if let Accept::Candidates(list) = tables.tokens.accept(self.state)
                && let Some(index) =
                    tables.tokens.candidates(list).find_map(|(rule, _)| tables.optional(rule, Field::Nested))
            {
                self.nested = Some((index, Nesting::new(self.at)));
            } else if self.nested.is_some() && may_beat_nested(tables, self.state) {
                self.nested = None;
            }
        }
        let is_nested = self.nested.as_mut().is_some_and(|(index, nesting)| {
            let delimiters @ (opener, closer) = tables.delimiters[*index];
            // A delimiter at the very end may be cut, so that stretch is read again next time.
            nesting.closes(delimiters, input, input.len().saturating_sub(opener.len().max(closer.len())));
            !{ *nesting }.closes(delimiters, input, input.len())
        });
        is_nested || tables.can_go_on(self.state)
    }
}

fn may_beat_nested(tables: &Tables<'_>, state: usize) -> bool {
    let beats = |rule| tables.traits(rule).has(Traits::BEATS_NESTED);
    match tables.tokens.accept(state) {
        Accept::No => false,
        Accept::Rule(rule) => beats(rule),
        Accept::Candidates(list) => tables.tokens.candidates(list).any(|(rule, _)| beats(rule)),
    }
}
