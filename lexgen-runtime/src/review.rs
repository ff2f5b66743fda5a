//! The step for a match whose action can change its role in indentation.
//!
//! A comment that a callback skips must leave its line blank, and a word that a callback turns into a
//! bracket must join lines. So indentation first takes the match in its rule's role, and takes it
//! again if the action gives something else.
//!
//! At the start of a line, the action also decides whether indents or dedents come first. It runs
//! before them, and what it gave is *held* until its match is found again.

use lexgen_engine::{ErrorKind, Layout, Match, Modes, Outcome, Role, RuleId, Slot};

use crate::generated::{Action, Outlook};
use crate::step::{Caller, Step};
use crate::{Lexable, Lexer, Source, Span};

/// What an action did. It is no part of the state: if it is lost, the action runs again.
pub(crate) struct Held<'s, T: Lexable<'s>> {
    /// The match, and the modes that it was found in.
    cause: (Match, T::__Modes),
    action: Action<T, T::Error>,
    span: Span,
    fault: Option<ErrorKind>,
    modes: T::__Modes,
}

impl<'s, T: Lexable<'s>> Held<'s, T> {
    /// A copy, if the token and the error are `Clone`.
    pub fn copy(&self) -> Option<Self> {
        let (cause, span, modes) = (self.cause.clone(), self.span.clone(), self.modes.clone());
        Some(Self { cause, action: T::__copy_action(&self.action)?, span, fault: self.fault, modes })
    }
}

impl<'s, T: Lexable<'s>> Lexer<'s, T> {
    /// What the action of `rule` may give, if indentation has to know.
    #[inline(always)]
    pub(crate) fn outlook(&mut self, rule: RuleId) -> Option<Outlook> {
        T::__outlook(self, rule.0)
            .filter(|&outlook| outlook == Outlook::Any || Role::of(T::__TABLES, rule) != Role::Text)
    }

    #[inline(never)]
    pub(crate) fn step_and_review(
        &mut self,
        found: Match,
        rule: RuleId,
        outlook: Outlook,
        caller: &impl Caller<T::Extras>,
    ) -> Step<'s, T> {
        let (own_role, modes) = (Role::of(T::__TABLES, rule), self.state.modes.clone());
        let indents = self.state.layout.indents().expect("the grammar has indentation");
        let line = indents.line;
        let is_trial = outlook == Outlook::Any && own_role != Role::Newline && indents.may_owe();
        if is_trial {
            indents.put_off_debts();
        }
        let is_early = is_trial || (outlook == Outlook::Any && own_role == Role::Trivia && indents.owes_dedents());
        let extras = if is_early { caller.copy(&self.extras) } else { None };

        let outcome = self.settle(found);
        let (start, before) = (self.start, self.state.modes.history().before.0);
        if outcome != found.outcome && !is_trial {
            return (outcome, self.action(outcome));
        }
        let action = match self.held.swap(None).filter(|held| held.cause.0 == found && held.cause.1 == modes) {
            Some(held) => {
                self.set_span(held.span);
                (self.fault, self.state.modes) = (held.fault, held.modes);
                held.action
            }
            None => self.action(outcome).expect("a match has an action"),
        };
        self.note_as_previous(&action, before);
        let role = match &action {
            Action::Emit(token) => T::__role(token),
            Action::Skip => Role::Trivia,
            Action::Fail(_) | Action::Error(_) => own_role.as_error(),
        };
        // A margin is measured over the text that a callback has added too.
        if role == own_role && !is_trial && (role != Role::Trivia || self.state.at == found.end) {
            return (outcome, Some(action));
        }

        self.state.layout.indents().expect("the grammar has indentation").line = line;
        let whole = Match { outcome, start: found.start, end: self.state.at.max(found.start) };
        let owed = match self.state.indent(T::__TABLES, role, self.source.raw_bytes(), whole) {
            given if given == whole => return (outcome, Some(action)),
            Match { outcome: Outcome::Blank, .. } => {
                self.note_as_previous(&Action::Skip, before);
                return (Outcome::Blank, Some(Action::Skip));
            }
            owed => owed,
        };
        self.close_reading(start, action.is_error());
        let after = core::mem::replace(&mut self.state.modes, modes);
        self.state.remember(T::__TABLES, owed);
        match extras {
            Some(extras) => self.extras = extras,
            None => {
                let (span, fault) = (self.own_span(), self.fault);
                self.held.swap(Some(Held {
                    cause: (found, self.state.modes.clone()),
                    action,
                    span,
                    fault,
                    modes: after,
                }));
            }
        }
        self.set_span(owed.start..owed.end);
        (owed.outcome, self.action(owed.outcome))
    }
}
