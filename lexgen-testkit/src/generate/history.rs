//! Random rules that depend on what came before them: the previous token, and the text that `more` kept.

use lexgen_core::{Pattern, Rule, Spec};

use super::lines::ANY_LINE_BREAK;
use super::rules::{Drafter, QUOTE};

const FRAGMENTS: &[&str] = &[r"\^", r"\^[a-c]*", r"\^ *", r"\|[^|]*\|", "[0-9]+_", "k-"];
const DEPENDENTS: &[&str] = &["/[^/\n]+/", "[a-z]+", "-[0-9]+", "[a-z]", r"\n", " +", "[=<>]+"];

impl Drafter<'_> {
    pub(super) fn more(&mut self) {
        for index in 0..self.rng.within(1..=2) {
            let mut rule = if index == 0 { self.shape(FRAGMENTS) } else { self.literal("_") };
            if self.rng.one_in(4) {
                rule = self.with_options(rule);
            }
            (rule.name, rule.skip, rule.more) = (format!("More{index}"), false, true);
            rule.priority.get_or_insert(1);
            self.spec.rules.insert(0, rule);
        }
    }

    pub(super) fn previous(&mut self) {
        let is_token = |rule: &&Rule| !rule.skip && !rule.more && rule.name != QUOTE;
        let mut names = Vec::from_iter(self.spec.rules.iter().filter(is_token).map(|rule| rule.name.clone()));
        names.dedup();
        // The oracle matches a line's first token before it gives an indent, so the indent must change no rule.
        if let Some(own) = &self.spec.indentation {
            names
                .retain(|name| ![&own.newline, &own.indent, &own.dedent].contains(&name) && !own.trivia.contains(name));
        }
        if names.len() > 3 && !self.rng.one_in(3) {
            self.spec.trivia.push(names.swap_remove(self.rng.below(names.len())));
        }
        let most = names.len().div_ceil(3);
        let lists = [1, most].map(|length| {
            let mut list = Vec::from_iter((0..length.min(most)).map(|_| self.rng.pick(&names)));
            list.sort();
            list.dedup();
            list
        });

        let first = self.spec.rules.len();
        for (index, priority) in [2, 1].into_iter().enumerate() {
            let mut rule = self.shape(if self.features.indentation { &DEPENDENTS[..4] } else { DEPENDENTS });
            (rule.name, rule.priority) = (format!("Dependent{index}"), Some(priority));
            rule.modes = self.spec.mode_names().filter(|_| !self.spec.modes.is_empty()).map(str::to_owned).collect();
            self.spec.rules.push(rule);
        }
        let rarity = if self.features.realistic { 10 } else { 5 };
        for (index, rule) in self.spec.rules.iter_mut().enumerate() {
            let is_implied = rule.pattern == Pattern::Layout || *rule == Rule::regex("Newline", ANY_LINE_BREAK);
            let rarity = if rule.pattern == Pattern::EndOfInput { 3 } else { rarity };
            if index >= first || (!is_implied && self.rng.one_in(rarity)) {
                let is_after = if index >= first { index == first } else { self.rng.one_in(3) };
                *(if is_after { &mut rule.after } else { &mut rule.not_after }) = self.rng.pick(&lists);
            }
        }
        // The macros list the rules that they add after all others.
        let added = self.spec.rules.split_off(first);
        self.spec.rules.splice(0..0, added);
    }
}

/// Takes the names of dropped rules out of every list of previous tokens.
pub(super) fn forget_lost_names(spec: &mut Spec) {
    let names = Vec::from_iter(spec.rules.iter().map(|rule| rule.name.clone()));
    let lists = spec.rules.iter_mut().flat_map(|rule| [&mut rule.after, &mut rule.not_after]);
    lists.chain([&mut spec.trivia]).for_each(|list| list.retain(|name| names.contains(name)));
}
