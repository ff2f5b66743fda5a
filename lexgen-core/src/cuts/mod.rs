//! Derives from the automaton how a mode can be scanned by [cuts](lexgen_engine::cuts).
//!
//! `sets` chooses where to cut, and any choice there is safe. `pieces` then asks the automaton what
//! each piece that can arise is, and calls it hard unless the answer is sure. `table` packs the answers.

mod pieces;
mod reader;
mod sets;
mod table;

use std::collections::BTreeSet;
use std::fmt;

use lexgen_engine::keywords::Case;
pub use table::CutTable;

use crate::compile::Grammar;
use crate::{RuleId, Spec};
use pieces::Pieces;
use reader::Reader;
use sets::Sets;

/// Names must be able to start with this many letters, in either case, for cuts to pay.
const FEWEST_LETTERS: usize = 13;

/// What a match of a rule does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// Nothing but move on.
    Skip,
    /// It makes a token with no field, and does nothing else.
    Unit,
    Other,
}

impl Effect {
    /// The effect of `rule`, where no rule has a field or a callback.
    pub fn without_actions(spec: &Spec, rule: RuleId) -> Self {
        match &spec.rules[rule.index()] {
            rule if rule.mode_change.is_some() || rule.more => Self::Other,
            rule if rule.skip => Self::Skip,
            _ => Self::Unit,
        }
    }
}

/// Why a mode is scanned by the direct code alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    NoWords,
    WordsHoldSpaces,
    WordsAreHard,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoWords => "no token is a run of letters, so the processor can predict its branches",
            Self::WordsHoldSpaces => "its runs of letters hold spaces too, so they are few and long",
            Self::WordsAreHard => "the rule of most words depends on more than their first letter",
        })
    }
}

/// How one mode is cut, and what its pieces are.
pub struct Plan {
    sets: Sets,
    pieces: Pieces,
    folds_case: bool,
    /// Whether a bit of each entry is spent on [`Entry::IF_ODD`](lexgen_engine::cuts::Entry::IF_ODD).
    has_history: bool,
    /// The mode's odd entries.
    pub odd: Vec<usize>,
}

impl Plan {
    /// The plan of `mode`.
    pub fn of(spec: &Spec, grammar: &Grammar, mode: u8, effect: &dyn Fn(RuleId) -> Effect) -> Result<Self, Obstacle> {
        let with = |folds_case: bool| {
            let reader = Reader::new(grammar, mode, folds_case);
            let sets = Sets::of(spec, &reader, effect)?;
            let mut plan = Self {
                pieces: Pieces::of(&reader, &sets),
                sets,
                folds_case,
                has_history: spec.needs_history(),
                odd: Vec::new(),
            };
            if grammar.rules.entries.has_classes() {
                let (odd, usual) = reader.without_odd_entries();
                (plan.pieces, plan.odd) = (plan.pieces.or(&Pieces::of(&usual, &plan.sets)), odd);
            }
            Ok(plan)
        };
        let must_fold = reader::keywords(grammar, mode).any(|keyword| keyword.case != Case::Exact);
        let mut plan = with(must_fold)?;
        // A regex such as `(?i)select` has too many spellings to list, unless they are folded.
        if !must_fold && plan.pieces.has_given_up {
            plan = with(true).ok().filter(|folded| folded.easy_letters() > plan.easy_letters()).unwrap_or(plan);
        }
        if plan.easy_letters() < FEWEST_LETTERS { Err(Obstacle::WordsAreHard) } else { Ok(plan) }
    }

    /// The rules of the pieces that are not hard.
    pub fn rules(&self) -> BTreeSet<RuleId> {
        self.pieces.by_text.values().chain(&self.pieces.by_first_byte).flatten().map(|name| name.rule).collect()
    }

    /// How many letters start a word that is named by that letter alone.
    fn easy_letters(&self) -> usize {
        let read = |letter: u8| if self.folds_case { letter.to_ascii_lowercase() } else { letter };
        let letters = (b'a'..=b'z').chain(b'A'..=b'Z');
        letters.filter(|&letter| self.pieces.by_first_byte[usize::from(read(letter))].is_some()).count()
    }
}
