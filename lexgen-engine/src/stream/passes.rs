//! The two passes that a stream makes over every byte, beside the scan.

/// How a stream makes them. On JSON the portable ones cost half as much as the scan itself.
#[derive(Clone, Copy, Debug)]
pub struct Passes {
    /// The bytes as text, if they are UTF-8.
    pub as_text: fn(&[u8]) -> Option<&str>,
    /// [`count_breaks`], however compiled.
    pub count_breaks: fn(&[u8], &[u8]) -> usize,
}

impl Passes {
    /// Those that need no particular processor.
    pub const PORTABLE: Self = Self { as_text: |bytes| str::from_utf8(bytes).ok(), count_breaks };
}

/// The line breaks in `text`, where `following` holds the byte after each of its own.
#[inline(always)]
pub fn count_breaks(text: &[u8], following: &[u8]) -> usize {
    // A sum that fits a byte is what the compiler vectorises, and every vector's width divides this.
    const PART: usize = 192;
    let ends_line = |(&byte, &next): (&u8, &u8)| u8::from((byte == b'\n') | (byte == b'\r') & (next != b'\n'));
    let ((parts, rest), (nexts, next_rest)) = (text.as_chunks::<PART>(), following[..text.len()].as_chunks::<PART>());
    let mut breaks = usize::from(rest.iter().zip(next_rest).map(ends_line).sum::<u8>());
    for (part, next) in parts.iter().zip(nexts) {
        breaks += usize::from(part.iter().zip(next).map(ends_line).sum::<u8>());
    }
    breaks
}

#[test]
fn no_sum_overflows_and_a_crlf_is_one_break() {
    for (line, breaks) in [(*b"\n\n\n", 3), (*b"\r\r\r", 3), (*b"a\r\n", 1), (*b"\n\ra", 2), (*b"abc", 0)] {
        let text = [line; 201];
        let text = text.as_flattened();
        for lines in [0, 1, 63, 64, 65, 200] {
            assert_eq!(count_breaks(&text[..3 * lines], &text[1..]), breaks * lines, "{line:?} × {lines}");
        }
    }
}
