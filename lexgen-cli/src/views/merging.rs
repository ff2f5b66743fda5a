//! Which rules count as one, so that the states which accept them can merge.
//!
//! `;` and `,` are two rules of the class `punc`. Once a state has accepted either, nothing depends on
//! which it was, so a textbook's minimal DFA has one state for both.

use std::collections::HashMap;
use std::hash::Hash;

use lexgen_core::automata::Dfa;
use lexgen_core::rules::Rules;
use lexgen_core::{Pattern, Rule, RuleId, Spec};

/// For each rule, the first one whose matches have the same result.
#[derive(Default)]
pub struct Likeness(Vec<RuleId>);

impl Likeness {
    /// Rules are alike if they have the same name, and equal `results`.
    pub fn new<N: Hash + Eq, R: PartialEq>(results: impl Iterator<Item = (N, R)>) -> Self {
        let mut by_name: HashMap<N, Vec<(R, RuleId)>> = HashMap::new();
        let first = |(index, (name, result))| {
            let known = by_name.entry(name).or_default();
            known.iter().find(|(other, _)| *other == result).map(|&(_, rule)| rule).unwrap_or_else(|| {
                known.push((result, RuleId::new(index)));
                RuleId::new(index)
            })
        };
        Self(results.enumerate().map(first).collect())
    }

    pub fn of(spec: &Spec, rules: &Rules) -> Self {
        let all = 0..spec.rules.len();
        let nested =
            Vec::from_iter(all.clone().filter(|&rule| matches!(spec.rules[rule].pattern, Pattern::Nested { .. })));
        // A nested rule competes after the automaton has stopped, by rank and priority.
        let standing = |rule: usize| {
            let against = |&other: &usize| {
                let entries = (rules.priorities[rule] > rules.priorities[other]).then_some(&rules.rules[rule].entries);
                (rules.ranks[rule] < rules.ranks[other], entries)
            };
            Vec::from_iter(nested.iter().map(against))
        };
        Self::new(all.map(|rule| (&spec.rules[rule].name, (result(&spec.rules[rule]), standing(rule)))))
    }

    pub fn first(&self, rule: RuleId) -> RuleId {
        self.0[rule.index()]
    }

    /// Makes each state accept the first of the rules that are like its own.
    pub fn apply(&self, dfa: &mut Dfa) {
        for state in &mut dfa.states {
            state.accepts.iter_mut().for_each(|candidate| candidate.rule = self.first(candidate.rule));
            state.accepts.dedup_by(|later, earlier| {
                let is_same = (later.rule, later.guard) == (earlier.rule, earlier.guard);
                earlier.before |= if is_same { later.before } else { 0 };
                is_same
            });
        }
    }
}

/// `rule` without what has done its work by the time that a state accepts.
fn result(rule: &Rule) -> Rule {
    let mut rule = rule.clone();
    let rereads = rule.trailing.is_some() || rule.closer.is_some() || matches!(rule.pattern, Pattern::Nested { .. });
    if !rereads {
        (rule.pattern, rule.ignore_ascii_case) = (Pattern::Layout, false);
        rule.ignore_case &= rule.followed_by.is_some() || rule.not_followed_by.is_some();
    }
    (rule.priority, rule.except, rule.and, rule.allow_unreachable) = Default::default();
    (rule.modes, rule.after, rule.not_after, rule.captures) = Default::default();
    rule
}
