//! What a rule's callback and field make of its match.

use std::ops::Range;

use lexgen_core::{ErrorKind, Rule};

use super::Locations;
use super::pass::Pass;
use crate::action::{Action, Callback, Effect, Field, Omen, Verdict};
use crate::{AHEAD, Lucky, Problem, ahead, bump_length, is_unlucky, shortened_length, stays_on_line, variant};

/// What becomes of a match.
pub(super) enum Fate<'o> {
    /// The name of a variant, and what `Debug` prints for the token.
    Given(&'o str, String),
    Skipped,
    /// With the error that the user's code returned, if it returned one.
    Failed(ErrorKind, Option<Problem>),
}

impl<'o> Pass<'o> {
    /// Runs the action of the rule at `index` on the match at `span`, which a callback may change.
    pub(super) fn act(&mut self, index: usize, span: &mut Range<usize>) -> Fate<'o> {
        let definition = &self.oracle.definition;
        let (rule, action) = (&definition.spec.rules[index], &definition.actions[index]);
        let Action { field, callback } =
            if self.setting.is_plain { &Action { field: None, callback: None } } else { action };
        if let Some(fate) = callback.as_ref().and_then(|callback| self.call(rule, callback, span)) {
            return fate;
        }
        match *field {
            _ if rule.skip => Fate::Skipped,
            Some(field) => match self.value(field, span.clone()) {
                Ok(value) => Fate::Given(&rule.name, format!("{}({value})", rule.name)),
                Err(returned) => Fate::Failed(ErrorKind::InvalidValue, returned),
            },
            None => {
                let (text, lexeme) =
                    (&self.input[self.base..], span.start + self.kept - self.base..span.end - self.base);
                let groups = self.oracle.matchers[index].groups(&rule.captures, text, lexeme);
                Fate::Given(&rule.name, variant(rule, definition.spec.utf8, text, &groups))
            }
        }
    }

    /// The fate of the match, unless it is the rule's own token.
    fn call(&mut self, rule: &Rule, callback: &'o Callback, span: &mut Range<usize>) -> Option<Fate<'o>> {
        let (input, utf8) = (self.input, self.oracle.definition.spec.utf8);
        for effect in &callback.effects {
            match effect {
                Effect::Bump { most, until, .. } => span.end += bump_length(&input[span.end..], utf8, *most, *until),
                Effect::Shorten => span.end = span.start + shortened_length(&input[span.clone()], utf8).unwrap_or(0),
                Effect::Next if self.layout.is_some() && !stays_on_line(&input[span.end..]) => {}
                Effect::Next => *span = self.next_in_callback(rule, span.clone()),
                Effect::Count => self.answer.tally.count(&input[span.clone()]),
                Effect::Mode(change) => _ = self.change_mode(change),
            }
        }
        let omen = |omen: &'o Omen| match omen {
            Omen::Constant(byte) => std::slice::from_ref(byte),
            Omen::Ahead(_) => ahead(&input[span.end..]),
            Omen::Tally => std::slice::from_ref(&self.answer.tally.0),
        };
        let omens = Vec::from_iter(callback.omens.iter().map(omen).chain([&input[span.clone()]]));
        match (&callback.verdict, is_unlucky(&omens)) {
            (Verdict::Skip, _) | (Verdict::SkipUnlucky, true) => Some(Fate::Skipped),
            (Verdict::RejectUnlucky, true) => Some(Fate::Failed(ErrorKind::Rejected, None)),
            (Verdict::RefuseUnlucky | Verdict::RefuseOrSkip, true) => {
                Some(Fate::Failed(ErrorKind::Rejected, Some(Problem::Refused(span.len()))))
            }
            (Verdict::RefuseOrSkip, false) => span.len().is_multiple_of(2).then_some(Fate::Skipped),
            (Verdict::Become(other), true) => Some(Fate::Given(other, other.clone())),
            (Verdict::Emit, _) | (_, false) => None,
        }
    }

    /// What `Debug` prints for the field, or else the error of parsing it. Bytes that are no text give none.
    fn value(&self, field: Field, span: Range<usize>) -> Result<String, Option<Problem>> {
        let lexeme = &self.input[span.clone()];
        let locate = |offset, unit| self.locations.get_or_init(|| Locations::new(self.input)).at(offset, unit);
        Ok(match field {
            Field::Lexeme if !self.oracle.definition.spec.utf8 => format!("{lexeme:?}"),
            Field::Lexeme | Field::OwnedLexeme => format!("{:?}", String::from_utf8_lossy(lexeme)),
            Field::Constant(number) => number.to_string(),
            Field::OwnedConstant(number) => format!("\"{number}\""),
            Field::Parsed => {
                let parsed = str::from_utf8(lexeme).map_err(|_| None)?.parse::<Lucky>();
                format!("{:?}", parsed.map_err(|_| Some(Problem::Unparsed))?)
            }
            Field::Tally => self.answer.tally.0.to_string(),
            Field::Location(unit) => format!("{:?}", locate(span.start, unit)),
            Field::LocationAhead(unit) => format!("{:?}", locate(span.end + AHEAD, unit)),
        })
    }
}
