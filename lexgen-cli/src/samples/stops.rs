//! Samples for the ways in which a match stops: with each rule, and by each fall-back.

use std::collections::HashSet;

use lexgen_core::automata::StateId;

use lexgen_core::{Pattern, RuleId};
use lexgen_engine::Neighbour;

use super::walk::{Visit, Walk};
use crate::model::{Duty, TooManyStates};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Stop {
    /// A rule wins in a mode, whatever follows.
    Sure(u8, RuleId),
    /// What follows a state decides for a rule, or for falling back to the last one.
    Depending { state: StateId, winner: Result<RuleId, Option<RuleId>>, after: Neighbour },
}

/// `walk` is over the model's own automaton.
pub fn cover(walk: &Walk<'_>) -> Result<Vec<Vec<u8>>, TooManyStates> {
    let (model, mut covered, mut inputs) = (walk.model, HashSet::new(), Vec::new());
    for visit in &walk.visits {
        // A change of mode can fail, so it is tried on each depth of the stack.
        let changes_mode =
            walk.dfa[visit.state].accepts.iter().any(|found| model.rule(found.rule).mode_change.is_some());
        let depth = changes_mode.then_some(visit.opening.depth);
        let sure = walk.dfa[visit.state].winner().map(|rule| Stop::Sure(visit.opening.config.core.mode, rule));
        if sure.is_some_and(|stop| covered.contains(&(stop, depth))) {
            continue;
        }
        for next in [None].into_iter().chain((0..walk.classes.len()).map(Some)) {
            let place = walk.place(visit, next);
            for (winner, mut duties) in model.winners(Some(visit.state), place) {
                let stop = sure.unwrap_or(Stop::Depending {
                    state: visit.state,
                    winner: winner.ok_or(visit.fall_back),
                    after: place.after(),
                });
                if covered.contains(&(stop, depth)) {
                    continue;
                }
                duties.extend(visit.duties.iter().cloned().chain([Duty::no_longer(Some(visit.state))]));
                let ways = model.discharge(duties, place).into_iter();
                let mut ends = ways.filter_map(|left| walk.finish(left, place.after()).transpose());
                let Some(end) = ends.next().transpose()? else { continue };
                covered.insert((stop, depth));
                let rest = walk.text(&[next.as_slice(), &end].concat());
                inputs.extend(variants(walk, visit, winner, &rest));
            }
        }
    }
    Ok(inputs)
}

/// The input that ends with `rest` after `visit`. A keyword also gets its capitals, and an opener its closer.
fn variants(walk: &Walk<'_>, visit: &Visit<'_>, winner: Option<RuleId>, rest: &[u8]) -> Vec<Vec<u8>> {
    let (model, before, lexeme) = (walk.model, &visit.opening.text[..], &walk.text(&visit.path)[..]);
    let input = [before, lexeme, rest].concat();
    let mut inputs = Vec::new();
    for rule in model.openers(visit.state) {
        if let Pattern::Nested { open, close } = &model.rule(rule).pattern {
            inputs.extend([[&input[..], close].concat(), [&input[..], open, close, close].concat()]);
        }
    }
    if let Some(rule) = winner {
        inputs.extend(model.rule(rule).ignore_case.then(|| [before, &lexeme.to_ascii_uppercase(), rest].concat()));
        let opener = before.len()..before.len() + lexeme.len();
        inputs.extend(model.closer_after(rule, &input, opener).map(|closer| [&input[..], &closer].concat()));
    }
    inputs.push(input);
    inputs
}
