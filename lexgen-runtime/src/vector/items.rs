//! Handing out a token with no jump and no stall.

use core::mem::MaybeUninit;

use super::chosen::{self, select};

pub(super) type Word = MaybeUninit<usize>;
type Vector = MaybeUninit<chosen::Vector>;

const WORD: usize = size_of::<Word>();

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
    if !(2 * WORD..=LARGEST).contains(&size) || !size.is_multiple_of(WORD) {
        return item;
    }
    let (item, mut copy) = (MaybeUninit::new(item), MaybeUninit::<I>::uninit());
    let (from, to) = (item.as_ptr(), copy.as_mut_ptr());
    // SAFETY: the vectors and the odd words cover exactly the item's bytes, and may hold any. So the
    // copy is the item, and the original is never dropped.
    unsafe {
        for part in 0..size / 16 {
            to.cast::<Vector>().add(part).write_unaligned(from.cast::<Vector>().add(part).read_unaligned());
        }
        for odd in size / 16 * 16 / WORD..size / WORD {
            to.cast::<Word>().add(odd).write_unaligned(from.cast::<Word>().add(odd).read_unaligned());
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
    let (size, words) = (size_of::<I>(), size_of::<I>() / WORD);
    if cfg!(miri) || size > LARGEST || !size.is_multiple_of(WORD) {
        return super::portable::items::either(wants_first, first, second);
    }
    let (first, second, mut chosen) = (MaybeUninit::new(first), MaybeUninit::new(second), MaybeUninit::<I>::uninit());
    // SAFETY: only the words of an item are read or written, and a `Word` may hold any bytes. `select`
    // only copies words, all from the same item, which is so moved whole.
    unsafe {
        let read = |item: &MaybeUninit<I>, index: usize| match index < words {
            true => item.as_ptr().cast::<Word>().add(index).read_unaligned(),
            false => Word::uninit(),
        };
        for group in 0..words.div_ceil(3) {
            let at = 3 * group;
            let three = |item| [read(item, at), read(item, at + 1), read(item, at + 2)];
            let [a, b, c] = select(wants_first, three(&first), three(&second));
            for (index, word) in [(at, a), (at + 1, b), (at + 2, c)] {
                if index < words {
                    chosen.as_mut_ptr().cast::<Word>().add(index).write_unaligned(word);
                }
            }
        }
        widened(chosen.assume_init())
    }
}
