//! What a search knows of the two stacks of modes, and of the two depths of nested delimiters.

use std::collections::{BTreeSet, HashMap, HashSet};

use lexgen_engine::ModeChange;

use super::Pair;
use super::names::Twins;
use crate::model::{Core, Op, Phase, Store};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Memory {
    /// All of them. This finds the real differences, but a search with it need not end.
    Exact([Store; 2]),
    /// Next to nothing, as long as both scanners push, pop and nest at the same places: then both find
    /// the same, whatever it is. Anything else counts as a difference, so this finds too many, but it ends.
    Lockstep { has_saved: bool, is_deep: bool },
    /// Nothing, since the two have left their lockstep.
    Lost,
}

/// The modes that the two scanners have saved at the same time.
pub type Saved = BTreeSet<[u8; 2]>;

impl Memory {
    pub fn exact() -> Self {
        Self::Exact(Default::default())
    }

    pub fn lockstep() -> Self {
        Self::Lockstep { has_saved: false, is_deep: false }
    }

    /// Whether it can check the guesses in the two lists.
    pub fn can_follow(&self, pair: &Pair<'_>, [old, new]: [&[Op]; 2]) -> bool {
        let is_alike = |ops: (&Op, &Op)| match ops {
            (&Op::Modes { pops, saves, found }, &Op::Modes { pops: same, saves: also, found: too }) => {
                let may_overflow = pops == 0 && (found.is_err() || too.is_err());
                pops == same && saves.is_some() == also.is_some() && (!may_overflow || has_one_limit(pair))
            }
            (old, new) => std::mem::discriminant(old) == std::mem::discriminant(new),
        };
        match self {
            Self::Exact(_) => true,
            Self::Lockstep { .. } => {
                stored(old).count() == stored(new).count() && stored(old).zip(stored(new)).all(is_alike)
            }
            Self::Lost => false,
        }
    }

    /// What it can be after `ops`: nothing, if a guess is wrong.
    pub fn after(&self, pair: &Pair<'_>, ops: [&[Op]; 2], saved: &mut Saved) -> Vec<Self> {
        if let Self::Exact(stores) = self {
            let mut stores = stores.clone();
            let is_right = (0..2).all(|side| stores[side].apply(ops[side], pair.models[side].spec().mode_depth));
            return Vec::from_iter(is_right.then_some(Self::Exact(stores)));
        }
        let mut possible = vec![self.clone()];
        for ops in stored(ops[0]).zip(stored(ops[1])) {
            possible = possible.iter().flat_map(|memory| memory.after_both(pair, ops, saved)).collect();
        }
        possible
    }

    fn after_both(&self, pair: &Pair<'_>, ops: (&Op, &Op), saved: &mut Saved) -> Vec<Self> {
        let &Self::Lockstep { has_saved, is_deep } = self else { return Vec::new() };
        let (stacks, depths): (&[bool], &[bool]) = match ops {
            (&Op::Modes { pops, saves, found }, &Op::Modes { saves: also, found: too, .. }) => {
                let limit = pair.models[0].spec().mode_depth;
                let stacks: &[bool] = match (found, too) {
                    (Err(_), Err(_)) if pops == 0 && (has_saved || limit == 0) => &[has_saved],
                    (Err(_), Err(_)) if pops > u8::from(has_saved) => &[has_saved],
                    (Ok(old), Ok(new)) if pops == 0 || (has_saved && saved.contains(&[old, new])) => {
                        saved.extend(saves.zip(also).map(<[u8; 2]>::from));
                        if saves.is_some() { &[true] } else { &[false, true] }
                    }
                    _ => &[],
                };
                return stacks.iter().map(|&has_saved| Self::Lockstep { has_saved, is_deep }).collect();
            }
            (Op::Nest, _) => (&[has_saved], &[false]),
            (Op::Deeper, _) => (&[has_saved], &[true]),
            (old @ Op::Shallower { is_last }, new) if old == new && *is_last != is_deep => {
                (&[has_saved], if is_deep { &[false, true] } else { &[false] })
            }
            _ => (&[], &[]),
        };
        stacks
            .iter()
            .flat_map(|&has_saved| depths.iter().map(move |&is_deep| Self::Lockstep { has_saved, is_deep }))
            .collect()
    }

