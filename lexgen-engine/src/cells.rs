//! Arrays of integers stored as bytes.

/// Little-endian integers of one width.
///
/// Generated code writes tables as byte strings, because the compiler reads one long literal far
/// faster than as many separate numbers.
#[derive(Clone, Copy, Debug)]
pub enum Cells<'t> {
    /// One byte each.
    U8(&'t [u8]),
    /// Two bytes each.
    U16(&'t [u8]),
    /// Four bytes each.
    U32(&'t [u8]),
}

impl Cells<'_> {
    /// The integer at `index`.
    #[inline(always)]
    pub fn get(&self, index: usize) -> usize {
        match self {
            Self::U8(bytes) => usize::from(bytes[index]),
            // Without optimisation the arm below makes seven calls.
            Self::U16(bytes) if cfg!(debug_assertions) => {
                bytes[2 * index] as usize | (bytes[2 * index + 1] as usize) << 8
            }
            Self::U16(bytes) => usize::from(u16::from_le_bytes(bytes.as_chunks().0[index])),
            Self::U32(bytes) => u32::from_le_bytes(bytes.as_chunks().0[index]) as usize,
        }
    }

    /// How many integers there are.
    #[inline]
    pub fn count(&self) -> usize {
        match self {
            Self::U8(bytes) => bytes.len(),
            Self::U16(bytes) => bytes.len() / 2,
            Self::U32(bytes) => bytes.len() / 4,
        }
    }
}
