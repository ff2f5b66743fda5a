//! A set of characters as a small automaton over bytes.

use std::collections::HashMap;

use regex_syntax::hir::ClassUnicode;
use regex_syntax::utf8::Utf8Sequences;

use super::{SetId, Sets};

/// An acyclic automaton. State 0 is the end, the last is the start, and edges lead to lower states.
#[derive(Clone, Debug)]
pub struct ByteGraph {
    pub states: Vec<Vec<(SetId, usize)>>,
}

impl ByteGraph {
    /// Builds a trie of the encodings, then merges equal suffixes from the leaves up.
    pub(super) fn of(class: &ClassUnicode, sets: &mut Sets) -> Self {
        let mut trie: Vec<Vec<((u32, u32), usize)>> = vec![Vec::new()];
        for sequence in class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())) {
            let mut node = 0;
            for range in sequence.as_slice() {
                let bytes = (u32::from(range.start), u32::from(range.end));
                if trie[node].last().is_none_or(|&(last, _)| last != bytes) {
                    let child = trie.len();
                    trie.push(Vec::new());
                    trie[node].push((bytes, child));
                }
                node = trie[node][trie[node].len() - 1].1;
            }
        }

        let mut states = vec![Vec::new()];
        let mut known = HashMap::from([(Vec::new(), 0)]);
        let mut merged = vec![0; trie.len()];
        for (node, edges) in trie.iter().enumerate().rev() {
            let mut grouped: Vec<(Vec<(u32, u32)>, usize)> = Vec::new();
            for &(bytes, child) in edges {
                match grouped.iter_mut().find(|(_, to)| *to == merged[child]) {
                    Some((ranges, _)) => ranges.push(bytes),
                    None => grouped.push((vec![bytes], merged[child])),
                }
            }
            let edges: Vec<_> = grouped.into_iter().map(|(ranges, to)| (sets.intern(ranges), to)).collect();
            merged[node] = *known.entry(edges).or_insert_with_key(|edges| {
                states.push(edges.clone());
                states.len() - 1
            });
        }
        Self { states }
    }
}
