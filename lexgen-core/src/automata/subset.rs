//! The subset construction.
//!
//! A DFA state is a kernel: the NFA states that the last symbol led to, before their ε-closure.
//! The closure is taken once the next symbol's kind is known, and that is all that `$` and `\b` need.
//! Within a lazy fragment the kernel keeps the order of preference.

use lexgen_engine::Neighbour;

use super::{Alphabet, Candidate, ClassId, Dfa, DfaState, Duty, Fragment, Guard, Nfa, NfaState, NfaStateId, StateId};
use crate::{RuleId, limits};

/// A DFA in breadth-first order, with what analysis and the views need of its making.
#[derive(Clone, Debug, Default)]
pub struct Subsets {
    pub dfa: Dfa,
    /// Each state's kernel, and the kind of symbol before it.
    pub kernels: Vec<(Vec<NfaStateId>, Neighbour)>,
    /// Every rule that each state matches, best first, the losers included.
    pub matches: Vec<Vec<Candidate>>,
    /// The state from which each was first reached. Start states have none.
    pub parents: Vec<Option<StateId>>,
}

/// The DFA passed its limit, mostly because of this rule.
#[derive(Clone, Copy, Debug)]
pub struct Explosion(pub RuleId);

/// `ranks` has each rule's place in the order that breaks ties.
pub fn determinize(nfa: &Nfa, alphabet: &Alphabet, ranks: &[usize], max_states: usize) -> Result<Subsets, Explosion> {
    let mut builder = Builder {
        nfa,
        alphabet,
        out: Subsets::default(),
        buckets: vec![Vec::new(); 1024],
        visited: vec![0; nfa.states.len()],
        ended: vec![0; nfa.fragments.len()],
        pass: 0,
        moves: vec![Vec::new(); alphabet.class_count()],
        steps: 0,
    };
    for &start in &nfa.starts {
        let starts = Neighbour::ALL.map(|before| Some(builder.intern(&[start], before, None)));
        builder.out.dfa.starts.push(starts);
    }
    let max_steps = max_states.max(limits::DFA_STATES).saturating_mul(limits::STEPS_PER_STATE);
    while builder.out.dfa.states.len() < builder.out.kernels.len() {
        if builder.out.kernels.len() > max_states || builder.steps > max_steps {
            return Err(Explosion(builder.blame()));
        }
        builder.expand(ranks);
    }
    Ok(builder.out)
}

// The macro runs unoptimised, so the inner loops are plain, and the hash table is too.
struct Builder<'a> {
    nfa: &'a Nfa,
    alphabet: &'a Alphabet,
    out: Subsets,
    /// States by the hash of their kernels.
    buckets: Vec<Vec<StateId>>,
    /// The last pass that saw each NFA state, and that ended each lazy fragment.
    visited: Vec<usize>,
    ended: Vec<usize>,
    pass: usize,
    /// The next kernel on each class.
    moves: Vec<Vec<NfaStateId>>,
    steps: usize,
}

