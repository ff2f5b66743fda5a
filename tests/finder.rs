//! `#[derive(Finder)]`, and the search behind it.

#![deny(warnings)]

#[path = "../benches/support/random.rs"]
mod random;

use aho_corasick::AhoCorasick;
use lexgen::Finder;
use lexgen_core::finder::Trie;
use lexgen_engine::finder::Search;
use random::Random;

#[derive(Finder, Debug, PartialEq)]
enum Unit {
    #[token("bit")]
    Bit,
    #[token("byte")]
    Byte,
    #[token("item")]
    Item,
    #[token("tem")]
    Tem,
}

#[test]
fn overlapping_words_are_all_found() {
    assert_eq!(
        Unit::find_all("bitemk").collect::<Vec<_>>(),
        [(Unit::Bit, 0..3), (Unit::Item, 1..5), (Unit::Tem, 2..5)]
    );
    assert_eq!(Unit::find_all("").next(), None);
}

#[test]
fn a_prefix_of_a_word_is_no_occurrence() {
    #[derive(Finder, Debug, PartialEq)]
    enum Question {
        #[token("WHAT")]
        What,
        #[token("WHERE")]
        #[token("WHERES")]
        Where,
        #[token("WHEN")]
        When,
        #[token("HOW")]
        How,
        #[token("WHY")]
        Why,
    }
    assert_eq!(Question::find_all("WHYOWNSE").collect::<Vec<_>>(), [(Question::Why, 0..3)]);
    let expected = [(Question::How, 1..4), (Question::Where, 3..8), (Question::Where, 3..9)];
    assert_eq!(Question::find_all("WHOWHERES").collect::<Vec<_>>(), expected);
}

#[test]
fn only_the_words_that_ask_for_it_ignore_case() {
    #[derive(Finder, Debug, PartialEq)]
    #[finder(crate = lexgen)]
    enum Word {
        #[token("Select", ignore(case))]
        Select,
        #[token("ECT")]
        Upper,
        #[token("ect")]
        Lower,
    }
    let expected = [(Word::Select, 0..6), (Word::Upper, 3..6), (Word::Select, 7..13), (Word::Lower, 14..17)];
    assert_eq!(Word::find_all("selECT SELEct ect").collect::<Vec<_>>(), expected);
}

#[test]
fn text_and_bytes_are_both_searched() {
    #[derive(Finder, Debug, PartialEq)]
    enum Mark {
        #[token("öß")]
        Text,
        #[token(b"\xFF\0")]
        Bytes,
    }
    assert_eq!(Mark::find_all(&String::from("größe")).collect::<Vec<_>>(), [(Mark::Text, 2..6)]);
    assert_eq!(Mark::find_all(b"\xFF\xFF\0").collect::<Vec<_>>(), [(Mark::Bytes, 1..3)]);
}

#[test]
fn one_enum_can_be_a_lexer_and_a_finder() {
    #[derive(lexgen::Lexer, Finder, Debug, PartialEq)]
    enum Pair {
        #[token("aa")]
        Both,
    }
    assert_eq!((Pair::lexer("aaaa").count(), Pair::find_all("aaaa").count()), (2, 3));
}

#[test]
fn a_clone_goes_on_from_the_same_place_in_a_long_text() {
    let text = format!("{}bitem", "-".repeat(250)).repeat(20) + &"bitem".repeat(200);
    let peer = AhoCorasick::new(["bit", "byte", "item", "tem"]).unwrap();
    let expected: Vec<_> = peer.find_overlapping_iter(&text).map(|hit| hit.range()).collect();
    let mut found = Unit::find_all(&text);
    for skipped in (0..expected.len()).step_by(50) {
        assert_eq!(found.clone().map(|(_, span)| span).collect::<Vec<_>>(), expected[skipped..]);
        found.nth(49);
    }
    assert_eq!(found.next(), None);
}

fn search(words: &[Vec<u8>], text: &[u8], ignore_case: bool) -> Vec<(usize, std::ops::Range<usize>)> {
    let tables = Trie::new(words.iter().map(Vec::as_slice), ignore_case).tables().unwrap();
    let (words, mut search, mut found) = (tables.view(), Search::default(), Vec::new());
    while search.read(&words, text) {
        found.extend(std::iter::from_fn(|| search.pop(&words)));
    }
    found
}

#[test]
fn random_words_occur_where_aho_corasick_finds_them() {
    let (mut random, mut hits) = (Random::default(), 0);
    for case in 0..600 {
        let letters = [&['a', 'b'][..], &['a', 'A', 'b', '@', '`'], &['e', 'Z', ' ', 'é', '\0', 'q']][case % 3];
        let ignore_case = random.below(4) == 0;
        let mut words: Vec<Vec<u8>> = Vec::new();
        for _ in 0..[1, 3, 8, 60][random.below(4)] {
            // Some words are longer than a lane, and than a block.
            let word = random.word(letters).repeat([1, 1, 1, 1, 1, 3, 12, 50][random.below(8)]).into_bytes();
            let word = word[random.below(3)..].to_vec();
            words.extend(words.iter().all(|known| !known.eq_ignore_ascii_case(&word)).then_some(word));
        }
        let mut text = Vec::new();
        for _ in 0..random.below(60) {
            match random.below(5) {
                0 => text.extend(&words[random.below(words.len())]),
                1 => text.extend(b".".repeat(random.below(200))),
                _ => text.extend(random.word(letters).bytes()),
            }
        }
        let peer = AhoCorasick::builder()
            .kind(Some(aho_corasick::AhoCorasickKind::NoncontiguousNFA))
            .ascii_case_insensitive(ignore_case)
            .build(&words)
            .unwrap();
        let mut expected: Vec<_> =
            peer.find_overlapping_iter(&text).map(|hit| (hit.pattern().as_usize(), hit.range())).collect();
        expected.sort_by_key(|(_, span)| (span.end, span.start));
        assert_eq!(search(&words, &text, ignore_case), expected, "case {case}");
        hits += expected.len();
    }
    assert!(hits > 10_000, "too few occurrences to show anything: {hits}");
}

#[test]
fn a_rare_letter_is_found_at_any_offset_in_its_word_and_in_the_text() {
    let words = ["zip", "size", "eeeeeeeeeeeeeeez"].map(|word| word.as_bytes().to_vec());
    for (number, word) in words.iter().enumerate() {
        for start in 0..500 {
            let mut text = vec![b'.'; 800];
            text[start..][..word.len()].copy_from_slice(word);
            assert_eq!(search(&words, &text, false), [(number, start..start + word.len())]);
        }
    }
}

#[test]
fn words_may_use_every_byte_and_need_wide_cells() {
    let words: Vec<_> = (0..=u8::MAX).map(|byte| vec![byte, byte.wrapping_add(1)]).collect();
    let text: Vec<_> = (0..=u8::MAX).chain(0..=u8::MAX).collect();
    assert_eq!(search(&words, &text, false), (0..511).map(|at| (at % 256, at..at + 2)).collect::<Vec<_>>());
}
