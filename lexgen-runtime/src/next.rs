//! `Lexer::next`: a short path for the pieces of a window, and whole steps for all else.

use core::iter::FusedIterator;

use lexgen_engine::cuts::{Cuts, Entry};
use lexgen_engine::{Ending, Field, Match, Memory, Modes, Outcome, RuleId};

use crate::generated::{Action, Found, Hints};
use crate::isa::tuned;
use crate::step::{Skips, find_piece};
use crate::vector::items::{either, moved, widened};
use crate::vector::{Job, Vectors, rarely, with_vectors};
use crate::window::Piece;
use crate::{Lexable, Lexer, Source};

type Item<'s, T> = Option<Result<T, <T as Lexable<'s>>::Error>>;
type Slice<'s, T> = <<T as Lexable<'s>>::Source as Source>::Slice<'s>;

impl<'s, T: Lexable<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    // A call for each token would halve the speed on JSON. What is inlined is kept small.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next(&mut self) -> Option<Self::Item> {
        if !tuned!() {
            return self.next_unoptimised();
        }
        if const { Self::DEFAULT_CUTS.is_none() } {
            return self.next_by_steps(None);
        }
        match (Self::DEFAULT_CUTS, self.ready) {
            (Some(cuts), ready @ 1..) => self.next_piece(cuts, ready),
            _ if self.takes_pieces() => moved(|| with_vectors(NextWindow(self))),
            _ => moved(|| self.next_out_of_line(None)),
        }
    }
}

impl<'s, T: Lexable<'s>> FusedIterator for Lexer<'s, T> {}

/// The next item when no piece is ready.
struct NextWindow<'a, 's, T: Lexable<'s>>(&'a mut Lexer<'s, T>);

impl<'s, T: Lexable<'s>> Job for NextWindow<'_, 's, T> {
    type Output = Item<'s, T>;

