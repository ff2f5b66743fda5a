//! The entry points that take a whole input.

use lexgen_testkit::{Detours, Outcome, Setting};

use crate::compiled::AnyLexer;
use crate::judge::{Judge, Lost};

fn lexer<'a>(judge: &Judge<'a>) -> Box<dyn AnyLexer<'a> + 'a> {
    (judge.trial.subject.compiled.lexer)(judge.trial.input)
}

pub(super) fn iterator(judge: &mut Judge<'_>) -> Result<(), Lost> {
    judge.take_all(&mut *lexer(judge))
}

pub(super) fn with_skips(judge: &mut Judge<'_>) -> Result<(), Lost> {
    // Whether an end rule that indentation drops is a piece is left open.
    judge.wanted = |piece| piece.item.0 != Outcome::Skip(None) || !piece.item.1.is_empty();
    let mut pieces = lexer(judge).with_skips();
    while let Some(piece) = pieces.next() {
        if piece.0 != Outcome::Skip(None) || !piece.1.is_empty() {
            judge.item(Some(&piece))?;
            judge.ask(&mut *pieces);
        }
    }
    judge.end(pieces.tally())
}

pub(super) fn lookahead(judge: &mut Judge<'_>) -> Result<(), Lost> {
    let mut tokens = lexer(judge).lookahead();
    while let Some(item) = tokens.next() {
        judge.item(Some(&item))?;
        let peeks = judge.rng.below(3);
        judge.has_peeked = peeks > 0;
        for _ in 0..peeks {
            let next = judge.to_come().next().map(|(_, piece)| piece.item.clone());
            let expected = next.map(|item| (item.clone(), judge.trial.locate(item.1.start, None)));
            judge.compare("peek", (tokens.peek(), tokens.span()), (expected, item.1.clone()));
        }
        judge.ask(&mut *tokens);
    }
    judge.end(tokens.tally())
}

/// At random points a clone takes over, after the original has gone on a little.
pub(super) fn clones(judge: &mut Judge<'_>) -> Result<(), Lost> {
    let (mut lexer, longest) = (lexer(judge), judge.rng.pick(&[2, 8, 60]));
    loop {
        let (count, mut clone) = (judge.rng.within(1..=longest), lexer.fork());
        judge.clone().take(&mut *lexer, 2)?;
        if judge.take(&mut *clone, count)? {
            return judge.take_all(&mut *clone.fork());
        }
        lexer = clone.fork();
        judge.ask(&mut *lexer);
    }
}

pub(super) fn morph(judge: &mut Judge<'_>) -> Result<(), Lost> {
    let (trial, detours) = (judge.trial, Detours { period: judge.rng.pick(&[1, 2, 3, 17]) });
    let Some(trial) = trial.with(trial.input, Setting { detours: Some(detours), ..Setting::default() }) else {
        return Ok(());
    };
    // A detour between an indent and its token resets the mode and the previous token, and runs the token's callback again.
    let (judge, definition) = (&mut judge.of(&trial), &trial.subject.definition);
    let is_harmless = definition.spec.modes.is_empty() && !definition.spec.needs_history() && !definition.has_extras();
    let mut lexer = lexer(judge);
    while !judge.take(&mut *lexer, 1)? {
        let span = &judge.current().expect("an item was given").item.1;
        if let Some(symbols) = detours.after(span).or((is_harmless && judge.rng.one_in(3)).then_some(0)) {
            lexer = lexer.detour(symbols);
        }
    }
    judge.end(lexer.tally())
}

pub(super) fn tokenize(judge: &mut Judge<'_>) -> Result<(), Lost> {
    in_stretches(judge, &[])
}

pub(super) fn threads(judge: &mut Judge<'_>) -> Result<(), Lost> {
    let count = judge.rng.pick(&[1, 12]);
    let mut starts = Vec::from_iter((0..count).map(|_| judge.rng.within(0..=judge.trial.input.len())));
    starts.sort_unstable();
    in_stretches(judge, &starts)
}

fn in_stretches(judge: &mut Judge<'_>, starts: &[usize]) -> Result<(), Lost> {
    let (items, tally) = (judge.trial.subject.compiled.tokenize)(judge.trial.input, starts);
    items.iter().try_for_each(|item| judge.item(Some(item)))?;
    judge.end(tally)
}

/// The whole input is the word.
pub(super) fn keyword(judge: &mut Judge<'_>) -> Result<(), Lost> {
    let (subject, word) = (judge.trial.subject, judge.trial.input);
    let (found, allowed) = ((subject.compiled.keyword)(word), subject.oracle.keywords(word));
    if !allowed.contains(&found) {
        judge.report("token", &|| format!("found {found:?}, expected one of {allowed:?}"));
    }
    Ok(())
}
