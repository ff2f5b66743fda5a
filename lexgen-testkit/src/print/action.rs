//! Fields and callbacks as Rust source.

use crate::action::{Action, Callback, Effect, Field, Verdict};

pub(super) fn field_type(field: Field, utf8: bool) -> &'static str {
    match field {
        Field::Lexeme if utf8 => "&'s str",
        Field::Lexeme => "&'s [u8]",
        Field::Constant(_) => "u32",
        Field::OwnedLexeme | Field::OwnedConstant(_) => "String",
    }
}

/// The option that gives a rule its action, if it needs one.
pub(super) fn option(action: &Action, utf8: bool) -> Option<String> {
    match (&action.callback, action.field) {
        (Some(callback), field) => Some(format!("callback = {}", closure(callback, field, utf8))),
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
    }
}

fn closure(callback: &Callback, field: Option<Field>, utf8: bool) -> String {
    let as_bytes = if utf8 { ".as_bytes()" } else { "" };
    let statement = |effect: &Effect| match effect {
        Effect::Bump { most, until } => {
            format!("lex.bump(::lexgen_testkit::bump_length(lex.remainder(){as_bytes}, {utf8}, {most}, {until:?})); ")
        }
    };
    let is_unlucky = format!("::lexgen_testkit::is_unlucky(lex.slice(){as_bytes})");
    let returned = match (callback.verdict, field.map(value)) {
        (Verdict::Emit, value) => value.unwrap_or_default(),
        (Verdict::Skip, _) => "::lexgen::Skip".to_owned(),
        (Verdict::SkipUnlucky, value) => {
            let value = value.as_deref().unwrap_or("()");
            format!("if {is_unlucky} {{ ::lexgen::Filter::Skip }} else {{ ::lexgen::Filter::Emit({value}) }}")
        }
        (Verdict::RejectUnlucky, Some(value)) => format!("if {is_unlucky} {{ None }} else {{ Some({value}) }}"),
        (Verdict::RejectUnlucky, None) => format!("!{is_unlucky}"),
    };
    let statements: String = callback.effects.iter().map(statement).collect();
    let body =
        if statements.is_empty() && !returned.is_empty() { returned } else { format!("{{ {statements}{returned} }}") };
    format!("|{}| {body}", if body.contains("lex.") { "lex" } else { "_" })
}
