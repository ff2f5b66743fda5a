//! Sets of code points or bytes, and their arithmetic.

use regex_syntax::hir::{Class, HirKind};

const SURROGATES: (u32, u32) = (0xD800, 0xDFFF);

/// Sorted, inclusive ranges that neither touch nor hold a surrogate, so equal sets compare equal.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Symbols(Vec<(u32, u32)>);

impl Symbols {
    pub fn new(ranges: impl IntoIterator<Item = (u32, u32)>) -> Self {
        let sides =
            |(first, last): (u32, u32)| [(first, last.min(SURROGATES.0 - 1)), (first.max(SURROGATES.1 + 1), last)];
        let mut ranges: Vec<_> = ranges.into_iter().flat_map(sides).filter(|(first, last)| first <= last).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self(ranges)
    }

    pub fn all(utf8: bool) -> Self {
        Self::new([(0, if utf8 { char::MAX.into() } else { 0xFF })])
    }

    /// The set that a pattern of one symbol matches.
    pub fn parse(pattern: &str, utf8: bool) -> Option<Self> {
        let hir = regex_syntax::ParserBuilder::new().unicode(utf8).utf8(utf8).build().parse(pattern).ok()?;
        let one = |symbol: u32| Some(Self::new([(symbol, symbol)]));
        match hir.kind() {
            HirKind::Class(Class::Unicode(class)) if utf8 || class.is_ascii() => {
                Some(Self::new(class.iter().map(|range| (range.start().into(), range.end().into()))))
            }
            HirKind::Class(Class::Bytes(class)) => {
                Some(Self::new(class.iter().map(|range| (range.start().into(), range.end().into()))))
            }
            HirKind::Literal(literal) if literal.0.len() == 1 => one(literal.0[0].into()),
            HirKind::Literal(literal) if utf8 => one(str::from_utf8(&literal.0).ok()?.parse::<char>().ok()?.into()),
            _ => None,
        }
    }

    pub fn ranges(&self) -> &[(u32, u32)] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Its symbol, if it has just one.
    pub fn only(&self) -> Option<u32> {
        match self.0[..] {
            [(first, last)] if first == last => Some(first),
            _ => None,
        }
    }

    /// The ranges as a reader would write them, straight across the surrogates.
    pub fn spans(&self) -> Vec<(u32, u32)> {
        let mut spans = self.0.clone();
        spans.dedup_by(|next, kept| {
            let bridges = (kept.1 + 1, next.0 - 1) == SURROGATES;
            if bridges {
                kept.1 = next.1;
            }
            bridges
        });
        spans
    }

    pub fn union(&self, other: &Self) -> Self {
        Self::new(self.0.iter().chain(&other.0).copied())
    }

    pub fn without(&self, other: &Self) -> Self {
        let mut kept = Vec::new();
        for &(mut first, last) in &self.0 {
            let holes = &other.0[other.0.partition_point(|hole| hole.1 < first)..];
            for hole in holes.iter().take_while(|hole| hole.0 <= last) {
                if first < hole.0 {
                    kept.push((first, hole.0 - 1));
                }
                first = hole.1 + 1;
            }
            if first <= last {
                kept.push((first, last));
            }
        }
        Self(kept)
    }
}
