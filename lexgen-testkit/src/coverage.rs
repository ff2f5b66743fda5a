//! Which features the random grammars have, and how often each two meet in one grammar.

use std::fmt;

use lexgen_core::{Dialect, EVERY_MODE, ModeChange, Pattern, Recovery, Rule, Spec};

use crate::action::{Definition, Effect, Errors, Field, Omen, Verdict, Via};
use crate::oracle::{asserts, is_lazy};

/// A name, and whether a grammar has it. It looks at the finished grammar, since a rule that was drawn may be dropped.
type Feature = (&'static str, fn(&Definition) -> bool);

const FEATURES: &[Feature] = &[
    ("derive", |own| !own.is_table),
    ("lexer!", |own| own.is_table),
    ("utf8 = false", |own| !own.spec.utf8),
    ("recovery = run", |own| own.spec.recovery == Recovery::Run),
    ("recovery = prefix", |own| own.spec.recovery == Recovery::Prefix),
    ("dialect = lex", |own| own.spec.dialect == Dialect::Lex),
    ("modes", |own| !own.spec.modes.is_empty()),
    ("indentation", |own| own.spec.indentation.is_some()),
    ("error = T", |own| own.errors == Errors::Converted),
    ("error(T, callback)", |own| own.errors == Errors::Made),
    ("subpattern", |own| has_regex(own, |text| text.contains("(?&"))),
    ("lazy repeat", |own| has_regex(own, |text| is_lazy(&text.replace("(?&", "(?:")))),
    ("assertion", |own| has_regex(own, |text| asserts(&text.replace("(?&", "(?:")))),
    ("keyword", |own| {
        has_rule(own, |rule| {
            rule.pattern.literal().is_some_and(|text| text.first().is_some_and(u8::is_ascii_alphabetic))
        })
    }),
    ("nested", |own| has_rule(own, |rule| matches!(rule.pattern, Pattern::Nested { .. }))),
    ("end_of_input", |own| has_rule(own, |rule| rule.pattern == Pattern::EndOfInput)),
    ("priority", |own| has_rule(own, |rule| rule.priority.is_some())),
    ("ignore(case)", |own| has_rule(own, |rule| rule.ignore_case)),
    ("followed_by", |own| has_rule(own, |rule| rule.followed_by.is_some())),
    ("not_followed_by", |own| has_rule(own, |rule| rule.not_followed_by.is_some())),
    ("trailing", |own| has_rule(own, |rule| rule.trailing.is_some())),
    ("except", |own| has_rule(own, |rule| rule.except.is_some())),
    ("and", |own| has_rule(own, |rule| rule.and.is_some())),
    ("after", |own| has_rule(own, |rule| !rule.after.is_empty())),
    ("not_after", |own| has_rule(own, |rule| !rule.not_after.is_empty())),
    ("trivia", |own| !own.spec.trivia.is_empty()),
    ("delimited", |own| has_rule(own, |rule| rule.closer.is_some())),
    ("more", |own| has_rule(own, |rule| rule.more)),
    ("mode(..)", |own| has_rule(own, |rule| rule.modes == [EVERY_MODE])),
    ("several changes", |own| has_rule(own, |rule| matches!(rule.mode_change, Some(ModeChange::Several(_))))),
    ("otherwise", |own| !own.spec.otherwise.is_empty()),
    ("mode_depth", |own| own.spec.mode_depth != Spec::new([]).mode_depth),
    ("captures", |own| has_rule(own, |rule| !rule.captures.is_empty())),
    ("lexeme field", |own| own.has_field(|field| matches!(field, Field::Lexeme | Field::OwnedLexeme))),
    ("value", |own| own.has_field(|field| matches!(field, Field::Constant(_) | Field::OwnedConstant(_)))),
    ("parsed field", |own| own.has_field(|field| field == Field::Parsed)),
    ("callback skips", |own| has_verdict(own, &[Verdict::Skip, Verdict::SkipUnlucky, Verdict::RefuseOrSkip])),
    ("callback rejects", |own| has_verdict(own, &[Verdict::RejectUnlucky])),
    ("callback's error", |own| has_verdict(own, &[Verdict::RefuseUnlucky, Verdict::RefuseOrSkip])),
    ("other variant", |own| own.callbacks().any(|callback| matches!(callback.verdict, Verdict::Become(_)))),
    ("bump", |own| own.has_effect(|effect| matches!(effect, Effect::Bump { .. }))),
    ("shorten", |own| own.has_effect(|effect| *effect == Effect::Shorten)),
    ("remainder()", |own| reads(own, Via::Remainder)),
    ("source()", |own| reads(own, Via::Source)),
    ("nested next()", |own| own.has_effect(|effect| *effect == Effect::Next)),
    ("extras", |own| own.has_effect(|effect| *effect == Effect::Count)),
    ("callback's mode", |own| own.has_effect(|effect| matches!(effect, Effect::Mode(_)))),
    ("location()", |own| own.has_field(|field| matches!(field, Field::Location(_) | Field::LocationAhead(_)))),
];

/// Two values of one option.
const EXCLUSIVE: &[[&str; 2]] =
    &[["derive", "lexer!"], ["recovery = run", "recovery = prefix"], ["error = T", "error(T, callback)"]];

fn has_rule(definition: &Definition, wanted: impl Fn(&Rule) -> bool) -> bool {
    definition.spec.rules.iter().any(wanted)
}

fn has_regex(definition: &Definition, wanted: fn(&str) -> bool) -> bool {
    has_rule(definition, |rule| matches!(&rule.pattern, Pattern::Regex(regex) if wanted(&regex.text)))
}

fn has_verdict(definition: &Definition, wanted: &[Verdict]) -> bool {
    definition.callbacks().any(|callback| wanted.contains(&callback.verdict))
}

fn reads(definition: &Definition, wanted: Via) -> bool {
    let bumps = |effect: &Effect| matches!(effect, Effect::Bump { via, .. } if *via == wanted);
    definition.callbacks().any(|own| own.omens.contains(&Omen::Ahead(wanted)) || own.effects.iter().any(bumps))
}

/// How many grammars have each pair of features. It displays as a triangle, with each feature's own count last in its row.
pub struct Coverage {
    /// For each grammar, whether it has each feature.
    grammars: Vec<Vec<bool>>,
}

impl Coverage {
    /// That of `definitions`.
    pub fn of(definitions: impl IntoIterator<Item = Definition>) -> Self {
        let features = |definition| FEATURES.iter().map(|(_, has)| has(&definition)).collect();
        Self { grammars: definitions.into_iter().map(features).collect() }
    }

    /// The pairs that a grammar could have, and none has.
    pub fn missing(&self) -> Vec<[&'static str; 2]> {
        let pairs = (0..FEATURES.len()).flat_map(|second| (0..second).map(move |first| [first, second]));
        let absent = pairs.filter(|&pair| self.count(pair) == 0).map(|pair| pair.map(|index| FEATURES[index].0));
        absent.filter(|pair| !EXCLUSIVE.contains(pair)).collect()
    }

    fn count(&self, [first, second]: [usize; 2]) -> usize {
        self.grammars.iter().filter(|has| has[first] && has[second]).count()
    }
}

impl fmt::Display for Coverage {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Of {} grammars, so many have both the row's feature and the column's:", self.grammars.len())?;
        let width = self.grammars.len().max(FEATURES.len()).to_string().len();
        for (row, (name, _)) in FEATURES.iter().enumerate() {
            write!(f, "{row:2} {name:18}")?;
            (0..=row).try_for_each(|column| write!(f, " {:width$}", self.count([column, row])))?;
            writeln!(f)?;
        }
        write!(f, "{:21}", "")?;
        (0..FEATURES.len()).try_for_each(|column| write!(f, " {column:width$}"))
    }
}
