//! A scanner that tries every rule at every token. Of lexgen it uses only plain types, such as those of a `Spec`.

mod action;
mod answer;
mod layout;
mod locations;
mod matcher;
mod pass;
mod prefixes;

use std::cmp::Reverse;
use std::ops::{Range, RangeInclusive};

pub use answer::{Answer, Cause, Detours, Expected, Setting};
use lexgen_core::{Dialect, EVERY_MODE, ErrorKind, ModeChange, Pattern, Recovery, Spec};
pub use locations::Locations;
pub use matcher::Matcher;
pub(crate) use matcher::{asserts, is_lazy};

use self::answer::{Attempt, Context};
use self::matcher::Found;
use crate::{Definition, Field, Outcome, Token};

/// The right tokens, slowly. It knows lexgen's own dialect and Lex's.
pub struct Oracle {
    definition: Definition,
    matchers: Vec<Matcher>,
    /// For each mode and byte, the rules whose lexemes can start with it. Trying the others took most of the time.
    by_first_byte: Vec<Vec<Vec<usize>>>,
}

impl Oracle {
    /// The oracle of a grammar whose patterns parse.
    pub fn new(spec: &Spec) -> Self {
        Self::with_actions(&Definition::plain(spec))
    }

    /// The same, for a grammar with fields and callbacks.
    pub fn with_actions(definition: &Definition) -> Self {
        let spec = &definition.spec;
        let matchers = spec.rules.iter().map(|rule| Matcher::new(spec, rule)).collect();
        let mut oracle = Self { definition: definition.clone(), matchers, by_first_byte: Vec::new() };
        let first_bytes: Vec<_> = oracle.matchers.iter().map(Matcher::first_bytes).collect();
        for mode in 0..=spec.modes.len() {
            let rules = Vec::from_iter(oracle.rules_of(mode));
            let starting_with = |byte: usize| rules.iter().copied().filter(|&rule| first_bytes[rule][byte]).collect();
            oracle.by_first_byte.push((0..256).map(starting_with).collect());
        }
        oracle
    }

    /// The tokens of `input`.
    pub fn scan(&self, input: &[u8]) -> Vec<Token> {
        let token = |Expected { item: (outcome, span), cause }| match outcome {
            Outcome::Token(variant) => Some((Ok(variant), span)),
            _ => Some((Err(cause?.kind), span)),
        };
        self.answer(input, Setting::default()).pieces.into_iter().filter_map(token).collect()
    }

    /// All that scanning `input` gives.
    pub fn answer(&self, input: &[u8], setting: Setting) -> Answer {
        pass::run(self, input, setting)
    }

    /// The offset at which the scanner could not go on, for the error at `span`.
    pub fn place(&self, input: &[u8], span: &Range<usize>, cause: Cause) -> usize {
        let base = self.base(input);
        match cause.kind {
            ErrorKind::NoMatch => base + self.progress(cause.context, &input[base..], span.start + cause.kept - base),
            ErrorKind::Unterminated => input.len(),
            _ => span.end.min(span.start + cause.kept),
        }
    }

    /// How many pieces of its `answer` a stream gives, if `input` is followed by bytes that are no text.
    ///
    /// It gives at least those that nothing after `input` could change, and none that more text could lengthen.
    pub fn decided(&self, input: &[u8], answer: &Answer) -> RangeInclusive<usize> {
        let base = self.base(input);
        let first_open = |is_open: &dyn Fn(&Matcher, &[u8], usize) -> bool| {
            let is_open_at = |context, at: usize| {
                let (text, at) = if at < base { (input, at) } else { (&input[base..], at - base) };
                at == text.len() || self.active(context, text, at).any(|(_, matcher)| is_open(matcher, text, at))
            };
            let is_open = |own: &&Attempt| own.is_unclosed || own.starts.clone().any(|at| is_open_at(own.context, at));
            answer.attempts.iter().find(is_open).expect("the last attempt is at the end").pieces_before
        };
        let lengthened = first_open(&|matcher, text, at| matcher.progress(text, at).could_go_on);
        // A callback that took its token to the very end might have taken more.
        let last = answer.attempts.iter().rev().nth(1).filter(|last| last.end < input.len());
        first_open(&Matcher::may_depend_on_more).min(last.map_or(usize::MAX, |last| last.pieces_before))..=lengthened
    }

