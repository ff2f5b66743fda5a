//! From JSON, exported or written by hand, to an automaton.

use std::collections::HashMap;
use std::ops::Range;

use lexgen_core::automata::Alphabet;
use lexgen_core::pattern::{SetId, Sets};
use lexgen_core::{DEFAULT_MODE, ModeChange, RuleId};
use serde::Deserialize;
use serde_json::value::RawValue;
use serde_json::{Map, Value};

use super::{RECOVERIES, VERSION};
use crate::views::Subject;
use crate::views::automaton::{Automaton, On, Start, State};
use crate::views::labels::visible;
use crate::views::legend::{Legend, Token};
use crate::views::merging::Likeness;
use crate::views::symbols::Symbols;

/// The token of a state that has `"accepts": true`.
const UNNAMED: &str = "accept";

const MOST_MODES: usize = 256;

/// What is wrong with the file, and where.
#[derive(Debug)]
pub struct Fault {
    pub message: String,
    pub span: Range<usize>,
}

pub struct Imported {
    pub subject: Subject,
    /// For each token, where a state that accepts it is written.
    pub(super) spans: Vec<Range<usize>>,
}

/// What must be read first, because it decides whether the rest can be.
#[derive(Deserialize)]
#[serde(expecting = "an automaton")]
struct Header<'a> {
    #[serde(borrow)]
    version: &'a RawValue,
    #[serde(borrow)]
    omits: Option<&'a RawValue>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an automaton")]
struct File<'a> {
    #[serde(rename = "version")]
    _version: u64,
    #[serde(borrow)]
    start: &'a RawValue,
    #[serde(borrow)]
    modes: Option<&'a RawValue>,
    #[serde(default)]
    bytes: bool,
    #[serde(borrow)]
    recovery: Option<&'a RawValue>,
    #[serde(borrow)]
    states: Vec<FileState<'a>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a state")]
struct FileState<'a> {
    #[serde(borrow)]
    id: &'a RawValue,
    #[serde(borrow)]
    accepts: Option<&'a RawValue>,
    #[serde(default)]
    rank: usize,
    #[serde(default)]
    skip: bool,
    push: Option<String>,
    switch: Option<String>,
    #[serde(default)]
    pop: bool,
    #[serde(borrow, default)]
    edges: Vec<FileEdge<'a>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an edge")]
struct FileEdge<'a> {
    #[serde(borrow)]
    on: &'a RawValue,
    #[serde(borrow)]
    to: &'a RawValue,
}