fn hash(mut kernel: &[NfaStateId]) -> usize {
    let mut hash = 0u64;
    while let [first, rest @ ..] = kernel {
        hash = (hash ^ first.0 as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
        hash ^= hash >> 32;
        kernel = rest;
    }
    hash as usize
}

impl Builder<'_> {
    fn intern(&mut self, kernel: &[NfaStateId], mut before: Neighbour, parent: Option<StateId>) -> StateId {
        let looks_back = |&state| self.nfa.owner(state).is_none_or(|fragment| fragment.has_assertions);
        if !self.alphabet.has_assertions || !kernel.iter().any(looks_back) {
            before = Neighbour::Other;
        }
        let bucket = hash(kernel) % self.buckets.len();
        for &state in &self.buckets[bucket] {
            let known = &self.out.kernels[state.index()];
            if known.0 == kernel && known.1 == before {
                return state;
            }
        }
        let state = StateId(self.out.kernels.len() as u32);
        self.buckets[bucket].push(state);
        self.out.kernels.push((kernel.to_vec(), before));
        self.out.parents.push(parent);
        if self.out.kernels.len() > self.buckets.len() {
            self.buckets = vec![Vec::new(); 8 * self.buckets.len()];
            for (state, (kernel, _)) in (0..).zip(&self.out.kernels) {
                let bucket = hash(kernel) % self.buckets.len();
                self.buckets[bucket].push(StateId(state));
            }
        }
        state
    }

    /// The states of the ε-closure that read or accept, and whether an assertion was met.
    fn closure(&mut self, state: StateId, after: Neighbour) -> (Vec<NfaStateId>, bool) {
        self.pass += 1;
        let (kernel, before) = &self.out.kernels[state.index()];
        let mut stack = kernel.clone();
        stack.reverse();
        let (mut found, mut asserted) = (Vec::with_capacity(2 * kernel.len()), false);
        let (visited, ended) = (&mut self.visited[..], &mut self.ended[..]);
        let (states, owners, fragments) = (&self.nfa.states[..], &self.nfa.owners[..], &self.nfa.fragments[..]);
        while let Some(id) = stack.pop() {
            self.steps += 2;
            let owner = owners[id.index()];
            if visited[id.index()] == self.pass || matches!(owner, Some(owner) if ended[owner as usize] == self.pass) {
                continue;
            }
            visited[id.index()] = self.pass;
            match &states[id.index()] {
                NfaState::Symbol(..) => found.push(id),
                NfaState::Split(targets) => {
                    if let Some(own) = owner
                        && let Fragment { duty: Duty::Head, lazy: true, .. } = fragments[own as usize]
                        && targets.iter().all(|target| owners[target.index()] != owner)
                    {
                        ended[own as usize] = self.pass;
                    }
                    let mut targets = &targets[..];
                    while let [rest @ .., last] = targets {
                        stack.push(*last);
                        targets = rest;
                    }
                }
                NfaState::Save(_, next) => stack.push(*next),
                NfaState::Assert(assertion, next) => {
                    asserted = true;
                    stack.extend(assertion.holds(*before, after).then_some(*next));
                }
                NfaState::Accept => {
                    found.push(id);
                    if let Some(owner) = owner.filter(|&owner| fragments[owner as usize].lazy) {
                        ended[owner as usize] = self.pass;
                    }
                }
            }
        }
        (found, asserted)
    }

    /// Puts a kernel in its one form: sorted, but for the order within each lazy fragment.
    fn normalize(nfa: &Nfa, kernel: &mut Vec<NfaStateId>) {
        let mut rest = &kernel[..];
        while let [first, second, ..] = rest
            && first.0 < second.0
        {
            rest = &rest[1..];
        }
        if rest.len() > 1 {
            kernel.sort_by_key(|&state| {
                nfa.owner(state).filter(|owner| owner.lazy).map_or(state.0, |owner| owner.start.0)
            });
            kernel.dedup();
        }
    }

    fn expand(&mut self, ranks: &[usize]) {
        let state = StateId(self.out.dfa.states.len() as u32);
        let (nfa, alphabet) = (self.nfa, self.alphabet);
        let mut matches: Vec<Candidate> = Vec::new();
        for after in Neighbour::ALL {
            let (closure, asserted) = self.closure(state, after);
            let mut accepted = Vec::new();
            for id in closure {
                let NfaState::Symbol(set, next) = nfa.states[id.index()] else {
                    accepted.extend(nfa.owners[id.index()]);
                    continue;
                };
                let mut classes = alphabet.classes(set);
                self.steps += classes.len();
                while let [class, rest @ ..] = classes {
                    if !asserted || alphabet.neighbours[class.index()] == after {
                        self.moves[class.index()].push(next);
                    }
                    classes = rest;
                }
            }
            let before = if asserted { 1 << after as u8 } else { Candidate::ANY_NEIGHBOUR };
            accepted.sort_unstable();
            for (rule, guard) in accepted.iter().filter_map(|&fragment| matched_rule(nfa, fragment, &accepted)) {
                match matches.iter_mut().find(|known| asserted && known.rule == rule) {
                    Some(known) => known.before |= before,
                    None => matches.push(Candidate { rule, before, guard }),
                }
            }
            if !asserted {
                break;
            }
        }

        let mut edges = Vec::new();
        let mut moves = std::mem::take(&mut self.moves);
        self.steps += moves.len();
        let (mut class, rows) = (0, &mut moves[..]);
        while class < rows.len() {
            if !rows[class].is_empty() {
                Self::normalize(nfa, &mut rows[class]);
                edges.push((ClassId(class as u32), self.intern(&rows[class], alphabet.neighbours[class], Some(state))));
                self.steps += 8 + 2 * rows[class].len();
                rows[class].clear();
            }
            class += 1;
        }
        self.moves = moves;

        matches.sort_by_key(|candidate| ranks[candidate.rule.index()]);
        self.out.dfa.states.push(DfaState { edges, accepts: winners(&matches) });
        self.out.matches.push(matches);
    }

    /// The rule whose own states take the most different forms among the latest kernels.
    fn blame(&self) -> RuleId {
        let mut forms = Vec::new();
        let mut budget = 50_000usize;
        for (kernel, _) in self.out.kernels.iter().rev() {
            for part in kernel.chunk_by(|a, b| self.nfa.owners[a.index()] == self.nfa.owners[b.index()]) {
                forms.extend(self.nfa.owner(part[0]).map(|owner| (owner.rule, hash(part))));
            }
            budget = budget.saturating_sub(kernel.len() + 25);
            if budget == 0 {
                break;
            }
        }
        forms.sort_unstable();
        forms.dedup();
        let most = forms.chunk_by(|a, b| a.0 == b.0).max_by_key(|forms| forms.len());
        most.map_or(RuleId::new(0), |forms| forms[0].0)
    }
}

