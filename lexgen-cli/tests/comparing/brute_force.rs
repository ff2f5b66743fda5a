//! `diff` on random pairs of grammars, against the oracle on all short inputs and on many long ones.

use std::collections::{BTreeSet, HashMap};

use lexgen_core::{ModeChange, Pattern, Recovery, Regex, Scanner, Spec};
use lexgen_testkit::{Features, Oracle, Rng, Token, as_derive, grammar_with, inputs, seeds};

use crate::common::Sandbox;
use crate::{input_of, json_lines};

/// How many inputs are tried in order of length.
const SHORT_INPUTS: usize = 700;

const BOM: &[u8] = "\u{FEFF}".as_bytes();

/// A grammar that a debug build compares quickly. Those of `LEXGEN_SEEDS=1000..` may be larger.
pub fn small_grammar(seed: u64) -> Spec {
    let all = Features::of(seed);
    // Indentation with `after` or `more` is never decided.
    let indentation = all.indentation && !all.previous && !all.more;
    let (is_large, keywords) = (seed >= 1000, all.keywords && seed % 8 == 7);
    let features = Features {
        realistic: false,
        captures: false,
        indentation,
        nested: all.nested && (is_large || seed % 4 == 1),
        keywords,
        sure_options: is_large && seed.is_multiple_of(2),
        ..all
    };
    let drafts = (0..if is_large { 1 } else { 4 }).map(|draft| grammar_with(4 * seed + draft, features));
    drafts.min_by_key(|spec| Scanner::new(spec).unwrap().grammar().dfa.states.len()).unwrap()
}

/// Changes how `spec` is written, and none of its tokens.
fn reword(spec: &mut Spec, rng: &mut Rng) {
    spec.allow_unreachable = true;
    spec.modes.reverse();
    let index = rng.below(spec.rules.len());
    let mut copy = spec.rules[index].clone();
    match &copy.pattern {
        // One rule becomes two, for the lexemes that hold an `a` and for the others.
        Pattern::Regex(_) if copy.trailing.is_none() && copy.except.is_none() && copy.and.is_none() => {
            let with_a = Some(if spec.utf8 { Regex::new("(?s).*a.*") } else { Regex::bytes(b"(?s).*a.*") });
            (spec.rules[index].except, copy.and) = (with_a.clone(), with_a);
        }
        Pattern::Regex(_) | Pattern::Literal(_) | Pattern::Bytes(_) => {}
        _ => return,
    }
    spec.rules.insert(index + 1, copy);
}

fn mutate(spec: &mut Spec, rng: &mut Rng) {
    spec.allow_unreachable = true;
    let index = rng.below(spec.rules.len());
    let modes: Vec<_> = spec.mode_names().map(str::to_owned).collect();
    let rule = &mut spec.rules[index];
    match (rng.below(12), &mut rule.pattern) {
        (0, _) => drop(spec.rules.remove(index)),
        (1, _) => rule.priority = Some(rng.pick(&[-3, 3])),
        (2, _) => (rule.followed_by, rule.not_followed_by) = (rule.not_followed_by.take(), rule.followed_by.take()),
        (3, _) => rule.followed_by = rule.trailing.take(),
        (4, _) => rule.mode_change = rng.pick(&[None, Some(ModeChange::Pop), Some(ModeChange::Push(modes[0].clone()))]),
        (5, _) => rule.modes = vec![rng.pick(&modes)],
        (6, _) => spec.recovery = rng.pick(&[Recovery::Char, Recovery::Run, Recovery::Prefix]),
        (7, _) => (rule.after, rule.more, spec.otherwise) = (Vec::new(), false, Vec::new()),
        (8, Pattern::Regex(regex)) => regex.text = format!("(?:{}){{2}}", regex.text),
        (_, Pattern::Regex(regex)) => {
            regex.text = format!("(?:{}){}", regex.text, rng.pick(&["+", "a?", "(?:ab)?", "$"]))
        }
        _ => rule.ignore_case ^= true,
    }
}

/// The symbols of `texts`: characters, or else bytes.
fn symbols(texts: &[Vec<u8>], is_text: bool) -> Vec<Vec<u8>> {
    let of_text = |text: &Vec<u8>| -> Vec<Vec<u8>> {
        match is_text {
            true => str::from_utf8(text).unwrap().chars().map(|c| c.to_string().into()).collect(),
            false => text.iter().map(|&byte| vec![byte]).collect(),
        }
    };
    texts.iter().flat_map(of_text).collect()
}

