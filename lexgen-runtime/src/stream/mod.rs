//! Input that comes in chunks.

mod batch;
#[cfg(feature = "std")]
mod reader;
mod retry;

use core::fmt;

pub use batch::Batch;
use lexgen_engine::location::count_breaks;
use lexgen_engine::stream::{Buffer, Need, Passes, StreamError};
use lexgen_engine::{LexError, Memory, ModeChange, Modes, State};
#[cfg(feature = "std")]
pub use reader::Reader;

use crate::streamable::{StateOf, tables};
use crate::vector::with_widest_vectors;
use crate::window::Window;
use crate::{DEFAULT_CALLBACK_REACH, Modal, Streamable};

const LEAKED: &str = "a `Batch` of this stream was leaked, and the scanner's state with it";

const PASSES: Passes = Passes {
    #[cfg(all(feature = "std", not(feature = "forbid_unsafe")))]
    as_text: |bytes| simdutf8::basic::from_utf8(bytes).ok(),
    #[cfg(not(all(feature = "std", not(feature = "forbid_unsafe"))))]
    as_text: Passes::PORTABLE.as_text,
    count_breaks: |text, following| {
        with_widest_vectors(
            #[inline(always)]
            |_| count_breaks(text, following),
        )
    },
};

/// A lexer that is given its input in chunks. It does no I/O, so async and `no_std` code can drive it.
///
/// Wherever the chunks are cut, the tokens, spans and locations are those of the whole input.
///
/// ```
/// use lexgen::{Lexer, Stream};
///
/// #[derive(Lexer, Debug, PartialEq)]
/// #[lexer(skip = " +")]
/// enum Token<'s> {
///     #[regex("[a-z]+")]
///     Word(&'s str),
/// }
///
/// let mut stream = Stream::<Token>::new();
/// stream.push("one tw")?;
/// assert!(stream.tokens().eq([(Ok(Token::Word("one")), 0..3)]));
/// stream.push("o")?;
/// assert_eq!(stream.tokens().next(), None);
/// stream.finish()?;
/// assert!(stream.tokens().eq([(Ok(Token::Word("two")), 4..7)]));
/// # Ok::<(), lexgen::StreamError>(())
/// ```
pub struct Stream<T: Streamable> {
    buffer: Buffer,
    progress: Progress<T>,
}

/// What a [`Batch`] takes over from its stream, and gives back.
struct Progress<T: Streamable> {
    /// Its place is where the next token, or one that needs more text, starts.
    state: StateOf<T>,
    /// `None` while a batch has them.
    parts: Option<(T::__Memory, T::Extras)>,
    /// For the tokens that are taken with no batch. It lasts until the next chunk.
    #[cfg_attr(not(feature = "std"), allow(dead_code, reason = "only a reader takes such tokens"))]
    window: Window,
    /// Why the last batch ran out, until the buffer has been told.
    stop: Stop,
    callback_reach: usize,
    /// The user's word on how to copy the extras. Without it they are copied if the macro saw that they are `Clone`.
    copy_extras: Option<Copier<T::Extras>>,
}

type Copier<E> = fn(&E) -> Option<E>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stop {
    /// There may be more tokens.
    No,
    /// The next token needs more text.
    Starved(Need),
    /// The buffer knows what the next token needs.
    Waiting,
    /// The input is used up.
    End,
}

