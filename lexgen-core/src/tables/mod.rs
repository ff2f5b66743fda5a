//! A grammar in the form that the engine reads.

mod captures;
mod cells;
mod perfect_hash;
mod trie;

use lexgen_engine::{self as engine, Field, Keywords, Machine, ModeChange, Tables, Traits};

pub use captures::CaptureTable;
pub use cells::OwnedCells;
use perfect_hash::KeywordTable;
pub(crate) use perfect_hash::next_seed;

use crate::analysis::indentation;
use crate::automata::{Alphabet, Dfa, Guard, StateId};
use crate::keywords::Keyword;
use crate::rules::Rules;
use crate::{Dialect, Pattern, Recovery, Spec};

/// What [`Tables`] borrows.
#[derive(Clone, Debug)]
pub struct OwnedTables {
    utf8: bool,
    bytes: OwnedCells,
    trie: [OwnedCells; 3],
    neighbours: Vec<u8>,
    tokens: OwnedMachine,
    contexts: OwnedMachine,
    rules: OwnedCells,
    end_rules: OwnedCells,
    keywords: Vec<KeywordTable>,
    delimiters: Vec<(Vec<u8>, Vec<u8>)>,
    indentation: Option<engine::Indentation>,
    recovery: Recovery,
    skips_bom: bool,
    has_assertions: bool,
}

/// A loan of [`OwnedTables`], which holds the lists that [`Tables`] points to.
#[derive(Clone, Debug)]
pub struct TablesView<'t> {
    rest: Tables<'t>,
    keywords: Vec<Keywords<'t>>,
    delimiters: Vec<(&'t [u8], &'t [u8])>,
}

impl TablesView<'_> {
    #[cfg(feature = "scanner")]
    #[inline]
    pub(crate) fn keywords(&self) -> &[Keywords<'_>] {
        &self.keywords
    }

    #[inline]
    pub fn get(&self) -> Tables<'_> {
        Tables { keywords: &self.keywords, delimiters: &self.delimiters, ..self.rest }
    }
}

/// The number of `state` in the tables, where 0 is the dead state.
pub fn row(state: StateId) -> usize {
    state.index() + 1
}

impl OwnedTables {
    pub(crate) fn new(
        spec: &Spec,
        rules: &Rules,
        alphabet: &Alphabet,
        tokens: &Dfa,
        contexts: &Dfa,
        keywords: &[Keyword],
    ) -> Self {
        let keywords = KeywordTable::of_each_host(rules, keywords);
        let mut fields = vec![0; spec.rules.len() * Field::COUNT];
        let mut end_rules = vec![0; rules.entries.count()];
        let nested: Vec<_> = (0..spec.rules.len())
            .filter(|&index| matches!(spec.rules[index].pattern, Pattern::Nested { .. }))
            .collect();
        let (mut delimiters, mut entries) = (Vec::new(), 0);
        for (index, row) in fields.chunks_exact_mut(Field::COUNT).enumerate() {
            let (rule, read) = (&spec.rules[index], &rules.rules[index]);
            row[Field::Rank as usize] = rules.ranks[index];
            row[Field::Traits as usize] = traits(spec, rules, index, &nested);
            row[Field::ModeChange as usize] = ModeChange::encode(read.mode_change);
            row[Field::Keywords as usize] =
                keywords.iter().position(|table| table.host.index() == index).map_or(0, |table| table + 1);
            for (field, _) in read.contexts() {
                entries += 1;
                field.into_iter().for_each(|field| row[field as usize] = entries);
            }
            match &rule.pattern {
                Pattern::Nested { open, close } => {
                    delimiters.push((open.clone(), close.clone()));
                    row[Field::Nested as usize] = delimiters.len();
                }
                Pattern::EndOfInput => {
                    for &entry in &read.entries {
                        let best = &mut end_rules[usize::from(entry)];
                        if *best == 0 || rules.ranks[index] < rules.ranks[*best - 1] {
                            *best = index + 1;
                        }
                    }
                }
                _ => {}
            }
        }
        if rules.otherwise.iter().any(Option::is_some) {
            end_rules
                .extend(rules.otherwise.iter().cycle().take(end_rules.len()).map(|&change| ModeChange::encode(change)));
        }
        let one_byte_symbols = if spec.utf8 { 0..0x80 } else { 0..0x100 };
        Self {
            utf8: spec.utf8,
            bytes: one_byte_symbols.map(|symbol| alphabet.class_of(symbol).index()).collect(),
            trie: trie::build(alphabet),
            neighbours: alphabet.neighbours.iter().map(|&kind| kind as u8).collect(),
            tokens: OwnedMachine::new(tokens, alphabet),
            contexts: OwnedMachine::new(contexts, alphabet),
            rules: fields.into_iter().collect(),
            end_rules: end_rules.into_iter().collect(),
            keywords,
            delimiters,
            indentation: indentation::emitted_rules(spec),
            recovery: spec.recovery,
            skips_bom: spec.utf8 && spec.dialect == Dialect::Lexgen,
            has_assertions: alphabet.has_assertions,
        }
    }

