//! One form for the automata of every stage, and its table and graph.

use std::collections::BTreeSet;

use lexgen_core::RuleId;
use lexgen_core::automata::{Alphabet, ClassId, Dfa, Duty, Nfa, NfaState};
use lexgen_core::pattern::Assertion;
use lexgen_engine::Neighbour;

use super::formats::{Edge, Graph, Node, Table};
use super::labels::visible;
use super::legend::Legend;

/// What an edge reads.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum On {
    Class(ClassId),
    Empty,
    /// Nothing, where this assertion holds: its text, and its [`places`].
    Assertion(String, [u8; 6]),
}

#[derive(Clone, Debug, Default)]
pub struct State {
    pub name: String,
    /// The first token that it may accept.
    pub token: Option<RuleId>,
    /// All that it accepts, in words.
    pub caption: String,
    pub edges: Vec<(On, usize)>,
}

#[derive(Clone, Debug)]
pub struct Start {
    pub mode: usize,
    /// What must come before, for a start that only some places have.
    pub after: Option<String>,
    pub state: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Automaton {
    pub states: Vec<State>,
    pub starts: Vec<Start>,
    /// What the next stage knows of these states and their edges do not say.
    pub omits: Vec<&'static str>,
}

pub fn assertion_text(assertion: Assertion) -> String {
    regex_syntax::hir::Hir::look(assertion.0).to_string()
}

/// For each kind of symbol before, a bit for each kind of symbol after with which `assertion` holds.
pub fn places(assertion: Assertion) -> [u8; 6] {
    let bit = |before, after| u8::from(assertion.holds(before, after)) << after as u8;
    Neighbour::ALL.map(|before| Neighbour::ALL.into_iter().map(|after| bit(before, after)).sum())
}

impl Automaton {
    pub fn of_nfa(nfa: &Nfa, legend: &Legend) -> Self {
        let state = |(index, state): (usize, &NfaState)| {
            let mut made = State { name: index.to_string(), ..State::default() };
            match state {
                NfaState::Symbol(set, to) => {
                    made.edges
                        .extend(legend.alphabet.classes(*set).iter().map(|&class| (On::Class(class), to.index())));
                }
                NfaState::Split(targets) => made.edges.extend(targets.iter().map(|to| (On::Empty, to.index()))),
                NfaState::Save(_, to) => made.edges.push((On::Empty, to.index())),
                NfaState::Assert(assertion, to) => {
                    made.edges.push((On::Assertion(assertion_text(*assertion), places(*assertion)), to.index()))
                }
                NfaState::Accept => {
                    if let Some(fragment) = nfa.owners[index].map(|owner| &nfa.fragments[owner as usize]) {
                        made.token = matches!(fragment.duty, Duty::Match(_)).then_some(fragment.rule);
                        made.caption = legend.name(fragment.rule) + duty_suffix(fragment.duty);
                    }
                }
            }
            made
        };
        let features = [
            ("lazy repeats", nfa.fragments.iter().any(|fragment| fragment.lazy)),
            ("except", nfa.fragments.iter().any(|fragment| fragment.duty == Duty::Except)),
            ("and", nfa.fragments.iter().any(|fragment| fragment.duty == Duty::And)),
        ];
        let start = |(mode, state)| Start { mode, after: None, state };
        Self {
            states: nfa.states.iter().enumerate().map(state).collect(),
            starts: nfa.starts.iter().map(|state| state.index()).enumerate().map(start).collect(),
            omits: features.into_iter().filter_map(|(feature, used)| used.then_some(feature)).collect(),
        }
    }

    pub fn of_dfa(dfa: &Dfa, legend: &Legend, name: impl Fn(usize) -> String) -> Self {
        let states = dfa.states.iter().enumerate().map(|(index, state)| State {
            name: name(index),
            token: state.accepts.first().map(|candidate| candidate.rule),
            caption: legend.caption(&state.accepts),
            edges: state.edges.iter().map(|&(class, to)| (On::Class(class), to.index())).collect(),
        });
        let mut starts = Vec::new();
        for (mode, entries) in dfa.starts.iter().enumerate() {
            let possible = |kind: &Neighbour| can_be(&legend.alphabet, *kind);
            let kinds = || Neighbour::ALL.into_iter().filter(possible);
            let uniform = kinds().all(|kind| entries[kind as usize] == entries[0]);
            for state in kinds().filter_map(|kind| entries[kind as usize]).collect::<BTreeSet<_>>() {
                let own = kinds().filter(|&kind| entries[kind as usize] == Some(state));
                let after = (!uniform).then(|| legend.neighbours(own.map(|kind| 1 << kind as u8).sum(), "the start"));
                starts.push(Start { mode, after, state: state.index() });
            }
        }
        Self { states: states.collect(), starts, omits: Vec::new() }
    }

    /// The states that ε-edges lead to from `seeds`, in order.
    pub fn closure(&self, seeds: impl IntoIterator<Item = usize>) -> Vec<usize> {
        self.reach(seeds, |on| *on == On::Empty)
    }

    /// The states that edges which are `taken` lead to from `seeds`, in order.
    pub fn reach(&self, seeds: impl IntoIterator<Item = usize>, taken: impl Fn(&On) -> bool) -> Vec<usize> {
        let mut found = BTreeSet::new();
        let mut work: Vec<_> = seeds.into_iter().collect();
        while let Some(state) = work.pop() {
            if found.insert(state) {
                work.extend(self.states[state].edges.iter().filter(|edge| taken(&edge.0)).map(|edge| edge.1));
            }
        }
        found.into_iter().collect()
    }

