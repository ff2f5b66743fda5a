//! A choice between words with no jump.

use crate::vector::items::Word;

/// `first` unless `wants_first` is 0, and else `second`.
#[inline(always)]
pub fn select(wants_first: u32, first: [Word; 3], [mut a, mut b, mut c]: [Word; 3]) -> [Word; 3] {
    // SAFETY: the instructions only copy registers.
    unsafe {
        core::arch::asm!(
            "test {0:e}, {0:e}", "cmovnz {1}, {4}", "cmovnz {2}, {5}", "cmovnz {3}, {6}",
            in(reg) wants_first,
            inout(reg) a, inout(reg) b, inout(reg) c,
            in(reg) first[0], in(reg) first[1], in(reg) first[2],
            options(pure, nomem, nostack),
        );
    }
    [a, b, c]
}
