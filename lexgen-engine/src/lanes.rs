//! The table for scanning several stretches of a buffer at once.

/// The automaton over bytes, with "emit a token and start again" folded into its transitions.
///
/// A state entered by a token's first byte is a copy with a number of its own, so the states alone
/// say where tokens start. They are numbered: others, skips, first-byte skips, first-byte others.
#[derive(Clone, Copy, Debug)]
pub struct Lanes<'t> {
    /// For each state, the next state after each of 256 bytes. The last state has no edges, and so starts afresh.
    pub rows: &'t [u8],
    /// For a token that ends in each of 256 states, its rule and flags: the low bytes, then the high ones.
    pub outcomes: &'t [u8],
    /// The lowest state that marks the first byte of a token.
    pub first: u8,
    /// The states in which a plain skip ends: the lowest, and how many.
    pub skips: (u8, u8),
    /// For each class, the byte that stands in for the first byte of its non-ASCII characters.
    /// Empty if the automaton treats them all alike.
    pub stand_ins: &'t [u8],
    /// Whether lanes beat the direct scanner. They do where tokens are hard to predict, as among names.
    pub is_faster: bool,
}

impl Lanes<'_> {
    /// The token may be a keyword.
    pub const HOST: u16 = 1 << 14;
    /// The token needs the direct scanner: it is an error, backs up, or has a callback.
    pub const DOUBTFUL: u16 = 1 << 15;
    /// The bits of an outcome that hold its rule.
    pub const RULE: u16 = Self::HOST - 1;
}
