//! What a guess asks of the rest of the input.

use lexgen_core::RuleId;
use lexgen_core::automata::{Dfa, Guard, StateId};
use lexgen_engine::Neighbour;

use super::{Letter, Model};

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Duty {
    /// The automaton of contexts must, or must not, find a match from this state.
    Context { state: Option<StateId>, must_match: bool },
    /// The claim holds of the matches that end at this state or after it.
    From(StateId, Claim),
    /// The claim holds of those that end after it.
    Past(Option<StateId>, Claim),
}

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Claim {
    NoMatch,
    SomeMatch,
    /// The longest is of this rule, whose lexeme has ended already.
    Winner(RuleId, Rest),
}

/// The part of a match that is scanned again.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Rest {
    Any,
    Bytes(usize),
    /// It is a trailing context, which is in this state, and none of the later cuts would do.
    Context(StateId, Cuts),
}

/// The places at which the lexeme of a rule with a trailing context could end.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Cuts {
    pub rule: RuleId,
    /// The state of the rule's own pattern.
    pub head: Option<StateId>,
    /// The state of the context from each earlier place.
    pub tails: Vec<StateId>,
}

/// A position in the input.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub before: Neighbour,
    /// `None` at the end of the input.
    pub next: Option<&'a Letter>,
}

impl Place<'_> {
    pub fn after(self) -> Neighbour {
        self.next.map_or(Neighbour::Edge, |letter| letter.neighbour)
    }

    /// Where the next symbol leads from `state`.
    pub(super) fn follow(self, dfa: &Dfa, state: Option<StateId>) -> Option<StateId> {
        dfa[state?].next(self.next?.class)
    }
}

impl Duty {
    /// No match is longer than the text that led to `state`.
    pub fn no_longer(state: Option<StateId>) -> Self {
        Self::Past(state, Claim::NoMatch)
    }
}

