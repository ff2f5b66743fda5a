//! Whether two scanners give the same tokens on every input.
//!
//! The [search] runs the two [models](crate::model) side by side, breadth first. If it ends and has
//! seen no difference, that is a proof. What it does find is only believed once the real scanners show it.

mod memory;
mod names;
mod search;
mod trials;

use lexgen_core::Spec;

use self::memory::Memory;
pub use self::names::Names;
use self::search::{Search, Span};
use crate::listing::{self, Item};
use crate::model::{Model, Symbols, TooManyStates};

/// The old scanner and the new one.
pub struct Pair<'a> {
    pub models: [&'a Model<'a>; 2],
    pub names: Names,
    /// Whether inputs that start with a byte-order mark are left out.
    pub ignores_bom: bool,
    /// The most states of one search.
    pub limit: usize,
}

/// Inputs on which the scanners differ. There are two only where names are ignored, and no one input can hold
/// both of the tokens that share a class for just one scanner.
pub type Witness = Vec<Vec<u8>>;

pub enum Verdict {
    Same,
    Different {
        witness: Witness,
        is_shortest: bool,
    },
    /// No difference was found, and this stands in the way of a proof.
    Undecided(String),
    TooLarge(TooManyStates),
}

impl Pair<'_> {
    pub fn compare(&self) -> Verdict {
        let symbols = Symbols::of(self.models);
        let gap = self.models.iter().find_map(|model| model.gap()).or_else(|| self.gap_in_indentation());
        // No input of fewer symbols than this shows a difference.
        let mut floor = 0;
        let mut failure = None;
        for memory in [Memory::lockstep(), Memory::exact()] {
            match self.search(&symbols, &memory) {
                Ok(None) if gap.is_none() => return Verdict::Same,
                Ok(None) => break,
                Ok(Some(witness)) => {
                    floor = if gap.is_none() { floor.max(self.length(&witness)) } else { 0 };
                    if self.differ_on(&witness) && gap.is_none() {
                        return Verdict::Different { witness, is_shortest: true };
                    } else if self.differ_on(&witness) {
                        return self.try_inputs(&symbols, 0, Some(witness)).expect("there is a witness");
                    }
                }
                Err(limit) => failure = Some(limit),
            }
            if failure.is_some() || self.are_copies() {
                break;
            }
        }
        if self.are_copies() {
            return Verdict::Same;
        }
        self.try_inputs(&symbols, floor, None).unwrap_or_else(|| match (gap, failure) {
            (None, Some(limit)) => Verdict::TooLarge(limit),
            (gap, _) => Verdict::Undecided(gap.unwrap_or_else(|| self.obstacle().to_owned())),
        })
    }

    fn search(&self, symbols: &Symbols<2>, memory: &Memory) -> Result<Option<Witness>, TooManyStates> {
        let mut search = Search::new(self, symbols, memory);
        match search.run(Span::OneInput)? {
            None if search.has_rival_classes() => search.run(Span::TwoInputs),
            found => Ok(found),
        }
    }

    /// Whether the real scanners differ on `inputs`.
    fn differ_on(&self, inputs: &[Vec<u8>]) -> bool {
        let streams = inputs.iter().map(|input| self.models.map(|model| listing::scan(model, input)));
        !self.names.agree_on(&streams.collect::<Vec<[Vec<Item>; 2]>>())
    }

    fn is_text(&self) -> bool {
        self.models.iter().any(|model| model.spec().utf8)
    }

    /// In symbols.
    fn length(&self, witness: &Witness) -> usize {
        witness.iter().flatten().filter(|&&byte| !self.is_text() || byte & 0xC0 != 0x80).count()
    }

    /// Whether just one of the scanners skips a leading byte-order mark.
    pub fn disagree_on_bom(&self) -> bool {
        self.models[0].skips_bom != self.models[1].skips_bom
    }

    /// Whether the rules and options are the very same, which needs no further proof.
    fn are_copies(&self) -> bool {
        let [old, new] = self.models;
        old.spec() == new.spec() && old.start.index == new.start.index
    }

    /// The search compares what indentation is told, so indentation must make the same of that.
    fn gap_in_indentation(&self) -> Option<String> {
        let settings = |side: usize| {
            let spec: &Spec = self.models[side].spec();
            let options = spec.indentation.as_ref()?;
            let tokens = [&options.newline, &options.indent, &options.dedent];
            Some((options.tab, tokens.map(|name| self.names.shared_name(side, spec, name))))
        };
        (settings(0) != settings(1)).then(|| "their indentation is not set up in the same way".to_owned())
    }

    /// Why a difference between the models may be none between the scanners.
    fn obstacle(&self) -> &'static str {
        let has = |wanted: fn(&Model<'_>) -> bool| self.models.into_iter().any(wanted);
        if has(|model| model.spec().indentation.is_some()) {
            "their matches differ in a way that indentation may hide"
        } else if has(|model| model.spec().rules.iter().any(|rule| rule.closer.is_some())) {
            "a closer repeats a part of its opener, which can be followed only as far as the two agree"
        } else {
            "text is scanned again, after `yyless` or `otherwise`, in a way that cannot be followed"
        }
    }
}
