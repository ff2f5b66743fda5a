//! `--rule`: one token of a grammar, as a grammar of its own.

use lexgen_core::{EVERY_MODE, Part, Pattern, Place, Rule, RuleId, spelling};

use super::options::Mode;
use super::{Loaded, StartArgs};
use crate::failure::{Failure, Result};
use crate::output::escaped;
use crate::views::{Subject, interchange, is_among, token_name};

/// The most names that a message lists.
const MOST_LISTED: usize = 12;

/// The part of a grammar to look at.
#[derive(clap::Args)]
pub struct FocusArgs {
    /// Keep only the rules of this token, or this definition
    #[arg(long, value_name = "NAME")]
    rule: Option<String>,
    #[command(flatten)]
    start: StartArgs,
}

impl FocusArgs {
    /// Cuts `loaded` down to the wanted rules. Gives their subject, and its wanted mode if there is one.
    pub fn subject(&self, loaded: &mut Loaded) -> Result<(Subject, Option<usize>)> {
        let mode = Some(self.start.mode(loaded)?).filter(|_| self.start.is_given());
        let Some(name) = &self.rule else { return Ok((loaded.subject()?, mode.map(|mode| mode.index))) };
        loaded.keep_only(name, mode.as_ref())?;
        let mut subject = loaded.subject()?;
        if !interchange::is_automaton(&loaded.text) {
            return Ok((subject, None));
        }
        subject.accept_only(name);
        Ok((subject, mode.map(|mode| mode.index)))
    }
}

impl Loaded {
    /// Leaves the rules called `name`, in one mode and with nothing that depends on other rules.
    fn keep_only(&mut self, name: &str, mode: Option<&Mode>) -> Result<()> {
        let mut kept = self.rules_called(name)?;
        if let Some(mode) = mode {
            kept.retain(|(rule, _)| is_among(&mode.name, &rule.modes));
            if kept.is_empty() {
                let (name, mode) = (escaped(name), escaped(self.mode_name(&mode.name)));
                let message = format!("no rule for `{name}` applies in the mode `{mode}`");
                return Err(Failure::with_help(message, "leave out `--start`, to see its rules in every mode"));
            }
        }
        let spans: Vec<_> = kept.iter().map(|&(_, place)| self.file.span(place)).collect();
        self.file.spans.retain(|(place, _)| matches!(place, Place::Subpattern(_)));
        let spec = &mut self.file.spec;
        (spec.rules, spec.modes, spec.otherwise, spec.trivia, spec.indentation) = Default::default();
        for ((mut rule, _), span) in kept.into_iter().zip(spans) {
            // With no other mode to hand its text to, the rule must take it.
            if rule.takes_nothing()
                && let Some(text) = rule.trailing.take()
            {
                rule.pattern = Pattern::Regex(text);
            }
            (rule.modes, rule.mode_change, rule.after, rule.not_after, rule.more) = Default::default();
            self.file.push_rule(rule, span);
        }
        Ok(())
    }

    /// The rules of the token `name`, or else one for the definition of that name, each with its place.
    fn rules_called(&self, name: &str) -> Result<Vec<(Rule, Place)>> {
        let spec = self.spec();
        let rules = spec.rules.iter().enumerate().filter(|(_, rule)| rule.pattern != Pattern::Layout);
        let own = rules.clone().filter(|(_, rule)| token_name(rule) == name);
        let own: Vec<_> = own.map(|(at, rule)| (rule.clone(), Place::Rule(RuleId::new(at), Part::Pattern))).collect();
        if !own.is_empty() {
            return Ok(own);
        }
        // A Lex definition may have `-` where its subpattern has `_`.
        if let Some(at) = spec.subpatterns.iter().position(|defined| defined.name == name.replace('-', "_")) {
            let mut rule = Rule::new(name, Pattern::Regex(spec.subpatterns[at].regex.clone()));
            rule.modes = vec![EVERY_MODE.to_owned()];
            return Ok(vec![(rule, Place::Subpattern(at))]);
        }
        let mut names = Vec::new();
        for known in rules.map(|(_, rule)| token_name(rule)).chain(spec.subpatterns.iter().map(|it| it.name.as_str())) {
            names.extend((!names.contains(&known)).then_some(known));
        }
        let mut listed = Vec::from_iter(names.iter().take(MOST_LISTED).map(|name| format!("`{}`", escaped(name))));
        listed.extend((names.len() > MOST_LISTED).then(|| format!("{} more", names.len() - MOST_LISTED)));
        let list = if listed.is_empty() { "none".to_owned() } else { spelling::list(&listed) };
        let help = match spelling::closest(name, names) {
            Some(near) => format!("did you mean `{}`? It has {list}", escaped(near)),
            None => format!("it has {list}"),
        };
        Err(Failure::with_help(format!("{} has no rule called `{}`", self.name, escaped(name)), help))
    }
}
