//! What could have come next, and which tokens it would have made.

use alloc::string::String;
use alloc::vec::Vec;
use alloc::{format, vec};

use super::Failure;
use super::trace::{Stop, Trace};
use super::wording::{one_of, quote};
use crate::{Accept, DEAD, Field, Modes};

/// The most tokens, and the most characters beyond ASCII, that are named.
const FEW: usize = 3;

#[derive(Default)]
pub(super) struct Prospects<'a> {
    /// The tokens under way, the nearest first. A skip may have no name.
    pub names: Vec<&'a str>,
    pub expected: Vec<String>,
    /// A few of the expected characters beyond ASCII.
    pub wide: Vec<char>,
    /// Whether the token takes nearly any text, as a string or a comment does, and the line or input ended.
    pub unterminated: bool,
}

impl<'a, M: Modes> Failure<'a, M> {
    pub(super) fn prospects(&self, trace: &Trace) -> Prospects<'a> {
        let mut prospects = Prospects::default();
        match trace.stop {
            Stop::Matched(rule) => prospects.names.extend(rule.map(|rule| (self.describe)(rule).0)),
            Stop::Doomed(state) => prospects.names = self.nearest_tokens(state).0,
            Stop::Nested(rule) => {
                let closer = self.tables.delimiters[self.tables.field(rule, Field::Nested) - 1].1;
                prospects.names.push((self.describe)(rule).0);
                prospects.expected.push(quote(String::from_utf8_lossy(closer).chars(), true));
                prospects.unterminated = true;
            }
            Stop::Unclosed(rule) => {
                prospects.names.extend(rule.map(|rule| (self.describe)(rule).0));
                prospects.expected.push(if rule.is_some() { "its closer" } else { "the rest of it" }.into());
                prospects.unterminated = true;
            }
            Stop::Stuck(state) => {
                // Between tokens, white space is always allowed and never what is missing.
                let is_blank =
                    |next| matches!(self.tables.tokens.accept(next), Accept::Rule(rule) if (self.describe)(rule).1);
                let wanted = |class| {
                    let next = self.tables.next(state, class);
                    next != DEAD && !(trace.place == self.span.start && is_blank(next))
                };
                let reads = |byte: &u8| wanted(self.tables.alphabet.bytes.get((*byte).into()));
                let bytes = 0..=if self.utf8() { 0x7F } else { 0xFF };
                prospects.wide = self.wide_symbols(&wanted);
                if trace.place == self.span.start {
                    prospects.expected = self.ranges(bytes.filter(reads));
                } else if (b' '..=b'~').filter(reads).count() < 80 {
                    prospects.names = self.nearest_tokens(state).0;
                    prospects.expected = self.ranges(bytes.filter(reads));
                } else {
                    let (names, closer) = self.nearest_tokens(state);
                    let refused = self.ranges(bytes.filter(|byte| !reads(byte)));
                    let open = match refused.is_empty() {
                        true => "another character".into(),
                        false => format!("a character other than {}", one_of(&refused)),
                    };
                    let unterminated = matches!(self.input.get(trace.place), None | Some(b'\n' | b'\r'));
                    let expected = closer.filter(|_| unterminated).map_or(open, |closer| quote(closer, self.utf8()));
                    return Prospects { names, expected: vec![expected], unterminated, ..prospects };
                }
                match prospects.wide[..] {
                    [first, ..] if prospects.wide.len() > FEW => {
                        prospects.expected.push(format!("a character such as {}", quote([first], true)));
                    }
                    ref all => prospects.expected.extend(all.iter().map(|&symbol| quote([symbol], true))),
                }
            }
        }
        prospects
    }

    /// Searches breadth first from `state`. Also gives the shortest text that ends a token, if each
    /// of its symbols is in a class of its own, as a delimiter's are.
    fn nearest_tokens(&self, state: usize) -> (Vec<&'a str>, Option<Vec<char>>) {
        let (tables, mut names, mut closer) = (self.tables, Vec::new(), None);
        let mut seen = vec![false; tables.tokens.accepts.count()];
        (seen[DEAD], seen[state]) = (true, true);
        // Each state with the index of the one before it, and the class between them.
        let mut queue = vec![(state, 0, 0)];
        let mut index = 0;
        while let Some(&(state, ..)) = queue.get(index).filter(|_| names.len() < FEW) {
            let rule = match tables.tokens.accept(state) {
                Accept::No => None,
                Accept::Rule(rule) => Some(rule),
                Accept::Candidates(list) => tables.tokens.candidates(list).next().map(|(rule, _)| rule),
            };
            if let Some((name, _)) = rule.map(self.describe).filter(|(name, _)| !names.contains(name)) {
                if names.is_empty() && index > 0 {
                    let way_back = core::iter::successors(Some(index), |&at| Some(queue[at].1).filter(|&at| at > 0));
                    closer = way_back.map(|at| self.only_byte(queue[at].2)).collect::<Option<Vec<_>>>();
                }
                names.push(name);
            }
            // What only a longer text would match is not under way yet.
            for class in (0..tables.alphabet.class_count()).filter(|_| rule.is_none()) {
                let next = tables.next(state, class);
                if !core::mem::replace(&mut seen[next], true) {
                    queue.push((next, index, class));
                }
            }
            index += 1;
        }
        closer.iter_mut().for_each(|closer| closer.reverse());
        (names, closer)
    }

    fn only_byte(&self, class: usize) -> Option<char> {
        let classes = self.tables.alphabet.bytes;
        let mut members = (0..classes.count()).filter(|&byte| classes.get(byte) == class);
        members.next().filter(|_| members.next().is_none()).map(|byte| char::from(byte as u8))
    }

    /// Ascending bytes in words, with a run of three or more of a sort as a range.
    fn ranges(&self, bytes: impl Iterator<Item = u8>) -> Vec<String> {
        let bytes: Vec<_> = bytes.collect();
        let sort = |byte: u8| (byte.is_ascii_alphanumeric(), byte.is_ascii_control(), byte.is_ascii());
        let name = |byte: u8| quote([byte.into()], self.utf8());
        let mut words = Vec::new();
        for run in
            bytes.chunk_by(|&low, &high| high - low == 1 && sort(low) == sort(high) && !low.is_ascii_punctuation())
        {
            match *run {
                [first, _, .., last] if first != b' ' => words.push(format!("{}-{}", name(first), name(last))),
                _ => words.extend(run.iter().copied().map(name)),
            }
        }
        words
    }

    /// The first characters beyond ASCII whose class is `wanted`: all of them, if they are few.
    fn wide_symbols(&self, wanted: &dyn Fn(usize) -> bool) -> Vec<char> {
        let [top, middle, leaves] = self.tables.alphabet.trie;
        let reads = |class| self.utf8() && wanted(class);
        // Marking the trie's rows from below spares a look at a million characters.
        let any = |rows: usize, size: usize, wanted: &dyn Fn(usize) -> bool| -> Vec<bool> {
            (0..rows / size).map(|row| (row * size..(row + 1) * size).any(wanted)).collect()
        };
        let in_leaf = any(leaves.count(), 16, &|cell| reads(leaves.get(cell)));
        let in_block = any(middle.count(), 64, &|cell| in_leaf[middle.get(cell)]);
        let block = |code: usize| top.get((code >> 10).min(top.count() - 1));
        let blocks = (0..(top.count() + 1) << 10).step_by(1024).filter(|&code| in_block[block(code)]);
        let rows = blocks.flat_map(|code| (code..code + 1024).step_by(16));
        let rows = rows.filter(|&code| code >= 0x80 && in_leaf[middle.get(block(code) << 6 | (code >> 4) & 63)]);
        let codes =
            rows.flat_map(|code| code..code + 16).filter(|&code| reads(self.tables.alphabet.class_of_wide(code)));
        codes.filter_map(|code| char::from_u32(code as u32)).take(FEW + 1).collect()
    }
}
