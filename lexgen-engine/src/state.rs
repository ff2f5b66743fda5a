//! What decides a scanner's next token, and how a match changes it.

use crate::resolve::after_symbol;
use crate::{ErrorKind, Field, Layout, Match, ModeChange, Modes, Outcome, Role, RuleId, Tables, Traits};

/// All that decides the next token, besides the text and the user's extras. A copy is a checkpoint.
///
/// The modes and the layout are `()` in a grammar that does not need them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct State<M, L> {
    /// Where the next match starts.
    pub at: usize,
    /// Whether the rules for the end of the input have had their first turn.
    pub has_ended: bool,
    /// The modes, the previous token, and what `more` has kept.
    pub modes: M,
    /// The open blocks and brackets, and so the tokens that are owed.
    pub layout: L,
}

impl<M: Modes, L: Layout> State<M, L> {
    /// Moves past `found` and gives it back, after its change of mode. Indentation may blank it, or give
    /// an empty token before it: then the same match is found again next time. An empty blank is no
    /// piece of the input: it comes of `more` or of `otherwise`.
    ///
    /// Only text that was skipped for good may lie before `found`. If it needs more text, nothing else changes.
    #[inline(always)]
    pub fn settle(&mut self, tables: &Tables<'_>, input: &[u8], found: Match) -> Match {
        debug_assert!(found.start <= found.end && found.end <= input.len());
        let settled = match found.outcome {
            Outcome::NeedMore => {
                self.at = found.end;
                return found;
            }
            Outcome::Error(ErrorKind::NoMatch) | Outcome::End if self.tries_otherwise(tables, found) => {
                self.at = found.start;
                return Match { outcome: Outcome::Blank, end: found.start, ..found };
            }
            Outcome::Blank => found,
            Outcome::End if self.pending() > 0 => Match { outcome: Outcome::Error(ErrorKind::Unterminated), ..found },
            Outcome::End => self.end(tables, input, found),
            Outcome::Error(_) => self.indent(tables, Role::Text, input, found),
            Outcome::Rule(rule) => self.take(tables, rule, input, found),
        };
        self.at = settled.end;
        self.remember(tables, settled)
    }

    /// Notes `given` as the previous token, and joins it to what `more` has kept. A match of `more` becomes an empty blank.
    #[inline(always)]
    pub fn remember(&mut self, tables: &Tables<'_>, given: Match) -> Match {
        let Some(history) = self.modes.history_mut() else { return given };
        history.before = (history.previous, history.pending);
        match given.outcome {
            Outcome::Rule(rule) if tables.traits(rule).has(Traits::MORE) => {
                history.pending += given.end - given.start;
                return Match { outcome: Outcome::Blank, start: given.end, ..given };
            }
            Outcome::Rule(rule) => history.previous = tables.traits(rule).previous(history.previous),
            Outcome::Error(_) => history.previous = 0,
            Outcome::Blank | Outcome::End | Outcome::NeedMore => {}
        }
        Match { start: given.start - core::mem::take(&mut history.pending), ..given }
    }

    /// How many bytes before the next match `more` has kept for its token.
    #[inline(always)]
    pub fn pending(&self) -> usize {
        if M::HAS_HISTORY { self.modes.history().pending } else { 0 }
    }

    /// Whether nothing is owed before the next token, and nothing kept for it.
    #[inline(always)]
    pub fn is_calm(&self) -> bool {
        self.layout.is_mid_line() && self.pending() == 0
    }

    /// Whether the next skip must be settled too, and not just passed over.
    #[inline(always)]
    pub fn needs_skips(&self) -> bool {
        self.layout.needs_skips() || self.pending() > 0
    }

    /// Whether, in a calm state, [`Self::pass`] is all that a match of `rule` needs.
    #[inline(always)]
    pub fn can_pass(&self, tables: &Tables<'_>, rule: RuleId) -> bool {
        Self::mode_change(tables, rule).is_none()
            && !(L::ACTIVE && Role::of(tables, rule) == Role::Newline)
            && !(M::HAS_HISTORY && tables.traits(rule).has(Traits::MORE))
    }

    /// Counts the token of `rule` as a bracket, and as the previous token. The place stays.
    #[inline(always)]
    pub fn pass(&mut self, tables: &Tables<'_>, rule: RuleId) {
        self.layout.pass(tables, rule);
        if let Some(history) = self.modes.history_mut() {
            history.previous = tables.traits(rule).previous(history.previous);
        }
    }

