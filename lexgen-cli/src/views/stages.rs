//! What each stage shows.

use lexgen_core::automata::{ClassId, Dfa};
use serde_json::{Value, json};

use super::algorithms::direct;
use super::algorithms::pairs::Pairs;
use super::algorithms::partitions::{self, Partition, Trimmed};
use super::algorithms::positions::{Leaf, Positions};
use super::automaton::Automaton;
use super::formats::{Edge, Graph, Node, Table};
use super::interchange::{self, VERSION};
use super::labels::{abridged, quoted, visible};
use super::{Machine, Refusal, Subject, braces, counted};

/// The rounds can be as many as the states, and the pairs are their square.
const MOST_STATES_IN_ROUNDS: usize = 2000;
const MOST_STATES_IN_PAIRS: usize = 400;

/// NFA states listed in all the closures of one table.
const MOST_CLOSURE_MEMBERS: usize = 2_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Stage {
    /// Thompson's NFA, with each state's ε-closure
    Nfa,
    /// The subset construction, with each state's set of NFA states
    Dfa,
    /// The minimal DFA
    Min,
    /// nullable, firstpos, lastpos and followpos
    Positions,
    /// The DFA built directly from followpos
    Direct,
    /// The rounds of partition refinement
    Partitions,
    /// The table-filling method's pairs of states
    Pairs,
}

/// One stage, ready for any format.
pub struct View {
    /// Its result in a line, such as `4 states`.
    pub summary: String,
    pub tables: Vec<Table>,
    pub graph: Graph,
    pub json: Value,
}

impl Stage {
    pub fn title(self) -> &'static str {
        match self {
            Self::Nfa => "NFA",
            Self::Dfa => "DFA",
            Self::Min => "Minimal DFA",
            Self::Positions => "Positions",
            Self::Direct => "Direct DFA",
            Self::Partitions => "Partition refinement",
            Self::Pairs => "Table filling",
        }
    }

    /// `machine` gives the subject's deterministic automata, if the stage needs them.
    pub fn view<M: std::borrow::Borrow<Machine>>(
        self,
        subject: &Subject,
        machine: impl FnOnce() -> Result<M, Refusal>,
    ) -> Result<View, Refusal> {
        match self {
            Self::Nfa => Ok(nfa(subject)),
            Self::Dfa => Ok(dfa(subject, machine()?.borrow())),
            Self::Min => Ok(min(subject, machine()?.borrow())),
            Self::Positions => Ok(positions(&Positions::of(subject)?)),
            Self::Direct => direct(subject),
            Self::Partitions => Minimising::new(subject, machine()?.borrow(), MOST_STATES_IN_ROUNDS).map(rounds),
            Self::Pairs => Minimising::new(subject, machine()?.borrow(), MOST_STATES_IN_PAIRS).map(pairs),
        }
    }
}

/// A last column for an automaton's table: its heading, and its cell for each state.
type Column<'a> = (&'a str, &'a mut dyn FnMut(usize) -> String);

impl View {
    /// `ranks` are for an NFA.
    fn of(whole: &Automaton, subject: &Subject, ranks: Option<&[usize]>, column: Option<Column<'_>>) -> Self {
        let part = subject.only_mode.map(|_| whole.part(|entry| subject.shows(entry)));
        let automaton = part.as_ref().map_or(whole, |(part, _)| part);
        let mut table = automaton.table(&subject.legend);
        if let Some((heading, cell)) = column {
            let rows = 0..automaton.states.len();
            table.push_column(heading, rows.map(|row| cell(part.as_ref().map_or(row, |(_, kept)| kept[row]))));
        }
        Self {
            summary: counted(automaton.states.len(), "state"),
            tables: vec![table],
            graph: automaton.graph(&subject.legend),
            json: interchange::export(automaton, subject, ranks),
        }
    }
}

/// The closure of each state's `kernel`, for as long as there is room.
fn closures(nfa: &Automaton, kernel: impl Fn(usize) -> Vec<usize>) -> impl FnMut(usize) -> String {
    let mut members = 0;
    move |state| {
        if members > MOST_CLOSURE_MEMBERS {
            return "…".to_owned();
        }
        let closure = nfa.closure(kernel(state));
        members += closure.len();
        braces(closure.into_iter().map(|state| visible(&nfa.states[state].name)))
    }
}

