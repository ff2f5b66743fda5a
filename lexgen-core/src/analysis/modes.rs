//! Numbers the modes, and finds those that are unknown or never entered.

use crate::rules::ReadRule;
use crate::{DEFAULT_MODE, Diagnostic, ModeChange, Part, Place, Problem, RuleId, Spec, limits, spelling};

pub(crate) fn resolve(spec: &Spec, rules: &mut [ReadRule], diagnostics: &mut Vec<Diagnostic>) {
    let names: Vec<_> = spec.mode_names().collect();
    let before = diagnostics.len();
    for (index, name) in spec.modes.iter().enumerate().take(limits::MODES) {
        let message = match name.as_str() {
            DEFAULT_MODE => format!("the mode `{name}` always exists, and is not declared"),
            _ if names[..=index].contains(&name.as_str()) => format!("the mode `{name}` is declared twice"),
            _ if index + 1 == limits::MODES => format!("a lexer can have at most {} modes", limits::MODES),
            _ => continue,
        };
        diagnostics.push(Diagnostic::error(Problem::InvalidOption, Place::Mode(index), message));
    }

    for (index, (read, rule)) in rules.iter_mut().zip(&spec.rules).enumerate() {
        let mut number = |name: &str, part| {
            let found = names.iter().position(|&known| known == name);
            if found.is_none() {
                let help = spelling::suggest(name, names.iter().copied(), format!("declare it with `modes({name})`"));
                let place = Place::Rule(RuleId::new(index), part);
                diagnostics
                    .push(Diagnostic::error(Problem::UnknownMode, place, format!("unknown mode `{name}`")).help(help));
            }
            u8::try_from(found?).ok()
        };
        read.modes = rule.modes.iter().enumerate().filter_map(|(at, name)| number(name, Part::Mode(at))).collect();
        read.broken |= read.modes.len() < rule.modes.len();
        read.modes.extend(rule.modes.is_empty().then_some(0));
        read.modes.sort_unstable();
        read.modes.dedup();
        read.mode_change = rule.mode_change.as_ref().and_then(|change| match change {
            ModeChange::Push(name) => number(name, Part::ModeChange).map(lexgen_engine::ModeChange::Push),
            ModeChange::Switch(name) => number(name, Part::ModeChange).map(lexgen_engine::ModeChange::Switch),
            ModeChange::Pop => Some(lexgen_engine::ModeChange::Pop),
        });
    }

    // A misspelt mode would also leave the right one unentered.
    if diagnostics.len() == before && !spec.allow_unreachable {
        let entered = entered(rules, names.len());
        for (index, name) in spec.modes.iter().enumerate().filter(|(index, _)| !entered[index + 1]) {
            diagnostics.push(
                Diagnostic::error(Problem::UnreachableMode, Place::Mode(index), format!("the mode `{name}` can never be entered"))
                    .help(format!("give a rule `push = {name}` or `switch = {name}`; if only your code sets it, add `allow(unreachable)` to the enum")),
            );
        }
    }
}

fn entered(rules: &[ReadRule], count: usize) -> Vec<bool> {
    use lexgen_engine::ModeChange::{Push, Switch};
    let mut entered = vec![false; count];
    let mut work = vec![0];
    while let Some(mode) = work.pop() {
        if !std::mem::replace(&mut entered[usize::from(mode)], true) {
            work.extend(rules.iter().filter(|rule| rule.modes.contains(&mode)).filter_map(
                |rule| match rule.mode_change {
                    Some(Push(to) | Switch(to)) => Some(to),
                    _ => None,
                },
            ));
        }
    }
    entered
}
