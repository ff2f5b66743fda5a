//! A scanner that interprets a grammar's tables.

mod shortcut;
mod stream;

use std::iter::FusedIterator;
use std::ops::Range;
use std::str::Utf8Error;

use lexgen_engine::delimited::{self, SEARCHING};
use lexgen_engine::diagnosis::Failure;
use lexgen_engine::location::{Locator, default_unit};
use lexgen_engine::{
    AnyModes, Captures, Ending, Indents, Match, Memo, Memory, ModeChange, Modes, Outcome, Record, State, Tables,
    resolve,
};

use self::shortcut::Shortcut;
pub use self::stream::ScanStream;
use crate::closer::CloserPart;
use crate::compile::{Grammar, compile};
use crate::tables::TablesView;
use crate::{ColumnUnit, Diagnosis, Diagnostic, ErrorKind, LexError, Location, Rule, RuleId, Spec};

/// A compiled grammar, for rules that are known only at run time.
///
/// It gives the same tokens as the derive would. See the [crate's example](crate).
#[derive(Clone, Debug)]
pub struct Scanner {
    spec: Spec,
    grammar: Grammar,
    shortcut: Shortcut,
}

impl Scanner {
    /// Compiles `spec`.
    ///
    /// # Errors
    /// Every fault of the grammar, as the derive would report them.
    pub fn new(spec: &Spec) -> Result<Self, Vec<Diagnostic>> {
        let grammar = compile(spec)?;
        let shortcut = Shortcut::new(spec, &grammar.tables.view().get(), grammar.dfa.states.len());
        Ok(Self { spec: spec.clone(), grammar, shortcut })
    }

    /// The grammar's rules and options.
    pub fn spec(&self) -> &Spec {
        &self.spec
    }

    /// The name of the token that `rule` makes.
    pub fn name(&self, rule: RuleId) -> &str {
        &self.spec.rules[rule.index()].name
    }

    /// The faults that did not stop the grammar from compiling.
    pub fn warnings(&self) -> &[Diagnostic] {
        &self.grammar.warnings
    }

    /// The tokens of `text`.
    pub fn scan<'a>(&'a self, text: &'a str) -> Scan<'a> {
        self.start(text.as_bytes())
    }

    /// The tokens of `bytes`.
    ///
    /// # Errors
    /// If the grammar reads text, and the bytes are not UTF-8.
    pub fn scan_bytes<'a>(&'a self, bytes: &'a [u8]) -> Result<Scan<'a>, Utf8Error> {
        if self.spec.utf8 { str::from_utf8(bytes).map(|text| self.scan(text)) } else { Ok(self.start(bytes)) }
    }

    #[doc(hidden)]
    pub fn grammar(&self) -> &Grammar {
        &self.grammar
    }

    /// The span of each group of `rule` in its match at `span`.
    #[doc(hidden)]
    pub fn groups(
        &self,
        tables: &Tables<'_>,
        rule: RuleId,
        input: &[u8],
        span: Range<usize>,
    ) -> Vec<Option<Range<usize>>> {
        let Some(table) = &self.grammar.captures[rule.index()] else {
            return Vec::new();
        };
        let (program, mut scratch) = (table.view(), vec![0; table.scratch_words]);
        program.search(tables, input, span, &mut scratch);
        (0..program.slots / 2).map(|group| Captures::group(&scratch, group)).collect()
    }

    /// The end of the closer of `rule`, whose opener is at `opener`.
    #[doc(hidden)]
    pub fn close(&self, tables: &Tables<'_>, rule: RuleId, input: &[u8], opener: Range<usize>) -> Option<usize> {
        let groups = self.groups(tables, rule, input, opener.clone());
        let parts = self.grammar.rules.rules[rule.index()].closer.as_ref()?.parts.iter().map(|part| match part {
            CloserPart::Text(text) => &text[..],
            CloserPart::Group(group) => &input[groups[*group].clone().unwrap_or_default()],
        });
        delimited::find_closer(&Vec::from_iter(parts), input, opener.end)
    }

    fn start<'a>(&'a self, input: &'a [u8]) -> Scan<'a> {
        let memory = (Record::default(), vec![0; Memo::words(self.grammar.dfa.states.len() + 1)]);
        let last = Match { outcome: Outcome::Blank, start: 0, end: 0 };
        Scan {
            scanner: self,
            tables: self.grammar.tables.view(),
            input,
            last,
            ending: Ending::Final,
            state: State { modes: AnyModes::with_limit(self.spec.mode_depth), ..State::default() },
            is_searching: false,
            memory,
            yields_skips: false,
            locator: Locator::default(),
        }
    }
}

