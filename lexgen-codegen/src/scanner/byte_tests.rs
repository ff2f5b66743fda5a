//! Sets of bytes, as patterns and as vector tests.

use lexgen_core::byte_set::ByteSet;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

/// More comparisons than this cost more than a table.
const MAX_VECTOR_TESTS: usize = 7;

/// A pattern of ranges, which the compiler tests one after another.
pub(super) fn range_pattern(set: ByteSet) -> TokenStream {
    let ranges = set.ranges().into_iter().map(|(first, last)| match [first, last].map(literal) {
        [only, _] if first == last => quote!(#only),
        [first, last] => quote!(#first..=#last),
    });
    quote!(#(#ranges)|*)
}

/// A pattern of single bytes, from which the compiler makes a jump table.
pub(super) fn value_pattern(set: ByteSet) -> TokenStream {
    let bytes = set.bytes().map(literal);
    quote!(#(#bytes)|*)
}

/// An expression with a bit for each byte of `chunk` that is in the set, if a short one exists.
pub(super) fn vector_bits(set: ByteSet, chunk: &TokenStream) -> Option<TokenStream> {
    let (inside, outside) = (vector_tests(set, chunk), vector_tests(set.complement(), chunk));
    let (tests, bits) =
        if inside.len() <= outside.len() { (inside, quote!(passed)) } else { (outside, quote!(failed)) };
    let (head, rest) = tests.split_first()?;
    (tests.len() <= MAX_VECTOR_TESTS).then(|| quote!(#head #(.or(#rest))* .#bits()))
}

fn vector_tests(set: ByteSet, chunk: &TokenStream) -> Vec<TokenStream> {
    // A range of letters that is there in both cases takes one test.
    let (mut both_cases, mut rest) = (ByteSet::default(), set);
    for letter in (b'a'..=b'z').filter(|&letter| set.contains(letter) && set.contains(letter.to_ascii_uppercase())) {
        both_cases.insert(letter);
        rest = rest.without([letter, letter.to_ascii_uppercase()].into_iter().collect());
    }
    let tests = |set: ByteSet, chunk: TokenStream| {
        set.ranges().into_iter().map(move |(first, last)| match [first, last].map(literal) {
            [only, _] if first == last => quote!(#chunk.is(#only)),
            [first, last] => quote!(#chunk.within(#first, #last)),
        })
    };
    let folded: Vec<_> = tests(rest, quote!(#chunk)).chain(tests(both_cases, quote!(#chunk.lower_case()))).collect();
    if folded.len() < set.ranges().len() { folded } else { tests(set, quote!(#chunk)).collect() }
}

fn literal(byte: u8) -> Literal {
    Literal::byte_character(byte)
}
