//! From the effects of the actions to rules.

use std::collections::HashMap;
use std::ops::Range;

use super::action::{Effect, LEFT_OUT};
use super::class::{self, Set};
use super::code::Code;
use super::saved::Variables;
use super::shape::Shape;
use super::{Reader, value};
use crate::files::{Remark, push_char, span_in};
use crate::{Keep, ModeChange, Pattern, Place, Regex, Rule, RuleId, pattern};

/// For each mode, the bytes that one of the rules so far matches alone.
type Taken = HashMap<String, Set>;

impl<'t> Reader<'t> {
    /// Replaces each rule with those that have its effect.
    pub(super) fn lower(&mut self, mut effects: Vec<Effect<'t>>, code: &Code<'t>) {
        self.name_shown_matches(&mut effects);
        self.follow_last_resorts(&mut effects);
        let variables = self.saved_variables(&effects, code);
        let needs_shapes = effects.iter().any(|effect| effect.less.is_some() || effect.first_byte.is_some());
        let mut patterns = needs_shapes.then(|| pattern::Reader::new(&self.file.spec, &mut Vec::new()));
        let rules = std::mem::take(&mut self.file.spec.rules);
        let is_end = |rule: &Rule| rule.pattern == Pattern::EndOfInput;
        let ends_with_token = rules.iter().zip(&effects).any(|(rule, effect)| is_end(rule) && effect.token.is_some());
        let after_more = modes_after_more(&rules, &effects, &variables);

        let spans: Vec<_> = self.file.spans.extract_if(.., |(place, _)| matches!(place, Place::Rule(..))).collect();
        let mut taken = Taken::new();
        for (place, span) in spans {
            let Place::Rule(id, _) = place else { continue };
            let (mut rule, effect) = (rules[id.index()].clone(), &effects[id.index()]);
            rule.name = effect.token.clone().or(effect.fails.then(|| "error".to_owned())).unwrap_or_default();
            (rule.skip, rule.rejects) = (effect.token.is_none() && !effect.fails, effect.fails);
            if is_end(&rule) && (rule.skip || rule.modes.is_empty()) {
                if effect.mode_change.is_some() && ends_with_token {
                    let warning =
                        Remark::warning(span, "cannot follow a change of start condition at the end of the input");
                    self.remarks.push(warning.note("no second `<<EOF>>` rule is tried"));
                }
                continue;
            }
            if let Some(site) = effect.reject {
                if !rule.skip || effect.mode_change.is_some() || effect.restores.is_some() {
                    self.cannot_follow(site, "what this action does before `REJECT`", "the rule is left out");
                }
                continue;
            }

            let shape = patterns.as_mut().and_then(|patterns| Shape::of(&rule, patterns));
            for rule in by_change_of_mode(rule, effect, &variables) {
                let alone = shape.filter(|_| rule.trailing.is_none()).map_or([false; 256], |shape| shape.alone);
                let modes = rule.modes.clone();
                let follows_more = modes.iter().any(|mode| after_more.contains(mode));
                let rules = match (effect.first_byte, shape) {
                    (Some(site), Some(shape)) => self.by_first_byte(rule, site, shape, &taken, follows_more),
                    _ => vec![rule],
                };
                for mut rule in rules {
                    self.follow_less_and_more(&mut rule, effect, shape, follows_more);
                    self.push_with_action(rule, span.clone(), effect.action);
                }
                for mode in modes {
                    let bytes = taken.entry(mode).or_insert([false; 256]);
                    bytes.iter_mut().zip(alone).for_each(|(is_taken, matches)| *is_taken |= matches);
                }
            }
        }
    }

    fn push_with_action(&mut self, rule: Rule, span: Range<usize>, action: &str) {
        if !action.is_empty() {
            let action = span_in(self.text, action);
            if self.remarks.iter().any(|remark| action.contains(&remark.span.start)) {
                self.file.unfollowed.push((RuleId::new(self.file.spec.rules.len()), action));
            }
        }
        self.file.push_rule(rule, span);
    }

