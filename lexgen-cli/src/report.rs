//! Errors, warnings and notes on standard error.

use std::io::Write;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use lexgen_core::Severity;
use lexgen_core::files::{Remark, without_lone_returns};

static IS_QUIET: AtomicBool = AtomicBool::new(false);

/// From now on, prints only errors.
pub fn drop_warnings() {
    IS_QUIET.store(true, Ordering::Relaxed);
}

fn is_shown(severity: Severity) -> bool {
    severity == Severity::Error || !IS_QUIET.load(Ordering::Relaxed)
}

/// Prints an error that has no place in a file.
pub fn error(text: &str, help: Option<&str>) {
    print(Group::with_title(Level::ERROR.primary_title(text)).elements(help.map(|help| Level::HELP.message(help))));
}

/// Prints a warning that has no place in a file.
pub fn warning(text: &str, help: Option<&str>) {
    if !is_shown(Severity::Warning) {
        return;
    }
    print(Group::with_title(Level::WARNING.primary_title(text)).elements(help.map(|help| Level::HELP.message(help))));
}

/// Prints `remarks` with their lines of `text`, the content of the file called `name`.
pub fn remarks(name: &str, text: &str, remarks: &[Remark]) {
    let text = &without_lone_returns(text);
    for remark in remarks.iter().filter(|remark| is_shown(remark.severity)) {
        let level = if remark.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let snippet = Snippet::source(text).path(name).annotation(AnnotationKind::Primary.span(remark.span.clone()));
        let note = remark.note.as_deref().map(|note| Level::NOTE.message(note));
        let help = remark.help.as_deref().map(|help| Level::HELP.message(help));
        print(level.primary_title(&remark.message).element(snippet).elements(note).elements(help));
    }
}

/// An error, with a part of its line.
pub struct Quote {
    pub message: String,
    pub text: String,
    /// Within `text`.
    pub span: Range<usize>,
    pub line: usize,
    pub column: usize,
    pub note: Option<String>,
    pub help: Vec<String>,
}

/// Prints an error in the file called `name`.
pub fn quote(name: &str, Quote { message, text, span, line, column, note, help }: &Quote) {
    // The library counts the column itself, which it cannot do on the tail of a line.
    let from_line_start = text[..span.start].chars().count() + 1 == *column;
    let title = if from_line_start { message.clone() } else { format!("{message} at {name}:{line}:{column}") };
    let snippet = Snippet::source(text).path(from_line_start.then_some(name)).line_start(*line);
    let snippet = snippet.annotation(AnnotationKind::Primary.span(span.clone()));
    let note = note.as_deref().map(|note| Level::NOTE.message(note));
    let help = help.iter().map(|help| Level::HELP.message(help));
    print(Level::ERROR.primary_title(title).element(snippet).elements(note).elements(help));
}

fn print(group: Group<'_>) {
    // anstream takes the colour out again, unless this is a terminal that wants it.
    // If standard error is closed, there is nowhere to say so.
    let _ = writeln!(anstream::stderr(), "{}\n", Renderer::styled().render(&[group]));
}
