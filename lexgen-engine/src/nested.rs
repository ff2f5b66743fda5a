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
            let Some(plain) = input[at..until].iter().position(|&byte| byte == opener[0] || byte == closer[0]) else {
                at = until;
                break;
            };
            at += plain;
            let (opens, closes) = (input[at..].starts_with(opener), input[at..].starts_with(closer));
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

/// Where the delimiter whose opener ends at `at` is closed, if it is.
pub(crate) fn close(delimiters: Delimiters<'_>, input: &[u8], at: usize) -> Option<usize> {
    let mut nesting = Nesting::new(at);
    nesting.closes(delimiters, input, input.len()).then_some(nesting.at)
}

/// How many bytes after the last closer could still make it part of an opener.
pub(crate) fn overhang((opener, closer): Delimiters<'_>) -> usize {
    opener.windows(closer.len()).position(|part| part == closer).map_or(0, |at| opener.len() - at - closer.len())
}