    /// The part that the `wanted` entries lead to, and where each of its states was. They keep their names.
    pub fn part(&self, wanted: impl Fn(usize) -> bool) -> (Self, Vec<usize>) {
        let mut starts = Vec::from_iter(self.starts.iter().filter(|start| wanted(start.mode)).cloned());
        let kept = self.reach(starts.iter().map(|start| start.state), |_| true);
        let mut states = Vec::from_iter(kept.iter().map(|&state| self.states[state].clone()));
        let targets = states.iter_mut().flat_map(|state| &mut state.edges).map(|(_, to)| to);
        for target in targets.chain(starts.iter_mut().map(|start| &mut start.state)) {
            *target = kept.partition_point(|state| state < target);
        }
        (Self { states, starts, omits: self.omits.clone() }, kept)
    }

    /// The edges of `state`, with all the classes that lead to one place joined.
    pub fn bundles(&self, state: usize) -> Vec<(Bundle<'_>, usize)> {
        let mut bundles: Vec<(Bundle<'_>, usize)> = Vec::new();
        for (on, to) in &self.states[state].edges {
            let joined = bundles.iter_mut().find(|(bundle, known)| known == to && matches!(bundle, Bundle::Classes(_)));
            match (on, joined) {
                (On::Class(class), Some((Bundle::Classes(classes), _))) => classes.push(*class),
                (On::Class(class), _) => bundles.push((Bundle::Classes(vec![*class]), *to)),
                (On::Empty, _) => bundles.push((Bundle::Empty, *to)),
                (On::Assertion(text, _), _) => bundles.push((Bundle::Assertion(text), *to)),
            }
        }
        bundles
    }

    /// The transition matrix: `→` marks a start state and `*` an accepting one.
    pub fn table(&self, legend: &Legend) -> Table {
        let columns: BTreeSet<_> = self.states.iter().flat_map(|state| &state.edges).map(|(on, _)| on).collect();
        let columns: Vec<_> = columns.into_iter().collect();
        let heading = |on: &&On| match on {
            On::Class(class) => legend.label(&[*class]),
            On::Empty => "ε".to_owned(),
            On::Assertion(text, _) => format!("ε at {text}"),
        };
        let mut table = Table::new(["", "state"]);
        table.head.extend(columns.iter().map(heading).chain(["accepts".to_owned()]));
        for (index, state) in self.states.iter().enumerate() {
            let mut cells = vec![String::new(); columns.len()];
            for (on, to) in &state.edges {
                let cell = &mut cells[columns.partition_point(|column| *column < on)];
                cell.extend([if cell.is_empty() { "" } else { "," }, &visible(&self.states[*to].name)]);
            }
            let starts = self.starts.iter().any(|start| start.state == index);
            let marks = [if starts { "→" } else { "" }, if state.token.is_some() { "*" } else { "" }].concat();
            let cells = cells.into_iter().map(|cell| if cell.is_empty() { "-".to_owned() } else { cell });
            table
                .rows
                .push([marks, visible(&state.name)].into_iter().chain(cells).chain([state.caption.clone()]).collect());
        }
        for (label, state) in self.start_labels(legend).filter(|(label, _)| !label.is_empty()) {
            table.notes.push(format!("start for {label}: {}", visible(&self.states[state].name)));
        }
        table
    }

    pub fn graph(&self, legend: &Legend) -> Graph {
        let node = |state: &State| Node {
            name: visible(&state.name),
            caption: state.caption.clone(),
            accepts: state.token.is_some(),
        };
        let mut edges = Vec::new();
        for from in 0..self.states.len() {
            edges.extend(self.bundles(from).into_iter().map(|(bundle, to)| {
                let label = match bundle {
                    Bundle::Classes(classes) => legend.label(&classes),
                    Bundle::Empty => "ε".to_owned(),
                    Bundle::Assertion(text) => format!("ε at {text}"),
                };
                Edge { from, to, label }
            }));
        }
        Graph { nodes: self.states.iter().map(node).collect(), edges, starts: self.start_labels(legend).collect() }
    }

    fn start_labels(&self, legend: &Legend) -> impl Iterator<Item = (String, usize)> {
        self.starts.iter().map(|start| {
            let mode = (legend.modes.len() > 1).then(|| format!("mode {}", legend.mode(&legend.modes[start.mode])));
            let after = start.after.as_ref().map(|after| format!("text after {after}"));
            (mode.into_iter().chain(after).collect::<Vec<_>>().join(", "), start.state)
        })
    }
}

/// What the edges from one state to another read.
pub enum Bundle<'a> {
    Classes(Vec<ClassId>),
    Empty,
    Assertion(&'a str),
}

/// What follows a token's name, to say which of its patterns is meant.
pub fn duty_suffix(duty: Duty) -> &'static str {
    match duty {
        Duty::Match(_) | Duty::Head => "",
        Duty::Except => " (except)",
        Duty::And => " (and)",
    }
}

fn can_be(alphabet: &Alphabet, kind: Neighbour) -> bool {
    kind == Neighbour::Edge || alphabet.neighbours.contains(&kind)
}
