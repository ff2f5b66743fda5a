//! Errors, warnings and notes on standard error.

use std::io::Write;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use lexgen_core::Severity;
use lexgen_core::files::Remark;

/// Prints an error that has no place in a file.
pub fn error(text: &str, help: Option<&str>) {
    print(Group::with_title(Level::ERROR.primary_title(text)).elements(help.map(|help| Level::HELP.message(help))));
}

/// Prints `remarks` with their lines of `text`, the content of the file called `name`.
pub fn remarks(name: &str, text: &str, remarks: &[Remark]) {
    for remark in remarks {
        let level = if remark.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let snippet = Snippet::source(text).path(name).annotation(AnnotationKind::Primary.span(remark.span.clone()));
        let note = remark.note.as_deref().map(|note| Level::NOTE.message(note));
        let help = remark.help.as_deref().map(|help| Level::HELP.message(help));
        print(level.primary_title(&remark.message).element(snippet).elements(note).elements(help));
    }
}

fn print(group: Group<'_>) {
    // anstream takes the colour out again, unless this is a terminal that wants it.
    // If standard error is closed, there is nowhere to say so.
    let _ = writeln!(anstream::stderr(), "{}\n", Renderer::styled().render(&[group]));
}
