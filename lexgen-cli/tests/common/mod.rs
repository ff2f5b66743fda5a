//! Runs the `lexgen` binary as a user would.

#![allow(dead_code, reason = "each test file uses a part")]

pub mod lex;
pub mod random_lex;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

#[derive(Debug, PartialEq, Eq)]
pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

/// A temporary folder in which the command runs, so that messages hold short paths.
pub struct Sandbox(tempfile::TempDir);

impl Sandbox {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    /// The same folder, with one more file.
    pub fn with(self, name: &str, content: impl AsRef<[u8]>) -> Self {
        std::fs::write(self.path(name), content).unwrap();
        self
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_lexgen"));
        command.args(args).current_dir(self.0.path()).env_remove("CLICOLOR_FORCE");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    pub fn lexgen(&self, args: &[&str], stdin: impl AsRef<[u8]>) -> Outcome {
        let mut child = self.command(args).spawn().unwrap();
        let (mut pipe, stdin) = (child.stdin.take().unwrap(), stdin.as_ref());
        let output = std::thread::scope(|scope| {
            // The command may end without reading it.
            scope.spawn(move || pipe.write_all(stdin).ok());
            child.wait_with_output().unwrap()
        });
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Outcome { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }
}

/// Runs a command that needs no files.
pub fn lexgen(args: &[&str], stdin: impl AsRef<[u8]>) -> Outcome {
    Sandbox::new().lexgen(args, stdin)
}

/// Fails unless `diff` proves that the Lex file `spec` and what `convert` makes of it give the same tokens.
pub fn assert_convert_is_proved(spec: &str) {
    let sandbox = Sandbox::new().with("spec.l", spec);
    let converted = sandbox.lexgen(&["convert", "spec.l", "--quiet"], "");
    let outcome = sandbox.with("token.rs", &converted.stdout).lexgen(&["diff", "spec.l", "token.rs", "--quiet"], "");
    assert_eq!(
        outcome.stdout, "the same tokens on every input\n",
        "{spec}\n{}{}{}",
        converted.stdout, converted.stderr, outcome.stderr
    );
}
