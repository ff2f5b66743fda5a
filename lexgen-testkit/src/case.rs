//! A random grammar with its inputs and their right tokens.

use std::ops::Range;

use lexgen_core::{Scanner, Spec};

use crate::{Oracle, Rng, Token, as_derive, grammar, inputs};

/// The seeds `0..count`, unless the variable `LEXGEN_SEEDS` gives others, as `17` or `1000..5000`.
pub fn seeds(count: u64) -> Range<u64> {
    let Ok(text) = std::env::var("LEXGEN_SEEDS") else {
        return 0..count;
    };
    let number = |text: &str| text.parse::<u64>().expect("LEXGEN_SEEDS is a number or a range");
    text.split_once("..").map_or_else(|| number(&text)..number(&text) + 1, |(from, to)| number(from)..number(to))
}

/// Everything that a test needs of one seed.
pub struct Case {
    /// The seed.
    pub seed: u64,
    /// The grammar's run-time scanner, which holds its `Spec`.
    pub scanner: Scanner,
    /// Each input, with the oracle's tokens.
    pub samples: Vec<(Vec<u8>, Vec<Token>)>,
}

impl Case {
    /// The case of [`grammar`]`(seed)`.
    pub fn new(seed: u64) -> Self {
        Self::of(&grammar(seed), seed)
    }

    /// The case of a grammar that compiles.
    pub fn of(spec: &Spec, seed: u64) -> Self {
        let (scanner, oracle) = (Scanner::new(spec).expect("the grammar compiles"), Oracle::new(spec));
        let inputs = inputs(&scanner, &mut Rng::new(seed));
        let samples = inputs.into_iter().map(|input| (input.clone(), oracle.scan(&input))).collect();
        Self { seed, scanner, samples }
    }

    /// Asserts that `scan` gives the oracle's tokens for every input. The shortest is tried first.
    #[track_caller]
    pub fn check(&self, what: &str, mut scan: impl FnMut(&[u8]) -> Vec<Token>) {
        for (input, expected) in &self.samples {
            let found = scan(input);
            let same = found.iter().zip(expected).take_while(|(found, expected)| found == expected).count();
            assert!(
                found == *expected,
                "{what} differs from the oracle at token {same}, seed {}\n{}\n   input: {}\n   found: {:?}\nexpected: {:?}",
                self.seed,
                as_derive(self.scanner.spec()),
                lexgen_core::spelling::quoted(input),
                &found[same..found.len().min(same + 4)],
                &expected[same..expected.len().min(same + 4)],
            );
        }
    }
}
