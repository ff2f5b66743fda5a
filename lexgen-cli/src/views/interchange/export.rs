//! From an automaton to JSON.

use lexgen_core::{ModeChange, Recovery};
use serde_json::{Map, Value, json};

use super::{RECOVERIES, VERSION};
use crate::views::Subject;
use crate::views::automaton::{Automaton, Bundle};
use crate::views::legend::Legend;

/// A state's name, as a number if it is one.
pub fn id(name: &str) -> Value {
    name.parse::<u64>().ok().filter(|number| number.to_string() == name).map_or_else(|| name.into(), Value::from)
}

/// `ranks` says which token wins where several accepting states are reached at once.
pub fn export(automaton: &Automaton, subject: &Subject, ranks: Option<&[usize]>) -> Value {
    let legend = &subject.legend;
    let start = |mode: usize| {
        let start = automaton.starts.iter().find(|start| start.mode == mode);
        start.map_or(Value::Null, |start| id(&automaton.states[start.state].name))
    };
    let mut json = json!({ "version": VERSION, "start": start(subject.only_mode.unwrap_or(0)) });
    if legend.modes.len() > 1 && subject.only_mode.is_none() {
        let modes = legend.modes.iter().enumerate().skip(1).map(|(mode, name)| (name.clone(), start(mode)));
        json["modes"] = modes.collect::<Map<_, _>>().into();
    }
    if !legend.alphabet.utf8 {
        json["bytes"] = true.into();
    }
    if let Some((name, _)) = RECOVERIES.iter().find(|(_, kind)| *kind == legend.recovery && *kind != Recovery::Char) {
        json["recovery"] = (*name).into();
    }
    let mut omits = [&legend.omits[..], &automaton.omits].concat();
    let mut tokens = automaton.states.iter().filter_map(|state| Some(&legend.tokens[state.token?.index()]));
    if subject.only_mode.is_some() && tokens.any(|token| token.mode_change.is_some()) {
        omits.push("other modes");
    }
    if !omits.is_empty() {
        json["omits"] = omits.into();
    }
    json["states"] = (0..automaton.states.len()).map(|index| state(automaton, index, legend, ranks)).collect();
    json
}

fn state(automaton: &Automaton, index: usize, legend: &Legend, ranks: Option<&[usize]>) -> Value {
    let state = &automaton.states[index];
    let mut json = json!({ "id": id(&state.name), "accepts": null });
    if let Some(rule) = state.token {
        let token = &legend.tokens[rule.index()];
        json["accepts"] = token.name.as_str().into();
        if let Some(ranks) = ranks {
            json["rank"] = ranks[rule.index()].into();
        }
        if token.skip {
            json["skip"] = true.into();
        }
        match &token.mode_change {
            Some(ModeChange::Push(mode)) => json["push"] = mode.as_str().into(),
            Some(ModeChange::Switch(mode)) => json["switch"] = mode.as_str().into(),
            Some(ModeChange::Pop) => json["pop"] = true.into(),
            _ => {}
        }
    }
    let edge = |(bundle, to): (Bundle<'_>, usize)| {
        let to = id(&automaton.states[to].name);
        match bundle {
            Bundle::Classes(classes) => {
                let symbols = legend.symbols(&classes);
                let itself =
                    symbols.only().filter(|&symbol| legend.alphabet.utf8 || symbol < 0x80).and_then(char::from_u32);
                let itself =
                    itself.filter(|&c| c != 'ε' && (c.is_ascii_whitespace() || !crate::output::is_unsafe_to_print(c)));
                json!({ "on": itself.map_or_else(|| legend.labels.class(&symbols), String::from), "to": to })
            }
            Bundle::Empty => json!({ "on": null, "to": to }),
            Bundle::Assertion(text) => json!({ "on": null, "at": text, "to": to }),
        }
    };
    json["edges"] = automaton.bundles(index).into_iter().map(edge).collect();
    json
}
