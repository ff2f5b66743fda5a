//! Holds one compiled grammar to the oracle, on every input and in every way.

use std::collections::HashSet;
use std::mem::{Discriminant, discriminant};

use lexgen_testkit::{Definition, LongInputs, Oracle, Rng, Token, inputs, is_skip};

use crate::ways::{Paths, Way, on};

/// The tokens that a compiled grammar gives for an input.
pub type Scan<'a> = &'a dyn Fn(&[u8], &Way) -> Vec<Token>;

/// Asserts that `scan` gives the oracle's tokens. It reports the first difference of each way.
pub fn check(definition: &Definition, seed: u64, scan: Scan<'_>) {
    let scanner = definition.scanner();
    let mut comparison =
        Comparison { oracle: Oracle::with_actions(definition), scan, failed: HashSet::new(), report: String::new() };

    let short = inputs(&scanner, &mut Rng::new(seed));
    let (rng, maker_rng) = (&mut Rng::new(!seed), &mut Rng::new(seed));
    short.iter().for_each(|input| comparison.compare(input, &Way::for_short_input(rng)));

    let mut long = LongInputs::new(&scanner, maker_rng);
    let endings = [0, rng.within(40..=140)].map(|lead| long.endings(lead));
    let mut texts = [long.alignments(), long.misspellings(), long.successions()].concat();
    texts.extend([500, 1000, if rng.one_in(8) { 20_000 } else { 4_800 }].map(|length| long.program(length)));
    texts.push((0..100).flat_map(|_| rng.pick(&short)).collect());
    let slices = endings.iter().flat_map(|(text, ends)| ends.iter().map(|&end| &text[..end]));
    for input in slices.chain(texts.iter().map(Vec::as_slice)) {
        comparison.compare(input, &Way::for_long_input(input.len(), rng));
    }

    let source = || if seed.is_multiple_of(2) { definition.as_derive() } else { definition.as_table() };
    assert!(comparison.failed.is_empty(), "seed {seed}\n{}{}", source(), comparison.report);
}

struct Comparison<'a> {
    oracle: Oracle,
    scan: Scan<'a>,
    /// A fault in one way must not hide those in others.
    failed: HashSet<Discriminant<Way>>,
    report: String,
}

impl Comparison<'_> {
    fn compare(&mut self, input: &[u8], ways: &[(Way, Paths)]) {
        let pieces = self.oracle.scan_with_skips(input);
        let tokens: Vec<_> = pieces.iter().filter(|piece| !is_skip(piece)).cloned().collect();
        for (way, paths) in ways {
            let (found, expected) =
                (on(*paths, || (self.scan)(input, way)), if way.reports_skips() { &pieces } else { &tokens });
            if found != *expected && self.failed.insert(discriminant(way)) {
                self.report += &difference(way, *paths, input, &found, expected);
            }
        }
    }
}

fn difference(way: &Way, paths: Paths, input: &[u8], found: &[Token], expected: &[Token]) -> String {
    let same = found.iter().zip(expected).take_while(|(found, expected)| found == expected).count();
    let at = expected.get(same).map_or(input.len(), |(_, span)| span.start);
    let (from, to) = (at.saturating_sub(80), input.len().min(at + 80));
    format!(
        "\n{way:?} on {paths:?} differs from the oracle at token {same}, byte {at} of {}\n  before: \"{}\"\n   after: \"{}\"\n   found: {:?}\nexpected: {:?}\n",
        input.len(),
        input[from..at].escape_ascii(),
        input[at..to].escape_ascii(),
        &found[same..found.len().min(same + 4)],
        &expected[same..expected.len().min(same + 4)],
    )
}