impl<T: Streamable<Extras: Default>> Default for Stream<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Streamable> Stream<T> {
    /// A stream with no input yet.
    pub fn new() -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(T::Extras::default())
    }

    /// A stream that starts with `extras`.
    pub fn with_extras(extras: T::Extras) -> Self {
        let progress = Progress {
            state: State::default(),
            parts: Some((Default::default(), extras)),
            window: Window::new(),
            stop: Stop::Waiting,
            callback_reach: DEFAULT_CALLBACK_REACH,
            copy_extras: None,
        };
        Self { buffer: Buffer::new(tables::<T>().alphabet.utf8, PASSES), progress }
    }

    /// Adds a chunk, which may end anywhere, even inside a character.
    ///
    /// # Errors
    /// - [`StreamError::TooLong`] if the token that waits for this chunk is over the limit already.
    ///   The chunk is not taken: raise the limit, and push it again.
    /// - [`StreamError::InvalidUtf8`]. The text before the fault is taken, and nothing more will be.
    /// - [`StreamError::Finished`] after [`finish`](Self::finish).
    pub fn push(&mut self, chunk: impl AsRef<[u8]>) -> Result<(), StreamError> {
        self.check()?;
        let Progress { state, parts, window, .. } = &mut self.progress;
        let pushed = self.buffer.push(chunk.as_ref(), tables::<T>(), parts.as_mut().expect(LEAKED).0.memo());
        (state.at, *window) = (self.buffer.start, Window::new());
        pushed
    }

    /// Marks the end of the input, which lets [`tokens`](Self::tokens) give the last ones.
    ///
    /// # Errors
    /// If the input is not UTF-8, or ends inside a character.
    pub fn finish(&mut self) -> Result<(), StreamError> {
        self.settle();
        self.buffer.finish()
    }

    /// The tokens that no later input can change, and that have not been taken yet.
    ///
    /// Take them after each chunk: text is dropped only once its tokens have been.
    #[inline]
    pub fn tokens(&mut self) -> Batch<'_, T> {
        self.wake();
        Batch::new(&mut self.buffer, &mut self.progress)
    }

    /// Whether the input has been finished, and [`tokens`](Self::tokens) has run out since.
    pub fn is_done(&self) -> bool {
        self.progress.stop == Stop::End
    }

    /// The user's own state.
    pub fn extras(&self) -> &T::Extras {
        &self.progress.parts.as_ref().expect(LEAKED).1
    }

    /// The user's own state, to change.
    pub fn extras_mut(&mut self) -> &mut T::Extras {
        &mut self.progress.parts.as_mut().expect(LEAKED).1
    }

    /// The mode in which the next token will be scanned.
    pub fn mode(&self) -> T::Mode
    where
        T: Modal,
    {
        T::__MODES[usize::from(self.progress.state.modes.current())]
    }

    /// How many modes are pushed and not yet popped.
    pub fn mode_depth(&self) -> usize {
        self.progress.state.modes.depth()
    }

    /// Replaces the current mode, for the tokens that have not been taken yet. One that is waiting for
    /// more text is scanned again; text that was skipped before it stays skipped.
    ///
    /// ```
    /// use lexgen::{Lexer, Stream};
    ///
    /// #[derive(Lexer, Debug, PartialEq)]
    /// #[lexer(modes(Digits), allow(unreachable))]
    /// enum Token {
    ///     #[regex("[0-9]+")]
    ///     Number,
    ///     #[regex("[0-9]", mode = Digits)]
    ///     Digit,
    /// }
    ///
    /// let mut stream = Stream::<Token>::new();
    /// stream.push("123")?;
    /// assert_eq!(stream.tokens().next(), None);
    /// stream.set_mode(TokenMode::Digits);
    /// assert_eq!(stream.tokens().next(), Some((Ok(Token::Digit), 0..1)));
    /// # Ok::<(), lexgen::StreamError>(())
    /// ```
    pub fn set_mode(&mut self, mode: T::Mode)
    where
        T: Modal,
    {
        // A switch leaves the stack alone, so it cannot fail.
        let _ = self.change_mode(ModeChange::Switch(T::__number(mode)));
    }

    /// Saves the current mode and enters `mode`, as [`set_mode`](Self::set_mode) does.
    ///
    /// # Errors
    /// If the stack of modes is full.
    pub fn push_mode(&mut self, mode: T::Mode) -> Result<(), LexError>
    where
        T: Modal,
    {
        self.change_mode(ModeChange::Push(T::__number(mode)))
    }

    /// Returns to the last saved mode, as [`set_mode`](Self::set_mode) does.
    ///
    /// # Errors
    /// If none is saved.
    pub fn pop_mode(&mut self) -> Result<(), LexError>
    where
        T: Modal,
    {
        self.change_mode(ModeChange::Pop)
    }

    fn change_mode(&mut self, change: ModeChange) -> Result<(), LexError> {
        self.settle();
        let offset = (self.buffer.locator.base() as usize).wrapping_add(self.progress.state.at);
        self.progress.state.modes.apply(change).map_err(|kind| LexError::new(kind, offset..offset))?;
        self.buffer.forget_need();
        Ok(())
    }

    /// Sets how many bytes may wait for one token to end. At first it is
    /// [`DEFAULT_STREAM_LIMIT`](crate::DEFAULT_STREAM_LIMIT).
    pub fn set_limit(&mut self, bytes: usize) -> &mut Self {
        self.buffer.limit = bytes;
        self
    }

    /// Sets how far past the end of its token a callback reads in [`remainder`](crate::Lexer::remainder).
    /// Such a token is held back until so much follows it. At first it is [`DEFAULT_CALLBACK_REACH`].
    pub fn set_callback_reach(&mut self, bytes: usize) -> &mut Self {
        self.progress.callback_reach = bytes;
        self
    }

    /// Undoes what a callback did to the extras if it ran short of text, and so must run again.
    ///
    /// A stream does that by itself wherever the macro can see that the extras are `Clone`. Call this for
    /// extras that depend on a type parameter with no such bound, for the derive of lexgen-logos, and for a
    /// scanner stored in format 1.
    pub fn undo_extras_on_retry(&mut self) -> &mut Self
    where
        T::Extras: Clone,
    {
        self.progress.copy_extras = Some(|extras| Some(extras.clone()));
        self
    }

    /// Never clones the extras, which spares large ones a copy before each callback that may read on.
    /// What such a callback does to them must then be safe to repeat.
    pub fn keep_extras_on_retry(&mut self) -> &mut Self {
        self.progress.copy_extras = Some(|_| None);
        self
    }

    /// Tells the buffer where the last batch stopped.
    #[inline]
    fn settle(&mut self) {
        let Progress { state, stop, .. } = &mut self.progress;
        self.buffer.pending = state.pending();
        match *stop {
            Stop::No => self.buffer.move_to(state.at),
            Stop::Starved(need) => {
                self.buffer.wait_at(state.at, need);
                *stop = Stop::Waiting;
            }
            Stop::Waiting | Stop::End => {}
        }
    }

    fn check(&mut self) -> Result<(), StreamError> {
        self.settle();
        self.buffer.check()
    }

    /// Ends the wait for more text if it can, and tells whether there may be tokens.
    #[inline]
    fn wake(&mut self) -> bool {
        self.settle();
        let Progress { state, parts, stop, .. } = &mut self.progress;
        let (memory, _) = parts.as_mut().expect(LEAKED);
        if *stop == Stop::Waiting && self.buffer.wake(tables::<T>(), state.modes.entry(), memory.memo()) {
            *stop = Stop::No;
        }
        *stop == Stop::No
    }
}

impl<T: Streamable> fmt::Debug for Stream<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let offset = self.buffer.locator.base() + self.progress.state.at as u64;
        f.debug_struct("Stream").field("offset", &offset).finish_non_exhaustive()
    }
}
