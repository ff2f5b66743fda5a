//! The lists of a block, on any processor.

use lexgen_engine::Lanes;

use super::{Boundaries, Indices};
use crate::tokens::columns::Guesses;
use crate::vector::portable::{at_least, top_bits};

/// For each byte, the positions of its set bits.
pub(crate) static SET_BITS: [[u16; 8]; 256] = {
    let mut table = [[0; 8]; 256];
    let mut bits = 0usize;
    while bits < 256 {
        let (mut rest, mut count) = (bits, 0);
        while rest != 0 {
            table[bits][count] = rest.trailing_zeros() as u16;
            (rest, count) = (rest & (rest - 1), count + 1);
        }
        bits += 1;
    }
    table
};

/// `states` has the state before each byte, and after the last.
#[inline]
pub(super) fn boundaries(lanes: &Lanes<'_>, states: &[u8], out: &mut Boundaries) {
    const ONES: u64 = u64::MAX / 255;
    let mut count = 0;
    for (index, word) in states[1..].as_chunks::<8>().0.iter().enumerate() {
        let marks = at_least(u64::from_le_bytes(*word), lanes.first.into());
        let bits = top_bits(marks);
        out.offsets[count..count + 8].copy_from_slice(&SET_BITS[bits as usize].map(|bit| bit + 8 * index as u16));
        count += ((marks >> 7 & ONES).wrapping_mul(ONES) >> 56) as usize;
    }
    for (state, &offset) in out.finals.iter_mut().zip(&out.offsets[..count]) {
        *state = states[usize::from(offset)];
    }
    out.count = count;
}

/// Lists the tokens that are not skips, with their last states in place of codes.
#[inline]
pub(super) fn drop_skips(lanes: &Lanes<'_>, found: &Boundaries, base: u32, out: &mut Guesses) {
    let room = out.columns.codes.len();
    let (codes, starts, lengths) =
        (&mut out.columns.codes[..], &mut out.columns.starts[..room], &mut out.columns.lengths[..room]);
    let (mut count, mut start) = (0, 0);
    for (&end, &state) in found.offsets[..found.count].iter().zip(&found.finals).skip(1) {
        (codes[count], starts[count], lengths[count]) = (state.into(), base + u32::from(start), end - start);
        count += usize::from(state.wrapping_sub(lanes.skips.0) >= lanes.skips.1);
        start = end;
    }
    out.columns.count = count;
}

/// Turns each token's last state into its rule, and lists the hosts and the doubts.
#[inline]
pub(crate) fn classify(lanes: &Lanes<'_>, guesses: &mut Guesses, hosts: &mut Indices) {
    let (low, high) = lanes.outcomes.split_at(256);
    let outcomes: [u16; 256] = core::array::from_fn(|state| u16::from_le_bytes([low[state], high[state]]));
    let (mut count, items) = (0, &mut hosts.items[..]);
    for (index, code) in guesses.columns.codes[..guesses.columns.count].iter_mut().enumerate() {
        *code = outcomes[usize::from(*code as u8)];
        items[count] = index as u16;
        count += usize::from(*code & Lanes::HOST != 0);
        if *code & Lanes::DOUBTFUL != 0 {
            guesses.doubts.push(index as u32);
        }
    }
    hosts.count = count;
}