    pub fn view(&self) -> TablesView<'_> {
        let trie = self.trie.each_ref().map(OwnedCells::view);
        TablesView {
            rest: Tables {
                alphabet: engine::Alphabet {
                    utf8: self.utf8,
                    bytes: self.bytes.view(),
                    trie,
                    neighbours: &self.neighbours,
                },
                tokens: self.tokens.view(),
                contexts: self.contexts.view(),
                rules: self.rules.view(),
                end_rules: self.end_rules.view(),
                keywords: &[],
                delimiters: &[],
                indentation: self.indentation,
                recovery: self.recovery,
                skips_bom: self.skips_bom,
                has_assertions: self.has_assertions,
            },
            keywords: self.keywords.iter().map(KeywordTable::view).collect(),
            delimiters: self.delimiters.iter().map(|(open, close)| (&open[..], &close[..])).collect(),
        }
    }
}

/// The [`Traits`] of the rule at `index`. `nested` lists the nested rules.
fn traits(spec: &Spec, rules: &Rules, index: usize, nested: &[usize]) -> usize {
    let (rule, flag) = (&spec.rules[index], |is_set: bool, flag: usize| if is_set { flag } else { 0 });
    let shares_entry =
        |other: &&usize| rules.rules[**other].entries.iter().any(|entry| rules.rules[index].entries.contains(entry));
    let strongest_nested = nested.iter().filter(shares_entry).map(|&other| rules.priorities[other]).max();
    let previous =
        match rules.entries.has_classes().then(|| rules.entries.after(spec, &rule.name).filter(|_| !rule.skip)) {
            None => 0,
            Some(None) => Traits::KEEPS_PREVIOUS,
            Some(Some(previous)) => usize::from(previous) << Traits::PREVIOUS_SHIFT,
        };
    spec.indentation.as_ref().map_or(0, |options| indentation::role(options, rule) as usize)
        | flag(rule.more, Traits::MORE)
        | flag(rule.closer.is_some(), Traits::DELIMITED)
        | flag(strongest_nested.is_some_and(|priority| rules.priorities[index] > priority), Traits::BEATS_NESTED)
        | previous
}

#[derive(Clone, Debug)]
struct OwnedMachine {
    starts: OwnedCells,
    transitions: OwnedCells,
    accepts: OwnedCells,
    candidates: OwnedCells,
}

impl OwnedMachine {
    fn new(dfa: &Dfa, alphabet: &Alphabet) -> Self {
        let mut transitions = OwnedCells::zeros((dfa.states.len() + 1) * alphabet.class_count(), dfa.states.len());
        let (mut accepts, mut candidates) = (vec![0], Vec::new());
        for id in dfa.ids() {
            let state = &dfa[id];
            for &(class, to) in &state.edges {
                transitions.set(row(id) * alphabet.class_count() + class.index(), row(to));
            }
            accepts.push(match state.winner() {
                Some(rule) => 2 * rule.index() + 1,
                None if state.accepts.is_empty() => 0,
                None => {
                    let offset = candidates.len();
                    candidates.push(state.accepts.len());
                    for candidate in &state.accepts {
                        let neighbours = if candidate.guard == Guard::Nested { 0 } else { candidate.before };
                        candidates.extend([candidate.rule.index(), neighbours.into()]);
                    }
                    2 * offset + 2
                }
            });
        }
        Self {
            starts: dfa.starts.iter().flatten().map(|start| start.map_or(engine::DEAD, row)).collect(),
            transitions,
            accepts: accepts.into_iter().collect(),
            candidates: candidates.into_iter().collect(),
        }
    }

    fn view(&self) -> Machine<'_> {
        let Self { starts, transitions, accepts, candidates } = self;
        Machine {
            starts: starts.view(),
            transitions: transitions.view(),
            accepts: accepts.view(),
            candidates: candidates.view(),
        }
    }
}
