//! A relexer, after each of some random edits.

use std::ops::Range;

use lexgen::Change;
use lexgen_testkit::{Item, Outcome, Problem, Setting};

use super::callback_reach;
use crate::compiled::AnyRelexer;
use crate::judge::{Judge, Lost, Trial};

const EDITS: usize = 3;

/// What changes lines, margins and the start of the text.
const MARKS: &[&str] = &["", "", "\n", "\r", "\r\n", " ", "  ", "\\", "(", ")", "\u{FEFF}", "é"];

pub(super) fn relexer(judge: &mut Judge<'_>) -> Result<(), Lost> {
    let first = judge.trial;
    let mut relexer = (first.subject.compiled.relexer)(first.input, callback_reach(judge));
    check_tokens(judge, &*relexer)?;
    let (mut text, mut items) = (first.input.to_vec(), items_of(first));
    for _ in 0..EDITS {
        let (replaced, inserted) = (part(judge, &text), insertion(judge));
        let history = format!(
            ", where \"{}\" at {} became {} bytes",
            text[replaced.clone()].escape_ascii(),
            replaced.start,
            inserted.len()
        );
        let edited = [&text[..replaced.start], &inserted, &text[replaced.end..]].concat();
        let Some(mut trial) = first.with(&edited, Setting::default()) else {
            continue;
        };
        trial.history = history;
        let (change, judge) = (relexer.edit(&edited, replaced), &mut judge.of(&trial));
        check_tokens(judge, &*relexer)?;
        let old = std::mem::replace(&mut items, items_of(&trial));
        check_change(judge, &change, &old, &items, edited.len().wrapping_sub(text.len()));
        text.clone_from(&edited);
    }
    Ok(())
}

fn items_of(trial: &Trial<'_>) -> Vec<Item> {
    trial.answer.pieces.iter().filter(|piece| !piece.is_skip()).map(|piece| piece.item.clone()).collect()
}

/// Checks every span, and the lexers at some tokens and at the end.
fn check_tokens(judge: &mut Judge<'_>, relexer: &dyn AnyRelexer) -> Result<(), Lost> {
    let (text, spans) = (judge.trial.input, Vec::from_iter(judge.to_come().map(|(_, piece)| piece.item.1.clone())));
    if let Some(index) = (0..=spans.len()).find(|&index| relexer.span(index).as_ref() != spans.get(index)) {
        judge.pass_over(index);
        judge.compare("span", relexer.span(index).as_ref(), spans.get(index));
        return Err(Lost);
    }
    let offset = judge.rng.within(0..=text.len());
    judge.compare("index_at", relexer.index_at(offset), spans.partition_point(|span| span.end <= offset));
    for index in [judge.rng.within(0..=spans.len()), judge.rng.within(0..=spans.len()), spans.len()] {
        let (judge, mut lexer) = (&mut judge.of(judge.trial), relexer.lexer_at(text, index));
        // It has no memo of the attempts before it, and so may follow a long one further.
        judge.sees_all = text.len() < 256;
        judge.pass_over(index);
        if judge.take(&mut *lexer, 20)? {
            judge.end(lexer.tally())?;
        }
    }
    Ok(())
}

/// Checks that the items outside `change` are the old ones, those after it moved by `growth`.
fn check_change(judge: &Judge<'_>, change: &Change, old: &[Item], new: &[Item], growth: usize) {
    let moved =
        |(outcome, span): &Item, by: usize| (lasting(outcome), span.start.wrapping_add(by)..span.end.wrapping_add(by));
    let outside = |items: &[Item], changed: &Range<usize>, growth| {
        let (before, after) = (items.get(..changed.start)?, items.get(changed.end..)?);
        Some(Vec::from_iter(
            before.iter().map(|item| moved(item, 0)).chain(after.iter().map(|item| moved(item, growth))),
        ))
    };
    let kept = outside(old, &change.old, growth);
    if change.old.start != change.new.start || kept.is_none() || kept != outside(new, &change.new, 0) {
        judge.report("Change", &|| format!("{change:?} leaves out a token that changed"));
    }
}

/// `outcome` without the spans and locations in it, which an edit elsewhere moves.
fn lasting(outcome: &Outcome) -> Outcome {
    match outcome {
        Outcome::Token(token) => Outcome::Token(token.split("(Location {").next().unwrap_or_default().to_owned()),
        Outcome::Error(Problem::Scan(kind, _)) => Outcome::Error(Problem::Scan(*kind, 0..0)),
        Outcome::Error(Problem::Made(_)) => Outcome::Error(Problem::Made(0..0)),
        other => other.clone(),
    }
}

fn insertion(judge: &mut Judge<'_>) -> Vec<u8> {
    if judge.rng.one_in(2) {
        return judge.rng.pick(MARKS).into();
    }
    let snippet = judge.rng.pick(&judge.trial.subject.snippets);
    if judge.rng.one_in(2) { snippet[part(judge, &snippet)].to_vec() } else { snippet }
}

/// Some whole symbols of `text`: mostly few, and often at one end.
fn part(judge: &mut Judge<'_>, text: &[u8]) -> Range<usize> {
    let (utf8, rng) = (judge.trial.subject.definition.spec.utf8, &mut judge.rng);
    let is_inside = |at: usize| utf8 && text.get(at).is_some_and(|byte| byte & 0xC0 == 0x80);
    let boundary = |at: usize| (at..text.len()).find(|&at| !is_inside(at)).unwrap_or(text.len());
    let start = if rng.one_in(5) { rng.pick(&[0, text.len()]) } else { rng.within(0..=text.len()) };
    let longest = rng.pick(&[0, 1, 1, 3, 10, text.len() / 3]);
    boundary(start)..boundary(start + rng.within(0..=longest))
}
