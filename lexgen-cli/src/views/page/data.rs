//! The grammar and the input, as `scanner.js` reads them.

use lexgen_core::automata::{Candidate, Dfa, Guard};
use lexgen_core::{ModeChange, Pattern, Recovery, RuleId};
use lexgen_engine::{Field, MAX_MODE_DEPTH};
use serde_json::{Map, Value, json};

use crate::views::{Machine, Subject};

pub fn of(subject: &Subject, machine: &Machine, input: &[u8]) -> Value {
    let (legend, ranks) = (&subject.legend, subject.ranks());
    let symbols = |text: &[u8]| -> Value {
        match legend.alphabet.utf8 {
            true => String::from_utf8_lossy(text).chars().map(u32::from).collect(),
            false => text.into(),
        }
    };
    let view = machine.tables.as_ref().map(|tables| tables.view());
    let tables = view.as_ref().map(|view| view.get());
    let mode = |name: &String| legend.modes.iter().position(|known| known == name);
    let rule = |index: usize| {
        let (id, token) = (RuleId::new(index), &legend.tokens[index]);
        let mut json = json!({ "name": legend.name(id), "skip": token.skip, "rank": ranks[index] });
        match &token.mode_change {
            Some(ModeChange::Push(name)) => json["push"] = mode(name).into(),
            Some(ModeChange::Switch(name)) => json["switch"] = mode(name).into(),
            Some(ModeChange::Pop) => json["pop"] = true.into(),
            _ => {}
        }
        for (key, field) in
            [("followedBy", Field::FollowedBy), ("notFollowedBy", Field::NotFollowedBy), ("head", Field::Trailing)]
        {
            if let Some(entry) = tables.and_then(|tables| tables.optional(id, field)) {
                json[key] = entry.into();
            }
        }
        if let Some(Pattern::Nested { open, close }) =
            subject.patterns.as_ref().map(|(spec, _)| &spec.rules[index].pattern)
        {
            json["nested"] = json!([symbols(open), symbols(close)]);
        }
        json
    };
    let end_rule = |mode: usize| tables.and_then(|tables| tables.end_rules.get(mode).checked_sub(1));
    json!({
        "utf8": legend.alphabet.utf8,
        "runs": legend.alphabet.runs.iter().map(|&(first, class)| [first, class.0]).collect::<Vec<_>>(),
        "neighbours": legend.alphabet.neighbours.iter().map(|&kind| kind as u8).collect::<Vec<_>>(),
        "rules": (0..legend.tokens.len()).map(rule).collect::<Value>(),
        "modes": legend.modes,
        "maxModeDepth": MAX_MODE_DEPTH,
        "endRules": (0..legend.modes.len()).map(end_rule).collect::<Value>(),
        "mergesErrors": legend.recovery == Recovery::Run,
        "errorsTakePrefix": legend.recovery == Recovery::Prefix,
        "dfa": automaton(&machine.min),
        "contexts": automaton(&machine.contexts),
        "input": symbols(input),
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
