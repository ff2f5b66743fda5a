//! Rules that match the empty string, match nothing, or can never win.
//!
//! Before minimisation each DFA state knows every rule that matches there. States are in
//! breadth-first order, so the first that matches a rule gives a shortest example.

use crate::automata::subset::Subsets;
use crate::automata::{Alphabet, Candidate, Guard, StateId};
use crate::rules::{Rules, describe};
use crate::{Diagnostic, Dialect, Part, Pattern, Place, Problem, RuleId, Spec, spelling};

#[derive(Clone, Default)]
struct Record {
    matches_empty: bool,
    first_match: Option<StateId>,
    wins: bool,
    /// The rules that beat it, those on its first match first.
    beaten_by: Vec<RuleId>,
}

pub(crate) fn check(
    spec: &Spec,
    rules: &Rules,
    alphabet: &Alphabet,
    subsets: &Subsets,
    diagnostics: &mut Vec<Diagnostic>,
) {
    for (index, record) in records(spec, subsets).into_iter().enumerate() {
        let (id, rule, read) = (RuleId::new(index), &spec.rules[index], &rules.rules[index]);
        if read.tree.is_none() || read.broken || (record.wins && !record.matches_empty) {
            continue;
        }
        let (name, place) = (describe(spec, id), Place::Rule(id, Part::Pattern));
        let allowed = spec.allow_unreachable || rule.allow_unreachable;
        diagnostics.extend(match record.first_match {
            _ if record.matches_empty && spec.dialect != Dialect::Lex => Some(
                Diagnostic::error(Problem::MatchesEmpty, place, format!("{name} matches the empty string"))
                    .note("a scanner that took an empty token would never move on")
                    .help(match rule.pattern.literal() {
                        Some(_) => "give it some text; a token that only your own code makes needs no rule",
                        None => "make it take at least one character, such as with `+` in place of `*`",
                    }),
            ),
            None if spec.dialect != Dialect::Lexgen && allowed => None,
            None => Some(Diagnostic::error(Problem::MatchesNothing, place, format!("{name} matches no text")).help(
                match rule.except.is_some() || rule.and.is_some() {
                    true => "its `except` or `and` leaves nothing of the pattern",
                    false => "look for an empty class, or an assertion that cannot hold where it stands",
                },
            )),
            Some(_) if record.wins || allowed => None,
            Some(state) => Some(shadowed(spec, rules, subsets, id, record.beaten_by, subsets.example(state, alphabet))),
        });
    }
}

fn records(spec: &Spec, subsets: &Subsets) -> Vec<Record> {
    let mut records = vec![Record::default(); spec.rules.len()];
    for (state, matches) in subsets.dfa.ids().zip(&subsets.matches) {
        for (rank, candidate) in matches.iter().enumerate() {
            let record = &mut records[candidate.rule.index()];
            if subsets.parents[state.index()].is_none() {
                record.matches_empty = true;
                continue;
            }
            record.first_match.get_or_insert(state);
            let mut open = candidate.before;
            for better in &matches[..rank] {
                if record.wins || open == 0 {
                    break;
                }
                if open & better.before != 0 && holds_whenever(spec, better, candidate) {
                    open &= !better.before;
                    if !record.beaten_by.contains(&better.rule) {
                        record.beaten_by.push(better.rule);
                    }
                }
            }
            record.wins |= open != 0;
        }
    }
    records
}

/// Whether `better` is sure to match the same text wherever `candidate` does.
fn holds_whenever(spec: &Spec, better: &Candidate, candidate: &Candidate) -> bool {
    let (a, b) = (&spec.rules[better.rule.index()], &spec.rules[candidate.rule.index()]);
    match (better.guard, candidate.guard) {
        (Guard::Nested, _) | (_, Guard::Nested) => a.pattern == b.pattern,
        (Guard::None, _) => true,
        _ => (&a.followed_by, &a.not_followed_by, a.ignore_case) == (&b.followed_by, &b.not_followed_by, b.ignore_case),
    }
}

/// Whether `other` could never win if `rule` went before it.
fn is_within(spec: &Spec, subsets: &Subsets, other: RuleId, rule: RuleId) -> bool {
    subsets.matches.iter().all(|matches| {
        let find = |wanted| matches.iter().find(|candidate| candidate.rule == wanted);
        find(other).is_none_or(|inner| {
            find(rule).is_some_and(|outer| inner.before & !outer.before == 0 && holds_whenever(spec, outer, inner))
        })
    })
}

