//! What the views look at, and its deterministic automata.

use lexgen_core::automata::{Alphabet, Dfa, hopcroft, thompson};
use lexgen_core::compile::{self, Stages};
use lexgen_core::pattern::SetId;
use lexgen_core::rules::Rules;
use lexgen_core::tables::OwnedTables;
use lexgen_core::{Diagnostic, Problem, Severity, Spec};

use super::Refusal;
use super::algorithms::subsets;
use super::automaton::Automaton;
use super::legend::Legend;

/// The limit on DFA states, if none is given.
const MOST_STATES: usize = 30_000;

/// How many states a byte of a keyword may add at each entry. Its case, and the symbol before it, can matter.
const STATES_PER_KEYWORD_BYTE: usize = 16;

/// A grammar as far as its NFA, which can be shown even when its DFA is too large.
pub struct Subject {
    pub(super) legend: Legend,
    pub(super) nfa: Automaton,
    /// An imported automaton has none.
    pub(super) patterns: Option<(Spec, Rules)>,
    pub(super) max_states: Option<usize>,
    /// The one mode whose states the stages show, if not all.
    pub only_mode: Option<usize>,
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
        // What nothing reaches can still be drawn.
        let mut spec = spec.clone();
        spec.allow_unreachable = true;
        let (spec, mut diagnostics) = (&spec, Vec::new());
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
        Ok(Self { legend, nfa, patterns: Some((spec.clone(), rules)), max_states: spec.max_states, only_mode: None })
    }

    pub fn determinize(&self) -> Result<Machine, Refusal> {
        let numbered = |dfa: &Dfa| dfa.ids().map(|state| state.0.to_string()).collect();
        let Some((spec, _)) = &self.patterns else {
            let (mut dfa, kernels, names) = match subsets::as_it_is(&self.nfa, self.legend.modes.len()) {
                Some(dfa) => (dfa, None, self.nfa.states.iter().map(|state| state.name.clone()).collect()),
                None => {
                    let (dfa, sets) = subsets::of_nfa(&self.nfa, self.legend.modes.len(), self.most_states())?;
                    let names = numbered(&dfa);
                    (dfa, Some(sets), names)
                }
            };
            self.legend.likeness.apply(&mut dfa);
            return Ok(Machine {
                min: hopcroft::minimize(&dfa),
                dfa,
                names,
                kernels,
                contexts: Dfa::default(),
                tables: None,
            });
        };
        let (rules, Stages { alphabet, mut subsets, .. }) = self.stages(spec).map_err(Refusal::Spec)?;
        self.legend.likeness.apply(&mut subsets.dfa);
        let min = hopcroft::minimize(&subsets.dfa);
        let (contexts, tables) = compile::stage_tables(spec, &rules, &alphabet, &min).map_err(Refusal::Spec)?;
        let kernels = subsets.kernels.iter().map(|(kernel, _)| kernel.iter().map(|state| state.index()).collect());
        let (names, kernels) = (numbered(&subsets.dfa), Some(kernels.collect()));
        Ok(Machine { dfa: subsets.dfa, names, kernels, min, contexts, tables: Some(tables) })
    }

    /// A scanner finds keywords by hash, so it may fit a limit that the textbook's DFA does not.
    fn stages(&self, spec: &Spec) -> Result<(Rules, Stages), Vec<Diagnostic>> {
        compile::stages(spec).or_else(|diagnostics| {
            let is_too_large = |found: Vec<Diagnostic>| found.iter().any(|it| it.problem == Problem::TooManyStates);
            if self.keyword_states() == 0 || compile::compile(spec).is_err_and(is_too_large) {
                return Err(diagnostics);
            }
            let mut roomy = spec.clone();
            roomy.max_states = Some(self.most_states());
            compile::stages(&roomy)
        })
    }

    /// The limit on a DFA that has its keywords in it.
    pub(super) fn most_states(&self) -> usize {
        self.max_states.unwrap_or(MOST_STATES).saturating_add(self.keyword_states())
    }

    fn keyword_states(&self) -> usize {
        let rules = self.patterns.iter().flat_map(|(spec, rules)| spec.rules.iter().zip(&rules.rules));
        let bytes = rules.map(|(rule, read)| rule.pattern.literal().map_or(0, <[u8]>::len) * read.entries.len());
        STATES_PER_KEYWORD_BYTE * bytes.sum::<usize>()
    }

    /// Makes the states of an imported automaton accept no token but `name`.
    pub fn accept_only(&mut self, name: &str) {
        for state in &mut self.nfa.states {
            if state.token.take_if(|token| self.legend.tokens[token.index()].name != name).is_some() {
                state.caption.clear();
            }
        }
    }

    /// Whether the stages show the states of the automaton's `entry`.
    pub(super) fn shows(&self, entry: usize) -> bool {
        let modes = self.patterns.as_ref().map_or(self.legend.modes.len(), |(_, rules)| rules.entries.mode_count());
        self.only_mode.is_none_or(|mode| entry % modes == mode)
    }

    /// Each token's place in the order that breaks ties.
    pub(super) fn ranks(&self) -> Vec<usize> {
        self.patterns.as_ref().map_or_else(|| (0..self.legend.tokens.len()).collect(), |(_, rules)| rules.ranks.clone())
    }
}
