//! How a command ends.

use std::io;
use std::process::ExitCode;

use crate::report;

pub type Result<T, E = Failure> = std::result::Result<T, E>;

/// The end of a command that did its job.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Clean,
    /// The input has lexical errors, or there was no match.
    Rejected,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(u8::from(status == Status::Rejected))
    }
}

/// Why a command could not do its job.
#[derive(Debug)]
pub enum Failure {
    Message {
        text: String,
        help: Option<String>,
    },
    /// The errors are already on standard error.
    Reported,
    /// Whoever read the output has had enough.
    ClosedPipe,
}

impl Failure {
    pub fn new(text: impl Into<String>) -> Self {
        Self::Message { text: text.into(), help: None }
    }

    pub fn with_help(text: impl Into<String>, help: impl Into<String>) -> Self {
        Self::Message { text: text.into(), help: Some(help.into()) }
    }

    /// Says what there is to say, and gives the exit status.
    pub fn exit(self) -> ExitCode {
        match self {
            Self::ClosedPipe => return ExitCode::SUCCESS,
            Self::Message { text, help } => report::error(&text, help.as_deref()),
            Self::Reported => {}
        }
        ExitCode::from(2)
    }
}

/// For errors of writing. Those of reading name their file, in [`crate::input`].
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.kind() {
            io::ErrorKind::BrokenPipe => Self::ClosedPipe,
            _ => Self::new(format!("cannot write the output: {error}")),
        }
    }
}