/// The first inputs over `symbols`, in order of length.
fn short_inputs(symbols: &[Vec<u8>]) -> Vec<Vec<u8>> {
    let mut inputs = vec![Vec::new()];
    for at in 0..SHORT_INPUTS / symbols.len() {
        inputs.extend(symbols.iter().map(|symbol| [&inputs[at][..], symbol].concat()).collect::<Vec<_>>());
    }
    inputs
}

/// `tokens` with each name replaced by the place of its first token, and all errors alike.
fn nameless(tokens: Vec<Token>) -> Vec<Token> {
    let mut firsts = HashMap::new();
    let rename = |(at, (name, span)): (usize, Token)| {
        (name.map(|name| firsts.entry(name).or_insert(at).to_string()).map_err(|_| Default::default()), span)
    };
    tokens.into_iter().enumerate().map(rename).collect()
}

/// Checks the verdict on two grammars against the oracle, and gives the exit status.
fn check(seed: u64, specs: [&Spec; 2], flags: &[&str]) -> Option<i32> {
    let scanners = [Scanner::new(specs[0]).ok()?, Scanner::new(specs[1]).ok()?];
    let (sources, oracles) = (specs.map(as_derive), specs.map(Oracle::new));
    let sandbox = Sandbox::new().with("old.rs", &sources[0]).with("new.rs", &sources[1]);
    let call = [
        "diff",
        "old.rs",
        "new.rs",
        "--format=json",
        "--ignore-callbacks",
        if seed < 1000 { "--max-states=2000" } else { "--max-states=20000" },
    ];
    let outcome = sandbox.lexgen(&[&call, flags].concat(), "");
    let context = format!("seed {seed} {flags:?}\n{}\n{}\n{outcome:?}", sources[0], sources[1]);
    let differ = |input: &[u8]| {
        let [old, new] = oracles.each_ref().map(|oracle| oracle.scan(input));
        if flags.contains(&"--ignore-names") { nameless(old) != nameless(new) } else { old != new }
    };

    let length = |input: &[u8]| symbols(&[input.to_vec()], specs[0].utf8).len();
    let mut tried: Vec<_> = scanners.iter().flat_map(|scanner| inputs(scanner, &mut Rng::new(seed))).collect();
    tried.retain(|input| input.len() < 60);
    let bound = match outcome.status {
        0 => usize::MAX,
        1 if outcome.stdout.contains("\"other\"") => return Some(1),
        1 => {
            let witness = input_of(&json_lines(&outcome.stdout)[0]);
            assert!(differ(&witness), "the oracle sees no difference, {context}");
            let bound = if outcome.stderr.contains("a shorter input may differ") { 0 } else { length(&witness) };
            let own = symbols(&[witness], specs[0].utf8);
            tried.extend(short_inputs(&Vec::from_iter(BTreeSet::from_iter(own.into_iter().chain([b"a".to_vec()])))));
            bound
        }
        _ => {
            assert!(outcome.stderr.contains("error: cannot decide"), "{context}");
            println!("{context}");
            return Some(outcome.status);
        }
    };
    let alphabet = Vec::from_iter(BTreeSet::from_iter(symbols(&tried, specs[0].utf8)));
    tried.extend(short_inputs(&alphabet));
    tried.extend(short_inputs(&[b"a".to_vec(), b"b".to_vec(), b" ".to_vec(), b"\n".to_vec()]));
    let missed = tried.iter().find(|input| length(input) < bound && !input.starts_with(BOM) && differ(input));
    assert_eq!(missed.map(|input| input.escape_ascii().to_string()), None, "{context}");
    Some(outcome.status)
}

/// How many pairs got each exit status.
fn tally(count: u64, change: fn(&mut Spec, &mut Rng)) -> [usize; 3] {
    let mut counts = [0; 3];
    for seed in seeds(count) {
        let (old, rng) = (small_grammar(seed), &mut Rng::new(seed));
        let mut new = old.clone();
        change(&mut new, rng);
        let flags: &[&str] = if seed % 3 == 1 { &["--ignore-names"] } else { &[] };
        check(seed, [&old, &new], flags).into_iter().for_each(|status| counts[status as usize] += 1);
    }
    println!("same, different, undecided: {counts:?}");
    counts
}

#[test]
fn a_grammar_in_other_words_is_proved_the_same() {
    let [same, different, undecided] = tally(6, reword);
    assert!(different == 0 && same > undecided);
}

#[test]
fn a_changed_grammar_gets_a_shortest_input_or_a_proof() {
    let [same, different, undecided] = tally(6, |spec, rng| (0..rng.within(1..=2)).for_each(|_| mutate(spec, rng)));
    assert!(different > 0 && same + different > 2 * undecided);
}
