//! The lists of a block of lanes, with AVX2 or AVX-512. `lanes::portable` says what each step does.

use core::arch::x86_64::*;
use std::is_x86_feature_detected as has;

use lexgen_engine::Lanes;

use crate::lanes::portable::{SET_BITS, classify};
use crate::lanes::{Boundaries, Indices, Isa};
use crate::tokens::columns::Guesses;

#[inline]
pub(crate) fn supports(isa: Isa) -> bool {
    match isa {
        Isa::Baseline => false,
        Isa::Avx2 => has!("avx2") && has!("popcnt"),
        Isa::Avx512 => has!("avx512bw") && has!("avx512vbmi") && has!("avx512vbmi2") && has!("bmi2") && has!("popcnt"),
    }
}

/// Does the step and gives true, if the processor has `isa`.
#[inline]
pub(crate) fn boundaries(isa: Isa, lanes: &Lanes<'_>, states: &[u8], out: &mut Boundaries) -> bool {
    match isa {
        // SAFETY: `supports` has found the features that the function enables.
        Isa::Avx512 if supports(isa) => unsafe { boundaries_avx512(lanes.first, states, out) },
        // SAFETY: as above.
        Isa::Avx2 if supports(isa) => unsafe { boundaries_avx2(lanes.first, states, out) },
        _ => return false,
    }
    true
}

/// Does the step and gives true, if the processor has `isa`.
#[inline]
pub(crate) fn tokens(
    isa: Isa,
    lanes: &Lanes<'_>,
    found: &Boundaries,
    base: u32,
    out: &mut Guesses,
    hosts: &mut Indices,
) -> bool {
    match isa {
        // SAFETY: `supports` has found the features that the function enables.
        Isa::Avx512 if supports(isa) => unsafe { tokens_avx512(lanes, found, base, out, hosts) },
        Isa::Avx2 if supports(isa) => {
            // SAFETY: as above.
            unsafe { drop_skips_avx2(lanes, found, base, out) };
            classify(lanes, out, hosts);
        }
        _ => return false,
    }
    true
}

/// Integers and vectors of them: every bit pattern is a value, and there is no padding.
trait Plain: Copy {}
impl Plain for u8 {}
impl Plain for u16 {}
impl Plain for u32 {}
impl Plain for i64 {}
impl Plain for __m128i {}
impl Plain for __m256i {}
impl Plain for __m512i {}

#[inline(always)]
fn load<V: Plain, E: Plain>(from: &[E], at: usize) -> V {
    let elements = &from[at..at + size_of::<V>() / size_of::<E>()];
    const { assert!(size_of::<V>().is_multiple_of(size_of::<E>())) };
    // SAFETY: `elements` is as large as a `V`, and both types are plain.
    unsafe { elements.as_ptr().cast::<V>().read_unaligned() }
}

#[inline(always)]
fn store<V: Plain, E: Plain>(into: &mut [E], at: usize, value: V) {
    let elements = &mut into[at..at + size_of::<V>() / size_of::<E>()];
    const { assert!(size_of::<V>().is_multiple_of(size_of::<E>())) };
    // SAFETY: `elements` is as large as a `V`, and both types are plain.
    unsafe { elements.as_mut_ptr().cast::<V>().write_unaligned(value) }
}

const COUNTING: [u8; 64] = {
    let (mut numbers, mut next) = ([0; 64], 0);
    while next < 64 {
        numbers[next] = next as u8;
        next += 1;
    }
    numbers
};

#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi2,popcnt")]
fn boundaries_avx512(first: u8, states: &[u8], out: &mut Boundaries) {
    let (offsets, finals) = (&mut out.offsets[..], &mut out.finals[..]);
    let mut count = 0;
    for at in (0..states.len() / 64).map(|chunk| 64 * chunk) {
        let marks = _mm512_cmpge_epu8_mask(load(states, at + 1), _mm512_set1_epi8(first as i8));
        store(finals, count, _mm512_maskz_compress_epi8(marks, load(states, at)));
        let places = _mm512_maskz_compress_epi8(marks, load(&COUNTING, 0));
        let widen = |half| _mm512_add_epi16(_mm512_cvtepu8_epi16(half), _mm512_set1_epi16(at as i16));
        store(offsets, count + 32, widen(_mm512_extracti64x4_epi64::<1>(places)));
        store(offsets, count, widen(_mm512_castsi512_si256(places)));
        count += marks.count_ones() as usize;
    }
    out.count = count;
}

