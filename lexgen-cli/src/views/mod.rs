//! Every stage of the pipeline, as textbooks show it.
//!
//! A [`Subject`] is a spec or an imported automaton. Each [`Stage`] of it becomes a [`View`]: tables,
//! a graph and JSON, which know nothing of automata and are written out by [`formats`].

mod algorithms;
mod automaton;
pub mod formats;
pub mod interchange;
pub mod labels;
mod legend;
mod merging;
pub mod page;
mod stages;
mod subject;
mod symbols;
pub mod trace;
pub mod trie;

use lexgen_core::Diagnostic;

pub use legend::{INITIAL, is_among, mode_name, token_name};
pub use stages::Stage;
use stages::View;
pub use subject::{Machine, Subject};

/// Why there is no view.
#[derive(Clone, Debug)]
pub enum Refusal {
    /// The spec has faults.
    Spec(Vec<Diagnostic>),
    /// This view cannot show this spec: what is wrong, and what to do.
    View { message: String, help: &'static str },
}

impl Refusal {
    fn new(message: impl Into<String>, help: &'static str) -> Self {
        Self::View { message: message.into(), help }
    }
}

/// `{1,2,3}`.
fn braces<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    format!("{{{}}}", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(","))
}

/// `1 state`, `2 states`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
