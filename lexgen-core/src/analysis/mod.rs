//! What can be learnt of a grammar before it scans anything.

pub(crate) mod indentation;
pub(crate) mod line_breaks;
pub(crate) mod logos;
pub mod lookahead;
pub(crate) mod modes;
pub mod previous;
pub(crate) mod progress;
pub(crate) mod reachability;
