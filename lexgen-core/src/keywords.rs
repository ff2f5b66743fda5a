//! Which literals can leave the automaton for a hash table.
//!
//! `while` can leave if the automaton without it reads `while` as one other rule, its host, that it
//! outranks. A few hundred keywords then cost no states at all.

use std::collections::HashMap;

use lexgen_engine::keywords::Case;

use crate::automata::subset::Subsets;
use crate::automata::{Alphabet, ClassId, Dfa, StateId};
use crate::rules::Rules;
use crate::{Dialect, Pattern, Rule, RuleId, Spec};

/// The non-ASCII letters that fold to `s` and `k`.
pub const EXOTIC_LETTERS: [char; 2] = ['\u{17F}', '\u{212A}'];

/// The edges on which a keyword could go on with one of [`EXOTIC_LETTERS`]. Only the engine follows it.
#[derive(Clone, Debug)]
pub struct Exotic {
    pub states: Vec<bool>,
    pub classes: Vec<ClassId>,
}

#[derive(Clone, Debug)]
pub struct Keyword {
    pub rule: RuleId,
    /// In lower case unless `case` is exact.
    pub text: Vec<u8>,
    pub case: Case,
    /// The rule that also matches it, once that is known.
    pub host: Option<RuleId>,
}

/// Whether a literal is a word, and not punctuation.
pub fn is_word(text: &[u8]) -> bool {
    text.iter().any(u8::is_ascii_alphabetic) || String::from_utf8_lossy(text).chars().any(char::is_alphabetic)
}

/// The literals that could leave, if they have a host.
pub(crate) fn candidates(spec: &Spec, rules: &Rules) -> Vec<Keyword> {
    // Literals that can match the same text stay, so that the automaton settles which wins.
    let mut spellings: HashMap<Vec<u8>, Vec<usize>> = HashMap::new();
    for (index, rule) in spec.rules.iter().enumerate() {
        if let Some(text) = rule.pattern.literal() {
            spellings.entry(text.to_ascii_lowercase()).or_default().push(index);
        }
    }
    let candidate = |index: usize| {
        let (rule, read) = (&spec.rules[index], &rules.rules[index]);
        let text = rule.pattern.literal().filter(|text| is_word(text) && !text.contains(&0))?;
        let lower = text.to_ascii_lowercase();
        let clashes = |&other: &usize| {
            other != index
                && (rule.ignore_case
                    || spec.rules[other].ignore_case
                    || spec.rules[other].pattern.literal() == Some(text))
        };
        if read.broken || read.trees().next().is_some() || spellings[&lower].iter().any(clashes) {
            return None;
        }
        let (case, text) = match rule.pattern {
            _ if !rule.ignore_case => (Case::Exact, text.to_vec()),
            Pattern::Bytes(_) => (Case::Ascii, lower),
            _ if text.is_ascii() => (Case::Unicode, lower),
            _ => return None,
        };
        Some(Keyword { rule: RuleId::new(index), text, case, host: None })
    };
    (0..spec.rules.len()).filter_map(candidate).collect()
}

/// A grammar of those `literals` that a scan of the bare word can miss, if there are any: their context fails
/// there, or another rule wins. Here they keep their numbers, but have no context, one mode and no other rival.
pub fn contested(spec: &Spec, rules: &Rules, literals: &[usize]) -> Option<Spec> {
    let spelling = |rule: &Rule| Some(String::from_utf8_lossy(rule.pattern.literal()?).to_lowercase());
    let mut counts = HashMap::new();
    spec.rules.iter().filter_map(spelling).for_each(|word| *counts.entry(word).or_insert(0) += 1);
    let takes_other_words = |rule: &Rule| rule.pattern.literal().is_none() || rule.trailing.is_some();
    let rivals = spec.rules.iter().zip(&rules.ranks).filter(|(rule, _)| takes_other_words(rule));
    let best_rival = rivals.map(|(_, &rank)| rank).min().unwrap_or(usize::MAX);
    let is_contested = |&index: &usize| {
        rules.rules[index].contexts().next().is_some()
            || spec.rules[index].asks_previous()
            || best_rival < rules.ranks[index]
            || spelling(&spec.rules[index]).is_some_and(|word| counts[&word] > 1)
    };
    let mut contested: Vec<_> = literals.iter().copied().filter(is_contested).collect();
    if contested.is_empty() {
        return None;
    }
    contested.sort_by_key(|&index| (rules.rules[index].entries.first(), rules.ranks[index]));

    let mut bare = Spec::new(vec![Rule::new("", Pattern::Layout); spec.rules.len()]);
    (bare.utf8, bare.subpatterns, bare.allow_unreachable) = (spec.utf8, spec.subpatterns.clone(), true);
    for (index, place) in contested.into_iter().zip(0..) {
        let Rule { pattern, ignore_case, except, and, .. } = spec.rules[index].clone();
        bare.rules[index] = Rule { priority: Some(-place), ignore_case, except, and, ..Rule::new("", pattern) };
    }
    Some(bare)
}

