//! The compiled example scanners give the tokens of their samples, on every path.

use std::fmt::Debug;

use lexgen::__testing::Isa;
use lexgen::{LexError, Span};
use serde_json::{Value, json};

use crate::common::lexgen;
use crate::json_lines;

type Tokens = Vec<Value>;

/// Cuts need whole windows, so the samples are also scanned as one input, with this many blanks after it.
const PADDING: usize = 80;

fn listed<T: Debug>(tokens: impl Iterator<Item = (Result<T, LexError>, Span)>) -> Tokens {
    let name = |token: T| format!("{token:?}").split(['(', ' ']).next().unwrap().to_owned();
    tokens.map(|(token, span)| json!([token.ok().map(name), span.start, span.end])).collect()
}

fn expected(tokens: &[Value]) -> Tokens {
    tokens.iter().map(|token| json!([token["kind"], token["start"], token["end"]])).collect()
}

fn drive(file: &str, scan: impl Fn(&str) -> Tokens) {
    let path = format!("{}/../examples/lexers/{file}.rs", env!("CARGO_MANIFEST_DIR"));
    let samples = json_lines(&lexgen(&["samples", &path], "").stdout);
    assert!(samples.len() > 20);
    let mut cases: Vec<(String, Tokens)> = Vec::new();
    for sample in &samples {
        cases.push((sample["input"].as_str().unwrap().to_owned(), expected(sample["tokens"].as_array().unwrap())));
    }
    let is_clean = |tokens: &Tokens| tokens.iter().all(|token| !token[0].is_null());
    let clean = cases.iter().filter(|(_, tokens)| is_clean(tokens)).map(|(input, _)| &input[..]);
    let all = Vec::from_iter(clean).join("\n") + &" ".repeat(PADDING);
    let run = lexgen(&["run", &path, "-", "--raw", "--format=json"], &all);
    cases.push((all, expected(&json_lines(&run.stdout))));

    for (input, tokens) in &cases {
        assert_eq!(&scan(input), tokens, "{input:?}");
        Isa::available().for_each(|isa| assert_eq!(&isa.force(|| scan(input)), tokens, "{input:?} with {isa:?}"));
    }
}

macro_rules! examples {
    ($($name:ident: $path:literal,)*) => {$(
        #[path = $path]
        #[allow(dead_code, reason = "the fields are only printed")]
        mod $name;

        #[test]
        fn $name() {
            drive(stringify!($name), |input| listed($name::Token::lexer(input).spanned()));
        }
    )*};
}

examples! {
    c: "../../../examples/lexers/c.rs",
    javascript: "../../../examples/lexers/javascript.rs",
    json: "../../../examples/lexers/json.rs",
    python: "../../../examples/lexers/python.rs",
    rust: "../../../examples/lexers/rust.rs",
    sql: "../../../examples/lexers/sql.rs",
}
