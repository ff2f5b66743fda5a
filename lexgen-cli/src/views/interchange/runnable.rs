//! An imported automaton as rules, so that every command can take it.

use std::collections::HashMap;

use lexgen_core::automata::{ClassId, Dfa, StateId};
use lexgen_core::files::SpecFile;
use lexgen_core::{Pattern, Rule, RuleId, Spec};

use super::Imported;
use crate::views::Refusal;
use crate::views::legend::Legend;

impl Imported {
    /// A rule for each token in each mode. A start state that accepts makes no empty token.
    pub fn spec_file(&self) -> Result<SpecFile, Refusal> {
        let (legend, min) = (&self.subject.legend, self.subject.determinize()?.min);
        let mut spec = Spec::new([]);
        spec.modes = legend.modes[1..].to_vec();
        (spec.utf8, spec.recovery, spec.allow_unreachable) = (legend.alphabet.utf8, legend.recovery, true);
        let mut file = SpecFile::new(spec);
        for (index, (token, span)) in legend.tokens.iter().zip(&self.spans).enumerate() {
            let accepts = |state: StateId| min[state].winner() == Some(RuleId::new(index));
            let mut leads_there: Vec<_> = min.ids().map(accepts).collect();
            min.mark_ancestors(&mut leads_there, |_| true);
            for (mode, starts) in legend.modes.iter().zip(&min.starts) {
                let Some(pattern) = starts[0].and_then(|start| pattern(&min, start, &leads_there, accepts, legend))
                else {
                    continue;
                };
                let mut rule = Rule::new(&token.name, pattern);
                (rule.skip, rule.mode_change, rule.modes) = (token.skip, token.mode_change.clone(), vec![mode.clone()]);
                file.push_rule(rule, span.clone());
            }
        }
        Ok(file)
    }
}

/// The non-empty paths from `start` to a state that `accepts`, if there are any.
fn pattern(
    dfa: &Dfa,
    start: StateId,
    leads_there: &[bool],
    accepts: impl Fn(StateId) -> bool,
    legend: &Legend,
) -> Option<Pattern> {
    let (mut order, mut numbers) = (vec![start], HashMap::from([(start, 1)]));
    let mut states = vec![Vec::new()];
    while let Some(&state) = order.get(states.len() - 1) {
        let mut targets: Vec<(StateId, Vec<ClassId>)> = Vec::new();
        for &(class, to) in dfa[state].edges.iter().filter(|(_, to)| leads_there[to.index()]) {
            match targets.iter_mut().find(|(known, _)| *known == to) {
                Some((_, classes)) => classes.push(class),
                None => targets.push((to, vec![class])),
            }
        }
        let mut edges = Vec::new();
        for (to, classes) in targets {
            let number = *numbers.entry(to).or_insert_with(|| {
                order.push(to);
                order.len()
            });
            let set = legend.symbols(&classes).spans();
            edges.extend(accepts(to).then(|| (set.clone(), 0)));
            edges.push((set, number));
        }
        states.push(edges);
    }
    states.push(states[1].clone());
    (!states[1].is_empty()).then_some(Pattern::Automaton(states))
}
