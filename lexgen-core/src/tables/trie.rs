//! The three-level table from a code point to its class.

use std::collections::HashMap;

use super::OwnedCells;
use crate::automata::Alphabet;

/// Rows of one level, each kept once.
#[derive(Default)]
struct Level {
    cells: Vec<usize>,
    rows: HashMap<Vec<usize>, usize>,
    /// The row that is all one class. Most are, and this spares hashing them.
    uniform: Vec<Option<usize>>,
}

impl Level {
    fn intern(&mut self, row: Vec<usize>) -> usize {
        *self.rows.entry(row).or_insert_with_key(|row| {
            self.cells.extend_from_slice(row);
            self.cells.len() / row.len() - 1
        })
    }

    fn row(&mut self, only_class: Option<usize>, cells: impl FnOnce() -> Vec<usize>) -> usize {
        let Some(class) = only_class else {
            return self.intern(cells());
        };
        self.uniform.resize(self.uniform.len().max(class + 1), None);
        let row = self.uniform[class].unwrap_or_else(|| self.intern(cells()));
        *self.uniform[class].insert(row)
    }
}

pub(super) fn build(alphabet: &Alphabet) -> [OwnedCells; 3] {
    let runs = &alphabet.runs[..];
    let mut run = 0;
    // The class at `first`, and whether it lasts. ASCII is never looked up here.
    let mut class_from = |first: u32, length: u32| {
        while run + 1 < runs.len() && runs[run + 1].0 <= first.max(0x80) {
            run += 1;
        }
        (runs[run].1.index(), run + 1 == runs.len() || runs[run + 1].0 >= first + length)
    };
    let only = |(class, lasts): (usize, bool)| lasts.then_some(class);

    let (mut top, mut middle, mut leaves) = (Vec::new(), Level::default(), Level::default());
    let last_change = if alphabet.utf8 { runs[runs.len() - 1].0 } else { 0 };
    for block in (0..last_change + 2048).step_by(1024).take(if last_change > 0x80 { usize::MAX } else { 1 }) {
        top.push(middle.row(only(class_from(block, 1024)), || {
            let leaf = |first| {
                leaves.row(only(class_from(first, 16)), || {
                    (first..first + 16).map(|code| class_from(code, 1).0).collect()
                })
            };
            (block..block + 1024).step_by(16).map(leaf).collect()
        }));
    }
    [top, middle.cells, leaves.cells].map(|cells| cells.into_iter().collect())
}
