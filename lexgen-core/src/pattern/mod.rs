//! From the text of a pattern to its syntax tree.

mod lower;
mod sets;
mod subpatterns;
mod syntax_error;
mod tree;
mod utf8;

pub use lower::Reader;
pub use sets::{SetId, Sets, SymbolSet};
pub(crate) use syntax_error::invalid_utf8;
pub use tree::{Assertion, Node, NodeId, Tree};
pub use utf8::ByteGraph;
