//! The C expressions that can be followed: what is returned, and how much `yyless` keeps.

use super::c;
use super::code::Code;
use crate::Keep;

/// `value` without what does not change which token it is: parentheses, casts, namespaces,
/// assignments, and calls that only hand it on.
pub(super) fn core<'a, 't>(mut value: &'a [&'t str], code: &Code<'_>) -> &'a [&'t str] {
    loop {
        value = c::bare(value);
        let inner = match (value, &c::arguments(value)[..]) {
            (_, [_, .., last]) => Some(*last),
            ([":", ":", inner @ ..] | [_, ":", ":", inner @ ..], _) => Some(inner),
            (["static_cast", rest @ ..], _) => rest.iter().position(|&token| token == ">").map(|at| &rest[at + 1..]),
            ([inner @ .., "&", "0xff" | "0xFF" | "255" | "0377"], _) => Some(inner),
            _ => c::assignment(value)
                .map(|(_, inner)| inner)
                .or_else(|| uncast(value))
                .or_else(|| handed_on(value, code)),
        };
        match inner {
            Some(inner) => value = inner,
            None => return value,
        }
    }
}

fn uncast<'a, 't>(value: &'a [&'t str]) -> Option<&'a [&'t str]> {
    let (["(", kind @ .., ")"], inner @ [first, ..]) = value.split_at(c::closer(value)? + 1) else { return None };
    let is_type = kind.iter().all(|&token| c::is_identifier(token) || token == ":");
    let is_operand = c::is_identifier(first) || first.starts_with(['\'', '(']) || inner.starts_with(&["*", "yytext"]);
    (is_type && (is_operand || first.parse::<u32>().is_ok() || inner.starts_with(&["*", "("]))).then_some(inner)
}

fn handed_on<'a, 't>(value: &'a [&'t str], code: &Code<'_>) -> Option<&'a [&'t str]> {
    let (function, arguments) = call(value)?;
    let is_cast = matches!(function, "int" | "char" | "token_type" | "symbol_type");
    arguments.get(if is_cast { 0 } else { code.returned_argument(function)? }).copied()
}

fn call<'a, 't>(value: &'a [&'t str]) -> Option<(&'t str, Vec<&'a [&'t str]>)> {
    let [function, "(", arguments @ .., ")"] = value else { return None };
    (c::closer(&value[1..]) == Some(value.len() - 2)).then(|| (*function, c::arguments(arguments)))
}

/// `NUMBER`, for Bison's `make_NUMBER(…)`.
pub(super) fn bison_token<'t>(value: &[&'t str]) -> Option<&'t str> {
    call(value)?.0.strip_prefix("make_").filter(|name| c::is_upper_case(name))
}

/// `value` as one text, without the parentheses and the argument that flex's functions may have.
fn flat(value: &[&str]) -> String {
    value.iter().copied().filter(|token| !matches!(*token, "(" | ")" | "yyscanner")).collect()
}

pub(super) fn is_first_byte(value: &[&str]) -> bool {
    matches!(&*flat(value), "yytext[0]" | "*yytext")
}

pub(super) fn is_start_condition(value: &[&str]) -> bool {
    flat(value) == "YY_START"
}

/// What `yyless` keeps with these arguments, which may be no bytes.
pub(super) fn kept(arguments: &[&str], code: &Code<'_>) -> Option<Keep> {
    let count = flat(core(c::arguments(c::bare(arguments))[0], code)).replace("strlenyytext", "yyleng");
    let count = count.trim_start_matches("int");
    match count.strip_prefix("yyleng") {
        Some("" | "-0") => Some(Keep::All),
        Some(less) => code.number(less.strip_prefix('-')?).map(Keep::AllBut),
        None => code.number(count).map(Keep::First),
    }
}

/// The one spelling of the character `byte` as a token's name.
pub(super) fn character(byte: u8) -> Option<String> {
    match byte {
        b'\'' | b'\\' => Some(format!("'\\{}'", char::from(byte))),
        b' '..=b'~' => Some(format!("'{}'", char::from(byte))),
        7..=13 => Some(format!("'\\{}'", char::from(b"abtnvfr"[usize::from(byte - 7)]))),
        _ => None,
    }
}
