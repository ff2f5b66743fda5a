//! What the views look at, and its deterministic automata.

use lexgen_core::automata::{Alphabet, Dfa, hopcroft, thompson};
use lexgen_core::compile::{self, Stages};
use lexgen_core::pattern::SetId;
use lexgen_core::rules::Rules;
use lexgen_core::tables::OwnedTables;
use lexgen_core::{Severity, Spec};

use super::Refusal;
use super::algorithms::subsets;
use super::automaton::Automaton;
use super::legend::Legend;

/// A grammar as far as its NFA, which can be shown even when its DFA is too large.
pub struct Subject {
    pub(super) legend: Legend,
    pub(super) nfa: Automaton,
    /// An imported automaton has none.
    pub(super) patterns: Option<(Spec, Rules)>,
}

/// The deterministic automata of a [`Subject`], with its keywords left in.
pub struct Machine {
    pub(super) dfa: Dfa,
    /// The name of each state of `dfa`.
    pub(super) names: Vec<String>,
    /// The NFA states whose closure each state of `dfa` stands for. None if `dfa` was imported as it is.
    pub(super) kernels: Option<Vec<Vec<usize>>>,
    pub(super) min: Dfa,
    pub(super) contexts: Dfa,
    /// `min` for the engine, which settles contexts and nesting. An imported automaton has neither.
    pub(super) tables: Option<OwnedTables>,
}

impl Subject {
    pub fn of(spec: &Spec) -> Result<Self, Refusal> {
        let mut diagnostics = Vec::new();
        let mut rules = Rules::read(spec, &mut diagnostics);
        if diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error) {
            diagnostics.sort_by_key(|diagnostic| diagnostic.place);
            return Err(Refusal::Spec(diagnostics));
        }
        rules.read_literals(spec, |_| true);
        let sets = &mut rules.reader.sets;
        let alphabet = Alphabet::of(rules.rules.iter().flat_map(|rule| rule.trees()), &[], sets, spec.utf8);
        let written = (0..sets.count()).filter_map(|set| sets.label(SetId(set))).map(str::to_owned).collect();
        let legend = Legend::of(spec, &rules, alphabet, written);

        let nfa = thompson::build(&Rules::pieces(&rules.rules, spec), legend.modes.len());
        let nfa = Automaton::of_nfa(&nfa, &legend);
        Ok(Self { legend, nfa, patterns: Some((spec.clone(), rules)) })
    }

    pub fn determinize(&self) -> Result<Machine, Refusal> {
        let numbered = |dfa: &Dfa| dfa.ids().map(|state| state.0.to_string()).collect();
        let Some((spec, _)) = &self.patterns else {
            let (dfa, kernels, names) = match subsets::as_it_is(&self.nfa, self.legend.modes.len()) {
                Some(dfa) => (dfa, None, self.nfa.states.iter().map(|state| state.name.clone()).collect()),
                None => {
                    let (dfa, sets) = subsets::of_nfa(&self.nfa, self.legend.modes.len())?;
                    let names = numbered(&dfa);
                    (dfa, Some(sets), names)
                }
            };
            return Ok(Machine {
                min: hopcroft::minimize(&dfa),
                dfa,
                names,
                kernels,
                contexts: Dfa::default(),
                tables: None,
            });
        };
        let (rules, Stages { alphabet, subsets, .. }) = compile::stages(spec).map_err(Refusal::Spec)?;
        let min = hopcroft::minimize(&subsets.dfa);
        let (contexts, tables) = compile::stage_tables(spec, &rules, &alphabet, &min).map_err(Refusal::Spec)?;
        let kernels = subsets.kernels.iter().map(|(kernel, _)| kernel.iter().map(|state| state.index()).collect());
        let (names, kernels) = (numbered(&subsets.dfa), Some(kernels.collect()));
        Ok(Machine { dfa: subsets.dfa, names, kernels, min, contexts, tables: Some(tables) })
    }

    /// Each token's place in the order that breaks ties.
    pub(super) fn ranks(&self) -> Vec<usize> {
        self.patterns.as_ref().map_or_else(|| (0..self.legend.tokens.len()).collect(), |(_, rules)| rules.ranks.clone())
    }
}
