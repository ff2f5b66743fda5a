//! Taking one value out of a constant table.

use core::mem::ManuallyDrop;

/// The entry of `table` at `index`, which wraps round. The others are forgotten.
///
/// Given a constant, the compiler copies that one entry and never makes the table, even where the
/// type is not `Copy`.
#[inline(always)]
pub fn nth<T, const N: usize>(table: [T; N], index: usize) -> T {
    let table = ManuallyDrop::new(table);
    // SAFETY: this function owns the table, reads one entry once, and drops none.
    unsafe { core::ptr::read(&table[index % N]) }
}
