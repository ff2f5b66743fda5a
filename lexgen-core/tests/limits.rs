//! Grammars that would take for ever are refused, and the rule to blame is named.

use lexgen_core::{Part, Place, Problem, Regex, Rule, RuleId, Scanner, Spec, Subpattern};

/// `rule` between two harmless ones.
fn among_others(rule: Rule) -> Spec {
    Spec::new([Rule::regex("Before", "[x-z]+"), rule, Rule::regex("After", "[0-9]+!")])
}

#[track_caller]
fn assert_refused(spec: &Spec, problem: Problem) {
    let errors = Scanner::new(spec).map(drop).unwrap_err();
    let found: Vec<_> = errors.iter().map(|error| (error.problem.clone(), error.place)).collect();
    assert_eq!(found, [(problem, Place::Rule(RuleId::new(1), Part::Pattern))]);
    assert!(errors[0].message.contains("`Guilty`") && errors[0].to_string().len() < 500, "{}", errors[0]);
}

fn guilty(pattern: impl Into<String>) -> Spec {
    among_others(Rule::regex("Guilty", pattern))
}

#[test]
fn an_exponential_dfa_is_refused() {
    assert_refused(&guilty("[01]*1[01]{30}"), Problem::TooManyStates);
}

#[test]
fn a_dfa_of_few_but_huge_states_is_refused() {
    assert_refused(&guilty("b(a?){20000}"), Problem::TooManyStates);
}

#[test]
fn an_exponential_context_is_refused() {
    let mut rule = Rule::literal("Guilty", "a");
    rule.followed_by = Some(Regex::new("[01]*1[01]{30}"));
    assert_refused(&among_others(rule), Problem::TooManyStates);
}

#[test]
fn a_huge_nfa_is_refused() {
    for pattern in ["((a{1000}){1000}){1000}", "a(){4294967295}", "(((a{4294967295}){4294967295}){4294967295})+"] {
        assert_refused(&guilty(pattern), Problem::TooLarge);
    }
}

#[test]
fn deep_nesting_of_any_kind_is_refused() {
    for (open, close) in [("(", ")"), ("[", "]"), ("", "+"), ("(?:b|", ")")] {
        assert_refused(&guilty(open.repeat(5000) + "a" + &close.repeat(5000)), Problem::TooLarge);
    }
}

#[test]
fn subpatterns_that_double_are_refused() {
    let mut spec = guilty("(?&s0)");
    let doubled = |level| Subpattern::new(format!("s{level}"), Regex::new(format!("(?&s{0})(?&s{0})", level + 1)));
    spec.subpatterns = (0..64).map(doubled).chain([Subpattern::new("s64", Regex::new("a"))]).collect();
    let errors = Scanner::new(&spec).map(drop).unwrap_err();
    assert_eq!(Vec::from_iter(errors.iter().map(|error| &error.problem)), [&Problem::TooLarge]);
}

#[test]
fn a_rule_too_large_to_capture_from_is_refused() {
    let mut rule = Rule::regex("Guilty", "(?<run>a{6000})");
    rule.captures = vec!["run".into()];
    assert_refused(&among_others(rule), Problem::TooLarge);
}

#[test]
fn max_states_raises_the_limit() {
    let mut spec = Spec::new([Rule::regex("Before", "x"), Rule::regex("Guilty", "[01]*1[01]{14}")]);
    assert_refused(&spec, Problem::TooManyStates);
    spec.max_states = Some(40_000);
    assert!(Scanner::new(&spec).is_ok());
}

#[test]
fn large_real_patterns_compile() {
    assert!(Scanner::new(&Spec::new([Rule::regex("Word", r"\w{1,64}")])).is_ok());
    assert!(Scanner::new(&Spec::new([Rule::regex("Deep", "(".repeat(200) + "a" + &")".repeat(200))])).is_ok());
    // With no rule for names, every keyword stays in the automaton.
    let mut spec = lexgen_testkit::with_keywords(5000);
    spec.rules.remove(1);
    assert!(Scanner::new(&spec).is_ok());
}
