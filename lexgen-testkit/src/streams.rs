//! The same inputs, cut into chunks at random.

use lexgen_core::Scanner;

use crate::token::variant;
use crate::{Case, Rng, Token, as_derive, scan};

/// `input` in chunks of up to `longest` bytes. Some are empty.
pub fn cut<'a>(mut input: &'a [u8], longest: usize, rng: &mut Rng) -> Vec<&'a [u8]> {
    let mut next = || {
        let length = rng.within(0..=longest).min(input.len());
        (!input.is_empty()).then(|| input.split_off(..length))?
    };
    std::iter::from_fn(&mut next).collect()
}

/// The tokens that the run-time scanner gives for a stream of `chunks`.
pub fn scan_chunks(scanner: &Scanner, chunks: &[&[u8]]) -> Vec<Token> {
    let (spec, mut stream, mut tokens) = (scanner.spec(), scanner.stream(), Vec::new());
    for chunk in chunks.iter().map(Some).chain([None]) {
        match chunk {
            Some(chunk) => stream.push(chunk),
            None => stream.finish(),
        }
        .expect("the input is sound");
        while let Some((result, span)) = stream.next_token() {
            let span = span.start as usize..span.end as usize;
            assert!(result.err().is_none_or(|error| error.span() == span));
            let name =
                result.map(|rule| variant(&spec.rules[rule.index()], spec.utf8, stream.slice(), &stream.captures()));
            tokens.push((name.map_err(|error| error.kind()), span));
        }
    }
    tokens
}

impl Case {
    /// Asserts that `scan_chunks` gives the right tokens, however the inputs are cut.
    #[track_caller]
    pub fn check_streams(&self, what: &str, scan_chunks: &dyn Fn(&[&[u8]]) -> Vec<Token>) {
        let rng = &mut Rng::new(self.seed);
        self.check(what, |input| scan_chunks(&cut(input, rng.pick(&[1, 3, 20]), rng)));

        // Only a long input makes a stream drop text. The oracle would be too slow for it.
        let input = self.long_input(1500, rng);
        let expected = scan(&self.scanner, &input);
        for longest in [1, 7, 300] {
            let found = scan_chunks(&cut(&input, longest, rng));
            let same = found.iter().zip(&expected).take_while(|(found, expected)| found == expected).count();
            assert!(
                found == expected,
                "{what} gives {:?} for {:?} in chunks of up to {longest}, seed {}\n{}",
                found.get(same),
                expected.get(same),
                self.seed,
                as_derive(self.scanner.spec()),
            );
        }
    }

    /// Samples joined together, to `length` bytes or a little more.
    pub fn long_input(&self, length: usize, rng: &mut Rng) -> Vec<u8> {
        let mut input = Vec::new();
        while input.len() < length && self.samples.iter().any(|(sample, _)| !sample.is_empty()) {
            input.extend(&self.samples[rng.below(self.samples.len())].0);
        }
        input
    }
}
