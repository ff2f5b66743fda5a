//! A scanner as a machine that reads each symbol once, so that a search can follow all inputs at a time.
//!
//! A real scanner reads on and then falls back. This machine guesses where each token ends, and takes on
//! a [`Duty`] for each guess. With the rules `1`, `.` and `1.5`, it may end a token after `1`, with the duty
//! that the text does not go on with `.5`. A run that breaks a duty dies. Every input has a run that lives,
//! and each such run gives the real scanner's tokens.
//!
//! What would make the machine infinite, the stack of modes and the depth of nested delimiters, is left to
//! the search: a move guesses what it finds there, and says so in an [`Op`].

mod config;
mod duties;
mod ending;
mod gaps;
mod long;
mod matches;
mod seen;
mod step;
mod store;
mod symbols;

use lexgen_core::automata::{Alphabet, Dfa, Guard, StateId, hopcroft};
use lexgen_core::rules::Rules;
use lexgen_core::tables::OwnedTables;
use lexgen_core::{Diagnostic, Keep, Rule, RuleId, Scanner, Spec, compile};
use lexgen_engine::{Field, ModeChange, Neighbour, Role, Traits};

pub use self::config::{Config, Core, Mark, Move, Phase};
pub use self::duties::{Duty, Place};
pub use self::seen::{Seen, TooManyStates, limit};
pub use self::store::{Op, Store};
pub use self::symbols::{Letter, Symbols};
use crate::failure::Failure;
use crate::load::{Loaded, Mode};

/// A real scanner, and the machine that behaves as it does.
pub struct Model<'s> {
    pub scanner: &'s Scanner,
    pub start: Mode,
    pub alphabet: Alphabet,
    /// Minimal, and with the keywords in it.
    pub dfa: Dfa,
    contexts: Dfa,
    rules: Rules,
    tables: OwnedTables,
    actions: Vec<Action>,
    /// The rules whose lexeme can be shorter than their match, each with the states that lead to it.
    cutting: Vec<(RuleId, Vec<bool>)>,
    /// Whether a match that passes each state can end as a token or an error, and whether as a skip.
    may_show: Vec<bool>,
    may_drop: Vec<bool>,
    /// Lengths are counted up to this, since no rule tells longer ones apart.
    longest: usize,
    pub skips_bom: bool,
    /// Whether some closer repeats a part of its opener.
    pub repeats_openers: bool,
}

/// What a match of a rule does, from the engine's tables.
struct Action {
    traits: Traits,
    role: Role,
    change: Option<ModeChange>,
    /// Entries of the automaton of contexts.
    followed_by: Option<usize>,
    not_followed_by: Option<usize>,
    head: Option<usize>,
}

impl Loaded {
    pub fn model<'s>(&self, scanner: &'s Scanner, start: Mode) -> Result<Model<'s>, Failure> {
        Model::new(scanner, start).map_err(|diagnostics| self.fail(&diagnostics))
    }
}

impl<'s> Model<'s> {
    fn new(scanner: &'s Scanner, start: Mode) -> Result<Self, Vec<Diagnostic>> {
        let spec = scanner.spec();
        let (rules, stages) = compile::stages(spec)?;
        let (alphabet, dfa) = (stages.alphabet, hopcroft::minimize(&stages.subsets.dfa));
        let (contexts, tables) = compile::stage_tables(spec, &rules, &alphabet, &dfa)?;
        let view = tables.view();
        let engine = view.get();
        let ids = || (0..spec.rules.len()).map(RuleId::new);
        let action = |rule: RuleId| Action {
            traits: engine.traits(rule),
            role: Role::of(&engine, rule),
            change: rules.rules[rule.index()].mode_change,
            followed_by: engine.optional(rule, Field::FollowedBy),
            not_followed_by: engine.optional(rule, Field::NotFollowedBy),
            head: engine.optional(rule, Field::Trailing),
        };
        let leading_to = |wanted: &dyn Fn(&Rule) -> bool| states_before(&dfa, |id| wanted(&spec.rules[id.index()]));
        let cuts = |rule: &Rule| rule.trailing.is_some() || rule.keep != Keep::All;
        let cutting = ids().filter(|id| cuts(&spec.rules[id.index()]));
        let count = |rule: &Rule| match rule.keep {
            Keep::All => 0,
            Keep::First(count) | Keep::AllBut(count) => count,
        };
        Ok(Self {
            actions: ids().map(action).collect(),
            cutting: cutting.map(|rule| (rule, states_before(&dfa, |id| id == rule))).collect(),
            may_show: leading_to(&|rule| !rule.skip || rule.more || can_be_error(rule)),
            may_drop: leading_to(&|rule| rule.skip || rule.more),
            longest: spec.rules.iter().map(count).max().unwrap_or(0).saturating_add(1),
            skips_bom: engine.skips_bom,
            repeats_openers: rules.rules.iter().flat_map(|rule| &rule.closer).any(|closer| !closer.groups.is_empty()),
            scanner,
            start,
            alphabet,
            dfa,
            contexts,
            rules,
            tables,
        })
    }

    pub fn spec(&self) -> &'s Spec {
        self.scanner.spec()
    }

    pub fn rule(&self, rule: RuleId) -> &'s Rule {
        &self.spec().rules[rule.index()]
    }

    /// The state in which a match starts.
    fn first_state(&self, core: &Core) -> Option<StateId> {
        self.dfa.starts[core.entry()][core.before as usize]
    }

    /// The nested rules whose openers end at `state`.
    pub fn openers(&self, state: StateId) -> impl Iterator<Item = RuleId> {
        self.dfa[state].accepts.iter().filter(|found| found.guard == Guard::Nested).map(|found| found.rule)
    }

    /// What an assertion sees behind it at the start of the input.
    fn edge(&self) -> Neighbour {
        if self.alphabet.has_assertions { Neighbour::Edge } else { Neighbour::Other }
    }
}

fn can_be_error(rule: &Rule) -> bool {
    let is_nested = matches!(rule.pattern, lexgen_core::Pattern::Nested { .. });
    rule.rejects || rule.mode_change.is_some() || rule.closer.is_some() || is_nested
}

/// For each state, whether it is or leads to one that accepts a `wanted` rule.
pub fn states_before(dfa: &Dfa, wanted: impl Fn(RuleId) -> bool) -> Vec<bool> {
    let mut marks: Vec<_> =
        dfa.states.iter().map(|state| state.accepts.iter().any(|found| wanted(found.rule))).collect();
    if marks.contains(&true) {
        dfa.mark_ancestors(&mut marks, |_| true);
    }
    marks
}
