//! What a lexer reads.

use lexgen::__logos::Readable;
/// Here it is also implemented for wrappers such as `String`, and has the methods `len`, `read`,
/// `slice`, `slice_unchecked`, `find_boundary` and `is_boundary`.
///
/// ```
/// use logos::Source;
///
/// assert_eq!("né".read(0), Some(b"n\xC3"));
/// assert_eq!(Source::slice("né", 0..2), None);
/// assert_eq!("né".find_boundary(2), 3);
/// ```
///
#[doc(inline)]
pub use lexgen::Source;

/// What `Source::read` can give: a `u8` or a `&[u8; N]`.
pub trait Chunk<'source>: Readable<'source> + Copy + Eq {
    /// Its length in bytes.
    const SIZE: usize;

    /// The start of `bytes`, if there are enough.
    #[inline]
    fn from_slice(bytes: &'source [u8]) -> Option<Self> {
        Self::first_of(bytes)
    }

    /// The bytes at `pointer`.
    ///
    /// # Safety
    /// [`Self::SIZE`] bytes must be readable there, and stay unchanged, for all of `'source`.
    #[cfg(not(feature = "forbid_unsafe"))]
    #[allow(unsafe_code)]
    #[inline]
    unsafe fn from_ptr(pointer: *const u8) -> Self {
        // SAFETY: the caller promises just what `from_raw_parts` asks.
        let bytes = unsafe { core::slice::from_raw_parts(pointer, Self::SIZE) };
        Self::first_of(bytes).expect("`SIZE` bytes make a chunk")
    }
}

impl Chunk<'_> for u8 {
    const SIZE: usize = 1;
}

impl<'source, const N: usize> Chunk<'source> for &'source [u8; N] {
    const SIZE: usize = N;
}
