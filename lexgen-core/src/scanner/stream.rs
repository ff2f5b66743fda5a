//! The run-time scanner over input that comes in chunks.

use std::ops::Range;

use lexgen_engine::location::default_unit;
use lexgen_engine::stream::{Buffer, Need, Passes, StreamError};
use lexgen_engine::{Ending, Match, Memory, Modes, Outcome};

use super::{Scan, Scanner};
use crate::{ColumnUnit, Diagnosis, LexError, Location, RuleId};

impl Scanner {
    /// A scan that is given its input in chunks.
    pub fn stream(&self) -> ScanStream<'_> {
        ScanStream {
            scan: Scan { ending: Ending::Partial, ..self.start(&[]) },
            buffer: Buffer::new(self.spec.utf8, Passes::PORTABLE),
        }
    }
}

/// The tokens of an input that comes in chunks. Wherever those are cut, they are the same.
///
/// ```
/// use lexgen_core::{Rule, Scanner, Spec};
///
/// let scanner = Scanner::new(&Spec::new([Rule::regex("Word", "[a-z]+"), Rule::literal("Space", " ").skip()])).unwrap();
/// let (mut stream, mut spans) = (scanner.stream(), Vec::new());
/// for chunk in ["one t", "wo", ""] {
///     if chunk.is_empty() { stream.finish()? } else { stream.push(chunk)? }
///     while let Some((_, span)) = stream.next_token() {
///         spans.push(span);
///     }
/// }
/// assert_eq!(spans, [0..3, 4..7]);
/// # Ok::<(), lexgen_core::StreamError>(())
/// ```
#[derive(Clone, Debug)]
pub struct ScanStream<'a> {
    /// Its own input is empty, and its positions are the buffer's.
    scan: Scan<'a>,
    buffer: Buffer,
}

impl ScanStream<'_> {
    /// Yields the matches of skip rules too.
    #[must_use]
    pub fn with_skips(self) -> Self {
        Self { scan: self.scan.with_skips(), ..self }
    }

    /// Sets how many bytes may wait for one token to end. At first it is
    /// [`DEFAULT_STREAM_LIMIT`](crate::DEFAULT_STREAM_LIMIT).
    pub fn set_limit(&mut self, bytes: usize) -> &mut Self {
        self.buffer.limit = bytes;
        self
    }

    /// As [`Scan::set_mode`]. Call it before the first chunk, or just after a token.
    #[must_use]
    pub fn set_mode(&mut self, name: &str) -> bool {
        self.scan.set_mode(name)
    }

    /// Adds a chunk, which may end anywhere. Take its tokens before the next, so that text can be dropped.
    ///
    /// # Errors
    /// If the token that waits for this chunk is over the limit, or the stream is finished, and then
    /// nothing is taken. If a grammar over text meets invalid UTF-8: the text before it is taken.
    pub fn push(&mut self, chunk: impl AsRef<[u8]>) -> Result<(), StreamError> {
        let pushed = self.buffer.push(chunk.as_ref(), &self.scan.tables.get(), self.scan.memory.memo());
        self.scan.last = Match { outcome: Outcome::Blank, start: self.buffer.start, end: self.buffer.start };
        self.scan.state.at = self.buffer.start;
        pushed
    }

    /// Marks the end of the input.
    ///
    /// # Errors
    /// If a grammar over text has met invalid UTF-8, or the input ends inside a character.
    pub fn finish(&mut self) -> Result<(), StreamError> {
        self.buffer.finish()?;
        self.scan.ending = Ending::Final;
        Ok(())
    }

    /// The next token that no later input can change, with its span in the whole input.
    #[inline]
    pub fn next_token(&mut self) -> Option<(Result<RuleId, LexError>, Range<u64>)> {
        let Self { scan, buffer } = self;
        if buffer.is_waiting() && !buffer.wake(&scan.tables.get(), scan.state.modes.entry(), scan.memory.memo()) {
            return None;
        }
        let Some((rule, span)) = scan.next_in(buffer.text.as_bytes()) else {
            buffer.pending = scan.state.pending();
            buffer.wait_at(scan.state.at, if scan.is_searching { Need::Search } else { Need::Stop });
            return None;
        };
        buffer.pending = 0;
        buffer.move_to(span.end);
        let absolute = buffer.locator.base() + span.start as u64..buffer.locator.base() + span.end as u64;
        let moved = |error: LexError| LexError::new(error.kind(), absolute.start as usize..absolute.end as usize);
        Some((rule.map_err(moved), absolute))
    }

    /// The text of the last token, until the next chunk is pushed.
    pub fn slice(&self) -> &[u8] {
        &self.buffer.text.as_bytes()[self.scan.last.start..self.scan.last.end]
    }

    /// As [`Scan::shorten`], until the next chunk is pushed.
    ///
    /// # Panics
    /// If `bytes` is 0 or more than the token has, or ends inside a character.
    #[track_caller]
    pub fn shorten(&mut self, bytes: usize) {
        self.scan.shorten_in(self.buffer.text.as_bytes(), bytes);
        self.buffer.move_to(self.scan.state.at);
    }

    /// As [`Scan::captures`], with spans in [`Self::slice`].
    pub fn captures(&self) -> Vec<Option<Range<usize>>> {
        let (groups, start) = (self.scan.captures_in(self.buffer.text.as_bytes()), self.scan.last.start);
        groups.into_iter().map(|group| group.map(|span| span.start - start..span.end - start)).collect()
    }

    /// The line and column at which the last token starts, as [`Scan::location`] counts them.
    pub fn location(&mut self) -> Location {
        self.location_in(default_unit(self.scan.scanner.spec.utf8))
    }

    /// Where the last token starts, with the column in `unit`.
    pub fn location_in(&mut self, unit: ColumnUnit) -> Location {
        self.buffer.locator.locate(self.buffer.text.as_bytes(), self.scan.last.start, unit)
    }

    /// The location of an index into [`Self::window`], with the column in characters.
    ///
    /// A grammar over bytes can start a token within a character, whose location it then has.
    #[doc(hidden)]
    pub fn locate(&mut self, index: usize) -> Location {
        let index = crate::spelling::character_at(self.buffer.text.as_bytes(), index)
            .map_or(index, |character| character.start);
        self.buffer.locator.locate(self.buffer.text.as_bytes(), index, ColumnUnit::Chars)
    }

    /// Explains the last item, if it is an error, from the text that is in memory.
    pub fn diagnose(&mut self) -> Option<Diagnosis> {
        let start = self.location();
        self.scan.diagnose_in(self.buffer.text.as_bytes(), self.buffer.locator.base() as usize, start)
    }

    /// The text in memory, and its offset. It holds the last token, and some text before it.
    #[doc(hidden)]
    #[inline]
    pub fn window(&self) -> (&[u8], u64) {
        (self.buffer.text.as_bytes(), self.buffer.locator.base())
    }

    /// Where the next token, or skip, starts.
    #[doc(hidden)]
    pub fn offset(&self) -> u64 {
        self.buffer.locator.base() + (self.buffer.start - self.buffer.pending) as u64
    }
}
