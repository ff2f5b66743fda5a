//! The `lexgen` command.

#![forbid(unsafe_code)]

mod commands;
mod compare;
mod failure;
mod input;
mod listing;
mod load;
mod model;
mod output;
mod report;
mod rust;
mod samples;
mod tokens;
mod views;

use std::process::ExitCode;

use clap::{Parser, Subcommand};

use crate::failure::{Result, Status};

const AFTER_HELP: &str = "\
SPEC is a .rs file with a lexer in it, a .rules file, a Lex .l file, or -e REGEX.
In place of a file, - is standard input.

Examples:
  lexgen run java.rules Main.java
  echo 'x1 = 42' | lexgen run -e '[a-z]\\w*' -e '\\d+' -e '[ =\\n]' -
  lexgen check src/token.rs
  lexgen convert scanner.l -o src/token.rs

Exit status: 0 clean, 1 lexical errors, no match or a difference, 2 a bad spec or call.";

/// Run, check, draw and convert lexer grammars, with no Rust build
#[derive(Parser)]
#[command(name = "lexgen", version, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    Run(commands::run::Run),
    Check(commands::check::Check),
    Accepts(commands::accepts::Accepts),
    Show(commands::show::Show),
    Explain(commands::explain::Explain),
    Find(commands::find::Find),
    Diff(commands::diff::Diff),
    Samples(commands::samples::Samples),
    Convert(commands::convert::Convert),
    Gen(commands::generate::Generate),
    Completions(commands::completions::Completions),
}

impl Command {
    fn execute(self) -> Result<Status> {
        match self {
            Self::Run(command) => command.execute(),
            Self::Check(command) => command.execute(),
            Self::Accepts(command) => command.execute(),
            Self::Show(command) => command.execute(),
            Self::Explain(command) => command.execute(),
            Self::Find(command) => command.execute(),
            Self::Diff(command) => command.execute(),
            Self::Samples(command) => command.execute(),
            Self::Convert(command) => command.execute(),
            Self::Gen(command) => command.execute(),
            Self::Completions(command) => command.execute(),
        }
    }
}

fn main() -> ExitCode {
    Cli::parse().command.execute().map_or_else(failure::Failure::exit, ExitCode::from)
}
