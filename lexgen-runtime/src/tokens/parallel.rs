//! Whole-buffer scanning on several threads.
//!
//! Each thread scans a stretch as if a token began there, and runs no user code. One pass then joins
//! them in order: it scans on from each true end until it meets the next thread's tokens, runs the
//! callbacks, and takes the rest of that thread's arrays as they are. So each byte is scanned a
//! bounded number of times, however wrong the guesses.

use alloc::vec::Vec;
use core::ops::{Index, RangeTo};

use lexgen_engine::Ending;
use rayon::prelude::*;

use super::columns::{Columns, Guesses};
use super::fill::Filler;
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
    let cuts: Vec<_> = (1..stretches).map(|stretch| line_start(input.len() / stretches * stretch)).collect();
    tokenize_with_cuts(source, &cuts)
}

/// Like [`par_tokenize`], with the stretches starting at 0 and at each of the rising `cuts`.
pub fn tokenize_with_cuts<'s, T: Tokenize<'s, Extras: Default, Source: Divisible>>(
    source: &'s T::Source,
    cuts: &[usize],
) -> Result<Tokens<'s, T>, InputTooLong> {
    // Modes and indentation depend on every token before, so there is nothing to guess from.
    if cuts.is_empty() || !Lexer::<T>::STATELESS {
        return super::entry::try_tokenize(source);
    }
    let length = InputTooLong::check(source)?;
    let boundary = |&at: &usize| (at..length).find(|&at| source.can_cut_at(at)).unwrap_or(length);
    let bounds: Vec<_> = [0].into_iter().chain(cuts.iter().map(boundary)).chain([length]).collect();
    let stretches = in_parallel(&bounds, &|start, end| guess::<T>(source, start, end));

    let mut tokens = Tokens::<T>::empty(source);
    let mut filler =
        Filler { lexer: Lexer::<T>::new(source), kept: Some(&mut tokens.kept), doubts: Vec::new(), before: 0 };
    let mut between = Columns::default();
    for (index, mut guesses) in stretches.into_iter().enumerate() {
        if let Some(from) = filler.check(&mut guesses, (index == 0).then_some(0), &mut between) {
            for (columns, from) in [(core::mem::take(&mut between), 0), (guesses.columns, from)] {
                filler.before += columns.count - from;
                tokens.parts.push(Part { columns, from, end: filler.before });
            }
        }
    }
    filler.finish(&mut between, None);
    tokens.count = filler.before + between.count;
    tokens.parts.push(Part { end: tokens.count, columns: between, from: 0 });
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
    lexer.cursor.end = start;
    lexer.cursor.set_ending(Ending::Partial);
    let mut filler = Filler { lexer, kept: None, doubts: Vec::new(), before: 0 };
    let mut columns = Columns::default();
    filler.finish(&mut columns, None);
    columns.shrink_to_fit();
    Guesses { columns, doubts: filler.doubts }
}
