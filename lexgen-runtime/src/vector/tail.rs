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
        let ([low, high], zeros) = (short(&input[at..]), vectors.of_words(0, 0));
        return [vectors.of_words(low, high), zeros, zeros, zeros];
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
fn short(bytes: &[u8]) -> [u64; 2] {
    let bits = 8 * bytes.len() as u32;
    if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        [u64::from_le_bytes(first), u64::from_le_bytes(last).unbounded_shr(128 - bits)]
    } else if let (Some(&first), Some(&last)) = (bytes.first_chunk(), bytes.last_chunk()) {
        [u64::from(u32::from_le_bytes(first)) | u64::from(u32::from_le_bytes(last)) << (bits - 32), 0]
    } else {
        let byte = |at: usize| bytes.get(at).map_or(0, |&byte| u64::from(byte) << (8 * at));
        [byte(0) | byte(1) | byte(2), 0]
    }
}
