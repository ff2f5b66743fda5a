//! Classes of symbols that no pattern tells apart.
//!
//! With `[a-z]+` and `if`, the classes are `i`, `f`, the other letters, and everything else. The
//! automata read classes, so `\p{XID_Continue}` costs them one edge and not hundreds of states.

use lexgen_engine::Neighbour;

use crate::pattern::{Node, SetId, Sets, SymbolSet, Tree};

/// Classes are numbered in the order of their first symbols.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ClassId(pub u32);

impl ClassId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug)]
pub struct Alphabet {
    /// Whether symbols are code points, or else bytes.
    pub utf8: bool,
    /// The first symbol of each run of one class, in order.
    pub runs: Vec<(u32, ClassId)>,
    /// What assertions see in each class.
    pub neighbours: Vec<Neighbour>,
    pub has_assertions: bool,
    /// The classes of each set that is in use.
    members: Vec<Vec<ClassId>>,
}

impl Alphabet {
    /// The coarsest classes that respect the sets in `trees`, and the `extra` ones.
    pub fn of<'t>(trees: impl IntoIterator<Item = &'t Tree>, extra: &[SetId], sets: &mut Sets, utf8: bool) -> Self {
        let mut used = extra.to_vec();
        let mut assertions = Vec::new();
        for node in trees.into_iter().flat_map(|tree| &tree.nodes) {
            match node {
                Node::Symbol(set) => used.push(*set),
                Node::Encoded(graph) => used.extend(graph.states.iter().flatten().map(|&(set, _)| set)),
                Node::Assert(assertion) => assertions.push(*assertion),
                _ => {}
            }
        }
        // Later entries take over from earlier ones.
        let mut kinds = Vec::new();
        if assertions.iter().any(|assertion| assertion.sees_unicode()) {
            kinds.push((sets.intern(unicode_word()), Neighbour::UnicodeWord));
        }
        if assertions.iter().any(|assertion| assertion.sees_words()) {
            kinds.push((
                sets.intern(vec![(0x30, 0x39), (0x41, 0x5A), (0x5F, 0x5F), (0x61, 0x7A)]),
                Neighbour::AsciiWord,
            ));
        }
        if !assertions.is_empty() {
            kinds.push((sets.intern(vec![(0x0A, 0x0A)]), Neighbour::LineFeed));
            kinds.push((sets.intern(vec![(0x0D, 0x0D)]), Neighbour::CarriageReturn));
        }
        used.extend(kinds.iter().map(|&(set, _)| set));
        let mut seen = vec![false; sets.count()];
        used.retain(|set| !std::mem::replace(&mut seen[set.0], true));

        let mut alphabet = Self::partition(&used, sets, utf8);
        alphabet.has_assertions = !assertions.is_empty();
        for (set, kind) in kinds {
            alphabet.members[set.0].iter().for_each(|class| alphabet.neighbours[class.index()] = kind);
        }
        alphabet
    }

    fn partition(used: &[SetId], sets: &Sets, utf8: bool) -> Self {
        // Surrogates are not characters, so they must never make a class of their own.
        let after = |last: u32| if last == 0xD7FF { 0xE000 } else { last + 1 };
        let mut bounds = vec![0];
        bounds.extend(used.iter().flat_map(|&set| sets.get(set)).flat_map(|&(first, last)| [first, after(last)]));
        bounds.sort_unstable();
        bounds.dedup();
        bounds.retain(|&bound| bound <= last_symbol(utf8));
        let position = |symbol| bounds.partition_point(|&bound| bound < symbol);
        let covered: Vec<Vec<_>> = (used.iter())
            .map(|&set| sets.get(set).iter().map(|&(first, last)| position(first)..position(after(last))).collect())
            .collect();

        // Each set splits every block that it touches. `split` has the set that last did, and the new half.
        let mut blocks = vec![0; bounds.len()];
        let mut split = vec![(usize::MAX, 0)];
        for (set, ranges) in covered.iter().enumerate() {
            for block in ranges.iter().cloned().flatten() {
                let old = blocks[block];
                if split[old].0 != set {
                    split[old] = (set, split.len());
                    split.push((usize::MAX, 0));
                }
                blocks[block] = split[old].1;
            }
        }
        let mut numbers = vec![None; split.len()];
        let mut count = 0;
        let mut number = |block: usize| {
            *numbers[block].get_or_insert_with(|| {
                count += 1;
                ClassId(count - 1)
            })
        };
        let mut runs: Vec<_> = bounds.iter().zip(blocks).map(|(&first, block)| (first, number(block))).collect();

        let mut members = vec![Vec::new(); sets.count()];
        let mut listed_in = vec![None; count as usize];
        for (&set, ranges) in used.iter().zip(covered) {
            let classes = ranges.into_iter().flatten().map(|run| runs[run].1);
            members[set.0].extend(classes.filter(|class| listed_in[class.index()].replace(set) != Some(set)));
        }
        runs.dedup_by_key(|&mut (_, class)| class);
        Self { utf8, runs, neighbours: vec![Neighbour::Other; count as usize], has_assertions: false, members }
    }

    pub fn class_count(&self) -> usize {
        self.neighbours.len()
    }

    /// The classes that make up `set`.
    pub fn classes(&self, set: SetId) -> &[ClassId] {
        &self.members[set.0]
    }

    pub fn class_of(&self, symbol: u32) -> ClassId {
        self.runs[self.runs.partition_point(|&(first, _)| first <= symbol) - 1].1
    }

    /// Each run as its first symbol, its last symbol and its class.
    pub fn ranges(&self) -> impl Iterator<Item = (u32, u32, ClassId)> {
        let lasts = self.runs[1..].iter().map(|&(next, _)| next - 1).chain([last_symbol(self.utf8)]);
        self.runs.iter().zip(lasts).map(|(&(first, class), last)| (first, last, class))
    }

    /// A symbol of `class` that reads well in a message, and how poorly it does.
    pub fn example(&self, class: ClassId) -> (u8, u32) {
        let liked = [
            (0x61, 0x7A),
            (0x30, 0x39),
            (0x41, 0x5A),
            (0x21, 0x7E),
            (0x20, 0x20),
            (0x09, 0x0A),
            (0xA1, 0xD7FF),
            (0, u32::MAX),
        ];
        let ranges = self.ranges().filter(|range| range.2 == class);
        let offers = ranges.filter_map(|(first, last, _)| {
            (0..)
                .zip(liked)
                .find(|&(_, (low, high))| first <= high && low <= last)
                .map(|(cost, (low, _))| (cost, first.max(low)))
        });
        offers.min().unwrap_or_default()
    }

    /// Appends `symbol` as it stands in the input.
    pub fn encode(&self, symbol: u32, text: &mut Vec<u8>) {
        match char::from_u32(symbol) {
            Some(c) if self.utf8 => text.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
            _ => text.push(symbol as u8),
        }
    }
}

fn last_symbol(utf8: bool) -> u32 {
    if utf8 { char::MAX.into() } else { 0xFF }
}

fn unicode_word() -> SymbolSet {
    use regex_syntax::hir::{Class, Hir, HirKind};
    match regex_syntax::parse(r"\w").map(Hir::into_kind) {
        Ok(HirKind::Class(Class::Unicode(class))) => {
            class.iter().map(|range| (range.start().into(), range.end().into())).collect()
        }
        _ => unreachable!("`\\w` is a Unicode class"),
    }
}
