//! Each construction against its rivals, on seeded random grammars.

use lexgen_core::automata::{Candidate, ClassId, Dfa, DfaState, StateId, hopcroft};
use lexgen_core::{Dialect, Pattern, Regex, Rule, RuleId, Scanner, Spec};

use super::direct;
use super::pairs::Pairs;
use super::partitions::{self, Partition};
use super::positions::Positions;
use crate::views::labels::Labels;
use crate::views::symbols::Symbols;
use crate::views::{Stage, Subject, formats, interchange, stages};

struct Random(u64);

impl Random {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }

    fn pattern(&mut self, depth: usize) -> String {
        match if depth == 0 { 0 } else { self.below(7) } {
            0 => self.pick(&["a", "b", "c", "a", "b", "[ab]", "[^a]", "é", "[é-€]", ""]).to_owned(),
            1..=3 => self.pattern(depth - 1) + &self.pattern(depth - 1),
            4 => format!("({}|{})", self.pattern(depth - 1), self.pattern(depth - 1)),
            _ => format!("({}){}", self.pattern(depth - 1), self.pick(&["*", "+", "?", "{2}", "{0}", "{1,3}", "{2,}"])),
        }
    }

    fn sometimes(&mut self) -> Option<Regex> {
        (self.below(6) == 0).then(|| Regex::new(self.pattern(2)))
    }

    fn spec(&mut self) -> Spec {
        let mut spec = Spec::new([]);
        (spec.utf8, spec.modes) = (self.below(4) > 0, vec!["Other".to_owned()]);
        for number in 0..1 + self.below(3) {
            let mut rule = Rule::regex(format!("T{}", self.below(number + 1)), self.pattern(3));
            (rule.trailing, rule.priority) = (self.sometimes(), Some(self.below(2) as i64));
            if rule.trailing.is_none() {
                (rule.except, rule.and, rule.followed_by) = (self.sometimes(), self.sometimes(), self.sometimes());
            }
            rule.modes = self
                .pick(&[&[][..], &[], &["Other"], &["Default", "Other"]])
                .iter()
                .map(|&mode| mode.to_owned())
                .collect();
            spec.rules.push(rule);
        }
        spec.allow_unreachable = true;
        spec
    }

    /// Perhaps with missing edges, dead states and unreachable states.
    fn dfa(&mut self) -> Dfa {
        let count = 1 + self.below(14);
        let mut states = vec![DfaState::default(); count];
        for state in &mut states {
            for class in 0..2 {
                state.edges.extend((self.below(8) > 0).then(|| (ClassId(class), StateId(self.below(count) as u32))));
            }
            state.accepts.extend((self.below(3) == 0).then(|| Candidate::certain(RuleId::new(self.below(4) / 3))));
        }
        Dfa { states, starts: vec![[Some(StateId(0)); 6]] }
    }
}

#[test]
fn the_direct_construction_agrees_with_the_subset_construction() {
    let (mut random, mut states) = (Random(1), 0);
    for _ in 0..500 {
        let mut spec = random.spec();
        for rule in &mut spec.rules {
            let mut assertion = || random.pick(&["", "", "", "", "(?m:^)", "(?m:$)", r"(?-u:\b)", "$"]);
            let Pattern::Regex(regex) = &mut rule.pattern else { continue };
            regex.text = format!("{}{}{}", assertion(), regex.text, assertion());
        }
        let subject = Subject::of(&spec).unwrap();
        let (dfa, _) = direct::build(&Positions::of(&subject).unwrap(), &subject).unwrap();
        // A minimal DFA in breadth-first order is unique.
        assert_eq!(hopcroft::minimize(&dfa), subject.determinize().unwrap().min, "{spec:#?}");
        states += dfa.states.len();
    }
    assert!(states > 5000, "the grammars are too small to show anything: {states}");
}

fn random_dfas() -> impl Iterator<Item = Dfa> {
    let mut random = Random(2);
    (0..1500).map(move |case| match case % 5 {
        0 => Subject::of(&random.spec()).unwrap().determinize().unwrap().dfa,
        _ => random.dfa(),
    })
}

