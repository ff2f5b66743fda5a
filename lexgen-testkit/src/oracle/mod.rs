//! A scanner that tries every rule at every token. Of lexgen it uses only the types of a `Spec`.

mod action;
mod layout;
mod matcher;

use std::cmp::Reverse;
use std::ops::Range;

use lexgen_core::{ErrorKind, ModeChange, Pattern, Recovery, Rule, Spec};
pub use matcher::Matcher;

use self::action::Fate;
use crate::token::variant;
use crate::{Action, Definition, Token, is_skip, skip};

const MODE_DEPTH: usize = 64;

/// The right tokens, slowly.
///
/// It knows lexgen's own dialect. With prefix recovery it cannot tell where an automaton stops if
/// rules have assertions, `except` or `and`, or both a lazy repeat and a context. Nor does it know what a
/// callback means for indentation.
pub struct Oracle {
    spec: Spec,
    actions: Vec<Action>,
    matchers: Vec<Matcher>,
    /// The rules whose lexemes can start with each byte. Trying the others took most of the time.
    by_first_byte: Vec<Vec<usize>>,
}

/// A stretch of the input, before indentation is applied.
struct Piece<'o> {
    rule: Option<&'o Rule>,
    token: Token,
}

impl Oracle {
    /// The oracle of a grammar whose patterns parse.
    pub fn new(spec: &Spec) -> Self {
        Self::with_actions(&Definition::plain(spec))
    }

    /// The same, for a grammar with fields and callbacks.
    pub fn with_actions(definition: &Definition) -> Self {
        let Definition { spec, actions } = definition.clone();
        let matchers: Vec<_> = spec.rules.iter().map(|rule| Matcher::new(&spec, rule)).collect();
        let mut by_first_byte = vec![Vec::new(); 256];
        for (index, matcher) in matchers.iter().enumerate() {
            let lists = by_first_byte.iter_mut().zip(matcher.first_bytes());
            lists.filter(|&(_, can_start)| can_start).for_each(|(rules, _)| rules.push(index));
        }
        Self { spec, actions, matchers, by_first_byte }
    }

    /// The tokens of `input`.
    pub fn scan(&self, input: &[u8]) -> Vec<Token> {
        self.scan_with_skips(input).into_iter().filter(|token| !is_skip(token)).collect()
    }

    /// The tokens of `input`, with a [`skip`] for each stretch between them.
    pub fn scan_with_skips(&self, input: &[u8]) -> Vec<Token> {
        let has_bom = self.spec.utf8 && input.starts_with("\u{FEFF}".as_bytes());
        let offset = if has_bom && self.at("Default", input, 0).is_none() { 3 } else { 0 };
        let input = &input[offset..];
        let mut pieces = self.pieces(input);
        if let Some(options) = &self.spec.indentation {
            pieces = layout::apply(options, input, pieces);
        }
        let moved = |Piece { token: (result, span), .. }| (result, span.start + offset..span.end + offset);
        (offset > 0).then(|| skip(None, 0..offset)).into_iter().chain(pieces.into_iter().map(moved)).collect()
    }

    /// The index of the rule that wins at the start of `range` in `mode`, and the end of its match.
    pub fn winner(&self, mode: &str, input: &[u8], range: Range<usize>) -> Option<(usize, usize)> {
        let matches = self
            .active(mode, input, range.start)
            .filter_map(|(index, matcher)| Some((index, matcher.end(input, range.clone())?)));
        matches.filter(|&(_, end)| end > range.start).max_by_key(|&(index, end)| {
            let rule = &self.spec.rules[index];
            let is_literal = matches!(rule.pattern, Pattern::Literal(_) | Pattern::Bytes(_));
            (end, rule.priority.unwrap_or(0), is_literal, Reverse(index))
        })
    }

    /// The rules of `mode` that could match at `start`.
    fn active(&self, mode: &str, input: &[u8], start: usize) -> impl Iterator<Item = (usize, &Matcher)> {
        let rules = input.get(start).map_or(&[][..], |&byte| &self.by_first_byte[usize::from(byte)]);
        let applies = move |&&index: &&usize| match &self.spec.rules[index].modes[..] {
            [] => mode == "Default",
            modes => modes.iter().any(|name| name == mode),
        };
        rules.iter().filter(applies).map(|&index| (index, &self.matchers[index]))
    }

