//! Automata in JSON, read back as a `SPEC`.

mod common;

use common::{Sandbox, lexgen};

// Users keep files like these two, so neither they nor their expected tokens may ever change.
const VERSION_1: &str = include_str!("data/version-1.json");
const VERSION_1_NFA: &str = include_str!("data/version-1-nfa.json");

#[test]
fn a_version_1_dfa_still_runs() {
    let outcome = Sandbox::new().with("a.json", VERSION_1).lexgen(&["run", "a.json", "-"], "größe1 42 \"a b`\"\"?!x");
    let expected =
        "Name\tgröße1\nNumber\t42\nQuote\t\"\nChars\ta b\nTick\t`\nAny\t\"\nQuote\t\"\nerror at 1:18\t?!\nName\tx\n";
    assert_eq!((outcome.status, &outcome.stdout[..]), (1, expected));
}

#[test]
fn a_version_1_nfa_still_runs() {
    let outcome =
        Sandbox::new().with("a.json", VERSION_1_NFA).lexgen(&["run", "a.json", "-", "--format", "classes"], b"x.x\xE9");
    assert_eq!((outcome.status, &outcome.stdout[..]), (1, "X\nerror in : .\nName\n"));
}

#[test]
fn version_1_is_still_what_is_written() {
    let exported = lexgen(&["show", "-", "--stage", "dfa", "--format", "json"], VERSION_1).stdout;
    // A state's edges come in the order of their first symbols, and a range gets its brackets.
    let expected = VERSION_1.replace("\"0-9\"", "\"[0-9]\"").replace(
        r#"{"on":"\\p{XID_Start}","to":4},{"on":"[0-9]","to":5}"#,
        r#"{"on":"[0-9]","to":5},{"on":"\\p{XID_Start}","to":4}"#,
    );
    assert_eq!(exported, expected);
}

#[test]
fn an_exported_grammar_gives_the_same_tokens() {
    let sandbox = Sandbox::new().with("java.rules", include_str!("data/java-subset.rules"));
    let input = "int sum , count; while (pass != 10) { pass = 12.5E3 + 12.? ; }";
    let expected = sandbox.lexgen(&["run", "java.rules", "-"], input);
    for stage in ["nfa", "dfa", "min", "direct"] {
        assert_eq!(
            sandbox.lexgen(&["show", "java.rules", "--stage", stage, "--format", "json", "-o", "a.json"], "").status,
            0
        );
        assert_eq!(sandbox.lexgen(&["run", "a.json", "-"], input), expected, "{stage}");
    }
}

#[test]
fn an_exported_nfa_goes_through_the_same_subsets() {
    let nfa = lexgen(&["show", "-e", "(a|b)*abb", "--stage", "nfa", "--format", "json"], "").stdout;
    for stage in ["dfa", "min", "partitions"] {
        assert_eq!(
            lexgen(&["show", "-", "--stage", stage], &nfa),
            lexgen(&["show", "-e", "(a|b)*abb", "--stage", stage], "")
        );
    }
}

#[test]
fn dead_and_unreachable_states_are_named_and_left_out() {
    let dfa = r#"{"version": 1, "start": "A", "states": [
        {"id": "A", "accepts": true, "edges": [{"on": "0", "to": "A"}, {"on": "1", "to": "trap"}]},
        {"id": "trap", "edges": [{"on": "[01]", "to": "trap"}]},
        {"id": "lost", "accepts": true}]}"#;
    let rounds = lexgen(&["show", "-", "--stage", "partitions"], dfa).stdout;
    assert!(rounds.ends_with("left out as unreachable: {lost}\nleft out as dead: {trap}\nresult: {A}\n"), "{rounds}");
    assert_eq!(["", "00", "01"].map(|string| lexgen(&["accepts", "-", string], dfa).status), [0, 0, 1]);
}

#[test]
fn an_automaton_of_no_states_matches_nothing() {
    let sandbox = Sandbox::new().with("a.json", lexgen(&["show", "-e", r"[^\s\S]", "--format", "json"], "").stdout);
    assert_eq!(sandbox.lexgen(&["run", "a.json", "-", "--format", "classes"], "a").stdout, "error in : a\n");
    assert_eq!(sandbox.lexgen(&["accepts", "a.json", ""], "").stdout, "rejected: no rule matches anything\n");
}

#[test]
fn an_automaton_that_lacks_a_part_of_its_grammar_is_refused() {
    let exported = lexgen(&["show", "-e", "a$", "--format", "json"], "").stdout;
    let outcome = lexgen(&["accepts", "-", "a"], exported);
    assert_eq!(outcome.status, 2);
    assert!(
        outcome.stderr.contains("leaves out a part of its grammar") && outcome.stderr.contains("assertions"),
        "{}",
        outcome.stderr
    );
}

#[test]
fn each_fault_is_named_with_its_place() {
    let faults = [
        ("\"version\": 1", "\"version\": 2", "of version 1 only", "2:14"),
        ("\"start\": 0", "\"start\": 9", "no state has the id `9`", "3:12"),
        ("\"id\": 1", "\"id\": 0", "two states have the id `0`", "6:12"),
        ("\"to\": 5", "\"to\": [5]", "a state's id is a number or a string", "7:83"),
        ("\"on\": \"a\"", "\"on\": \"ab\"", "`on` is one character, a class", "5:50"),
        ("\"accepts\": true", "\"accepts\": 1", "`accepts` is a token's name", "8:26"),
        ("\"accepts\": true", "\"accept\": true", "unknown field `accept`", "8:22"),
        ("\"accepts\": true", "\"accepts\": true, \"push\": \"M\"", "enters `M`, which is not in `modes`", "8:12"),
        ("\"start\": 0,", "\"start\": 0 é", "expected `,` or `}`", "3:14"),
    ];
    for (sound, faulty, message, place) in faults {
        let sandbox = Sandbox::new().with("a.json", include_str!("data/minimise.json").replacen(sound, faulty, 1));
        let outcome = sandbox.lexgen(&["show", "a.json"], "");
        assert_eq!(outcome.status, 2, "{faulty}");
        assert!(
            outcome.stderr.contains(message) && outcome.stderr.contains(&format!("a.json:{place}\n")),
            "{}",
            outcome.stderr
        );
    }
    for text in ["", "[]", "[1]", "null", "{}", "{\"version\": 1"] {
        let outcome = Sandbox::new().with("a.json", text).lexgen(&["show", "a.json"], "");
        assert!(
            outcome.status == 2 && outcome.stderr.contains("this is not an automaton"),
            "{text}: {}",
            outcome.stderr
        );
    }
}

#[test]
fn an_automaton_cannot_be_written_as_rust() {
    for command in ["convert", "gen"] {
        let outcome = lexgen(&[command, "-"], VERSION_1);
        assert!(outcome.status == 2 && outcome.stderr.contains("has no patterns to write"), "{}", outcome.stderr);
    }
}
