//! Which token of one grammar is which of the other.

use std::collections::{BTreeSet, HashMap, HashSet};

use lexgen_core::{ErrorKind, RuleId, Spec};

use crate::listing::Item;
use crate::model::Mark;

/// The tokens that have one name.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Class(usize);

/// The classes of one token, for the old scanner and for the new.
pub type Twins = [Class; 2];

pub struct Names {
    /// For each side, the class of each rule.
    classes: [Vec<Class>; 2],
    pub are_ignored: bool,
}

impl Names {
    /// Where just one side is Rust, a token of the other also goes by the name that `convert` gives it.
    pub fn new(specs: [&Spec; 2], is_rust: [bool; 2], are_ignored: bool) -> Self {
        let mut numbers = HashMap::new();
        let classes = [0, 1].map(|side| {
            let mut names: Vec<_> = specs[side].rules.iter().map(|rule| rule.name.clone()).collect();
            if is_rust[1 - side] && !is_rust[side] {
                names = as_variants(specs[side], specs[1 - side]);
            }
            let mut class = |name| {
                let next = Class(numbers.len());
                *numbers.entry(name).or_insert(next)
            };
            names.into_iter().map(&mut class).collect()
        });
        Self { classes, are_ignored }
    }

    /// What is compared of the token `name`, which is nothing if names are ignored.
    pub fn shared_name(&self, side: usize, spec: &Spec, name: &str) -> Option<Class> {
        let rule = spec.rules.iter().position(|rule| rule.name == name).filter(|_| !self.are_ignored)?;
        Some(self.classes[side][rule])
    }

    /// Whether the marks agree. If names are ignored, the classes of their tokens go to `twins`.
    pub fn agree(&self, old: &[Mark], new: &[Mark], twins: &mut Vec<Twins>) -> bool {
        old.len() == new.len()
            && old.iter().zip(new).all(|marks| match marks {
                (&Mark::End(old), &Mark::End(new)) => self.are_alike(old, new, twins),
                (old, new) => old == new && *old != Mark::Stray,
            })
    }

    /// Whether the two streams of each input agree.
    pub fn agree_on(&self, streams: &[[Vec<Item>; 2]]) -> bool {
        let mut twins = Vec::new();
        let mut is_same =
            |(old, new): (&Item, &Item)| old.span == new.span && self.are_alike(old.rule, new.rule, &mut twins);
        streams.iter().all(|[old, new]| old.len() == new.len() && old.iter().zip(new).all(&mut is_same))
            && with_rivals(&twins.into_iter().collect()).is_empty()
    }

    fn are_alike(
        &self,
        old: Result<RuleId, ErrorKind>,
        new: Result<RuleId, ErrorKind>,
        twins: &mut Vec<Twins>,
    ) -> bool {
        match (old, new) {
            (Ok(old), Ok(new)) => {
                let classes = [self.classes[0][old.index()], self.classes[1][new.index()]];
                twins.extend(self.are_ignored.then_some(classes));
                self.are_ignored || classes[0] == classes[1]
            }
            (Err(old), Err(new)) => self.are_ignored || old == new,
            _ => false,
        }
    }
}

/// Whether two tokens share a class for one scanner and not for the other.
pub fn are_rivals(first: Twins, second: Twins) -> bool {
    (first[0] == second[0]) != (first[1] == second[1])
}

/// Those of `all` that have a rival among them.
pub fn with_rivals(all: &BTreeSet<Twins>) -> BTreeSet<Twins> {
    all.iter().copied().filter(|&first| all.iter().any(|&second| are_rivals(first, second))).collect()
}

/// For each rule of `spec`, its name as `convert` writes it, unless `rust` spells it only as `spec` does.
fn as_variants(spec: &Spec, rust: &Spec) -> Vec<String> {
    let converted = lexgen_codegen::names::in_rust(spec);
    let [variants, taken] =
        [rust, &converted].map(|spec| HashSet::<_>::from_iter(spec.rules.iter().map(|rule| &rule.name)));
    let names = spec.rules.iter().zip(&converted.rules).map(|(own, converted)| (&own.name, &converted.name));
    let stays = |own, converted| !variants.contains(converted) && !taken.contains(own);
    names.map(|(own, converted)| if stays(own, converted) { own } else { converted }.clone()).collect()
}
