//! The tokens at the end of the input.

use lexgen_core::{ErrorKind, Pattern, RuleId};
use lexgen_engine::{AnyModes, History, Match, ModeChange, Modes, Outcome, State};

use super::{Core, Mark, Model};

impl Model<'_> {
    /// The marks after the last match, with the modes `saved`. The engine itself gives them.
    pub fn ending(&self, core: &Core, saved: &[u8]) -> Vec<Mark> {
        let mut pending = usize::from(!core.is_at_rest());
        let mut state =
            State { modes: AnyModes::with_limit(self.spec().mode_depth), at: 1, has_ended: false, layout: () };
        for (depth, &mode) in saved.iter().chain([&core.mode]).enumerate() {
            let change = if depth == 0 { ModeChange::Switch(mode) } else { ModeChange::Push(mode) };
            state.modes.apply(change).expect("a store keeps to the limit");
        }
        let history = History { previous: core.previous, pending, before: (0, 0) };
        state.modes.history_mut().into_iter().for_each(|own| *own = history);

        let (view, mut marks) = (self.tables.view(), Vec::new());
        loop {
            let rule = view.get().end_rule(state.modes.entry());
            let outcome = state.settle(&view.get(), b" ", Match { outcome: Outcome::End, start: 1, end: 1 }).outcome;
            let shown = match outcome {
                Outcome::End | Outcome::NeedMore => return marks,
                Outcome::Blank => continue,
                Outcome::Error(kind) => Some(Err(kind)),
                Outcome::Rule(rule) => self.end_token(rule),
            };
            if let Some(Err(_)) = shown {
                state.modes.history_mut().into_iter().for_each(|history| history.previous = 0);
            }
            marks.extend((shown.is_some() && std::mem::take(&mut pending) == 0).then_some(Mark::Begin));
            marks.extend(shown.map(Mark::End));
            marks.extend(rule.and_then(|rule| self.layout_mark(rule)));
        }
    }

    /// Whether the end of the input can give anything but the error for what `more` has kept.
    pub fn has_ending(&self) -> bool {
        let mut own = self.spec().rules.iter().filter(|rule| rule.pattern == Pattern::EndOfInput);
        own.any(|rule| !rule.skip || rule.rejects || rule.mode_change.is_some() || self.spec().indentation.is_some())
    }

    /// The two things that can happen next at the end of the input: the rule for it, and `otherwise`.
    pub fn last_steps(&self, core: &Core) -> [Option<LastStep>; 2] {
        let by_rule = self.tables.view().get().end_rule(core.entry() as u8).map(|rule| {
            let (action, shown) = (&self.actions[rule.index()], self.end_token(rule));
            let marks = shown.map(Mark::End).into_iter().chain(self.layout_mark(rule)).collect();
            let previous = if let Some(Err(_)) = shown { 0 } else { action.traits.previous(core.previous) };
            LastStep { rule: Some(rule), marks, change: action.change, previous }
        });
        let otherwise =
            |change| LastStep { rule: None, marks: Vec::new(), change: Some(change), previous: core.previous };
        [by_rule, self.otherwise(core).map(otherwise)]
    }

    fn end_token(&self, id: RuleId) -> Option<Result<RuleId, ErrorKind>> {
        let rule = self.rule(id);
        if rule.rejects { Some(Err(ErrorKind::Rejected)) } else { (!rule.skip).then_some(Ok(id)) }
    }

    fn layout_mark(&self, rule: RuleId) -> Option<Mark> {
        self.spec().indentation.as_ref().map(|_| Mark::Layout(Some(self.actions[rule.index()].role)))
    }
}

pub struct LastStep {
    pub rule: Option<RuleId>,
    pub marks: Vec<Mark>,
    pub change: Option<ModeChange>,
    /// [`Core::previous`] after it.
    pub previous: u8,
}
