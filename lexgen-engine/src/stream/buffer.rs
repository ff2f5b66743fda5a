//! The part of a stream that is in memory.

use alloc::string::String;
use alloc::vec::Vec;

use super::watch::Watch;
use super::{DEFAULT_STREAM_LIMIT, Origin, Passes, StreamError, Text};
use crate::{Ending, Memo, Tables};

/// How many bytes before the next token are kept: a character for `^` and `\b`, and some to quote.
const HISTORY: usize = 64;

/// How often a token is scanned again with no regard to the cost.
const FREE_RETRIES: u8 = 32;

/// The text from a little before the next token to the end of the last chunk.
#[derive(Clone, Debug)]
pub struct Buffer {
    /// Once text has been dropped, it starts with the [`Origin`].
    pub text: Text,
    /// Where the text stands in the stream.
    pub origin: Origin,
    /// Where the next token starts.
    pub start: usize,
    /// What the end of the text means.
    pub ending: Ending,
    /// The most bytes that may wait for their token to end.
    pub limit: usize,
    passes: Passes,
    is_invalid: bool,
    wait: Option<Wait>,
    /// How many times the next token has been scanned in vain.
    retries: u8,
}

/// A token that needs more text. Lengths count from its start.
#[derive(Clone, Debug)]
struct Wait {
    /// How much text there was when it was last scanned.
    tried: usize,
    /// How much text a callback needs. Without one, the automaton decides.
    wanted: Option<usize>,
    watch: Option<Watch>,
}

impl Buffer {
    /// An empty buffer, for text if `utf8` and otherwise for bytes.
    pub fn new(utf8: bool, passes: Passes) -> Self {
        Self {
            text: if utf8 { Text::Utf8(String::new(), Vec::new()) } else { Text::Bytes(Vec::new()) },
            origin: Origin::START,
            start: 0,
            ending: Ending::Partial,
            limit: DEFAULT_STREAM_LIMIT,
            passes,
            is_invalid: false,
            wait: Some(Wait { tried: 0, wanted: None, watch: None }),
            retries: 0,
        }
    }

    /// Why no more input can be taken, if none can.
    pub fn check(&self) -> Result<(), StreamError> {
        if self.ending != Ending::Partial {
            Err(StreamError::Finished)
        } else if self.is_invalid {
            Err(StreamError::InvalidUtf8 { offset: self.origin.offset + self.text.as_bytes().len() as u64 })
        } else if self.wait.as_ref().is_some_and(|wait| wait.tried > self.limit) {
            Err(StreamError::TooLong { offset: self.origin.offset + self.start as u64, limit: self.limit })
        } else {
            Ok(())
        }
    }

    /// Adds `chunk`, or as much of it as is valid.
    pub fn push(&mut self, chunk: &[u8], tables: &Tables<'_>, memo: Option<Memo<'_>>) -> Result<(), StreamError> {
        self.check()?;
        self.drop_scanned(tables, memo);
        self.is_invalid = !self.text.append(chunk, self.passes);
        self.check()
    }

    /// Marks the end of the input.
    pub fn finish(&mut self) -> Result<(), StreamError> {
        self.is_invalid |= self.text.ends_inside_character();
        if self.is_invalid {
            return self.check();
        }
        if self.ending == Ending::Partial {
            (self.ending, self.wait) = (Ending::Final, None);
        }
        Ok(())
    }

    fn drop_scanned(&mut self, tables: &Tables<'_>, memo: Option<Memo<'_>>) {
        let input = self.text.as_bytes();
        // No more is moved than is dropped, which keeps the time linear.
        if self.start < 2 * (Origin::BYTES + HISTORY) + (input.len() - self.start) {
            return;
        }
        let mut kept = self.start - HISTORY;
        while tables.alphabet.utf8 && input[kept] & 0xC0 == 0x80 {
            kept -= 1;
        }
        let dropped = kept - Origin::BYTES;
        if let Some(mut memo) = memo {
            memo.catch_up(tables, input, self.start);
            memo.record.move_back(dropped);
        }
        self.origin.pass(input, kept, self.passes);
        self.text.replace_start(kept, &self.origin.encode());
        self.start -= dropped;
        if let Some(wait) = &mut self.wait {
            wait.watch = None;
        }
    }

    /// Notes that the token at `start` needs more text: `wanted` bytes in all, if that is known.
    pub fn wait_at(&mut self, start: usize, wanted: Option<usize>) {
        self.move_to(start);
        self.wait = Some(Wait { tried: self.text.as_bytes().len() - start, wanted, watch: None });
    }

    /// Notes that the next token starts at `start`.
    #[inline]
    pub fn move_to(&mut self, start: usize) {
        if start != self.start {
            (self.start, self.retries) = (start, 0);
        }
    }

    /// Whether the next token is known to need more text.
    #[inline]
    pub fn is_waiting(&self) -> bool {
        self.wait.is_some()
    }

    /// Ends the wait if a scan may now find the next token, and tells whether it may.
    pub fn wake(&mut self, tables: &Tables<'_>, mode: u8, mut memo: Option<Memo<'_>>) -> bool {
        let (input, start) = (self.text.as_bytes(), self.start);
        let held = input.len() - start;
        let Some(Wait { tried, wanted, watch }) = self.wait.as_mut().filter(|wait| held > wait.tried) else {
            return self.wait.is_none();
        };
        let is_over = match *wanted {
            _ if held > self.limit || self.is_invalid => true,
            Some(wanted) => held >= wanted,
            // The new text pays for scanning the old again.
            None if held / 2 >= *tried => true,
            None => {
                let watch = watch.get_or_insert_with(|| {
                    memo.iter_mut().for_each(|memo| memo.begin_run(tables, input, start));
                    Watch::new(tables, input, start, mode)
                });
                // The watch knows nothing of contexts. Where they keep a token open, it must grow between tries.
                !watch.goes_on(tables, input, mode, memo) && {
                    self.retries = self.retries.saturating_add(1);
                    self.retries <= FREE_RETRIES || held - *tried >= *tried / 8 || {
                        *wanted = Some(*tried + *tried / 8);
                        false
                    }
                }
            }
        };
        if is_over {
            self.wait = None;
        }
        is_over
    }
}