#[inline]
#[target_feature(enable = "avx512bw,avx512vbmi,avx512vbmi2,bmi2,popcnt")]
fn tokens_avx512(lanes: &Lanes<'_>, found: &Boundaries, base: u32, out: &mut Guesses, hosts: &mut Indices) {
    let table: [__m512i; 8] = core::array::from_fn(|part| load(lanes.outcomes, 64 * part));
    let (codes, starts, lengths) =
        (&mut out.columns.codes[..], &mut out.columns.starts[..], &mut out.columns.lengths[..]);
    let (offsets, finals, host_items) = (&found.offsets[..], &found.finals[..], &mut hosts.items[..]);
    let counting = _mm512_cvtepu8_epi16(load(&COUNTING, 0));
    let (mut count, mut host_count, total) = (0, 0, found.count.saturating_sub(1));
    for at in (0..total).step_by(32) {
        let states = _mm512_cvtepu8_epi16(load(finals, at + 1));
        let past_skips = _mm512_sub_epi16(states, _mm512_set1_epi16(lanes.skips.0.into()));
        let present = _bzhi_u32(u32::MAX, (total - at).min(32) as u32);
        let keep = _mm512_mask_cmpge_epu16_mask(present, past_skips, _mm512_set1_epi16(lanes.skips.1.into()));
        let kept = |words| _mm512_maskz_compress_epi16(keep, words);

        let (begins, ends): (__m512i, __m512i) = (load(offsets, at), load(offsets, at + 1));
        store(lengths, count, kept(_mm512_sub_epi16(ends, begins)));
        let (begins, widen) =
            (kept(begins), |half| _mm512_add_epi32(_mm512_cvtepu16_epi32(half), _mm512_set1_epi32(base as i32)));
        store(starts, count + 16, widen(_mm512_extracti64x4_epi64::<1>(begins)));
        store(starts, count, widen(_mm512_castsi512_si256(begins)));

        // Each word's low byte is looked up among the low bytes, and moved up for the high ones.
        let states = kept(states);
        let upper = _mm512_movepi8_mask(states);
        let look_up = |part: usize| {
            let half = |part: usize| _mm512_permutex2var_epi8(table[part], states, table[part + 1]);
            _mm512_mask_blend_epi8(upper, half(part), half(part + 2))
        };
        let outcomes = _mm512_mask_blend_epi8(0xAAAA_AAAA_AAAA_AAAA, look_up(0), _mm512_slli_epi16::<8>(look_up(4)));
        store(codes, count, outcomes);

        let filled = _bzhi_u32(u32::MAX, keep.count_ones());
        let flagged = |flag: u16| _mm512_mask_test_epi16_mask(filled, outcomes, _mm512_set1_epi16(flag as i16));
        let (is_host, mut doubtful) = (flagged(Lanes::HOST), flagged(Lanes::DOUBTFUL));
        let indices = _mm512_add_epi16(counting, _mm512_set1_epi16(count as i16));
        store(host_items, host_count, _mm512_maskz_compress_epi16(is_host, indices));
        host_count += is_host.count_ones() as usize;
        while doubtful != 0 {
            out.doubts.push(count as u32 + doubtful.trailing_zeros());
            doubtful &= doubtful - 1;
        }
        count += keep.count_ones() as usize;
    }
    (out.columns.count, hosts.count) = (count, host_count);
}

#[inline]
#[target_feature(enable = "avx2,popcnt")]
fn boundaries_avx2(first: u8, states: &[u8], out: &mut Boundaries) {
    let (offsets, finals) = (&mut out.offsets[..], &mut out.finals[..]);
    let (mut count, mut base) = (0, _mm_setzero_si128());
    for at in (0..states.len() / 32).map(|chunk| 32 * chunk) {
        let after = load(states, at + 1);
        let marks =
            _mm256_movemask_epi8(_mm256_cmpeq_epi8(after, _mm256_max_epu8(after, _mm256_set1_epi8(first as i8))));
        let (before, offsets, finals) =
            (&states[at..at + 32], &mut offsets[count..count + 40], &mut finals[count..count + 40]);
        let mut filled = 0;
        for (part, bits) in marks.to_le_bytes().into_iter().enumerate() {
            let places = load(&SET_BITS[usize::from(bits)], 0);
            store(offsets, filled, _mm_add_epi16(places, base));
            let kept = _mm_shuffle_epi8(_mm_cvtsi64_si128(load(before, 8 * part)), _mm_packus_epi16(places, places));
            store(finals, filled, _mm_cvtsi128_si64(kept));
            filled += bits.count_ones() as usize;
            base = _mm_add_epi16(base, _mm_set1_epi16(8));
        }
        count += filled;
    }
    out.count = count;
}

#[inline]
#[target_feature(enable = "avx2,popcnt")]
fn drop_skips_avx2(lanes: &Lanes<'_>, found: &Boundaries, base: u32, out: &mut Guesses) {
    let room = out.columns.codes.len();
    let (codes, starts, lengths) =
        (&mut out.columns.codes[..], &mut out.columns.starts[..room], &mut out.columns.lengths[..room]);
    let (offsets, finals) = (&found.offsets[..], &found.finals[..]);
    let (mut count, total) = (0, found.count.saturating_sub(1));
    let (lowest, skips) = (_mm_set1_epi8(lanes.skips.0 as i8), _mm_set1_epi8(lanes.skips.1 as i8));
    for at in (0..total).step_by(8) {
        let states = _mm_cvtsi64_si128(load(finals, at + 1));
        let past_skips = _mm_sub_epi8(states, lowest);
        let present = (1 << (total - at).min(8)) - 1;
        let keep = (_mm_movemask_epi8(_mm_cmpeq_epi8(past_skips, _mm_max_epu8(past_skips, skips))) & present) as u8;
        // From the index of each word to those of its two bytes.
        let places = _mm_mullo_epi16(load(&SET_BITS[usize::from(keep)], 0), _mm_set1_epi16(0x0202));
        let kept = |words| _mm_shuffle_epi8(words, _mm_add_epi16(places, _mm_set1_epi16(0x0100)));
        let (begins, ends) = (load(offsets, at), load(offsets, at + 1));
        store(codes, count, kept(_mm_cvtepu8_epi16(states)));
        store(lengths, count, kept(_mm_sub_epi16(ends, begins)));
        store(starts, count, _mm256_add_epi32(_mm256_cvtepu16_epi32(kept(begins)), _mm256_set1_epi32(base as i32)));
        count += keep.count_ones() as usize;
    }
    out.columns.count = count;
}