    /// Forgets what can no longer matter to `cores`.
    pub fn trim(&mut self, cores: &[Core; 2]) {
        match self {
            Self::Exact(stores) => {
                for (store, core) in stores.iter_mut().zip(cores) {
                    store.depth *= usize::from(core.is_nested());
                    store.saved.retain(|_| core.phase != Phase::Idle);
                }
            }
            Self::Lockstep { is_deep, .. } => *is_deep &= cores.iter().any(Core::is_nested),
            Self::Lost => {}
        }
    }

    /// The two stacks, if they are known.
    pub fn stacks(&self) -> Option<[&[u8]; 2]> {
        match self {
            Self::Exact([old, new]) => Some([&old.saved, &new.saved]),
            Self::Lockstep { has_saved, .. } => (!has_saved).then_some([&[], &[]]),
            Self::Lost => None,
        }
    }
}

fn stored(ops: &[Op]) -> impl Iterator<Item = &Op> {
    ops.iter().filter(|op| op.is_stored())
}

fn has_one_limit(pair: &Pair<'_>) -> bool {
    pair.models[0].spec().mode_depth == pair.models[1].spec().mode_depth
}

/// Whether the scanners do the same at the end of the input, step for step, with any stacks of `saved` modes.
pub fn end_in_lockstep(pair: &Pair<'_>, cores: &[Core; 2], saved: &mut Saved, twins: &mut Vec<Twins>) -> bool {
    if pair.models.iter().all(|model| !model.has_ending()) {
        return true;
    }
    // A rule matches once at the end, so each must have one counterpart.
    let mut counterparts = [HashMap::new(), HashMap::new()];
    let (mut work, mut seen) = (vec![cores.clone()], HashSet::new());
    let mut go_on = |work: &mut Vec<_>, modes: [u8; 2], previous: [u8; 2]| {
        let mut next = cores.clone();
        (0..2).for_each(|side| (next[side].mode, next[side].previous) = (modes[side], previous[side]));
        work.extend(seen.insert((modes, previous)).then_some(next));
    };
    while let Some([old, new]) = work.pop() {
        let current = [old.mode, new.mode];
        // An error leaves no previous token.
        go_on(&mut work, current, [0, 0]);
        for steps in pair.models[0].last_steps(&old).into_iter().zip(pair.models[1].last_steps(&new)) {
            let steps = match steps {
                (None, None) => continue,
                (Some(old), Some(new)) => [old, new],
                _ => return false,
            };
            let changes = steps.each_ref().map(|step| step.change.map_or((0, None, None), ModeChange::parts));
            let [(pops, _, push), (same, _, also)] = changes;
            let is_paired = (0..2).all(|side| {
                *counterparts[side].entry(steps[side].rule).or_insert(steps[1 - side].rule) == steps[1 - side].rule
            });
            let is_alike = pops == same && push.is_some() == also.is_some() && (push.is_none() || has_one_limit(pair));
            if !is_paired || !is_alike || !pair.names.agree(&steps[0].marks, &steps[1].marks, twins) {
                return false;
            }
            for found in if pops == 0 { vec![current] } else { saved.iter().copied().collect() } {
                let switched = [0, 1].map(|side| changes[side].1.unwrap_or(found[side]));
                saved.extend(push.map(|_| switched));
                let modes = [0, 1].map(|side| changes[side].2.unwrap_or(switched[side]));
                go_on(&mut work, modes, steps.each_ref().map(|step| step.previous));
            }
        }
    }
    true
}
