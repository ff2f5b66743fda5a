//! From rules to tokens, against the oracle.
//!
//! The last line is the input. Each line before it is a rule: `'text` a literal, `"text` one that
//! ignores case, and any other a regex. A first line of `#` and up to two bytes is instead the seed
//! of a random grammar, which may use every feature, and all the rest is its input.

#![no_main]

use lexgen_core::{Rule, Scanner, Spec};
use lexgen_testkit::{Oracle, Rng, cut, grammar, scan, scan_chunks};
use libfuzzer_sys::fuzz_target;

/// The oracle takes far more than linear time.
const LONGEST_INPUT: usize = 48;

fuzz_target!(|text: &str| {
    let Some((spec, input)) = read(text).filter(|(_, input)| input.len() <= LONGEST_INPUT) else {
        return;
    };
    let Ok(scanner) = Scanner::new(&spec) else {
        return;
    };
    let expected = Oracle::new(&spec).scan(input.as_bytes());
    assert_eq!(scan(&scanner, input.as_bytes()), expected);
    assert_eq!(scan_chunks(&scanner, &cut(input.as_bytes(), 2, &mut Rng::new(0))), expected);
});

fn read(text: &str) -> Option<(Spec, &str)> {
    let (first, rest) = text.split_once('\n')?;
    if let [b'#', seed @ ..] = first.as_bytes()
        && seed.len() <= 2
    {
        return Some((grammar(seed.iter().fold(0, |seed, &byte| seed << 8 | u64::from(byte))), rest));
    }
    let (rules, input) = text.rsplit_once('\n')?;
    let rule = |(index, line): (usize, &str)| {
        let name = format!("R{index}");
        let mut rule =
            line.strip_prefix(['\'', '"']).map_or_else(|| Rule::regex(&name, line), |text| Rule::literal(&name, text));
        rule.ignore_case = line.starts_with('"');
        rule
    };
    let mut spec = Spec::new(rules.split('\n').take(6).enumerate().map(rule));
    (spec.max_states, spec.allow_unreachable) = (Some(200), true);
    Some((spec, input))
}
