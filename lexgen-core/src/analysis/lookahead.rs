//! How far past a token's end the scanner may read.

use crate::automata::{Dfa, DfaState};

#[derive(Clone, Debug)]
pub struct Lookahead {
    /// The most symbols that are read past the end of a token or an error, if there is a most.
    pub bound: Option<usize>,
    /// For each state, whether any amount of text may have been read since the last sure match.
    pub after_long_run: Vec<bool>,
    /// For each state that is no sure match, whether such a state can follow before the next one.
    pub before_long_run: Vec<bool>,
}

impl Lookahead {
    /// `contexts` is the automaton of the contexts; with `whole_contexts`, one is read to its end.
    pub(crate) fn of(tokens: &Dfa, contexts: &Dfa, whole_contexts: bool) -> Self {
        let unsure = |state: &DfaState| !state.surely_accepts();
        // A start state that nothing leads back to has read nothing, and so is no part of a run.
        let mut entered = vec![false; tokens.states.len()];
        tokens.states.iter().flat_map(|state| &state.edges).for_each(|(_, to)| entered[to.index()] = true);
        let runs = tokens.depths(|state| entered[state.index()] && unsure(&tokens[state]));
        let after_long_run: Vec<_> = runs.iter().map(Option::is_none).collect();
        let mut before_long_run = after_long_run.clone();
        tokens.mark_ancestors(&mut before_long_run, unsure);

        let longest = |runs: Vec<Option<usize>>| runs.into_iter().try_fold(0, |longest, run| Some(run?.max(longest)));
        let context = longest(contexts.depths(|state| whole_contexts || unsure(&contexts[state])));
        let bound = longest(runs).zip(context).map(|(own, context)| own + context.max(1));
        Self { bound, after_long_run, before_long_run }
    }

    /// Whether failed attempts must be remembered to keep the time linear.
    pub fn needs_memo(&self) -> bool {
        self.after_long_run.contains(&true)
    }
}
