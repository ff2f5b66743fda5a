//! Whole-buffer scanning, on an input that is long enough for lanes.

use lexgen::__private::Isa;
use lexgen_testkit::{Case, Rng, Token, as_derive, scan};

/// One way to scan a whole buffer.
#[derive(Clone, Copy, Debug)]
pub enum Way<'a> {
    /// In lanes if the grammar allows, with these instructions.
    Lanes(Isa),
    /// On threads whose stretches start here.
    Cuts(&'a [usize]),
}

/// Asserts that every way gives what the run-time scanner does, which other tests hold to the oracle.
pub fn check(case: &Case, tokenize: &dyn Fn(&[u8], Way<'_>) -> Vec<Token>) {
    let mut rng = Rng::new(case.seed);
    // Long enough for a block of each size, or for the two smaller ones.
    let (mut input, length) = (Vec::new(), if case.seed.is_multiple_of(8) { 20_000 } else { 4_800 });
    while input.len() < length {
        input.extend(&case.samples[rng.below(case.samples.len())].0);
    }
    let mut cuts: Vec<_> = (0..12).map(|_| rng.below(input.len() + 1)).collect();
    cuts.sort_unstable();

    let expected = scan(&case.scanner, &input);
    for way in Isa::available().map(Way::Lanes).chain([Way::Cuts(&cuts), Way::Cuts(&cuts[6..7])]) {
        let found = tokenize(&input, way);
        if let Some(at) = (0..=found.len()).find(|&at| found.get(at) != expected.get(at)) {
            let (seed, grammar) = (case.seed, as_derive(case.scanner.spec()));
            panic!(
                "{way:?} gives {:?}, not {:?}, at token {at}, seed {seed}\n{grammar}",
                found.get(at),
                expected.get(at)
            );
        }
    }
}
