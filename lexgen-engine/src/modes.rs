//! The stack of modes, and what else decides where the automaton starts.

use crate::{ErrorKind, Tables};

/// How many modes can be pushed and not yet popped, unless the option `mode_depth` says otherwise.
pub const MAX_MODE_DEPTH: usize = 64;

/// The most that `mode_depth` can ask for.
pub const DEEPEST_MODE_STACK: usize = 1024;

/// What a rule does to the mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModeChange {
    /// Saves the current mode and enters this one.
    Push(u8),
    /// Returns to the last saved mode.
    Pop,
    /// Replaces the current mode.
    Switch(u8),
    /// These, in this order, or none of them. Any sequence of changes comes to this.
    #[expect(missing_docs, reason = "each is the change of that name")]
    Several { pops: u8, switch: Option<u8>, push: Option<u8> },
}

impl ModeChange {
    /// The number that stands for `change` in a table.
    pub fn encode(change: Option<Self>) -> usize {
        let optional = |mode: Option<u8>| mode.map_or(0, |mode| usize::from(mode) + 1);
        match change {
            None => 0,
            Some(Self::Pop) => 1,
            Some(Self::Push(mode)) => usize::from(mode) << 2 | 2,
            Some(Self::Switch(mode)) => usize::from(mode) << 2 | 3,
            Some(Self::Several { pops, switch, push }) => {
                usize::from(pops) << 2 | optional(switch) << 10 | optional(push) << 19
            }
        }
    }

    #[inline(always)]
    pub(crate) fn decode(code: usize) -> Option<Self> {
        let optional = |shift: u32| (code >> shift & 0x1FF).checked_sub(1).map(|mode| mode as u8);
        match code & 3 {
            _ if code == 0 => None,
            1 => Some(Self::Pop),
            2 => Some(Self::Push((code >> 2) as u8)),
            3 => Some(Self::Switch((code >> 2) as u8)),
            _ => Some(Self::Several { pops: (code >> 2) as u8, switch: optional(10), push: optional(19) }),
        }
    }

    /// How many modes it pops, and then what it switches to and what it pushes.
    #[inline(always)]
    pub fn parts(self) -> (u8, Option<u8>, Option<u8>) {
        match self {
            Self::Push(mode) => (0, None, Some(mode)),
            Self::Pop => (1, None, None),
            Self::Switch(mode) => (0, Some(mode), None),
            Self::Several { pops, switch, push } => (pops, switch, push),
        }
    }
}

/// What a grammar with `after` or `more` keeps of earlier matches.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub struct History {
    /// What the previous token adds to the mode's number, to give the automaton's *entry*.
    pub previous: u8,
    /// How many bytes `more` has kept for the next token. They end where the next match starts.
    pub pending: usize,
    /// Those two as they were before the current item. They decide no token.
    pub before: (u8, usize),
}

impl PartialEq for History {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.previous == other.previous && self.pending == other.pending
    }
}

/// Where a stack keeps its [`History`]. `()` serves grammars that need none.
pub trait Past: Copy + Default + Eq + core::fmt::Debug {
    /// The history, if there is one.
    fn get(&mut self) -> Option<&mut History>;
}

impl Past for () {
    #[inline(always)]
    fn get(&mut self) -> Option<&mut History> {
        None
    }
}

impl Past for History {
    #[inline(always)]
    fn get(&mut self) -> Option<&mut History> {
        Some(self)
    }
}

/// Where a scanner keeps its modes. `()` serves grammars that have none, and no [`History`].
pub trait Modes: Clone + Default + PartialEq {
    /// Whether it is a [`ModeStack`].
    const ACTIVE: bool;
    /// Whether it has a [`History`].
    const HAS_HISTORY: bool = false;

    /// The current mode.
    #[inline(always)]
    fn current(&self) -> u8 {
        0
    }
    /// The entry of the automaton for the next match.
    #[inline(always)]
    fn entry(&self) -> u8 {
        if Self::HAS_HISTORY { self.current() + self.history().previous } else { self.current() }
    }
    /// How many modes are saved.
    fn depth(&self) -> usize {
        0
    }
    /// How many can be.
    fn limit(&self) -> usize {
        0
    }
    /// Why the stack cannot make `change`, if it cannot.
    #[inline(always)]
    fn check(&self, change: ModeChange) -> Result<(), ErrorKind> {
        let (pops, _, push) = change.parts();
        let left = self.depth().checked_sub(pops.into()).ok_or(ErrorKind::ModeUnderflow)?;
        if push.is_some() && left >= self.limit() { Err(ErrorKind::ModeOverflow) } else { Ok(()) }
    }
    /// Makes `change`, or nothing if the stack cannot.
    fn apply(&mut self, change: ModeChange) -> Result<(), ErrorKind> {
        self.check(change)
    }
    /// A copy of the history, which is empty if there is none.
    #[inline(always)]
    fn history(&self) -> History {
        History::default()
    }
    /// The history, if there is one.
    #[inline(always)]
    fn history_mut(&mut self) -> Option<&mut History> {
        None
    }
    /// After one rule for the end of the input, whether that of the current entry may match too.
    #[inline(always)]
    fn may_end_again(&self, _: &Tables<'_>) -> bool {
        false
    }
    /// Notes that the current entry's rule for the end of the input has matched.
    #[inline(always)]
    fn note_end(&mut self) {}
    /// Lets no more such rules match.
    #[inline(always)]
    fn close(&mut self) {}
}

