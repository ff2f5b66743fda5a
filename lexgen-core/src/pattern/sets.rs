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
