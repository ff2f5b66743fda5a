//! Random fields and callbacks for a grammar's rules.

use lexgen_core::{ColumnUnit, ModeChange, Pattern, Rule, Spec};

use super::rules::QUOTE;
use crate::Rng;
use crate::action::{Action, Callback, Effect, Field, Omen, Verdict, Via};

/// An action for each rule of `spec`.
pub(super) fn draw(spec: &Spec, rng: &mut Rng) -> Vec<Action> {
    let (has_fields, has_callbacks) = (!rng.one_in(6), !rng.one_in(6));
    let (borrows, owns, has_extras) = (!rng.one_in(3), rng.one_in(2), !rng.one_in(3));
    let mut drawer = Drawer { spec, rng, has_callbacks, borrows, owns, has_extras, units: Vec::new() };
    let variants = spec.rules.chunk_by(|a, b| a.name == b.name);
    let fields: Vec<_> =
        variants.flat_map(|rules| vec![has_fields.then(|| drawer.field(&rules[0])).flatten(); rules.len()]).collect();
    let is_unit = |(rule, field): &(&Rule, &Option<Field>)| {
        !rule.skip && !rule.more && rule.captures.is_empty() && field.is_none()
    };
    drawer.units = spec.rules.iter().zip(&fields).filter(is_unit).map(|(rule, _)| rule).collect();
    let action = |(number, (rule, field)): (u32, (&Rule, Option<Field>))| Action {
        field: field.map(|field| renumbered(field, number)),
        callback: drawer.callback(rule, field),
    };
    (0..).zip(spec.rules.iter().zip(fields)).map(action).collect()
}

/// Each rule has a constant of its own, so that two rules of one variant can be told apart.
fn renumbered(field: Field, number: u32) -> Field {
    match field {
        Field::Constant(_) => Field::Constant(number),
        Field::OwnedConstant(_) => Field::OwnedConstant(number),
        other => other,
    }
}

struct Drawer<'a> {
    spec: &'a Spec,
    rng: &'a mut Rng,
    has_callbacks: bool,
    borrows: bool,
    owns: bool,
    has_extras: bool,
    /// The rules of the variants that have no field.
    units: Vec<&'a Rule>,
}

