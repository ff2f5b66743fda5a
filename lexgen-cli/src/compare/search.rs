//! A breadth-first search for an input on which the two models leave different marks.

use std::collections::{BTreeSet, HashSet};

use lexgen_engine::BOM;

use super::memory::{self, Memory, Saved};
use super::names::{self, Twins};
use super::{Pair, Witness};
use crate::model::{Config, Core, Duty, Move, Op, Phase, Seen, Symbols, TooManyStates};

/// Pairs of moves that a pass may try for each state allowed. It stops few states that have very many.
const TRIES_PER_STATE: usize = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Span {
    OneInput,
    /// A token of one input may be compared with a token of another.
    TwoInputs,
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Node {
    key: Key,
    duties: [Vec<Duty>; 2],
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Key {
    cores: [Core; 2],
    memory: Memory,
    progress: Progress,
    /// Whether the two matches began together, and any closer that they wait for was made in the same way.
    share_closer: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Progress {
    Agreed,
    /// They agree, and this token is kept in mind in case a rival of it comes.
    Noted(Twins),
    /// The marks have differed. That counts once the input can end with every duty kept.
    Differed,
}

/// How the search came to a node.
#[derive(Clone, Copy)]
enum Way {
    /// It is the start of an input, which follows the input that ends at this node.
    Start(Option<usize>),
    Symbol {
        from: usize,
        symbol: usize,
    },
}

pub struct Search<'a> {
    pair: &'a Pair<'a>,
    symbols: &'a Symbols<2>,
    memory: &'a Memory,
    saved: Saved,
    /// The classes of the tokens that were met, if names are ignored, and those of them that have rivals.
    twins: BTreeSet<Twins>,
    rivals: BTreeSet<Twins>,
    tries: usize,
}

impl<'a> Search<'a> {
    pub fn new(pair: &'a Pair<'a>, symbols: &'a Symbols<2>, memory: &'a Memory) -> Self {
        Self { pair, symbols, memory, saved: Saved::new(), twins: BTreeSet::new(), rivals: BTreeSet::new(), tries: 0 }
    }

    pub fn has_rival_classes(&self) -> bool {
        !self.rivals.is_empty()
    }

    /// A shortest input on which the models differ.
    pub fn run(&mut self, span: Span) -> Result<Option<Witness>, TooManyStates> {
        // What a pass learns of saved modes and rivals may open ways that it has already left behind.
        loop {
            let known = (self.saved.len(), self.rivals.len());
            self.tries = 0;
            let found = self.pass(span)?;
            self.rivals = names::with_rivals(&self.twins);
            if known == (self.saved.len(), self.rivals.len()) {
                return Ok(found);
            }
        }
    }

    fn pass(&mut self, span: Span) -> Result<Option<Witness>, TooManyStates> {
        let (mut nodes, mut seen) =
            (vec![(self.start(Progress::Agreed), Way::Start(None))], Seen::new(self.pair.limit));
        let mut add = |nodes: &mut Vec<_>, node: Node, way| {
            let is_new = seen.insert(&node.key, [&node.duties[0], &node.duties[1]])?;
            nodes.extend(is_new.then_some((node, way)));
            Ok(())
        };
        // Where just one scanner skips a byte-order mark, that short input would hide every other difference.
        let mut put_off = Vec::new();
        let mut restarts = HashSet::new();
        for from in 0.. {
            if from == nodes.len() {
                put_off.drain(..).try_for_each(|(node, way)| add(&mut nodes, node, way))?;
            }
            let Some((node, way)) = nodes.get(from).cloned() else { break };
            for progress in self.end(&node) {
                match progress {
                    Progress::Differed => return Ok(Some(self.witness(&nodes, from))),
                    Progress::Noted(_) if span == Span::TwoInputs && restarts.insert(progress) => {
                        nodes.push((self.start(progress), Way::Start(Some(from))));
                    }
                    Progress::Agreed | Progress::Noted(_) => {}
                }
            }
            if self.tries / TRIES_PER_STATE > self.pair.limit {
                return Err(TooManyStates(self.pair.limit));
            }
            let mut plain = Vec::new();
            for symbol in 0..self.symbols.texts.len() {
                let step = |side: usize| {
                    self.pair.models[side].plain_step(
                        &node.key.cores[side],
                        &node.duties[side],
                        &self.symbols.letters[side][symbol],
                    )
                };
                match step(0).zip(step(1)) {
                    Some(step) if plain.contains(&step) => continue,
                    step => plain.extend(step),
                }
                let is_mark = matches!(way, Way::Start(_)) && self.symbols.texts[symbol] == BOM;
                for next in self.step(&node, symbol) {
                    let way = Way::Symbol { from, symbol };
                    match is_mark {
                        true if self.pair.ignores_bom => {}
                        true if self.pair.disagree_on_bom() => put_off.push((next, way)),
                        _ => add(&mut nodes, next, way)?,
                    }
                }
            }
        }
        Ok(None)
    }

    fn start(&self, progress: Progress) -> Node {
        let cores = self.pair.models.map(|model| model.initial().core);
        Node {
            key: Key { cores, memory: self.memory.clone(), progress, share_closer: false },
            duties: Default::default(),
        }
    }

    fn witness(&self, nodes: &[(Node, Way)], last: usize) -> Witness {
        let (mut inputs, mut texts, mut at) = (Vec::new(), Vec::new(), Some(last));
        while let Some(node) = at {
            at = match nodes[node].1 {
                Way::Symbol { from, symbol } => {
                    texts.push(&self.symbols.texts[symbol]);
                    Some(from)
                }
                Way::Start(earlier) => {
                    inputs.insert(0, texts.drain(..).rev().flatten().copied().collect());
                    earlier
                }
            };
        }
        inputs
    }

    fn step(&mut self, node: &Node, symbol: usize) -> Vec<Node> {
        let (models, letters) = (self.pair.models, self.symbols.letters.each_ref().map(|own| &own[symbol]));
        let (mut closed, mut tried, mut out) = (Vec::new(), HashSet::new(), Vec::new());
        self.both(node, |side, config| models[side].close(config, letters[side].first()), &mut closed);
        while let Some(mut node) = closed.pop() {
            if !(0..2).any(|side| models[side].may_detour(&node.key.cores[side])) {
                self.both(&node, |side, config| models[side].read(config, letters[side]), &mut out);
                continue;
            }
            for duties in &mut node.duties {
                duties.sort_unstable();
                duties.dedup();
            }
            if tried.insert(node.clone()) {
                self.both(&node, |side, config| models[side].detour(config), &mut closed);
            }
        }
        out
    }

    /// How things can stand if the input ends at `node`.
    fn end(&mut self, node: &Node) -> Vec<Progress> {
        let (pair, mut closed, mut out) = (self.pair, Vec::new(), Vec::new());
        self.both(node, |side, config| pair.models[side].close(config, None), &mut closed);
        for Key { cores, memory, progress, .. } in closed.into_iter().map(|node| node.key) {
            let mut twins = Vec::new();
            let agree = progress != Progress::Differed
                && match memory.stacks() {
                    Some(stacks) => {
                        let [old, new] = [0, 1].map(|side| pair.models[side].ending(&cores[side], stacks[side]));
                        pair.names.agree(&old, &new, &mut twins)
                    }
                    None => memory::end_in_lockstep(pair, &cores, &mut self.saved, &mut twins),
                };
            out.extend(if agree { self.note(progress, &twins) } else { vec![Progress::Differed] });
        }
        out
    }

    /// Lets each model take `stage`, in every way that the two can.
    fn both(&mut self, node: &Node, stage: impl Fn(usize, &Config) -> Vec<Move>, out: &mut Vec<Node>) {
        let moves = |side: usize| {
            stage(side, &Config { core: node.key.cores[side].clone(), duties: node.duties[side].clone() })
        };
        let old = moves(0);
        let new = if old.is_empty() { Vec::new() } else { moves(1) };
        self.tries += old.len() * new.len();
        for old in &old {
            new.iter().for_each(|new| self.join(&node.key, [old, new], out));
        }
    }

    fn join(&mut self, key: &Key, moves: [&Move; 2], out: &mut Vec<Node>) {
        let ops = moves.map(|own| &own.ops[..]);
        let Some(share_closer) = share_closer(key.share_closer, ops) else { return };
        // Guesses are checked even after a difference, which may itself come of a wrong one.
        let can_follow = key.memory.can_follow(self.pair, ops);
        let memories = if can_follow { key.memory.after(self.pair, ops, &mut self.saved) } else { vec![Memory::Lost] };
        if memories.is_empty() {
            return;
        }
        let mut twins = Vec::new();
        let agree = can_follow
            && key.progress != Progress::Differed
            && self.pair.names.agree(&moves[0].marks, &moves[1].marks, &mut twins);
        for progress in if agree { self.note(key.progress, &twins) } else { vec![Progress::Differed] } {
            let mut cores = moves.map(|own| own.to.core.clone());
            if progress == Progress::Differed {
                // A model that has settled on its mode has yet to show that a rule of it matches.
                cores.iter_mut().filter(|core| core.is_at_rest() && core.phase != Phase::Ready).for_each(Core::retire);
            }
            for mut memory in memories.iter().cloned() {
                memory.trim(&cores);

                let key = Key { cores: cores.clone(), memory, progress, share_closer };
                out.push(Node { key, duties: moves.map(|own| own.to.duties.clone()) });
            }
        }
    }

    /// How things can stand after tokens of the classes `twins`.
    fn note(&mut self, progress: Progress, twins: &[Twins]) -> Vec<Progress> {
        let mut possible = vec![progress];
        for &token in twins {
            self.twins.insert(token);
            if possible.iter().any(|&known| matches!(known, Progress::Noted(noted) if names::are_rivals(noted, token)))
            {
                return vec![Progress::Differed];
            }
            if progress == Progress::Agreed && self.rivals.contains(&token) {
                possible.push(Progress::Noted(token));
            }
        }
        possible
    }
}

/// [`Key::share_closer`] after `ops`, unless they guess differently of a closer that is the same.
fn share_closer(mut is_shared: bool, ops: [&[Op]; 2]) -> Option<bool> {
    let [mut old, mut new] = ops.map(|ops| ops.iter().filter(|op| !op.is_stored()));
    loop {
        is_shared = match (old.next(), new.next()) {
            (None, None) => return Some(is_shared),
            (Some(Op::Match), Some(Op::Match)) => true,
            (Some(Op::Opener(old)), Some(Op::Opener(new))) => is_shared && old == new,
            (Some(Op::Closer { is_here }), Some(Op::Closer { is_here: too })) if is_shared => {
                (is_here == too).then_some(!is_here)?
            }
            _ => false,
        };
    }
}
