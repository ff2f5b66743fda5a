//! Skips that take a line break away from indentation's newline rule.
//!
//! A skip may join lines on purpose, as `\\\n` does. So only two kinds of text count against it: blanks alone, and a
//! comment that takes in the end of its line.

use std::collections::{HashSet, VecDeque};

use lexgen_engine::{Neighbour, Role};

use super::indentation::role;
use crate::automata::subset::Subsets;
use crate::automata::{Alphabet, StateId};
use crate::rules::{Rules, describe};
use crate::{Diagnostic, Indentation, Part, Place, Problem, RuleId, Severity, Spec, spelling};

/// It comes after the check for rules that never win, whose advice would not help the newline rule.
pub(crate) fn check(
    spec: &Spec,
    rules: &Rules,
    alphabet: &Alphabet,
    subsets: &Subsets,
    diagnostics: &mut Vec<Diagnostic>,
) {
    let Some(options) = &spec.indentation else {
        return;
    };
    let search = Search { spec, options, rules, alphabet, subsets };
    // At the start of a line there is no token for a line break to end.
    let in_mid_line = [Neighbour::AsciiWord, Neighbour::Other];
    let starts = subsets.dfa.starts.iter().flat_map(|starts| in_mid_line.map(|before| starts[before as usize]));
    let mut found: Vec<_> = starts.flatten().flat_map(|start| search.diagnostics(start)).collect();
    found.sort_by_key(|diagnostic| (diagnostic.place, !diagnostic.is_error()));
    found.dedup_by_key(|diagnostic| diagnostic.place);
    if found.iter().any(Diagnostic::is_error) {
        diagnostics.retain(|other| match (&other.problem, other.place) {
            (Problem::Unreachable { .. }, Place::Rule(rule, _)) => !search.is_newline(rule),
            _ => true,
        });
    }
    diagnostics.extend(found);
}

struct Search<'a> {
    spec: &'a Spec,
    options: &'a Indentation,
    rules: &'a Rules,
    alphabet: &'a Alphabet,
    subsets: &'a Subsets,
}

impl Search<'_> {
    fn diagnostics(&self, start: StateId) -> Vec<Diagnostic> {
        let ends_line = |text: &&str| {
            let matches = self.walk(start, text).map_or(&[][..], |state| &self.subsets.matches[state.index()]);
            matches.iter().any(|candidate| self.is_newline(candidate.rule))
        };
        let breaks: Vec<_> = ["\n", "\r\n"].into_iter().filter(ends_line).collect();
        if breaks.is_empty() {
            return Vec::new();
        }
        let blanks = if ends_line(&"\r") { r"[ \t]+" } else { r"[ \t\r]+" };
        let advice = format!("take line breaks out of it: `{blanks}` is enough, since blank lines make no token");

        let mut found = Vec::new();
        for line_break in breaks {
            let margins = self.hidden(start, line_break, &[' ', '\t']);
            found.extend(margins.map(|(rule, text)| self.report(rule, &text, Severity::Error, &advice)));
        }
        let others = self.hidden(start, "", &[' ', '\t', '\r', '\n']);
        found.extend(others.map(|(rule, text)| self.report(rule, &text, Severity::Warning, &advice)));
        let advice = r"end it before the line break, as `#[^\r\n]*` does";
        found.extend(self.comments(start).map(|(rule, text)| self.report(rule, &text, Severity::Warning, advice)));
        found
    }

    /// The skips that win on a text with a line feed, which is `prefix` and then any of `symbols`. Shortest first.
    fn hidden(&self, start: StateId, prefix: &str, symbols: &[char]) -> impl Iterator<Item = (RuleId, String)> {
        let mut queue = VecDeque::from_iter(self.walk(start, prefix).map(|state| (state, prefix.to_owned())));
        let (mut seen, mut found) = (HashSet::new(), Vec::new());
        while let Some((state, text)) = queue.pop_front() {
            let has_break = text.contains('\n');
            if seen.insert((state, has_break)) {
                found.extend(self.skip_at(state).filter(|_| has_break).map(|rule| (rule, text.clone())));
                let step = |&symbol: &char| Some((self.next(state, symbol)?, format!("{text}{symbol}")));
                queue.extend(symbols.iter().filter_map(step));
            }
        }
        found.into_iter()
    }

    /// The skips that read any letters and then stop after a line feed. `\` and `...` begin a join.
    fn comments(&self, start: StateId) -> impl Iterator<Item = (RuleId, String)> {
        let first = ('!'..='~').filter(|symbol| !matches!(symbol, '\\' | '.'));
        let mut stack: Vec<_> = first.filter_map(|symbol| self.next(start, symbol)).collect();
        let (line_feed, mut seen, mut found) = (self.alphabet.class_of('\n'.into()), HashSet::new(), Vec::new());
        while let Some(state) = stack.pop() {
            if !seen.insert(state) {
                continue;
            }
            if self.next(state, 'a') == Some(state)
                && let Some(end) = self.next(state, '\n').filter(|&end| self.next(end, 'a').is_none())
                && let Some(rule) = self.skip_at(end)
            {
                found.push((
                    rule,
                    String::from_utf8_lossy(&self.subsets.example(state, self.alphabet)).into_owned() + "\n",
                ));
            }
            stack.extend(self.subsets.dfa[state].edges.iter().filter(|edge| edge.0 != line_feed).map(|edge| edge.1));
        }
        found.into_iter()
    }

    /// The skip or trivia that wins at `state` whatever follows, takes all that was read, and stays in its mode.
    fn skip_at(&self, state: StateId) -> Option<RuleId> {
        self.subsets.dfa[state].winner().filter(|&id| {
            let read = &self.rules.rules[id.index()];
            role(self.options, &self.spec.rules[id.index()]) == Role::Trivia
                && read.ends_with_match()
                && read.mode_change.is_none()
        })
    }

    fn report(&self, rule: RuleId, text: &str, severity: Severity, help: &str) -> Diagnostic {
        let (name, newline, text) =
            (describe(self.spec, rule), &self.options.newline, spelling::quoted(text.as_bytes()));
        let hides = if severity == Severity::Error { "hides line breaks" } else { "can hide a line break" };
        let diagnostic = Diagnostic::error(
            Problem::HiddenLineBreak,
            Place::Rule(rule, Part::Pattern),
            format!("{name} {hides} from indentation"),
        );
        let note =
            format!("it takes all of {text}, so no `{newline}` ends the line and the next margin is not measured");
        Diagnostic { severity, ..diagnostic.note(note).help(help) }
    }

    fn is_newline(&self, rule: RuleId) -> bool {
        self.spec.rules[rule.index()].name == self.options.newline
    }

    fn next(&self, state: StateId, symbol: char) -> Option<StateId> {
        self.subsets.dfa[state].next(self.alphabet.class_of(symbol.into()))
    }

    fn walk(&self, start: StateId, text: &str) -> Option<StateId> {
        text.chars().try_fold(start, |state, symbol| self.next(state, symbol))
    }
}
