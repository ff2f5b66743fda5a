//! `after` and `not_after`.
//!
//! Tokens after which the same rules apply form a *class*. The automaton has an *entry* for each mode
//! and class, so the previous token costs nothing once a match has begun. Class 0 holds at the start,
//! and its entries have the numbers of the modes.

use std::collections::HashMap;

use crate::rules::{ReadRule, describe};
use crate::{Diagnostic, Part, Place, Problem, Rule, RuleId, Spec, limits, spelling};

#[derive(Clone, Debug)]
pub struct Entries {
    modes: usize,
    /// The tokens of each class after the first.
    classes: Vec<Vec<String>>,
    class_of: HashMap<String, usize>,
}

impl Entries {
    pub fn count(&self) -> usize {
        self.modes * (1 + self.classes.len())
    }

    /// Whether the previous token matters.
    pub fn has_classes(&self) -> bool {
        !self.classes.is_empty()
    }

    pub fn mode_count(&self) -> usize {
        self.modes
    }

    pub fn of_mode(&self, mode: usize) -> impl Iterator<Item = usize> + use<> {
        (mode..self.count()).step_by(self.modes)
    }

    /// What to add to a mode for its entry after the token `name`, unless that token does not count.
    pub fn after(&self, spec: &Spec, name: &str) -> Option<u8> {
        let class = self.class_of.get(name).copied().unwrap_or(0);
        spec.trivia.iter().all(|trivia| trivia != name).then_some((class * self.modes) as u8)
    }

    /// A name for each entry.
    pub fn names(&self, spec: &Spec) -> Vec<String> {
        let after = self.classes.iter().map(|tokens| format!(" after {}", tokens.join(", ")));
        let suffixes = [String::new()].into_iter().chain(after);
        suffixes.flat_map(|suffix| spec.mode_names().map(move |mode| format!("{mode}{suffix}"))).collect()
    }
}

fn applies(rule: &Rule, previous: Option<&String>) -> bool {
    let is_in = |names: &[String]| previous.is_some_and(|name| names.contains(name));
    (rule.after.is_empty() || is_in(&rule.after)) && !is_in(&rule.not_after)
}

/// Finds the classes, and turns each rule's modes into its entries.
pub(crate) fn resolve(spec: &Spec, rules: &mut [ReadRule], diagnostics: &mut Vec<Diagnostic>) -> Entries {
    let modes = spec.mode_names().count().min(limits::MODES);
    let mut entries = Entries { modes, classes: Vec::new(), class_of: HashMap::new() };
    let conditional: Vec<_> = (0..rules.len()).filter(|&index| spec.rules[index].asks_previous()).collect();
    check_names(spec, &conditional, diagnostics);
    let signature = |name| Vec::from_iter(conditional.iter().map(|&index| applies(&spec.rules[index], name)));
    let mut signatures = vec![signature(None)];
    for &index in &conditional {
        for name in spec.rules[index].after.iter().chain(&spec.rules[index].not_after) {
            let own = signature(Some(name));
            let class = signatures.iter().position(|known| *known == own).unwrap_or(signatures.len());
            if class == signatures.len() {
                if (class + 1) * modes > limits::MODES {
                    diagnostics.push(too_many(spec, RuleId::new(index)));
                    conditional.iter().for_each(|&index| rules[index].broken = true);
                    return Entries { modes, classes: Vec::new(), class_of: HashMap::new() };
                }
                signatures.push(own);
                entries.classes.push(Vec::new());
            }
            if class > 0 && entries.class_of.insert(name.clone(), class).is_none() {
                entries.classes[class - 1].push(name.clone());
            }
        }
    }
    for (read, rule) in rules.iter_mut().zip(&spec.rules).filter(|_| entries.has_classes()) {
        let examples = [None].into_iter().chain(entries.classes.iter().map(|tokens| tokens.first()));
        let classes = examples.enumerate().filter(|&(_, previous)| applies(rule, previous));
        let own = std::mem::take(&mut read.entries);
        read.entries =
            classes.flat_map(|(class, _)| own.iter().map(move |mode| mode + (class * modes) as u8)).collect();
    }
    entries
}

fn check_names(spec: &Spec, conditional: &[usize], diagnostics: &mut Vec<Diagnostic>) {
    let made = spec.rules.iter().filter(|rule| !rule.skip && !rule.more).map(|rule| &rule.name);
    let tokens = || made.clone().chain(&spec.tokens_of_callbacks).map(String::as_str);
    let unknown = |name: &str, place| {
        let help = spelling::suggest(name, tokens(), "name a variant that some rule or callback gives");
        let error = Diagnostic::error(Problem::UnknownToken, place, format!("no token is ever a `{name}`"));
        tokens().all(|token| token != name).then(|| error.help(help))
    };
    diagnostics.extend(spec.trivia.iter().enumerate().filter_map(|(index, name)| unknown(name, Place::Trivia(index))));
    for &index in conditional {
        let (id, rule) = (RuleId::new(index), &spec.rules[index]);
        let after = rule.after.iter().enumerate().map(|(at, name)| (name, Part::After(at)));
        let not_after = rule.not_after.iter().enumerate().map(|(at, name)| (name, Part::NotAfter(at)));
        for (name, part) in after.chain(not_after) {
            let invalid = |message: String| Diagnostic::error(Problem::InvalidOption, Place::Rule(id, part), message);
            diagnostics.extend(match part {
                _ if spec.trivia.contains(name) => Some(
                    invalid(format!("`{name}` is trivia, so it is never the previous token"))
                        .help("take it out of this list, or out of `trivia(..)`"),
                ),
                Part::NotAfter(0) if !rule.after.is_empty() => Some(
                    invalid("a rule cannot have both `after` and `not_after`".into())
                        .help("keep `after`: it already leaves out every other token"),
                ),
                _ => unknown(name, Place::Rule(id, part)),
            });
        }
    }
}

fn too_many(spec: &Spec, rule: RuleId) -> Diagnostic {
    let message = format!("with {}, the rules tell too many previous tokens apart", describe(spec, rule));
    Diagnostic::error(Problem::TooLarge, Place::Rule(rule, Part::Pattern), message)
        .note(format!("the modes times the sets of rules that can follow a token must be at most {}", limits::MODES))
        .help("let several rules list the same tokens, or use a mode")
}
