//! Syntax trees → NFA → DFA → minimal DFA.

pub mod alphabet;
pub mod dfa;
pub mod hopcroft;
pub mod nfa;
pub mod subset;
pub mod thompson;

pub use alphabet::{Alphabet, ClassId};
pub use dfa::{Candidate, Dfa, DfaState, Guard, StateId};
pub use nfa::{Duty, Fragment, Nfa, NfaState, NfaStateId};
