//! regex-syntax's errors, in a lexer's terms.

use regex_syntax::{ast, hir};

use crate::{Diagnostic, Place, Problem, limits};

pub(super) fn range(span: &ast::Span) -> std::ops::Range<usize> {
    span.start.offset..span.end.offset
}

pub(super) fn of_parser(error: &ast::Error, pattern: &str, place: Place) -> Diagnostic {
    use ast::ErrorKind as Kind;
    let span = range(error.span());
    let say = |problem, message: &str| Diagnostic::error(problem, place, message).quoting(pattern, span.clone());
    let syntax = |message: &str, help: &str| say(Problem::Syntax, &format!("invalid regex: {message}")).help(help);
    let message = error.kind().to_string();
    match error.kind() {
        Kind::NestLimitExceeded(_) => too_deep(place).quoting(pattern, span.clone()),
        Kind::UnsupportedLookAround if pattern.get(span.clone()).is_some_and(|text| text.contains('<')) => {
            syntax("look-behind is not supported", "use `^` or `\\b`, or let the token before this one enter a mode")
        }
        Kind::UnsupportedLookAround => syntax(
            "look-ahead is not supported inside a pattern",
            "at the end of the pattern, write `(?=…)` as the option `followed_by = \"…\"`, and `(?!…)` as `not_followed_by = \"…\"`",
        ),
        Kind::UnsupportedBackreference => syntax(
            "back-references are not supported",
            "no finite automaton can match one: for a closer that repeats part of its opener, use `delimited`",
        ),
        Kind::GroupUnclosed => syntax(&message, "close it with `)`, or write `\\(` for a parenthesis"),
        Kind::GroupUnopened => syntax(&message, "write `\\)` for a parenthesis"),
        Kind::ClassUnclosed => syntax(&message, "close it with `]`, or write `\\[` for a bracket"),
        Kind::ClassRangeInvalid => syntax("this range runs backwards", "swap its ends, or write `\\-` for a hyphen"),
        Kind::RepetitionMissing => {
            syntax("there is nothing here to repeat", "put `\\` before the character to match it as it is")
        }
        Kind::EscapeUnrecognized | Kind::EscapeUnexpectedEof => {
            syntax(&message, "write `\\\\` for a backslash; a letter needs none before it")
        }
        _ => say(Problem::Syntax, &format!("invalid regex: {message}")),
    }
}

fn too_deep(place: Place) -> Diagnostic {
    Diagnostic::error(
        Problem::TooLarge,
        place,
        format!("the pattern is nested more than {} levels deep", limits::NESTING),
    )
    .help("remove groups that hold only another group; for balanced delimiters use `nested`")
}

pub(super) fn of_translator(error: &hir::Error, pattern: &str, place: Place) -> Diagnostic {
    let diagnostic = match error.kind() {
        hir::ErrorKind::InvalidUtf8 => invalid_utf8(place),
        hir::ErrorKind::UnicodePropertyNotFound | hir::ErrorKind::UnicodePropertyValueNotFound => {
            Diagnostic::error(Problem::Syntax, place, "invalid regex: unknown Unicode property")
                .help("name a category, script or property, such as `\\p{L}`, `\\p{Greek}` or `\\p{XID_Start}`")
        }
        kind => Diagnostic::error(Problem::Syntax, place, format!("invalid regex: {kind}")),
    };
    diagnostic.quoting(pattern, range(error.span()))
}

pub(crate) fn invalid_utf8(place: Place) -> Diagnostic {
    Diagnostic::error(Problem::InvalidUtf8, place, "this can match invalid UTF-8, but the input is a `&str`")
        .help("match whole characters, or scan `&[u8]` with the option `utf8 = false`")
}
