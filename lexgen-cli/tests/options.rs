//! `--start`, `--rule`, `--max-states`, `--quiet` and `--format course`.

mod common;

use common::{Sandbox, lexgen};

const JAVA: &str = include_str!("data/java-subset.rules");

/// Nothing enters `RAW`.
const MODES: &str = "%x RAW TEXT\n%%\n^#.*  return LINE;\n[a-z]+  return WORD;\n'  BEGIN(TEXT);\n\
    <TEXT>[^']+  return STRING;\n<TEXT>'  BEGIN(INITIAL);\n<RAW>.+  return DATA;\n";

const STAGES: [&str; 7] = ["nfa", "dfa", "min", "positions", "direct", "partitions", "pairs"];

fn sandbox() -> Sandbox {
    Sandbox::new().with("a.l", MODES).with("java.rules", JAVA)
}

fn words(call: &str) -> Vec<&str> {
    call.split(' ').collect()
}

/// Each way to look at `spec`.
fn views(spec: &str) -> Vec<String> {
    let shown = STAGES.map(|stage| format!("show {spec} --stage {stage}"));
    let others = [format!("accepts {spec} ab --trace"), format!("explain {spec}"), format!("run {spec} - --trace")];
    [&shown[..], &others].concat()
}

#[test]
fn the_views_take_a_mode_that_nothing_enters_and_a_line_anchor() {
    for call in views("a.l") {
        let outcome = sandbox().lexgen(&words(&call), "ab");
        assert_eq!(outcome.status, 0, "{call}: {}", outcome.stderr);
    }
}

#[test]
fn the_views_take_keywords_that_fit_the_limit_only_by_hash() {
    let sandbox = Sandbox::new().with("a.rules", "{while return continue}\nid: (a-z)+\n");
    for call in views("a.rules --max-states 8") {
        let outcome = sandbox.lexgen(&words(&call), "ab");
        assert_eq!(outcome.status, 0, "{call}: {}", outcome.stderr);
    }
}

#[test]
fn too_many_states_names_the_option_that_allows_them() {
    let nfa = lexgen(&words("show -e (a|b)*a(a|b){3} --stage nfa --format json"), "").stdout;
    let sandbox = Sandbox::new().with("a.l", "%%\n[ab]*a[ab]{3} return A;\n").with("a.json", nfa);
    for call in ["run a.l -", "check a.l", "show a.l", "show a.l --stage direct", "convert a.l", "run a.json -"] {
        let call = |limit: usize| sandbox.lexgen(&words(&format!("{call} --max-states {limit}")), "abab");
        assert!(call(5).status == 2 && call(5).stderr.contains("`--max-states N`"), "{}", call(5).stderr);
        assert_eq!(call(50).status, 0);
    }
    assert!(sandbox.lexgen(&words("convert a.l --max-states 50"), "").stdout.contains("max_states = 50"));
}

#[test]
fn quiet_drops_warnings_and_keeps_errors() {
    assert!(sandbox().lexgen(&words("run a.l -"), "ab").stderr.contains("can never be entered"));
    assert_eq!(sandbox().lexgen(&words("run a.l - --quiet"), "ab").stderr, "");
    assert!(lexgen(&words("check -e ( --quiet"), "").stderr.contains("unclosed group"));
}

#[test]
fn scanning_starts_in_the_given_mode() {
    let call = |call| sandbox().lexgen(&words(call), "a'b");
    assert_eq!(call("run a.l - --start TEXT").stdout, "STRING\ta\nWORD\tb\n");
    assert_eq!(call("run a.l - --start INITIAL").stdout, "WORD\ta\nSTRING\tb\n");
    assert_eq!(call("run a.l - --start RAW").stderr.matches("`RAW`").count(), 0);
    assert!(call("run a.l - --start RAW --trace").stdout.contains("token DATA \"a'b\" at 0..3"));
    assert_eq!(call("accepts a.l A-1 --start RAW").stdout, "accepted: DATA\n");
    let wrong = call("show a.l --start raw");
    assert!(wrong.status == 2 && wrong.stderr.contains("it has `INITIAL`, `RAW` and `TEXT`"), "{}", wrong.stderr);
}

#[test]
fn one_mode_is_shown_with_the_numbers_of_the_whole() {
    let show = |options: &str| sandbox().lexgen(&words(&format!("show a.l {options}")), "").stdout;
    for stage in STAGES {
        let shown = show(&format!("--start TEXT --stage {stage} --format edges"));
        assert!(shown.contains("STRING") && !shown.contains("WORD") && !shown.contains("DATA"), "{stage}: {shown}");
    }
    let whole = show("--format edges");
    assert!(show("--start TEXT --format edges").lines().skip(1).all(|line| whole.contains(line)));
    assert!(show("--start TEXT --format json").contains("other modes"));
}

#[test]
fn one_rule_or_definition_is_shown_alone() {
    let show = |options: &str| sandbox().lexgen(&words(&format!("show {options} --format edges")), "");
    assert_eq!(show("java.rules --rule id").stdout, "start: → 0\n0: [A-Za-z] → 1\n1 (id): [0-9A-Za-z] → 1\n");
    assert_eq!(show("java.rules --rule digits").stdout, "start: → 0\n0: 0-9 → 1\n1 (digits): 0-9 → 1\n");
    assert_eq!(show("a.l --rule STRING").stdout, "start: → 0\n0: [^'] → 1\n1 (STRING): [^'] → 1\n");
    assert!(show("java.rules --rule relo").stderr.contains("did you mean `relop`?"));
    assert!(show("a.l --rule WORD --start RAW").stderr.contains("no rule for `WORD` applies in the mode `RAW`"));

    let json = sandbox().lexgen(&words("show java.rules --format json"), "").stdout;
    let shown = Sandbox::new().with("a.json", json).lexgen(&words("show a.json --rule mulop --format edges"), "");
    assert_eq!(shown.stdout, "start: → 0\n0: [*/] → 1\n1 (mulop):\n");
}

#[test]
fn the_course_format_spells_out_keywords_and_punctuation() {
    let outcome = sandbox().lexgen(&words("run java.rules - --format course"), "while (n != 10) { n = ?; }");
    let expected = "while\n(\nid\nrelop\nnum\n)\n{\nid\nassign\nerror in : ?\n;\n}\n";
    assert_eq!((outcome.status, &outcome.stdout[..]), (1, expected));
}
