//! The table for scanning in lanes, or the reason why a grammar cannot have one.

mod prefixes;

use std::fmt;

use lexgen_engine::Lanes;

use crate::automata::{ClassId, Guard, StateId};
use crate::compile::Grammar;
use crate::{RuleId, Spec};

const MAX_STATES: usize = 256;
const FIRST_LEAD: usize = 0xC0;

/// What keeps `tokenize` from using lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Modes,
    Indentation,
    LookBehind,
    TooLarge,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Modes => "a lane cannot know the mode in which it starts",
            Self::Indentation => "indentation depends on every token before",
            Self::LookBehind => "a pattern looks at the character before the token",
            Self::TooLarge => "the automaton is too large for one-byte states",
        })
    }
}

#[derive(Clone, Debug)]
pub struct LaneTable {
    rows: Vec<u8>,
    outcomes: Vec<u8>,
    first: u8,
    skips: (u8, u8),
    stand_ins: Vec<u8>,
    is_faster: bool,
}

/// A state of the table. With no `state`, only the direct scanner can tell what the token is.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Place {
    state: Option<StateId>,
    first: bool,
}

/// A state of the table, before it has its final number.
#[derive(Clone)]
struct LaneState {
    /// The next state for each byte.
    row: [u8; 256],
    /// Whether it is entered by a token's first byte.
    first: bool,
    /// As [`outcome`] gives it.
    outcome: Option<u16>,
}

impl LaneState {
    /// The number of the state before any token.
    const FRESH: u8 = 0;
}

impl LaneTable {
    /// `has_callback` tells which rules must be left to the direct scanner.
    pub fn of(spec: &Spec, grammar: &Grammar, has_callback: impl Fn(RuleId) -> bool) -> Result<Self, Obstacle> {
        let Grammar { dfa, alphabet, .. } = grammar;
        let start = start_state(spec, grammar)?;
        let (columns, stand_ins) = columns(grammar)?;
        let edge = |from: StateId, class: ClassId| {
            if grammar.exotic.states[from.index()] && grammar.exotic.classes.contains(&class) {
                return Some(None);
            }
            let to = dfa[from].next(class)?;
            Some(dfa[to].accepts.iter().all(|candidate| candidate.guard != Guard::Nested).then_some(to))
        };
        let follow = |from: Place, class: Option<ClassId>| match class {
            None => Place { first: false, ..from },
            Some(class) => match from.state.and_then(|state| edge(state, class)) {
                Some(state) => Place { state, first: false },
                None => Place { state: start.and_then(|start| edge(start, class)).flatten(), first: true },
            },
        };

        // A state is only ever followed by the rest of a character if a wide edge leads to it.
        let fresh = Place { state: None, first: true };
        let mut places = vec![fresh, Place { state: None, first: false }];
        let slot = |place: Place| 2 * place.state.map_or(0, |state| state.index() + 1) + usize::from(place.first);
        let mut numbers = vec![None; 2 * dfa.states.len() + 2];
        (numbers[0], numbers[1]) = (Some(0), Some(0));
        let mut is_wide = vec![false; alphabet.class_count()];
        columns[FIRST_LEAD..].iter().flatten().for_each(|class| is_wide[class.index()] = spec.utf8);
        let mut done = 0;
        while let Some(&from) = places.get(done) {
            for class in (0..alphabet.class_count() as u32).map(ClassId) {
                let to = follow(from, Some(class));
                for place in [to, if is_wide[class.index()] { follow(to, None) } else { to }] {
                    places.extend(numbers[slot(place)].replace(0).is_none().then_some(place));
                }
            }
            done += 1;
            if places.len() > MAX_STATES {
                return Err(Obstacle::TooLarge);
            }
        }

        (0..=u8::MAX).zip(&places).for_each(|(number, &place)| numbers[slot(place)] = Some(number));
        let state_of = |&from: &Place| {
            let number_of = |class| numbers[slot(follow(from, class))].unwrap_or(0);
            let by_class: Vec<_> =
                (0..alphabet.class_count() as u32).map(|class| number_of(Some(ClassId(class)))).collect();
            let mut row = [number_of(None); 256];
            for (next, class) in row.iter_mut().zip(&columns) {
                if let Some(class) = class {
                    *next = by_class[class.index()];
                }
            }
            let winner = from.state.and_then(|state| dfa[state].winner());
            LaneState { row, first: from.first, outcome: outcome(spec, grammar, winner, &has_callback) }
        };
        let states: Vec<_> = places.iter().map(state_of).collect();
        let states = prefixes::follow(&states, &grammar.keywords).unwrap_or(states);
        Ok(Self::numbered(&states, stand_ins, has_names(spec, grammar)))
    }

