//! An automaton at work, a symbol at a time.

mod walk;

use std::io::{self, Write};

use lexgen_core::{ErrorKind, Rule, RuleId, Scan, Scanner, Spec};
use lexgen_engine::{Ending, Match, Outcome};
use unicode_width::UnicodeWidthStr;

use self::walk::{Step, Walker};
use super::labels::{quoted, symbol, visible};
use super::{Machine, Subject};

/// The automaton whose states a trace lists.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Stage {
    /// Thompson's NFA, with the set of states that it is in
    Nfa,
    /// The DFA of the subset construction
    Dfa,
    /// The minimal DFA
    Min,
}

pub struct Tracer<'a> {
    walker: Walker<'a>,
    widths: [usize; 5],
}

impl<'a> Tracer<'a> {
    /// `input` is whole characters, if the grammar reads text.
    pub fn new(subject: &'a Subject, machine: &'a Machine, stage: Stage, input: &'a [u8]) -> Self {
        let tables = machine.tables.as_ref().map(|tables| tables.view());
        let walker = Walker { subject, machine, tables, stage, input };
        let states = COLUMN.max(walker.width() + 2);
        Self { walker, widths: [COLUMN, states, COLUMN, states, COLUMN] }
    }

    /// The token that matches all of the input in `mode`, or why none does.
    pub fn recognise(&self, mode: usize) -> Result<String, String> {
        let rule = self.rule_for_all(mode)?;
        let name = self.walker.subject.legend.name(rule);
        if self.rule(rule).is_some_and(|rule| rule.rejects) {
            return Err("the rule that matches reports an error".to_owned());
        }
        Ok(name)
    }

    fn rule_for_all(&self, mode: usize) -> Result<RuleId, String> {
        let (walker @ Walker { subject, input, .. }, legend) = (&self.walker, &self.walker.subject.legend);
        // Only the engine counts nested delimiters.
        if let Some(tables) = walker.tables.as_ref().filter(|_| !input.is_empty())
            && let found = lexgen_engine::resolve(&tables.get(), input, 0, mode as u8, Ending::Final, None)
            && let (Outcome::Rule(rule), Some((spec, _))) = (found.outcome, &subject.patterns)
        {
            if spec.rules[rule.index()].closer.is_some() {
                return self.closes_at_end(spec, rule, found.end).map(|()| rule);
            } else if found.end == input.len() {
                return Ok(rule);
            }
        }
        let Some(Step { place, symbol: unread, .. }) = walker.steps(0, mode).last() else {
            return Err("no rule matches anything".to_owned());
        };
        let noun = if walker.stage == Stage::Nfa { "the set" } else { "state" };
        let state = format!("{noun} {}", walker.name(place));
        match (walker.accepts(place), unread) {
            (None, _) if walker.opens_nesting(place) => {
                Err(format!("{state} opens a nested delimiter that does not close where the string ends"))
            }
            (_, Some(code)) => {
                Err(format!("{state} has no edge on {}, at offset {}", symbol(code, legend.alphabet.utf8), place.at))
            }
            (rule, None) => rule.ok_or_else(|| format!("the string ends in {state}, which does not accept")),
        }
    }

    /// Whether the closer of `rule`, whose opener ends at `at`, is the end of the input.
    fn closes_at_end(&self, spec: &Spec, rule: RuleId, at: usize) -> Result<(), String> {
        let (input, name) = (self.walker.input, self.walker.subject.legend.name(rule));
        let scanner = Scanner::new(spec)
            .map_err(|_| format!("{name} opens, but its closer needs a grammar that `lexgen check` passes"))?;
        match scanner.close(&scanner.grammar().tables.view().get(), rule, input, 0..at) {
            Some(end) if end == input.len() => Ok(()),
            Some(end) => Err(format!("{name} closes at offset {end}, before the string ends")),
            None => Err(format!("{name} opens, and is never closed")),
        }
    }

    /// An imported automaton has no rules.
    fn rule(&self, rule: RuleId) -> Option<&Rule> {
        self.walker.subject.patterns.as_ref().map(|(spec, _)| &spec.rules[rule.index()])
    }

    /// Lists the steps of [`Self::recognise`].
    pub fn write_recognition(&self, out: &mut impl Write, mode: usize) -> io::Result<()> {
        self.write_head(out)?;
        self.walker.steps(0, mode).try_for_each(|step| self.write_step(out, step))
    }

    /// Lists the steps to each piece of `scan`.
    pub fn write_scan(&self, out: &mut impl Write, scanner: &Scanner, mut scan: Scan<'_>) -> io::Result<()> {
        self.write_head(out)?;
        loop {
            let (modes, entry) = ((scan.mode(), scan.mode_depth()), scan.entry());
            let (found, given) = scan.step();
            if given.outcome == Outcome::End {
                return out.flush();
            }
            // Indentation may give an empty token first, and then the same match is found again.
            let waits =
                scanner.spec().indentation.is_some() && given.end == found.start && given.outcome != Outcome::Blank;
            if found.outcome != Outcome::End && found.outcome != Outcome::Blank && !waits {
                self.write_attempt(out, entry, found, given)?;
            }
            self.write_result(out, scanner, found, given)?;
            if (scan.mode(), scan.mode_depth()) != modes {
                let saved =
                    if scan.mode_depth() > 0 { format!(", with {} saved", scan.mode_depth()) } else { "".into() };
                writeln!(out, "the mode is now {}{saved}", self.walker.subject.legend.mode(scan.mode()))?;
            }
            writeln!(out)?;
        }
    }

