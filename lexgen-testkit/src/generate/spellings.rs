//! Keywords and operators that a table of literals could mistake for each other.

use crate::Rng;

/// Mostly short, and else around the 8 and 16 bytes of a key.
const KEYWORD_LENGTHS: &[usize] = &[1, 2, 2, 3, 3, 4, 4, 5, 6, 7, 7, 8, 8, 9, 9, 12, 15, 16, 17, 24];

/// Pairs that differ only in bit 0x20, which a careless folding of case makes equal.
const TWINS: &[(char, char)] = &[('_', '\x7F'), ('@', '`'), ('[', '{'), (']', '}'), ('^', '~'), ('\\', '|')];

/// `count` words, of which many are an earlier one with a small change. Some may be equal.
pub(super) fn keywords(rng: &mut Rng, count: usize) -> Vec<String> {
    let alphabets = ["abcdefiklnrstxz", "abcdefiklnrstxz", "abeks", "abeksz__019", "abekABEKSZ_", "aeks_1-$@"];
    let letters: Vec<_> = rng.pick(&alphabets).chars().collect();
    let mut words: Vec<Vec<char>> = Vec::new();
    for _ in 0..count {
        let length = rng.pick(KEYWORD_LENGTHS);
        let mut word =
            if words.is_empty() || rng.one_in(2) { vec![rng.pick(&['a', 'e', 'k', 's'])] } else { rng.pick(&words) };
        let at = rng.below(word.len());
        match rng.below(8) {
            _ if word.len() == 1 => word.resize_with(length, || rng.pick(&letters)),
            0 => word[at] = twin(word[at]),
            1 => word[at] = rng.pick(&letters),
            2 => word.push(if rng.one_in(4) { 'é' } else { rng.pick(&letters) }),
            3 => word.resize_with(length, || rng.pick(&letters)),
            _ => {
                let shared = if word.len() > 12 { 16 } else { 8 };
                word.resize_with(shared, || rng.pick(&letters));
                word.extend((0..rng.below(3)).map(|_| rng.pick(&letters)));
            }
        }
        words.push(word);
    }
    words.into_iter().map(String::from_iter).collect()
}

/// `count` operators of 1 to 4 bytes. Most long ones extend another, but not always by one byte, as `...` does `.`.
pub(super) fn operators(rng: &mut Rng, count: usize) -> Vec<String> {
    let marks: Vec<_> = "=<>-+*/.:&|!=<>-,;(){}[]^~@`?%#$\\".chars().collect();
    let mut operators: Vec<String> = Vec::new();
    for _ in 0..count {
        let earlier = (!operators.is_empty() && rng.one_in(2)).then(|| rng.pick(&operators));
        let mut operator = earlier.filter(|earlier| earlier.len() < 4).unwrap_or_default();
        for _ in 0..rng.pick(&[1, 1, 1, 1, 2]).min(4 - operator.len()) {
            let mark = match operator.chars().last() {
                Some(last) if rng.one_in(3) => last,
                Some(_) if rng.one_in(12) => rng.pick(&['a', '0', '_']),
                Some(_) => rng.pick(&marks[..12]),
                None => rng.pick(&marks),
            };
            operator.push(mark);
        }
        operators.extend(rng.one_in(12).then(|| operator.chars().map(twin).collect()));
        operators.push(operator);
    }
    operators
}

/// The printable character, or DEL, that differs from `symbol` only in bit 0x20; or else `symbol`.
fn twin(symbol: char) -> char {
    let mut pairs = TWINS.iter().flat_map(|&(a, b)| [(a, b), (b, a)]);
    match symbol {
        'a'..='z' => symbol.to_ascii_uppercase(),
        'A'..='Z' => symbol.to_ascii_lowercase(),
        _ => pairs.find(|pair| pair.0 == symbol).map_or(symbol, |pair| pair.1),
    }
}