/// The tokens of one input: for each, the rule that matched or an error, and the span in bytes.
#[derive(Clone, Debug)]
pub struct Scan<'a> {
    scanner: &'a Scanner,
    tables: TablesView<'a>,
    input: &'a [u8],
    last: Match,
    ending: Ending,
    state: State<AnyModes, Indents>,
    memory: (Record, Vec<u64>),
    /// Whether the last match that needed more text was searching for a closer.
    is_searching: bool,
    yields_skips: bool,
    locator: Locator,
}

impl<'a> Scan<'a> {
    /// Yields the matches of skip rules too.
    #[must_use]
    pub fn with_skips(self) -> Self {
        Self { yields_skips: true, ..self }
    }

    /// The line and column at which the last item starts. Columns count characters, or bytes in a
    /// grammar over bytes. Asking for every item takes linear time in all.
    pub fn location(&mut self) -> Location {
        self.location_in(default_unit(self.scanner.spec.utf8))
    }

    /// Where the last item starts, with the column in `unit`.
    pub fn location_in(&mut self, unit: ColumnUnit) -> Location {
        self.location_at(self.last.start, unit)
    }

    /// The location of any byte offset; past the end of the input, that of the end.
    pub fn location_at(&mut self, offset: usize, unit: ColumnUnit) -> Location {
        self.locator.locate(self.input, offset, unit)
    }

    /// Explains the last item, if it is an error. Asking for every error takes linear time in all.
    pub fn diagnose(&mut self) -> Option<Diagnosis> {
        let start = self.location();
        self.diagnose_in(self.input, 0, start)
    }

    /// `input` starts at offset `base`, and the last item at `start`.
    fn diagnose_in(&self, input: &[u8], base: usize, start: Location) -> Option<Diagnosis> {
        let Outcome::Error(kind) = self.last.outcome else {
            return None;
        };
        let rules = &self.scanner.spec.rules;
        let failure = Failure {
            tables: &self.tables.get(),
            describe: &|rule| (&rules[rule.index()].name, rules[rule.index()].skip),
            input,
            ending: self.ending,
            base,
            kind,
            span: self.last.start..self.last.end,
            start,
            modes: self.state.modes.clone(),
            walked: Some(self.memory.0.walked.1),
            reason: "",
        };
        Some(failure.diagnose())
    }

