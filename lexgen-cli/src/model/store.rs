//! The unbounded part of a scanner's state, which the machine only guesses at.

use lexgen_core::ErrorKind;

#[derive(Clone, PartialEq, Eq)]
pub enum Op {
    /// A change of the stack. `found` is the guess at the current mode after the pops, or at the error.
    Modes {
        pops: u8,
        saves: Option<u8>,
        found: Result<u8, ErrorKind>,
    },
    /// A nested rule opens.
    Nest,
    Deeper,
    /// A closer, with the guess whether it balances the first opener.
    Shallower {
        is_last: bool,
    },
    /// A match starts, in a grammar that has rules of the next kind.
    Match,
    /// A rule opens whose closer repeats parts of the opener. Equal recipes make equal closers of one text.
    Opener(String),
    /// The guess whether that closer ends here. No [`Store`] can check it.
    Closer {
        is_here: bool,
    },
}

impl Op {
    /// Whether it concerns a [`Store`].
    pub fn is_stored(&self) -> bool {
        !matches!(self, Self::Match | Self::Opener(_) | Self::Closer { .. })
    }
}

#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Store {
    pub saved: Vec<u8>,
    /// How many nested openers are not closed.
    pub depth: usize,
}

impl Store {
    /// Carries out `ops` on a stack for `limit` modes, and tells whether all of their guesses were right.
    pub fn apply(&mut self, ops: &[Op], limit: usize) -> bool {
        ops.iter().all(|op| match *op {
            Op::Modes { pops, saves, found } => match self.saved.len().checked_sub(pops.into()) {
                None => found == Err(ErrorKind::ModeUnderflow),
                Some(left) if saves.is_some() && left >= limit => found == Err(ErrorKind::ModeOverflow),
                Some(left) => {
                    let restored = self.saved.drain(left..).next();
                    self.saved.extend(saves);
                    found.is_ok_and(|mode| restored.is_none_or(|restored| restored == mode))
                }
            },
            Op::Nest | Op::Deeper => {
                self.depth = if *op == Op::Nest { 1 } else { self.depth + 1 };
                true
            }
            Op::Shallower { is_last } => {
                self.depth = self.depth.saturating_sub(1);
                is_last == (self.depth == 0)
            }
            Op::Match | Op::Opener(_) | Op::Closer { .. } => true,
        })
    }
}
