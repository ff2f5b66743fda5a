//! Numbers the modes, and finds those that are unknown, never entered, or left in a cycle.

use lexgen_engine::{DEEPEST_MODE_STACK, ModeChange as Change};

use crate::rules::ReadRule;
use crate::{DEFAULT_MODE, Diagnostic, EVERY_MODE, ModeChange, Part, Place, Problem, RuleId, Spec, limits, spelling};

/// Gives, for each mode, its change where no rule matches. Each rule's entries become its modes.
pub(crate) fn resolve(spec: &Spec, rules: &mut [ReadRule], diagnostics: &mut Vec<Diagnostic>) -> Vec<Option<Change>> {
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
    if !(1..=DEEPEST_MODE_STACK).contains(&spec.mode_depth) {
        let message = format!("`mode_depth` must be from 1 to {DEEPEST_MODE_STACK}");
        diagnostics.push(Diagnostic::error(Problem::InvalidOption, Place::ModeDepth, message));
    }

    let mut numbering = Numbering { names: &names, depth: spec.mode_depth.max(1), diagnostics };
    for (index, (read, rule)) in rules.iter_mut().zip(&spec.rules).enumerate() {
        let place = |part| Place::Rule(RuleId::new(index), part);
        let modes = numbering.modes(&rule.modes, |at| place(Part::Mode(at)));
        read.broken |= modes.is_none();
        read.entries = modes.unwrap_or_default();
        read.mode_change =
            rule.mode_change.as_ref().and_then(|change| numbering.change(change, place(Part::ModeChange)));
    }
    let (mut otherwise, mut places) = (vec![None; names.len()], vec![Place::ModeDepth; names.len()]);
    for (index, option) in spec.otherwise.iter().enumerate() {
        let place = Place::Otherwise(index);
        let change = numbering.change(&option.change, place);
        for mode in numbering.modes(&option.modes, |_| place).into_iter().flatten().map(usize::from) {
            places[mode] = place;
            if std::mem::replace(&mut otherwise[mode], change).is_some() {
                let message = format!("the mode `{}` has an `otherwise` already", names[mode]);
                numbering
                    .diagnostics
                    .push(Diagnostic::error(Problem::InvalidOption, place, message).help("remove one"));
            }
        }
    }
    if let Some(mode) = (0..names.len()).find_map(|mode| cycle(&otherwise, mode)) {
        let message = format!("where no rule matches, `otherwise` leads from `{}` back to it for ever", names[mode]);
        let help = "remove the `otherwise` of one mode on the way, which then gives an error there";
        diagnostics.push(Diagnostic::error(Problem::InvalidOption, places[mode], message).help(help));
    }

    // A misspelt mode would also leave the right one unentered.
    if diagnostics.len() == before && !spec.allow_unreachable {
        let entered = entered(spec, rules, &otherwise);
        for (index, name) in spec.modes.iter().enumerate().filter(|(index, _)| !entered[index + 1]) {
            diagnostics.push(
                Diagnostic::error(Problem::UnreachableMode, Place::Mode(index), format!("the mode `{name}` can never be entered"))
                    .help(format!("give a rule `push = {name}` or `switch = {name}`; if only your code sets it, add `allow(unreachable)` to one of its rules")),
            );
        }
    }
    otherwise
}

struct Numbering<'a> {
    names: &'a [&'a str],
    depth: usize,
    diagnostics: &'a mut Vec<Diagnostic>,
}

