//! The tokens of a short input, for the commands that make up their own inputs.

use std::ops::Range;

use lexgen_core::spelling::character_at;
use lexgen_core::{ColumnUnit, ErrorKind, Location, RuleId, Scan};
use lexgen_engine::location::Locator;

use crate::model::Model;
use crate::tokens::json;

pub struct Item {
    pub rule: Result<RuleId, ErrorKind>,
    pub span: Range<usize>,
    location: Location,
}

/// The real scanner of `model`, at the start of `input`.
pub fn start<'a>(model: &'a Model<'_>, input: &'a [u8]) -> Scan<'a> {
    let mut scan = model.scanner.scan_bytes(input).expect("inputs for a grammar over text are made of characters");
    assert!(scan.set_mode(&model.start.name), "the mode is one of this grammar's");
    scan
}

pub fn scan(model: &Model<'_>, input: &[u8]) -> Vec<Item> {
    let mut locator = Locator::default();
    let item = |(rule, span): (Result<_, lexgen_core::LexError>, Range<usize>)| {
        // As in `run`, columns count characters even under a grammar over bytes.
        let at = character_at(input, span.start).map_or(span.start, |character| character.start);
        Item { rule: rule.map_err(|error| error.kind()), span, location: locator.locate(input, at, ColumnUnit::Chars) }
    };
    start(model, input).map(item).collect()
}

/// Appends the fields `"input"`, `"bytes"` if that is not UTF-8, and the tokens of each scanner under its key.
pub fn push_fields(out: &mut Vec<u8>, input: &[u8], scanners: &[(&str, &Model<'_>)]) {
    out.extend(b"\"input\":");
    if !json::push_string(out, input) {
        out.extend(format!(",\"bytes\":{input:?}").bytes().filter(|&byte| byte != b' '));
    }
    for (key, model) in scanners {
        out.extend(format!(",\"{key}\":[").bytes());
        for (index, Item { rule, span, location }) in scan(model, input).into_iter().enumerate() {
            out.extend((index > 0).then_some(b','));
            out.extend(rule.map(|rule| json::head(&model.rule(rule).name)).unwrap_or_default());
            json::push_token(out, &input[span.clone()], span.start, location, rule.err());
            out.pop_if(|last| *last == b'\n');
        }
        out.push(b']');
    }
}
