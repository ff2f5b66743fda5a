//! The run-time scanner of the same rules, which has no actions.

use std::ops::Range;

use lexgen::{ColumnUnit, Diagnosis, LexError, Location, StreamError};
use lexgen_core::{RuleId, Scan, ScanStream, Spec};
use lexgen_testkit::{Errors, Item, Outcome, Setting, Tally, variant};

use super::streams;
use crate::compiled::{AnyStream, Cursor, narrow};
use crate::judge::{Judge, Lost};

pub(super) fn scan(judge: &mut Judge<'_>) -> Result<(), Lost> {
    without_actions(judge, &|judge, with_skips| {
        let (scanner, input) = (&judge.trial.subject.scanner, judge.trial.input);
        let scan = scanner.scan_bytes(input).expect("the input of a text grammar is UTF-8");
        judge.take_all(&mut (if with_skips { scan.with_skips() } else { scan }, scanner.spec(), input))
    })
}

pub(super) fn stream(judge: &mut Judge<'_>, flaw: &[u8]) -> Result<(), Lost> {
    without_actions(judge, &|judge, with_skips| {
        let scanner = &judge.trial.subject.scanner;
        let stream = if with_skips { scanner.stream().with_skips() } else { scanner.stream() };
        streams::feed(judge, &mut (stream, scanner.spec()), flaw)
    })
}

type WithSkipsOrNot<'a> = &'a dyn Fn(&mut Judge<'_>, bool) -> Result<(), Lost>;

fn without_actions(judge: &mut Judge<'_>, way: WithSkipsOrNot<'_>) -> Result<(), Lost> {
    let (trial, definition) = (judge.trial, &judge.trial.subject.definition);
    // Where actions make no difference the trial is the iterator's, so that the diagnoses are compared with its.
    let is_plain = definition.callbacks().next().is_none()
        && !definition.has_field(|_| true)
        && definition.errors == Errors::Default;
    let plain =
        (!is_plain).then(|| trial.with(trial.input, Setting { is_plain: true, ..Setting::default() })).flatten();
    let judge = &mut judge.of(plain.as_ref().unwrap_or(trial));
    let with_skips = judge.rng.one_in(3);
    if with_skips {
        judge.wanted = |piece| piece.item.0 != Outcome::Skip(None);
    }
    way(judge, with_skips)
}

/// The groups are spans in `text`.
fn outcome(spec: &Spec, result: Result<RuleId, LexError>, text: &[u8], groups: &[Option<Range<usize>>]) -> Outcome {
    match result.map(RuleId::index) {
        Ok(rule) if spec.rules[rule].skip => Outcome::Skip(Some(rule)),
        Ok(rule) => Outcome::Token(variant(&spec.rules[rule], spec.utf8, text, groups)),
        Err(error) => Outcome::Error(error.into()),
    }
}

impl Cursor for (Scan<'_>, &Spec, &[u8]) {
    fn next(&mut self) -> Option<Item> {
        let (result, span) = self.0.next()?;
        Some((outcome(self.1, result, self.2, &self.0.captures()), span))
    }

    fn location(&mut self, unit: Option<ColumnUnit>) -> (Location, Option<ColumnUnit>) {
        (if let Some(unit) = unit { self.0.location_in(unit) } else { self.0.location() }, unit)
    }

    fn diagnose(&mut self) -> Option<Diagnosis> {
        self.0.diagnose()
    }

    fn tally(&mut self) -> Tally {
        Tally::default()
    }
}

impl Cursor for (&mut ScanStream<'_>, &Spec) {
    fn next(&mut self) -> Option<Item> {
        let (result, span) = self.0.next_token()?;
        Some((outcome(self.1, result, self.0.slice(), &self.0.captures()), narrow(span)))
    }

    fn location(&mut self, unit: Option<ColumnUnit>) -> (Location, Option<ColumnUnit>) {
        (if let Some(unit) = unit { self.0.location_in(unit) } else { self.0.location() }, unit)
    }

    fn diagnose(&mut self) -> Option<Diagnosis> {
        self.0.diagnose()
    }

    fn tally(&mut self) -> Tally {
        Tally::default()
    }
}

impl AnyStream for (ScanStream<'_>, &Spec) {
    fn push(&mut self, chunk: &[u8]) -> Result<(), StreamError> {
        self.0.push(chunk)
    }

    fn finish(&mut self) -> Result<(), StreamError> {
        self.0.finish()
    }

    fn batch(&mut self) -> Box<dyn Cursor + '_> {
        Box::new((&mut self.0, self.1))
    }
}