    #[inline(always)]
    fn run(self, vectors: impl Vectors) -> Item<'s, T> {
        let lexer = self.0;
        let (input, at) = (lexer.source.raw_bytes(), lexer.state.at);
        let Some(cuts) = Lexer::<T>::DEFAULT_CUTS else { return lexer.next_out_of_line(None) };
        let partial = lexer.ending == Ending::Partial;
        let mut ready = lexer.window.pieces_from(at, 0);
        if ready == 0 {
            // A short input would spend much of its time on finding its end.
            if Lexer::<T>::STATELESS
                && const { !T::__TABLES.has_end_rule() }
                && !partial
                && lexer.window.has_only_blanks_after(at, input, 0)
            {
                lexer.set_span(input.len()..input.len());
                return None;
            }
            ready = lexer.window.cut(vectors, cuts, input, at, 0, partial);
        }
        lexer.fault = None;
        if ready == 0 { lexer.next_out_of_line(Some(at)) } else { lexer.next_piece(cuts, ready) }
    }
}

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// Takes the first of the pieces that are `ready`. A unit variant or a slice takes no jump.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_piece(&mut self, cuts: &Cuts<'_>, ready: u64) -> Item<'s, T> {
        let piece = self.window.piece::<T>(cuts, ready, self.state.modes.entry());
        if let Some(slice) = self.plain_slice(piece) {
            return self.take_plain(piece, slice, ready);
        }
        rarely();
        if piece.entry.has(Entry::HARD) {
            let at = self.window.give_up(cuts, piece, self.state.at);
            return moved(|| self.next_out_of_line(Some(at)));
        }
        self.move_to_piece(piece.span(), ready & (ready - 1));
        moved(|| self.next_by_action(piece.entry.rule()))
    }

    /// The next item if a piece is ready, and is a unit variant or a slice. Else nothing changes.
    #[cfg(feature = "alloc")]
    #[inline(always)]
    pub(crate) fn next_if_plain(&mut self) -> Item<'s, T> {
        if const { Self::DEFAULT_CUTS.is_some() }
            && tuned!()
            && let (Some(cuts), ready @ 1..) = (Self::DEFAULT_CUTS, self.ready)
        {
            let piece = self.window.piece::<T>(cuts, ready, self.state.modes.entry());
            return self.take_plain(piece, self.plain_slice(piece)?, ready);
        }
        None
    }

    /// If `piece` is a unit variant or a slice: its text, where any variant needs that.
    #[inline(always)]
    fn plain_slice(&self, piece: Piece) -> Option<Option<Slice<'s, T>>> {
        match piece.entry.has(Entry::HARD | Entry::ACTS | Entry::BUILDS) {
            true => None,
            false if T::__HAS_HOLDERS => self.source.cut_inside(piece.span()).map(Some),
            false => Some(None),
        }
    }

    #[inline(always)]
    fn take_plain(&mut self, piece: Piece, slice: Option<Slice<'s, T>>, ready: u64) -> Item<'s, T> {
        let rule = piece.entry.rule();
        self.move_to_piece(piece.span(), ready & (ready - 1));
        self.state.pass(T::__TABLES, RuleId(rule));
        let Some(slice) = slice else { return T::__unit(rule) };
        let holder = Some(Ok(T::__holder(rule, slice)));
        // Making both tokens costs less than a jump that names and punctuation would mispredict.
        if T::__HAS_UNITS { either(piece.entry.0 & Entry::SLICE, holder, T::__unit(rule)) } else { widened(holder) }
    }

    /// Whether a piece of the default mode can be taken with no step.
    #[inline(always)]
    pub(crate) fn takes_pieces(&self) -> bool {
        self.state.modes.current() == 0 && self.state.is_calm()
    }

    /// The item of the piece that the span is on.
    #[inline(never)]
    fn next_by_action(&mut self, rule: u32) -> Item<'s, T> {
        let outcome = Outcome::Rule(RuleId(rule));
        let action = match Self::STATELESS {
            true => self.action(outcome),
            false => self.step(Match { outcome, start: self.start, end: self.state.at }, &()).1,
        };
        match action? {
            Action::Emit(token) => widened(Some(Ok(token))),
            action => self.item(action).or_else(|| self.next_out_of_line(None)),
        }
    }

    #[inline(never)]
    fn next_out_of_line(&mut self, hard: Option<usize>) -> Item<'s, T> {
        self.next_by_steps(hard)
    }

    /// After a step, readies the pieces that follow in the window.
    #[inline(always)]
    pub(crate) fn ready_pieces(&mut self) {
        if const { Self::DEFAULT_CUTS.is_some() } && self.takes_pieces() && self.fault.is_none() {
            self.ready = self.window.pieces_from(self.state.at, 0);
        }
    }

    #[inline(always)]
    fn hand_out(&mut self, token: T) -> Item<'s, T> {
        self.ready_pieces();
        widened(Some(Ok(token)))
    }

    /// Takes steps until one gives an item. With `hard`, the first goes straight to the direct code there.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn next_by_steps(&mut self, mut hard: Option<usize>) -> Item<'s, T> {
        loop {
            let (input, hints) = (self.source.raw_bytes(), self.hints(Skips::Passed));
            let piece = match hard.take() {
                Some(at) => Err(at),
                // The next call cuts a window. A second copy of that code would add more size than speed.
                None if Self::STATELESS => Err(self.state.at),
                None => find_piece::<T>(&mut self.window, input, self.state.at, hints),
            };
            let found = match piece {
                Ok(found) => found,
                Err(at) => T::__find(input, at, hints),
            };
            // Before any other path joins, so that the compiler need not dispatch on the rule again.
            if Self::STATELESS
                && let Some(token) = T::__constant(found.rule)
            {
                self.pass(found);
                return self.hand_out(token);
            }
            let found = self.resolve(found);
            match self.step(found, &()).1? {
                Action::Emit(token) => return self.hand_out(token),
                action => {
                    if let Some(item) = self.item(action) {
                        return Some(item);
                    }
                }
            }
        }
    }

    /// The same steps, with few calls and copies for the usual token: a debug build removes none.
    fn next_unoptimised(&mut self) -> Item<'s, T> {
        loop {
            // A constant is copied faster than fields that were just written one by one.
            let is_usual =
                const { Self::STATELESS } && matches!(self.ending, Ending::Final) && self.memory.horizon() == 0;
            let hints = if is_usual { Hints::USUAL } else { self.hints(Skips::Passed) };
            let found = T::__find(self.source.raw_bytes(), self.state.at, hints);
            let is_plain = const { Self::IS_FLAT }
                && found.rule != Found::ENGINE
                && (const { Self::STATELESS } || T::__TABLES.field(RuleId(found.rule), Field::ModeChange) == 0);
            let action = if is_plain {
                self.pass(found);
                match T::__constant(found.rule) {
                    Some(token) => return Some(Ok(token)),
                    None => self.act(found.rule),
                }
            } else if const { T::__Modes::HAS_HISTORY }
                && let Some(token) = T::__constant(found.rule)
                && self.state.pass_if_plain(T::__TABLES, RuleId(found.rule))
            {
                self.pass(found);
                return Some(Ok(token));
            } else {
                let found = self.resolve(found);
                self.step(found, &()).1?
            };
            match action {
                Action::Emit(token) => return Some(Ok(token)),
                Action::Skip => {}
                error => return self.item(error),
            }
        }
    }
}
