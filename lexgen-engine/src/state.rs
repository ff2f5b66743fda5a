//! What a scanner carries from one token to the next, besides its position.

use crate::{Field, Layout, Match, ModeChange, Modes, Outcome, Tables};

/// A scanner's modes, open blocks and memo. Each is `()` in a grammar that does not need it.
#[derive(Clone, Debug, Default)]
pub struct State<M, L, F> {
    /// The modes.
    pub modes: M,
    /// The open blocks.
    pub layout: L,
    /// The memo of failed attempts.
    pub memory: F,
}

impl<M: Modes, L: Layout, F> State<M, L, F> {
    /// Applies indentation and the rule's change of mode to what was found.
    #[inline(always)]
    pub fn settle(&mut self, tables: &Tables<'_>, input: &[u8], found: Match) -> Match {
        let mut settled = self.layout.filter(tables, input, found);
        // A line break that is dropped has still matched. A token that indentation adds has not.
        if M::ACTIVE
            && let Outcome::Rule(rule) = found.outcome
            && (settled.outcome == found.outcome || settled.outcome == Outcome::Blank)
            && let Some(change) = ModeChange::decode(tables.field(rule, Field::ModeChange))
            && let Err(kind) = self.modes.apply(change)
        {
            settled.outcome = Outcome::Error(kind);
        }
        settled
    }
}
