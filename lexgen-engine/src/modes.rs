//! The stack of modes.

use crate::ErrorKind;

/// How many modes can be pushed and not yet popped.
pub const MAX_MODE_DEPTH: usize = 64;

/// What a rule does to the mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeChange {
    /// Saves the current mode and enters this one.
    Push(u8),
    /// Returns to the last saved mode.
    Pop,
    /// Replaces the current mode.
    Switch(u8),
}

impl ModeChange {
    /// The number that stands for `change` in a table.
    pub fn encode(change: Option<Self>) -> usize {
        match change {
            None => 0,
            Some(Self::Pop) => 1,
            Some(Self::Push(mode)) => usize::from(mode) << 2 | 2,
            Some(Self::Switch(mode)) => usize::from(mode) << 2 | 3,
        }
    }

    #[inline(always)]
    pub(crate) fn decode(code: usize) -> Option<Self> {
        match code & 3 {
            0 => None,
            1 => Some(Self::Pop),
            2 => Some(Self::Push((code >> 2) as u8)),
            _ => Some(Self::Switch((code >> 2) as u8)),
        }
    }
}

/// Where a scanner keeps its modes. `()` serves grammars that have none.
pub trait Modes: Clone + Default + PartialEq {
    /// Whether rules can change the mode.
    const ACTIVE: bool;
    /// The current mode.
    fn current(&self) -> u8;
    /// How many modes are saved.
    fn depth(&self) -> usize;
    /// Makes `change`, or nothing if the stack cannot.
    fn apply(&mut self, change: ModeChange) -> Result<(), ErrorKind>;
}

impl Modes for () {
    const ACTIVE: bool = false;
    #[inline(always)]
    fn current(&self) -> u8 {
        0
    }
    fn depth(&self) -> usize {
        0
    }
    fn apply(&mut self, _: ModeChange) -> Result<(), ErrorKind> {
        Ok(())
    }
}

/// The current mode and the saved ones.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct ModeStack {
    current: u8,
    depth: u8,
    // Zero past `depth`, so that equal stacks compare equal.
    saved: [u8; MAX_MODE_DEPTH],
}

impl Default for ModeStack {
    #[inline]
    fn default() -> Self {
        Self { current: 0, depth: 0, saved: [0; MAX_MODE_DEPTH] }
    }
}

impl Modes for ModeStack {
    const ACTIVE: bool = true;

    #[inline(always)]
    fn current(&self) -> u8 {
        self.current
    }

    #[inline]
    fn depth(&self) -> usize {
        usize::from(self.depth)
    }

    #[inline]
    fn apply(&mut self, change: ModeChange) -> Result<(), ErrorKind> {
        self.current = match change {
            ModeChange::Switch(mode) => mode,
            ModeChange::Push(mode) => {
                *self.saved.get_mut(usize::from(self.depth)).ok_or(ErrorKind::ModeOverflow)? = self.current;
                self.depth += 1;
                mode
            }
            ModeChange::Pop => {
                self.depth = self.depth.checked_sub(1).ok_or(ErrorKind::ModeUnderflow)?;
                core::mem::take(&mut self.saved[usize::from(self.depth)])
            }
        };
        Ok(())
    }
}
