//! Made-up words that are the same on every run.

/// A linear congruential generator, with Knuth's constants.
#[derive(Default)]
pub struct Random(u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }

    /// A word of 3 to 10 of the `letters`.
    pub fn word(&mut self, letters: &[char]) -> String {
        (0..3 + self.below(8)).map(|_| letters[self.below(letters.len())]).collect()
    }
}
