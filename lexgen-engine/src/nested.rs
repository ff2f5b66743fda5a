//! Balanced delimiters.

use crate::steps;

/// An opener and a closer.
type Delimiters<'t> = (&'t [u8], &'t [u8]);

/// A place inside nested delimiters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Nesting {
    pub at: usize,
    depth: usize,
}

impl Nesting {
    /// The place after the first opener, which ends at `at`.
    pub fn new(at: usize) -> Self {
        Self { at, depth: 1 }
    }

    /// Passes the delimiters that start before `until`, and tells whether one closed the first opener.
    pub fn closes(&mut self, (opener, closer): Delimiters<'_>, input: &[u8], until: usize) -> bool {
        let Self { mut at, mut depth } = *self;
        while depth > 0 && at < until {
            let Some(plain) = find_either(&input[at..until], opener[0], closer[0]) else {
                at = until;
                break;
            };
            at += plain;
            let (opens, closes) = (begins(&input[at..], opener), begins(&input[at..], closer));
            // Where one delimiter is a prefix of the other, the longer wins.
            if closes && (!opens || closer.len() >= opener.len()) {
                at += closer.len();
                depth -= 1;
            } else if opens {
                at += opener.len();
                depth += 1;
            } else {
                at += 1;
            }
        }
        steps::add(at - self.at);
        *self = Self { at, depth };
        depth == 0
    }
}

/// The position of the first `a` or `b`, looked for eight bytes at a time.
pub(crate) fn find_either(text: &[u8], a: u8, b: u8) -> Option<usize> {
    const ONES: u64 = u64::MAX / 255;
    // A borrow can mark a byte wrongly, but only above one that is rightly marked.
    let zeros = |word: u64| word.wrapping_sub(ONES) & !word & (ONES << 7);
    let (words, rest) = text.as_chunks();
    for (index, word) in words.iter().copied().map(u64::from_le_bytes).enumerate() {
        let found = zeros(word ^ (ONES * u64::from(a))) | zeros(word ^ (ONES * u64::from(b)));
        if found != 0 {
            return Some(8 * index + found.trailing_zeros() as usize / 8);
        }
    }
    rest.iter().position(|&byte| byte == a || byte == b).map(|at| 8 * words.len() + at)
}

/// `starts_with`, without the call that costs more than comparing a short delimiter.
#[inline(always)]
fn begins(text: &[u8], delimiter: &[u8]) -> bool {
    text.len() >= delimiter.len() && delimiter.iter().zip(text).all(|(a, b)| a == b)
}

/// Where the delimiter whose opener ends at `at` is closed, if it is.
pub(crate) fn close(delimiters: Delimiters<'_>, input: &[u8], at: usize) -> Option<usize> {
    let mut nesting = Nesting::new(at);
    nesting.closes(delimiters, input, input.len()).then_some(nesting.at)
}

/// How many bytes after the last closer could still make it part of an opener.
pub(crate) fn overhang((opener, closer): Delimiters<'_>) -> usize {
    opener.windows(closer.len()).position(|part| part == closer).map_or(0, |at| opener.len() - at - closer.len())
}
