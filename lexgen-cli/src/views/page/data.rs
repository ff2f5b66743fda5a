//! The grammar and the input, as `matcher.js` and `scanner.js` read them.

use lexgen_core::automata::thompson::{self, Piece};
use lexgen_core::automata::{Candidate, Dfa, Duty, Guard, NfaState};
use lexgen_core::closer::{Closer, CloserPart};
use lexgen_core::pattern::Tree;
use lexgen_core::{Keep, ModeChange, Pattern, Recovery, RuleId};
use lexgen_engine::{Field, MAX_MODE_DEPTH, Tables, Traits};
use serde_json::{Map, Value, json};

use crate::views::automaton::places;
use crate::views::legend::{Legend, Token, is_among};
use crate::views::{Machine, Subject};

pub fn of(subject: &Subject, machine: &Machine, mode: usize, input: &[u8]) -> Value {
    let (legend, ranks) = (&subject.legend, subject.ranks());
    let spec = subject.patterns.as_ref().map(|(spec, _)| spec);
    let view = machine.tables.as_ref().map(|tables| tables.view());
    let tables = view.as_ref().map(|view| view.get());
    let rule = |(index, token): (usize, &Token)| {
        let id = RuleId::new(index);
        let mut json = json!({ "name": legend.name(id), "skip": token.skip, "rank": ranks[index] });
        if let Some(own) = &token.mode_change {
            json["change"] = change(own, legend);
        }
        tables.iter().for_each(|tables| add_options(&mut json, id, subject, tables));
        json
    };
    let modes = &legend.modes[..spec.map_or(legend.modes.len(), |spec| spec.mode_names().count())];
    let otherwise = |mode: &String| {
        let own = spec?.otherwise.iter().find(|otherwise| is_among(mode, &otherwise.modes))?;
        Some(change(&own.change, legend))
    };
    let end_rule = |entry: usize| tables.and_then(|tables| tables.end_rules.get(entry).checked_sub(1));
    json!({
        "utf8": legend.alphabet.utf8,
        "runs": legend.alphabet.runs.iter().map(|&(first, class)| [first, class.0]).collect::<Vec<_>>(),
        "neighbours": legend.alphabet.neighbours.iter().map(|&kind| kind as u8).collect::<Vec<_>>(),
        "rules": legend.tokens.iter().enumerate().map(rule).collect::<Value>(),
        "modes": modes.iter().map(|mode| legend.mode(mode)).collect::<Value>(),
        "startMode": mode,
        "maxModeDepth": spec.map_or(MAX_MODE_DEPTH, |spec| spec.mode_depth),
        "otherwise": modes.iter().map(otherwise).collect::<Value>(),
        "endRules": (0..legend.modes.len()).map(end_rule).collect::<Value>(),
        "mergesErrors": legend.recovery == Recovery::Run,
        "errorsTakePrefix": legend.recovery == Recovery::Prefix,
        "dfa": automaton(&machine.min),
        "contexts": automaton(&machine.contexts),
        "input": symbols(input, legend),
    })
}

/// What a rule of a grammar can have, and a token of an imported automaton cannot.
fn add_options(json: &mut Value, id: RuleId, subject: &Subject, tables: &Tables<'_>) {
    let (Some((spec, rules)), legend) = (&subject.patterns, &subject.legend) else { return };
    let (rule, read) = (&spec.rules[id.index()], &rules.rules[id.index()]);
    let entry = |field| tables.optional(id, field).map(Value::from);
    let flag = |is_set: bool| is_set.then_some(Value::Bool(true));
    let nested = match &rule.pattern {
        Pattern::Nested { open, close } => Some(json!([symbols(open, legend), symbols(close, legend)])),
        _ => None,
    };
    let keep = match rule.keep {
        Keep::All => None,
        Keep::First(count) => Some(json!({ "first": count })),
        Keep::AllBut(count) => Some(json!({ "allBut": count })),
    };
    let options = [
        ("followedBy", entry(Field::FollowedBy)),
        ("notFollowedBy", entry(Field::NotFollowedBy)),
        ("head", entry(Field::Trailing)),
        ("nested", nested),
        ("beatsNested", flag(tables.traits(id).has(Traits::BEATS_NESTED))),
        ("closer", read.closer.as_ref().zip(read.tree.as_ref()).map(|(own, opener)| closer(own, opener, legend))),
        ("previous", rules.entries.after(spec, &rule.name).filter(|_| !rule.skip).map(Value::from)),
        ("more", flag(rule.more)),
        ("keep", keep),
        ("rejects", flag(rule.rejects)),
    ];
    options.into_iter().filter_map(|(key, value)| Some((key, value?))).for_each(|(key, value)| json[key] = value);
}

fn symbols(text: &[u8], legend: &Legend) -> Value {
    if legend.alphabet.utf8 { String::from_utf8_lossy(text).chars().map(u32::from).collect() } else { text.into() }
}

fn change(change: &ModeChange, legend: &Legend) -> Value {
    let mode = |name: &String| legend.modes.iter().position(|known| known == name);
    let step = |step: &ModeChange| match step {
        ModeChange::Push(name) => json!({ "push": mode(name) }),
        ModeChange::Switch(name) => json!({ "switch": mode(name) }),
        _ => json!({ "pop": true }),
    };
    json!({ "text": legend.change(change), "steps": change.steps().into_iter().map(step).collect::<Value>() })
}

/// The parts of a closer, and the opener's NFA, which finds the groups that they name.
fn closer(closer: &Closer, opener: &Tree, legend: &Legend) -> Value {
    let piece = Piece::new(RuleId::new(0), Duty::Match(Guard::None), opener, vec![0]);
    let nfa = thompson::build(&[Piece { groups: &closer.groups, ..piece }], 1);
    let state = |state: &NfaState| match state {
        NfaState::Symbol(set, to) => {
            let classes = Vec::from_iter(legend.alphabet.classes(*set).iter().map(|class| class.0));
            json!({ "classes": classes, "to": [to.0] })
        }
        NfaState::Split(targets) => json!({ "to": Vec::from_iter(targets.iter().map(|to| to.0)) }),
        NfaState::Assert(assertion, to) => json!({ "places": places(*assertion), "to": [to.0] }),
        NfaState::Save(slot, to) => json!({ "slot": slot, "to": [to.0] }),
        NfaState::Accept => json!({ "accepts": true, "to": [] }),
    };
    let part = |part: &CloserPart| match part {
        CloserPart::Text(text) => symbols(text, legend),
        CloserPart::Group(group) => (*group).into(),
    };
    json!({
        "parts": closer.parts.iter().map(part).collect::<Value>(),
        "start": nfa.starts[0].0,
        "states": nfa.states.iter().map(state).collect::<Value>(),
    })
}

fn automaton(dfa: &Dfa) -> Value {
    // No neighbour can follow a nested rule's opener, because the rule does not end there.
    let candidate = |candidate: &Candidate| {
        [candidate.rule.0, if candidate.guard == Guard::Nested { 0 } else { candidate.before.into() }]
    };
    let states = dfa.states.iter().map(|state| {
        let edges: Map<_, _> = state.edges.iter().map(|(class, to)| (class.0.to_string(), to.0.into())).collect();
        json!({ "edges": edges, "accepts": state.accepts.iter().map(candidate).collect::<Vec<_>>() })
    });
    let starts: Vec<_> = dfa.starts.iter().map(|starts| starts.map(|start| start.map(|start| start.0))).collect();
    json!({ "starts": starts, "states": states.collect::<Value>() })
}
