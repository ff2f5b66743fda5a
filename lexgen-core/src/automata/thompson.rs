//! Thompson's construction, with states numbered from left to right as textbooks number them.
//!
//! Each node is built from the `current` state, which has no edges yet, and leaves a new such state
//! behind. So `ab` is 0 -a→ 1 -b→ 2.

use super::{Duty, Fragment, Nfa, NfaState, NfaStateId};
use crate::RuleId;
use crate::pattern::{ByteGraph, Node, NodeId, Tree};

/// A pattern to add to an NFA.
#[derive(Clone, Debug)]
pub struct Piece<'a> {
    pub rule: RuleId,
    pub duty: Duty,
    pub tree: &'a Tree,
    /// What follows a non-empty match of `tree`, as part of the same match.
    pub trailing: Option<&'a Tree>,
    /// The entries from which it can be reached.
    pub entries: Vec<usize>,
    /// The named groups to save, in the order of their slots.
    pub groups: &'a [String],
}

impl<'a> Piece<'a> {
    pub fn new(rule: RuleId, duty: Duty, tree: &'a Tree, entries: Vec<usize>) -> Self {
        Self { rule, duty, tree, trailing: None, entries, groups: &[] }
    }
}

pub fn build(pieces: &[Piece<'_>], entries: usize) -> Nfa {
    let mut builder = Builder { nfa: Nfa::default(), owner: None, current: NfaStateId(0), parked: Vec::new() };
    let lone = entries == 1 && pieces.len() == 1;
    builder.nfa.starts = if lone { vec![NfaStateId(0)] } else { (0..entries).map(|_| builder.add()).collect() };
    for piece in pieces {
        builder.owner = Some(builder.nfa.fragments.len() as u32);
        let mut start = builder.add();
        builder.current = start;
        builder.tree(piece.tree, piece.groups);
        let mut nodes = piece.tree.nodes.iter().chain(piece.trailing.iter().flat_map(|tree| &tree.nodes));
        let has_assertions = nodes.any(|node| matches!(node, Node::Assert(_)));
        let lazy = matches!(piece.duty, Duty::Match(_)) && piece.tree.has_lazy_repeat();
        let mut fragment = Fragment { rule: piece.rule, duty: piece.duty, start, lazy, has_assertions };
        if let Some(trailing) = piece.trailing {
            let end = builder.current;
            start = builder.without_empty(start, end);
            fragment.start = start;
            // A lazy repeat stops at the end of its own pattern, so then each has a fragment.
            if lazy || trailing.has_lazy_repeat() {
                builder.nfa.fragments.push(Fragment { duty: Duty::Head, ..fragment });
                builder.owner = Some(builder.nfa.fragments.len() as u32);
                builder.current = builder.add();
                builder.link(end, builder.current);
                (fragment.start, fragment.lazy) = (builder.current, trailing.has_lazy_repeat());
            }
            builder.tree(trailing, &[]);
        }
        builder.nfa.states[builder.current.index()] = NfaState::Accept;
        builder.nfa.fragments.push(fragment);
        if lone {
            builder.nfa.starts[0] = start;
        } else {
            piece.entries.iter().for_each(|&entry| builder.link(builder.nfa.starts[entry], start));
        }
    }
    builder.nfa
}

#[derive(Clone, Copy)]
enum Task {
    Visit(NodeId),
    /// Goes on in a new state, reached from this one.
    Branch(NfaStateId),
    /// Keeps the current state for a later task.
    Park,
    /// Goes on in a new state, reached from the current one.
    Step,
    /// Joins parked states in a new one. Where they have an edge already, `lazy` prefers the new one.
    Join {
        count: usize,
        lazy: bool,
    },
    /// Adds the edge back to the parked start of a loop.
    Loop,
    Save(usize),
}

struct Builder {
    nfa: Nfa,
    owner: Option<u32>,
    current: NfaStateId,
    parked: Vec<NfaStateId>,
}

impl Builder {
    fn add(&mut self) -> NfaStateId {
        self.nfa.states.push(NfaState::Split(Vec::new()));
        self.nfa.owners.push(self.owner);
        NfaStateId(self.nfa.states.len() as u32 - 1)
    }

    fn link(&mut self, from: NfaStateId, to: NfaStateId) {
        if let NfaState::Split(targets) = &mut self.nfa.states[from.index()] {
            targets.push(to);
        }
    }

    fn advance(&mut self, edge: impl FnOnce(NfaStateId) -> NfaState) {
        let next = self.add();
        self.nfa.states[self.current.index()] = edge(next);
        self.current = next;
    }

    fn tree(&mut self, tree: &Tree, groups: &[String]) {
        let mut tasks = vec![Task::Visit(tree.root())];
        let reads = if tree.has_lazy_repeat() { tree.always_reads() } else { Vec::new() };
        while let Some(task) = tasks.pop() {
            match task {
                Task::Visit(node) => {
                    let first = tasks.len();
                    self.visit(&tree.nodes[node.0], groups, &reads, &mut tasks);
                    tasks[first..].reverse();
                }
                Task::Branch(from) => {
                    self.current = self.add();
                    self.link(from, self.current);
                }
                Task::Park => self.parked.push(self.current),
                Task::Step => self.advance(|next| NfaState::Split(vec![next])),
                Task::Save(slot) => self.advance(|next| NfaState::Save(slot, next)),
                Task::Loop => {
                    let start = self.parked.pop().expect("a loop parks its start");
                    self.link(self.current, start);
                }
                Task::Join { count, lazy } => {
                    self.current = self.add();
                    for from in self.parked.drain(self.parked.len() - count..) {
                        if let NfaState::Split(targets) = &mut self.nfa.states[from.index()] {
                            targets.insert(if lazy { 0 } else { targets.len() }, self.current);
                        }
                    }
                }
            }
        }
    }

    /// Builds a leaf, or lists in order the tasks that build an inner node.
    fn visit(&mut self, node: &Node, groups: &[String], reads: &[bool], tasks: &mut Vec<Task>) {
        use Task::{Branch, Join, Loop, Park, Save, Step, Visit};
        match *node {
            Node::Empty => tasks.push(Step),
            Node::Symbol(set) => self.advance(|next| NfaState::Symbol(set, next)),
            Node::Assert(assertion) => self.advance(|next| NfaState::Assert(assertion, next)),
            Node::Encoded(ref graph) => self.graph(graph),
            Node::Concat(ref parts) => tasks.extend(parts.iter().copied().map(Visit)),
            Node::Alternation(ref parts) => {
                tasks.extend(parts.iter().flat_map(|&part| [Branch(self.current), Visit(part), Park]));
                tasks.push(Join { count: parts.len(), lazy: false });
            }
            Node::Group { body, ref name } => match groups.iter().position(|wanted| wanted == name) {
                Some(group) => tasks.extend([Save(2 * group), Visit(body), Save(2 * group + 1)]),
                None => tasks.push(Visit(body)),
            },
            // One fork, as in the regex crate: with two, a loop around this one would rank its threads otherwise.
            Node::Repeat { body, min: 0, max: None, lazy: true } if reads[body.0] => {
                tasks.extend([Park, Park, Step, Visit(body), Loop, Join { count: 1, lazy: true }]);
            }
            Node::Repeat { body, min: 0, max: None, lazy } => {
                tasks.extend([Park, Step, Park, Visit(body), Loop, Park, Join { count: 2, lazy }]);
            }
            Node::Repeat { body, min, max: None, lazy } => {
                tasks.extend((1..min).map(|_| Visit(body)));
                tasks.extend([Step, Park, Visit(body), Loop, Park, Join { count: 1, lazy }]);
            }
            Node::Repeat { body, min, max: Some(max), lazy } => {
                tasks.extend((0..min).map(|_| Visit(body)));
                // Every optional copy can skip straight to the end, which keeps ε-closures small.
                tasks.extend((min..max).flat_map(|_| [Park, Step, Visit(body)]));
                if min < max || max == 0 {
                    tasks.extend([Park, Join { count: (max - min) as usize + 1, lazy }]);
                }
            }
        }
    }

    fn graph(&mut self, graph: &ByteGraph) {
        let mut states: Vec<_> = (1..graph.states.len()).map(|_| self.add()).collect();
        states.push(self.current);
        for (&from, edges) in states.iter().zip(&graph.states) {
            for &(set, to) in edges {
                let reader = self.add();
                self.nfa.states[reader.index()] = NfaState::Symbol(set, states[to]);
                self.link(from, reader);
            }
        }
        self.current = states[0];
    }

    /// A new start for the states from `start` to `end`, from which `end` takes a symbol to reach.
    fn without_empty(&mut self, start: NfaStateId, end: NfaStateId) -> NfaStateId {
        let count = self.nfa.states.len() as u32 - start.0;
        let copy = |state: NfaStateId| NfaStateId(state.0 + count);
        for original in start.0..start.0 + count {
            let new = self.add();
            self.nfa.states[new.index()] = match &self.nfa.states[original as usize] {
                _ if original == end.0 => continue,
                NfaState::Split(targets) => NfaState::Split(targets.iter().copied().map(copy).collect()),
                NfaState::Assert(assertion, next) => NfaState::Assert(*assertion, copy(*next)),
                NfaState::Save(slot, next) => NfaState::Save(*slot, copy(*next)),
                reader => reader.clone(),
            };
        }
        copy(start)
    }
}
