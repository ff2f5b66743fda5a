//! Texts after which a match starts, for each entry of the automaton.

use std::collections::{HashSet, VecDeque};

use lexgen_engine::BOM;

use crate::listing;
use crate::model::{Config, Duty, Model, Move, Op, Phase, Seen, Store, Symbols, TooManyStates, states_before};

/// How many of the last saved modes tell two states of the search apart.
const SIGHT: usize = 3;

/// After `text` a match starts with `symbol`, provided that the input keeps the duties of `config`.
pub struct Opening {
    pub text: Vec<u8>,
    pub config: Config,
    pub symbol: usize,
    /// How many modes are saved, up to [`SIGHT`].
    pub depth: usize,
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
        if let Some((next, store, text)) = past_closer(model, &config, &store, &text)
            && seen.insert(&(next.core.clone(), Vec::new(), 0), [&next.duties])?
        {
            queue.push_back((next, store, text));
        }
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
                        let depth = store.saved.len().min(SIGHT);
                        if opened.insert(&(core.entry(), core.before, symbol, depth), [&to.duties])? {
                            openings.push(Opening { text: text.clone(), config: config.clone(), symbol, depth });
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

/// If `text` ends with an opener that its closer repeats, the state and the text after that closer.
/// The model only guesses where such a token ends, so the real scanner is asked.
fn past_closer(model: &Model<'_>, config: &Config, store: &Store, text: &[u8]) -> Option<(Config, Store, Vec<u8>)> {
    let rule = model.dfa[config.core.state()?].accepts.first()?.rule;
    if model.closer(rule)?.groups.is_empty() || !config.duties.is_empty() {
        return None;
    }
    let last = |text| listing::start(model, text).with_skips().filter(|(_, span)| !span.is_empty()).last();
    let closer = model.closer_after(rule, text, last(text)?.1)?;
    let (letters, text) = (model.letters(&closer), [text, &closer].concat());
    // Another rule may read on through the closer, and then must not match after it.
    let rival = letters.iter().try_fold(config.core.state()?, |state, letter| model.dfa[state].next(letter.class));
    listing::start(model, &text)
        .with_skips()
        .find(|(found, span)| *found == Ok(rule) && span.end == text.len())?
        .0
        .ok()?;
    model.close(config, None).into_iter().find_map(|Move { mut to, ops, .. }| {
        let mut store = store.clone();
        to.core.before = letters.last().map_or(to.core.before, |letter| letter.neighbour);
        to.duties.extend(rival.map(|state| Duty::no_longer(Some(state))));
        let closes = ops.contains(&Op::Closer { is_here: true }) && store.apply(&ops, model.spec().mode_depth);
        closes.then(|| (to, store, text.clone()))
    })
}