impl Numbering<'_> {
    fn mode(&mut self, name: &str, place: Place) -> Option<u8> {
        let found = self.names.iter().position(|&known| known == name);
        if found.is_none() {
            let help = spelling::suggest(name, self.names.iter().copied(), format!("declare it with `modes({name})`"));
            let error = Diagnostic::error(Problem::UnknownMode, place, format!("unknown mode `{name}`"));
            self.diagnostics.push(error.help(help));
        }
        u8::try_from(found?).ok()
    }

    /// In order, unless one is unknown.
    fn modes(&mut self, names: &[String], place: impl Fn(usize) -> Place) -> Option<Vec<u8>> {
        if names.iter().any(|name| name == EVERY_MODE) {
            return Some((0..=u8::MAX).take(self.names.len()).collect());
        }
        let numbers: Vec<_> = names.iter().enumerate().map(|(at, name)| self.mode(name, place(at))).collect();
        let mut numbers = numbers.into_iter().collect::<Option<Vec<_>>>()?;
        numbers.extend(names.is_empty().then_some(0));
        numbers.sort_unstable();
        numbers.dedup();
        Some(numbers)
    }

    fn change(&mut self, change: &ModeChange, place: Place) -> Option<Change> {
        let (mut pops, mut switch, mut pushes) = (0usize, None, Vec::new());
        for step in change.steps() {
            match step {
                ModeChange::Push(name) => pushes.push(self.mode(name, place)?),
                ModeChange::Switch(name) => {
                    *pushes.last_mut().unwrap_or_else(|| switch.get_or_insert(0)) = self.mode(name, place)?
                }
                _ if pushes.pop().is_some() => {}
                _ => (pops, switch) = (pops + 1, None),
            }
        }
        let (message, help) = match (u8::try_from(pops), switch, &pushes[..]) {
            (Ok(0), None, []) => {
                ("these changes of mode undo each other".into(), "they apply in the order written: put `pop` first")
            }
            (Ok(0), None, &[mode]) => return Some(Change::Push(mode)),
            (Ok(0), Some(mode), []) => return Some(Change::Switch(mode)),
            (Ok(1), None, []) => return Some(Change::Pop),
            (Ok(count), _, [] | [_]) if pops <= self.depth => {
                return Some(Change::Several { pops: count, switch, push: pushes.pop() });
            }
            (_, _, [_, _, ..]) => ("a match can push only one mode".into(), "push the second from the first's rules"),
            _ => (format!("a match can pop at most {} modes", self.depth.min(255)), "pop fewer"),
        };
        self.diagnostics.push(Diagnostic::error(Problem::InvalidOption, place, message).help(help));
        None
    }
}

/// A mode that `otherwise` keeps coming back to from `mode`, without the stack getting shallower.
pub(super) fn cycle(otherwise: &[Option<Change>], mode: usize) -> Option<usize> {
    // Only the modes that it has saved itself are known. To pop another is progress.
    let (mut current, mut saved) = (Some(mode), Vec::new());
    for _ in 0..4 * DEEPEST_MODE_STACK {
        let (pops, switch, push) = otherwise[current?]?.parts();
        if usize::from(pops) > saved.len() + usize::from(push.is_some()) {
            return None;
        }
        (0..pops).for_each(|_| current = saved.pop().flatten());
        current = switch.map(usize::from).or(current);
        saved.extend(push.map(|mode| current.replace(mode.into())));
    }
    current
}

fn entered(spec: &Spec, rules: &[ReadRule], otherwise: &[Option<Change>]) -> Vec<bool> {
    let mut entered = vec![false; otherwise.len()];
    let allowed = spec.rules.iter().filter(|rule| rule.allow_unreachable).flat_map(|rule| &rule.modes);
    let by_code =
        spec.mode_names().map(|name| allowed.clone().chain(&spec.modes_of_callbacks).any(|known| known == name));
    let mut work: Vec<u8> = (0..=u8::MAX).zip(by_code).filter(|&(mode, is)| is || mode == 0).map(|it| it.0).collect();
    while let Some(mode) = work.pop() {
        if !std::mem::replace(&mut entered[usize::from(mode)], true) {
            let by_rules = rules.iter().filter(|rule| rule.entries.contains(&mode)).map(|rule| rule.mode_change);
            let changes = by_rules.chain([otherwise[usize::from(mode)]]).flatten().map(Change::parts);
            work.extend(changes.flat_map(|(_, switch, push)| [switch, push]).flatten());
        }
    }
    entered
}
