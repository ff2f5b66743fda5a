//! Flex and rules files as people write them. The answers in `data/specs.jsonl` are model-labelled.

mod common;

use common::{Outcome, Sandbox};
use serde_json::Value;

/// `expected` is a list of kinds and texts, `"warning"` or `"error"` for the case's `line`, or a choice of those.
/// A kind of `null` is an error, and `"*"` is any name.
fn meets(run: &Outcome, expected: &Value, place: &str) -> bool {
    match expected {
        Value::Object(choice) => choice["either"].as_array().unwrap().iter().any(|one| meets(run, one, place)),
        Value::Array(expected) => {
            let tokens: Vec<Value> = run.stdout.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
            let is_same = |(token, expected): (&Value, &Value)| {
                let has_kind = token["kind"] == expected[0] || expected[0] == "*" && !token["kind"].is_null();
                has_kind && token["text"] == expected[1]
            };
            run.status == i32::from(expected.iter().any(|token| token[0].is_null()))
                && tokens.len() == expected.len()
                && tokens.iter().zip(expected).all(is_same)
        }
        severity => {
            let severity = severity.as_str().unwrap();
            let is_it = |message: &str| message.starts_with(severity) && message.contains(place);
            (run.status == 2) == (severity == "error") && run.stderr.split("\n\n").any(is_it)
        }
    }
}

#[test]
fn each_is_read_as_it_is_meant_or_gets_a_warning() {
    for line in include_str!("data/specs.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let text = |field: &str| case[field].as_str().unwrap();
        let spec = format!("spec.{}", text("ext"));
        let sandbox = Sandbox::new().with(&spec, text("spec")).with("INPUT", text("input"));
        let run = sandbox.lexgen(&["run", &spec, "INPUT", "--format", "json"], "");
        assert!(meets(&run, &case["expect"], &format!("{spec}:{}:", case["line"])), "{}\n{run:?}", text("why"));
        if let Some(arguments) = case["also"]["args"].as_array() {
            let argument = |argument| if argument == "SPEC" { spec.as_str() } else { argument };
            let arguments: Vec<_> = arguments.iter().filter_map(Value::as_str).map(argument).collect();
            let second = sandbox.lexgen(&arguments, "");
            assert_eq!(case["also"]["status"], second.status, "{}\n{second:?}", text("why"));
        }
    }
}
