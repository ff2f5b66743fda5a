//! The nondeterministic automaton.

use super::Guard;
use crate::RuleId;
use crate::pattern::{Assertion, SetId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NfaStateId(pub u32);

impl NfaStateId {
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug)]
pub enum NfaState {
    /// Reads one symbol of the set.
    Symbol(SetId, NfaStateId),
    /// ε-edges, the preferred one first.
    Split(Vec<NfaStateId>),
    /// An ε-edge that exists where the assertion holds.
    Assert(Assertion, NfaStateId),
    /// An ε-edge that notes the position in a slot.
    Save(usize, NfaStateId),
    /// The end of a fragment.
    Accept,
}

/// What a match of a fragment means for its rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Duty {
    /// The rule matches, if its other fragments agree.
    Match(Guard),
    /// The rule does not match.
    Except,
    /// The rule matches only if this does too.
    And,
    /// The lexeme has ended. An ε-edge leads on to the next fragment, which is its trailing context.
    Head,
}

/// The states made from one pattern.
#[derive(Clone, Debug)]
pub struct Fragment {
    pub rule: RuleId,
    pub duty: Duty,
    pub start: NfaStateId,
    /// Whether a match ends the threads that it is preferred to, as in the regex crate.
    pub lazy: bool,
    pub has_assertions: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Nfa {
    pub states: Vec<NfaState>,
    /// A rule's fragments stand together, its `Match` before its conditions.
    pub fragments: Vec<Fragment>,
    /// The fragment of each state. A start state that joins fragments has none.
    pub owners: Vec<Option<u32>>,
    /// The start state of each entry.
    pub starts: Vec<NfaStateId>,
}

impl Nfa {
    #[inline(always)]
    pub fn owner(&self, state: NfaStateId) -> Option<&Fragment> {
        match self.owners[state.index()] {
            Some(fragment) => Some(&self.fragments[fragment as usize]),
            None => None,
        }
    }
}