    /// The match or the unterminated delimiter at `start`, and its end.
    fn at(&self, mode: &str, input: &[u8], start: usize) -> Option<(Result<usize, ErrorKind>, usize)> {
        let rest = start..input.len();
        let never_closes =
            |matcher: &Matcher| matcher.opens(input, start) && matcher.end(input, rest.clone()).is_none();
        match self.winner(mode, input, rest.clone()) {
            Some((rule, end)) if end == input.len() => Some((Ok(rule), end)),
            _ if self.active(mode, input, start).any(|(_, matcher)| never_closes(matcher)) => {
                Some((Err(ErrorKind::Unterminated), input.len()))
            }
            winner => winner.map(|(rule, end)| (Ok(rule), end)),
        }
    }

    fn error_end(&self, mode: &str, input: &[u8], start: usize) -> usize {
        let is_boundary = |&at: &usize| !self.spec.utf8 || input.get(at).is_none_or(|byte| byte & 0xC0 != 0x80);
        let mut ends = (start + 1..=input.len()).filter(is_boundary);
        let first = ends.clone().next().expect("the input ends at a boundary");
        match self.spec.recovery {
            Recovery::Run => ends.find(|&end| self.at(mode, input, end).is_some()).unwrap_or(input.len()),
            Recovery::Prefix => {
                let viable = self
                    .active(mode, input, start)
                    .map(|(_, matcher)| matcher.viable(&input[start..]))
                    .max()
                    .unwrap_or(0);
                ends.take_while(|&end| end <= start + viable).last().unwrap_or(first)
            }
            _ => first,
        }
    }

    fn pieces(&self, input: &[u8]) -> Vec<Piece<'_>> {
        let (mut pieces, mut modes, mut start) = (Vec::new(), vec!["Default"], 0);
        while start < input.len() {
            let mode = modes[modes.len() - 1];
            let (found, end) = (self.at(mode, input, start))
                .unwrap_or_else(|| (Err(ErrorKind::NoMatch), self.error_end(mode, input, start)));
            let token = match found.and_then(|index| change_mode(&mut modes, &self.spec.rules[index]).map(|()| index)) {
                Ok(index) => self.act(index, input, start..end),
                Err(kind) => (Err(kind), start..end),
            };
            start = token.1.end;
            pieces.push(Piece { rule: found.ok().map(|index| &self.spec.rules[index]), token });
        }
        pieces
    }

    /// What the rule at `index` makes of its match.
    fn act(&self, index: usize, input: &[u8], mut span: Range<usize>) -> Token {
        let (rule, Action { field, callback }, utf8) = (&self.spec.rules[index], &self.actions[index], self.spec.utf8);
        let fate = callback.as_ref().map_or(Fate::Emitted, |callback| action::call(callback, utf8, input, &mut span));
        match (fate, *field) {
            (Fate::Rejected, _) => (Err(ErrorKind::Rejected), span),
            (Fate::Skipped, _) => skip(Some(index), span),
            (Fate::Emitted, _) if rule.skip => skip(Some(index), span),
            (Fate::Emitted, Some(field)) => {
                (Ok(action::variant_with(&rule.name, field, utf8, &input[span.clone()])), span)
            }
            (Fate::Emitted, None) => {
                let groups = self.matchers[index].groups(&rule.captures, input, span.clone());
                (Ok(variant(rule, utf8, input, &groups)), span)
            }
        }
    }
}

fn change_mode<'r>(modes: &mut Vec<&'r str>, rule: &'r Rule) -> Result<(), ErrorKind> {
    let saved = modes.len() - 1;
    match &rule.mode_change {
        Some(ModeChange::Push(_)) if saved == MODE_DEPTH => return Err(ErrorKind::ModeOverflow),
        Some(ModeChange::Pop) if saved == 0 => return Err(ErrorKind::ModeUnderflow),
        Some(ModeChange::Push(mode)) => modes.push(mode),
        Some(ModeChange::Pop) => modes.truncate(saved),
        Some(ModeChange::Switch(mode)) => modes[saved] = mode,
        _ => {}
    }
    Ok(())
}
