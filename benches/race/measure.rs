//! Checks that the contestants agree, and times them.

use std::hint::black_box;

use crate::abi::Record;
use crate::contestant::{Contestant, Sum};
use crate::input::Input;
use crate::languages::Language;
use crate::{Result, variants};

#[derive(Clone, Copy)]
pub enum Consumer {
    Store,
    Match,
    Pull,
    Collect,
}

/// The best times on one input, in seconds; or the numbers of instructions. logos comes first.
pub struct Row {
    pub input: String,
    pub language: &'static Language,
    pub bytes: usize,
    pub texts: usize,
    pub times: Vec<(String, f64)>,
}

/// Fails at the first token in which a contestant differs from the first one.
pub fn compare(language: &Language, input: &Input, contestants: &[Contestant]) -> Result<()> {
    let (texts, judge) = (input.texts(), &contestants[0]);
    let expected = input.tokens(judge).unwrap_or_default();
    let tally = |contestant: &Contestant| contestant.tally.as_ref().map(|tally| tally(&texts));
    let sums = |contestant: &Contestant| {
        let of = |sum: &Option<Sum>| sum.as_ref().map(|sum| sum(&texts));
        [
            ("the checksum of the payloads", of(&contestant.payloads)),
            ("the checksum behind a call", of(&contestant.pull)),
            ("the number of tokens collected", of(&contestant.collect)),
        ]
    };
    let judge_sums = sums(judge);
    let describe = |record: Option<&Record>| {
        let Some(&Record { start, end, kind }) = record else { return "the end".into() };
        let name = variants::of(&language.lexgen).nth(kind.into()).map_or("an error", |variant| variant.name);
        let lexeme = match texts[..] {
            [text] => text.as_str().get(start as usize..end as usize),
            _ => None,
        };
        let lexeme = lexeme.map(|lexeme| format!(" `{lexeme:.60}`")).unwrap_or_default();
        format!("{name}{lexeme} at {start}..{end}")
    };
    for other in &contestants[1..] {
        let differ = |what, found, expected| {
            Err(format!("{}: {what} is {found} for {}, but {expected} for {}", input.name, other.name, judge.name)
                .into())
        };
        if let Some(found) = input.tokens(other)
            && let Some(at) = (0..=found.len()).find(|&at| found.get(at) != expected.get(at))
        {
            return differ(format!("token {at}"), describe(found.get(at)), describe(expected.get(at)));
        }
        if let (Some(found), Some(expected)) = (tally(other), tally(judge))
            && found != expected
        {
            return differ("the tally".into(), format!("{found:?}"), format!("{expected:?}"));
        }
        for ((what, found), (_, expected)) in sums(other).into_iter().zip(judge_sums) {
            if let (Some(found), Some(expected)) = (found, expected)
                && found != expected
            {
                return differ(what.into(), found.to_string(), expected.to_string());
            }
        }
    }
    Ok(())
}

/// Lets the contestants take turns, so that a slow spell of the machine hits them all.
pub fn time(
    language: &'static Language,
    input: &Input,
    contestants: &[Contestant],
    consumer: Consumer,
    rounds: usize,
    meter: fn() -> f64,
) -> Row {
    let (texts, mut records) = (input.texts(), input.records());
    let mut best = vec![f64::INFINITY; contestants.len()];
    for round in 0..rounds {
        for turn in 0..contestants.len() {
            let index = (round + turn) % contestants.len();
            let texts = black_box(&texts[..]);
            let start = meter();
            match (consumer, &contestants[index]) {
                (Consumer::Store, Contestant { run: Some(run), .. }) => _ = black_box(run(texts)),
                (Consumer::Store, Contestant { store: Some(store), .. }) => _ = black_box(store(texts, &mut records)),
                (Consumer::Match, Contestant { tally: Some(tally), .. }) => _ = black_box(tally(texts)),
                (Consumer::Pull, Contestant { pull: Some(pull), .. }) => _ = black_box(pull(texts)),
                (Consumer::Collect, Contestant { collect: Some(collect), .. }) => _ = black_box(collect(texts)),
                _ => continue,
            }
            best[index] = best[index].min(meter() - start);
        }
    }
    let times = contestants.iter().map(|contestant| contestant.name.clone()).zip(best);
    Row {
        input: input.name.clone(),
        language,
        bytes: input.bytes(),
        texts: texts.len(),
        times: times.filter(|(_, time)| time.is_finite()).collect(),
    }
}