#[test]
fn rounds_and_table_filling_find_the_blocks_that_hopcroft_does() {
    let mut merges = 0;
    for dfa in random_dfas().filter(|dfa| dfa.states.len() < 100) {
        let min = hopcroft::minimize(&dfa);
        let mut expected = stages::merged(&dfa, &min);
        expected.sort();
        let trimmed = partitions::trim(&dfa);
        let untrimmed = |partition: &Partition| -> Partition {
            partition.iter().map(|block| block.iter().map(|&state| trimmed.kept[state]).collect()).collect()
        };
        let refined = partitions::rounds(&trimmed.dfa).pop().unwrap();
        assert_eq!(untrimmed(&refined), expected, "{dfa:?}");
        assert_eq!(untrimmed(&Pairs::fill(&trimmed.dfa).partition()), expected, "{dfa:?}");
        assert_eq!(hopcroft::minimize(&partitions::quotient(&trimmed.dfa, &refined)), min, "{dfa:?}");
        merges += usize::from(refined.len() < trimmed.kept.len());
    }
    assert!(merges > 100, "too few automata had states to merge: {merges}");
}

#[test]
fn a_witness_is_a_shortest_string_that_tells_its_pair_apart() {
    let mut random = Random(3);
    for _ in 0..100 {
        let dfa = random.dfa();
        let verdict = |state: usize, string: &[ClassId]| {
            let end = string.iter().try_fold(StateId(state as u32), |state, &class| dfa[state].next(class));
            end.and_then(|end| dfa[end].winner())
        };
        // A number's bits under its highest one are a string, so these are in order of length.
        let strings: Vec<Vec<_>> =
            (1u32..256).map(|bits| (0..bits.ilog2()).map(|at| ClassId(bits >> at & 1)).collect()).collect();
        let pairs = Pairs::fill(&dfa);
        for (p, q) in (0..dfa.states.len()).flat_map(|p| (0..p).map(move |q| (p, q))) {
            let (witness, tells) = (pairs.witness((p, q)), |string: &Vec<_>| verdict(p, string) != verdict(q, string));
            assert!(witness.as_ref().is_none_or(tells), "{dfa:?}");
            let shortest = strings.iter().find(|string| tells(string)).map(Vec::len);
            assert_eq!(witness.map(|witness| witness.len()).filter(|&length| length < 8), shortest, "{dfa:?}");
        }
    }
}

#[test]
fn every_exported_automaton_scans_as_its_rules_do() {
    let mut random = Random(4);
    for _ in 0..100 {
        let mut spec = random.spec();
        // Lex's dialect permits rules that match the empty string, and ignores that match.
        spec.dialect = Dialect::Lex;
        for rule in &mut spec.rules {
            (rule.trailing, rule.followed_by, rule.except, rule.and) = (None, None, None, None);
            rule.mode_change = (random.below(3) == 0).then(|| lexgen_core::ModeChange::Switch("Other".to_owned()));
        }
        let text: String = (0..40).map(|_| random.pick(&['a', 'a', 'b', 'b', 'c', 'é', '€', '\n'])).collect();
        let tokens = |spec: &Spec| {
            let scanner = Scanner::new(spec).unwrap();
            scanner
                .scan(&text)
                .map(|(rule, span)| (rule.ok().map(|rule| scanner.name(rule).to_owned()), span))
                .collect::<Vec<_>>()
        };
        let (subject, expected) = (Subject::of(&spec).unwrap(), tokens(&spec));
        for stage in [Stage::Nfa, Stage::Dfa, Stage::Min, Stage::Direct] {
            let json = formats::json(&stage.view(&subject, || subject.determinize()).unwrap().json);
            let imported = interchange::import(&json, None).unwrap().spec_file().unwrap();
            assert_eq!(tokens(&imported.spec), expected, "{json}");
        }
    }
}

#[test]
fn a_label_is_short_and_reads_back_as_its_set() {
    let mut random = Random(5);
    let parts =
        [r"\p{XID_Start}", r"\p{XID_Continue}", r"\d", r"\s", "[a-f]", r"[\[\]^\-&~\\ ]", "[ε␣\u{301}\0]", "[^a]"];
    let labels = Labels::new(vec![r"[\p{XID_Start}_]".to_owned()], true);
    for _ in 0..60 {
        let mut set = Symbols::default();
        for _ in 0..3 {
            let part = Symbols::parse(random.pick(&parts), true).unwrap();
            set = if random.below(3) > 0 { set.union(&part) } else { set.without(&part) };
        }
        let label = labels.class(&set);
        assert_eq!(Symbols::parse(&label, true), Some(set), "{label}");
    }
    let short = |pattern| labels.short(&Symbols::parse(pattern, true).unwrap());
    assert_eq!(short(r"[\p{XID_Continue}--[fi]]"), r"[\p{XID_Continue}--fi]");
    assert_eq!(short(r"[\p{XID_Continue}--\p{XID_Start}]"), r"[\p{XID_Continue}--\p{XID_Start}]");
    assert_eq!([short("[a-z]"), short(r#"[^"\\]"#), short("(?s:.)"), short(" ")], ["a-z", r#"[^"\\]"#, "any", "␣"]);
}
