//! What the oracle is asked about an input, and what it says.

use std::ops::Range;

use lexgen_core::ErrorKind;

use crate::{Item, Outcome, Tally};

/// How an input is scanned. The default is as the compiled lexer's iterator does.
#[derive(Clone, Copy, Debug, Default)]
pub struct Setting {
    /// With no actions and with `LexError`, as the run-time scanner does.
    pub is_plain: bool,
    /// Where the lexer is morphed to another enum and back.
    pub detours: Option<Detours>,
}

/// A `morph` there and back after each item that is not empty, and ends at a multiple of `period`.
#[derive(Clone, Copy, Debug)]
pub struct Detours {
    /// It is not 0.
    pub period: usize,
}

impl Detours {
    /// How many symbols the other enum takes after the item at `span`, if there is a detour.
    pub fn after(self, span: &Range<usize>) -> Option<usize> {
        (!span.is_empty() && span.end.is_multiple_of(self.period)).then_some(span.end / self.period % 2)
    }
}

/// All that scanning one input gives.
#[derive(Clone, Debug, Default)]
pub struct Answer {
    /// Tokens, errors and skips.
    pub pieces: Vec<Expected>,
    /// The extras at the end.
    pub tally: Tally,
    /// Whether a callback's own call of `next` met the end of the input, left its line, or nested very deep. The
    /// manual does not say what comes of the first two.
    pub is_unspecified: bool,
    pub(super) attempts: Vec<Attempt>,
}

/// One piece of an [`Answer`].
#[derive(Clone, Debug)]
pub struct Expected {
    /// What a lexer gives.
    pub item: Item,
    /// Why, if it is an error.
    pub cause: Option<Cause>,
}

impl Expected {
    /// Whether only `with_skips` gives it.
    pub fn is_skip(&self) -> bool {
        matches!(self.item.0, Outcome::Skip(_))
    }
}

/// What a diagnosis must know of an error, whatever its type.
#[derive(Clone, Copy, Debug)]
pub struct Cause {
    /// What went wrong.
    pub kind: ErrorKind,
    /// Where it did.
    pub(super) context: Context,
    /// How many of its first bytes `more` had kept.
    pub(super) kept: usize,
}

/// What decides which rules apply.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Context {
    pub mode: usize,
    /// A rule with the name of the previous token.
    pub previous: Option<usize>,
}

/// A place where the rules were tried. The last is the end of the input.
#[derive(Clone, Debug)]
pub(super) struct Attempt {
    pub context: Context,
    /// The offsets tried: one, or each of a run of errors and the one after it.
    pub starts: Range<usize>,
    /// Where the match or the error ended, before any callback.
    pub end: usize,
    /// Whether an opener won, and its closer never came.
    pub is_unclosed: bool,
    pub pieces_before: usize,
}
