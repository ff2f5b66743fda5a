//! Lexer rules to NFA, DFA and minimal DFA, with analysis and a scanner for rules that are known
//! only at run time. For rules that are known when you build, use `lexgen-runtime`'s derive.
//!
//! ```
//! use lexgen_core::{Rule, Scanner, Spec};
//!
//! let spec = Spec::new([
//!     Rule::regex("Space", r"\s+").skip(),
//!     Rule::literal("While", "while"),
//!     Rule::regex("Name", r"\p{XID_Start}\p{XID_Continue}*"),
//! ]);
//! let scanner = Scanner::new(&spec).unwrap();
//! let tokens: Vec<_> = scanner.scan("while größe").map(|(rule, span)| (scanner.name(rule.unwrap()), span)).collect();
//! assert_eq!(tokens, [("While", 0..5), ("Name", 6..13)]);
//! ```

#![forbid(unsafe_code)]

mod diagnostic;
mod limits;
#[cfg(feature = "scanner")]
mod scanner;
mod spec;

// The stages are public for lexgen's own crates, and are no stable interface.
#[doc(hidden)]
pub mod analysis;
#[doc(hidden)]
pub mod automata;
#[doc(hidden)]
pub mod byte_set;
#[doc(hidden)]
pub mod closer;
#[doc(hidden)]
pub mod compile;
#[doc(hidden)]
pub mod cuts;
#[doc(hidden)]
pub mod files;
#[doc(hidden)]
pub mod finder;
#[doc(hidden)]
pub mod keywords;
#[doc(hidden)]
pub mod pattern;
#[doc(hidden)]
pub mod rules;
#[doc(hidden)]
pub mod spelling;
#[doc(hidden)]
pub mod tables;

pub use diagnostic::{Diagnostic, Excerpt, Part, Place, Problem, Severity};
pub use lexgen_engine::diagnosis::{Diagnosis, Edit, Repair};
pub use lexgen_engine::location::{ColumnUnit, LineIndex, Location};
pub use lexgen_engine::stream::{DEFAULT_STREAM_LIMIT, StreamError};
pub use lexgen_engine::{ErrorKind, LexError, Recovery, RuleId, Symbol, SymbolTable};
#[cfg(feature = "scanner")]
pub use scanner::{Scan, ScanStream, Scanner};
#[doc(hidden)]
pub use spec::Keep;
pub use spec::{
    DEFAULT_MODE, Dialect, EVERY_MODE, Indentation, ModeChange, Otherwise, Pattern, Regex, Rule, Spec, Subpattern,
};
