//! Sets of bytes, as patterns and as vector tests.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// More comparisons than this cost more than a table.
const MAX_VECTOR_TESTS: usize = 7;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct ByteSet([u128; 2]);

impl FromIterator<u8> for ByteSet {
    fn from_iter<I: IntoIterator<Item = u8>>(bytes: I) -> Self {
        let mut set = Self::default();
        bytes.into_iter().for_each(|byte| set.insert(byte));
        set
    }
}

impl ByteSet {
    pub const NON_ASCII: Self = Self([0, u128::MAX]);

    pub fn insert(&mut self, byte: u8) {
        self.0[usize::from(byte >> 7)] |= 1 << (byte & 0x7F);
    }

    pub fn contains(self, byte: u8) -> bool {
        self.0[usize::from(byte >> 7)] >> (byte & 0x7F) & 1 == 1
    }

    pub fn len(self) -> u32 {
        self.0[0].count_ones() + self.0[1].count_ones()
    }

    pub fn union(self, other: Self) -> Self {
        Self([self.0[0] | other.0[0], self.0[1] | other.0[1]])
    }

    pub fn complement(self) -> Self {
        Self(self.0.map(|half| !half))
    }

    pub fn bytes(self) -> impl Iterator<Item = u8> {
        (0..=u8::MAX).filter(move |&byte| self.contains(byte))
    }

    pub fn ranges(self) -> Vec<(u8, u8)> {
        let mut ranges: Vec<(u8, u8)> = Vec::new();
        for byte in self.bytes() {
            match ranges.last_mut() {
                Some((_, last)) if *last + 1 == byte => *last = byte,
                _ => ranges.push((byte, byte)),
            }
        }
        ranges
    }

    /// A pattern of ranges, which the compiler tests one after another.
    pub fn range_pattern(self) -> TokenStream {
        let ranges = self.ranges().into_iter().map(|(first, last)| match [first, last].map(literal) {
            [only, _] if first == last => quote!(#only),
            [first, last] => quote!(#first..=#last),
        });
        quote!(#(#ranges)|*)
    }

    /// A pattern of single bytes, from which the compiler makes a jump table.
    pub fn value_pattern(self) -> TokenStream {
        let bytes = self.bytes().map(literal);
        quote!(#(#bytes)|*)
    }

    /// An expression with a bit for each byte of `chunk` that is in the set, if a short one exists.
    pub fn vector_bits(self, chunk: &TokenStream) -> Option<TokenStream> {
        let (inside, outside) = (self.vector_tests(chunk), self.complement().vector_tests(chunk));
        let (tests, bits) =
            if inside.len() <= outside.len() { (inside, quote!(passed)) } else { (outside, quote!(failed)) };
        let (head, rest) = tests.split_first()?;
        (tests.len() <= MAX_VECTOR_TESTS).then(|| quote!(#head #(.or(#rest))* .#bits()))
    }

    fn vector_tests(self, chunk: &TokenStream) -> Vec<TokenStream> {
        // A range of letters that is there in both cases takes one test.
        let (mut both_cases, mut rest) = (Self::default(), self);
        for letter in
            (b'a'..=b'z').filter(|&letter| self.contains(letter) && self.contains(letter.to_ascii_uppercase()))
        {
            both_cases.insert(letter);
            rest.0[0] &= !(1 << letter | 1 << letter.to_ascii_uppercase());
        }
        let tests = |set: Self, chunk: TokenStream| {
            set.ranges().into_iter().map(move |(first, last)| match [first, last].map(literal) {
                [only, _] if first == last => quote!(#chunk.is(#only)),
                [first, last] => quote!(#chunk.within(#first, #last)),
            })
        };
        let folded: Vec<_> =
            tests(rest, quote!(#chunk)).chain(tests(both_cases, quote!(#chunk.lower_case()))).collect();
        if folded.len() < self.ranges().len() { folded } else { tests(self, quote!(#chunk)).collect() }
    }
}

fn literal(byte: u8) -> Literal {
    Literal::byte_character(byte)
}
