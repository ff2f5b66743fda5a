//! One file for each subcommand: its arguments, and an `execute` that carries it out.

pub mod check;
pub mod completions;
pub mod run;
