//! What the direct code does in each state, before it is laid out or written.

use lexgen_core::RuleId;
use lexgen_core::automata::{ClassId, Guard, StateId};
use lexgen_core::byte_set::ByteSet;
use lexgen_core::compile::Grammar;

/// States past this many, the furthest from the start, are left to the engine. It bounds both the
/// size of the code and how deeply it nests.
const MAX_NODES: usize = 400;

pub(super) struct Plan {
    /// The entries come first.
    pub nodes: Vec<Node>,
    /// For each entry of the automaton, the node after each kind of symbol.
    pub entries: Vec<[Option<usize>; 6]>,
    pub modes: usize,
}

pub(super) struct Node {
    pub state: StateId,
    /// Its index in the plan.
    pub number: usize,
    /// The bytes that stay in this state, and are skipped as a run.
    pub run: ByteSet,
    /// The edges on one byte.
    pub bytes: Vec<(ByteSet, Edge)>,
    /// The edges on a character above ASCII.
    pub wide: Wide,
    /// What happens where no edge fits.
    pub exit: Exit,
}

pub(super) enum Wide {
    None,
    /// They all lead the same way, so only the length matters.
    Any(Edge),
    ByClass(Vec<(Vec<ClassId>, Edge)>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Edge {
    To {
        node: usize,
        /// Whether a later state may back up to here.
        marks: bool,
        /// Whether a long failed attempt may follow, which the memo must then have a say in.
        checks_memo: bool,
    },
    Engine,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Exit {
    Accept(RuleId),
    /// Accepts at the marked position.
    BackUp(RuleId),
    /// Accepts if a condition holds, and else asks the engine.
    Choose,
    Engine,
}

impl Node {
    pub fn edges(&self) -> impl Iterator<Item = Edge> {
        let (any, by_class) = match &self.wide {
            Wide::None => (None, &[][..]),
            Wide::Any(edge) => (Some(*edge), &[][..]),
            Wide::ByClass(edges) => (None, &edges[..]),
        };
        self.bytes.iter().map(|arm| arm.1).chain(any).chain(by_class.iter().map(|arm| arm.1))
    }

    /// The edge on a one-byte symbol.
    pub fn edge_on(&self, byte: u8) -> Option<Edge> {
        let stay = self.run.contains(byte).then_some(Edge::To { node: self.number, marks: false, checks_memo: false });
        stay.or_else(|| self.bytes.iter().find(|arm| arm.0.contains(byte)).map(|arm| arm.1))
    }

    /// Whether some characters above ASCII stay in this state, and others do not.
    pub fn stays_on_wide(&self) -> bool {
        self.successors().any(|node| node == self.number)
    }

    /// The node of each edge that has one.
    pub fn successors(&self) -> impl Iterator<Item = usize> {
        self.edges().filter_map(|edge| match edge {
            Edge::To { node, .. } => Some(node),
            Edge::Engine => None,
        })
    }
}

impl Plan {
    /// The entries of the default mode, after every symbol and token, if it has them all.
    pub fn default_entries(&self) -> Option<Vec<&Node>> {
        self.entries.iter().step_by(self.modes).flatten().map(|entry| Some(&self.nodes[(*entry)?])).collect()
    }

    pub fn of(grammar: &Grammar) -> Self {
        let symbols = if grammar.alphabet.utf8 { 0..0x80 } else { 0..0x100 };
        let wide_ranges = grammar.alphabet.ranges().filter(|&(_, last, _)| last >= symbols.end);
        let mut wide_classes: Vec<_> = wide_ranges.map(|(_, _, class)| class).collect();
        wide_classes.sort_unstable();
        wide_classes.dedup();
        let mut bytes_of = vec![ByteSet::default(); grammar.alphabet.class_count()];
        symbols.for_each(|symbol| bytes_of[grammar.alphabet.class_of(symbol).index()].insert(symbol as u8));
        let mut planner = Planner {
            grammar,
            exits: exits(grammar),
            bytes_of,
            wide_classes,
            states: Vec::new(),
            numbers: vec![None; grammar.dfa.states.len()],
        };

        // An entry is a copy of its state, because nothing is accepted before a symbol is read.
        let entries = grammar.dfa.starts.iter().map(|starts| starts.map(|start| planner.entry(start?))).collect();
        let entry_count = planner.states.len();
        let mut nodes = Vec::new();
        while let Some(&state) = planner.states.get(nodes.len()) {
            nodes.push(planner.node(state, nodes.len(), nodes.len() < entry_count));
        }
        Self { nodes, entries, modes: grammar.rules.entries.mode_count().min(grammar.dfa.starts.len()) }
    }
}

/// How each state is left when no edge fits.
fn exits(grammar: &Grammar) -> Vec<Exit> {
    let dfa = &grammar.dfa;
    let own = |state: StateId| match dfa[state].winner() {
        Some(rule) if grammar.rules.rules[rule.index()].ends_with_match() => Some(Exit::Accept(rule)),
        _ if dfa[state].accepts.is_empty() => (grammar.lookahead.after_long_run[state.index()]).then_some(Exit::Engine),
        _ if dfa[state]
            .accepts
            .iter()
            .all(|candidate| grammar.rules.rules[candidate.rule.index()].ends_with_match()) =>
        {
            Some(Exit::Choose)
        }
        _ => Some(Exit::Engine),
    };
    // A state that accepts nothing can back up by itself if every path to it last accepted one rule.
    let mut exits: Vec<_> = dfa.ids().map(own).collect();
    let inherits: Vec<_> = exits.iter().map(Option::is_none).collect();
    let mut work: Vec<_> = dfa.ids().filter_map(|state| Some((state, exits[state.index()]?))).collect();
    work.extend(dfa.starts.iter().flatten().flatten().map(|&start| (start, Exit::Engine)));
    while let Some((state, exit)) = work.pop() {
        let offered = match exit {
            Exit::Accept(rule) | Exit::BackUp(rule) => Exit::BackUp(rule),
            Exit::Choose | Exit::Engine => Exit::Engine,
        };
        for &(_, to) in dfa[state].edges.iter().filter(|(_, to)| inherits[to.index()]) {
            let met = if exits[to.index()].is_none_or(|known| known == offered) { offered } else { Exit::Engine };
            if exits[to.index()].replace(met) != Some(met) {
                work.push((to, met));
            }
        }
    }
    exits.into_iter().map(|exit| exit.unwrap_or(Exit::Engine)).collect()
}

struct Planner<'a> {
    grammar: &'a Grammar,
    exits: Vec<Exit>,
    /// The one-byte symbols of each class.
    bytes_of: Vec<ByteSet>,
    /// The classes that hold a character above ASCII.
    wide_classes: Vec<ClassId>,
    /// The state of each node, and the node of each state.
    states: Vec<StateId>,
    numbers: Vec<Option<usize>>,
}

impl Planner<'_> {
    fn entry(&mut self, state: StateId) -> Option<usize> {
        self.states.iter().position(|&known| known == state).or_else(|| self.add(state))
    }

    fn add(&mut self, state: StateId) -> Option<usize> {
        (self.states.len() < MAX_NODES).then(|| {
            self.states.push(state);
            self.states.len() - 1
        })
    }

    fn edge(&mut self, from: StateId, is_entry: bool, to: StateId) -> Edge {
        if self.grammar.dfa[to].accepts.iter().any(|candidate| candidate.guard == Guard::Nested) {
            return Edge::Engine;
        }
        if self.numbers[to.index()].is_none() {
            self.numbers[to.index()] = self.add(to);
        }
        let risky = &self.grammar.lookahead.before_long_run;
        self.numbers[to.index()].map_or(Edge::Engine, |node| Edge::To {
            node,
            marks: matches!((self.exits[from.index()], self.exits[to.index()]), (Exit::Accept(_), Exit::BackUp(_))),
            checks_memo: risky[to.index()] && (is_entry || !risky[from.index()]),
        })
    }

    fn node(&mut self, state: StateId, number: usize, is_entry: bool) -> Node {
        let grammar = self.grammar;
        let exotic = if grammar.exotic.states[state.index()] { &grammar.exotic.classes[..] } else { &[] };
        let ordinary = grammar.dfa[state].edges.iter().filter(|(class, _)| !exotic.contains(class));
        let mut edges: Vec<_> = ordinary.map(|&(class, to)| (class, self.edge(state, is_entry, to))).collect();
        edges.extend(exotic.iter().map(|&class| (class, Edge::Engine)));

        let (mut bytes, mut wide) = (Vec::new(), Vec::new());
        for (class, edge) in edges {
            if !self.bytes_of[class.index()].is_empty() {
                let set: &mut ByteSet = arm(&mut bytes, edge);
                *set = set.union(self.bytes_of[class.index()]);
            }
            if self.wide_classes.binary_search(&class).is_ok() {
                Vec::push(arm(&mut wide, edge), class);
            }
        }

        let stays = |edge: &Edge| {
            !is_entry && matches!(edge, Edge::To { node, .. } if self.numbers[state.index()] == Some(*node))
        };
        let mut run = bytes.iter().position(|(_, edge)| stays(edge)).map(|own| bytes.remove(own).0).unwrap_or_default();
        let wide = match &wide[..] {
            [] => Wide::None,
            // Where every character stays, so does every byte of one: there is nothing to decode.
            [(classes, edge)] if classes.len() == self.wide_classes.len() && stays(edge) => {
                run = run.union(ByteSet::NON_ASCII);
                Wide::None
            }
            [(classes, edge)] if classes.len() == self.wide_classes.len() => Wide::Any(*edge),
            _ => Wide::ByClass(wide),
        };
        Node { state, number, run, bytes, wide, exit: if is_entry { Exit::Engine } else { self.exits[state.index()] } }
    }
}

fn arm<T: Default>(arms: &mut Vec<(T, Edge)>, edge: Edge) -> &mut T {
    let index = arms.iter().position(|arm| arm.1 == edge).unwrap_or_else(|| {
        arms.push((T::default(), edge));
        arms.len() - 1
    });
    &mut arms[index].0
}
