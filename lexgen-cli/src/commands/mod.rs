//! One file for each subcommand: its arguments, and an `execute` that carries it out.

pub mod accepts;
pub mod check;
pub mod completions;
pub mod convert;
pub mod diff;
pub mod explain;
pub mod find;
pub mod generate;
pub mod run;
pub mod samples;
pub mod show;
