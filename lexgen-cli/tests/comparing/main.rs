//! `lexgen diff` and `lexgen samples`.

mod brute_force;
#[path = "../common/mod.rs"]
mod common;
mod converted;
mod coverage;
mod diff;
mod examples;

use serde_json::Value;

/// The input of a sample or a difference.
fn input_of(line: &Value) -> Vec<u8> {
    match line.get("bytes") {
        Some(bytes) => serde_json::from_value(bytes.clone()).unwrap(),
        None => line["input"].as_str().unwrap().into(),
    }
}

fn json_lines(text: &str) -> Vec<Value> {
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}
