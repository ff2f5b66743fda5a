//! A match that is under way: how it goes on, and how it can end.

use lexgen_core::automata::StateId;
use lexgen_core::{ErrorKind, Keep, RuleId};
use lexgen_engine::Traits;

use super::duties::{Claim, Cuts, Rest};
use super::long::{Nest, Stage};
use super::{Duty, Mark, Model, Move, Phase, Place};

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Match {
    /// `None` once only a nested rule reads on.
    pub(super) state: Option<StateId>,
    /// In bytes, up to [`Model::longest`].
    pub(super) length: usize,
    cuts: Vec<Cuts>,
    pub(super) nest: Option<Nest>,
}

impl Model<'_> {
    /// A match that has read nothing.
    pub(super) fn new_match(&self, state: StateId, place: Place<'_>) -> Match {
        let cuts = self.cutting.iter().filter_map(|&(rule, _)| {
            let head = self.contexts.starts[self.actions[rule.index()].head?][place.before as usize];
            Some(Cuts { rule, head, tails: Vec::new() })
        });
        Match { state: Some(state), length: 0, cuts: cuts.collect(), nest: None }
    }

    /// Reads the next symbol.
    pub(super) fn extend(&self, from: Move, found: &Match, place: Place<'_>, out: &mut Vec<Move>) {
        let (Some(letter), Some(piece)) = (place.next, from.to.core.piece) else { return };
        let state = place.follow(&self.dfa, found.state);
        let is_live = |cuts: &&Cuts| state.is_some_and(|state| self.leads_to(state, cuts.rule));
        let cuts = found.cuts.iter().filter(is_live).map(|cuts| self.carry_cuts(cuts, place)).collect();
        let length = self.longest.min(found.length + letter.bytes.len());
        let next = Match { state, length, cuts, nest: None };
        let possible = if piece.is_shown { &self.may_show } else { &self.may_drop };
        match (&found.nest, state) {
            (Some(nest), _) => self.extend_nest(from, next, nest, letter, out),
            (None, Some(state)) if possible[state.index()] => out.push(self.enter(from, next, state)),
            (None, _) => {}
        }
    }

    /// Ends the match at `place` in each way that it can end there, or lets it go on.
    pub(super) fn weigh(&self, from: Move, found: &Match, place: Place<'_>, out: &mut Vec<Move>) {
        let mut found = found.clone();
        for index in 0..found.cuts.len() {
            let tail = self.cut(&found.cuts[index], place);
            self.end_at_cut(&from, &found, &found.cuts[index], tail, place, out);
            found.cuts[index].tails.extend(tail);
        }
        self.end_short(&from, &found, out);

        let next = place.follow(&self.dfa, found.state);
        let must_go_on = found.nest.is_none() && next.is_some_and(|next| self.dfa[next].surely_accepts());
        for (winner, duties) in if must_go_on { Vec::new() } else { self.winners(found.state, place) } {
            let from = from.clone().with_duties(duties);
            let mut nest = found.nest.clone();
            if let (Some(nest), Some(rule)) = (&mut nest, winner) {
                nest.is_beaten =
                    nest.stage != Stage::Opened && self.actions[rule.index()].traits.has(Traits::BEATS_NESTED);
            }
            if let Some(outcome) = self.outcome(winner, nest.as_ref(), place) {
                let from = from.clone().with_duties([Duty::no_longer(found.state)]);
                self.end_whole(from, &found, outcome, place, out);
            }
            // Whether the nested rule is beaten depends on the winner, so there each has a run of its own.
            if nest.is_some() && place.next.is_some() {
                let nest = nest.filter(|nest| nest.stage != Stage::Closed);
                out.push(from.with_phase(Phase::Match(Match { nest, ..found.clone() })));
            }
        }
        if found.nest.is_none() && next.is_some() {
            out.push(from.with_phase(Phase::Match(found)));
        }
    }

    /// What comes of it if the automaton finds no longer match than that of `winner`.
    fn outcome(
        &self,
        winner: Option<RuleId>,
        nest: Option<&Nest>,
        place: Place<'_>,
    ) -> Option<Result<RuleId, ErrorKind>> {
        let rank = |rule: RuleId| self.rules.ranks[rule.index()];
        match nest.filter(|nest| !nest.is_beaten) {
            None => winner.map(Ok),
            Some(nest) if nest.stage == Stage::Closed => {
                Some(Ok(winner.filter(|&rule| rank(rule) < rank(nest.rule)).unwrap_or(nest.rule)))
            }
            Some(_) => place.next.is_none().then(|| winner.ok_or(ErrorKind::Unterminated)),
        }
    }

    /// The match and its lexeme both end at `place`.
    fn end_whole(
        &self,
        mut from: Move,
        found: &Match,
        outcome: Result<RuleId, ErrorKind>,
        place: Place<'_>,
        out: &mut Vec<Move>,
    ) {
        let Ok(id) = outcome else { return self.settle(from, outcome, 0, out) };
        let kept = from.to.core.piece.map_or(0, |piece| piece.kept);
        let (is_cut, is_cut_before_match) = match self.keep(id) {
            Keep::All | Keep::First(0) | Keep::AllBut(0) => (false, false),
            Keep::First(count) => (count < kept + found.length, count <= kept),
            Keep::AllBut(count) => (count < kept + found.length, count >= found.length),
        };
        if is_cut && is_cut_before_match {
            from.marks.push(Mark::Stray);
        } else if is_cut
            || self.rule(id).takes_nothing()
            || found.cuts.iter().any(|cuts| cuts.rule == id && self.some_cut_fits(cuts, place))
        {
            return;
        }
        match self.rule(id).closer {
            Some(_) => self.open_body(from, id, place, out),
            None => self.settle(from, outcome, found.length, out),
        }
    }

    /// The lexeme ends at `place`, and the rest of the match is the trailing context that starts in `tail`.
    fn end_at_cut(
        &self,
        from: &Move,
        found: &Match,
        cuts: &Cuts,
        tail: Option<StateId>,
        place: Place<'_>,
        out: &mut Vec<Move>,
    ) {
        let (Some(tail), rule) = (tail, cuts.rule) else { return };
        let later = Cuts { tails: Vec::new(), ..cuts.clone() };
        let mut ways = vec![vec![Duty::Past(found.state, Claim::Winner(rule, Rest::Context(tail, later)))]];
        if self.context_ends(Some(tail), place) {
            let wins = self.winners(found.state, place).into_iter().filter(|(winner, _)| *winner == Some(rule));
            ways.extend(wins.map(|(_, duties)| [duties, vec![Duty::no_longer(found.state)]].concat()));
        }
        for duties in ways {
            self.settle(from.clone().with_duties(duties), Ok(rule), found.length, out);
        }
    }

    /// The lexeme ends here, because its rule keeps only a part of the match.
    fn end_short(&self, from: &Move, found: &Match, out: &mut Vec<Move>) {
        let length = from.to.core.piece.map_or(0, |piece| piece.kept) + found.length;
        for &(rule, _) in &self.cutting {
            let rest = match self.keep(rule) {
                Keep::First(count) if count == length => Rest::Any,
                Keep::AllBut(count) if count > 0 => Rest::Bytes(count),
                Keep::All | Keep::First(_) | Keep::AllBut(_) => continue,
            };
            if found.state.is_some_and(|state| self.leads_to(state, rule)) {
                let duty = Duty::Past(found.state, Claim::Winner(rule, rest));
                self.settle(from.clone().with_duties([duty]), Ok(rule), found.length, out);
            }
        }
    }

    fn keep(&self, rule: RuleId) -> Keep {
        if self.rule(rule).more { Keep::All } else { self.rule(rule).keep }
    }
}
