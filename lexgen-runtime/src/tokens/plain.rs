//! The inner loop of `tokenize`: it takes *plain* tokens, which are just a rule and a span.

use lexgen_engine::cuts::Entry;
use lexgen_engine::{Modes, RuleId, steps};

use crate::generated::{Found, Hints};
use crate::isa::tuned;
use crate::step::{Skips, cuts_of};
use crate::vector::{Job, Vectors, with_vectors};
use crate::{Lexer, Source, Span, Tokenize};

/// In `Tokenize::__MAKING`, a rule whose token is made from its span when it is read.
pub(super) const LATER: u8 = b'l';

/// Where plain tokens go.
pub(super) trait Sink {
    /// No token that is pushed is as long as this.
    const TOO_LONG: usize;
    const IS_FOR_LONG_INPUTS: bool;

    /// Readies it for a token for each bit of `tokens`, and tells whether they fit.
    fn make_room(&mut self, tokens: u64) -> bool;
    fn push(&mut self, rule: u32, span: Span);
}

/// Takes plain tokens while they fit, and gives the match after them. The lexer stays before that match.
#[inline(always)]
pub(super) fn take<'s, T: Tokenize<'s>, S: Sink>(lexer: &mut Lexer<'s, T>, sink: &mut S) -> Found {
    let hints = lexer.hints(Skips::Passed);
    if const { !T::__CUTS.is_empty() } && tuned!() {
        return match lexer.state.is_calm() && cuts_of::<T>(hints.own_mode).is_some() {
            true => with_vectors(Pieces { lexer, sink }),
            false => find(lexer),
        };
    }
    // As a constant `partial` frees a register. The engine then gets the last token, which only a short input would notice.
    let hints = Hints { partial: hints.partial || S::IS_FOR_LONG_INPUTS, ..hints };
    let (input, mut at) = (lexer.source.raw_bytes(), lexer.state.at);
    loop {
        let found = T::__find(input, at, hints);
        if !is_plain::<T, S>(found) || !sink.make_room(1) {
            lexer.set_end(at);
            return found;
        }
        steps::add(found.end - at);
        sink.push(found.rule, found.start..found.end);
        at = found.end;
    }
}

#[inline(always)]
fn is_plain<'s, T: Tokenize<'s>, S: Sink>(found: Found) -> bool {
    let rule = found.rule as usize;
    Lexer::<T>::STATELESS
        && rule < T::__MAKING.len()
        && T::__MAKING[rule] == LATER
        && found.end - found.start < S::TOO_LONG
}

/// The next match.
#[inline(never)]
pub(super) fn find<'s, T: Tokenize<'s>>(lexer: &mut Lexer<'s, T>) -> Found {
    let hints = lexer.hints(Skips::Passed);
    lexer.find(hints)
}

/// One copy of the direct code serves every set of instructions.
#[inline(never)]
fn find_directly<'s, T: Tokenize<'s>>(lexer: &mut Lexer<'s, T>, at: usize) -> Found {
    let hints = lexer.hints(Skips::Passed);
    T::__find(lexer.source.raw_bytes(), at, hints)
}

/// [`take`] in a mode that is cut, window after window.
struct Pieces<'a, 's, T: Tokenize<'s>, S> {
    lexer: &'a mut Lexer<'s, T>,
    sink: &'a mut S,
}

impl<'s, T: Tokenize<'s>, S: Sink> Job for Pieces<'_, 's, T, S> {
    type Output = Found;

    #[inline(always)]
    fn run(self, vectors: impl Vectors) -> Found {
        let Self { lexer, sink } = self;
        let Hints { own_mode: mode, partial, .. } = lexer.hints(Skips::Passed);
        let cuts = cuts_of::<T>(mode).expect("the mode is cut");
        let (input, mut at) = (lexer.source.raw_bytes(), lexer.state.at);
        let found = 'windows: loop {
            let mut ready = lexer.window.pieces_from(at, mode);
            if ready == 0 {
                if !partial && lexer.window.has_only_blanks_after(at, input, mode) {
                    break Found { rule: Found::ENGINE, start: input.len(), end: input.len() };
                }
                ready = lexer.window.cut(vectors, cuts, input, at, mode, partial);
            }
            let mut restart = at;
            if ready != 0 && sink.make_room(ready) {
                let stop = loop {
                    let piece = lexer.window.piece::<T>(cuts, ready, lexer.state.modes.entry());
                    if piece.entry.has(Entry::HARD | Entry::ACTS) {
                        break piece;
                    }
                    lexer.state.pass(T::__TABLES, RuleId(piece.entry.rule()));
                    sink.push(piece.entry.rule(), piece.span());
                    (at, ready) = (piece.span().end, ready & (ready - 1));
                    if ready == 0 {
                        continue 'windows;
                    }
                };
                if !stop.entry.has(Entry::HARD) {
                    break stop.found();
                }
                restart = lexer.window.give_up(cuts, stop, at);
            }
            let found = find_directly(lexer, restart);
            if !is_plain::<T, S>(found) || !sink.make_room(1) {
                break found;
            }
            steps::add(found.end - at);
            sink.push(found.rule, found.start..found.end);
            at = found.end;
        };
        lexer.set_end(at);
        found
    }
}
