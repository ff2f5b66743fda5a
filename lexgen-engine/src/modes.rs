//! The stack of modes.

use crate::{ErrorKind, Tables};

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
    /// Whether the stack can make `change`.
    #[inline(always)]
    fn allows(&self, change: ModeChange) -> bool {
        match change {
            ModeChange::Push(_) => self.depth() < MAX_MODE_DEPTH,
            ModeChange::Pop => self.depth() > 0,
            ModeChange::Switch(_) => true,
        }
    }
    /// Makes `change`, or nothing if the stack cannot.
    fn apply(&mut self, change: ModeChange) -> Result<(), ErrorKind>;
    /// After one rule for the end of the input, whether that of the current mode may match too.
    fn may_end_again(&self, tables: &Tables<'_>) -> bool;
    /// Notes that the current mode's rule for the end of the input has matched.
    fn note_end(&mut self);
    /// Lets no more such rules match.
    fn close(&mut self);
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
    #[inline(always)]
    fn may_end_again(&self, _: &Tables<'_>) -> bool {
        false
    }
    #[inline(always)]
    fn note_end(&mut self) {}
    #[inline(always)]
    fn close(&mut self) {}
}

/// The current mode and the saved ones.
#[derive(Clone, Debug, Eq)]
pub struct ModeStack {
    current: u8,
    depth: u8,
    // Zero past `depth`.
    saved: [u8; MAX_MODE_DEPTH],
    ends: Option<Ends>,
}

/// The rules that have matched at the end of the input. Each matches once, so that no cycle of modes
/// goes on for ever. The record starts afresh at each shallower depth, so that every open mode gets its turn.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Ends {
    depth: u8,
    /// A bit for each mode in which one has matched.
    modes: [u8; 32],
}

// A relexer compares stacks at each change of mode, and they are seldom deep.
impl PartialEq for ModeStack {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.depth == other.depth
            && self.current == other.current
            && self.saved.first_chunk::<8>() == other.saved.first_chunk()
            && (self.depth <= 8 || self.saved == other.saved)
            && self.ends == other.ends
    }
}

impl Default for ModeStack {
    #[inline]
    fn default() -> Self {
        Self { current: 0, depth: 0, saved: [0; MAX_MODE_DEPTH], ends: None }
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

    #[inline]
    fn may_end_again(&self, tables: &Tables<'_>) -> bool {
        self.ends.as_ref().is_some_and(|ends| {
            let mut ended = (0..=u8::MAX).filter(|&mode| ends.modes[usize::from(mode / 8)] >> (mode % 8) & 1 == 1);
            self.depth < ends.depth || ended.all(|mode| tables.end_rule(mode) != tables.end_rule(self.current))
        })
    }

    #[inline]
    fn note_end(&mut self) {
        self.ends.take_if(|ends| self.depth < ends.depth);
        let ends = self.ends.get_or_insert(Ends { depth: self.depth, modes: [0; _] });
        ends.modes[usize::from(self.current / 8)] |= 1 << (self.current % 8);
    }

    #[inline]
    fn close(&mut self) {
        self.ends = None;
    }
}
