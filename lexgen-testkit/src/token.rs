//! One form for the tokens of every scanner, so that they can be compared.

use std::fmt::Debug;
use std::ops::Range;

use lexgen_core::{ErrorKind, LexError, Rule, Scanner};

use crate::Problem;

/// A variant as `Debug` prints it, captures included, or the kind of error; and the span.
pub type Token = (Result<String, ErrorKind>, Range<usize>);

/// What a stretch of the input is to a compiled lexer, and its span.
pub type Item = (Outcome, Range<usize>);

/// A token, an error of any type, or skipped text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The variant as `Debug` prints it.
    Token(String),
    /// The error.
    Error(Problem),
    /// The index of the rule that skipped it, if a rule did.
    Skip(Option<usize>),
}

/// An item of a compiled lexer's `spanned()` as a [`Token`].
///
/// # Panics
/// If an error's own span is not the item's.
pub fn token<T: Debug>((result, span): (Result<T, LexError>, Range<usize>)) -> Token {
    if let Err(error) = &result {
        assert_eq!(error.span(), span);
    }
    (result.map(|variant| format!("{variant:?}")).map_err(|error| error.kind()), span)
}

/// The tokens that the run-time scanner gives.
pub fn scan(scanner: &Scanner, input: &[u8]) -> Vec<Token> {
    let (spec, mut tokens) = (scanner.spec(), Vec::new());
    let mut scan = scanner.scan_bytes(input).expect("the input of a text grammar is UTF-8");
    while let Some((result, span)) = scan.next() {
        let result = result.map(|rule| variant(&spec.rules[rule.index()], spec.utf8, input, &scan.captures()));
        tokens.push((result.map_err(|error| error.kind()), span));
    }
    tokens
}

/// What `Debug` prints for the variant of `rule`, whose captures are all optional.
pub fn variant(rule: &Rule, utf8: bool, input: &[u8], groups: &[Option<Range<usize>>]) -> String {
    let field = |(name, group): (&String, &Option<Range<usize>>)| {
        let bytes = group.clone().map(|span| &input[span]);
        match utf8 {
            true => format!("{name}: {:?}", bytes.map(String::from_utf8_lossy)),
            false => format!("{name}: {bytes:?}"),
        }
    };
    match rule.captures.iter().zip(groups).map(field).collect::<Vec<_>>() {
        fields if fields.is_empty() => rule.name.clone(),
        fields => format!("{} {{ {} }}", rule.name, fields.join(", ")),
    }
}
