//! The part of a stream that is in memory.

use alloc::string::String;
use alloc::vec::Vec;

use super::watch::Watch;
use super::{DEFAULT_STREAM_LIMIT, Passes, StreamError, Text};
use crate::location::Locator;
use crate::{BOM, Ending, Memo, Tables};

/// How many bytes before the next token are kept: a character for `^` and `\b`, and all that a diagnosis quotes.
const HISTORY: usize = 192;

/// How often a token is scanned again with no regard to the cost.
const FREE_RETRIES: u8 = 32;

/// A callback that searches no more text than this may run again after every chunk.
const SHORT_SEARCH: usize = 4096;

/// The text from a little before the next token to the end of the last chunk.
#[derive(Clone, Debug)]
pub struct Buffer {
    /// The text.
    pub text: Text,
    /// Where it stands in the stream.
    pub locator: Locator,
    /// Where the next match starts.
    pub start: usize,
    /// How many bytes before that `more` has kept for its token.
    pub pending: usize,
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
    need: Need,
    /// Whether it was known then that no more text would come.
    is_last: bool,
    watch: Option<Watch>,
}

/// What a token that is cut off waits for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Need {
    /// A place where the automaton stops.
    Stop,
    /// This many bytes from its start.
    Bytes(usize),
    /// An end that its callback searches for, which any new byte may bring.
    Search,
}

impl Buffer {
    /// An empty buffer, for text if `utf8` and otherwise for bytes.
    pub fn new(utf8: bool, passes: Passes) -> Self {
        Self {
            text: if utf8 { Text::Utf8(String::new(), Vec::new()) } else { Text::Bytes(Vec::new()) },
            locator: Locator::default(),
            start: 0,
            pending: 0,
            ending: Ending::Partial,
            limit: DEFAULT_STREAM_LIMIT,
            passes,
            is_invalid: false,
            wait: Some(Wait { tried: 0, need: Need::Stop, is_last: false, watch: None }),
            retries: 0,
        }
    }

    /// Why no more input can be taken, if none can.
    pub fn check(&self) -> Result<(), StreamError> {
        if self.ending != Ending::Partial {
            Err(StreamError::Finished)
        } else if self.is_invalid {
            Err(StreamError::InvalidUtf8 { offset: self.locator.base() + self.text.as_bytes().len() as u64 })
        } else if self.wait.as_ref().is_some_and(|wait| self.pending + wait.tried > self.limit) {
            Err(StreamError::TooLong {
                offset: self.locator.base() + (self.start - self.pending) as u64,
                limit: self.limit,
            })
        } else {
            Ok(())
        }
    }

    /// Whether invalid UTF-8 has ended the text.
    #[inline]
    pub fn is_invalid(&self) -> bool {
        self.is_invalid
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
        let token = self.start - self.pending;
        if token < 2 * HISTORY + (input.len() - token) {
            return;
        }
        let mut kept = token - HISTORY;
        while tables.alphabet.utf8 && input[kept] & 0xC0 == 0x80 {
            kept -= 1;
        }
        if let Some(mut memo) = memo {
            memo.catch_up(tables, input, self.start);
            memo.record.move_back(kept);
        }
        self.locator.drop_start(input, kept, self.passes.count_breaks);
        self.text.drop_start(kept);
        self.start -= kept;
        if let Some(wait) = &mut self.wait {
            wait.watch = None;
        }
    }

    /// Notes that the token at `start` needs more text.
    pub fn wait_at(&mut self, start: usize, need: Need) {
        self.move_to(start);
        let tried = self.text.as_bytes().len() - start;
        self.wait = Some(Wait { tried, need, is_last: self.is_invalid, watch: None });
    }

    /// Notes that the next token starts at `start`.
    #[inline]
    pub fn move_to(&mut self, start: usize) {
        debug_assert!(start <= self.text.as_bytes().len());
        if start != self.start {
            (self.start, self.retries) = (start, 0);
        }
    }

    /// Forgets what the next token needs, as it is now to be scanned in another mode.
    pub fn forget_need(&mut self) {
        // The first bytes of a byte-order mark must wait in any mode.
        let input = self.text.as_bytes();
        if input.len() >= BOM.len() || !BOM.starts_with(input) {
            self.wait = None;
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
        let Some(Wait { tried, need, is_last, watch }) = &mut self.wait else {
            return true;
        };
        // Scanning a token again is linear only if it has grown by a share since the last try.
        let mut may_retry = |need: &mut Need| {
            self.retries = self.retries.saturating_add(1);
            *need = Need::Bytes(*tried + *tried / 8);
            self.retries <= FREE_RETRIES || held - *tried >= *tried / 8
        };
        let is_over = match *need {
            _ if self.is_invalid => !*is_last,
            _ if held == *tried => false,
            // A byte-order mark takes no column, so its first bytes have no location yet.
            _ if input.len() < BOM.len() && BOM.starts_with(input) => false,
            _ if self.pending + held > self.limit => true,
            Need::Bytes(wanted) => held >= wanted,
            Need::Search => held <= SHORT_SEARCH || may_retry(need),
            Need::Stop if held / 2 >= *tried => true,
            Need::Stop => {
                let watch = watch.get_or_insert_with(|| {
                    memo.iter_mut().for_each(|memo| memo.begin_run(tables, input, start));
                    Watch::new(tables, input, start, mode)
                });
                // The watch knows nothing of contexts, which may keep the token open.
                !watch.goes_on(tables, input, mode, memo) && may_retry(need)
            }
        };
        if is_over {
            self.wait = None;
        }
        is_over
    }
}
