//! A small set of inputs that exercise all of a scanner.
//!
//! First a search finds texts after which a match starts at each entry of the automaton. From those,
//! a walk over the automaton finds a way to each state. Each edge that no sample has taken yet then gets
//! one, and so does each way in which a match can stop.

mod edges;
mod openings;
mod stops;
mod walk;

use std::collections::HashSet;

use self::walk::Walk;
use crate::model::{Model, Symbols, TooManyStates};

pub struct Samples {
    /// The shortest first.
    pub inputs: Vec<Vec<u8>>,
    pub missed_modes: Vec<String>,
}

/// No search has more states than `limit`.
pub fn of(model: &Model<'_>, limit: usize) -> Result<Samples, TooManyStates> {
    let symbols = Symbols::of([model]);
    let (openings, mut inputs) = openings::find(model, &symbols, limit)?;
    let grammar = model.scanner.grammar();
    let whole = Walk::new(model, &symbols, (&model.dfa, &model.alphabet), &openings, limit)?;
    let hashed = Walk::new(model, &symbols, (&grammar.dfa, &grammar.alphabet), &openings, limit)?;
    inputs.extend(stops::cover(&whole)?);
    inputs.extend(edges::cover(&hashed, &whole)?);
    inputs.sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    inputs.dedup();

    let entered: HashSet<_> = openings.iter().map(|opening| usize::from(opening.config.core.mode)).collect();
    let missed = model.spec().mode_names().enumerate().filter(|(mode, _)| !entered.contains(mode));
    Ok(Samples { inputs, missed_modes: missed.map(|(_, name)| name.to_owned()).collect() })
}
