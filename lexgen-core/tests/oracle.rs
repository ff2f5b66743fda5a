//! The run-time scanner against the brute-force oracle.

use lexgen_core::{Indentation, ModeChange, Pattern, Problem, Recovery, Rule, Scanner, Spec};
use lexgen_testkit::{Case, Example, Oracle, examples, scan, seeds};

/// Checks that both the scanner and the oracle give `expected`, written as `Name 0..1, …`.
#[track_caller]
fn assert_scans(spec: &Spec, input: impl AsRef<[u8]>, expected: &str) {
    let tokens = scan(&Scanner::new(spec).unwrap(), input.as_ref());
    assert_eq!(tokens, Oracle::new(spec).scan(input.as_ref()));
    let show = |(result, span): lexgen_testkit::Token| {
        format!("{} {span:?}", result.unwrap_or_else(|kind| format!("{kind:?}")))
    };
    assert_eq!(tokens.into_iter().map(show).collect::<Vec<_>>().join(", "), expected);
}

#[test]
fn random_grammars_scan_as_the_oracle_does() {
    for case in seeds(300).map(Case::new) {
        case.check("the run-time scanner", |input| scan(&case.scanner, input));
    }
}

#[test]
fn reported_faults_and_textbook_examples_give_their_tokens() {
    for Example { name, spec, input, expected } in examples() {
        match expected {
            Some(expected) => {
                assert_eq!(Oracle::new(&spec).scan(&input), expected, "{name}");
                assert_eq!(scan(&Scanner::new(&spec).unwrap(), &input), expected, "{name}");
            }
            None => assert_eq!(Scanner::new(&spec).unwrap_err()[0].problem, Problem::MatchesEmpty, "{name}"),
        }
    }
}

#[test]
fn a_lazy_star_inside_a_loop_ends_where_the_regex_crate_ends_it() {
    assert_scans(&Spec::new([Rule::regex("Run", "a(?:(?:[^a]*?)+?)+")]), "abb", "Run 0..1, NoMatch 1..2, NoMatch 2..3");
    assert_scans(&Spec::new([Rule::regex("Run", "a(?:b|[bc]*?)+")]), "abcc", "Run 0..3, NoMatch 3..4");
}

#[test]
fn the_input_starts_after_a_byte_order_mark_that_a_rule_could_have_begun_with() {
    let spec = Spec::new([Rule::regex("Shebang", "^#!"), Rule::regex("Label", "[^:#]+:")]);
    assert_scans(&spec, "\u{FEFF}#!", "Shebang 3..5");
    assert_scans(&spec, "\u{FEFF}a:", "Label 0..5");
}

#[test]
fn a_line_break_changes_the_mode_even_on_a_blank_line() {
    let (mut hash, mut end) = (Rule::literal("Hash", "#").skip(), Rule::literal("Newline", "\n"));
    hash.mode_change = Some(ModeChange::Push("Comment".into()));
    (end.modes, end.mode_change) = (vec!["Comment".into()], Some(ModeChange::Pop));
    let layout = ["Indent", "Dedent"].map(|name| Rule::new(name, Pattern::Layout));
    let mut spec = Spec::new([hash, end, Rule::literal("A", "a")].into_iter().chain(layout));
    (spec.modes, spec.indentation) = (vec!["Comment".into()], Some(Indentation::new("Newline", "Indent", "Dedent")));
    assert_scans(&spec, "#\na", "A 2..3, Newline 3..3");
}

fn with_keyword(host: &str, keyword: &str) -> Spec {
    let mut keyword = Rule::literal("Keyword", keyword);
    keyword.ignore_case = true;
    let spec = Spec::new([Rule::regex("Host", host), keyword]);
    assert_eq!(Scanner::new(&spec).unwrap().grammar().keywords.len(), 1);
    spec
}

#[test]
fn a_prefix_error_over_bytes_takes_in_part_of_a_kelvin_sign() {
    let mut spec = with_keyword("[a-zA-Z]+", "key");
    (spec.utf8, spec.recovery) = (false, Recovery::Prefix);
    assert_scans(&spec, b"\xE2\x84?", "NoMatch 0..2, NoMatch 2..3");
}

#[test]
fn a_keyword_with_a_long_s_is_found_where_its_host_is_known_to_fail() {
    let mut spec = with_keyword("[a-zA-Z]*[sS]", "abs");
    spec.recovery = Recovery::Run;
    assert_scans(&spec, "x".repeat(20) + "abſ", "NoMatch 0..20, Keyword 20..24");
}
