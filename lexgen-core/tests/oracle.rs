//! The run-time scanner against the brute-force oracle.

use lexgen_core::{Indentation, ModeChange, Pattern, Problem, Recovery, Regex, Rule, Scanner, Spec};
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
    for case in seeds(150).map(Case::new) {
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

fn with_indentation(rules: impl IntoIterator<Item = Rule>) -> Spec {
    let own = [Rule::regex("Name", "[a-z]+"), Rule::regex("Blank", " +").skip(), Rule::literal("Newline", "\n")];
    let layout = ["Indent", "Dedent"].map(|name| Rule::new(name, Pattern::Layout));
    let mut spec = Spec::new(own.into_iter().chain(rules).chain(layout));
    spec.indentation = Some(Indentation::new("Newline", "Indent", "Dedent"));
    spec
}

#[test]
fn a_backslash_hands_the_margin_to_the_next_line_only_in_the_first_column() {
    let spec = with_indentation([Rule::literal("Join", "\\\n").skip()]);
    assert_scans(&spec, "\\\n a", "Indent 3..3, Name 3..4, Newline 4..4, Dedent 4..4");
    assert_scans(
        &spec,
        " a\n \\\n   b",
        "Indent 1..1, Name 1..2, Newline 2..3, Name 9..10, Newline 10..10, Dedent 10..10",
    );
}

#[test]
fn the_end_token_follows_the_last_dedent() {
    let spec = with_indentation([Rule::new("End", Pattern::EndOfInput)]);
    assert_scans(&spec, " a", "Indent 1..1, Name 1..2, Newline 2..2, Dedent 2..2, End 2..2");
}

#[test]
fn an_end_rule_that_pops_matches_once_for_each_open_mode() {
    let (mut open, mut close) = (Rule::literal("Open", "{"), Rule::new("Close", Pattern::EndOfInput));
    (open.modes, open.mode_change) = (vec!["Default".into(), "Block".into()], Some(ModeChange::Push("Block".into())));
    (close.modes, close.mode_change) = (vec!["Block".into()], Some(ModeChange::Pop));
    let mut spec = Spec::new([open, close, Rule::new("End", Pattern::EndOfInput)]);
    spec.modes = vec!["Block".into()];
    assert_scans(&spec, "{{", "Open 0..1, Open 1..2, Close 2..2, Close 2..2, End 2..2");
}

#[test]
fn a_switch_after_a_push_leaves_the_saved_mode_alone() {
    let change = |name, text, mode: &str, change| {
        let mut rule = Rule::literal(name, text);
        (rule.modes, rule.mode_change) = (vec![mode.to_owned()], Some(change));
        rule
    };
    let several = ModeChange::Several(vec![ModeChange::Push("A".into()), ModeChange::Switch("B".into())]);
    let mut spec = Spec::new([
        change("Enter", "a", "Default", ModeChange::Switch("A".into())),
        change("Both", "a", "A", several),
        change("Leave", "a", "B", ModeChange::Pop),
    ]);
    spec.modes = vec!["A".into(), "B".into()];
    assert_scans(&spec, "aaaa", "Enter 0..1, Both 1..2, Leave 2..3, Both 3..4");
}

#[test]
fn a_trailing_context_counts_toward_the_length_and_stays_out_of_the_lexeme() {
    let mut call = Rule::regex("Call", "^[a-z]");
    call.trailing = Some(Regex::new(r"[a-z]*\(.*?\)"));
    let spec = Spec::new([Rule::regex("Name", "[a-z]+"), call, Rule::regex("Bracket", "[()]").skip()]);
    assert_scans(&spec, "fn(a)b)", "Call 0..1, Name 1..2, Name 3..4, Name 5..6");
    assert_scans(&spec, "\u{FEFF}fn()", "Call 3..4, Name 4..5");
}

#[test]
fn a_prefix_error_ends_where_an_assertion_or_a_condition_leaves_no_match() {
    let mut except = Rule::regex("Except", "x[yz]+!");
    except.except = Some(Regex::new("xy+z.*"));
    let mut spec = Spec::new([Rule::regex("Asserts", r"ab(c\bd|e)"), except]);
    spec.recovery = Recovery::Prefix;
    assert_scans(&spec, "abcd", "NoMatch 0..2, NoMatch 2..3, NoMatch 3..4");
    assert_scans(&spec, "xyyz", "NoMatch 0..3, NoMatch 3..4");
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
