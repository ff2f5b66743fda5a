//! Handing out a token with no jump and no stall.

use core::arch::asm;
use core::arch::x86_64::__m128i;
use core::mem::MaybeUninit;

type Word = MaybeUninit<u64>;
type Vector = MaybeUninit<__m128i>;

/// Larger items are moved by a call to `memcpy`, whose loads cannot be foreseen.
const LARGEST: usize = 128;

/// `item`, written sixteen bytes at a time.
///
/// A caller moves a large item with 16-byte loads. If such a load spans narrower stores, as of a tag
/// and a pointer, it must wait until they reach the cache, which takes longer than finding the token.
/// Where no item is stored, because `next` is inlined, the compiler drops all this.
#[inline(always)]
pub fn widened<I>(item: I) -> I {
    let size = size_of::<I>();
    if !matches!(size, 16..=LARGEST) || !size.is_multiple_of(8) {
        return item;
    }
    let (item, mut copy) = (MaybeUninit::new(item), MaybeUninit::<I>::uninit());
    let (from, to) = (item.as_ptr(), copy.as_mut_ptr());
    // SAFETY: the vectors and the odd word cover exactly the item's bytes, and may hold any. So the
    // copy is the item, and the original is never dropped.
    unsafe {
        for part in 0..size / 16 {
            to.cast::<Vector>().add(part).write_unaligned(from.cast::<Vector>().add(part).read_unaligned());
        }
        if !size.is_multiple_of(16) {
            let last = size / 8 - 1;
            to.cast::<Word>().add(last).write_unaligned(from.cast::<Word>().add(last).read_unaligned());
        }
        copy.assume_init()
    }
}

/// What `call` returns, by way of a place of its own.
///
/// Where `next` is inlined, the call would else write to the place in which all paths meet. Then the
/// usual path too would have to go through memory, and a parser's jump on the token would wait for it.
/// For a large item the copy costs more than that.
#[inline(always)]
pub fn moved<I>(call: impl FnOnce() -> I) -> I {
    if size_of::<I>() > 16 {
        return call();
    }
    let (item, mut copy) = (MaybeUninit::new(call()), MaybeUninit::<I>::uninit());
    // SAFETY: the two places are apart, the copy is the whole item, and the original is never dropped.
    unsafe {
        copy.as_mut_ptr().copy_from_nonoverlapping(item.as_ptr(), 1);
        copy.assume_init()
    }
}

/// `first` unless `wants_first` is 0, and else `second`, [`widened`]. The other one is forgotten.
///
/// The compiler would turn a choice between enums into a jump, which names and punctuation mispredict.
#[inline(always)]
pub fn either<I>(wants_first: u32, first: I, second: I) -> I {
    let (size, words) = (size_of::<I>(), size_of::<I>() / 8);
    if cfg!(miri) || size > LARGEST || !size.is_multiple_of(8) {
        return crate::vector::portable::items::either(wants_first, first, second);
    }
    let (first, second, mut chosen) = (MaybeUninit::new(first), MaybeUninit::new(second), MaybeUninit::<I>::uninit());
    // SAFETY: only the words of an item are read or written, and a `Word` may hold any bytes. The
    // instructions only copy registers, all from the same item, which is so moved whole.
    unsafe {
        let read = |item: &MaybeUninit<I>, index: usize| match index < words {
            true => item.as_ptr().cast::<Word>().add(index).read_unaligned(),
            false => Word::uninit(),
        };
        for group in 0..words.div_ceil(3) {
            let at = 3 * group;
            let (mut a, mut b, mut c) = (read(&second, at), read(&second, at + 1), read(&second, at + 2));
            asm!(
                "test {0:e}, {0:e}", "cmovnz {1}, {4}", "cmovnz {2}, {5}", "cmovnz {3}, {6}",
                in(reg) wants_first,
                inout(reg) a, inout(reg) b, inout(reg) c,
                in(reg) read(&first, at), in(reg) read(&first, at + 1), in(reg) read(&first, at + 2),
                options(pure, nomem, nostack),
            );
            for (index, word) in [(at, a), (at + 1, b), (at + 2, c)] {
                if index < words {
                    chosen.as_mut_ptr().cast::<Word>().add(index).write_unaligned(word);
                }
            }
        }
        widened(chosen.assume_init())
    }
}