    /// What `Token::keyword` may give for `word`. There is a choice only if several literals spell it.
    pub fn keywords(&self, word: &[u8]) -> Vec<Option<String>> {
        let Definition { spec, actions, .. } = &self.definition;
        let spelling = (0..spec.rules.len()).filter(|&index| self.matchers[index].spells(word));
        let token = |index: usize| {
            let (rule, action) = (&spec.rules[index], &actions[index]);
            let holds_letter = String::from_utf8_lossy(rule.pattern.literal()?).chars().any(char::is_alphabetic);
            match action.field {
                _ if !holds_letter || rule.skip || action.callback.is_some() => None,
                None => Some(rule.name.clone()),
                Some(Field::Constant(number)) => Some(format!("{}({number})", rule.name)),
                Some(Field::OwnedConstant(number)) => Some(format!("{}(\"{number}\")", rule.name)),
                Some(_) => None,
            }
        };
        let tokens: Vec<_> =
            spelling.filter(|&index| spec.rules[index].pattern.literal().is_some()).map(token).collect();
        if tokens.is_empty() { vec![None] } else { tokens }
    }

    /// The index of the rule that wins at the start of `range` in `mode` with no previous token, and the end of its lexeme.
    pub fn winner(&self, mode: &str, input: &[u8], range: Range<usize>) -> Option<(usize, usize)> {
        self.winner_in(Context { mode: self.mode(mode), previous: None }, input, range)
    }

    fn winner_in(&self, context: Context, input: &[u8], range: Range<usize>) -> Option<(usize, usize)> {
        let best = self.best(self.rivals(context, input, range.clone()), input, range.clone());
        best.map(|(index, found)| (index, found.lexeme_end))
            .filter(|&(index, end)| end > range.start || self.matchers[index].takes_nothing)
    }

    fn best<'o>(
        &self,
        rules: impl Iterator<Item = (usize, &'o Matcher)>,
        input: &[u8],
        range: Range<usize>,
    ) -> Option<(usize, Found)> {
        let matches = rules.filter_map(|(index, matcher)| Some((index, matcher.find(input, range.clone())?)));
        matches.max_by_key(|&(index, found)| (found.end, self.rank(index)))
    }

    /// The active rules, but for each nested one whose opener is shorter than a match that outranks them all.
    fn rivals(&self, context: Context, input: &[u8], range: Range<usize>) -> impl Iterator<Item = (usize, &Matcher)> {
        self.active(context, input, range.start).filter(move |&(index, _)| {
            let Pattern::Nested { open, .. } = &self.definition.spec.rules[index].pattern else {
                return true;
            };
            let others = self.active(context, input, range.start).filter(|&(other, _)| !self.is_nested(other));
            let beats =
                |(rule, found): (usize, Found)| found.end > range.start + open.len() && self.outranks_nested(rule);
            !self.best(others, input, range.clone()).is_some_and(beats)
        })
    }

    fn is_nested(&self, index: usize) -> bool {
        matches!(self.definition.spec.rules[index].pattern, Pattern::Nested { .. })
    }

    /// Whether the rule at `index` has a higher priority than every nested rule of its modes.
    fn outranks_nested(&self, index: usize) -> bool {
        let spec = &self.definition.spec;
        let priority = |rule: usize| spec.rules[rule].priority.unwrap_or(0);
        let modes = (0..=spec.modes.len()).filter(|&mode| self.rules_of(mode).any(|rule| rule == index));
        modes.flat_map(|mode| self.rules_of(mode)).all(|rule| !self.is_nested(rule) || priority(rule) < priority(index))
    }

    /// The greater wins a tie.
    fn rank(&self, index: usize) -> impl Ord + use<> {
        let (spec, rule) = (&self.definition.spec, &self.definition.spec.rules[index]);
        (rule.priority.unwrap_or(0), spec.dialect != Dialect::Lex && rule.pattern.literal().is_some(), Reverse(index))
    }

    fn mode(&self, name: &str) -> usize {
        self.definition.spec.modes.iter().position(|mode| mode == name).map_or(0, |index| index + 1)
    }

    fn lists(&self, modes: &[String], mode: usize) -> bool {
        (modes.is_empty() && mode == 0) || modes.iter().any(|name| name == EVERY_MODE || self.mode(name) == mode)
    }