pub fn import(text: &str, max_states: Option<usize>) -> Result<Imported, Fault> {
    let mut reader = Reader { text, numbers: HashMap::new() };
    let header: Header<'_> = reader.parse()?;
    if value(header.version) != VERSION {
        return Err(reader.fault(header.version, format!("this lexgen reads automata of version {VERSION} only")));
    }
    if let Some(omits) = header.omits {
        return Err(reader.fault(omits, "this automaton leaves out a part of its grammar; give the rules in its place"));
    }
    let file: File<'_> = reader.parse()?;
    let mut states = Vec::new();
    for state in &file.states {
        let name = reader.name(state.id, &value(state.id))?;
        if reader.numbers.insert(name.clone(), states.len()).is_some() {
            return Err(reader.fault(state.id, format!("two states have the id `{}`", visible(&name))));
        }
        states.push(State { name, ..State::default() });
    }
    let mut legend = reader.edges(&file, &mut states)?;
    let starts = reader.starts(&file, &mut legend)?;
    let spans = reader.tokens(&file, &mut states, &mut legend)?;
    if let Some(raw) = file.recovery {
        let known = RECOVERIES.iter().find(|(name, _)| value(raw) == *name);
        legend.recovery = known.ok_or_else(|| reader.fault(raw, r#"`recovery` is "char", "run" or "prefix""#))?.1;
    }
    legend.likeness = Likeness::new(legend.tokens.iter().map(|token| (&token.name, token)));
    let nfa = Automaton { states, starts, omits: Vec::new() };
    Ok(Imported { subject: Subject { legend, nfa, patterns: None, max_states, only_mode: None }, spans })
}

fn value(raw: &RawValue) -> Value {
    serde_json::from_str(raw.get()).unwrap_or_else(|_| Value::Array(Vec::new()))
}

/// One character is itself. More are a class, whose brackets may be left off a single range.
fn symbols(on: &str, utf8: bool) -> Option<Symbols> {
    let is_symbol = |c: &char| utf8 || c.is_ascii();
    match on.chars().collect::<Vec<_>>()[..] {
        [only] if is_symbol(&only) => Some(Symbols::new([(only.into(), only.into())])),
        [first, '-', last] if first <= last && is_symbol(&last) => Some(Symbols::new([(first.into(), last.into())])),
        _ => Symbols::parse(on, utf8),
    }
}

struct Reader<'a> {
    text: &'a str,
    /// Each state's place in the list, by its name.
    numbers: HashMap<String, usize>,
}

impl<'a> Reader<'a> {
    fn parse<T: Deserialize<'a>>(&self) -> Result<T, Fault> {
        serde_json::from_str(self.text).map_err(|error| {
            let line: usize = self.text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
            let at = (0..line + error.column()).rfind(|&at| at < self.text.len() && self.text.is_char_boundary(at));
            let message = error.to_string();
            let cause = message.rsplit_once(" at line ").map_or(&message[..], |(cause, _)| cause);
            Fault {
                message: format!("this is not an automaton: {}", visible(cause)),
                span: at.map_or(0..0, |at| at..at),
            }
        })
    }

    fn span(&self, raw: &RawValue) -> Range<usize> {
        let start = raw.get().as_ptr().addr() - self.text.as_ptr().addr();
        start..start + raw.get().len()
    }

    fn fault(&self, raw: &RawValue, message: impl Into<String>) -> Fault {
        Fault { message: message.into(), span: self.span(raw) }
    }

    fn name(&self, place: &RawValue, id: &Value) -> Result<String, Fault> {
        match id {
            Value::Number(number) => Ok(number.to_string()),
            Value::String(name) => Ok(name.clone()),
            _ => Err(self.fault(place, "a state's id is a number or a string")),
        }
    }

    fn state(&self, place: &RawValue, id: &Value) -> Result<usize, Fault> {
        let name = self.name(place, id)?;
        self.numbers
            .get(&name)
            .copied()
            .ok_or_else(|| self.fault(place, format!("no state has the id `{}`", visible(&name))))
    }

    /// Adds the edges to `states`, and gives the legend of their classes.
    fn edges(&self, file: &File<'_>, states: &mut [State]) -> Result<Legend, Fault> {
        let (mut sets, mut written, mut known) = (Sets::default(), Vec::new(), HashMap::new());
        let mut edges = Vec::new();
        for (from, edge) in
            file.states.iter().enumerate().flat_map(|(from, state)| state.edges.iter().map(move |edge| (from, edge)))
        {
            let bad = || self.fault(edge.on, r#"`on` is one character, a class such as "[a-z]", or null for ε"#);
            let set = match value(edge.on) {
                Value::Null => None,
                Value::String(on) if on.is_empty() || on == "ε" => None,
                Value::String(on) => {
                    if !known.contains_key(&on) {
                        known.insert(on.clone(), sets.intern(symbols(&on, !file.bytes).ok_or_else(bad)?.spans()));
                        written.push(on.clone());
                    }
                    Some(known[&on])
                }
                _ => return Err(bad()),
            };
            edges.push((from, set, self.state(edge.to, &value(edge.to))?));
        }
        let used: Vec<_> = (0..sets.count()).map(SetId).collect();
        let alphabet = Alphabet::of([], &used, &mut sets, !file.bytes);
        for (from, set, to) in edges {
            match set {
                Some(set) => {
                    states[from].edges.extend(alphabet.classes(set).iter().map(|&class| (On::Class(class), to)))
                }
                None => states[from].edges.push((On::Empty, to)),
            }
        }
        for state in states {
            state.edges.sort();
            state.edges.dedup();
        }
        // The shortest are the likeliest to be the ones that the rules had.
        written.sort_by_key(String::len);
        Ok(Legend::new(alphabet, written))
    }

    fn starts(&self, file: &File<'_>, legend: &mut Legend) -> Result<Vec<Start>, Fault> {
        let mut listed = vec![(DEFAULT_MODE.to_owned(), file.start, value(file.start))];
        if let Some(raw) = file.modes {
            let modes = serde_json::from_str::<Map<_, _>>(raw.get()).ok();
            let modes = modes.filter(|modes| modes.len() < MOST_MODES && !modes.contains_key(DEFAULT_MODE));
            let message =
                format!("`modes` is an object with the start of each mode besides `{DEFAULT_MODE}`, 255 at most");
            listed.extend(modes.ok_or_else(|| self.fault(raw, message))?.into_iter().map(|(name, id)| (name, raw, id)));
        }
        let mut starts = Vec::new();
        for (mode, (name, place, id)) in listed.into_iter().enumerate() {
            legend.modes.push(name);
            if !id.is_null() {
                starts.push(Start { mode, after: None, state: self.state(place, &id)? });
            }
        }
        Ok(starts)
    }

    /// Numbers the tokens in the order in which they win, and gives the place of each.
    fn tokens(&self, file: &File<'_>, states: &mut [State], legend: &mut Legend) -> Result<Vec<Range<usize>>, Fault> {
        let mut ranked: Vec<_> = file.states.iter().zip(states).collect();
        ranked.sort_by_key(|(written, _)| written.rank);
        let (mut ranks, mut spans) = (Vec::new(), Vec::new());
        for (written, state) in ranked {
            let Some(token) = self.token(written, &legend.modes)? else { continue };
            let known = legend.tokens.iter().zip(&ranks).position(|known| known == (&token, &written.rank));
            let number = known.unwrap_or_else(|| {
                legend.tokens.push(token);
                ranks.push(written.rank);
                spans.push(self.span(written.id));
                spans.len() - 1
            });
            (state.token, state.caption) = (Some(RuleId::new(number)), legend.name(RuleId::new(number)));
        }
        Ok(spans)
    }

    fn token(&self, state: &FileState<'_>, modes: &[String]) -> Result<Option<Token>, Fault> {
        let Some(accepts) = state.accepts else { return Ok(None) };
        let name = match value(accepts) {
            Value::Bool(false) => return Ok(None),
            Value::Bool(true) => UNNAMED.to_owned(),
            Value::String(name) => name,
            _ => return Err(self.fault(accepts, "`accepts` is a token's name, true, false or null")),
        };
        let mode_change = match (&state.push, &state.switch, state.pop) {
            (None, None, pop) => pop.then_some(ModeChange::Pop),
            (Some(mode), None, false) | (None, Some(mode), false) if !modes.contains(mode) => {
                return Err(
                    self.fault(state.id, format!("this state enters `{}`, which is not in `modes`", visible(mode)))
                );
            }
            (Some(mode), None, false) => Some(ModeChange::Push(mode.clone())),
            (None, Some(mode), false) => Some(ModeChange::Switch(mode.clone())),
            _ => return Err(self.fault(state.id, "a state has at most one of `push`, `switch` and `pop`")),
        };
        Ok(Some(Token { name, skip: state.skip, mode_change }))
    }
}
