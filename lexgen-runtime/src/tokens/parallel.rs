//! Whole-buffer scanning on several threads.
//!
//! Each thread scans a stretch as if a token began there, and runs no user code. One pass then joins
//! them in order: it scans on from each true end until it meets the next thread's tokens, runs the
//! callbacks, and takes the rest of that thread's rows as they are. So each byte is scanned a
//! bounded number of times, however wrong the guesses.

use alloc::vec::Vec;
use core::ops::{Index, RangeTo};

use lexgen_engine::Ending;
use rayon::prelude::*;

use super::fill::Filler;
use super::rows::Rows;
use super::{InputTooLong, Part, Tokens};
use crate::{Lexer, Source, Tokenize};

/// A shorter stretch is not worth a thread.
const SMALLEST_STRETCH: usize = 128 * 1024;

/// An input that threads can share and cut short: `str` or `[u8]`, but no wrapper around one.
pub trait Divisible: Sync + Index<RangeTo<usize>, Output = Self> {}

impl Divisible for str {}
impl Divisible for [u8] {}

/// `Token::par_tokenize`.
pub fn par_tokenize<'s, T: Tokenize<'s, Extras: Default, Source: Divisible>>(
    source: &'s T::Source,
) -> Result<Tokens<'s, T>, InputTooLong> {
    let input = source.raw_bytes();
    let stretches = (input.len() / SMALLEST_STRETCH).min(rayon::current_num_threads());
    // A line is the likeliest place for a token to begin.
    let line_start =
        |at: usize| input[at..].iter().take(4096).position(|&byte| byte == b'\n').map_or(at, |end| at + end + 1);
    let starts: Vec<_> = (1..stretches).map(|stretch| line_start(input.len() / stretches * stretch)).collect();
    tokenize_in_stretches(source, &starts)
}

/// Like [`par_tokenize`], with the stretches starting at 0 and at each of the rising `starts`.
pub fn tokenize_in_stretches<'s, T: Tokenize<'s, Extras: Default, Source: Divisible>>(
    source: &'s T::Source,
    starts: &[usize],
) -> Result<Tokens<'s, T>, InputTooLong> {
    // Modes and indentation depend on every token before, so there is nothing to guess from.
    if starts.is_empty() || !Lexer::<T>::STATELESS {
        return super::entry::try_tokenize(source);
    }
    let length = InputTooLong::check(source)?;
    let boundary = |&at: &usize| (at..length).find(|&at| source.can_cut_at(at)).unwrap_or(length);
    let bounds: Vec<_> = [0].into_iter().chain(starts.iter().map(boundary)).chain([length]).collect();
    let stretches = in_parallel(&bounds, &|start, end| guess::<T>(source, start, end));

    let mut tokens = Tokens::<T>::empty(source);
    let mut filler =
        Filler { lexer: Lexer::<T>::new(source), kept: Some(&mut tokens.kept), doubts: Vec::new(), before: 0 };
    let mut between = Rows::default();
    for (index, mut guesses) in stretches.into_iter().enumerate() {
        if let Some(from) = filler.check(&mut guesses, (index == 0).then_some(0), &mut between) {
            for (rows, from) in [(core::mem::take(&mut between), 0), (guesses.rows, from)] {
                filler.before += rows.count() - from;
                tokens.parts.push(Part { rows, from, end: filler.before });
            }
        }
    }
    filler.finish(&mut between);
    tokens.count = filler.before + between.count();
    tokens.parts.push(Part { end: tokens.count, rows: between, from: 0 });
    tokens.extras = filler.lexer.extras;
    Ok(tokens)
}

/// Not generic, so that rayon's code is built once and not for every lexer.
fn in_parallel(bounds: &[usize], guess: &(dyn Fn(usize, usize) -> Guesses + Sync)) -> Vec<Guesses> {
    bounds.par_windows(2).map(|bounds| guess(bounds[0], bounds[1])).collect()
}

fn guess<'s, T: Tokenize<'s, Extras: Default, Source: Divisible>>(
    source: &'s T::Source,
    start: usize,
    end: usize,
) -> Guesses {
    // Cut off at `end`, so that no thread follows a long token through the others' stretches.
    let mut lexer = Lexer::<T>::new(&source[..end]);
    lexer.set_end(start);
    lexer.ending = Ending::Partial;
    let mut filler = Filler { lexer, kept: None, doubts: Vec::new(), before: 0 };
    let mut rows = Rows::default();
    filler.finish(&mut rows);
    rows.shrink_to_fit();
    Guesses { rows, doubts: filler.doubts }
}

/// Tokens found from a guess, or without their callbacks.
///
/// From any place where one of them ends and a true token does too, they are true, up to the next
/// doubtful one.
struct Guesses {
    rows: Rows,
    /// The indices of the doubtful ones, in order.
    doubts: Vec<u32>,
}

impl<'s, T: Tokenize<'s>> Filler<'s, '_, T> {
    /// Appends the true tokens as far as `guesses` reach, but for a tail of `guesses` that is true
    /// as it stands. Gives the start of that tail, which the caller must append.
    ///
    /// `trusted` is the guess that is known to come next, if any.
    fn check(&mut self, guesses: &mut Guesses, trusted: Option<usize>, out: &mut Rows) -> Option<usize> {
        let mut from = trusted.or_else(|| self.bridge(guesses, 0, out))?;
        let mut found = Rows::default();
        for doubt in 0..guesses.doubts.len() {
            let index = guesses.doubts[doubt] as usize;
            if index < from {
                continue;
            }
            let span = guesses.rows.span(index);
            self.lexer.set_end(span.start);
            found.clear();
            self.scan_to(&mut found, self.before + out.count() + index - from, 0);
            if found.count() == 1 && found.span(0) == span {
                guesses.rows.all[index].code = found.all[0].code;
            } else {
                out.copy(&guesses.rows, from..index);
                out.copy(&found, 0..found.count());
                from = self.bridge(guesses, index, out)?;
            }
        }
        if from < guesses.rows.count() {
            self.lexer.set_end(guesses.rows.span(guesses.rows.count() - 1).end);
        }
        Some(from)
    }

    /// Scans until a token ends where a guess from `index` on does, and gives the guess after that.
    fn bridge(&mut self, guesses: &Guesses, index: usize, out: &mut Rows) -> Option<usize> {
        for index in index..guesses.rows.count() {
            let end = guesses.rows.span(index).end;
            if self.lexer.state.at < end && !self.scan_to(out, self.before, end) {
                return None;
            }
            if self.lexer.state.at == end {
                return Some(index + 1);
            }
        }
        None
    }
}
