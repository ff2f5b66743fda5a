//! Sixty-four bytes of the input, [cut into pieces](lexgen_engine::cuts).
//!
//! A set of positions is a word with a bit for each byte of the window.

use lexgen_engine::cuts::{Cuts, Entry, Set, Text, WINDOW};
use lexgen_engine::{Modes, steps};

use crate::generated::{Found, Hints};
use crate::vector::{Job, Vectors, with_vectors};
use crate::{Lexable, Span};

#[derive(Clone, Debug)]
pub(crate) struct Window {
    /// Where it starts in the input.
    base: usize,
    /// The first byte of each piece that is not skipped, and that is known to end in the window.
    firsts: u64,
    /// The last byte of each piece.
    lasts: u64,
    /// The mode whose sets cut it.
    mode: u8,
    strings: Frequency,
    /// A copy, so that no read needs a check, not even at the end of the input.
    text: Text,
}

/// A piece of a window, and what it is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Piece {
    pub entry: Entry,
    pub start: usize,
    /// How many bytes it has after the first.
    more: usize,
}

impl Piece {
    #[inline(always)]
    pub fn span(self) -> Span {
        self.start..self.start.wrapping_add(self.more).wrapping_add(1)
    }

    /// The match of a piece that is not hard.
    #[inline(always)]
    pub fn found(self) -> Found {
        Found { rule: self.entry.rule(), start: self.start, end: self.span().end }
    }
}

/// How often strings have come lately. To find them as pieces slows every window, which pays
/// only where most windows hold one.
#[derive(Clone, Copy, Debug)]
struct Frequency(u8);

impl Frequency {
    const COMMON: u8 = 24;

    #[inline(always)]
    fn new() -> Self {
        // So that short tests reach both ways.
        #[cfg(feature = "__testing")]
        if crate::isa::Isa::forced().is_some() {
            return Self(2 * Self::COMMON);
        }
        Self(0)
    }

    #[inline(always)]
    fn are_common(self) -> bool {
        self.0 >= Self::COMMON
    }

    #[inline(always)]
    fn note(&mut self, is_there: bool) {
        self.0 = (self.0 + 2 * u8::from(is_there)).min(2 * Self::COMMON);
    }

    /// Another window has passed.
    #[inline(always)]
    fn age(&mut self) {
        self.0 = self.0.saturating_sub(1);
    }
}

impl Window {
    #[inline(always)]
    pub fn new() -> Self {
        Self { base: 0, firsts: 0, lasts: 0, mode: 0, strings: Frequency::new(), text: [0; _] }
    }

    /// Where the direct code takes over from the hard `piece`, if the last token ended at `at`.
    #[inline(always)]
    pub fn give_up(&mut self, cuts: &Cuts<'_>, piece: Piece, at: usize) -> usize {
        if cuts.kinds_of_quote > 0 {
            self.strings.note(piece.entry == Entry::QUOTE);
        }
        if piece.entry.has(Entry::JOINS_BLANKS) { at } else { piece.start }
    }

    /// The first bytes of the pieces from `at` on; none unless a piece ends there.
    #[inline(always)]
    pub fn pieces_from(&self, at: usize, mode: u8) -> u64 {
        let last = at.wrapping_sub(self.base).wrapping_sub(1);
        match last < WINDOW && self.lasts >> last & 1 == 1 && mode == self.mode {
            true => self.firsts & !1 << last,
            false => 0,
        }
    }

    /// Whether only skipped blanks come after `at` in all of the input, whose end the window has seen.
    #[inline(always)]
    pub fn has_only_blanks_after(&self, at: usize, input: &[u8], mode: u8) -> bool {
        let is_cut = |at: usize| at > self.base && self.lasts >> (at - 1 - self.base) & 1 == 1;
        input.len() - self.base < WINDOW
            && mode == self.mode
            && is_cut(at)
            && is_cut(input.len())
            && self.firsts >> (at - self.base) == 0
    }

    /// Like [`Self::pieces_from`], but with none left it moves the window to `at`.
    #[inline(always)]
    pub fn open(&mut self, cuts: &Cuts<'_>, input: &[u8], at: usize, hints: Hints) -> u64 {
        match self.pieces_from(at, hints.own_mode) {
            0 if at < input.len() => self.move_to(cuts, input, at, hints.own_mode, hints.partial),
            pieces => pieces,
        }
    }