/// Finds the host of each keyword in `subsets`.
pub(crate) fn find_hosts(spec: &Spec, rules: &Rules, alphabet: &Alphabet, subsets: &Subsets, keywords: &mut [Keyword]) {
    let dfa = &subsets.dfa;
    // A host must keep lexemes of its own, or analysis would miss that it can never win.
    let mut longest_win = vec![0; spec.rules.len()];
    for (state, depth) in dfa.states.iter().zip(dfa.depths(|_| true)) {
        if let Some(rule) = state.winner() {
            longest_win[rule.index()] = longest_win[rule.index()].max(depth.map_or(usize::MAX, |states| states - 1));
        }
    }
    let longest_keyword = keywords.iter().map(|keyword| keyword.text.len()).max().unwrap_or(0);

    for keyword in keywords {
        let (own, modes) = (keyword.rule.index(), &rules.rules[keyword.rule.index()].entries);
        keyword.host = walk(rules, alphabet, dfa, keyword, |_, _| {}).and_then(|ends| {
            let host = dfa[ends[0]].winner().filter(|&host| ends.iter().all(|&end| dfa[end].winner() == Some(host)))?;
            let other = host.index();
            // In logos's dialect a tie is an error, which only the automaton can show.
            let wins = rules.ranks[own] < rules.ranks[other]
                && (spec.dialect != Dialect::Logos || rules.priorities[own] > rules.priorities[other]);
            let alike = rules.rules[other].entries == *modes && rules.rules[other].ends_with_match();
            // A rule that never wins must be told of every rule in its way.
            let mut rivals = ends.iter().flat_map(|end| &subsets.matches[end.index()]);
            let hides_rival = !spec.allow_unreachable && rivals.any(|rival| longest_win[rival.rule.index()] == 0);
            (wins && alike && !hides_rival && longest_win[other] > longest_keyword).then_some(host)
        });
    }
}

/// For each state, whether a keyword could go on from it with an exotic letter.
pub(crate) fn exotic_states(rules: &Rules, alphabet: &Alphabet, dfa: &Dfa, keywords: &[Keyword]) -> Vec<bool> {
    let mut marks = vec![false; dfa.states.len()];
    for keyword in keywords.iter().filter(|keyword| keyword.case == Case::Unicode) {
        walk(rules, alphabet, dfa, keyword, |state, letter| marks[state.index()] |= matches!(letter, 's' | 'k'));
    }
    marks
}

/// The states that the ASCII spellings of `keyword` lead to, unless one leads nowhere.
fn walk(
    rules: &Rules,
    alphabet: &Alphabet,
    dfa: &Dfa,
    keyword: &Keyword,
    mut visit: impl FnMut(StateId, char),
) -> Option<Vec<StateId>> {
    let modes = rules.rules[keyword.rule.index()].entries.iter();
    let mut states = modes.flat_map(|&mode| dfa.starts[usize::from(mode)]).collect::<Option<Vec<_>>>()?;
    let symbols: Vec<char> = match alphabet.utf8 {
        true => String::from_utf8_lossy(&keyword.text).chars().collect(),
        false => keyword.text.iter().map(|&byte| char::from(byte)).collect(),
    };
    let mut next = Vec::new();
    states.dedup();
    for symbol in symbols {
        let folds = keyword.case != Case::Exact && symbol.is_ascii_lowercase();
        let spellings = [symbol, symbol.to_ascii_uppercase()];
        for state in states.drain(..) {
            visit(state, symbol);
            for &spelling in &spellings[..1 + usize::from(folds)] {
                let to = dfa[state].next(alphabet.class_of(spelling.into()))?;
                if !next.contains(&to) {
                    next.push(to);
                }
            }
        }
        std::mem::swap(&mut states, &mut next);
    }
    (!states.is_empty()).then_some(states)
}
