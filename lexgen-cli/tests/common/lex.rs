//! Runs a Lex file, and shows its tokens and messages briefly.

use super::{Outcome, Sandbox};

pub fn run(spec: &str, input: impl AsRef<[u8]>) -> Outcome {
    Sandbox::new().with("x.l", spec).lexgen(&["run", "x.l", "-"], input)
}

pub fn stream(run: &Outcome) -> String {
    run.stdout.trim_end_matches('\n').replace('\t', ":").replace('\n', " ")
}

/// Each token as `class:lexeme`, from a file that raises no warning.
pub fn tokens(spec: &str, input: impl AsRef<[u8]>) -> String {
    let run = run(spec, input);
    assert_eq!((run.status, run.stderr.as_str()), (0, ""));
    stream(&run)
}

/// Each message, with its place.
pub fn messages(run: &Outcome) -> Vec<String> {
    let message = |text: &str| text.lines().take(2).map(str::trim).collect::<Vec<_>>().join(" ");
    run.stderr.split_terminator("\n\n").map(message).collect()
}
