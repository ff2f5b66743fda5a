//! What can be said of all the matches of a pattern: their lengths, and their first bytes.

use super::class::Set;
use crate::pattern::{Node, Reader};
use crate::{Pattern, Place, Rule};

#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub shortest: usize,
    pub longest: usize,
    /// The bytes with which a match can start.
    pub first: Set,
    /// The bytes that match alone, wherever they stand.
    pub alone: Set,
    /// Whether the empty string matches, wherever it stands.
    is_optional: bool,
}

fn union(a: Set, b: Set) -> Set {
    std::array::from_fn(|byte| a[byte] || b[byte])
}

fn only_if(holds: bool, set: Set) -> Set {
    if holds { set } else { [false; 256] }
}

impl Shape {
    const EMPTY: Self = Self { shortest: 0, longest: 0, first: [false; 256], alone: [false; 256], is_optional: true };

    /// The shape of the lexemes of `rule`, unless it reads no text or has an error.
    pub fn of(rule: &Rule, reader: &mut Reader) -> Option<Self> {
        let tree = match &rule.pattern {
            Pattern::Regex(regex) => reader.regex(regex, rule.ignore_case, Place::Subpattern(0), &mut Vec::new())?,
            other => reader.literal(other.literal()?, false, rule.ignore_case),
        };
        Some(tree.fold(|node, shapes: &[Self]| match node {
            Node::Empty => Self::EMPTY,
            Node::Assert(_) | Node::Encoded(_) => Self { is_optional: false, ..Self::EMPTY },
            Node::Symbol(set) => {
                let has = |byte| reader.sets.get(*set).iter().any(|&(low, high)| (low..=high).contains(&(byte as u32)));
                let first = std::array::from_fn(has);
                Self { shortest: 1, longest: 1, first, alone: first, is_optional: false }
            }
            Node::Concat(parts) => parts.iter().map(|part| shapes[part.0]).fold(Self::EMPTY, Self::then),
            Node::Alternation(parts) => parts.iter().map(|part| shapes[part.0]).reduce(Self::or).unwrap_or(Self::EMPTY),
            Node::Group { body, .. } => shapes[body.0],
            Node::Repeat { max: Some(0), .. } => Self::EMPTY,
            Node::Repeat { body, min, max, .. } => {
                let body = shapes[body.0];
                Self {
                    shortest: body.shortest.saturating_mul(*min as usize),
                    longest: body.longest.saturating_mul(max.map_or(usize::MAX, |max| max as usize)),
                    first: body.first,
                    alone: only_if(*min <= 1 || body.is_optional, body.alone),
                    is_optional: *min == 0 || body.is_optional,
                }
            }
        }))
    }

    fn then(self, next: Self) -> Self {
        Self {
            shortest: self.shortest.saturating_add(next.shortest),
            longest: self.longest.saturating_add(next.longest),
            first: union(self.first, only_if(self.shortest == 0, next.first)),
            alone: union(only_if(next.is_optional, self.alone), only_if(self.is_optional, next.alone)),
            is_optional: self.is_optional && next.is_optional,
        }
    }

    fn or(self, other: Self) -> Self {
        Self {
            shortest: self.shortest.min(other.shortest),
            longest: self.longest.max(other.longest),
            first: union(self.first, other.first),
            alone: union(self.alone, other.alone),
            is_optional: self.is_optional || other.is_optional,
        }
    }
}
