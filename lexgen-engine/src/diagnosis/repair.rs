//! One-character repairs, each checked by scanning a small window of the input with the edit made.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::ops::Range;

use super::Failure;
use super::trace::{Stop, Trace};
use super::wording::quote;
use crate::location::Location;
use crate::{Ending, ErrorKind, Field, Match, Modes, Outcome, State, resolve};

/// The window: how many symbols before the error, and how many after the place.
const BEFORE: usize = 16;
const AFTER: usize = 32;
/// A token under way with more bytes than this enters the window with its loops left out.
const LONG: usize = 64;
const MOST_REPAIRS: usize = 4;

/// A change of one character. In a grammar over bytes, a byte is the character of its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Edit {
    /// Take this character out.
    Delete(char),
    /// Put this character in.
    Insert(char),
    /// Put the second character in place of the first.
    Replace(char, char),
    /// Exchange these neighbours.
    Swap(char, char),
}

/// An edit that removes a scan error. It displays as advice: ``insert `=` at 1:4``.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Repair {
    /// What to do.
    pub edit: Edit,
    /// The bytes that go; empty for an insertion.
    pub span: Range<usize>,
    /// Where they start.
    pub location: Location,
    utf8: bool,
}

impl Repair {
    /// The text that takes the place of the span.
    #[inline]
    pub fn replacement(&self) -> String {
        self.edit.written().collect()
    }
}

impl Edit {
    #[inline]
    fn written(self) -> impl Iterator<Item = char> {
        let symbols = match self {
            Self::Delete(_) => [None, None],
            Self::Insert(new) | Self::Replace(_, new) => [Some(new), None],
            Self::Swap(first, second) => [Some(second), Some(first)],
        };
        symbols.into_iter().flatten()
    }
}

