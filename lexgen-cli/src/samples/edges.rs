//! Samples that take the edges of the automata.
//!
//! The scanner's own automaton, which lacks the hashed keywords, has each edge taken with each of its classes.
//! The one with the keywords has far more, so there one symbol for each pair of states will do.

use std::collections::{BTreeMap, HashSet};

use lexgen_core::automata::{ClassId, StateId};

use super::walk::{Visit, Walk};
use crate::listing;
use crate::model::TooManyStates;

/// A match is led over further edges only up to this many symbols.
const LONG_MATCH: usize = 48;

/// How many matches are put into one input, where the scanner allows it.
const MATCHES_PER_INPUT: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Edge {
    Hashed(StateId, ClassId),
    Whole(StateId, StateId),
}

/// A match, and the edges that no earlier one took.
struct Word {
    path: Vec<usize>,
    news: Vec<Edge>,
}

struct Cover<'a> {
    /// Over the automaton without the hashed keywords, and over that with them.
    walks: [&'a Walk<'a>; 2],
    taken: HashSet<Edge>,
}

pub fn cover<'a>(hashed: &'a Walk<'a>, whole: &'a Walk<'a>) -> Result<Vec<Vec<u8>>, TooManyStates> {
    let mut cover = Cover { walks: [hashed, whole], taken: HashSet::new() };
    let (mut words, mut inputs) = (BTreeMap::<_, Vec<Word>>::new(), Vec::new());
    for (automaton, walk) in cover.walks.into_iter().enumerate() {
        // The longest paths go first, as they take the edges of shorter ones. Duties make odd samples, so those go last.
        let visits = || walk.starts.iter().chain(&walk.visits);
        let mut states = HashSet::new();
        let plain: Vec<_> =
            walk.visits.iter().filter(|visit| visit.duties.is_empty() && states.insert(visit.state)).collect();
        for visit in plain.into_iter().rev().chain(visits()) {
            for symbol in walk.choices(visit) {
                if !cover.is_new(automaton, visit.state, symbol) {
                    continue;
                }
                for next in walk.follow(visit, symbol) {
                    let text = &visit.opening.text;
                    if next.duties.is_empty() {
                        let word = cover.take(visit, cover.lead_on(automaton, next));
                        words.entry(text).or_default().push(word);
                    } else if let Some(end) = walk.finish(next.duties.clone(), walk.letter(symbol).neighbour)? {
                        inputs
                            .push([&text[..], &walk.text(&cover.take(visit, [next.path, end].concat()).path)].concat());
                    } else {
                        continue;
                    }
                    break;
                }
            }
        }
    }
    for (text, words) in &words {
        words.chunks(MATCHES_PER_INPUT).for_each(|words| cover.pack(text, words, &mut inputs));
    }
    Ok(inputs)
}

impl Cover<'_> {
    fn edge(&self, automaton: usize, from: StateId, symbol: usize) -> Option<(Edge, StateId)> {
        let class = self.walks[automaton].classes[symbol];
        let to = self.walks[automaton].dfa[from].next(class)?;
        Some((if automaton == 0 { Edge::Hashed(from, class) } else { Edge::Whole(from, to) }, to))
    }

    fn is_new(&self, automaton: usize, from: StateId, symbol: usize) -> bool {
        self.edge(automaton, from, symbol).is_some_and(|(edge, _)| !self.taken.contains(&edge))
    }

    /// The edges of both automata for a match over `path`, from `entry` after a symbol of the kind `before`.
    fn edges(&self, (entry, before): (usize, usize), path: &[usize]) -> impl Iterator<Item = Edge> {
        (0..2).flat_map(move |automaton| {
            path.iter().scan(self.walks[automaton].dfa.starts[entry][before], move |state, &symbol| {
                let (edge, to) = self.edge(automaton, (*state)?, symbol)?;
                *state = Some(to);
                Some(edge)
            })
        })
    }

    /// Counts the edges of `path`, which has the opening of `visit`, as taken.
    fn take(&mut self, visit: &Visit<'_>, path: Vec<usize>) -> Word {
        let core = &visit.opening.config.core;
        let mut news: Vec<_> = self.edges((core.entry(), core.before as usize), &path).collect();
        news.retain(|&edge| self.taken.insert(edge));
        Word { path, news }
    }

    /// The path of `visit`, led on over new edges, and then to a state that accepts.
    fn lead_on(&self, automaton: usize, visit: Visit<'_>) -> Vec<usize> {
        let (walk, Visit { mut path, mut state, .. }) = (self.walks[automaton], visit);
        let edges = |from| {
            (0..walk.classes.len()).filter_map(move |symbol| Some((symbol, self.edge(automaton, from, symbol)?)))
        };
        let mut own = HashSet::new();
        while path.len() < LONG_MATCH {
            let new = edges(state).filter(|(_, (edge, _))| !self.taken.contains(edge) && !own.contains(edge));
            // Loops first, since there may be no way back to them.
            let Some((symbol, (edge, to))) = new.min_by_key(|&(_, (_, to))| to != state) else { break };
            own.insert(edge);
            path.push(symbol);
            state = to;
        }
        let (mut ways, mut seen) = (vec![(state, path)], HashSet::from([state]));
        let mut at = 0;
        // Every state of a minimal automaton leads to one that accepts.
        while walk.dfa[ways[at].0].accepts.is_empty() {
            let onward = edges(ways[at].0).filter(|&(_, (_, to))| seen.insert(to));
            let onward: Vec<_> = onward.map(|(symbol, (_, to))| (to, [&ways[at].1[..], &[symbol]].concat())).collect();
            ways.extend(onward);
            at += 1;
        }
        ways.swap_remove(at).1
    }

    /// Adds `words` after `text`: in one input if each still takes its new edges there, and else in several.
    fn pack(&self, text: &[u8], words: &[Word], inputs: &mut Vec<Vec<u8>>) {
        for separator in [&b" "[..], b"\n", b""] {
            let (mut input, mut starts) = (text.to_vec(), Vec::new());
            for word in words {
                input.extend(if starts.is_empty() { b"" } else { separator });
                starts.push(input.len());
                input.extend(self.walks[0].text(&word.path));
            }
            // The first word starts a match whatever follows it.
            if self.are_matches(&input, starts.into_iter().zip(words).skip(1)) {
                return inputs.push(input);
            }
        }
        let (first, second) = words.split_at(words.len() / 2);
        self.pack(text, first, inputs);
        self.pack(text, second, inputs);
    }

    /// Whether the real scanner starts a match at each of `words`, and takes its new edges.
    fn are_matches<'w>(&self, input: &[u8], mut words: impl Iterator<Item = (usize, &'w Word)>) -> bool {
        let model = self.walks[0].model;
        let (view, mut scan) = (model.scanner.grammar().tables.view(), listing::start(model, input).with_skips());
        words.all(|(start, word)| {
            scan.find(|(_, span)| span.end >= start).is_some_and(|(_, span)| span.end == start && !span.is_empty()) && {
                let origin = (scan.entry(), view.get().before(input, start) as usize);
                let edges: Vec<_> = self.edges(origin, &word.path).collect();
                word.news.iter().all(|edge| edges.contains(edge))
            }
        })
    }
}
