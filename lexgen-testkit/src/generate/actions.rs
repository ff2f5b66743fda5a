//! Random fields and callbacks for a grammar's rules.

use lexgen_core::{Indentation, Rule, Spec};

use crate::Rng;
use crate::action::{Action, Callback, Effect, Field, Verdict};

/// An action for each rule of `spec`. A grammar with indentation gets no callbacks.
pub(super) fn draw(spec: &Spec, rng: &mut Rng) -> Vec<Action> {
    let (has_fields, owns) = (!rng.one_in(4), rng.one_in(3));
    let has_callbacks = spec.indentation.is_none() && rng.one_in(2);
    let mut actions = Vec::new();
    for variant in spec.rules.chunk_by(|a, b| a.name == b.name) {
        let first = &variant[0];
        let is_free = first.captures.is_empty() && !spec.indentation.iter().any(|options| names(options, first));
        let wants_field = has_fields && is_free && !first.skip && rng.one_in(rarity(first));
        let field = wants_field.then(|| field(first, owns, spec.utf8, rng));
        for rule in variant {
            let wants_callback = has_callbacks && is_free && rng.one_in(rarity(rule) + 1);
            let callback = wants_callback.then(|| callback(rule, rng));
            actions.push(Action { field: field.map(|field| renumbered(field, actions.len() as u32)), callback });
        }
    }
    actions
}

fn names(options: &Indentation, rule: &Rule) -> bool {
    [&options.newline, &options.indent, &options.dedent].contains(&&rule.name)
}

/// As in real lexers, few literals have an action.
fn rarity(rule: &Rule) -> usize {
    if rule.pattern.literal().is_some() || rule.skip { 6 } else { 2 }
}

fn field(rule: &Rule, owns: bool, utf8: bool, rng: &mut Rng) -> Field {
    let is_constant = rng.one_in(4) != rule.pattern.literal().is_some();
    match (is_constant, owns && rng.one_in(2)) {
        (true, true) => Field::OwnedConstant(0),
        (true, false) => Field::Constant(0),
        (false, true) if utf8 => Field::OwnedLexeme,
        (false, _) => Field::Lexeme,
    }
}

/// Each rule has a constant of its own, so that two rules of one variant can be told apart.
fn renumbered(field: Field, number: u32) -> Field {
    match field {
        Field::Constant(_) => Field::Constant(number),
        Field::OwnedConstant(_) => Field::OwnedConstant(number),
        lexeme => lexeme,
    }
}

fn callback(rule: &Rule, rng: &mut Rng) -> Callback {
    let bump = match rng.below(8) {
        0 | 1 => Some(Effect::Bump { most: rng.within(1..=2), until: None }),
        2 => Some(Effect::Bump { most: rng.pick(&[70, 150]), until: Some(rng.pick(b" \n\n;a=")) }),
        _ => None,
    };
    let verdicts = [Verdict::Emit, Verdict::Emit, Verdict::Skip, Verdict::SkipUnlucky, Verdict::RejectUnlucky];
    let verdict = rng.pick(if rule.skip { &verdicts[..3] } else { &verdicts });
    Callback { effects: Vec::from_iter(bump), verdict }
}