    /// The name of the current mode.
    pub fn mode(&self) -> &'a str {
        self.scanner.spec.mode_names().nth(self.state.modes.current().into()).unwrap_or_default()
    }

    /// How many modes are pushed and not yet popped.
    pub fn mode_depth(&self) -> usize {
        self.state.modes.depth()
    }

    /// Replaces the current mode, and tells whether the grammar has one called `name`.
    #[must_use]
    pub fn set_mode(&mut self, name: &str) -> bool {
        let mode = self.scanner.spec.mode_names().position(|known| known == name);
        mode.is_some_and(|mode| self.state.modes.apply(ModeChange::Switch(mode as u8)).is_ok())
    }

    /// The span of each of the last token's [`captures`](crate::Rule::captures) that took part in the match.
    ///
    /// ```
    /// use lexgen_core::{Rule, Scanner, Spec};
    ///
    /// let mut rule = Rule::regex("Size", "(?<count>[0-9]+)(?<unit>[kM])?");
    /// rule.captures = vec!["count".into(), "unit".into()];
    /// let scanner = Scanner::new(&Spec::new([rule])).unwrap();
    /// let mut scan = scanner.scan("64");
    /// scan.next();
    /// assert_eq!(scan.captures(), [Some(0..2), None]);
    /// ```
    pub fn captures(&self) -> Vec<Option<Range<usize>>> {
        self.captures_in(self.input)
    }

    fn captures_in(&self, input: &[u8]) -> Vec<Option<Range<usize>>> {
        match self.last.outcome {
            Outcome::Rule(rule) if self.scanner.spec.rules[rule.index()].closer.is_none() => {
                let start = self.last.end.min(self.last.start + self.state.modes.history().before.1);
                self.scanner.groups(&self.tables.get(), rule, input, start..self.last.end)
            }
            _ => Vec::new(),
        }
    }

    /// Keeps the first `bytes` of the last item. The rest is scanned again, in the mode that holds now.
    ///
    /// # Panics
    /// If `bytes` is 0 or more than the item has, or ends inside a character.
    #[track_caller]
    pub fn shorten(&mut self, bytes: usize) {
        self.shorten_in(self.input, bytes);
    }

    #[track_caller]
    fn shorten_in(&mut self, input: &[u8], bytes: usize) {
        let end = self.last.start.saturating_add(bytes);
        assert!(
            bytes > 0 && end <= self.last.end && !self.is_inside_character(input, end),
            "`shorten` must keep whole characters of the token, and at least one"
        );
        (self.last.end, self.state.at) = (end, end);
    }

    /// The automaton's entry for the next match.
    #[doc(hidden)]
    pub fn entry(&self) -> usize {
        self.state.modes.entry().into()
    }

    #[inline(always)]
    fn next_in(&mut self, input: &[u8]) -> Option<(Result<RuleId, LexError>, Range<usize>)> {
        let (shortcut, keywords, mode) = (&self.scanner.shortcut, self.tables.keywords(), self.state.modes.current());
        while self.state.at >= self.memory.horizon()
            && let Some((rule, end, is_skip)) = shortcut.find(keywords, input, self.state.at, mode)
        {
            self.last = Match { outcome: Outcome::Rule(rule), start: self.state.at, end };
            self.state.at = end;
            if self.yields_skips || !is_skip {
                return Some((Ok(rule), self.last.start..end));
            }
        }
        self.next_by_engine(input)
    }

    fn next_by_engine(&mut self, input: &[u8]) -> Option<(Result<RuleId, LexError>, Range<usize>)> {
        loop {
            self.step_in(input);
            let span = self.last.start..self.last.end;
            match self.last.outcome {
                Outcome::Rule(rule) if self.yields_skips || !self.scanner.spec.rules[rule.index()].skip => {
                    return Some((Ok(rule), span));
                }
                Outcome::Rule(_) | Outcome::Blank => {}
                Outcome::Error(kind) => return Some((Err(LexError::new(kind, span.clone())), span)),
                Outcome::End | Outcome::NeedMore => return None,
            }
        }
    }

    /// Moves past one piece of the input, which may be no item. Gives what the automaton found, and what
    /// modes, `more`, indentation and the rule's action made of that.
    #[doc(hidden)]
    pub fn step(&mut self) -> (Match, Match) {
        (self.step_in(self.input), self.last)
    }

    #[inline(always)]
    fn step_in(&mut self, input: &[u8]) -> Match {
        let tables = self.tables.get();
        let start = self.state.at;
        let piece = resolve(&tables, input, start, self.state.modes.entry(), self.ending, self.memory.memo());
        let close = |rule, end| self.scanner.close(&tables, rule, input, start..end);
        let piece = delimited::extend(&tables, input, (start, self.ending), piece, close);
        self.is_searching = piece.reach == SEARCHING;
        let found = match piece.outcome {
            Outcome::Rule(rule) if piece.end == input.len() && self.waits_for_groups(rule) => {
                Match { outcome: Outcome::NeedMore, start, end: start }
            }
            outcome => Match { outcome, start, end: piece.end },
        };
        self.last = self.state.settle(&tables, input, found);
        if let Outcome::Rule(rule) = self.last.outcome {
            self.act(&self.scanner.spec.rules[rule.index()], input);
        }
        found
    }

    /// Does to the last match what the callback for `rule` does in a generated scanner.
    fn act(&mut self, rule: &Rule, input: &[u8]) {
        let end = self.last.start + rule.keep.of(self.last.end - self.last.start);
        if end < self.last.end && !self.is_inside_character(input, end) {
            (self.last.end, self.state.at) = (end, end);
        }
        if rule.rejects {
            self.last.outcome = Outcome::Error(ErrorKind::Rejected);
            self.state.modes.history_mut().into_iter().for_each(|history| history.previous = 0);
        }
    }

    fn is_inside_character(&self, input: &[u8], at: usize) -> bool {
        self.scanner.spec.utf8 && input.get(at).is_some_and(|byte| byte & 0xC0 == 0x80)
    }

    /// Whether the groups of a match of `rule` that ends with the text depend on what comes next.
    fn waits_for_groups(&self, rule: RuleId) -> bool {
        let groups = &self.scanner.grammar.captures[rule.index()];
        self.ending == Ending::Partial && groups.as_ref().is_some_and(|table| table.view().looks_ahead())
    }
}

impl Iterator for Scan<'_> {
    type Item = (Result<RuleId, LexError>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.next_in(self.input)
    }
}

impl FusedIterator for Scan<'_> {}
