//! One symbol for each class of symbols that no machine of a search tells apart.
//!
//! Symbols are characters if a machine reads text, and otherwise bytes.

use std::collections::{BTreeSet, HashSet};

use lexgen_core::Pattern;
use lexgen_core::automata::ClassId;
use lexgen_engine::{BOM, Neighbour};

use super::Model;

/// What one machine's automaton reads at a time.
pub struct Letter {
    pub class: ClassId,
    pub neighbour: Neighbour,
    pub bytes: Vec<u8>,
}

pub struct Symbols<const N: usize> {
    /// Those that read best come first.
    pub texts: Vec<Vec<u8>>,
    /// For each machine and symbol, its letters.
    pub letters: [Vec<Vec<Letter>>; N],
}

/// The characters that differ only in their last byte.
const BLOCK: u32 = 64;

impl<const N: usize> Symbols<N> {
    pub fn of(models: [&Model<'_>; N]) -> Self {
        let singled_out = models.map(Model::singled_out);
        let is_text = models.iter().any(|model| model.alphabet.utf8);
        let text = |symbol: u32| match is_text {
            true => char::from_u32(symbol).map(|c| c.to_string().into_bytes()),
            false => u8::try_from(symbol).ok().map(|byte| vec![byte]),
        };
        let key = |text: &[u8]| -> Vec<_> {
            let units = models.iter().zip(&singled_out).flat_map(|(model, singled_out)| {
                let alphabets = [&model.alphabet, &model.scanner.grammar().alphabet];
                let key = move |unit| (alphabets.map(|own| own.class_of(unit)), singled_out.get(&unit).copied());
                model.units(text).into_iter().map(key)
            });
            units.collect()
        };

        let mut bounds: BTreeSet<u32> = (0..=0xFF).collect();
        for (model, singled_out) in models.iter().zip(&singled_out).filter(|(model, _)| model.alphabet.utf8) {
            bounds.extend(model.alphabet.runs.iter().chain(&model.scanner.grammar().alphabet.runs).map(|run| run.0));
            bounds.extend(singled_out.iter().flat_map(|&symbol| [symbol, symbol + 1]).chain([0xE000]));
        }
        let mut candidates = bounds.clone();
        if is_text && models.iter().any(|model| !model.alphabet.utf8) {
            let mut plain_blocks = HashSet::new();
            for first in (0x100..=char::MAX.into()).step_by(BLOCK as usize) {
                let is_plain = bounds.range(first + 1..first + BLOCK).next().is_none();
                if text(first).is_some_and(|text| !is_plain || plain_blocks.insert(key(&text))) {
                    candidates.extend(first..first + BLOCK);
                }
            }
        }
        let mut candidates = Vec::from_iter(candidates);
        candidates.sort_by_key(|&symbol| awkwardness(symbol));
        let mut keys = HashSet::new();
        let texts: Vec<_> = candidates.into_iter().filter_map(text).filter(|text| keys.insert(key(text))).collect();
        Self { letters: models.map(|model| texts.iter().map(|text| model.letters(text)).collect()), texts }
    }
}

fn awkwardness(symbol: u32) -> u8 {
    match char::from_u32(symbol).unwrap_or_default() {
        'a'..='z' => 0,
        '0'..='9' => 1,
        'A'..='Z' => 2,
        '!'..='~' => 3,
        ' ' | '\n' => 4,
        '\t' => 5,
        '\0' | '\u{FEFF}' => 9,
        c if c.is_alphanumeric() => 6,
        c if !c.is_control() => 7,
        _ => 8,
    }
}

impl Model<'_> {
    /// The characters of `text`, or its bytes in a grammar over bytes.
    fn units(&self, text: &[u8]) -> Vec<u32> {
        match self.alphabet.utf8 {
            true => String::from_utf8_lossy(text).chars().map(u32::from).collect(),
            false => text.iter().copied().map(u32::from).collect(),
        }
    }

    pub fn letters(&self, text: &[u8]) -> Vec<Letter> {
        let letter = |unit| {
            let (class, mut bytes) = (self.alphabet.class_of(unit), Vec::new());
            self.alphabet.encode(unit, &mut bytes);
            Letter { class, neighbour: self.alphabet.neighbours[class.index()], bytes }
        };
        self.units(text).into_iter().map(letter).collect()
    }

    /// The symbols that the scanner looks for without the automaton.
    fn singled_out(&self) -> BTreeSet<u32> {
        let mut texts: Vec<&[u8]> = Vec::new();
        texts.extend(self.skips_bom.then_some(BOM));
        texts.extend(self.spec().indentation.as_ref().map(|_| &b" \t\x0C\\\r\n"[..]));
        for rule in &self.spec().rules {
            texts.extend(rule.closer.as_deref());
            if let Pattern::Nested { open, close } = &rule.pattern {
                texts.extend([&open[..], close]);
            }
        }
        texts.into_iter().flat_map(|text| self.units(text)).collect()
    }
}