    /// [`Self::pass`], if that is all that a match of `rule` needs here.
    #[inline(always)]
    pub fn pass_if_plain(&mut self, tables: &Tables<'_>, rule: RuleId) -> bool {
        let is_plain = self.is_calm() && self.can_pass(tables, rule);
        if is_plain {
            self.pass(tables, rule);
        }
        is_plain
    }

    /// Where no rule matches, makes the change of mode for that, and tells whether there was one to make.
    #[inline(always)]
    fn tries_otherwise(&mut self, tables: &Tables<'_>, found: Match) -> bool {
        let entry = self.modes.entry();
        let has_end_rule = || self.has_ended || (self.pending() == 0 && tables.end_rule(entry).is_some());
        M::ACTIVE
            && tables
                .otherwise(entry)
                .filter(|_| found.outcome != Outcome::End || !has_end_rule())
                .is_some_and(|change| self.modes.apply(change).is_ok())
    }

    /// Whether it is the same as `other` but for its place.
    #[inline(always)]
    pub fn is_like(&self, other: &Self) -> bool {
        let Self { at: _, has_ended, modes, layout } = self;
        *has_ended == other.has_ended && *modes == other.modes && *layout == other.layout
    }

    /// Applies indentation to `found`, which plays `role`.
    #[inline(always)]
    pub fn indent(&mut self, tables: &Tables<'_>, role: Role, input: &[u8], found: Match) -> Match {
        match (self.layout.indents(), &tables.indentation) {
            (Some(indents), Some(rules)) => indents.filter(rules, role, input, found),
            _ => found,
        }
    }

    #[inline(always)]
    fn take(&mut self, tables: &Tables<'_>, rule: RuleId, input: &[u8], found: Match) -> Match {
        if !L::ACTIVE {
            return self.change_mode(tables, rule, input, found);
        }
        let mut role = Role::of(tables, rule);
        if Self::mode_change(tables, rule).is_some_and(|change| self.modes.check(change).is_err()) {
            role = role.as_error();
        }
        let settled = self.indent(tables, role, input, found);
        // A line break that is dropped has still matched. A match that must wait for other tokens has not.
        let has_matched = settled.outcome == found.outcome || settled.outcome == Outcome::Blank;
        if has_matched { self.change_mode(tables, rule, input, settled) } else { settled }
    }

    #[inline(always)]
    fn mode_change(tables: &Tables<'_>, rule: RuleId) -> Option<ModeChange> {
        if M::ACTIVE { ModeChange::decode(tables.field(rule, Field::ModeChange)) } else { None }
    }

    #[inline(always)]
    fn change_mode(&mut self, tables: &Tables<'_>, rule: RuleId, input: &[u8], found: Match) -> Match {
        match Self::mode_change(tables, rule).map(|change| self.modes.apply(change)) {
            // A rule that takes no text would fail here again.
            Some(Err(kind)) if found.start == found.end && found.end < input.len() => {
                Match { outcome: Outcome::Error(kind), end: after_symbol(tables, input, found.end), ..found }
            }
            Some(Err(kind)) => Match { outcome: Outcome::Error(kind), ..found },
            _ => found,
        }
    }

    /// At the end of the input, indentation closes its line and blocks, and then the rules for the end match.
    #[inline(always)]
    fn end(&mut self, tables: &Tables<'_>, input: &[u8], end: Match) -> Match {
        let rule = tables.end_rule(self.modes.entry()).filter(|_| !self.has_ended || self.modes.may_end_again(tables));
        let ends_line = L::ACTIVE && rule.is_some_and(|rule| Role::of(tables, rule) == Role::Newline);
        if !ends_line
            && let (Some(indents), Some(rules)) = (self.layout.indents(), &tables.indentation)
            && let Some(outcome) = indents.finish(rules)
        {
            return Match { outcome, ..end };
        }
        let Some(rule) = rule else {
            self.has_ended |= M::ACTIVE && tables.has_end_rule();
            self.modes.close();
            return end;
        };
        self.has_ended = true;
        self.modes.note_end();
        let found = Match { outcome: Outcome::Rule(rule), ..end };
        if ends_line { self.take(tables, rule, input, found) } else { self.change_mode(tables, rule, input, found) }
    }
}
