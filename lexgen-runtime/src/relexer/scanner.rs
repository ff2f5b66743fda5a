//! A lexer that fills blocks with spans, and tells how far it read.
//!
//! The direct code does not say how far it looked ahead. So it is shown only a little text at a
//! time, as in a stream: it can have read no further than the end of that *view*.

use lexgen_engine::cuts::Entry;
use lexgen_engine::edits::{Block, Goal, Resumable, Scanned};
use lexgen_engine::{Layout, Modes, Outcome, Role, RuleId, State};

use crate::generated::{Found, Hints};
use crate::isa::tuned;
use crate::lexer::StateOf;
use crate::reading::ReadOn;
use crate::step::{Caller, Skips, find};
use crate::vector::{Job, Vectors, with_vectors};
use crate::{Lexable, Lexer, Source};

/// All that a lexer carries from one token to the next.
pub(super) type Saved<'s, T> = (StateOf<'s, T>, <T as Lexable<'s>>::Extras);

/// The view is moved on to this width once less than a quarter of it is left.
const VIEW: usize = 512;

pub(super) struct Scanner<'s, T: Lexable<'s>> {
    lexer: Lexer<'s, T>,
    callback_reach: usize,
    view: &'s [u8],
}

/// A saved state has no room for a held token.
struct Undoing;

impl<Extras: Clone> Caller<Extras> for Undoing {
    #[inline(always)]
    fn copy(&self, extras: &Extras) -> Option<Extras> {
        Some(extras.clone())
    }
}

impl<'s, T: Lexable<'s, Extras: Clone + PartialEq>> Scanner<'s, T> {
    pub fn new(lexer: Lexer<'s, T>, callback_reach: usize) -> Self {
        Self { lexer, callback_reach, view: &[] }
    }

    fn show_up_to(&mut self, end: usize) {
        let input = self.lexer.source.raw_bytes();
        let mut end = end.min(input.len());
        while !self.lexer.source.can_cut_at(end) {
            end -= 1;
        }
        self.view = &input[..end.max(self.view.len())];
    }

    /// Widens the view for as long as the attempt that gave up runs into its end.
    #[cold]
    fn find_further(&mut self, mut found: Found, hints: Hints, bound: usize) -> Found {
        let (length, mut width) = (self.lexer.source.raw_bytes().len(), VIEW);
        while found.rule == Found::ENGINE && found.end >= self.view.len() && self.view.len() < length {
            let shown = self.view.len();
            width = width.saturating_mul(8);
            self.show_up_to(found.start.saturating_add(width).min(bound));
            if self.view.len() == shown {
                self.show_up_to(shown + VIEW / 2 + 2 * (shown - found.start.min(shown)));
            }
            found = T::__find(self.view, found.start, hints);
        }
        found
    }

    #[inline(always)]
    fn note_state(&self, block: &mut Block<Saved<'s, T>>) {
        block.enter(
            #[inline(always)]
            |known| self.is_in(known),
            || self.state(),
        );
    }

    /// Takes pieces that have no effect, window after window, as far as `goal` lets it. Gives the match
    /// after them, if the window knows it.
    #[inline(always)]
    fn take_pieces(&mut self, vectors: impl Vectors, block: &mut Block<Saved<'s, T>>, goal: Goal) -> Option<Found> {
        let cuts = Lexer::<T>::DEFAULT_CUTS.filter(|_| self.lexer.takes_pieces())?;
        let mut at = self.lexer.state.at;
        let (mut ready, mut next) = (self.lexer.window.pieces_from(at, 0), None);
        while block.count < goal.count && at < goal.end {
            if ready == 0 {
                self.move_view(at, goal.bound);
                ready = self.lexer.window.cut(vectors, cuts, self.view, at, 0, true);
                if ready == 0 {
                    break;
                }
            }
            let piece = self.lexer.window.piece::<T>(cuts, ready, self.lexer.state.modes.entry());
            if piece.entry.has(Entry::HARD | Entry::ACTS) {
                next = (!piece.entry.has(Entry::HARD)).then(|| piece.found());
                break;
            }
            (at, ready) = (piece.span().end, ready & (ready - 1));
            block.push(piece.start, at);
            let rule = RuleId(piece.entry.rule());
            if T::__Modes::HAS_HISTORY || (T::__Layout::ACTIVE && Role::of(T::__TABLES, rule) != Role::Text) {
                self.lexer.state.pass(T::__TABLES, rule);
                self.note_state(block);
            }
        }
        self.lexer.set_end(at);
        next
    }

    #[inline(always)]
    fn move_view(&mut self, at: usize, bound: usize) {
        if at + VIEW / 4 > self.view.len() {
            self.show_up_to(bound.min(at + VIEW));
        }
    }

    /// The next match, in a view that ends at `bound` if that is enough.
    #[inline(always)]
    fn find(&mut self, bound: usize) -> Found {
        let at = self.lexer.state.at;
        self.move_view(at, bound);
        let hints = Hints { partial: true, ..self.lexer.hints(Skips::Passed) };
        let found = find::<T>(&mut self.lexer.window, self.view, at, hints);
        if found.rule == Found::ENGINE { self.find_further(found, hints, bound) } else { found }
    }

    /// Whether a match of `rule` is a token that has no action and leaves the state as it is.
    #[inline(always)]
    fn is_inert(&self, rule: u32) -> bool {
        let state = &self.lexer.state;
        !T::__Modes::HAS_HISTORY
            && T::__constant(rule).is_some()
            && state.can_pass(T::__TABLES, RuleId(rule))
            && (!T::__Layout::ACTIVE
                || (state.layout.is_mid_line() && Role::of(T::__TABLES, RuleId(rule)) == Role::Text))
    }

    /// Takes the whole step for a match, and raises `reach` by what the engine and the action read.
    /// Tells whether it made a token; or nothing at the end.
    #[inline(always)]
    fn step(&mut self, found: Found, reach: &mut usize) -> Option<bool> {
        let lexer = &mut self.lexer;
        let found = lexer.resolve(found);
        if found.outcome == Outcome::End {
            *reach = usize::MAX;
        }
        let start = found.start - lexer.state.pending();
        let (outcome, action) = lexer.step(found, &Undoing);
        let (action, start) = (action?, if outcome == Outcome::Blank { lexer.start } else { start });
        let has_refused = action.is_error();
        let is_token = lexer.item(action).is_some();
        lexer.close_reading(start, has_refused);
        let (known, read_on) = lexer.reading.take();
        let ahead = match read_on {
            None => 0,
            Some(ReadOn { has_refused: true, .. }) => usize::MAX,
            Some(ReadOn { end, .. }) => end.saturating_add(self.callback_reach.max(1)),
        };
        *reach = known.max(ahead).max(*reach);
        Some(is_token)
    }
}