/// The rule of `fragment`, if the `accepted` fragments make a match of it.
fn matched_rule(nfa: &Nfa, fragment: u32, accepted: &[u32]) -> Option<(RuleId, Guard)> {
    let own = &nfa.fragments[fragment as usize];
    let Duty::Match(guard) = own.duty else {
        return None;
    };
    let others = (fragment + 1..).zip(&nfa.fragments[fragment as usize + 1..]);
    let mut conditions = others.take_while(|(_, other)| matches!(other.duty, Duty::Except | Duty::And));
    conditions
        .all(|(id, other)| accepted.binary_search(&id).is_ok() == (other.duty == Duty::And))
        .then_some((own.rule, guard))
}

/// The `matches` that better ones leave a chance.
pub fn winners(matches: &[Candidate]) -> Vec<Candidate> {
    let mut taken = 0;
    let has_chance = |candidate: &Candidate| {
        let open = candidate.before & !taken != 0;
        if candidate.guard == Guard::None {
            taken |= candidate.before;
        }
        open || candidate.guard == Guard::Nested
    };
    matches.iter().copied().filter(has_chance).collect()
}

impl Subsets {
    /// A shortest string that leads to `state`.
    pub fn example(&self, mut state: StateId, alphabet: &Alphabet) -> Vec<u8> {
        let mut known = vec![None; alphabet.class_count()];
        let mut symbols = Vec::new();
        while let Some(parent) = self.parents[state.index()] {
            let classes = self.dfa[parent].edges.iter().filter(|edge| edge.1 == state);
            symbols.extend(
                classes.map(|&(class, _)| *known[class.index()].get_or_insert_with(|| alphabet.example(class))).min(),
            );
            state = parent;
        }
        let mut text = Vec::new();
        symbols.iter().rev().for_each(|&(_, symbol)| alphabet.encode(symbol, &mut text));
        text
    }
}