    #[inline(never)]
    fn move_to(&mut self, cuts: &Cuts<'_>, input: &[u8], at: usize, mode: u8, partial: bool) -> u64 {
        struct Move<'a>(&'a mut Window, &'a Cuts<'a>, &'a [u8], usize, u8, bool);
        impl Job for Move<'_> {
            type Output = u64;
            #[inline(always)]
            fn run(self, vectors: impl Vectors) -> u64 {
                self.0.cut(vectors, self.1, self.2, self.3, self.4, self.5)
            }
        }
        with_vectors(Move(self, cuts, input, at, mode, partial))
    }

    /// Cuts the input from `at`, where a token ends, and gives the first bytes of the pieces.
    /// With `partial`, more input may follow.
    #[inline(always)]
    pub fn cut(
        &mut self,
        vectors: impl Vectors,
        cuts: &Cuts<'_>,
        input: &[u8],
        at: usize,
        mode: u8,
        partial: bool,
    ) -> u64 {
        let rest = &input[at..];
        let (block, mut known) = match rest.first_chunk() {
            Some(bytes) => (vectors.load(bytes), u64::MAX),
            None => (vectors.load_last(input, at), !(u64::MAX << rest.len()) >> u32::from(partial)),
        };
        steps::add(rest.len().min(WINDOW));
        vectors.store(block, cuts.folds_case, self.text.first_chunk_mut().expect("a window fits in its text"));
        let [word, digit, blank, head, tail, apart] = vectors.members(block, cuts, Set::PLAIN);
        let word = if cuts.has_wide_words { word | vectors.non_ascii(block) } else { word };

        let goes_on = |set: u64| set & set << 1;
        // Adding a run's first bit to it clears the run, and nothing else.
        let number = digit & !digit.wrapping_add(digit & !goes_on(digit) & !goes_on(word));
        let runs = goes_on(word & !number) | goes_on(number) | goes_on(blank);
        let (mut firsts, mut quotes) = (!(runs | tail & head << 1 & !(apart ^ apart << 1)), 0);
        if cuts.kinds_of_quote > 0 {
            if self.strings.are_common() {
                let [first_quotes, second_quotes] = vectors.members(block, cuts, Set::QUOTES);
                let stops = first_quotes & second_quotes;
                // A bit for each byte of a string but its last.
                let inside =
                    |kind, set: u64| if kind < cuts.kinds_of_quote { vectors.parities(set & !stops) } else { 0 };
                let (first_kind, second_kind) = (inside(0, first_quotes), inside(1, second_quotes));
                firsts &= !((first_kind | second_kind) << 1);
                // From an escape on, or a quote within a string, it is not sure where any piece ends.
                let doubts = first_kind & second_kind | (first_kind | second_kind) & stops;
                known &= doubts.wrapping_sub(1) & !doubts;
                quotes = first_quotes ^ second_quotes;
                self.strings.note(quotes != 0);
            }
            self.strings.age();
        }

        let lasts = firsts >> 1 & known;
        let after_last = 1 << (WINDOW as u32 - lasts.leading_zeros());
        // A string that does not end here leaves its quote as a piece, which is hard.
        let open = after_last & quotes;
        let skipped = if cuts.skips_blanks { blank } else { 0 };
        (self.base, self.mode) = (at, mode);
        (self.firsts, self.lasts) = (firsts & !skipped & (after_last - 1) | open, lasts | open);
        self.firsts
    }

    /// The first of `pieces`, which must not be empty. `entry` is that of `T`'s automaton there.
    #[inline(always)]
    pub fn piece<'s, T: Lexable<'s>>(&self, cuts: &Cuts<'_>, pieces: u64, entry: u8) -> Piece {
        let first = pieces.trailing_zeros() as usize % WINDOW;
        let more = (self.lasts >> first).trailing_zeros() as usize;
        let void = if T::__Modes::HAS_HISTORY { u32::from(!T::__is_odd(entry)) * Entry::IF_ODD } else { 0 };
        Piece { entry: Entry(cuts.name(&self.text, first, more).0 & !void), start: self.base.wrapping_add(first), more }
    }
}