impl<'s, T: Lexable<'s, Extras: Clone + PartialEq>> Resumable for Scanner<'s, T> {
    type State = Saved<'s, T>;

    fn state(&self) -> Self::State {
        (State { at: 0, ..self.lexer.state.clone() }, self.lexer.extras.clone())
    }

    #[inline(always)]
    fn is_in(&self, (state, extras): &Self::State) -> bool {
        self.lexer.state.is_like(state) && self.lexer.extras == *extras
    }

    fn scan(&mut self, block: &mut Block<Self::State>, goal: Goal) -> Scanned {
        with_vectors(Scan { scanner: self, block, goal })
    }
}

struct Scan<'a, 's, T: Lexable<'s>> {
    scanner: &'a mut Scanner<'s, T>,
    block: &'a mut Block<Saved<'s, T>>,
    goal: Goal,
}

impl<'s, T: Lexable<'s, Extras: Clone + PartialEq>> Job for Scan<'_, 's, T> {
    type Output = Scanned;

    #[inline(always)]
    fn run(self, vectors: impl Vectors) -> Scanned {
        let Self { scanner, block, goal } = self;
        let (length, mut reach, mut next) = (scanner.lexer.source.raw_bytes().len(), 0, None);
        let mut has_skipped = false;
        loop {
            let found = match next {
                Some(found) => found,
                None => scanner.find(goal.bound),
            };
            next = None;
            // A skip may have changed the state, which is noted after the token's whole step.
            if !has_skipped && scanner.is_inert(found.rule) {
                scanner.lexer.pass(found);
                block.push(found.start, found.end);
            } else {
                match scanner.step(found, &mut reach) {
                    Some(true) => block.push(scanner.lexer.start, scanner.lexer.state.at),
                    Some(false) => {
                        has_skipped = true;
                        continue;
                    }
                    None => return Scanned { reach: length + 1, has_ended: true },
                }
                scanner.note_state(block);
                has_skipped = false;
            }
            let is_within =
                reach <= goal.bound && scanner.view.len() <= goal.bound && scanner.lexer.state.at < goal.bound;
            if tuned!() && is_within {
                next = scanner.take_pieces(vectors, block, goal);
            }
            if !is_within || block.count >= goal.count || scanner.lexer.state.at >= goal.end {
                // The engine reads the symbol after every token, and so is the direct code taken to.
                let reach = reach.max(scanner.view.len()).max(length.min(scanner.lexer.state.at + 1));
                return Scanned { reach: reach.min(length + 1), has_ended: false };
            }
        }
    }
}
