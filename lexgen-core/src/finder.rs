//! The Aho-Corasick automaton, which finds every occurrence of a set of words.
//!
//! The words make a trie. A state's failure link leads to the longest proper suffix of its text that
//! is also in the trie: with `bit` and `item`, from `bit` to `it`. A state outputs its own words and
//! those of its link.

use lexgen_engine::finder::{Probe, Words};

use crate::tables::OwnedCells;

/// Cells of the dense table: states times classes of bytes.
pub const MOST_CELLS: usize = 1 << 25;

/// A few probes cost little more than reading the text. With too many, the automaton is as fast.
const FEW_PROBES: usize = 4;
const MOST_PROBES: usize = 12;

/// Bytes of prose and of code, the most frequent first.
const FREQUENT: &[u8] = b" etaoinsrl\ncdhu_pmf,.()g\"=;0y1bw*/-:v2{}k>xETSAIRNCLOP";

#[derive(Clone, Debug, Default)]
pub struct TrieState {
    pub children: Vec<(u8, usize)>,
    pub failure: usize,
    /// The words that end here, the longest first.
    pub outputs: Vec<usize>,
}

impl TrieState {
    pub fn child(&self, byte: u8) -> Option<usize> {
        self.children.iter().find(|child| child.0 == byte).map(|child| child.1)
    }
}

#[derive(Clone, Debug)]
pub struct Trie {
    /// The root, then the others in the order in which the words made them.
    pub states: Vec<TrieState>,
    breadth_first: Vec<usize>,
    words: Vec<Vec<u8>>,
    ignore_case: bool,
}

impl Trie {
    /// None of `words` may be empty. With `ignore_case`, the trie has ASCII letters in lower case.
    pub fn new<'w>(words: impl IntoIterator<Item = &'w [u8]>, ignore_case: bool) -> Self {
        let spelling = |word: &[u8]| if ignore_case { word.to_ascii_lowercase() } else { word.to_vec() };
        let words: Vec<_> = words.into_iter().map(spelling).collect();
        let mut states = vec![TrieState::default()];
        for (number, word) in words.iter().enumerate() {
            let end = word.iter().fold(0, |state, &byte| {
                states[state].child(byte).unwrap_or_else(|| {
                    let child = states.len();
                    states.push(TrieState::default());
                    states[state].children.push((byte, child));
                    child
                })
            });
            states[end].outputs.push(number);
        }

        // A link leads to a shorter text, so breadth-first order has it ready in time.
        let mut this = Self { states, breadth_first: vec![0], words, ignore_case };
        for turn in 0..this.states.len() {
            let parent = this.breadth_first[turn];
            for (byte, child) in this.states[parent].children.clone() {
                let links = this.links(parent).skip(1);
                let failure = links.filter_map(|link| this.states[link].child(byte)).next().unwrap_or(0);
                let inherited = this.states[failure].outputs.clone();
                this.states[child].failure = failure;
                this.states[child].outputs.extend(inherited);
                this.breadth_first.push(child);
            }
        }
        this
    }

    /// `state`, then its chain of failure links down to the root.
    pub fn links(&self, state: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(state), |&state| (state != 0).then(|| self.states[state].failure))
    }

    /// The automaton with every failure link followed in advance, unless it has over [`MOST_CELLS`].
    pub fn tables(&self) -> Option<OwnedWords> {
        let (classes, stride) = self.classes();
        let cells = Some(self.states.len() * stride).filter(|&cells| cells <= MOST_CELLS)?;
        let (quiet, loud): (Vec<usize>, Vec<_>) =
            self.breadth_first.iter().partition(|&&state| self.states[state].outputs.is_empty());
        let mut rows = vec![0; self.states.len()];
        quiet.iter().chain(&loud).enumerate().for_each(|(place, &state)| rows[state] = place * stride);
        let mut next = OwnedCells::zeros(cells, cells - stride);
        for &state in &self.breadth_first {
            next.copy_within(rows[self.states[state].failure], rows[state], stride);
            for &(byte, child) in &self.states[state].children {
                next.set(rows[state] + usize::from(classes[usize::from(byte)]), rows[child]);
            }
        }
        let lists = || loud.iter().map(|&state| &self.states[state].outputs);
        let ends = lists().scan(0, |end, list| {
            *end += list.len();
            Some(*end)
        });
        Some(OwnedWords {
            classes,
            stride,
            next,
            first_output: quiet.len() * stride,
            bounds: std::iter::once(0).chain(ends).collect(),
            outputs: lists().flatten().copied().collect(),
            lengths: self.words.iter().map(Vec::len).collect(),
            probes: self.probes(),
            ignore_case: self.ignore_case,
        })
    }

    /// The class of each byte, and how many there are. The bytes that no word has share one.
    fn classes(&self) -> ([u8; 256], usize) {
        let mut used = [false; 256];
        self.words.iter().flatten().for_each(|&byte| used[usize::from(byte)] = true);
        let used: Vec<u8> = (0..=u8::MAX).filter(|&byte| used[usize::from(byte)]).collect();
        let class = |byte: u8| {
            let byte = if self.ignore_case { byte.to_ascii_lowercase() } else { byte };
            used.binary_search(&byte).unwrap_or(used.len()) as u8
        };
        (std::array::from_fn(|byte| class(byte as u8)), (used.len() + 1).min(256))
    }

    /// A few pairs of bytes such that every word has one: its rarest, or else ones that words share.
    fn probes(&self) -> Vec<Probe> {
        type Choice = fn(&[u8]) -> [usize; 2];
        let choices: [Choice; 4] =
            [rarest, |word| [0, usize::from(word.len() > 1)], |_| [0, 0], |word| [rarest(word)[0]; 2]];
        let cover = |choose: Choice, most: usize| {
            let mut probes = Vec::new();
            for word in &self.words {
                let probe = Probe(choose(word).map(|at| (at, word[at])));
                probes.extend((!probes.contains(&probe)).then_some(probe));
                if probes.len() > most {
                    return None;
                }
            }
            Some(probes)
        };
        let best = |most| choices.into_iter().find_map(|choose| cover(choose, most));
        best(FEW_PROBES).or_else(|| best(MOST_PROBES)).unwrap_or_default()
    }
}

/// The offsets of the two rarest bytes near the start of `word`, different ones if it has them.
fn rarest(word: &[u8]) -> [usize; 2] {
    let mut offsets: Vec<_> = (0..word.len().min(Probe::REACH)).collect();
    offsets.sort_by_key(|&at| FREQUENT.iter().rev().position(|&byte| byte == word[at]));
    let other = offsets.iter().find(|&&at| word[at] != word[offsets[0]]);
    [offsets[0], *other.unwrap_or(&offsets[offsets.len() - 1])]
}

/// What [`Words`] borrows.
#[derive(Clone, Debug)]
pub struct OwnedWords {
    classes: [u8; 256],
    stride: usize,
    next: OwnedCells,
    first_output: usize,
    bounds: OwnedCells,
    outputs: OwnedCells,
    lengths: OwnedCells,
    probes: Vec<Probe>,
    ignore_case: bool,
}

impl OwnedWords {
    pub fn view(&self) -> Words<'_> {
        Words {
            classes: &self.classes,
            stride: self.stride,
            next: self.next.view(),
            first_output: self.first_output,
            bounds: self.bounds.view(),
            outputs: self.outputs.view(),
            lengths: self.lengths.view(),
            probes: &self.probes,
            probes_are_rare: self.probes.iter().all(|probe| !FREQUENT.contains(&probe.0[0].1)),
            ignore_case: self.ignore_case,
        }
    }
}
