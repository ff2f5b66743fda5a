//! Keywords spelt with the two non-ASCII letters that fold to ASCII: U+017F and U+212A.
//!
//! The host may not match such a spelling, and the hash does not fold it. It is so rare that the
//! keywords are simply tried one by one.

use crate::Tables;
use crate::attempt::Attempt;
use crate::keywords::Case;

const LONG_S: &[u8] = "\u{17F}".as_bytes();
const KELVIN: &[u8] = "\u{212A}".as_bytes();

/// Lets such keywords compete with what the automaton found.
pub(crate) fn compete(tables: &Tables<'_>, input: &[u8], start: usize, mode: u8, attempt: &mut Attempt) {
    for table in tables.keywords.iter().filter(|table| table.case == Case::Unicode) {
        // The host matches the ASCII spellings, so the automaton lives to see the first odd letter.
        // If the memo stopped it sooner, `reach` still tells how far it would have read.
        let seen = &input[start..attempt.reach.max(attempt.stop + 1).min(start + table.longest).min(input.len())];
        if !seen.iter().any(|&byte| byte == LONG_S[0] || byte == KELVIN[0]) || !table.modes.contains(&mode) {
            continue;
        }
        for (word, rule) in table.words() {
            let (letters, end) = common_prefix(word, input, start);
            // An automaton over bytes would also read the part of a letter that is there.
            let odd = match word.get(letters) {
                Some(b's') if !tables.alphabet.utf8 => LONG_S,
                Some(b'k') if !tables.alphabet.utf8 => KELVIN,
                _ => &[],
            };
            let stop = end + odd.iter().zip(&input[end..]).take_while(|(a, b)| a == b).count();
            let could_go_on = stop == input.len() && letters < word.len();
            attempt.stop = attempt.stop.max(stop);
            attempt.reach = attempt.reach.max((end + KELVIN.len()).min(input.len() + usize::from(could_go_on)));
            if letters == word.len() {
                attempt.offer(tables, rule, end);
            }
        }
    }
}

/// How many letters of `word` the input spells from `at`, and where they end.
fn common_prefix(word: &[u8], input: &[u8], mut at: usize) -> (usize, usize) {
    for (index, &letter) in word.iter().enumerate() {
        at += match &input[at..] {
            [byte, ..] if byte.to_ascii_lowercase() == letter => 1,
            rest if letter == b's' && rest.starts_with(LONG_S) => LONG_S.len(),
            rest if letter == b'k' && rest.starts_with(KELVIN) => KELVIN.len(),
            _ => return (index, at),
        };
    }
    (word.len(), at)
}
