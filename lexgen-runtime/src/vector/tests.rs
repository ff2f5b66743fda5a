//! Each back end, against plain loops over bytes.

use core::array::from_fn;

use lexgen_engine::cuts::{Cuts, Set, WINDOW};

use super::{Job, Vectors, chosen, portable, skip_run, with_vectors, with_widest_vectors};

/// Over all seeds, every byte comes at every place.
fn scrambled<const N: usize>(seed: u8) -> [u8; N] {
    from_fn(|at| seed.wrapping_add((at * at * 7 + at / 5) as u8))
}

fn bits(bytes: &[u8; WINDOW], test: impl Fn(u8) -> bool) -> u64 {
    (0..WINDOW).map(|at| u64::from(test(bytes[at])) << at).sum()
}

macro_rules! chunk_agrees_with_bytes {
    ($name:ident, $back_end:ident) => {
        #[test]
        fn $name() {
            use $back_end::{BITS_PER_MARK, Chunk, Marks};

            for (low, high) in [(0u8, 0u8), (0, 31), (48, 57), (100, 200), (127, 128), (128, 255), (1, 255)] {
                for bytes in (0..=u8::MAX).map(scrambled::<16>) {
                    let chunk = Chunk::at(&bytes, 0).unwrap();
                    let agree = |marks: Marks, test: &dyn Fn(u8) -> bool| {
                        let mark = |at: u32| marks >> (at * BITS_PER_MARK) & ((1 << BITS_PER_MARK) - 1);
                        assert_eq!(from_fn(|at| mark(at as u32) != 0), bytes.map(test));
                        assert_eq!(marks.unbounded_shr(16 * BITS_PER_MARK), 0);
                    };
                    agree(chunk.within(low, high).passed(), &|b| (low..=high).contains(&b));
                    agree(chunk.within(low, high).failed(), &|b| !(low..=high).contains(&b));
                    agree(chunk.is(low).or(chunk.is(high)).passed(), &|b| b == low || b == high);
                    agree(chunk.lower_case().is(high).passed(), &|b| b | 0x20 == high);
                    assert!(Chunk::at(&bytes, 1).is_none());
                }
            }
        }
    };
}

chunk_agrees_with_bytes!(the_chosen_chunk_agrees_with_bytes, chosen);
chunk_agrees_with_bytes!(the_portable_chunk_agrees_with_bytes, portable);

#[test]
fn a_run_ends_at_its_first_stop_or_at_the_end() {
    for (length, stop) in (0..40).flat_map(|length| (0..40).map(move |stop| (length, stop))) {
        let text: [u8; 40] = from_fn(|at| if at == stop { b'"' } else { b'a' });
        for at in 0..=length {
            let end = skip_run(&text[..length], at, |chunk| chunk.is(b'"').passed(), |byte| byte != b'"');
            assert_eq!(end, if at <= stop { stop.min(length) } else { length });
        }
    }
}

struct WindowsAgreeWithBytes;

impl Job for WindowsAgreeWithBytes {
    type Output = ();

    fn run(self, vectors: impl Vectors) {
        let stored = |block, folds_case| {
            let mut text = [1; WINDOW];
            vectors.store(block, folds_case, &mut text);
            text
        };
        for seed in 0..=u8::MAX {
            // One set, or none, is left empty.
            let holds = |set: Set, byte: u8| {
                let set = set as u8;
                byte.is_ascii() && set != seed % 9 && (byte ^ seed).wrapping_mul(167).rotate_left(3) >> set & 1 == 1
            };
            let mut table = [0; 16 * Set::COUNT + 256];
            for set in Set::PLAIN.into_iter().chain(Set::QUOTES) {
                for byte in (0..128).filter(|&byte| holds(set, byte)) {
                    table[16 * set as usize + usize::from(byte % 16)] |= 1 << (byte / 16);
                    table[16 * Set::COUNT + usize::from(byte)] |= 1 << set as u8;
                }
            }
            let cuts = Cuts {
                table: &table,
                seed: 0,
                slot_bits: 0,
                has_buckets: false,
                key_words: 0,
                kinds_of_quote: 0,
                folds_case: false,
                skips_blanks: false,
                has_wide_words: false,
            };
            let bytes = scrambled(seed);
            let (block, members) = (vectors.load(&bytes), |set| bits(&bytes, |byte| holds(set, byte)));
            assert_eq!(vectors.members(block, &cuts, Set::PLAIN), Set::PLAIN.map(members));
            assert_eq!(vectors.members(block, &cuts, Set::QUOTES), Set::QUOTES.map(members));
            assert_eq!(vectors.non_ascii(block), bits(&bytes, |byte| !byte.is_ascii()));
            assert_eq!([stored(block, false), stored(block, true)], [bytes, bytes.map(|b| b.to_ascii_lowercase())]);

            let marks = members(Set::Word);
            let is_odd = |last: u8| (marks << (63 - last)).count_ones() % 2 == 1;
            assert_eq!(vectors.parities(marks), bits(&from_fn(|at| at as u8), is_odd));
        }
        let text: [u8; 100] = from_fn(|at| 200 - at as u8);
        for input in (0..=text.len()).map(|length| &text[..length]) {
            for at in input.len().saturating_sub(WINDOW - 1)..=input.len() {
                let padded = from_fn(|offset| input.get(at + offset).copied().unwrap_or(0));
                assert_eq!(stored(vectors.load_last(input, at), false), padded);
            }
        }
    }
}

#[test]
fn the_chosen_windows_agree_with_bytes() {
    with_vectors(WindowsAgreeWithBytes);
}

#[test]
fn the_portable_windows_agree_with_bytes() {
    portable::with_vectors(WindowsAgreeWithBytes);
}

pub(super) fn gathers_top_bits(top_bits: lexgen_engine::finder::TopBits) -> usize {
    let gathers = |bits: u64| top_bits(from_fn(|at| (bits >> at << 7) as u8 | at as u8)) == bits;
    usize::from(gathers(0) && (0..64).all(|at| gathers(1 << at) && gathers(u64::MAX << at)))
}

#[test]
fn a_finder_gets_the_top_bit_of_each_byte() {
    assert_eq!([with_widest_vectors(gathers_top_bits), portable::with_widest_vectors(gathers_top_bits)], [1; 2]);
}
