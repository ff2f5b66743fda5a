//! What must be true of a diagnosis, whoever gives it.

use lexgen::Diagnosis;
use lexgen_testkit::{Expected, Outcome, Problem};

use crate::judge::Judge;

/// After an attempt that failed further on than this, a diagnosis may give its start as the place, to stay linear.
const FOLLOWED: usize = 256;

pub(crate) fn check(judge: &Judge<'_>, expected: &Expected, found: &Diagnosis) {
    let (trial, (outcome, span), cause) = (judge.trial, &expected.item, expected.cause.expect("it is an error"));
    let start = trial.locate(span.start, None);
    if !judge.compare("diagnosis", (found.span(), found.start()), (span.clone(), start)) {
        return;
    }
    judge.compare("diagnosis's kind", found.kind(), cause.kind);

    let place = trial.subject.oracle.place(trial.input, span, cause);
    let place = if found.offset() == span.start && place > span.start + FOLLOWED { span.start } else { place };
    let expected = (place, trial.locate(place, None), symbols(judge, &trial.input[place..]).next());
    judge.compare("diagnosis's place", (found.offset(), found.location(), found.found()), expected);

    if let Outcome::Error(returned @ (Problem::Refused(_) | Problem::Unparsed)) = outcome
        && !found.message().contains(&returned.to_string())
    {
        judge.report("diagnosis's message", &|| format!("{:?} lacks \"{returned}\"", found.message()));
    }
    check_quotes(judge, found);
    check_repairs(judge, found);
}

fn check_quotes(judge: &Judge<'_>, found: &Diagnosis) {
    let (trial, report) = (judge.trial, found.to_string());
    let quote = |row: &'_ str| {
        let (number, text) = row.split_once(" |")?;
        Some((
            number.trim().parse::<usize>().ok()?,
            text.strip_prefix(' ').unwrap_or(text).trim_matches('…').to_owned(),
        ))
    };
    let quotes = Vec::from_iter(report.lines().filter_map(quote));
    judge.compare("diagnosis's quote", quotes.is_empty(), false);
    for (number, text) in quotes {
        let line = symbols(judge, &trial.input[trial.locations().line(number)]);
        if !String::from_iter(line.map(|symbol| shown(symbol, trial.subject.definition.spec.utf8))).contains(&text) {
            judge.report("diagnosis's quote", &|| format!("{text:?} is not in line {number}"));
        }
    }
}

fn check_repairs(judge: &Judge<'_>, found: &Diagnosis) {
    let input = judge.trial.input;
    let is_inside_crlf = |at: usize| input[..at].ends_with(b"\r") && input[at..].starts_with(b"\n");
    for repair in found.repairs() {
        judge.compare("repair's location", repair.location, judge.trial.locate(repair.span.start, None));
        if is_inside_crlf(repair.span.start) || is_inside_crlf(repair.span.end) {
            judge.report("repair", &|| format!("\"{repair}\" parts a CRLF"));
        }
    }
}

/// In a grammar over bytes, a byte is the character of its number.
fn symbols<'t>(judge: &Judge<'_>, text: &'t [u8]) -> Box<dyn Iterator<Item = char> + 't> {
    match judge.trial.subject.definition.spec.utf8 {
        true => Box::new(str::from_utf8(text).expect("the text is whole characters").chars()),
        false => Box::new(text.iter().copied().map(char::from)),
    }
}

/// As it stands in a report.
fn shown(symbol: char, utf8: bool) -> String {
    match symbol {
        '\t' => "    ".to_owned(),
        ' '..='~' => symbol.to_string(),
        '\u{80}'.. if !utf8 => format!("\\x{:02X}", u32::from(symbol)),
        // After a letter, a combining mark is not escaped.
        _ => format!("a{symbol}").escape_debug().skip(1).collect(),
    }
}
