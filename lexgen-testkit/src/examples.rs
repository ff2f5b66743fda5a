//! Fixed examples: faults that users of other generators have reported, and textbook exercises.
//!
//! The answers in `data/` are model-labelled, and a test checks them against the oracle.

use lexgen_core::{ErrorKind, Rule, Spec};
use serde_json::Value;

use crate::Token;

/// A grammar, one input, and the right tokens.
pub struct Example {
    /// What it shows, as an identifier.
    pub name: String,
    /// The grammar.
    pub spec: Spec,
    /// The input.
    pub input: Vec<u8>,
    /// The tokens, or `None` if the grammar must be refused.
    pub expected: Option<Vec<Token>>,
}

/// Every example.
pub fn examples() -> Vec<Example> {
    let lines = include_str!("../data/scanning.jsonl").lines().chain(include_str!("../data/textbook.jsonl").lines());
    lines.map(|line| serde_json::from_str(line).ok().and_then(|json| example(&json)).expect(line)).collect()
}

fn example(json: &Value) -> Option<Example> {
    let mut spec = Spec::new(json["rules"].as_array()?.iter().map(rule).collect::<Option<Vec<_>>>()?);
    spec.utf8 = !json["bytes"].as_bool()?;
    let input = match json["input_hex"].as_str() {
        Some(hex) => (0..hex.len()).step_by(2).map(|at| u8::from_str_radix(&hex[at..at + 2], 16).ok()).collect(),
        None => json["input"].as_str().map(Vec::from),
    };
    let expected = match json["expect"].as_array() {
        Some(tokens) => Some(tokens.iter().map(token).collect::<Option<_>>()?),
        None => None,
    };
    Some(Example { name: json["id"].as_str()?.replace('-', "_"), spec, input: input?, expected })
}

fn rule(json: &Value) -> Option<Rule> {
    let (name, pattern) = (json["name"].as_str()?, json["pattern"].as_str()?);
    let mut rule = match json["type"].as_str()? {
        "token" => Rule::literal(name, pattern),
        "regex" => Rule::regex(name, pattern),
        _ => Rule::regex(name, pattern).skip(),
    };
    (rule.priority, rule.ignore_case) = (json["priority"].as_i64(), json["ignore_case"] == true);
    Some(rule)
}

fn token(json: &Value) -> Option<Token> {
    let (name, start, end) = (json[0].as_str()?, json[1].as_u64()?, json[2].as_u64()?);
    Some((if name == "error" { Err(ErrorKind::NoMatch) } else { Ok(name.to_owned()) }, start as usize..end as usize))
}
