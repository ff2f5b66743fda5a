//! The sets of symbols that patterns mention, each kept once.

use std::collections::HashMap;

/// Sorted, disjoint, inclusive ranges of code points, or of bytes.
pub type SymbolSet = Vec<(u32, u32)>;

/// An index into [`Sets`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct SetId(pub usize);

#[derive(Clone, Debug, Default)]
pub struct Sets {
    sets: Vec<SymbolSet>,
    labels: Vec<Option<String>>,
    ids: HashMap<SymbolSet, SetId>,
}

impl Sets {
    pub fn intern(&mut self, set: SymbolSet) -> SetId {
        *self.ids.entry(set).or_insert_with_key(|set| {
            self.sets.push(set.clone());
            self.labels.push(None);
            SetId(self.sets.len() - 1)
        })
    }

    pub fn get(&self, id: SetId) -> &[(u32, u32)] {
        &self.sets[id.0]
    }

    /// The set with both cases of each of its ASCII letters.
    pub(super) fn with_ascii_cases(&mut self, id: SetId) -> SetId {
        let has = |symbol: u32| self.get(id).iter().any(|&(first, last)| (first..=last).contains(&symbol));
        let letters = (b'A'..=b'Z').chain(b'a'..=b'z').map(u32::from);
        let added = letters.filter(|&letter| !has(letter) && has(letter ^ 0x20)).map(|letter| (letter, letter));
        let mut set: SymbolSet = self.get(id).iter().copied().chain(added).collect();
        set.sort_unstable();
        self.intern(set)
    }

    pub fn count(&self) -> usize {
        self.sets.len()
    }

    /// How the set was first written, such as `\p{XID_Start}`.
    pub fn label(&self, id: SetId) -> Option<&str> {
        self.labels[id.0].as_deref()
    }

    pub(super) fn suggest_label(&mut self, id: SetId, text: &str) {
        self.labels[id.0].get_or_insert_with(|| text.to_owned());
    }
}
