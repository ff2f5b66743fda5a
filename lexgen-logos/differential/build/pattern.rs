//! Random patterns, each with a text that it is likely to match.

use fastrand::Rng;

/// Some share their first bytes, which decides where logos ends an error.
const LETTERS: [&str; 16] = ["a", "a", "a", "b", "b", "c", "k", "s", "B", "0", "-", " ", "é", "è", "€", "😀"];

const CLASSES: [(&str, &str); 12] = [
    ("[a-c]", "b"),
    ("[a-z]", "k"),
    ("[a-zA-Z0-9]", "B"),
    ("[0-9]", "0"),
    ("[ \\n]", "\n"),
    ("[bé]", "é"),
    ("[à-ÿ]", "è"),
    ("[€-₿😀]", "€"),
    ("[^ab]", "☃"),
    ("[^\\x00-\\x7F]", "😁"),
    (".", "c"),
    ("\\s", "\u{2003}"),
];

const BYTE_CLASSES: [(&str, &str); 3] = [("(?-u:[\\x80-\\xFF])", "é"), ("(?-u:\\xC3)", "è"), ("(?-u:[^a])", "b")];

/// Each with how many copies a sample has.
const REPEATS: [(&str, usize); 8] =
    [("+", 1), ("+", 3), ("*", 2), ("*", 0), ("?", 1), ("{2}", 2), ("{1,3}", 2), ("+?", 2)];

#[derive(Clone, Default)]
pub struct Pattern {
    pub regex: String,
    pub sample: String,
}

pub struct Patterns {
    pub rng: Rng,
    pub utf8: bool,
    /// What `(?&part)` stands for.
    pub subpattern: Option<Pattern>,
}

impl Patterns {
    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    pub fn word(&mut self) -> String {
        let letters = if self.rng.bool() { &LETTERS[..8] } else { &LETTERS };
        (0..self.rng.usize(1..=4)).map(|_| self.pick(letters)).collect()
    }

    /// Most cannot match the empty string, as one of their parts is not repeated.
    pub fn sequence(&mut self, depth: u32) -> Pattern {
        let (mut whole, length) = (Pattern::default(), self.rng.usize(1..=3));
        let required = self.rng.usize(..length);
        for index in 0..length {
            let (part, repeats) = (self.atom(depth), self.one_in(2));
            let (repeat, copies) = match repeats {
                true if index != required || self.one_in(20) => self.pick(&REPEATS),
                true => self.pick(&REPEATS[..2]),
                false => ("", 1),
            };
            whole.regex += &(part.regex + repeat);
            whole.sample += &part.sample.repeat(copies);
        }
        whole
    }

    fn atom(&mut self, depth: u32) -> Pattern {
        let (regex, sample) = match (self.rng.u32(..10), self.subpattern.clone()) {
            (0, _) if depth > 0 => {
                let (first, second) = (self.sequence(depth - 1), self.sequence(depth - 1));
                let (open, regex) = (self.pick(&["(", "(?:", "(?i:"]), first.regex + "|" + &second.regex);
                return Pattern { regex: format!("{open}{regex})"), sample: second.sample };
            }
            (1, Some(part)) => return Pattern { regex: "(?&part)".to_owned(), sample: part.sample },
            (2, _) if !self.utf8 => self.pick(&BYTE_CLASSES),
            (2..5, _) => self.pick(&CLASSES),
            _ => [self.pick(&LETTERS); 2].into(),
        };
        Pattern { regex: regex.to_owned(), sample: sample.to_owned() }
    }
}
