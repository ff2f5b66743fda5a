//! The minimal DFA at work, a symbol at a time.

use std::io::{self, Write};
use std::ops::Range;

use lexgen_core::automata::{Guard, StateId};
use lexgen_core::tables::{TablesView, row};
use lexgen_core::{ErrorKind, LexError, RuleId, Scan, Scanner};
use lexgen_engine::{Ending, Neighbour, Outcome, char_width};
use unicode_width::UnicodeWidthStr;

use super::labels::{quoted, symbol, visible};
use super::{Machine, Subject};

/// The longest match so far.
#[derive(Clone, Copy)]
struct Accepted {
    state: StateId,
    rule: RuleId,
    end: usize,
}

#[derive(Clone, Copy)]
struct Step {
    at: usize,
    state: StateId,
    /// None at the end of the input.
    symbol: Option<u32>,
    /// None on the last step.
    next: Option<StateId>,
    accepted: Option<Accepted>,
}

pub struct Tracer<'a> {
    subject: &'a Subject,
    machine: &'a Machine,
    tables: Option<TablesView<'a>>,
    /// Whole characters, if the grammar reads text.
    input: &'a [u8],
}

impl<'a> Tracer<'a> {
    pub fn new(subject: &'a Subject, machine: &'a Machine, input: &'a [u8]) -> Self {
        Self { subject, machine, tables: machine.tables.as_ref().map(|tables| tables.view()), input }
    }

    /// The token that matches all of the input, or why none does.
    pub fn recognise(&self) -> Result<String, String> {
        let legend = &self.subject.legend;
        // Only the engine counts nested delimiters.
        let longest = self.tables.as_ref().filter(|_| !self.input.is_empty());
        let longest =
            longest.map(|tables| lexgen_engine::resolve(&tables.get(), self.input, 0, 0, Ending::Final, None));
        if let Some(Outcome::Rule(rule)) =
            longest.filter(|found| found.end == self.input.len()).map(|found| found.outcome)
        {
            return Ok(legend.name(rule));
        }
        match self.steps(0, 0).last() {
            None => Err("no rule matches anything".to_owned()),
            Some(Step { at, state, .. }) if self.opens_nesting(state) && self.accepted(state, at).is_none() => {
                Err(format!("state {} opens a nested delimiter that does not close where the string ends", state.0))
            }
            Some(Step { at, state, symbol: Some(code), .. }) => {
                Err(format!("state {} has no edge on {}, at offset {at}", state.0, symbol(code, legend.alphabet.utf8)))
            }
            Some(Step { at, state, .. }) => (self.accepted(state, at).map(|accepted| legend.name(accepted.rule)))
                .ok_or_else(|| format!("the string ends in state {}, which does not accept", state.0)),
        }
    }

    /// Lists the steps of [`Self::recognise`].
    pub fn write_recognition(&self, out: &mut impl Write) -> io::Result<()> {
        write_row(out, HEAD)?;
        self.steps(0, 0).try_for_each(|step| self.write_step(out, step))
    }

    /// Lists the steps to each piece of `scan`.
    pub fn write_scan(&self, out: &mut impl Write, scanner: &Scanner, scan: Scan<'_>) -> io::Result<()> {
        let mut scan = scan.with_skips();
        write_row(out, HEAD)?;
        loop {
            let (mode, entry) = (scan.mode(), scan.entry());
            let Some((found, span)) = scan.next() else { return out.flush() };
            if !span.is_empty() {
                self.write_attempt(out, entry, found, &span)?;
            }
            let what = match found {
                Ok(rule) if scanner.spec().rules[rule.index()].skip => "skip".to_owned(),
                Ok(rule) => format!("token {}", visible(scanner.name(rule))),
                Err(error) => format!("error ({})", error.kind()),
            };
            writeln!(out, "{what} {} at {span:?}", quoted(&self.input[span.clone()]))?;
            if scan.mode() != mode {
                writeln!(out, "the mode is now {}", visible(scan.mode()))?;
            }
            writeln!(out)?;
        }
    }

