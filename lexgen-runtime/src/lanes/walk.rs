//! The automaton's state after every byte of a block.
//!
//! One walk waits for each lookup before the next. Eight at once keep the processor busy, but all
//! except the first must guess that a token starts where they do. Most guesses are soon forgotten:
//! once a lane reaches the true state, everything after is true.

use super::LANES;
use crate::vector::prefetch;

/// The distance between rows. A multiple of it is both a row's offset and, in its low byte, its state.
const STRIDE: usize = 257;

/// The row that follows each row and byte. With room for any offset and byte, a lookup needs no check.
pub(super) type Rows = [u16; (1 << 16) + 256];

/// From [`Lanes::rows`](lexgen_engine::Lanes::rows).
pub(super) const fn rows(states: &[u8]) -> Rows {
    let (mut rows, mut index, count) = ([0; _], 0, states.len());
    while index < count {
        rows[index + index / 256] = states[index] as u16 * STRIDE as u16;
        index += 1;
    }
    rows
}

#[inline(always)]
fn step(rows: &Rows, state: u8, byte: u8) -> u8 {
    rows[usize::from(state) * STRIDE + usize::from(byte)] as u8
}

/// `ahead` is the next block. The processor does not foresee eight short streams, so it is fetched now.
#[inline(never)]
pub(super) fn walk<const LENGTH: usize>(rows: &Rows, fresh: u8, block: &[u8], ahead: &[u8], after: &mut [u8]) {
    let (block, after) = (&block[..LANES * LENGTH], &mut after[..LANES * LENGTH]);
    let mut states = [usize::from(fresh) * STRIDE; LANES];
    for at in (0..LENGTH / 2).map(|pair| 2 * pair) {
        prefetch(ahead, LANES * at);
        for (lane, state) in states.iter_mut().enumerate() {
            for offset in 0..2 {
                let at = lane * LENGTH + at + offset;
                *state = usize::from(rows[*state + usize::from(block[at])]);
                after[at] = *state as u8;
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
            while let (Some(bytes), Some(noted)) = (block[at..].first_chunk::<8>(), after[at..].first_chunk_mut::<8>())
                && noted[0] != state
                && bytes.iter().fold(0, |moved, &byte| moved | step(rows, state, byte) ^ state) == 0
            {
                *noted = [state; 8];
                at += 8;
            }
            while at < block.len() && step(rows, state, block[at]) == state && after[at] != state {
                after[at] = state;
                at += 1;
            }
        }
        state = next;
    }
}
