//! Inputs of many windows, for the paths that look at 64 bytes at once and leave short inputs alone.

use lexgen_core::Scanner;
use lexgen_core::automata::ClassId;

use super::Maker;
use super::vocabulary::Vocabulary;
use crate::Rng;

/// A window of 64 bytes, a key of 16, and some to spare.
const LONGEST_TAIL: usize = 100;

/// What stands between two lexemes, in each style of a stretch of a program.
const SEPARATORS: &[&[&str]] =
    &[&[" "], &[""], &["", " "], &["", "", " ", " ", " ", "\n", "  ", "\t", "\r\n", "\r", " \n", "\n\n"]];
const MARGINS: &[&str] = &["\n", "\n", "\n  ", "\n  ", "\n    ", "\n\t", "\r\n ", ")\n", "\n\\\n  "];
const FOREIGN_TEXT: &[&str] =
    &["\0", "\0\0", "\x7F", "\x0B", "é", "\u{80}", "\u{A0}", "λ", "中", "\u{2003}", "\u{FEFF}", "😀"];
/// The last three are ` `, `a` and `0` with the high bit set.
const FOREIGN_BYTES: &[u8] = b"\x80\xC3\xFF\xA0\xE1\xB0";

/// Long inputs for one grammar; valid UTF-8 if it reads text.
pub struct LongInputs<'a> {
    maker: Maker<'a>,
    vocabulary: Vocabulary,
}

impl<'a> LongInputs<'a> {
    /// For the grammar of `scanner`.
    pub fn new(scanner: &'a Scanner, rng: &'a mut Rng) -> Self {
        let mut maker = Maker::new(scanner, rng);
        Self { vocabulary: maker.vocabulary(), maker }
    }

    /// `length` bytes or a little more, mostly of the grammar's lexemes, with and without blanks between them.
    pub fn program(&mut self, length: usize) -> Vec<u8> {
        let mut text = if self.maker.rng.one_in(8) { "\u{FEFF}".into() } else { Vec::new() };
        while text.len() < length {
            // A fast path must last for several windows in some stretches, and be left and entered often in others.
            let (separators, oddity) = (self.maker.rng.pick(SEPARATORS), self.maker.rng.pick(&[4, 12, 100]));
            let end = length.min(text.len() + self.maker.rng.within(30..=250));
            while text.len() < end {
                if self.maker.rng.one_in(oddity) {
                    self.push_oddity(&mut text)
                } else {
                    self.push_lexeme(&mut text)
                }
                let breaks_line = self.maker.spec.indentation.is_some() && self.maker.rng.one_in(6);
                text.extend(self.maker.rng.pick(if breaks_line { MARGINS } else { separators }).bytes());
            }
        }
        text
    }

    /// Each literal, and a lexeme of each state, before each class of characters.
    ///
    /// A class has an input to itself, so that one which opens a comment hides no other.
    pub fn successions(&mut self) -> Vec<Vec<u8>> {
        let mut lexemes = [self.vocabulary.literals.as_slice(), &self.vocabulary.shortest].concat();
        lexemes.sort();
        lexemes.dedup();
        let classes = (0..self.maker.symbols.len() as u32).map(ClassId);
        classes.map(|class| self.list(&lexemes, Some(class))).collect()
    }

    /// Each near miss of each literal.
    pub fn misspellings(&mut self) -> Vec<Vec<u8>> {
        self.vocabulary.near_misses.clone().chunks(40).map(|misses| self.list(misses, None)).collect()
    }

    /// A literal, or a lexeme longer than a window, at each offset around the end of the first window.
    pub fn alignments(&mut self) -> Vec<Vec<u8>> {
        let mut shifted = |offset: usize| {
            let mut text = self.program(offset);
            text.truncate(self.boundary(&text, offset));
            text.resize(offset, b' ');
            text.push(b' ');
            push_one(
                if offset.is_multiple_of(3) { &self.vocabulary.long } else { &self.vocabulary.literals },
                self.maker.rng,
                &mut text,
            );
            [text, self.program(LONGEST_TAIL)].concat()
        };
        (46..=66).map(&mut shifted).collect()
    }

    /// A text, and each length at which it ends from 0 to 100 bytes after a lexeme that follows `lead` bytes or so.
    ///
    /// Scan slices of it, not copies: then a read past the end finds bytes that would lengthen the token.
    pub fn endings(&mut self, lead: usize) -> (Vec<u8>, Vec<usize>) {
        let mut text = self.program(lead);
        let start = text.len();
        self.push_lexeme(&mut text);
        text.extend(self.program(LONGEST_TAIL + 16));
        let ends = (start..=start + LONGEST_TAIL).filter(|&end| self.boundary(&text, end) == end).collect();
        (text, ends)
    }

    /// The last place at or before `at` where `text` can be cut.
    fn boundary(&self, text: &[u8], at: usize) -> usize {
        let is_inside = |at: usize| self.maker.spec.utf8 && text.get(at).is_some_and(|byte| byte & 0xC0 == 0x80);
        (0..=at).rfind(|&at| !is_inside(at)).unwrap_or(0)
    }

    /// `lexemes`, each with a character of `next` and a blank after it, and so much text that none is near the end.
    fn list(&mut self, lexemes: &[Vec<u8>], next: Option<ClassId>) -> Vec<u8> {
        let (mut text, first) = (Vec::new(), self.maker.rng.below(lexemes.len().max(1)));
        for lexeme in lexemes[first..].iter().chain(&lexemes[..first]) {
            text.extend(lexeme);
            next.into_iter().for_each(|class| self.maker.push(class, &mut text));
            text.push(self.maker.rng.pick(b" \n"));
        }
        [text, self.program(LONGEST_TAIL)].concat()
    }

    fn push_lexeme(&mut self, text: &mut Vec<u8>) {
        let (Vocabulary { by_rule, literals, .. }, rng) = (&self.vocabulary, &mut *self.maker.rng);
        let lexemes = if by_rule.is_empty() || rng.one_in(2) { literals } else { &by_rule[rng.below(by_rule.len())] };
        if lexemes.is_empty() { self.maker.push_any(text) } else { push_one(lexemes, rng, text) }
    }

    fn push_oddity(&mut self, text: &mut Vec<u8>) {
        let rng = &mut *self.maker.rng;
        match rng.below(16) {
            0 => push_one(&self.vocabulary.long, rng, text),
            1 if rng.one_in(2) => text.extend([rng.pick(b"  \n\0")].repeat(rng.within(60..=135))),
            // As many tokens as a window can hold.
            1 => {
                let shortest = self.vocabulary.literals.iter().filter(|literal| literal.len() == 1).collect::<Vec<_>>();
                (0..if shortest.is_empty() { 0 } else { 130 }).for_each(|_| text.extend(rng.pick(&shortest)));
            }
            2 | 3 if !self.maker.spec.utf8 => text.push(rng.pick(FOREIGN_BYTES)),
            2..=6 => text.extend(rng.pick(FOREIGN_TEXT).bytes()),
            7 | 8 => self.maker.push_any(text),
            // A token that is begun and not finished makes the scanner back up.
            9 | 10 => text.extend(&self.maker.stems[rng.below(self.maker.stems.len())].1),
            _ => push_one(&self.vocabulary.near_misses, rng, text),
        }
    }
}

fn push_one(lexemes: &[Vec<u8>], rng: &mut Rng, text: &mut Vec<u8>) {
    if !lexemes.is_empty() {
        text.extend(&lexemes[rng.below(lexemes.len())]);
    }
}