fn shadowed(
    spec: &Spec,
    rules: &Rules,
    subsets: &Subsets,
    id: RuleId,
    shadowed_by: Vec<RuleId>,
    mut example: Vec<u8>,
) -> Diagnostic {
    let rule = &spec.rules[id.index()];
    // The automaton reads only the opener.
    if let Pattern::Nested { close, .. } = &rule.pattern {
        example.extend(close);
    }
    let (name, place, text) = (describe(spec, id), Place::Rule(id, Part::Pattern), spelling::quoted(&example));
    if let [winner] = shadowed_by[..]
        && let Some(literal) = rule.pattern.literal()
        && spec.rules[winner.index()].pattern.literal() == Some(literal)
    {
        let message = format!("the literal {} is used twice", spelling::quoted(literal));
        return Diagnostic::error(Problem::DuplicateLiteral { winner }, place, message)
            .note(format!("{} already has it, so this rule of {name} can never win", describe(spec, winner)))
            .help("remove one, put them in different modes, or give the one that wins a `followed_by`");
    }

    let priority = |rule: RuleId| rules.priorities[rule.index()];
    let by_order = |other: &RuleId| {
        let is_literal = |pattern: &Pattern| spec.dialect == Dialect::Lexgen && pattern.literal().is_some();
        priority(*other) == priority(id) && is_literal(&spec.rules[other.index()].pattern) == is_literal(&rule.pattern)
    };
    let is_sibling = |other: RuleId| !rule.name.is_empty() && spec.rules[other.index()].name == rule.name;
    let name_of =
        |&other: &RuleId| if is_sibling(other) { format!("another rule of {name}") } else { describe(spec, other) };
    let list = |rules: &[RuleId]| {
        let mut names: Vec<_> = rules.iter().map(name_of).collect();
        names.dedup();
        spelling::list(&names)
    };
    let others = list(&shadowed_by);
    let note = match shadowed_by[..] {
        [other] if by_order(&other) => {
            format!("{others} is listed first and matches everything it matches, such as {text}")
        }
        [other] if priority(other) > priority(id) => {
            format!("{others} has a higher priority and matches everything it matches, such as {text}")
        }
        [_] => format!("{others} is a literal, which beats a regex, and matches everything it matches, such as {text}"),
        _ => format!("between them, {others} win everything it matches, such as {text}"),
    };
    // The rule must get past the wider rules, but not past the narrower ones, such as a name's keywords.
    let is_keyword =
        |other: RuleId| rule.pattern.literal().is_none() && spec.rules[other.index()].pattern.literal().is_some();
    let (narrower, wider): (Vec<_>, Vec<_>) =
        shadowed_by.iter().partition(|&&other| is_keyword(other) || is_within(spec, subsets, other, id));
    let enough = wider.iter().map(|&other| priority(other)).max().unwrap_or(0).saturating_add(1);
    let can_move = wider.iter().all(|other| by_order(other) && (rule.skip || !spec.rules[other.index()].skip));
    let overtaken: Vec<_> = narrower.iter().copied().filter(|&other| priority(other) <= enough).collect();
    let help = match can_move {
        _ if wider.is_empty() => format!("remove it, or make it match some text that is not taken by {others}"),
        false if enough >= i64::MAX - 1 => format!("give {} a lower priority", list(&wider)),
        true if !narrower.is_empty() => format!("list {name} just before {}", list(&wider)),
        false if !overtaken.is_empty() => {
            format!("give {name} `priority = {enough}`, and {} `priority = {}`", list(&overtaken), enough + 1)
        }
        _ if shadowed_by.iter().copied().all(is_sibling) => format!("remove it, or give it `priority = {enough}`"),
        true if spec.dialect == Dialect::Lex || enough == i64::MAX => format!("list {name} first"),
        true => format!("list {name} first, or give it `priority = {enough}`"),
        false => format!("give {name} `priority = {enough}`"),
    };
    let has_other_rules = spec.rules.iter().filter(|other| other.name == rule.name).count() > 1;
    let message = match rule.skip {
        true => format!("{name} can never win"),
        false if has_other_rules => format!("this rule of {name} can never win"),
        false => format!("{name} can never be produced"),
    };
    Diagnostic::error(Problem::Unreachable { shadowed_by, example }, place, message).note(note).help(help)
}