impl Modes for () {
    const ACTIVE: bool = false;
}

/// The current mode, and up to `N` saved ones.
#[derive(Clone, Debug, Eq)]
pub struct ModeStack<const N: usize = MAX_MODE_DEPTH, P: Past = ()> {
    current: u8,
    depth: u16,
    limit: u16,
    // Zero past `depth`.
    saved: [u8; N],
    ends: Option<Ends>,
    past: P,
}

/// A stack for any grammar, for scanners that learn theirs at run time.
pub type AnyModes = ModeStack<DEEPEST_MODE_STACK, History>;

/// The rules that have matched at the end of the input. Each matches once, so that no cycle of modes
/// goes on for ever. The record starts afresh at each shallower depth, so that every open mode gets its turn.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Ends {
    depth: u16,
    /// A bit for each entry at which one has matched.
    entries: [u8; 32],
}

// A relexer compares stacks at each change of mode, and they are seldom deep.
impl<const N: usize, P: Past> PartialEq for ModeStack<N, P> {
    #[inline(always)]
    fn eq(&self, other: &Self) -> bool {
        self.past == other.past
            && self.depth == other.depth
            && self.current == other.current
            && self.saved.first_chunk::<8>() == other.saved.first_chunk()
            && ((N >= 8 && self.depth <= 8) || self.saved == other.saved)
            && self.ends == other.ends
    }
}

impl<const N: usize, P: Past> Default for ModeStack<N, P> {
    #[inline]
    fn default() -> Self {
        Self::with_limit(N)
    }
}

impl<const N: usize, P: Past> ModeStack<N, P> {
    /// An empty stack that takes `limit` modes, or `N` if that is less.
    #[inline]
    pub fn with_limit(limit: usize) -> Self {
        Self { current: 0, depth: 0, limit: limit.min(N) as u16, saved: [0; N], ends: None, past: P::default() }
    }
}

impl<const N: usize, P: Past> Modes for ModeStack<N, P> {
    const ACTIVE: bool = true;
    const HAS_HISTORY: bool = size_of::<P>() > 0;

    #[inline(always)]
    fn current(&self) -> u8 {
        self.current
    }

    #[inline]
    fn depth(&self) -> usize {
        usize::from(self.depth)
    }

    #[inline]
    fn limit(&self) -> usize {
        usize::from(self.limit)
    }

    #[inline]
    fn apply(&mut self, change: ModeChange) -> Result<(), ErrorKind> {
        self.check(change)?;
        let (pops, switch, push) = change.parts();
        for _ in 0..pops {
            self.depth -= 1;
            self.current = core::mem::take(&mut self.saved[usize::from(self.depth)]);
        }
        self.current = switch.unwrap_or(self.current);
        if let Some(mode) = push {
            self.saved[usize::from(self.depth)] = core::mem::replace(&mut self.current, mode);
            self.depth += 1;
        }
        Ok(())
    }

    #[inline(always)]
    fn history(&self) -> History {
        let mut past = self.past;
        if let Some(history) = past.get() { *history } else { History::default() }
    }

    #[inline(always)]
    fn history_mut(&mut self) -> Option<&mut History> {
        self.past.get()
    }

    #[inline]
    fn may_end_again(&self, tables: &Tables<'_>) -> bool {
        self.ends.as_ref().is_some_and(|ends| {
            let mut ended = (0..=u8::MAX).filter(|&entry| ends.entries[usize::from(entry / 8)] >> (entry % 8) & 1 == 1);
            self.depth < ends.depth || ended.all(|entry| tables.end_rule(entry) != tables.end_rule(self.entry()))
        })
    }

    #[inline]
    fn note_end(&mut self) {
        let entry = self.entry();
        self.ends.take_if(|ends| self.depth < ends.depth);
        let ends = self.ends.get_or_insert(Ends { depth: self.depth, entries: [0; _] });
        ends.entries[usize::from(entry / 8)] |= 1 << (entry % 8);
    }

    #[inline]
    fn close(&mut self) {
        self.ends = None;
    }
}
