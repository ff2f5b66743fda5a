//! The help of a diagnostic, when followed, gives a right lexer.

use lexgen_core::{Indentation, ModeChange, Pattern, Problem, Regex, Rule, Scanner, Severity, Spec};

fn help(spec: &Spec) -> Vec<String> {
    Scanner::new(spec).unwrap_err().into_iter().filter_map(|diagnostic| diagnostic.help).collect()
}

fn names(spec: &Spec, text: &str) -> String {
    let scanner = Scanner::new(spec).unwrap();
    let names: Vec<_> = scanner.scan(text).map(|(rule, _)| &spec.rules[rule.unwrap().index()].name[..]).collect();
    names.join(" ")
}

fn with(mut rule: Rule, change: impl FnOnce(&mut Rule)) -> Rule {
    change(&mut rule);
    rule
}

fn skip(pattern: &str) -> Rule {
    Rule::regex("", pattern).skip()
}

fn indented(newline: &str, skips: impl IntoIterator<Item = Rule>) -> Spec {
    let tokens = [
        Rule::regex("Name", "[a-z]+"),
        with(Rule::regex("Newline", newline), |rule| rule.priority = Some(1)),
        Rule::new("Indent", Pattern::Layout),
        Rule::new("Dedent", Pattern::Layout),
    ];
    let mut spec = Spec::new(skips.into_iter().chain(tokens));
    spec.indentation = Some(Indentation::new("Newline", "Indent", "Dedent"));
    spec
}

fn severities(spec: &Spec) -> Vec<Severity> {
    let all = lexgen_core::compile::compile(spec).map_or_else(|errors| errors, |grammar| grammar.warnings);
    assert!(all.iter().all(|diagnostic| diagnostic.problem == Problem::HiddenLineBreak), "{all:?}");
    all.iter().map(|diagnostic| diagnostic.severity).collect()
}

#[test]
fn a_skip_of_a_line_break_and_a_margin_is_refused_with_a_skip_that_works() {
    for newline in [r"\n", r"\r?\n", r"\r\n?|\n"] {
        for blanks in [r"\s+", r"[ \t\n]+", r"\n\t+| ", r"\n    | "] {
            let spec = indented(newline, [skip(blanks)]);
            assert_eq!(severities(&spec), [Severity::Error], "{blanks}");
            let mended = indented(newline, [skip(help(&spec)[0].split('`').nth(1).unwrap())]);
            assert_eq!(names(&mended, "a \r\n\n  b\r\nc"), "Name Newline Indent Name Newline Dedent Name Newline");
        }
    }
}

#[test]
fn a_skip_that_hides_some_line_breaks_is_warned_of() {
    for pattern in [" +\n", r"\n+", r"\n *\n", "#.*\n", r"//[^\n]*\r?\n?"] {
        assert_eq!(severities(&indented(r"\r?\n", [skip(pattern)])), [Severity::Warning], "{pattern}");
    }
}

#[test]
fn a_skip_that_joins_lines_or_leaves_them_alone_is_silent() {
    let patterns = [
        r"[ \t\r]+",
        r"\\\n",
        r" |\\.*\n *",
        r"\n *\.",
        r"(?m)^ *\n",
        r"(?m)^#.*\n",
        r"\n *#.*",
        r"/\*(?s:.)*?\*/",
        r"\s",
    ];
    let dot = || Some(Regex::new(r"\."));
    let joins =
        [with(skip(r"\n *"), |rule| rule.followed_by = dot()), with(skip(r"\n *"), |rule| rule.trailing = dot())];
    for rule in patterns.map(skip).into_iter().chain(joins) {
        let mut spec = indented(r"\r\n?|\n", [rule]);
        spec.allow_unreachable = true;
        assert_eq!(severities(&spec), [], "{:?}", spec.rules[0]);
    }
    let open = with(skip("<"), |rule| rule.mode_change = Some(ModeChange::Push("Tag".into())));
    let mut spec = indented(r"\n", [open, with(skip(r"\s+"), |rule| rule.modes = vec!["Tag".into()])]);
    spec.modes = vec!["Tag".into()];
    assert_eq!(severities(&spec), []);
}

#[test]
fn a_rule_is_not_told_to_overtake_its_keywords() {
    let keyword = with(Rule::literal("If", "if"), |rule| rule.ignore_case = true);
    let (word, name) = (Rule::regex("Word", r"\w+"), Rule::regex("Name", "[a-z]+"));
    let mut spec = Spec::new([keyword, word, name, skip(" ")]);
    assert_eq!(help(&spec), ["list `Name` just before `Word`"]);
    spec.rules.swap(1, 2);
    assert_eq!(names(&spec, "if a A"), "If Name Word");

    (spec.rules[0].priority, spec.rules[2].priority) = (Some(1), Some(1));
    assert_eq!(help(&spec), ["give `Name` `priority = 2`, and `If` `priority = 3`"]);
    (spec.rules[0].priority, spec.rules[1].priority) = (Some(3), Some(2));
    assert_eq!(names(&spec, "if a A"), "If Name Word");
}

#[test]
fn a_rule_is_not_told_to_take_all_of_anothers_text() {
    let spec = Spec::new([Rule::regex("Int", "[0-9]+"), Rule::regex("Digits", "[0-9][0-9]*")]);
    assert_eq!(help(&spec), ["remove it, or make it match some text that is not taken by `Int`"]);
}

#[test]
fn the_highest_priority_cannot_be_outbid() {
    let word = with(Rule::regex("Word", r"\w+"), |rule| rule.priority = Some(i64::MAX));
    assert_eq!(help(&Spec::new([word, Rule::regex("Int", "[0-9]+")])), ["give `Word` a lower priority"]);
}

#[test]
fn an_ascii_boundary_keeps_its_kind() {
    let mut spec = Spec::new([Rule::regex("A", r"a\B")]);
    spec.utf8 = false;
    assert_eq!(help(&spec), [r"write `(?-u:\B)` for the boundary of an ASCII word"]);
}