impl Drawer<'_> {
    /// As in real lexers, few literals have an action.
    fn rarity(&self, rule: &Rule) -> usize {
        if rule.pattern.literal().is_some() && !self.has_part(rule) { 5 } else { 2 }
    }

    fn is_emitted(&self, rule: &Rule) -> bool {
        rule.pattern == Pattern::Layout || self.spec.indentation.iter().any(|options| options.newline == rule.name)
    }

    /// Whether indentation takes it for more than text.
    fn has_part(&self, rule: &Rule) -> bool {
        let mut lists = self.spec.indentation.iter().flat_map(|own| [&own.open, &own.close, &own.trivia]);
        self.is_emitted(rule) || lists.any(|names| names.contains(&rule.name))
    }

    fn field(&mut self, rule: &Rule) -> Option<Field> {
        let is_bare = rule.skip || rule.more || rule.takes_nothing() || self.is_emitted(rule);
        if is_bare || !rule.captures.is_empty() || !self.rng.one_in(self.rarity(rule)) {
            return None;
        }
        let unit = self.rng.pick(&[ColumnUnit::Chars, ColumnUnit::Bytes, ColumnUnit::Utf16]);
        let (is_constant, is_owned) =
            (self.rng.one_in(4) != rule.pattern.literal().is_some(), self.owns && self.rng.one_in(2));
        Some(match self.rng.below(10) {
            0 | 1 => Field::Parsed,
            2 if self.has_callbacks => Field::Location(unit),
            3 if self.has_callbacks => Field::LocationAhead(unit),
            4 if self.has_callbacks && self.has_extras => Field::Tally,
            _ if !is_constant && is_owned && self.spec.utf8 => Field::OwnedLexeme,
            _ if !is_constant && self.borrows => Field::Lexeme,
            _ if is_owned => Field::OwnedConstant(0),
            _ => Field::Constant(0),
        })
    }

    fn callback(&mut self, rule: &Rule, field: Option<Field>) -> Option<Callback> {
        let is_needed = matches!(field, Some(Field::Tally | Field::Location(_) | Field::LocationAhead(_)));
        let is_free = rule.captures.is_empty() && rule.pattern != Pattern::Layout && field != Some(Field::Parsed);
        let nests = rule.name == QUOTE;
        // A callback that undid the change of mode would keep a rule that takes no text going for ever.
        let is_free = is_free && !rule.takes_nothing();
        if !self.has_callbacks || !is_free || rule.more || !(is_needed || nests || self.rng.one_in(self.rarity(rule))) {
            return None;
        }
        let verdict = self.verdict(rule, field, nests);
        let omens = if matches!(verdict, Verdict::Emit | Verdict::Skip) { Vec::new() } else { self.omens() };
        Some(Callback { effects: self.effects(nests), omens, verdict })
    }

    fn via(&mut self) -> Via {
        self.rng.pick(&[Via::Remainder, Via::Source])
    }

    fn effects(&mut self, nests: bool) -> Vec<Effect> {
        let mut effects = Vec::from_iter(match (self.rng.below(12), self.via()) {
            (0 | 1, via) => Some(Effect::Bump { most: self.rng.within(1..=2), until: None, via }),
            (2, via) => {
                Some(Effect::Bump { most: self.rng.pick(&[70, 150]), until: Some(self.rng.pick(b" \n\n;a=")), via })
            }
            (3 | 4, _) => Some(Effect::Shorten),
            _ => None,
        });
        effects.extend((self.has_extras && self.rng.one_in(2)).then_some(Effect::Count));
        if !self.spec.modes.is_empty() && self.rng.one_in(4) {
            let mode = self.rng.pick(&Vec::from_iter(self.spec.mode_names())).to_owned();
            let changes = [ModeChange::Push(mode.clone()), ModeChange::Switch(mode), ModeChange::Pop];
            effects.push(Effect::Mode(self.rng.pick(&changes)));
        }
        if nests {
            effects.insert(self.rng.below(effects.len() + 1), Effect::Next);
        }
        effects
    }

    fn omens(&mut self) -> Vec<Omen> {
        let mut omens = vec![Omen::Constant(self.rng.below(3) as u8)];
        omens.extend(self.rng.one_in(3).then(|| Omen::Ahead(self.via())));
        omens.extend((self.has_extras && self.rng.one_in(2)).then_some(Omen::Tally));
        omens
    }

    fn verdict(&mut self, rule: &Rule, field: Option<Field>, nests: bool) -> Verdict {
        use Verdict::{Emit, RefuseOrSkip, RefuseUnlucky, RejectUnlucky, Skip, SkipUnlucky};
        if rule.skip {
            return self.rng.pick(&[Emit, Emit, Skip, RefuseUnlucky]);
        }
        // A callback that scans on has told indentation that its match is text, before it can return anything else.
        if nests {
            return self.rng.pick(&[Emit, Emit, RejectUnlucky, RefuseUnlucky]);
        }
        let wants_part = self.spec.indentation.is_some() && !self.rng.one_in(4);
        let is_other = |other: &&&Rule| other.name != rule.name && (self.has_part(other) || !wants_part);
        let others: Vec<_> = self.units.iter().filter(is_other).collect();
        if field.is_none() && !others.is_empty() && self.rng.one_in(3) {
            return Verdict::Become(self.rng.pick(&others).name.clone());
        }
        self.rng.pick(&[Emit, Emit, Emit, Skip, SkipUnlucky, RejectUnlucky, RejectUnlucky, RefuseUnlucky, RefuseOrSkip])
    }
}
