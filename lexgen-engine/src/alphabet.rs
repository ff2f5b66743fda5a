//! From characters to the classes that automata read.

use crate::Cells;

/// What stands on one side of a position, as far as `^`, `$` and `\b` can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Neighbour {
    /// The start or the end of the input.
    Edge,
    /// `\n`.
    LineFeed,
    /// `\r`.
    CarriageReturn,
    /// `[0-9A-Za-z_]`.
    AsciiWord,
    /// A word character outside ASCII.
    UnicodeWord,
    /// Anything else.
    Other,
}

impl Neighbour {
    /// Every kind, in the order of their numbers.
    pub const ALL: [Self; 6] =
        [Self::Edge, Self::LineFeed, Self::CarriageReturn, Self::AsciiWord, Self::UnicodeWord, Self::Other];

    /// A number below 36 for the position between `self` and `after`.
    pub const fn pair(self, after: Self) -> usize {
        self as usize * Self::ALL.len() + after as usize
    }
}

/// The class of every character, or of every byte.
#[derive(Clone, Copy, Debug)]
pub struct Alphabet<'t> {
    /// Whether the input is UTF-8, read a character at a time.
    pub utf8: bool,
    /// The class of each one-byte symbol: 128 of them in UTF-8, otherwise 256.
    pub bytes: Cells<'t>,
    /// Three levels of a trie over the code point: bits 10 and up, bits 4 to 9, bits 0 to 3.
    /// Code points past the end of the first level share its last entry.
    pub trie: [Cells<'t>; 3],
    /// The [`Neighbour`] of each class.
    pub neighbours: &'t [u8],
}

/// The length of the UTF-8 character that starts with `lead`.
#[inline(always)]
pub fn char_width(lead: u8) -> usize {
    1 + usize::from(lead >= 0xC0) + usize::from(lead >= 0xE0) + usize::from(lead >= 0xF0)
}

impl Alphabet<'_> {
    /// How many classes there are.
    #[inline(always)]
    pub fn class_count(&self) -> usize {
        self.neighbours.len()
    }

    /// The class and the length of the symbol at `at`, or `None` at the end of the input.
    #[inline(always)]
    pub fn read(&self, input: &[u8], at: usize) -> Option<(usize, usize)> {
        let byte = *input.get(at)?;
        crate::steps::add(1);
        Some(if byte < 0x80 || !self.utf8 { (self.bytes.get(usize::from(byte)), 1) } else { self.read_wide(input, at) })
    }

    /// The class and the length of the non-ASCII character at `at`.
    #[inline(always)]
    pub fn read_wide(&self, input: &[u8], at: usize) -> (usize, usize) {
        let bits = |offset: usize| usize::from(input[at + offset] & 0x3F);
        let (code, width) = match input[at] {
            ..0xE0 => ((bits(0) & 0x1F) << 6 | bits(1), 2),
            0xE0..0xF0 => ((bits(0) & 0x0F) << 12 | bits(1) << 6 | bits(2), 3),
            _ => ((bits(0) & 0x07) << 18 | bits(1) << 12 | bits(2) << 6 | bits(3), 4),
        };
        (self.class_of_wide(code), width)
    }

    /// The class of a code point above ASCII.
    #[inline(always)]
    pub fn class_of_wide(&self, code: usize) -> usize {
        let [top, middle, leaves] = &self.trie;
        let block = top.get((code >> 10).min(top.count() - 1));
        let leaf = middle.get(block << 6 | (code >> 4) & 63);
        leaves.get(leaf << 4 | code & 15)
    }

    /// The kind of the symbol that starts at `at`.
    #[inline]
    pub fn after(&self, input: &[u8], at: usize) -> Neighbour {
        let Some((class, _)) = self.read(input, at) else { return Neighbour::Edge };
        Neighbour::ALL[self.neighbours[class] as usize]
    }

    /// The kind of the symbol that ends at `at`.
    #[inline]
    pub fn before(&self, input: &[u8], at: usize) -> Neighbour {
        // A plain loop, since a debug build comes here for every token.
        let mut start = at;
        while start > 0 {
            start -= 1;
            if !self.utf8 || input[start] & 0xC0 != 0x80 {
                return self.after(input, start);
            }
        }
        Neighbour::Edge
    }
}
