//! Where the search cannot tell, looking for a difference by running the real scanners.

use lexgen_engine::BOM;

use super::{Pair, Verdict, Witness};
use crate::model::Symbols;
use crate::samples;

/// How many inputs are tried in order of length.
const SHORT_INPUTS: usize = 20_000;

impl Pair<'_> {
    /// A difference, if `known` or one of the inputs tried shows one. None has fewer symbols than `floor`.
    pub(super) fn try_inputs(&self, symbols: &Symbols<2>, mut floor: usize, known: Option<Witness>) -> Option<Verdict> {
        let shows = |input: &Vec<u8>| {
            let is_readable = !self.is_text() || str::from_utf8(input).is_ok();
            let is_left_out = self.ignores_bom && input.starts_with(BOM);
            is_readable && !is_left_out && self.differ_on(std::slice::from_ref(input))
        };
        let count = symbols.texts.len();
        // A closer can repeat any symbol of its opener, so there one symbol does not stand for its class.
        let has_groups = self.models.iter().any(|model| model.repeats_openers);
        let mut length = floor;
        while let Some(total) =
            count.checked_pow(length as u32).filter(|&total| total <= SHORT_INPUTS.min(self.limit) && length < 16)
        {
            let text =
                |number: usize| (0..length as u32).flat_map(move |at| &symbols.texts[number / count.pow(at) % count]);
            if let Some(input) = (0..total).map(|number| text(number).copied().collect()).find(shows) {
                return Some(Verdict::Different { witness: vec![input], is_shortest: length == floor });
            }
            length += 1;
            floor = if has_groups { floor } else { length };
        }
        let witness = match known {
            Some(witness) => witness,
            None => {
                let samples = self.models.into_iter().filter_map(|model| samples::of(model, self.limit).ok());
                let inputs = samples.flat_map(|samples| samples.inputs).flat_map(|input| self.in_layouts(input));
                vec![inputs.filter(shows).min_by_key(Vec::len)?]
            }
        };
        let witness = if let [input] = &witness[..] { vec![shrink(input.clone(), shows)] } else { witness };
        Some(Verdict::Different { is_shortest: self.length(&witness) <= floor, witness })
    }

    /// `input`, and where there is indentation, lines of it with several margins.
    fn in_layouts(&self, input: Vec<u8>) -> Vec<Vec<u8>> {
        let tabs = self.models.iter().filter_map(|model| Some(model.spec().indentation.as_ref()?.tab));
        let lines = |tab: u16| {
            let starts = [String::new(), "\n\t".into(), format!("\n{}", " ".repeat(tab.into())), "\n".into()];
            starts.map(|start| [start.as_bytes(), &input].concat()).concat()
        };
        let mut inputs: Vec<_> = tabs.map(lines).collect();
        inputs.push(input);
        inputs
    }
}

/// `input` without each run of up to four bytes that it can do without.
fn shrink(mut input: Vec<u8>, shows: impl Fn(&Vec<u8>) -> bool) -> Vec<u8> {
    let mut at = 0;
    while at < input.len() {
        let without = |end: usize| [&input[..at], &input[end..]].concat();
        match (at + 1..=input.len().min(at + 4)).map(without).find(&shows) {
            Some(shorter) => input = shorter,
            None => at += 1,
        }
    }
    input
}
