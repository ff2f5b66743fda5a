//! The automaton's state after every byte of a block.
//!
//! One walk waits for each lookup before the next. Eight at once keep the processor busy, but all
//! except the first must guess that a token starts where they do. Most guesses are soon forgotten:
//! once a lane reaches the true state, everything after is true.

use super::LANES;

/// The next state for each state and byte.
pub(super) type Rows = [u8; 1 << 16];

#[inline(always)]
fn step(rows: &Rows, state: u8, byte: u8) -> u8 {
    rows[usize::from(state) << 8 | usize::from(byte)]
}

#[inline(never)]
pub(super) fn walk<const LENGTH: usize>(rows: &Rows, fresh: u8, block: &[u8], after: &mut [u8]) {
    let (block, after) = (&block[..LANES * LENGTH], &mut after[..LANES * LENGTH]);
    let mut states = [fresh; LANES];
    for at in 0..LENGTH {
        macro_rules! advance {
            ($($lane:literal)*) => {$(
                states[$lane] = step(rows, states[$lane], block[$lane * LENGTH + at]);
                after[$lane * LENGTH + at] = states[$lane];
            )*};
        }
        advance!(0 1 2 3 4 5 6 7);
    }
    for lane in 1..LANES {
        repair(rows, block, after, lane * LENGTH);
    }
}

/// Walks on from the true state before `at`, until it is the one that was noted.
#[inline]
fn repair(rows: &Rows, block: &[u8], after: &mut [u8], mut at: usize) {
    let mut state = after[at - 1];
    while at < block.len() {
        let next = step(rows, state, block[at]);
        if core::mem::replace(&mut after[at], next) == next {
            return;
        }
        at += 1;
        // Inside a comment or a string the state stays, so no lookup need wait for the one before.
        if next == state {
            let row = &rows[usize::from(state) << 8..][..256];
            while at < block.len() && row[usize::from(block[at])] == state && after[at] != state {
                after[at] = state;
                at += 1;
            }
        }
        state = next;
    }
}