fn nfa(subject: &Subject) -> View {
    let ranks = (subject.legend.tokens.len() > 1).then(|| subject.ranks());
    let mut closure = closures(&subject.nfa, |state| vec![state]);
    View::of(&subject.nfa, subject, ranks.as_deref(), Some(("ε-closure", &mut closure)))
}

fn dfa(subject: &Subject, machine: &Machine) -> View {
    let automaton = Automaton::of_dfa(&machine.dfa, &subject.legend, |state| machine.names[state].clone());
    let mut sets = machine.kernels.as_ref().map(|kernels| closures(&subject.nfa, |state| kernels[state].clone()));
    View::of(&automaton, subject, None, sets.as_mut().map(|sets| ("NFA states", sets as _)))
}

fn min(subject: &Subject, machine: &Machine) -> View {
    let automaton = Automaton::of_dfa(&machine.min, &subject.legend, |state| state.to_string());
    let blocks = merged(&shown(subject, &machine.dfa), &machine.min);
    let mut names = |block: usize| braces(blocks[block].iter().map(|&state| visible(&machine.names[state])));
    View::of(&automaton, subject, None, Some(("DFA states", &mut names)))
}

/// `dfa` with no start at the entries that are not shown.
fn shown(subject: &Subject, dfa: &Dfa) -> Dfa {
    let starts = dfa.starts.iter().enumerate().map(|(entry, &own)| if subject.shows(entry) { own } else { [None; 6] });
    Dfa { starts: starts.collect(), states: dfa.states.clone() }
}

/// The states of `dfa` that each state of `min` stands for, found by walking both together.
pub(super) fn merged(dfa: &Dfa, min: &Dfa) -> Partition {
    let (mut blocks, mut seen) = (vec![Vec::new(); min.states.len()], vec![false; dfa.states.len()]);
    let starts = dfa.starts.iter().flatten().zip(min.starts.iter().flatten());
    let mut work: Vec<_> = starts.filter_map(|(state, block)| state.zip(*block)).collect();
    while let Some((state, block)) = work.pop() {
        if !std::mem::replace(&mut seen[state.index()], true) {
            blocks[block.index()].push(state.index());
            work.extend(dfa[state].edges.iter().filter_map(|&(class, to)| Some((to, min[block].next(class)?))));
        }
    }
    blocks.iter_mut().for_each(|block| block.sort_unstable());
    blocks
}

fn from_one<'a>(positions: impl IntoIterator<Item = &'a usize>) -> Vec<usize> {
    positions.into_iter().map(|position| position + 1).collect()
}

fn positions(found: &Positions) -> View {
    let (mut tree, mut nodes) = (Table::new(["node", "nullable", "firstpos", "lastpos"]), Vec::new());
    for node in &found.expressions {
        let (first, last) = (from_one(&node.first), from_one(&node.last));
        tree.rows.push(vec![node.text.clone(), node.nullable.to_string(), braces(&first), braces(&last)]);
        nodes.push(json!({ "node": node.text, "nullable": node.nullable, "firstpos": first, "lastpos": last }));
    }
    let (mut table, mut listed, mut graph) =
        (Table::new(["position", "symbol", "followpos"]), Vec::new(), Graph::default());
    for (from, position) in found.positions.iter().enumerate() {
        let (name, follow) = ((from + 1).to_string(), from_one(&position.follow));
        table.rows.push(vec![name.clone(), position.label.clone(), braces(&follow)]);
        listed.push(json!({ "position": from + 1, "symbol": position.label, "followpos": follow }));
        graph.nodes.push(Node {
            name,
            caption: position.label.clone(),
            accepts: matches!(position.leaf, Leaf::End(..)),
        });
        graph.edges.extend(position.follow.iter().map(|&to| Edge { from, to, label: String::new() }));
    }
    graph.starts.extend(found.starts.iter().flatten().map(|&position| (String::new(), position)));
    let json = json!({ "version": VERSION, "nodes": nodes, "positions": listed });
    View { summary: counted(found.positions.len(), "position"), tables: vec![tree, table], graph, json }
}

fn direct(subject: &Subject) -> Result<View, Refusal> {
    let (dfa, sets) = direct::build(&Positions::of(subject)?, subject)?;
    let automaton = Automaton::of_dfa(&dfa, &subject.legend, |state| state.to_string());
    Ok(View::of(&automaton, subject, None, Some(("positions", &mut |state| braces(from_one(&sets[state]))))))
}

