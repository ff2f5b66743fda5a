//! Seeded random grammars, inputs that exercise them, and a brute-force oracle.
//!
//! ```
//! use lexgen_testkit::{Case, scan};
//!
//! let case = Case::new(7);
//! case.check("the run-time scanner", |input| scan(&case.scanner, input));
//! ```

#![forbid(unsafe_code)]

mod action;
mod callbacks;
mod case;
mod coverage;
mod edits;
mod examples;
mod generate;
mod inputs;
mod oracle;
mod print;
mod rng;
mod streams;
mod token;

pub use action::{Action, Callback, Definition, Effect, Errors, Field, Omen, Verdict, Via};
pub use callbacks::{
    AHEAD, Lucky, Problem, Tally, Unlucky, after, ahead, bump_length, is_unlucky, shortened_length, stays_on_line,
};
pub use case::{Case, seeds};
pub use coverage::Coverage;
pub use edits::{Editor, TableEditor};
pub use examples::{Example, examples};
pub use generate::{Features, definition, draft, grammar, grammar_with, with_keywords};
pub use inputs::{LongInputs, inputs};
pub use oracle::{Answer, Cause, Detours, Expected, Locations, Matcher, Oracle, Setting};
pub use print::{as_derive, as_table};
pub use rng::Rng;
pub use streams::{cut, scan_chunks};
pub use token::{Item, Outcome, Token, scan, token, variant};