    fn write_attempt(
        &self,
        out: &mut impl Write,
        mode: usize,
        found: Result<RuleId, LexError>,
        span: &Range<usize>,
    ) -> io::Result<()> {
        let mut last = None;
        for step in self.steps(span.start, mode) {
            self.write_step(out, step)?;
            last = Some(step);
        }
        let Some(Step { at: stop, accepted, .. }) = last else { return Ok(()) };
        let spec = self.subject.patterns.as_ref().map(|(spec, _)| spec);
        let rule = accepted.zip(spec).map(|(accepted, spec)| &spec.rules[accepted.rule.index()]);
        match accepted.filter(|accepted| accepted.end > span.start) {
            Some(_) if rule.is_some_and(|rule| rule.more) => {
                writeln!(out, "keep this text, and match on up to offset {}", span.end)
            }
            Some(_) if rule.is_some_and(|rule| rule.closer.is_some()) => {
                writeln!(out, "search for the closer up to offset {}", span.end)
            }
            _ if found.is_err_and(|error| error.kind() == ErrorKind::Unterminated) => {
                writeln!(out, "count nested delimiters up to the end")
            }
            accepted if found.is_ok() && accepted.is_none_or(|accepted| accepted.end < span.end) => {
                writeln!(out, "count nested delimiters up to offset {}", span.end)
            }
            Some(Accepted { state, end, .. }) => {
                if end < stop {
                    writeln!(out, "fall back from offset {stop} to offset {end}, state {}", state.0)?;
                }
                if span.end < end {
                    writeln!(out, "give back the trailing context, from offset {}", span.end)?;
                }
                Ok(())
            }
            None if span.end < stop => {
                writeln!(out, "no state accepted: fall back from offset {stop} to offset {}", span.end)
            }
            None => Ok(()),
        }
    }

    fn write_step(&self, out: &mut impl Write, step: Step) -> io::Result<()> {
        let legend = &self.subject.legend;
        let symbol = step.symbol.map_or("end".to_owned(), |code| symbol(code, legend.alphabet.utf8));
        let next = step.next.map_or("-".to_owned(), |next| next.0.to_string());
        let accepted = step.accepted.map_or("-".to_owned(), |Accepted { state, rule, end }| {
            format!("{} ({}) at offset {end}", state.0, legend.name(rule))
        });
        write_row(out, [&step.at.to_string(), &step.state.0.to_string(), &symbol, &next, &accepted])
    }

    /// Every step from `at`, up to the one that has no next state.
    fn steps(&self, mut at: usize, mode: usize) -> impl Iterator<Item = Step> {
        let before = self.tables.as_ref().map_or(Neighbour::Edge, |tables| tables.get().before(self.input, at));
        let (dfa, alphabet) = (&self.machine.min, &self.subject.legend.alphabet);
        let mut current = dfa.starts[mode][before as usize];
        let mut accepted = None;
        std::iter::from_fn(move || {
            let state = current?;
            accepted = self.accepted(state, at).or(accepted);
            let (symbol, width) = self.read(at).unzip();
            current = symbol.and_then(|symbol| dfa[state].next(alphabet.class_of(symbol)));
            let step = Step { at, state, symbol, next: current, accepted };
            at += width.unwrap_or(0);
            Some(step)
        })
    }

    fn accepted(&self, state: StateId, end: usize) -> Option<Accepted> {
        let in_context = || self.tables.as_ref()?.get().choose(row(state), self.input, end, &mut 0);
        self.machine.min[state].winner().or_else(in_context).map(|rule| Accepted { state, rule, end })
    }

    fn opens_nesting(&self, state: StateId) -> bool {
        self.machine.min[state].accepts.iter().any(|candidate| candidate.guard == Guard::Nested)
    }

    /// The symbol at `at`, and its length.
    fn read(&self, at: usize) -> Option<(u32, usize)> {
        let byte = *self.input.get(at)?;
        if !self.subject.legend.alphabet.utf8 {
            return Some((byte.into(), 1));
        }
        let text = str::from_utf8(self.input.get(at..at + char_width(byte))?).ok()?;
        Some((text.chars().next()?.into(), text.len()))
    }
}

/// Where a trace goes: before a result that people read, and apart from one that programs do.
pub fn sink(result_is_for_people: bool) -> Box<dyn Write> {
    if result_is_for_people { Box::new(crate::output::stdout()) } else { Box::new(io::BufWriter::new(io::stderr())) }
}

const HEAD: [&str; 5] = ["offset", "state", "symbol", "next", "last accepting"];

/// A trace can be far longer than memory, so its columns have fixed widths.
pub fn write_row<const N: usize>(out: &mut impl Write, cells: [&str; N]) -> io::Result<()> {
    let padded: String = cells.iter().map(|cell| format!("{cell}{}", " ".repeat(8 - cell.width().min(7)))).collect();
    writeln!(out, "{}", padded.trim_end())
}
