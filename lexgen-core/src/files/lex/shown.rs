//! Rules that return nothing, and yet print, count or otherwise use their match.

use std::collections::HashMap;

use super::action::Effect;
use super::statement::Deed;
use super::{Reader, c, value};
use crate::{DEFAULT_MODE, Pattern, Rule};

impl<'t> Reader<'t> {
    /// In a file that returns no tokens, gives one to each rule that does something with its match.
    pub(super) fn name_shown_matches(&self, effects: &mut [Effect<'t>]) {
        let within_input =
            effects.iter().zip(&self.file.spec.rules).filter(|(_, rule)| rule.pattern != Pattern::EndOfInput);
        let mut returned: Vec<_> = within_input.filter_map(|(effect, _)| effect.token.clone()).collect();
        returned.dedup();
        // One number, such as the 1 of `\n return 1;`, only ends a call of `yylex`.
        let only_prints = match &returned[..] {
            [] => false,
            [only] if only.parse::<i8>().is_ok() => true,
            _ => return,
        };
        let mut uses = HashMap::<String, usize>::new();
        for deed in effects.iter().flat_map(|effect| &effect.deeds) {
            if let Deed::Count(counter) = deed {
                *uses.entry(counter.clone()).or_default() += 1;
            }
        }
        for ((effect, rule), written) in effects.iter_mut().zip(&self.file.spec.rules).zip(&self.patterns) {
            let steers = effect.mode_change.is_some() || effect.restores.is_some() || effect.less.is_some();
            // The better a deed names the token, the lower. Of several counters, the rarest tells most.
            let rank = |deed: &'_ Deed| match deed {
                Deed::Print(Some(name)) => Some((0, 0, Some(name.clone()))),
                Deed::Print(None) => Some((3, 0, None)),
                _ if only_prints => None,
                Deed::Count(counter) => Some((1, uses[counter], Some(counter.clone()))),
                Deed::Call(Some(name)) => Some((2, 0, Some(name.clone()))),
                Deed::Call(None) => Some((3, 0, None)),
                Deed::Assignment if !steers => Some((3, 0, None)),
                _ => None,
            };
            let is_free = effect.token.is_none() && !effect.fails && effect.more.is_none();
            if let Some((.., name)) = effect.deeds.iter().filter_map(rank).min_by_key(|&(kind, uses, _)| (kind, uses))
                && is_free
                && rule.pattern != Pattern::EndOfInput
            {
                effect.token = Some(name.unwrap_or_else(|| name_of_pattern(rule, written)));
            }
        }
    }

    /// Where `.` gets the bytes that start no token, any message is about an error, whatever its words.
    pub(super) fn follow_last_resorts(&mut self, effects: &mut [Effect<'t>]) {
        for (index, effect) in effects.iter_mut().enumerate() {
            let is_last_resort = matches!(self.patterns[index], "." | ".|\\n" | "\\n|." | "(.|\\n)")
                && self.file.spec.rules[index].modes.iter().any(|mode| mode == DEFAULT_MODE);
            let steers =
                effect.mode_change.is_some() || effect.less.is_some() || effect.more.or(effect.reject).is_some();
            if !is_last_resort || steers || effect.token.is_some() || effect.fails {
                continue;
            }
            effect.fails = effect.deeds.iter().any(|deed| matches!(deed, Deed::Print(Some(_))));
            if !effect.fails && effect.deeds.iter().any(|deed| matches!(deed, Deed::Call(_))) {
                let outcome = "here the rule is a skip; call `yyerror` to make its match an error";
                self.cannot_follow(effect.action, "what this call does with a stray byte", outcome);
            }
        }
    }
}

/// `digit` for `{digit}+`, `if` for `"if"`, `'+'` for `"+"`, and else the pattern as it is `written`.
fn name_of_pattern(rule: &Rule, written: &str) -> String {
    let inner = written.trim_end_matches(['+', '*']).trim_matches(['{', '}', '"']);
    match rule.pattern.literal().filter(|text| text.len() == 1).and_then(|text| value::character(text[0])) {
        Some(name) => name,
        _ if c::is_identifier(inner) => inner.to_owned(),
        _ => written
            .chars()
            .map(|c| if c.is_control() { c.escape_default().to_string() } else { c.to_string() })
            .collect(),
    }
}
