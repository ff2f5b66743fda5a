//! Random grammars give the same tokens, errors and refusals with logos and with lexgen-logos.
//!
//! Set `LEXGEN_SEED` to draw other grammars.

use std::collections::BTreeSet;
use std::ops::Range;

use fastrand::Rng;
use generated::{LEXERS, REFUSALS};

/// What `next` gave, with the variant as its number, and the span after it. The last is `None`.
type Stream = Vec<(Option<Result<u8, ()>>, Range<usize>)>;

struct Lexers {
    source: &'static str,
    samples: &'static [&'static str],
    looks_ahead: bool,
    both: Both,
}

/// logos's lexer, and then ours.
struct Both {
    utf8: bool,
    scans: [fn(&[u8], bool) -> Stream; 2],
}

/// A grammar that at least one derive refuses, and the errors of each.
struct Refusal {
    source: &'static str,
    theirs: &'static [&'static str],
    ours: &'static [&'static str],
}

macro_rules! both {
    ($token:ty, text) => {
        Both { utf8: true, scans: [both!(logos, $token, as_text), both!(ours, $token, as_text)] }
    };
    ($token:ty, bytes) => {
        Both { utf8: false, scans: [both!(logos, $token, as_bytes), both!(ours, $token, as_bytes)] }
    };
    ($library:ident, $token:ty, $view:ident) => {
        |input, partial| {
            let start = if partial { $library::Lexer::<$token>::new_partial } else { $library::Lexer::new };
            let mut lexer = start($view(input));
            stream(&mut || match lexer.next() {
                Some(Ok(token)) => (Some(Ok(token as u8)), lexer.span()),
                Some(Err(())) => (Some(Err(())), lexer.span()),
                None => (None, lexer.span()),
            })
        }
    };
}

#[allow(warnings, clippy::all)]
mod generated {
    use super::*;
    include!(concat!(env!("OUT_DIR"), "/grammars.rs"));
}

fn as_text(input: &[u8]) -> &str {
    str::from_utf8(input).unwrap()
}

fn as_bytes(input: &[u8]) -> &[u8] {
    input
}

fn stream(next: &mut dyn FnMut() -> (Option<Result<u8, ()>>, Range<usize>)) -> Stream {
    let mut stream = vec![next()];
    while stream[stream.len() - 1].0.is_some() {
        stream.push(next());
    }
    stream
}

/// Samples, whole or cut short, among stray characters.
fn input(lexers: &Lexers, rng: &mut Rng) -> Vec<u8> {
    const STRAYS: [&str; 18] =
        ["a", "b", "c", "A", "S", "0", " ", "\n", "é", "É", "ß", "Ω", "€", "☃", "😁", "ſ", "\u{212A}", "\u{FEFF}"];
    let mut input = Vec::new();
    for _ in 0..rng.usize(..8) {
        let sample = lexers.samples[rng.usize(..lexers.samples.len())];
        match rng.u32(..8) {
            0..3 => input.extend(sample.bytes()),
            3..5 => input.extend(sample.chars().take(rng.usize(1..4)).collect::<String>().bytes()),
            5 if !lexers.both.utf8 => input.push(rng.u8(0x80..)),
            _ => input.extend(STRAYS[rng.usize(..STRAYS.len())].bytes()),
        }
    }
    input
}

/// Checks that `agree` holds of logos's stream and ours, and gives the counts of tokens and errors.
fn compare(partial: bool, agree: impl Fn(&Lexers, &Stream, &Stream) -> bool) -> (usize, usize) {
    let (mut tokens, mut errors, mut faults) = (0, 0, Vec::new());
    for (seed, lexers) in (0..).zip(LEXERS) {
        let mut rng = Rng::with_seed(seed);
        let mut inputs: Vec<_> = (0..300).map(|_| input(lexers, &mut rng)).collect();
        inputs.sort_by_key(Vec::len);
        for input in inputs {
            let [theirs, ours] = lexers.both.scans.map(|scan| scan(&input, partial));
            if !agree(lexers, &theirs, &ours) {
                let input = String::from_utf8_lossy(&input);
                faults.push(format!("{}\non {input:?}\nlogos: {theirs:?}\nours:  {ours:?}", lexers.source));
                break;
            }
            tokens += ours.iter().filter(|item| matches!(item.0, Some(Ok(_)))).count();
            errors += ours.iter().filter(|item| matches!(item.0, Some(Err(())))).count();
        }
    }
    assert!(faults.is_empty(), "{} grammars differ\n\n{}", faults.len(), faults.join("\n\n"));
    (tokens, errors)
}

#[test]
fn tokens_errors_and_spans_are_the_same() {
    let (tokens, errors) = compare(false, |_, theirs, ours| theirs == ours);
    assert!(LEXERS.len() >= 200 && tokens > 50_000 && errors > 50_000, "{tokens} tokens, {errors} errors");
}

#[test]
fn partial_lexers_stop_at_the_same_place() {
    let (tokens, errors) = compare(true, |lexers, theirs, ours| {
        // logos lets an assertion hold at the end of the buffer, where we wait for more text.
        theirs == ours || (lexers.looks_ahead && theirs.starts_with(&ours[..ours.len() - 1]))
    });
    assert!(tokens > 30_000 && errors > 30_000, "{tokens} tokens, {errors} errors");
}

/// The variants that the messages with `phrase` name, and the priorities that they give.
fn named(messages: &[&str], phrase: &str) -> (BTreeSet<u32>, BTreeSet<u32>) {
    let numbers_after = |markers: [&str; 2]| {
        let found = messages.iter().filter(|message| message.contains(phrase));
        let tails = found.flat_map(|message| markers.into_iter().flat_map(|marker| message.split(marker).skip(1)));
        tails.filter_map(|tail| tail.split(|c: char| !c.is_ascii_digit()).next()?.parse().ok()).collect()
    };
    (numbers_after(["::V", "`V"]), numbers_after(["at the priority ", "same priority of "]))
}

#[test]
fn the_same_rules_tie_at_the_same_priority() {
    let mut ties = 0;
    for Refusal { source, theirs, ours } in REFUSALS {
        let context = format!("{source}\nlogos: {theirs:#?}\nours: {ours:#?}");
        assert!(!theirs.is_empty() && !ours.is_empty(), "only one refuses {context}");
        if ours.iter().any(|message| message.contains("empty string")) {
            continue;
        }
        assert_eq!(named(theirs, "simultaneously"), named(ours, "both match"), "{context}");
        ties += 1;
    }
    assert!(ties >= 40, "only {ties} grammars have a tie");
}
