//! The way over one symbol, in three stages: [`Model::close`], [`Model::detour`] as long as
//! [`Model::may_detour`], and [`Model::read`]. At the end of the input there is only the first.

use lexgen_core::automata::StateId;
use lexgen_core::{ErrorKind, Recovery, RuleId};
use lexgen_engine::{BOM, ModeChange, Neighbour, Role};

use super::config::Piece;
use super::duties::{Claim, Rest};
use super::{Config, Core, Duty, Letter, Mark, Model, Move, Op, Phase, Place};

/// How many changes of mode with no text read are followed inside one character.
const DETOURS_IN_CHARACTER: usize = 4;

impl Model<'_> {
    /// Ends the current match before `next`, or does not.
    pub fn close(&self, config: &Config, next: Option<&Letter>) -> Vec<Move> {
        let (mut from, mut out) = (Move::stay(config), Vec::new());
        let (place, no_match) = (Place { before: config.core.before, next }, Err(ErrorKind::NoMatch));
        match &config.core.phase {
            Phase::Start if next.is_none_or(|letter| letter.bytes != BOM) => out.push(from.with_phase(Phase::Between)),
            Phase::Start | Phase::Between | Phase::Ready | Phase::Refused(_) | Phase::Idle => out.push(from),
            Phase::Failed(kind) => self.settle(from, Err(*kind), 0, &mut out),
            Phase::Match(found) => self.weigh(from, found, place, &mut out),
            Phase::Body(rule, read) => self.weigh_body(from, *rule, read, place, &mut out),
            Phase::Blank => {
                from.to.core.before = self.edge();
                from.marks.extend(self.spec().indentation.as_ref().map(|_| Mark::Layout(None)));
                out.extend(self.end_piece(from, None, Role::Trivia));
            }
            Phase::Prefix(state) if place.follow(&self.dfa, *state).is_some() => out.push(from),
            Phase::Run if next.is_some() => {
                let first = self.first_state(&config.core);
                out.push(from.clone().with_duties([Duty::no_longer(first)]));
                self.settle(from.with_duties([Duty::Past(first, Claim::SomeMatch)]), no_match, 0, &mut out);
            }
            Phase::Prefix(_) | Phase::Run => self.settle(from, no_match, 0, &mut out),
        }
        if next.is_none() {
            // What `more` has kept at the end becomes an error.
            let is_whole = |core: &Core| core.piece.is_none_or(|piece| piece.is_shown);
            out.retain_mut(|last| {
                let place = Place { before: last.to.core.before, next };
                is_whole(&last.to.core) && !self.discharge(std::mem::take(&mut last.to.duties), place).is_empty()
            });
        }
        out
    }

    /// If `letters` can only lead a match on, all that the moves over them depend on. A search can then
    /// pass over the many symbols that lead to one state.
    pub fn plain_step(&self, core: &Core, duties: &[Duty], letters: &[Letter]) -> Option<(StateId, Neighbour)> {
        let ([letter], state) = (letters, core.state()?) else { return None };
        let next = self.dfa[state].next(letter.class)?;
        let is_plain = duties.is_empty() && self.cutting.is_empty() && !core.is_nested() && letter.bytes != b"\\";
        let goes_on = self.dfa[state].accepts.is_empty() || self.dfa[next].winner().is_some();
        (is_plain && goes_on).then_some((next, letter.neighbour))
    }

    pub fn may_detour(&self, core: &Core) -> bool {
        core.phase == Phase::Between && (self.otherwise(core).is_some() || self.rescanning(core).next().is_some())
    }

    /// Changes the mode with no text read, or settles on this one.
    pub fn detour(&self, config: &Config) -> Vec<Move> {
        let from = Move::stay(config);
        if !self.may_detour(&config.core) {
            return vec![from];
        }
        let (first, mut out) = (self.first_state(&config.core), vec![from.clone().with_phase(Phase::Ready)]);
        if let Some(change) = self.otherwise(&config.core) {
            let changed = self.change_mode(from.clone().with_duties([Duty::no_longer(first)]), Some(change));
            let phase = |fault: Option<_>| fault.map_or(Phase::Between, |_| Phase::Refused(ErrorKind::NoMatch));
            out.extend(changed.map(|(to, fault)| to.with_phase(phase(fault))));
        }
        for rule in self.rescanning(&config.core) {
            let from = from.clone().with_duties([Duty::Past(first, Claim::Winner(rule, Rest::Any))]);
            for (to, fault) in self.change_mode(from, self.actions[rule.index()].change) {
                match fault {
                    Some(kind) => out.push(to.with_phase(Phase::Refused(kind))),
                    None => out.extend(begin_piece(to).filter_map(|to| self.act(to, rule, 0))),
                }
            }
        }
        out
    }

    /// Reads a symbol, which for a grammar over bytes may be the several letters of a character.
    pub fn read(&self, config: &Config, letters: &[Letter]) -> Vec<Move> {
        let mut moves = self.read_letter(Move::stay(config), &letters[0]);
        for letter in &letters[1..] {
            moves = inside_character(moves, |config| self.close(config, Some(letter)));
            for _ in 0..DETOURS_IN_CHARACTER {
                moves = inside_character(moves, |config| self.detour(config));
            }
            for unsettled in moves.iter_mut().filter(|unsettled| self.may_detour(&unsettled.to.core)) {
                unsettled.marks.push(Mark::Stray);
                unsettled.to.core.retire();
            }
            moves = inside_character(moves, |config| self.read_letter(Move::stay(config), letter));
        }
        moves
    }

    fn read_letter(&self, mut from: Move, letter: &Letter) -> Vec<Move> {
        let (place, mut out) = (Place { before: from.to.core.before, next: Some(letter) }, Vec::new());
        match std::mem::replace(&mut from.to.core.phase, Phase::Idle) {
            phase @ (Phase::Start | Phase::Between | Phase::Ready | Phase::Refused(_)) => {
                begin_piece(from).for_each(|from| self.begin(from, &phase, place, &mut out));
            }
            Phase::Match(found) => self.extend(from, &found, place, &mut out),
            Phase::Body(rule, read) => {
                out.push(from.with_phase(Phase::Body(rule, self.extend_body(rule, &read, letter))))
            }
            Phase::Prefix(state) => out.push(from.with_phase(Phase::Prefix(place.follow(&self.dfa, state)))),
            phase @ (Phase::Blank | Phase::Failed(_) | Phase::Run | Phase::Idle) => out.push(from.with_phase(phase)),
        }
        let joins_lines = self.spec().indentation.is_some() && letter.bytes == b"\\";
        for Move { to, .. } in &mut out {
            to.core.before = letter.neighbour;
            to.core.piece.iter_mut().for_each(|piece| piece.joins_lines |= joins_lines && !piece.is_shown);
        }
        if out.iter().all(|next| next.to.duties.is_empty()) {
            return out;
        }
        let kept = out.into_iter().flat_map(|mut next| {
            let ways = self.discharge(std::mem::take(&mut next.to.duties), place);
            ways.into_iter().map(move |duties| next.clone().with_duties(duties))
        });
        kept.collect()
    }

    /// Reads the first letter of a match or an error.
    fn begin(&self, from: Move, phase: &Phase, place: Place<'_>, out: &mut Vec<Move>) {
        let first = self.first_state(&from.to.core);
        if let Some(state) = first.filter(|_| !matches!(phase, Phase::Refused(_))) {
            let mut from = from.clone();
            from.ops.extend(self.repeats_openers.then_some(Op::Match));
            self.extend(from, &self.new_match(state, place), place, out);
        }
        let unmatched = match (phase, self.spec().recovery) {
            (Phase::Start, _) => Phase::Blank,
            (&Phase::Refused(kind), _) => return out.push(from.with_phase(Phase::Failed(kind))),
            _ if self.otherwise(&from.to.core).is_some() => return,
            (_, Recovery::Run) => Phase::Run,
            (_, Recovery::Prefix) => Phase::Prefix(place.follow(&self.dfa, first)),
            _ => Phase::Failed(ErrorKind::NoMatch),
        };
        if from.to.core.piece.is_some_and(|piece| piece.is_shown != (unmatched == Phase::Blank)) {
            out.push(from.with_phase(unmatched).with_duties([Duty::no_longer(first)]));
        }
    }

    /// Does what the engine's `State::settle` does with a match of `length` bytes, or an error.
    pub(super) fn settle(&self, from: Move, outcome: Result<RuleId, ErrorKind>, length: usize, out: &mut Vec<Move>) {
        let Ok(id) = outcome else { return out.extend(self.end_piece(from, Some(outcome), Role::Text)) };
        let action = &self.actions[id.index()];
        for (next, fault) in self.change_mode(from, action.change) {
            out.extend(match fault {
                Some(kind) => self.end_piece(next, Some(Err(kind)), action.role.as_error()),
                None => self.act(next, id, length),
            });
        }
    }

    /// Makes a token, a skip or an error of a match whose change of mode is made, or keeps it for `more`.
    fn act(&self, mut from: Move, id: RuleId, length: usize) -> Option<Move> {
        let (rule, action, core) = (self.rule(id), &self.actions[id.index()], &mut from.to.core);
        if rule.more {
            core.piece.iter_mut().for_each(|piece| piece.kept = self.longest.min(piece.kept + length));
            return Some(from.with_phase(Phase::Between));
        }
        core.previous = action.traits.previous(core.previous);
        let shown = if rule.rejects { Some(Err(ErrorKind::Rejected)) } else { (!rule.skip).then_some(Ok(id)) };
        self.end_piece(from, shown, action.role)
    }

    /// Ends the piece as `shown`, or as a skip, unless the other was guessed at its start.
    fn end_piece(&self, mut from: Move, shown: Option<Result<RuleId, ErrorKind>>, role: Role) -> Option<Move> {
        let piece = from.to.core.piece.take().filter(|piece| piece.is_shown == shown.is_some())?;
        if let Some(Err(_)) = shown {
            from.to.core.previous = 0;
        }
        from.marks.extend(shown.map(Mark::End));
        if self.spec().indentation.is_some() && (piece.is_shown || piece.joins_lines) {
            from.marks.push(Mark::Layout(Some(role)));
        }
        Some(from.with_phase(Phase::Between))
    }

    /// A move for each guess at the stack, with the error if that stack cannot make the change.
    fn change_mode(&self, from: Move, change: Option<ModeChange>) -> impl Iterator<Item = (Move, Option<ErrorKind>)> {
        let (pops, switch, push) = change.map_or((0, None, None), ModeChange::parts);
        let uses_stack = pops > 0 || push.is_some();
        let fault = if pops > 0 { ErrorKind::ModeUnderflow } else { ErrorKind::ModeOverflow };
        let current = from.to.core.mode;
        let modes = if pops > 0 { 0..=(self.rules.entries.mode_count() - 1) as u8 } else { current..=current };
        modes.map(Ok).chain(uses_stack.then_some(Err(fault))).map(move |found| {
            let mut next = from.clone();
            let saves = push.map(|_| switch.unwrap_or(found.unwrap_or(current)));
            next.ops.extend(uses_stack.then_some(Op::Modes { pops, saves, found }));
            next.to.core.mode = found.map_or(current, |mode| push.or(switch).unwrap_or(mode));
            (next, found.err())
        })
    }

    pub(super) fn otherwise(&self, core: &Core) -> Option<ModeChange> {
        self.rules.otherwise.get(usize::from(core.mode)).copied().flatten()
    }

    fn rescanning(&self, core: &Core) -> impl Iterator<Item = RuleId> {
        let first = self.first_state(core);
        let applies = move |&rule: &RuleId| {
            self.rule(rule).takes_nothing() && first.is_some_and(|state| self.leads_to(state, rule))
        };
        self.cutting.iter().map(|&(rule, _)| rule).filter(applies)
    }
}

/// Begins a piece with each guess, unless `more` has begun one.
fn begin_piece(from: Move) -> impl Iterator<Item = Move> {
    if from.to.core.piece.is_some() {
        return [Some(from), None].into_iter().flatten();
    }
    let (mut shown, mut dropped) = (from.clone(), from);
    shown.marks.push(Mark::Begin);
    shown.to.core.piece = Some(Piece { is_shown: true, kept: 0, joins_lines: false });
    dropped.to.core.piece = Some(Piece { is_shown: false, kept: 0, joins_lines: false });
    [Some(shown), Some(dropped)].into_iter().flatten()
}

/// Each of `moves`, followed by each move of `stage`.
fn inside_character(moves: Vec<Move>, stage: impl Fn(&Config) -> Vec<Move>) -> Vec<Move> {
    let mut out = Vec::new();
    for first in moves {
        for next in stage(&first.to) {
            let marks = if next.marks.is_empty() { first.marks.clone() } else { vec![Mark::Stray] };
            out.push(Move { to: next.to, marks, ops: [&first.ops[..], &next.ops].concat() });
        }
    }
    out
}
