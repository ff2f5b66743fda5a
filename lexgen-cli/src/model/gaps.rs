//! The grammars that the machine does not follow exactly, and of which it so proves nothing.

use lexgen_core::automata::StateId;
use lexgen_core::rules::describe;
use lexgen_core::{Keep, Pattern, Recovery, Rule, RuleId, Spec};
use lexgen_engine::Role;

use super::{Model, states_before};

impl Model<'_> {
    /// What the grammar has that the machine does not follow, if it has any such thing.
    pub fn gap(&self) -> Option<String> {
        let spec = self.spec();
        let of_rule = |id| Some(format!("{} {}", describe(spec, id), self.gap_of_rule(id)?));
        let has_new_option =
            known_options(spec) != *spec || !matches!(spec.recovery, Recovery::Char | Recovery::Run | Recovery::Prefix);
        (0..spec.rules.len())
            .map(RuleId::new)
            .find_map(of_rule)
            .or_else(|| has_new_option.then(|| "there is an option that cannot be compared".to_owned()))
    }

    fn gap_of_rule(&self, id: RuleId) -> Option<&'static str> {
        let (spec, rule) = (self.spec(), self.rule(id));
        let asks_previous = !rule.after.is_empty() || !rule.not_after.is_empty();
        let is_odd_skip = rule.skip && self.actions[id.index()].role != Role::Trivia;
        let is_shortened = rule.keep != Keep::All;
        Some(match &rule.pattern {
            _ if known_options_of_rule(rule) != *rule => "has an option that cannot be compared",
            _ if spec.indentation.is_some() && (asks_previous || rule.more) => {
                "has `after`, `not_after` or `more` in a grammar with indentation"
            }
            _ if spec.indentation.is_some()
                && (is_odd_skip || is_shortened || rule.rejects || rule.takes_nothing()) =>
            {
                "plays a part in indentation, but gives no token of its match"
            }
            _ if is_shortened && (spec.utf8 || rule.trailing.is_some() || rule.closer.is_some()) => {
                "keeps a part of its match, and reads text or has a trailing context"
            }
            Pattern::Nested { open, close } if open.windows(close.len()).any(|part| part == close) => {
                "has its closer inside its opener"
            }
            Pattern::Nested { .. } if is_shortened || self.is_contested(id) => {
                "is nested, and its opener also begins another nested rule or one with a trailing context"
            }
            _ => return None,
        })
    }

    /// Whether the automaton can read the opener of `nested`, and then find a match that is not simply a lexeme.
    fn is_contested(&self, nested: RuleId) -> bool {
        let is_nested = |rule| matches!(self.rule(rule).pattern, Pattern::Nested { .. });
        let cuts = |rule| self.cutting.iter().any(|&(known, _)| known == rule);
        let rivals = states_before(&self.dfa, |rule| rule != nested && (is_nested(rule) || cuts(rule)));
        self.dfa.ids().any(|state: StateId| rivals[state.index()] && self.openers(state).any(|rule| rule == nested))
    }
}

// `Spec` and `Rule` can gain fields with no error here. These copies lack such a field, so its use is a gap.

fn known_options(spec: &Spec) -> Spec {
    let mut known = Spec::new([]);
    macro_rules! copy(($($field:ident)*) => { $(known.$field.clone_from(&spec.$field);)* });
    copy!(rules subpatterns modes utf8 recovery max_states allow_unreachable dialect indentation trivia otherwise);
    copy!(mode_depth tokens_of_callbacks modes_of_callbacks);
    known
}

fn known_options_of_rule(rule: &Rule) -> Rule {
    let mut known = Rule::new(&rule.name, rule.pattern.clone());
    macro_rules! copy(($($field:ident)*) => { $(known.$field.clone_from(&rule.$field);)* });
    copy!(skip priority ignore_case ignore_ascii_case followed_by not_followed_by trailing except and after not_after);
    copy!(more keep rejects closer modes mode_change captures allow_unreachable);
    known
}
