//! Texts after which a match starts, for each entry of the automaton.

use std::collections::{HashSet, VecDeque};

use lexgen_engine::BOM;

use crate::model::{Config, Model, Move, Op, Phase, Seen, Store, Symbols, TooManyStates, states_before};

/// How many of the last saved modes tell two states of the search apart.
const SIGHT: usize = 3;

/// After `text` a match starts with `symbol`, provided that the input keeps the duties of `config`.
pub struct Opening {
    pub text: Vec<u8>,
    pub config: Config,
    pub symbol: usize,
}

/// The openings, and for each entry an input that ends there.
pub fn find(
    model: &Model<'_>,
    symbols: &Symbols<1>,
    limit: usize,
) -> Result<(Vec<Opening>, Vec<Vec<u8>>), TooManyStates> {
    let may_change_mode = states_before(&model.dfa, |rule| model.rule(rule).mode_change.is_some());
    let (mut seen, mut opened, mut ended) =
        (Seen::new(limit), Seen::new(limit.saturating_mul(symbols.texts.len())), HashSet::new());
    let (mut openings, mut endings) = (Vec::new(), Vec::new());
    let mut queue = VecDeque::from([(model.initial(), Store::default(), Vec::new())]);
    while let Some((config, store, text)) = queue.pop_front() {
        for (last, store) in checked(model, &store, model.close(&config, None)) {
            if ended.insert((last.core.entry(), last.core.is_at_rest(), store.saved.is_empty())) {
                endings.push(text.clone());
            }
        }
        let mut plain = Vec::new();
        for (symbol, letters) in symbols.letters[0].iter().enumerate() {
            match model.plain_step(&config.core, &config.duties, letters) {
                Some(step) if plain.contains(&step) => continue,
                step => plain.extend(step),
            }
            // `run` takes a leading mark for a part of the file's encoding.
            if text.is_empty() && symbols.texts[symbol] == BOM {
                continue;
            }
            let (mut closed, mut tried) =
                (checked(model, &store, model.close(&config, letters.first())), HashSet::new());
            while let Some((mut config, store)) = closed.pop() {
                config.duties.sort_unstable();
                config.duties.dedup();
                if model.may_detour(&config.core) {
                    if tried.insert((config.clone(), store.clone())) {
                        closed.extend(checked(model, &store, model.detour(&config)));
                    }
                    continue;
                }
                let core = &config.core;
                if matches!(core.phase, Phase::Between | Phase::Ready) {
                    let mut idle = config.clone();
                    idle.core.retire();
                    let moves = model.read(&idle, letters);
                    for Move { to, .. } in moves {
                        if opened.insert(&(core.entry(), core.before, symbol), [&to.duties])? {
                            openings.push(Opening { text: text.clone(), config: config.clone(), symbol });
                        }
                    }
                }
                for (next, store) in checked(model, &store, model.read(&config, letters)) {
                    // The stack tells states apart only on the way to a change of mode, or there would be too many.
                    let sees_stack = next.core.state().is_some_and(|state| may_change_mode[state.index()]);
                    let top = &store.saved[store.saved.len().saturating_sub(if sees_stack { SIGHT } else { 0 })..];
                    let depth = if next.core.is_nested() { store.depth.min(2) } else { 0 };
                    if seen.insert(&(next.core.clone(), top.to_vec(), depth), [&next.duties])? {
                        queue.push_back((next, store, [&text[..], &symbols.texts[symbol]].concat()));
                    }
                }
            }
        }
    }
    Ok((openings, endings))
}

/// Where those of `moves` lead whose guesses are sure to be right.
fn checked(model: &Model<'_>, store: &Store, moves: Vec<Move>) -> Vec<(Config, Store)> {
    let check = |Move { to, ops, .. }| {
        let mut store = store.clone();
        let is_right =
            !ops.iter().any(|op| matches!(op, Op::Closer { .. })) && store.apply(&ops, model.spec().mode_depth);
        is_right.then_some((to, store))
    };
    moves.into_iter().filter_map(check).collect()
}
