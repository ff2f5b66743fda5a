//! What generated code and the lexer tell each other of a match.

use lexgen_engine::{Alphabet, Captures, Modes, Record, Tables};

use crate::{ErrorKind, Lexable, Lexer, Source, Span};

/// A token type, whatever input it borrows from.
pub trait Borrowing {
    /// The same enum, for an input that lives for `'a`.
    type For<'a>;
}

/// What the direct code must know of the lexer.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Hints {
    /// The automaton's entry. It is the mode, unless the previous token matters.
    pub mode: u8,
    /// The mode, which is what windows go by.
    pub(crate) own_mode: u8,
    /// A token that starts before this may repeat a long failed attempt.
    pub horizon: usize,
    /// Whether more input may follow.
    pub partial: bool,
    pub reports_skips: bool,
}

impl Hints {
    pub(crate) const USUAL: Self = Self { mode: 0, own_mode: 0, horizon: 0, partial: false, reports_skips: false };

    /// As two words, which a call takes in registers. A struct would be written to the stack for
    /// every token, even those that make no call.
    #[inline(always)]
    pub fn pack(self) -> (usize, u32) {
        (self.horizon, self.partial as u32 | (self.reports_skips as u32) << 8 | (self.mode as u32) << 16)
    }

    #[inline(always)]
    pub fn unpack(horizon: usize, flags: u32) -> Self {
        Self {
            mode: (flags >> 16) as u8,
            own_mode: 0,
            horizon,
            partial: flags & 1 != 0,
            reports_skips: flags & 1 << 8 != 0,
        }
    }
}

/// What the direct code found.
#[derive(Clone, Copy, Debug)]
pub struct Found {
    pub rule: u32,
    pub start: usize,
    pub end: usize,
}

impl Found {
    /// In place of a rule: the engine must scan from `start`.
    pub const ENGINE: u32 = u32::MAX;
}

/// What a match amounts to.
#[derive(Clone, Debug)]
pub enum Action<T, E> {
    Emit(T),
    Skip,
    /// An error that is still to be made.
    Fail(ErrorKind),
    Error(E),
}

/// What an action may give besides its rule's own token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    Error,
    /// A skip or another variant too.
    Any,
}

/// The memo of a grammar whose look-ahead has no bound, in `N` words.
pub type Memo<const N: usize> = (Record, MemoWords<N>);

/// An array that is `Default` at any length.
#[derive(Clone, Debug)]
pub struct MemoWords<const N: usize>([u64; N]);

impl<const N: usize> Default for MemoWords<N> {
    #[inline]
    fn default() -> Self {
        Self([0; N])
    }
}

impl<const N: usize> AsMut<[u64]> for MemoWords<N> {
    #[inline]
    fn as_mut(&mut self) -> &mut [u64] {
        &mut self.0
    }
}

/// The rule that a state with conditions accepts for `span`, or [`Found::ENGINE`].
#[inline]
pub fn choose(tables: &Tables<'_>, state: usize, input: &[u8], span: Span, hints: Hints) -> u32 {
    let mut reach = 0;
    match tables.choose(state, input, span.end, &mut reach) {
        Some(rule) if !(hints.partial && reach > input.len()) => tables.keyword_or(rule, input, span.start, span.end).0,
        _ => Found::ENGINE,
    }
}

/// Notes that a field did not parse, which the user's error type may not tell.
#[inline(always)]
pub fn invalid_value<'s, T: Lexable<'s>>(lexer: &mut Lexer<'s, T>) {
    lexer.mark_fault(ErrorKind::InvalidValue);
}

/// `mark`, to which the direct code goes back from `at`.
#[inline(always)]
pub fn back_up(at: usize, mark: usize) -> usize {
    lexgen_engine::steps::add(at.wrapping_sub(mark));
    mark
}

/// The class and the length of the non-ASCII character at `at`.
#[inline]
pub fn read_wide(alphabet: &Alphabet<'_>, input: &[u8], at: usize) -> (usize, usize) {
    alphabet.read_wide(input, at)
}

/// The text of each of the `G` groups in the current token. `N` is the scratch space that takes.
#[inline(never)]
pub fn groups<'s, T: Lexable<'s>, const G: usize, const N: usize>(
    lexer: &Lexer<'s, T>,
    program: &Captures<'_>,
) -> [Option<<T::Source as Source>::Slice<'s>>; G] {
    if T::__TABLES.has_assertions && program.looks_ahead() {
        lexer.reading.note_reach(lexer.state.at + 1);
    }
    let span = lexer.start + lexer.state.modes.history().before.1..lexer.state.at;
    super::Lexeme::<T> { source: lexer.source, span }.groups::<G, N>(program)
}

/// The text of each of the `G` groups in an opener. `N` is the scratch space that takes.
#[inline(never)]
pub fn opener_groups<'i, const G: usize, const N: usize>(
    tables: &Tables<'_>,
    program: &Captures<'_>,
    input: &'i [u8],
    opener: Span,
) -> [&'i [u8]; G] {
    let mut scratch = [0; N];
    program.search(tables, input, opener, &mut scratch);
    core::array::from_fn(|index| &input[Captures::group(&scratch, index).unwrap_or_default()])
}
