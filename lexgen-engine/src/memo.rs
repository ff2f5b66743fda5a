//! What keeps the longest match linear.
//!
//! With the rules `/`, `*` and a block comment, every `/` of `/* /* /* …` starts an attempt that
//! fails at the end of the input. The memo is the set of states known to reach no later accepting
//! state from one position. It advances beside each new attempt, which stops as soon as its own
//! state is in the set. So no state is left for dead twice at one position.

use crate::{DEAD, Tables};

/// The positions that a memo speaks of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Record {
    /// The position for which the set holds.
    pub at: usize,
    /// The end of all text that the failed attempts read. From there on the memo is idle.
    pub horizon: usize,
    /// Where the last attempt that found nothing started, and how many bytes it read before it died
    /// or the memo stopped it. To explain the error, that much can be read again.
    pub walked: (usize, usize),
    /// One more than the position for which the saved set holds, or 0.
    saved: usize,
}

impl Record {
    /// Follows the input when its first `bytes` are dropped.
    pub fn move_back(&mut self, bytes: usize) {
        for position in [&mut self.at, &mut self.horizon, &mut self.walked.0, &mut self.saved] {
            *position = position.saturating_sub(bytes);
        }
    }
}

/// A view of a memo.
#[derive(Debug)]
pub struct Memo<'m> {
    /// The positions that it speaks of.
    pub record: &'m mut Record,
    /// Four bit sets of states: the memo's own, an attempt's copy, room for the next step, and a saved one.
    pub sets: &'m mut [u64],
}

/// What a scanner remembers that decides no token. `()` serves grammars whose look-ahead is bounded.
pub trait Memory {
    /// Whether there is a memo.
    const HAS_MEMO: bool;

    /// The memo, if there is one.
    fn memo(&mut self) -> Option<Memo<'_>>;
    /// Gives `work` the memo, in a way that lets the compiler keep the rest of the scanner in registers.
    fn lend<R>(&mut self, work: impl FnOnce(Option<Memo<'_>>) -> R) -> R;
    /// Tokens that start before this position must consult the memo.
    fn horizon(&self) -> usize;
    /// Keeps the text of a callback's error, if there is room for one.
    #[inline(always)]
    fn set_reason(&mut self, _: Option<&dyn core::fmt::Display>) {}
    /// That text.
    #[inline(always)]
    fn reason(&self) -> &str {
        ""
    }
}

impl Memory for () {
    const HAS_MEMO: bool = false;

    #[inline(always)]
    fn memo(&mut self) -> Option<Memo<'_>> {
        None
    }
    #[inline(always)]
    fn lend<R>(&mut self, work: impl FnOnce(Option<Memo<'_>>) -> R) -> R {
        work(None)
    }
    #[inline(always)]
    fn horizon(&self) -> usize {
        0
    }
}

impl<S: AsMut<[u64]> + Clone> Memory for (Record, S) {
    const HAS_MEMO: bool = true;

    #[inline(always)]
    fn memo(&mut self) -> Option<Memo<'_>> {
        Some(Memo { record: &mut self.0, sets: self.1.as_mut() })
    }
    #[inline(always)]
    fn lend<R>(&mut self, work: impl FnOnce(Option<Memo<'_>>) -> R) -> R {
        if size_of::<Self>() > 256 {
            return work(self.memo());
        }
        let mut copy = self.clone();
        let result = work(copy.memo());
        *self = copy;
        result
    }
    #[inline(always)]
    fn horizon(&self) -> usize {
        self.0.horizon
    }
}

fn advance(tables: &Tables<'_>, set: &mut [u64], next: &mut [u64], class: usize) {
    next.fill(0);
    for (index, mut word) in set.iter().copied().enumerate() {
        while word != 0 {
            let state = tables.next(index * 64 + word.trailing_zeros() as usize, class);
            next[state / 64] |= u64::from(state != DEAD) << (state % 64);
            word &= word - 1;
        }
    }
    set.copy_from_slice(next);
}

impl Memo<'_> {
    /// How many words [`Self::sets`] needs for an automaton of `states`, the dead one included.
    pub const fn words(states: usize) -> usize {
        4 * states.div_ceil(64)
    }

    fn split(&mut self) -> [&mut [u64]; 4] {
        let (own, rest) = self.sets.split_at_mut(self.sets.len() / 4);
        let (copy, rest) = rest.split_at_mut(own.len());
        let (next, saved) = rest.split_at_mut(own.len());
        [own, copy, next, saved]
    }

    /// A view of the same memo.
    pub fn reborrow(&mut self) -> Memo<'_> {
        Memo { record: self.record, sets: self.sets }
    }

    /// Readies the memo for a run of errors from `start`.
    ///
    /// The run takes the set along, and may be scanned again: after an indent, or once a stream has
    /// more text. A set that lies ahead would be no help then, so the one for `start` is saved.
    pub(crate) fn begin_run(&mut self, tables: &Tables<'_>, input: &[u8], start: usize) {
        if self.record.saved == start + 1 {
            let [own, _, _, saved] = self.split();
            own.copy_from_slice(saved);
            self.record.at = start;
        }
        self.catch_up(tables, input, start);
        if self.record.at == start {
            let [own, _, _, saved] = self.split();
            saved.copy_from_slice(own);
            self.record.saved = start + 1;
        }
    }

    /// Moves the set forward to `to`, unless it is there or beyond already.
    pub fn catch_up(&mut self, tables: &Tables<'_>, input: &[u8], to: usize) {
        if to >= self.record.horizon.max(self.record.at) {
            self.split()[0].fill(0);
            self.record.at = to;
        }
        while self.record.at < to
            && let Some((class, width)) = tables.alphabet.read(input, self.record.at)
        {
            let [own, _, next, _] = self.split();
            advance(tables, own, next, class);
            self.record.at += width;
        }
    }

    /// Readies the memo for an attempt from `start`.
    pub(crate) fn begin(&mut self, tables: &Tables<'_>, input: &[u8], start: usize) {
        self.catch_up(tables, input, start);
        let [own, copy, ..] = self.split();
        copy.copy_from_slice(own);
    }

    /// Follows the attempt over the symbol at `at`, and tells whether its new `state` is doomed.
    pub(crate) fn dooms(&mut self, tables: &Tables<'_>, at: usize, class: usize, state: usize) -> bool {
        // The set lies ahead when a token is scanned a second time.
        if at < self.record.at || at >= self.record.horizon {
            return false;
        }
        let [_, copy, next, _] = self.split();
        advance(tables, copy, next, class);
        copy[state / 64] >> (state % 64) & 1 == 1
    }

    /// Notes that from `state` at `at`, an attempt read up to `reach` and accepted nothing more.
    pub(crate) fn remember(
        &mut self,
        tables: &Tables<'_>,
        input: &[u8],
        mut state: usize,
        mut at: usize,
        reach: usize,
    ) {
        self.catch_up(tables, input, at);
        while at < self.record.at
            && state != DEAD
            && let Some((class, width)) = tables.alphabet.read(input, at)
        {
            state = tables.next(state, class);
            at += width;
        }
        self.sets[state / 64] |= u64::from(state != DEAD) << (state % 64);
        self.record.horizon = self.record.horizon.max(reach);
    }
}
