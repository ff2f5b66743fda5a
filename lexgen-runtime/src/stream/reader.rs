//! A stream that fetches its own chunks.

use alloc::boxed::Box;
use core::fmt;
use core::ops::{Deref, DerefMut, Range};
use std::io::{self, Read};

use lexgen_engine::stream::StreamError;
use lexgen_engine::{Memory, Modes, RuleId, steps};

use super::{Batch, Progress, Stop, Stream};
use crate::generated::{Found, Hints};
use crate::step::find;
use crate::streamable::tables;
use crate::{Lexable, Streamable};

const CHUNK: usize = 64 << 10;

/// A lexer over anything that implements [`Read`], in memory bounded by the longest token.
///
/// It does its own buffering, and dereferences to its [`Stream`]. Take the tokens a batch at a time:
///
/// ```
/// use lexgen::{Lexer, Reader};
///
/// #[derive(Lexer)]
/// #[lexer(skip = r"\s+")]
/// enum Token<'s> {
///     #[regex(r"\w+")]
///     Word(&'s str),
/// }
///
/// let mut reader = Reader::<Token, _>::new("to be\nor not".as_bytes());
/// let mut lines = Vec::new();
/// while let Some(mut batch) = reader.next_batch()? {
///     while let Some((Ok(Token::Word(word)), span)) = batch.next() {
///         lines.push(format!("{word} {span:?} {}", batch.location()));
///     }
/// }
/// assert_eq!(lines, ["to 0..2 1:1", "be 3..5 1:4", "or 6..8 2:1", "not 9..12 2:4"]);
/// # Ok::<(), std::io::Error>(())
/// ```
///
/// If the tokens borrow nothing, the reader is also an iterator:
///
/// ```
/// use lexgen::{Lexer, Reader};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = ",")]
/// enum Token {
///     #[regex("[0-9]+")]
///     Int(u64),
/// }
///
/// let tokens = Reader::<Token, _>::new("1,23".as_bytes()).collect::<std::io::Result<Vec<_>>>()?;
/// assert_eq!(tokens, [(Ok(Token::Int(1)), 0..1), (Ok(Token::Int(23)), 2..4)]);
/// # Ok::<(), std::io::Error>(())
/// ```
pub struct Reader<T: Streamable, R> {
    stream: Stream<T>,
    input: R,
    chunk: Box<[u8]>,
    /// The fault that the iterator has given, and so ends at.
    reported: Option<StreamError>,
}

impl<T: Streamable, R: Read> Reader<T, R> {
    /// A lexer over `input`.
    pub fn new(input: R) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(input, T::Extras::default())
    }

    /// A lexer over `input` that starts with `extras`.
    pub fn with_extras(input: R, extras: T::Extras) -> Self {
        Self { stream: Stream::with_extras(extras), input, chunk: alloc::vec![0; CHUNK].into(), reported: None }
    }

    /// Reads until there may be tokens, and gives them. A batch can be empty; `None` is the end.
    ///
    /// # Errors
    /// Any error of the input but `Interrupted`, which is retried. Nothing read is lost, and the
    /// next call goes on. A [`StreamError`] comes inside an error of kind `InvalidData`, after all
    /// tokens before it.
    #[inline]
    pub fn next_batch(&mut self) -> io::Result<Option<Batch<'_, T>>> {
        Ok((self.stream.wake() || self.fill()?).then(|| self.stream.tokens()))
    }

    /// The input. What has been read from it and not yet scanned is lost.
    pub fn into_inner(self) -> R {
        self.input
    }

    /// Reads until the next token may have ended, and tells whether there is one.
    fn fill(&mut self) -> io::Result<bool> {
        while !self.stream.wake() && !self.stream.is_done() {
            self.stream.check().map_err(|error| io::Error::new(io::ErrorKind::InvalidData, error))?;
            // The stream keeps its fault, and `check` gives it once the tokens before it are taken.
            let _ = match self.input.read(&mut self.chunk) {
                Ok(0) => self.stream.finish(),
                Ok(length) => self.stream.push(&self.chunk[..length]),
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => return Err(error),
            };
        }
        Ok(!self.stream.is_done())
    }
}

/// It goes on after an error of the input, and ends after a [`StreamError`] unless the limit is raised.
impl<T, R: Read, E> Iterator for Reader<T, R>
where
    T: Streamable,
    for<'a> T::Token<'a>: Lexable<'a, Error = E> + Into<T>,
{
    type Item = io::Result<(Result<T, E>, Range<u64>)>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if let Some((token, span)) = self.stream.plain_token() {
            return Some(Ok((Ok(token.into()), span)));
        }
        self.next_from_batch()
    }
}

impl<T, R: Read, E> Reader<T, R>
where
    T: Streamable,
    for<'a> T::Token<'a>: Lexable<'a, Error = E> + Into<T>,
{
    #[inline(never)]
    fn next_from_batch(&mut self) -> Option<<Self as Iterator>::Item> {
        let error = loop {
            if self.stream.progress.stop != Stop::No {
                match self.fill() {
                    Ok(true) => {}
                    Ok(false) => return None,
                    Err(error) => break error,
                }
            }
            if let Some((token, span)) = Batch::new(&mut self.stream.buffer, &mut self.stream.progress).next() {
                return Some(Ok((token.map(Into::into), span)));
            }
        };
        let fault = self.stream.check().err();
        (fault.is_none() || core::mem::replace(&mut self.reported, fault) != fault).then_some(Err(error))
    }
}

impl<T: Streamable> Stream<T> {
    /// The next token if it has no action and changes no mode, and so needs no batch.
    #[inline(always)]
    fn plain_token(&mut self) -> Option<(T::Token<'_>, Range<u64>)> {
        let Progress { state, parts: Some((memory, _)), window, stop: Stop::No, .. } = &mut self.progress else {
            return None;
        };
        if !state.is_calm() {
            return None;
        }
        let (input, base) = (self.buffer.text.as_bytes(), self.buffer.locator.base());
        let (mode, own_mode) = (state.modes.entry(), state.modes.current());
        let hints = Hints { mode, own_mode, horizon: memory.horizon(), partial: true, reports_skips: false };
        let Found { rule, start, end } = find::<T::Token<'_>>(window, input, state.at, hints);
        steps::add(end - state.at);
        state.at = start;
        if rule == Found::ENGINE || !state.can_pass(tables::<T>(), RuleId(rule)) {
            return None;
        }
        let token = Lexable::__constant(rule)?;
        state.pass(tables::<T>(), RuleId(rule));
        state.at = end;
        Some((token, base + start as u64..base + end as u64))
    }
}

impl<T: Streamable, R> Deref for Reader<T, R> {
    type Target = Stream<T>;

    fn deref(&self) -> &Stream<T> {
        &self.stream
    }
}

impl<T: Streamable, R> DerefMut for Reader<T, R> {
    fn deref_mut(&mut self) -> &mut Stream<T> {
        &mut self.stream
    }
}

impl<T: Streamable, R> fmt::Debug for Reader<T, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Reader").field(&self.stream).finish()
    }
}