impl Model<'_> {
    /// Each rule that may win at `state`, or none, with what its contexts and those of better rules then ask.
    pub fn winners(&self, state: Option<StateId>, place: Place<'_>) -> Vec<(Option<RuleId>, Vec<Duty>)> {
        let (mut winners, mut undecided) = (Vec::new(), vec![Vec::new()]);
        for found in state.map_or(&[][..], |state| &self.dfa[state].accepts) {
            if found.guard == Guard::Nested || found.before >> place.after() as u8 & 1 == 0 {
                continue;
            }
            let action = &self.actions[found.rule.index()];
            for mut duties in std::mem::take(&mut undecided) {
                for (entry, must_match) in [(action.followed_by, true), (action.not_followed_by, false)] {
                    let Some(entry) = entry else { continue };
                    let state = self.contexts.starts[entry][place.before as usize];
                    undecided.push([&duties[..], &[Duty::Context { state, must_match: !must_match }]].concat());
                    duties.push(Duty::Context { state, must_match });
                }
                winners.push((Some(found.rule), duties));
            }
        }
        winners.extend(undecided.into_iter().map(|duties| (None, duties)));
        winners
    }

    /// Each way in which `duties` can be kept at `place`, as the sorted duties that are left after the next symbol.
    pub fn discharge(&self, duties: Vec<Duty>, place: Place<'_>) -> Vec<Vec<Duty>> {
        let (mut ways, mut open) = (Vec::new(), vec![(duties, Vec::new())]);
        while let Some((mut duties, mut left)) = open.pop() {
            let Some(duty) = duties.pop() else {
                left.sort_unstable();
                left.dedup();
                if !ways.contains(&left) {
                    ways.push(left);
                }
                continue;
            };
            let (is_kept, next) = match duty {
                Duty::Context { state, must_match } if self.context_ends(state, place) => (must_match, None),
                Duty::Context { state, must_match } => match place.follow(&self.contexts, state) {
                    None => (!must_match, None),
                    state => (true, Some(Duty::Context { state, must_match })),
                },
                Duty::Past(state, claim) => {
                    let is_negative = claim == Claim::NoMatch;
                    let next = place.follow(&self.dfa, state).and_then(|state| self.carry(state, claim, place));
                    (is_negative || next.is_some(), next)
                }
                Duty::From(state, claim) => {
                    let cases = self.cases(state, claim, place).into_iter();
                    open.extend(cases.map(|case| ([&duties[..], &case].concat(), left.clone())));
                    continue;
                }
            };
            if is_kept {
                left.extend(next);
                open.push((duties, left));
            }
        }
        ways
    }

    /// The ways in which `claim` can hold from `state`.
    fn cases(&self, state: StateId, claim: Claim, place: Place<'_>) -> Vec<Vec<Duty>> {
        // A nested rule beats all that is shorter than its opener, even if it is never closed.
        let opens = self.openers(state).next().is_some();
        let winners = self.winners(Some(state), place).into_iter();
        let and = |mut duties: Vec<Duty>, claim: Claim| {
            duties.push(Duty::Past(Some(state), claim));
            duties
        };
        match claim {
            Claim::NoMatch if opens => Vec::new(),
            Claim::NoMatch => {
                winners.filter(|(rule, _)| rule.is_none()).map(|(_, duties)| and(duties, Claim::NoMatch)).collect()
            }
            Claim::SomeMatch if opens => vec![Vec::new()],
            Claim::SomeMatch => winners
                .map(|(rule, duties)| if rule.is_some() { duties } else { and(duties, Claim::SomeMatch) })
                .collect(),
            Claim::Winner(rule, mut rest) => {
                let may_end = match &mut rest {
                    Rest::Any => true,
                    Rest::Bytes(count) => *count == 0,
                    Rest::Context(tail, later) => {
                        later.tails.extend(self.cut(later, place));
                        self.context_ends(Some(*tail), place) && !self.some_cut_fits(later, place)
                    }
                };
                let ends = winners.filter(|(winner, _)| may_end && *winner == Some(rule));
                let ends = ends.map(|(_, duties)| and(duties, Claim::NoMatch));
                ends.chain([and(Vec::new(), Claim::Winner(rule, rest))]).collect()
            }
        }
    }

    /// `claim` after the next symbol, which leads to `state`, unless it can no longer hold.
    fn carry(&self, state: StateId, claim: Claim, place: Place<'_>) -> Option<Duty> {
        let Claim::Winner(rule, rest) = claim else { return Some(Duty::From(state, claim)) };
        let rest = match rest {
            Rest::Any => Rest::Any,
            Rest::Bytes(count) => Rest::Bytes(count.checked_sub(place.next?.bytes.len())?),
            Rest::Context(tail, later) => {
                Rest::Context(place.follow(&self.contexts, Some(tail))?, self.carry_cuts(&later, place))
            }
        };
        self.leads_to(state, rule).then_some(Duty::From(state, Claim::Winner(rule, rest)))
    }

    pub(super) fn leads_to(&self, state: StateId, rule: RuleId) -> bool {
        self.cutting.iter().any(|(known, states)| *known == rule && states[state.index()])
    }

    pub(super) fn context_ends(&self, state: Option<StateId>, place: Place<'_>) -> bool {
        let accepts = state.map_or(&[][..], |state| &self.contexts[state].accepts);
        accepts.iter().any(|found| found.before >> place.after() as u8 & 1 == 1)
    }

    /// The state in which the trailing context starts, if the lexeme can end at `place`.
    pub(super) fn cut(&self, cuts: &Cuts, place: Place<'_>) -> Option<StateId> {
        let head = self.actions[cuts.rule.index()].head.filter(|_| self.context_ends(cuts.head, place))?;
        self.contexts.starts[head + 1][place.before as usize]
    }

    pub(super) fn some_cut_fits(&self, cuts: &Cuts, place: Place<'_>) -> bool {
        cuts.tails.iter().any(|&tail| self.context_ends(Some(tail), place))
    }

    pub(super) fn carry_cuts(&self, cuts: &Cuts, place: Place<'_>) -> Cuts {
        let mut tails: Vec<_> =
            cuts.tails.iter().filter_map(|&tail| place.follow(&self.contexts, Some(tail))).collect();
        tails.sort_unstable();
        tails.dedup();
        Cuts { rule: cuts.rule, head: place.follow(&self.contexts, cuts.head), tails }
    }
}
