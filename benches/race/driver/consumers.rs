//! The loops that consume tokens. This one file is compiled around lexgen and around logos,
//! and `re2c/driver.c` mirrors it, so that every contestant does the same work for a token.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::hint::black_box;

#[cfg(not(feature = "lexgen"))]
use logos::Logos;

use crate::abi::{ERROR, Record, Tally, Text};
use crate::grammar::{Token, kind, roles};

#[inline(never)]
pub fn store(texts: &[Text], records: &mut [Record]) -> usize {
    let mut stored = 0;
    for text in texts {
        let mut lex = Token::lexer(text.as_str());
        while let Some(item) = lex.next() {
            let Some(record) = records.get_mut(stored) else { return stored };
            let span = lex.span();
            *record = Record { start: span.start as u32, end: span.end as u32, kind: kind_of(&item) };
            stored += 1;
        }
    }
    stored
}

#[inline(never)]
pub fn tally(texts: &[Text]) -> Tally {
    let mut tally = Tally::default();
    for text in texts {
        let mut lex = Token::lexer(text.as_str());
        while let Some(item) = lex.next() {
            match item {
                Ok(roles::Word { .. }) => tally.words += 1,
                Ok(roles::String { .. }) => tally.string_bytes += (lex.span().end - lex.span().start) as u64,
                Ok(roles::Number { .. }) => tally.number_ends ^= lex.span().end as u64,
                Ok(roles::Open) => {
                    tally.depth += 1;
                    tally.deepest = tally.deepest.max(tally.depth);
                }
                Ok(roles::Close) => tally.depth = tally.depth.saturating_sub(1),
                Ok(roles::Comma) => tally.commas += tally.depth,
                Ok(_) => tally.others += 1,
                Err(_) => tally.errors += 1,
            }
        }
    }
    tally
}

/// Takes each whole item through one call, as a parser does, and gives a checksum of kinds and ends.
#[inline(never)]
pub fn pull(texts: &[Text]) -> u64 {
    #[inline(never)]
    fn advance<L: Iterator>(lex: &mut L) -> Option<L::Item> {
        lex.next()
    }

    let mut sum = 0_u64;
    for text in texts {
        let mut lex = Token::lexer(text.as_str());
        while let Some(item) = advance(&mut lex) {
            sum = sum.wrapping_mul(31).wrapping_add(kind_of(&item) as u64 + lex.span().end as u64);
            black_box(&item);
        }
    }
    sum
}

/// Gathers the tokens of each text in new memory, frees it, and gives their number.
#[inline(never)]
pub fn collect(texts: &[Text]) -> u64 {
    #[cfg(feature = "lexgen")]
    let tokenize = |text| Token::tokenize(text);
    #[cfg(not(feature = "lexgen"))]
    let tokenize = |text| {
        let (mut lex, mut records) = (Token::lexer(text), Vec::new());
        while let Some(item) = lex.next() {
            let span = lex.span();
            records.push(Record { start: span.start as u32, end: span.end as u32, kind: kind_of(&item) });
        }
        records
    };
    texts.iter().map(|text| black_box(&tokenize(text.as_str())).len() as u64).sum()
}

pub fn payloads(texts: &[Text]) -> u64 {
    checksum(texts.iter().flat_map(|text| Token::lexer(text.as_str())).map(Result::ok))
}

/// Hashes what `Debug` prints, which covers a payload of any type. It is never timed.
pub fn checksum(tokens: impl Iterator<Item = impl std::fmt::Debug>) -> u64 {
    let mut hasher = DefaultHasher::new();
    tokens.for_each(|token| format!("{token:?}").hash(&mut hasher));
    hasher.finish()
}

// Inlined even in a debug build, where a call would add the same time to both sides and hide their ratio.
#[inline(always)]
fn kind_of<E>(item: &Result<Token, E>) -> u16 {
    match item {
        Ok(token) => kind(token),
        Err(_) => ERROR,
    }
}
