//! Fields and callbacks as Rust source.

use lexgen_core::{ModeChange, Rule, Spec};

use crate::action::{Action, Callback, Effect, Field, Omen, Verdict, Via};

pub(super) const KIT: &str = "::lexgen_testkit";

pub(super) fn field_type(field: Field, utf8: bool) -> &'static str {
    match field {
        Field::Lexeme if utf8 => "&'s str",
        Field::Lexeme => "&'s [u8]",
        Field::Constant(_) => "u32",
        Field::OwnedLexeme | Field::OwnedConstant(_) => "String",
        Field::Parsed => "::lexgen_testkit::Lucky",
        Field::Tally => "u8",
        Field::Location(_) | Field::LocationAhead(_) => "::lexgen::Location",
    }
}

/// The option that gives a rule its action, if it needs one.
pub(super) fn option(spec: &Spec, rule: &Rule, action: &Action) -> Option<String> {
    match (&action.callback, action.field) {
        (Some(callback), field) => Some(format!("callback = {}", closure(spec, rule, callback, field))),
        (None, Some(field @ (Field::Constant(_) | Field::OwnedConstant(_)))) => {
            Some(format!("value = {}", value(field)))
        }
        (None, _) => None,
    }
}

fn value(field: Field) -> String {
    match field {
        Field::Lexeme => "lex.slice()".to_owned(),
        Field::OwnedLexeme => "lex.slice().to_owned()".to_owned(),
        Field::Constant(number) => format!("{number}u32"),
        Field::OwnedConstant(number) => format!("String::from(\"{number}\")"),
        Field::Parsed => panic!("a parsed field has no callback"),
        Field::Tally => "lex.extras.0".to_owned(),
        Field::Location(unit) => format!("lex.location_in(::lexgen::ColumnUnit::{unit:?})"),
        Field::LocationAhead(unit) => {
            format!("lex.location_at(lex.span().end + {KIT}::AHEAD, ::lexgen::ColumnUnit::{unit:?})")
        }
    }
}

fn closure(spec: &Spec, rule: &Rule, callback: &Callback, field: Option<Field>) -> String {
    let statements: String = callback.effects.iter().map(|effect| statement(spec, effect) + "\n        ").collect();
    let returned = returned(spec, rule, callback, field.map(value));
    let body =
        if statements.is_empty() && !returned.is_empty() { returned } else { format!("{{ {statements}{returned} }}") };
    format!("|{}| {body}", if body.contains("lex.") { "lex" } else { "_" })
}

/// What the lexer's `method` gives, as bytes.
fn bytes(spec: &Spec, method: &str) -> String {
    format!("lex.{method}(){}", if spec.utf8 { ".as_bytes()" } else { "" })
}

fn rest(spec: &Spec, via: Via) -> String {
    match via {
        Via::Remainder => bytes(spec, "remainder"),
        Via::Source => format!("{KIT}::after({}, {})", bytes(spec, "source"), bytes(spec, "slice")),
    }
}

fn statement(spec: &Spec, effect: &Effect) -> String {
    match effect {
        Effect::Bump { most, until, via } => {
            format!("lex.bump({KIT}::bump_length({}, {}, {most}, {until:?}));", rest(spec, *via), spec.utf8)
        }
        Effect::Shorten => format!(
            "if let Some(length) = {KIT}::shortened_length({}, {}) {{ lex.shorten(length); }}",
            bytes(spec, "slice"),
            spec.utf8
        ),
        Effect::Next if spec.indentation.is_some() => {
            format!("if {KIT}::stays_on_line({}) {{ lex.next(); }}", rest(spec, Via::Remainder))
        }
        Effect::Next => "lex.next();".to_owned(),
        Effect::Count => format!("lex.extras.count({});", bytes(spec, "slice")),
        Effect::Mode(ModeChange::Push(mode)) => format!("let _ = lex.push_mode(TokenMode::{mode});"),
        Effect::Mode(ModeChange::Switch(mode)) => format!("lex.set_mode(TokenMode::{mode});"),
        Effect::Mode(_) => "let _ = lex.pop_mode();".to_owned(),
    }
}

fn returned(spec: &Spec, rule: &Rule, callback: &Callback, value: Option<String>) -> String {
    let omen = |omen: &Omen| match *omen {
        Omen::Constant(byte) => format!(", &[{byte}]"),
        Omen::Ahead(via) => format!(", {KIT}::ahead({})", rest(spec, via)),
        Omen::Tally => ", &[lex.extras.0]".to_owned(),
    };
    let omens: String = callback.omens.iter().map(omen).collect();
    let is_unlucky = format!("{KIT}::is_unlucky(&[{}{omens}])", bytes(spec, "slice"));
    let by_luck = |unlucky: &str, lucky: &str| format!("if {is_unlucky} {{ {unlucky} }} else {{ {lucky} }}");
    let (held, refusal) = (value.as_deref().unwrap_or("()"), format!("{KIT}::Problem::Refused(lex.slice().len())"));
    match &callback.verdict {
        Verdict::Emit => value.unwrap_or_default(),
        Verdict::Skip => "::lexgen::Skip".to_owned(),
        Verdict::SkipUnlucky => by_luck("::lexgen::Filter::Skip", &format!("::lexgen::Filter::Emit({held})")),
        Verdict::RejectUnlucky if value.is_none() => format!("!{is_unlucky}"),
        Verdict::RejectUnlucky => by_luck("None", &format!("Some({held})")),
        Verdict::RefuseUnlucky => by_luck(&format!("Err({refusal})"), &format!("Ok({held})")),
        Verdict::RefuseOrSkip => format!(
            "if {is_unlucky} {{ ::lexgen::FilterResult::Error({refusal}) }} \
             else if lex.slice().len().is_multiple_of(2) {{ ::lexgen::FilterResult::Skip }} \
             else {{ ::lexgen::FilterResult::Emit({held}) }}"
        ),
        Verdict::Become(other) => by_luck(&format!("Token::{other}"), &format!("Token::{}", rule.name)),
    }
}