    /// For `return yytext[0]`, a rule for each byte that can start the token.
    fn by_first_byte(&mut self, rule: Rule, site: &str, shape: Shape, taken: &Taken, follows_more: bool) -> Vec<Rule> {
        if follows_more {
            self.cannot_follow(
                site,
                "`yytext[0]` after `yymore`",
                "the token is named by the first byte of this rule's own match",
            );
        }
        let is_plain = shape.longest == 1 && shape.alone == shape.first;
        let is_lost = |byte: u8| {
            let is_taken = |mode| taken.get(mode).is_some_and(|bytes: &Set| bytes[usize::from(byte)]);
            shape.longest == 1 && rule.trailing.is_none() && rule.modes.iter().all(is_taken)
        };
        let (mut groups, mut nameless) = (Vec::new(), [false; 256]);
        for byte in (0..=u8::MAX).filter(|&byte| shape.first[usize::from(byte)] && !is_lost(byte)) {
            match value::character(byte) {
                Some(name) => groups.push((name, std::array::from_fn(|other| other == usize::from(byte)))),
                None => nameless[usize::from(byte)] = true,
            }
        }
        groups.extend(nameless.contains(&true).then(|| (rule.name.clone(), nameless)));
        match &groups[..] {
            [] => return vec![rule],
            [(name, _)] => return vec![Rule { name: name.clone(), ..rule }],
            _ if rule.trailing.is_some() && !is_plain => {
                self.cannot_follow(site, "the value of this return", "here the rule makes a token called `yytext[0]`");
                return vec![rule];
            }
            _ => {}
        }
        let narrowed = |(name, bytes): (String, Set)| {
            let class = class::spell(&bytes, rule.ignore_case);
            let mut rule = Rule { name, ..rule.clone() };
            let members: Vec<_> = (0..=u8::MAX).filter(|&byte| bytes[usize::from(byte)]).collect();
            match members[..] {
                _ if !is_plain => rule.and = Some(Regex::bytes(format!("{class}(?s:.)*").as_bytes())),
                [byte] if !(rule.ignore_case && byte.is_ascii_alphabetic()) => rule.pattern = Pattern::Bytes(members),
                _ => rule.pattern = Pattern::Regex(Regex::bytes(class.as_bytes())),
            }
            rule.allow_unreachable |= !is_plain || rule.trailing.is_some();
            rule
        };
        groups.into_iter().map(narrowed).collect()
    }

    /// `follows_more` tells whether a match may follow text that `yymore` has kept.
    fn follow_less_and_more(&mut self, rule: &mut Rule, effect: &Effect<'t>, shape: Option<Shape>, follows_more: bool) {
        match effect.more {
            Some(_) if rule.skip => rule.more = true,
            Some(site) => self.cannot_follow(site, "a `yymore` in an action that makes a token", LEFT_OUT),
            None => {}
        }
        let (Some((keep, site)), Some(shape)) = (effect.less, shape) else { return };
        let shortest = shape.shortest.max(1);
        let keeps_nothing =
            keep == Keep::First(0) || (keep == Keep::AllBut(shape.longest) && shortest == shape.longest);
        let what = match keep {
            Keep::All => return,
            _ if rule.more => "a `yyless` beside `yymore`",

            _ if keeps_nothing && (rule.mode_change.is_none() || rule.and.is_some()) => {
                "a `yyless` of a whole match in the same start condition"
            }
            _ if keeps_nothing => {
                if follows_more {
                    self.cannot_follow(
                        site,
                        "a `yyless` of a whole match after `yymore`",
                        "only this rule's own match is scanned again",
                    );
                }
                return take_nothing(rule);
            }
            Keep::First(count) if count == shape.longest && count == shortest && !follows_more => return,
            Keep::First(count) if count <= shortest => return rule.keep = keep,
            Keep::AllBut(count) if count < shortest => return rule.keep = keep,
            _ => "a `yyless` whose count does not fit every match",
        };
        self.cannot_follow(site, what, LEFT_OUT);
    }
}

/// `rule` with its change of mode, in parts where that depends on the mode in which it matches.
fn by_change_of_mode(rule: Rule, effect: &Effect<'_>, variables: &Variables) -> Vec<Rule> {
    let mut parts: Vec<Rule> = Vec::new();
    for mode in &rule.modes {
        let mode_change = variables.change(effect, mode);
        match parts.iter_mut().find(|part| part.mode_change == mode_change) {
            Some(part) => part.modes.push(mode.clone()),
            None => parts.push(Rule { modes: vec![mode.clone()], mode_change, ..rule.clone() }),
        }
    }
    // It is no fault of the file if only a part of one of its rules never wins.
    parts.iter_mut().skip(1).for_each(|part| part.allow_unreachable = true);
    if parts.is_empty() { vec![Rule { mode_change: effect.mode_change.clone(), ..rule }] } else { parts }
}

fn modes_after_more(rules: &[Rule], effects: &[Effect<'_>], variables: &Variables) -> Vec<String> {
    let mut modes = Vec::new();
    for (rule, effect) in rules.iter().zip(effects).filter(|(_, effect)| effect.more.is_some()) {
        for mode in &rule.modes {
            match variables.change(effect, mode).as_ref().and_then(|change| change.steps().pop()) {
                None => modes.push(mode.clone()),
                Some(ModeChange::Switch(next) | ModeChange::Push(next)) => modes.push(next.clone()),
                Some(_) => modes.extend(rules.iter().flat_map(|rule| rule.modes.clone())),
            }
        }
    }
    modes
}

/// Makes all of the match of `rule` its trailing context.
fn take_nothing(rule: &mut Rule) {
    let mut text = String::new();
    match std::mem::replace(&mut rule.pattern, Pattern::Literal(String::new())) {
        Pattern::Regex(regex) => text = regex.text,
        other => other.literal().into_iter().flatten().for_each(|&byte| class::push_byte(&mut text, byte, push_char)),
    }
    if let Some(context) = &rule.trailing {
        text = format!("({text})({})", context.text);
    }
    rule.trailing = Some(Regex::bytes(text.as_bytes()));
}
