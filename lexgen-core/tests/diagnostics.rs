//! What a diagnostic claims of a random grammar is true, according to the oracle.

use lexgen_core::{Diagnostic, Pattern, Place, Problem, Rule, RuleId, Scanner, Spec};
use lexgen_testkit::{Features, Matcher, Oracle, Rng, as_derive, draft, grammar_with, inputs, seeds};

/// One of each kind of neighbour that an assertion can tell apart.
const NEIGHBOURS: [&str; 6] = ["", "\n", "\r", "a", "é", "-"];

/// A fault of one rule of a random grammar.
struct Fault {
    /// The grammar, without contexts: an example is a lexeme, and does not show what follows.
    spec: Spec,
    rule: usize,
    diagnostic: Diagnostic,
    seed: u64,
}

fn faults() -> impl Iterator<Item = Fault> {
    seeds(500).flat_map(|seed| {
        let mut spec = draft(seed);
        spec.max_states = Some(1000);
        spec.rules.iter_mut().for_each(|rule| (rule.followed_by, rule.not_followed_by) = (None, None));
        Scanner::new(&spec).err().into_iter().flatten().filter_map(move |diagnostic| match diagnostic.place {
            Place::Rule(rule, _) => Some(Fault { spec: spec.clone(), rule: rule.index(), diagnostic, seed }),
            _ => None,
        })
    })
}

impl Fault {
    #[track_caller]
    fn assert(&self, holds: bool, what: &str) {
        assert!(
            holds,
            "{what}: rule {}, seed {}\n{}\n{}",
            self.rule,
            self.seed,
            self.diagnostic,
            as_derive(&self.spec)
        );
    }

    fn own(&self) -> &Rule {
        &self.spec.rules[self.rule]
    }

    fn modes(&self) -> Vec<&str> {
        if self.own().modes.is_empty() {
            vec!["Default"]
        } else {
            self.own().modes.iter().map(String::as_str).collect()
        }
    }

    /// Each way to set `lexeme` between neighbours so that the rule matches it.
    fn settings(&self, lexeme: &[u8]) -> Vec<(Vec<u8>, std::ops::Range<usize>)> {
        let matcher = Matcher::new(&self.spec, self.own());
        let set = |before: &str, after: &str| {
            ([before.as_bytes(), lexeme, after.as_bytes()].concat(), before.len()..before.len() + lexeme.len())
        };
        let all = NEIGHBOURS.into_iter().flat_map(|before| NEIGHBOURS.map(|after| set(before, after)));
        all.filter(|(input, span)| matcher.end(input, span.clone()) == Some(span.end)).collect()
    }

    /// Inputs made from the automaton of the rule's bare pattern.
    fn probes(&self) -> Vec<Vec<u8>> {
        let mut rule = Rule::new("Alone", self.own().pattern.clone());
        rule.ignore_case = self.own().ignore_case;
        let mut spec = Spec::new([rule]);
        (spec.utf8, spec.subpatterns) = (self.spec.utf8, self.spec.subpatterns.clone());
        let mut probes = Scanner::new(&spec).map_or(Vec::new(), |scanner| inputs(&scanner, &mut Rng::new(self.seed)));
        probes.truncate(150);
        probes
    }

