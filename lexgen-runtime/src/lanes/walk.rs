//! The automaton's state after every byte of a block.
//!
//! One walk waits for each lookup before the next. Eight at once keep the processor busy, but all
//! except the first must guess that a token starts where they do. Most guesses are soon forgotten:
//! once a lane reaches the true state, everything after is true.

use super::LANES;

/// For each byte, the next state of each state. This way round, only the load waits for the state.
pub(super) type Rows = [[u8; 256]; 256];

#[inline(always)]
fn step(rows: &Rows, state: u8, byte: u8) -> u8 {
    rows[usize::from(byte)][usize::from(state)]
}

#[inline(never)]
pub(super) fn walk<const LENGTH: usize>(rows: &Rows, fresh: u8, block: &[u8], after: &mut [u8]) {
    let (block, after) = (&block[..LANES * LENGTH], &mut after[..LANES * LENGTH]);
    let mut states = [fresh; LANES];
    for at in (0..LENGTH / 2).map(|pair| 2 * pair) {
        for (lane, state) in states.iter_mut().enumerate() {
            for offset in 0..2 {
                let at = lane * LENGTH + at + offset;
                *state = step(rows, *state, block[at]);
                after[at] = *state;
            }
        }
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
            while at < block.len() && step(rows, state, block[at]) == state && after[at] != state {
                after[at] = state;
                at += 1;
            }
        }
        state = next;
    }
}
