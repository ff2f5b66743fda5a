//! Automata as JSON, in both directions. `docs/views.md` describes the format, which is kept for ever.

mod export;
mod import;
mod runnable;

use lexgen_core::Recovery;

pub(super) use export::{export, id};
pub use import::{Fault, Imported, import};

pub const VERSION: u64 = 1;

const RECOVERIES: [(&str, Recovery); 3] =
    [("char", Recovery::Char), ("run", Recovery::Run), ("prefix", Recovery::Prefix)];

/// Whether `text` is meant as an automaton, and not as some other kind of spec.
pub fn is_automaton(text: &str) -> bool {
    text.trim_start()
        .strip_prefix('{')
        .is_some_and(|rest| rest.trim_start().starts_with('"') && rest.contains("\"states\""))
}
