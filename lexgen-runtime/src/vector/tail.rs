//! The last window of an input, in four vectors of 16 bytes with zeros after the text.

/// From the offset `n`, the shuffle that drops `n` bytes and adds zeros.
const SHIFTS: [u8; 32] = *b"\0\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0A\x0B\x0C\x0D\x0E\x0F\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80";

/// Vectors of 16 bytes, and a shuffle of them.
pub(super) trait Shuffles: Copy {
    type Vector: Copy;

    fn of_words(self, low: u64, high: u64) -> Self::Vector;
    /// For each of `indices`, that one of `bytes`; or zero for the index 0x80.
    fn shuffle(self, bytes: &[u8; 16], indices: &[u8; 16]) -> Self::Vector;
}

/// The bytes from `at`, of which there are fewer than 64. It reads nothing outside `input`.
#[inline(always)]
pub(super) fn load<S: Shuffles>(vectors: S, input: &[u8], at: usize) -> [S::Vector; 4] {
    if input.len() < 16 {
        let (bytes, zeros) = (short(&input[at..]), vectors.of_words(0, 0));
        return [vectors.of_words(bytes as u64, (bytes >> 64) as u64), zeros, zeros, zeros];
    }
    [
        padded(vectors, input, at),
        padded(vectors, input, at + 16),
        padded(vectors, input, at + 32),
        padded(vectors, input, at + 48),
    ]
}

/// The 16 bytes from `at`, with zeros for those past the end.
#[inline(always)]
fn padded<S: Shuffles>(vectors: S, input: &[u8], at: usize) -> S::Vector {
    let from = at.min(input.len() - 16);
    let shift = (at - from).min(16);
    vectors.shuffle(&input[from..from + 16].as_chunks().0[0], &SHIFTS[shift..shift + 16].as_chunks().0[0])
}

/// Fewer than 16 bytes, and zeros after them. Two loads that overlap cost less than a copy.
#[inline(always)]
fn short(bytes: &[u8]) -> u128 {
    let at = |offset: usize, part: u64| u128::from(part) << (8 * offset);
    if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        at(0, u64::from_le_bytes(first)) | at(bytes.len() - 8, u64::from_le_bytes(last))
    } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        at(0, u32::from_le_bytes(first).into()) | at(bytes.len() - 4, u32::from_le_bytes(last).into())
    } else {
        let byte = |offset: usize| bytes.get(offset).map_or(0, |&byte| at(offset, byte.into()));
        byte(0) | byte(1) | byte(2)
    }
}