/// What both methods of minimising start from.
struct Minimising<'a> {
    subject: &'a Subject,
    trimmed: Trimmed,
    /// By the numbers from before trimming.
    names: Vec<String>,
}

impl<'a> Minimising<'a> {
    fn new(subject: &'a Subject, machine: &Machine, most_states: usize) -> Result<Self, Refusal> {
        let mut trimmed = partitions::trim(&shown(subject, &machine.dfa));
        if subject.only_mode.is_some() {
            trimmed.unreachable.clear();
        }
        if trimmed.kept.len() > most_states {
            let message =
                format!("the DFA has {} states, and this stage shows at most {most_states}", trimmed.kept.len());
            let help = "`--rule NAME` shows one token, and `--stage min` lists the merged states at any size";
            return Err(Refusal::new(message, help));
        }
        Ok(Self { subject, trimmed, names: machine.names.clone() })
    }

    fn name(&self, state: usize) -> String {
        visible(&self.names[self.trimmed.kept[state]])
    }

    fn id(&self, state: usize) -> Value {
        interchange::id(&self.names[self.trimmed.kept[state]])
    }

    fn block(&self, block: &[usize]) -> String {
        braces(block.iter().map(|&state| self.name(state)))
    }

    fn text(&self, partition: &Partition) -> String {
        partition.iter().map(|block| self.block(block)).collect::<Vec<_>>().join(" ")
    }

    fn json(&self, partition: &Partition) -> Value {
        partition.iter().map(|block| block.iter().map(|&state| self.id(state)).collect::<Value>()).collect()
    }

    /// The view of a method that found `blocks`. Its graph has a state for each.
    fn view(&self, mut table: Table, blocks: &Partition, (key, work): (&str, Vec<Value>)) -> View {
        let mut json = json!({ "version": VERSION, key: work, "blocks": self.json(blocks) });
        for (why, states) in [("unreachable", &self.trimmed.unreachable), ("dead", &self.trimmed.dead)] {
            json[why] = states.iter().map(|&state| interchange::id(&self.names[state])).collect();
            if !states.is_empty() {
                let names = braces(states.iter().map(|&state| visible(&self.names[state])));
                table.notes.push(format!("left out as {why}: {names}"));
            }
        }
        table.notes.push(format!("result: {}", self.text(blocks)));
        let (legend, quotient) = (&self.subject.legend, partitions::quotient(&self.trimmed.dfa, blocks));
        let graph = Automaton::of_dfa(&quotient, legend, |block| self.block(&blocks[block])).graph(legend);
        let summary = format!("{} in {}", counted(self.trimmed.kept.len(), "state"), counted(blocks.len(), "block"));
        View { summary, tables: vec![table], graph, json }
    }
}

fn rounds(this: Minimising<'_>) -> View {
    let rounds = partitions::rounds(&this.trimmed.dfa);
    let mut table = Table::new(["round", "blocks"]);
    table.rows.extend(rounds.iter().enumerate().map(|(round, blocks)| vec![round.to_string(), this.text(blocks)]));
    table.notes.push(format!("round {} changes nothing", rounds.len()));
    this.view(table, &rounds[rounds.len() - 1], ("rounds", rounds.iter().map(|blocks| this.json(blocks)).collect()))
}

fn pairs(this: Minimising<'_>) -> View {
    let (pairs, count) = (Pairs::fill(&this.trimmed.dfa), this.trimmed.kept.len());
    let alphabet = &this.subject.legend.alphabet;
    let examples: Vec<_> = (0..alphabet.class_count() as u32).map(|class| alphabet.example(ClassId(class)).1).collect();
    let (mut table, mut listed) = (Table::new([""]), Vec::new());
    table.head.extend((1..count).map(|state| this.name(state - 1)));
    for p in 1..count {
        let mut row = vec![this.name(p)];
        for q in 0..p {
            let witness: Option<String> = pairs
                .witness((p, q))
                .map(|classes| classes.iter().filter_map(|class| char::from_u32(examples[class.index()])).collect());
            row.push(match witness.as_deref() {
                None => "≡".to_owned(),
                Some("") => "ε".to_owned(),
                Some(text) => quoted(abridged(text, 12).as_bytes()),
            });
            listed.push(json!({ "states": [this.id(q), this.id(p)], "told_apart_by": witness }));
        }
        table.rows.push(row);
    }
    table.notes.push("a cell has a shortest string that tells two states apart, or ≡ if none does".to_owned());
    this.view(table, &pairs.partition(), ("pairs", listed))
}
