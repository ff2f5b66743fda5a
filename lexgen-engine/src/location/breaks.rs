//! Where lines end.

use core::ops::Range;

/// Whether `byte` is the last of a line break, if `next` follows it.
#[inline(always)]
fn ends_line(byte: u8, next: u8) -> bool {
    (byte == b'\n') | (byte == b'\r') & (next != b'\n')
}

/// The end of each line break in `range`. It reads the byte after the range, to tell CR from CRLF.
#[inline]
pub(super) fn line_starts(input: &[u8], range: Range<usize>) -> impl DoubleEndedIterator<Item = usize> {
    let is_break = |&at: &usize| input[at] <= b'\r' && ends_line(input[at], input.get(at + 1).copied().unwrap_or(0));
    range.filter(is_break).map(|at| at + 1)
}

/// The last of the [`line_starts`]. A long line is passed a vector at a time.
#[inline]
pub(super) fn last_line_start(input: &[u8], mut range: Range<usize>) -> Option<usize> {
    while let Some(part) = input[range.clone()].last_chunk::<128>()
        && part.iter().fold(0, |found, &byte| found | u8::from((byte == b'\n') | (byte == b'\r'))) == 0
    {
        range.end -= part.len();
    }
    line_starts(input, range).next_back()
}

/// The line breaks in `text`, where `following` holds the byte after each of its own.
#[inline(always)]
pub fn count_breaks(text: &[u8], following: &[u8]) -> usize {
    crate::steps::add(text.len());
    // Without optimisation each adaptor is a call.
    if cfg!(debug_assertions) { count_one_by_one(text, following) } else { count_in_parts(text, following) }
}

#[inline]
fn count_one_by_one(text: &[u8], following: &[u8]) -> usize {
    let (mut at, mut breaks) = (0, 0);
    while at < text.len() {
        if text[at] <= b'\r' && ends_line(text[at], following[at]) {
            breaks += 1;
        }
        at += 1;
    }
    breaks
}

#[inline(always)]
fn count_in_parts(text: &[u8], following: &[u8]) -> usize {
    // A sum that fits a byte is what the compiler vectorises, and every vector's width divides this.
    const PART: usize = 192;
    let count = |(&byte, &next): (&u8, &u8)| u8::from(ends_line(byte, next));
    let ((parts, rest), (nexts, next_rest)) = (text.as_chunks::<PART>(), following[..text.len()].as_chunks::<PART>());
    let mut breaks = usize::from(rest.iter().zip(next_rest).map(count).sum::<u8>());
    for (part, next) in parts.iter().zip(nexts) {
        breaks += usize::from(part.iter().zip(next).map(count).sum::<u8>());
    }
    breaks
}

#[test]
fn the_last_break_is_found_at_any_distance() {
    for (text, end) in [("\n", 1), ("\r", 1), ("\r\n", 2)] {
        for distance in 0..400 {
            let input = ["a\n", &"b".repeat(200), text, &"c".repeat(distance)].concat();
            assert_eq!(last_line_start(input.as_bytes(), 0..input.len()), Some(202 + end));
            assert_eq!(last_line_start(input.as_bytes(), 202 + end..input.len()), None);
        }
    }
}

#[test]
fn no_sum_overflows_and_a_crlf_is_one_break() {
    for (line, breaks) in [(*b"\n\n\n", 3), (*b"\r\r\r", 3), (*b"a\r\n", 1), (*b"\n\ra", 2), (*b"abc", 0)] {
        let text = [line; 201];
        let text = text.as_flattened();
        for lines in [0, 1, 63, 64, 65, 200] {
            let counts = [count_one_by_one, count_in_parts].map(|count| count(&text[..3 * lines], &text[1..]));
            assert_eq!(counts, [breaks * lines; 2], "{line:?} × {lines}");
        }
    }
}