    fn rules_of(&self, mode: usize) -> impl Iterator<Item = usize> {
        let rules = &self.definition.spec.rules;
        (0..rules.len()).filter(move |&index| self.lists(&rules[index].modes, mode))
    }

    fn may_follow(&self, index: usize, previous: Option<usize>) -> bool {
        let rules = &self.definition.spec.rules;
        let is_in = |names: &[String]| previous.is_some_and(|previous| names.contains(&rules[previous].name));
        (rules[index].after.is_empty() || is_in(&rules[index].after)) && !is_in(&rules[index].not_after)
    }

    /// The rules that could match at `start`.
    fn active(&self, context: Context, input: &[u8], start: usize) -> impl Iterator<Item = (usize, &Matcher)> {
        let rules = input.get(start).map_or(&[][..], |&byte| &self.by_first_byte[context.mode][usize::from(byte)]);
        let rules = rules.iter().filter(move |&&index| self.may_follow(index, context.previous));
        rules.map(|&index| (index, &self.matchers[index]))
    }

    /// The rule that wins at the end of the input.
    fn end_rule(&self, Context { mode, previous }: Context) -> Option<usize> {
        let ends = self.rules_of(mode).filter(|&rule| self.definition.spec.rules[rule].pattern == Pattern::EndOfInput);
        ends.filter(|&rule| self.may_follow(rule, previous)).max_by_key(|&rule| self.rank(rule))
    }

    fn otherwise(&self, mode: usize) -> Option<&ModeChange> {
        self.definition.spec.otherwise.iter().find(|own| self.lists(&own.modes, mode)).map(|own| &own.change)
    }

    /// The length of the byte-order mark, if `input` has one that is skipped.
    fn base(&self, input: &[u8]) -> usize {
        let spec = &self.definition.spec;
        let has_mark = spec.utf8 && spec.dialect != Dialect::Lex && input.starts_with("\u{FEFF}".as_bytes());
        if has_mark && self.at(Context::default(), input, 0).is_none() { 3 } else { 0 }
    }

    /// The match or the unterminated delimiter at `start`, and its end.
    fn at(&self, context: Context, input: &[u8], start: usize) -> Option<(Result<usize, ErrorKind>, usize)> {
        let rest = start..input.len();
        let never_closes =
            |matcher: &Matcher| matcher.opens(input, start) && matcher.end(input, rest.clone()).is_none();
        let takes_all =
            |rule: usize| self.matchers[rule].find(input, rest.clone()).is_some_and(|own| own.end == rest.end);
        let winner = self.winner_in(context, input, rest.clone());
        if self.rivals(context, input, rest.clone()).any(|(_, matcher)| never_closes(matcher))
            && !winner.is_some_and(|(rule, _)| takes_all(rule))
        {
            return Some((Err(ErrorKind::Unterminated), input.len()));
        }
        let (rule, end) = winner?;
        let end = self.matchers[rule].close(input, start..end);
        Some(end.map_or((Err(ErrorKind::Unterminated), input.len()), |end| (Ok(rule), end)))
    }

    /// The end of each symbol from `start` on.
    fn boundaries(&self, input: &[u8], start: usize) -> impl Iterator<Item = usize> {
        let utf8 = self.definition.spec.utf8;
        (start + 1..=input.len()).filter(move |&at| !utf8 || input.get(at).is_none_or(|byte| byte & 0xC0 != 0x80))
    }

    /// The end of the longest text from `start` that could begin a match.
    fn progress(&self, context: Context, input: &[u8], start: usize) -> usize {
        self.active(context, input, start).map(|(_, matcher)| matcher.progress(input, start).end).max().unwrap_or(start)
    }

    fn recovery(&self, context: Context) -> Recovery {
        if self.otherwise(context.mode).is_some() { Recovery::Char } else { self.definition.spec.recovery }
    }

    fn error_end(&self, context: Context, input: &[u8], start: usize) -> usize {
        let first = self.boundaries(input, start).next().expect("the input ends at a boundary");
        match self.recovery(context) {
            Recovery::Run => {
                self.boundaries(input, start).find(|&end| self.at(context, input, end).is_some()).unwrap_or(input.len())
            }
            Recovery::Prefix => self.progress(context, input, start).max(first),
            _ => first,
        }
    }
}