    /// What the scanner makes of what the automaton has `found`.
    fn write_result(&self, out: &mut impl Write, scanner: &Scanner, found: Match, given: Match) -> io::Result<()> {
        let rule = |rule: RuleId| &scanner.spec().rules[rule.index()];
        let (what, Match { start, end, .. }) = match (given.outcome, found.outcome) {
            (Outcome::Rule(id), _) if rule(id).skip => ("skip".to_owned(), given),
            (Outcome::Rule(id), _) => (format!("token {}", visible(&rule(id).name)), given),
            (Outcome::Error(kind), _) => (format!("error ({kind})"), given),
            (_, Outcome::Rule(id)) if rule(id).more => {
                let span = found.start..found.end;
                let text = quoted(&self.walker.input[span.clone()]);
                return writeln!(out, "keep {text} at {span:?} as the start of the next token");
            }
            (_, Outcome::Error(_) | Outcome::End) => {
                return writeln!(out, "no rule matches: change the mode, and try again at offset {}", found.start);
            }
            _ => ("pass over".to_owned(), given),
        };
        writeln!(out, "{what} {} at {start}..{end}", quoted(&self.walker.input[start..end]))
    }

    fn write_attempt(&self, out: &mut impl Write, entry: usize, found: Match, given: Match) -> io::Result<()> {
        let mut last = None;
        for step in self.walker.steps(found.start, entry) {
            self.write_step(out, step)?;
            last = Some(step);
        }
        let Some(Step { place: stop, accepted, .. }) = last else { return Ok(()) };
        let accepted = accepted.filter(|(place, _)| place.at > found.start);
        let (stop, is_match) = (stop.at, matches!(found.outcome, Outcome::Rule(_)));
        let is_open = found.outcome == Outcome::Error(ErrorKind::Unterminated);
        let limit = if is_open { "the end".to_owned() } else { format!("offset {}", found.end) };
        match accepted {
            Some((_, rule)) if self.rule(rule).is_some_and(|rule| rule.closer.is_some()) => {
                writeln!(out, "search for the closer up to {limit}")?;
            }
            _ if is_open || (is_match && accepted.is_none_or(|(place, _)| place.at < found.end)) => {
                writeln!(out, "count nested delimiters up to {limit}")?;
            }
            Some(accepted @ (place, _)) => {
                if place.at < stop {
                    let state = self.walker.accepting(accepted);
                    writeln!(out, "fall back from offset {stop} to offset {}, state {state}", place.at)?;
                }
                if found.end == found.start {
                    writeln!(out, "give back the whole match")?;
                } else if found.end < place.at {
                    writeln!(out, "give back the trailing context, from offset {}", found.end)?;
                }
            }
            None if found.end < stop && given.outcome != Outcome::Blank => {
                writeln!(out, "no state accepted: fall back from offset {stop} to offset {}", found.end)?;
            }
            None => {}
        }
        if is_match && given.end < found.end {
            writeln!(out, "the action gives back the text from offset {}", given.end)?;
        }
        Ok(())
    }

    fn write_head(&self, out: &mut impl Write) -> io::Result<()> {
        let state = if self.walker.stage == Stage::Nfa { "states" } else { "state" };
        write_cells(out, ["offset", state, "symbol", "next", "last accepting"], self.widths)
    }

    fn write_step(&self, out: &mut impl Write, step: Step) -> io::Result<()> {
        let (walker, legend) = (&self.walker, &self.walker.subject.legend);
        let symbol = step.symbol.map_or("end".to_owned(), |code| symbol(code, legend.alphabet.utf8));
        let next = step.next.map_or("-".to_owned(), |next| walker.name(next));
        let accepted = step.accepted.map_or("-".to_owned(), |accepted @ (place, rule)| {
            format!("{} ({}) at offset {}", walker.accepting(accepted), legend.name(rule), place.at)
        });
        write_cells(out, [&step.place.at.to_string(), &walker.name(step.place), &symbol, &next, &accepted], self.widths)
    }
}

/// Where a trace goes: before a result that people read, and apart from one that programs do.
pub fn sink(result_is_for_people: bool) -> Box<dyn Write> {
    if result_is_for_people { Box::new(crate::output::stdout()) } else { Box::new(io::BufWriter::new(io::stderr())) }
}

const COLUMN: usize = 8;

/// A trace can be far longer than memory, so its columns have fixed widths.
pub fn write_row<const N: usize>(out: &mut impl Write, cells: [&str; N]) -> io::Result<()> {
    write_cells(out, cells, [COLUMN; N])
}

fn write_cells<const N: usize>(out: &mut impl Write, cells: [&str; N], widths: [usize; N]) -> io::Result<()> {
    let pad = |(cell, width): (&&str, usize)| format!("{cell}{}", " ".repeat(width - cell.width().min(width - 1)));
    writeln!(out, "{}", cells.iter().zip(widths).map(pad).collect::<String>().trim_end())
}