impl fmt::Display for Repair {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (quote, location) = (|symbol| quote([symbol], self.utf8), self.location);
        match self.edit {
            Edit::Delete(old) => write!(f, "delete {} at {location}", quote(old)),
            Edit::Insert(new) => write!(f, "insert {} at {location}", quote(new)),
            Edit::Replace(old, new) => write!(f, "replace {} by {} at {location}", quote(old), quote(new)),
            Edit::Swap(first, second) => write!(f, "swap {} and {} at {location}", quote(first), quote(second)),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Move {
    Delete,
    Insert,
    Replace,
    Swap,
}

/// The text that is scanned for each candidate: `head`, then the input at `tail`, where the edits are.
struct Window {
    head: Vec<u8>,
    tail: Range<usize>,
    /// Where scanning starts. What is before that is there for assertions to see.
    from: usize,
}

impl<M: Modes> Failure<'_, M> {
    /// The best edit of each move and site, of those that leave the fewest errors in the window.
    pub(super) fn repairs(&self, trace: &Trace, wide: &[char]) -> Vec<Repair> {
        // Nothing here runs callbacks or follows indentation, so nothing could check a repair of theirs.
        if matches!(trace.stop, Stop::Matched(_)) && self.kind != ErrorKind::ModeUnderflow {
            return Vec::new();
        }
        let (window, place) = self.repair_window(trace);
        let start = self.span.start;
        let before =
            |at| self.previous(at).filter(|&previous| previous >= start || !b"\r\n".contains(&self.input[previous]));
        let inside = Some(place).filter(|&place| place > start);
        // The likeliest first: keep all that was typed, then finish the token under way, then give it up.
        let moves = [
            (Move::Swap, Some(place)),
            (Move::Insert, inside.or(Some(self.after(start, 1)).filter(|&at| !self.parts_crlf(at)))),
            (Move::Swap, before(place)),
            (Move::Replace, inside),
            (Move::Delete, inside),
            (Move::Delete, Some(start)),
            (Move::Replace, Some(start)),
            (Move::Insert, Some(start - usize::from(self.parts_crlf(start)))),
        ];
        let symbols = self.one_of_each_class(wide);
        let mut text = Vec::new();
        let Some(mut most) =
            self.errors_with(&window, None, usize::MAX, &mut text).and_then(|errors| errors.checked_sub(1))
        else {
            return Vec::new();
        };
        let mut repairs: Vec<(usize, Repair)> = Vec::new();
        for (kind, at) in moves {
            let Some(at) = at.filter(|&at| at >= window.tail.start) else {
                continue;
            };
            let mut best = None;
            for (edit, end) in self.edits(kind, at, &symbols) {
                if (at..=end).any(|at| self.parts_crlf(at)) {
                    continue;
                }
                let limit = if best.is_some() { most.checked_sub(1) } else { Some(most) };
                if let Some(errors) =
                    limit.and_then(|limit| self.errors_with(&window, Some((edit, at..end)), limit, &mut text))
                {
                    (most, best) = (errors, Some((edit, at..end)));
                }
            }
            // Where a character can simply go, nearly any other could stand.
            let can_go = |(errors, repair): &(usize, Repair)| {
                *errors == most && matches!(repair.edit, Edit::Delete(_)) && repair.span.start == at
            };
            if let Some((edit, span)) = best.filter(|_| kind != Move::Replace || !repairs.iter().any(can_go)) {
                repairs.push((most, Repair { edit, span, location: self.locate(at), utf8: self.utf8() }));
            }
        }
        repairs.into_iter().filter(|&(errors, _)| errors == most).map(|(_, repair)| repair).take(MOST_REPAIRS).collect()
    }

    /// Whether `at` is within a CRLF, which is one line break, or may be once more text has come.
    fn parts_crlf(&self, at: usize) -> bool {
        self.input[..at].ends_with(b"\r")
            && self.input.get(at).map_or(self.ending == Ending::Partial, |&next| next == b'\n')
    }

    /// Each edit of `kind` at `at`, with the end of what it takes out.
    fn edits(&self, kind: Move, at: usize, symbols: &[char]) -> Vec<(Edit, usize)> {
        match (kind, self.symbol(at)) {
            // A second quote before the first makes an empty string, which is never what was meant.
            (Move::Insert, Some((old @ ('"' | '\'' | '`'), _))) if at == self.span.start => {
                symbols.iter().filter(|&&new| new != old).map(|&new| (Edit::Insert(new), at)).collect()
            }
            (Move::Insert, _) => symbols.iter().map(|&new| (Edit::Insert(new), at)).collect(),
            (Move::Delete, Some((old, end))) => Vec::from([(Edit::Delete(old), end)]),
            (Move::Replace, Some((old, end))) if !old.is_ascii_whitespace() => {
                symbols.iter().map(|&new| (Edit::Replace(old, new), end)).collect()
            }
            (Move::Swap, Some((first, middle))) => {
                Vec::from_iter(self.symbol(middle).map(|(second, end)| (Edit::Swap(first, second), end)))
            }
            _ => Vec::new(),
        }
    }

    /// The automaton cannot tell the members of a class apart, so one stands for all.
    fn one_of_each_class(&self, wide: &[char]) -> Vec<char> {
        let alphabet = &self.tables.alphabet;
        let mut seen = alloc::vec![false; alphabet.class_count()];
        let bytes =
            (b'0'..=b'9').chain(b'a'..=b'z').chain(b'!'..=b'~').chain(0..=if self.utf8() { 0x7F } else { 0xFF });
        let bytes = bytes.filter(|&byte| !core::mem::replace(&mut seen[alphabet.bytes.get(byte.into())], true));
        bytes.map(char::from).chain(wide.iter().copied()).collect()
    }

    /// The window, and the place to repair.
    fn repair_window(&self, trace: &Trace) -> (Window, usize) {
        let start = self.span.start;
        let is_long = trace.place - start > LONG;
        let place = if is_long && !matches!(trace.stop, Stop::Stuck(_)) { start } else { trace.place };
        let place = place - usize::from(place > start && self.parts_crlf(place));
        let from = if is_long { start } else { self.previous_token().unwrap_or(start) };
        let mut head = self.input[self.previous(from).unwrap_or(from)..from].to_vec();
        let window = Window { from: head.len(), tail: from..self.after(place, AFTER), head: Vec::new() };
        if place - start <= LONG {
            return (Window { head, ..window }, place);
        }
        let way = trace.shortcut.iter().filter(|&&(_, at)| at < place);
        way.for_each(|&(_, at)| head.extend(&self.input[at..self.after(at, 1)]));
        (Window { head, tail: place..window.tail.end, ..window }, place)
    }

    /// The start of the token before the error, which an edit may lengthen. The scanner keeps no
    /// history, so this is the last of the longest run of matches that ends at the error.
    fn previous_token(&self) -> Option<usize> {
        let start = self.span.start;
        let near = &self.input[..self.after(start, AFTER)];
        let starts: Vec<_> =
            core::iter::successors(self.previous(start), |&at| self.previous(at)).take(BEFORE).collect();
        starts.into_iter().rev().find_map(|mut at| {
            loop {
                let piece = resolve(self.tables, near, at, self.modes.entry(), Ending::Final, None);
                match piece.outcome {
                    Outcome::Rule(rule) if self.tables.field(rule, Field::ModeChange) != 0 => return None,
                    Outcome::Rule(_) if piece.end == start => return Some(at),
                    Outcome::Rule(_) if piece.end < start => at = piece.end,
                    _ => return None,
                }
            }
        })
    }

    /// The weight of the errors in the window after `edit`: two for each, or one if more text might
    /// mend it. `None` if that is above `limit`, or if the edit does not do its job.
    fn errors_with(
        &self,
        window: &Window,
        edit: Option<(Edit, Range<usize>)>,
        limit: usize,
        text: &mut Vec<u8>,
    ) -> Option<usize> {
        let (edit, gone) = edit.map_or((None, window.tail.start..window.tail.start), |(edit, gone)| (Some(edit), gone));
        text.clone_from(&window.head);
        text.extend(&self.input[window.tail.start..gone.start]);
        let mut new = text.len()..0;
        for symbol in edit.into_iter().flat_map(Edit::written) {
            if self.utf8() { text.extend(symbol.encode_utf8(&mut [0; 4]).bytes()) } else { text.push(symbol as u8) }
        }
        new.end = text.len();
        text.extend(&self.input[gone.end..window.tail.end]);

        let adds_to_the_start =
            matches!(edit, Some(Edit::Insert(_) | Edit::Replace(..))) && gone.start == self.span.start;
        let mut state = State::<M, ()> { modes: self.modes.clone(), ..State::default() };
        let (mut start, mut errors) = (window.from, 0);
        while start < text.len() {
            let piece = resolve(self.tables, text, start, state.modes.entry(), Ending::Final, None);
            match state.settle(self.tables, text, Match { outcome: piece.outcome, start, end: piece.end }).outcome {
                Outcome::Error(_) if edit.is_some() && start < new.end => return None,
                Outcome::Error(_) => {
                    errors += 2 - usize::from(piece.reach > text.len() && window.tail.end < self.input.len())
                }
                // A character that stands alone, or that opens a comment, only hides the fault.
                Outcome::Rule(rule)
                    if adds_to_the_start
                        && (start..piece.end).contains(&new.start)
                        && ((start..piece.end) == new || (self.describe)(rule).1) =>
                {
                    return None;
                }
                _ => {}
            }
            if errors > limit {
                return None;
            }
            // A rule that takes no text and fails moves the state past its piece.
            start = piece.end.max(state.at);
        }
        Some(errors)
    }
}
