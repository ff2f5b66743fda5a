//! `saved = YY_START; BEGIN(A);` and a later `BEGIN(saved);`, as a push and a pop.
//!
//! A variable is *live* in each mode from which a `BEGIN(variable)` can be reached before it is set
//! again. In just those modes its value is the top of the stack, so every way out of them pops.

use super::Reader;
use super::action::{Effect, IGNORED, Saved};
use super::code::Code;
use crate::{DEFAULT_MODE, ModeChange, Rule};

/// The variables that can be followed, each with the modes in which it is live. No two share a mode.
pub(super) struct Variables(Vec<(String, Vec<String>)>);

impl<'t> Reader<'t> {
    /// Finds the variables that the stack can stand for, and warns of the others.
    pub(super) fn saved_variables(&mut self, effects: &[Effect<'t>], code: &Code<'t>) -> Variables {
        let rules: Vec<_> = self.file.spec.rules.iter().zip(effects).collect();
        let mut names: Vec<_> = effects.iter().filter_map(|effect| Some(&effect.restores.as_ref()?.0)).collect();
        names.sort();
        names.dedup();
        let all: Vec<_> = names.into_iter().map(|name| (name.clone(), live_modes(name, &rules))).collect();
        let can_follow = |(name, live): &&(String, Vec<String>)| {
            let overlaps =
                all.iter().any(|(other, modes)| other != name && modes.iter().any(|mode| live.contains(mode)));
            !overlaps && !code.assigns(name) && fits_stack(name, live, &rules)
        };
        let variables = Variables(all.iter().filter(can_follow).cloned().collect());

        let mut warnings = Vec::new();
        for (rule, effect) in rules {
            if let Some((_, site)) = effect.restores.as_ref().filter(|(name, _)| variables.live(name).is_none()) {
                warnings.push((*site, "a `BEGIN` that names no declared start condition", IGNORED));
            }
            for (name, _, site) in effect.saves.iter().filter(|(_, saved, _)| *saved == Saved::Current) {
                if variables.live(name).is_some_and(|live| rule.modes.iter().any(|mode| live.contains(mode))) {
                    let outcome = "there the variable keeps its earlier value";
                    warnings.push((*site, "this in a start condition that goes back to the saved one", outcome));
                }
            }
        }
        warnings.into_iter().for_each(|(site, what, outcome)| self.cannot_follow(site, what, outcome));
        variables
    }
}

/// What `effect` leaves in the variable called `name`, if it sets it.
fn saved<'a>(name: &str, effect: &'a Effect<'_>) -> Option<&'a Saved> {
    effect.saves.iter().rfind(|(variable, ..)| variable == name).map(|(_, saved, _)| saved)
}

fn steps<'a>(effect: &'a Effect<'_>) -> impl Iterator<Item = &'a ModeChange> {
    effect.mode_change.iter().flat_map(ModeChange::steps)
}

fn live_modes(name: &str, rules: &[(&Rule, &Effect<'_>)]) -> Vec<String> {
    let mut live = Vec::new();
    loop {
        let needs_value = |effect: &Effect<'_>| {
            let enters = |step: &ModeChange| matches!(step, ModeChange::Switch(mode) | ModeChange::Push(mode) if live.contains(mode));
            effect.restores.as_ref().is_some_and(|(variable, _)| variable == name)
                || (saved(name, effect).is_none() && steps(effect).any(enters))
        };
        let mut modes = rules.iter().filter(|(_, effect)| needs_value(effect)).flat_map(|(rule, _)| &rule.modes);
        match modes.find(|mode| !live.contains(mode)) {
            Some(mode) => live.push(mode.clone()),
            None => return live,
        }
    }
}

/// Whether each value of the variable is known, and the file's own pushes and pops leave it on top.
fn fits_stack(name: &str, live: &[String], rules: &[(&Rule, &Effect<'_>)]) -> bool {
    let fits = |(rule, effect): &(&Rule, &Effect<'_>)| {
        let is_inside = rule.modes.iter().any(|mode| live.contains(mode));
        let disturbs = |step: &ModeChange| match step {
            ModeChange::Push(mode) => live.contains(mode),
            ModeChange::Switch(_) => is_inside && matches!(effect.mode_change, Some(ModeChange::Several(_))),
            _ => is_inside,
        };
        !steps(effect).any(disturbs)
            && match saved(name, effect) {
                None => true,
                Some(_) if effect.restores.is_some() => false,
                Some(Saved::Mode(mode)) => !live.contains(mode),
                Some(saved) => *saved == Saved::Current,
            }
    };
    !live.iter().any(|mode| mode == DEFAULT_MODE) && rules.iter().all(fits)
}

impl Variables {
    fn live(&self, name: &str) -> Option<&[String]> {
        self.0.iter().find(|(known, _)| known == name).map(|(_, live)| &live[..])
    }

    fn live_in(&self, mode: &str) -> Option<&str> {
        self.0.iter().find(|(_, live)| live.iter().any(|known| known == mode)).map(|(name, _)| name.as_str())
    }

    /// The change that `effect` makes after a match in `mode`.
    pub fn change(&self, effect: &Effect<'_>, mode: &str) -> Option<ModeChange> {
        let target = match (&effect.restores, &effect.mode_change) {
            (Some((name, _)), _) => return self.live(name).map(|_| ModeChange::Pop),
            (None, Some(ModeChange::Switch(target))) => target,
            (None, None) => mode,
            (None, other) => return other.clone(),
        };
        let (here, there) = (self.live_in(mode), self.live_in(target));
        let (switch, push) = (|mode: &str| ModeChange::Switch(mode.to_owned()), ModeChange::Push(target.to_owned()));
        let steps = match there.and_then(|name| saved(name, effect)) {
            Some(Saved::Mode(value)) if here == there => vec![ModeChange::Pop, switch(value), push],
            Some(Saved::Mode(value)) if value != mode => vec![switch(value), push],
            Some(_) if here != there => return Some(push),
            None if here.is_some() && there.is_none() => vec![ModeChange::Pop, switch(target)],
            _ => return effect.mode_change.clone(),
        };
        Some(ModeChange::Several(steps))
    }
}
