//! Rules that take no text and change the mode, and could so lead back to their own mode for ever.
//!
//! `<A>[0-9]` may hand its text to `B`, and `<B>.` hand its text to `A`: that is a cycle only if both
//! win on one text. So the automata of all such modes are run side by side.

use std::collections::HashSet;

use super::modes;
use crate::automata::{ClassId, Dfa, StateId};
use crate::rules::{Rules, describe};
use crate::{Diagnostic, Part, Place, Problem, RuleId, Spec, limits};

/// For each mode: its state, and the rule that wins so far, if that takes no text.
type Runs = Vec<(Option<StateId>, Option<RuleId>)>;

pub(crate) fn check(spec: &Spec, rules: &Rules, dfa: &Dfa, diagnostics: &mut Vec<Diagnostic>) {
    let ids = (0..spec.rules.len()).map(RuleId::new);
    let suspects: Vec<_> = ids.filter(|id| spec.rules[id.index()].takes_nothing()).collect();
    let place = |rule| Place::Rule(rule, Part::Pattern);
    let Some(&first) = suspects.first() else { return };
    let mut candidates = dfa.states.iter().flat_map(|state| &state.accepts);
    if spec.indentation.is_some()
        || !spec.otherwise.is_empty()
        || spec.rules.iter().any(|rule| rule.asks_previous() || (rule.more && rule.takes_nothing()))
        || candidates.any(|candidate| suspects.contains(&candidate.rule) && !candidate.is_certain())
    {
        let message = "a rule that takes no text does not go with indentation, `otherwise`, `after`, its own `more`, \
                       or an assertion at its end";
        return diagnostics.push(Diagnostic::error(Problem::InvalidOption, place(first), message));
    }
    for rule in endless(rules, dfa, suspects) {
        let message = format!("{} takes no text, and can lead back to its own mode for ever", describe(spec, rule));
        let help = "on the same text, a rule of the next mode must take some of it";
        diagnostics.push(Diagnostic::error(Problem::NoProgress, place(rule), message).help(help));
    }
}

/// Enough of `suspects` to break every cycle; all of them if there are too many texts to try.
fn endless(rules: &Rules, dfa: &Dfa, suspects: Vec<RuleId>) -> Vec<RuleId> {
    let suspect_at = |state: StateId| dfa[state].accepts.iter().map(|it| it.rule).find(|rule| suspects.contains(rule));
    let mut may_win: Vec<_> = dfa.ids().map(|state| suspect_at(state).is_some()).collect();
    dfa.mark_ancestors(&mut may_win, |_| true);
    let advance = |(state, winner): (Option<StateId>, Option<RuleId>), class| {
        let Some(next) = state.and_then(|state| dfa[state].next(class)) else { return (None, winner) };
        let winner = suspect_at(next).or(winner.filter(|_| !dfa[next].surely_accepts()));
        // Once another rule has won over a suspect, the rest of the text matters only if a suspect can win again.
        (Some(next).filter(|_| winner.is_some() || may_win[next.index()]), winner)
    };

    let start = |before: usize| dfa.starts.iter().map(|starts| (starts[before], None)).collect();
    let mut work: Vec<Runs> = (0..lexgen_engine::Neighbour::ALL.len()).map(start).collect();
    let (mut seen, mut found) = (HashSet::<Runs>::new(), Vec::new());
    while let Some(runs) = work.pop() {
        loop {
            let change =
                |winner: Option<RuleId>| rules.rules[winner.filter(|it| !found.contains(it))?.index()].mode_change;
            let changes: Vec<_> = runs.iter().map(|&(_, winner)| change(winner)).collect();
            match (0..runs.len()).find_map(|mode| modes::cycle(&changes, mode)).and_then(|mode| runs[mode].1) {
                Some(rule) => found.push(rule),
                None => break,
            }
        }
        let edges = runs.iter().filter_map(|&(state, _)| state).flat_map(|state| &dfa[state].edges);
        let mut classes: Vec<ClassId> = edges.map(|&(class, _)| class).collect();
        classes.sort_unstable();
        classes.dedup();
        for class in classes {
            let next: Runs = runs.iter().map(|&run| advance(run, class)).collect();
            if seen.insert(next.clone()) {
                work.push(next);
            }
        }
        if seen.len() > limits::DFA_STATES {
            return suspects;
        }
    }
    found
}
