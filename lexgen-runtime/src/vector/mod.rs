//! Runs of bytes, skipped sixteen at a time.

#[allow(dead_code, reason = "where vectors are used, only tests use its `Chunk`")]
pub(crate) mod portable;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
#[allow(unsafe_code)]
pub(crate) mod x86;

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
use portable::Chunk;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
use x86::Chunk;

#[cfg(not(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe"))))]
pub(crate) use portable::with_widest_vectors;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2", not(feature = "forbid_unsafe")))]
pub(crate) use x86::with_widest_vectors;

const WIDTH: usize = 16;

/// The first position from `at` whose byte ends a run, or else the end of the input.
///
/// `first_stop` gives the index of that byte in a chunk, if it has one. `stop` is such a byte.
#[inline(always)]
pub fn skip_run(input: &[u8], mut at: usize, stop: u8, first_stop: impl Fn(Chunk) -> Option<usize>) -> usize {
    loop {
        let chunk = match Chunk::at(input, at) {
            Some(chunk) => chunk,
            None => Chunk::new(padded_tail(input, at, stop)),
        };
        match first_stop(chunk) {
            Some(index) => return at + index,
            None => at += WIDTH,
        }
    }
}

/// Like [`skip_run`], a byte at a time, for a set too ragged to compare with.
#[inline(always)]
pub fn skip_listed(input: &[u8], mut at: usize, listed: &[u8; 256]) -> usize {
    while input.get(at).is_some_and(|&byte| listed[usize::from(byte)] != 0) {
        at += 1;
    }
    at
}

/// The last bytes of the input, fewer than a chunk, with `padding` after them.
#[cold]
#[inline(never)]
fn padded_tail(input: &[u8], at: usize, padding: u8) -> u128 {
    let padding = u128::from_le_bytes([padding; WIDTH]) << (8 * (input.len() - at));
    lexgen_engine::keywords::load_near_end(input, at) | padding
}

#[cfg(test)]
mod tests {
    macro_rules! agrees_with_bytes {
        ($name:ident, $chunk:ty) => {
            #[test]
            fn $name() {
                let ranges =
                    [(0u8, 0u8), (0, 31), (9, 10), (48, 57), (100, 200), (127, 128), (128, 255), (1, 255), (255, 255)];
                for ((low, high), byte, place) in ranges
                    .into_iter()
                    .flat_map(|range| (0..=255).map(move |byte| (range, byte, usize::from(byte) % 16)))
                {
                    for filler in [0, low, high, high.wrapping_add(1), 255] {
                        let mut bytes = [filler; 16];
                        bytes[place] = byte;
                        let chunk = <$chunk>::at(&bytes, 0).unwrap();
                        let first = |test: &dyn Fn(u8) -> bool| bytes.iter().position(|&byte| test(byte));
                        assert_eq!(chunk.within(low, high).first_set(), first(&|byte| (low..=high).contains(&byte)));
                        assert_eq!(chunk.within(low, high).first_clear(), first(&|byte| !(low..=high).contains(&byte)));
                        assert_eq!(
                            chunk.is(low).or(chunk.is(high)).first_set(),
                            first(&|byte| byte == low || byte == high)
                        );
                        assert_eq!(chunk.lower_case().is(high).first_set(), first(&|byte| byte | 0x20 == high));
                        assert_eq!(
                            <$chunk>::new(u128::from_le_bytes(bytes)).is(low).first_set(),
                            first(&|byte| byte == low)
                        );
                        assert!(<$chunk>::at(&bytes, 1).is_none());
                    }
                }
            }
        };
    }

    agrees_with_bytes!(the_chosen_chunk_agrees_with_bytes, super::Chunk);
    agrees_with_bytes!(the_portable_chunk_agrees_with_bytes, super::portable::Chunk);
}