    fn check_unreachable(&self, shadowed_by: &[RuleId], example: &[u8]) {
        let (oracle, settings) = (Oracle::new(&self.spec), self.settings(example));
        self.assert(!settings.is_empty(), "the rule does not match its example");
        let winners: Vec<_> = (self.modes().into_iter())
            .flat_map(|mode| {
                settings
                    .iter()
                    .map(|(input, span)| oracle.winner(mode, input, span.clone()).unwrap().0)
                    .collect::<Vec<_>>()
            })
            .collect();
        self.assert(!winners.contains(&self.rule), "the rule wins its example");
        // A nested rule is shadowed only by its twin, and a third rule may take the example from both.
        let is_nested = matches!(self.own().pattern, Pattern::Nested { .. });
        let is_twin = |rule: &RuleId| is_nested && self.spec.rules[rule.index()].pattern == self.own().pattern;
        self.assert(
            shadowed_by.iter().any(|rule| winners.contains(&rule.index()) || is_twin(rule)),
            "no rule that is named wins the example",
        );

        // The rules that are named must be enough.
        let mut named = self.spec.clone();
        for (index, rule) in named.rules.iter_mut().enumerate() {
            if index != self.rule && !shadowed_by.contains(&RuleId::new(index)) {
                rule.pattern = Pattern::Layout;
            }
        }
        let (named, matcher) = (Oracle::new(&named), Matcher::new(&self.spec, self.own()));
        let length =
            |text: &[u8]| if self.spec.utf8 { String::from_utf8_lossy(text).chars().count() } else { text.len() };
        for probe in self.probes() {
            let Some(end) = matcher.end(&probe, 0..probe.len()) else {
                continue;
            };
            self.assert(is_nested || length(&probe[..end]) >= length(example), "the example is not a shortest");
            let wins = |mode: &&str| named.winner(mode, &probe, 0..probe.len()) == Some((self.rule, end));
            self.assert(!self.modes().iter().any(wins), "the rule can win");
        }
    }
}

#[test]
fn every_claim_of_a_diagnostic_is_true() {
    let mut checked = [0; 4];
    for fault in faults() {
        match &fault.diagnostic.problem {
            Problem::Unreachable { shadowed_by, example, .. } => {
                fault.check_unreachable(shadowed_by, example);
                checked[0] += 1;
            }
            Problem::DuplicateLiteral { winner, .. } => {
                let literal = fault.own().pattern.literal();
                fault.assert(literal == fault.spec.rules[winner.index()].pattern.literal(), "the literals differ");
                let (oracle, text) = (Oracle::new(&fault.spec), literal.unwrap());
                let wins = |mode: &&str| oracle.winner(mode, text, 0..text.len()) == Some((fault.rule, text.len()));
                fault.assert(!fault.modes().iter().any(wins), "the rule wins its literal");
                checked[1] += 1;
            }
            Problem::MatchesEmpty => {
                fault.assert(!fault.settings(b"").is_empty(), "the rule does not match the empty string");
                checked[2] += 1;
            }
            Problem::MatchesNothing => {
                let matcher = Matcher::new(&fault.spec, fault.own());
                let matches = |probe: &Vec<u8>| matcher.end(probe, 0..probe.len()).is_some();
                fault.assert(!fault.probes().iter().any(matches), "the rule matches something");
                checked[3] += 1;
            }
            Problem::HiddenLineBreak => fault.assert(fault.spec.indentation.is_some(), "there is no indentation"),
            problem => fault.assert(*problem == Problem::TooManyStates, "no such fault was drafted"),
        }
    }
    assert!(checked.iter().all(|&count| count >= 10), "too few of some kind: {checked:?}");
}

#[test]
fn a_rule_that_is_not_reported_wins_somewhere() {
    for seed in seeds(60) {
        let Features { bytes, unicode, keywords, lazy, .. } = Features::of(seed);
        let spec =
            grammar_with(seed, Features { bytes, unicode, keywords, lazy, conditions: true, ..Features::default() });
        let oracle = Oracle::new(&spec);
        let mut wins = vec![spec.allow_unreachable; spec.rules.len()];
        // With the keywords in the automaton, its paths show every way to win.
        let (_, stages) = lexgen_core::compile::stages(&spec).unwrap();
        for state in stages.subsets.dfa.ids() {
            let input = stages.subsets.example(state, &stages.alphabet);
            oracle.winner("Default", &input, 0..input.len()).into_iter().for_each(|(rule, _)| wins[rule] = true);
        }
        assert_eq!(wins.iter().position(|&wins| !wins), None, "seed {seed}\n{}", as_derive(&spec));
    }
}