    /// Numbers the states in the order that [`Lanes`] describes.
    fn numbered(states: &[LaneState], stand_ins: Vec<u8>, is_faster: bool) -> Self {
        let group = |&old: &usize| match (states[old].first, states[old].outcome.is_none()) {
            _ if old == LaneState::FRESH.into() => 4,
            (false, is_skip) => u8::from(is_skip),
            (true, is_skip) => 3 - u8::from(is_skip),
        };
        let mut order: Vec<_> = (0..states.len()).collect();
        order.sort_by_key(group);
        let (mut numbers, mut outcomes) = ([0; MAX_STATES], vec![0; 2 * MAX_STATES]);
        let mut rows = Vec::new();
        for (number, &old) in order.iter().enumerate() {
            numbers[old] = number as u8;
            [outcomes[number], outcomes[MAX_STATES + number]] = states[old].outcome.unwrap_or(0).to_le_bytes();
            rows.extend_from_slice(&states[old].row);
        }
        for next in &mut rows {
            *next = numbers[*next as usize];
        }
        let from_group = |lowest| order.partition_point(|old| group(old) < lowest) as u8;
        let (first, skips) = (from_group(2), (from_group(1), from_group(3) - from_group(1)));
        Self { rows, outcomes, first, skips, stand_ins, is_faster }
    }

    pub fn view(&self) -> Lanes<'_> {
        Lanes {
            rows: &self.rows,
            outcomes: &self.outcomes,
            first: self.first,
            skips: self.skips,
            stand_ins: &self.stand_ins,
            is_faster: self.is_faster,
        }
    }
}

/// Whether some token is any run of letters.
fn has_names(spec: &Spec, Grammar { dfa, alphabet, .. }: &Grammar) -> bool {
    let stays = |state: StateId, letter: char| dfa[state].next(alphabet.class_of(letter.into())) == Some(state);
    let is_token = |state: StateId| dfa[state].accepts.iter().any(|candidate| !spec.rules[candidate.rule.index()].skip);
    dfa.ids().any(|state| is_token(state) && (stays(state, 'n') || stays(state, 'N')))
}

fn start_state(spec: &Spec, grammar: &Grammar) -> Result<Option<StateId>, Obstacle> {
    let starts = grammar.dfa.starts[0];
    if !spec.modes.is_empty() || spec.rules.iter().any(|rule| rule.mode_change.is_some()) {
        Err(Obstacle::Modes)
    } else if spec.indentation.is_some() {
        Err(Obstacle::Indentation)
    } else if starts.iter().any(|start| *start != starts[0]) {
        Err(Obstacle::LookBehind)
    } else if spec.rules.len() > Lanes::RULE.into() || grammar.dfa.states.len() > MAX_STATES {
        Err(Obstacle::TooLarge)
    } else {
        Ok(starts[0])
    }
}

/// The class that each byte stands for (none for the rest of a character), and each class's stand-in.
fn columns(grammar: &Grammar) -> Result<(Vec<Option<ClassId>>, Vec<u8>), Obstacle> {
    let Grammar { dfa, alphabet, exotic, .. } = grammar;
    let one_byte = if alphabet.utf8 { 0x80 } else { 0x100 };
    let mut columns: Vec<_> = (0..one_byte).map(|byte| Some(alphabet.class_of(byte))).collect();
    let alike = |a: ClassId, b: ClassId| {
        exotic.classes.contains(&a) == exotic.classes.contains(&b)
            && dfa.states.iter().all(|state| state.next(a) == state.next(b))
    };
    let mut distinct: Vec<ClassId> = Vec::new();
    let mut stand_ins = vec![0; alphabet.class_count()];
    for (_, _, class) in alphabet.ranges().filter(|&(_, last, _)| last >= one_byte) {
        if stand_ins[class.index()] == 0 {
            let index = distinct.iter().position(|&known| alike(known, class)).unwrap_or(distinct.len());
            distinct.extend((index == distinct.len()).then_some(class));
            stand_ins[class.index()] = u8::try_from(FIRST_LEAD + index).map_err(|_| Obstacle::TooLarge)?;
        }
    }
    if alphabet.utf8 {
        columns.resize(FIRST_LEAD, None);
        columns.extend(distinct.iter().copied().map(Some).cycle().take(256 - FIRST_LEAD));
    }
    Ok((columns, if distinct.len() > 1 { stand_ins } else { Vec::new() }))
}

/// What a token amounts to if `winner` matches it; nothing for a plain skip.
fn outcome(
    spec: &Spec,
    grammar: &Grammar,
    winner: Option<RuleId>,
    has_callback: impl Fn(RuleId) -> bool,
) -> Option<u16> {
    let Some(rule) = winner.filter(|&rule| !has_callback(rule) && spec.rules[rule.index()].trailing.is_none()) else {
        return Some(Lanes::DOUBTFUL);
    };
    let is_skip = |rule: RuleId| spec.rules[rule.index()].skip;
    let mut keywords = grammar.keywords.iter().filter(|keyword| keyword.host == Some(rule)).peekable();
    if keywords.peek().is_none() {
        (!is_skip(rule)).then_some(rule.index() as u16)
    } else if is_skip(rule) || keywords.any(|keyword| is_skip(keyword.rule) || has_callback(keyword.rule)) {
        Some(Lanes::DOUBTFUL)
    } else {
        Some(rule.index() as u16 | Lanes::HOST)
    }
}
