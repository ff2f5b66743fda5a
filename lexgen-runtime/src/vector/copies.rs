//! Copies that safe code makes slowly.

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

/// Writes `new` over `old`, which is as long. `String::replace_range` copies a byte at a time.
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[inline]
pub fn overwrite(old: &mut str, new: &str) {
    // SAFETY: every byte is replaced by those of another `str`, or none is, if the lengths differ.
    unsafe { old.as_bytes_mut() }.copy_from_slice(new.as_bytes());
}
