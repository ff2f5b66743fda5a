//! The sizes at which a grammar is refused. `docs/errors.md` lists them for users.

/// Levels of groups, repeats and classes within a pattern.
pub(crate) const NESTING: u32 = 250;

/// Bytes that subpatterns may add to one pattern.
pub(crate) const EXPANSION: usize = 200_000;

/// NFA states of all rules together.
pub(crate) const NFA_STATES: usize = 500_000;

/// DFA states, besides one for each byte of a literal, unless `max_states` is given.
pub(crate) const DFA_STATES: usize = 30_000;

/// Steps of the subset construction for each state allowed. It stops few states that are huge.
pub(crate) const STEPS_PER_STATE: usize = 500;

/// Modes, the default one included.
pub(crate) const MODES: usize = 256;

/// Words of stack, and of table, for finding one rule's named groups.
pub(crate) const CAPTURE_SCRATCH: usize = 32_768;
pub(crate) const CAPTURE_TABLE: usize = 1_000_000;
