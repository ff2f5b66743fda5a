//! Writes a grammar's source for logos.

use crate::variants;

/// Completes a file of `logos/`, which has patterns of its own, with the literals of our lexer.
pub fn completed(patterns: &str, lexgen: &str) -> String {
    // The twin's own code does the work of these options.
    let literals = variants::literals(lexgen).replace(", mode(..)", "").replace(", not_after(Dot, QuestionDot)", "");
    let grammar = patterns.replace("// LITERALS", &literals);
    format!("use crate::nested_comment::nested_comment;\nuse logos::{{Lexer, Logos}};\n\n{grammar}")
}

/// Respells a file of `shapes/`, whose attributes take a line each and mean the same to both derives.
/// Rules of other modes are dropped, since logos needs a second enum for them.
pub fn respelt(lexgen: &str) -> String {
    let respell = |line: &str| {
        let line = line
            .replace("use lexgen::Lexer", "use logos::{Lexer, Logos}")
            .replace("derive(Lexer", "derive(Logos")
            .replace("#[lexer(", "#[logos(");
        let (rule, end) = match line.split_once(", switch = ") {
            Some((rule, _mode)) => (rule, ")]"),
            None if line.starts_with("#[logos(skip(") => (line.trim_end_matches("))]"), ", allow_greedy = true))]"),
            None if line.trim().starts_with("#[regex(") => (line.trim_end_matches(")]"), ", allow_greedy = true)]"),
            None => (line.as_str(), ""),
        };
        format!("{rule}{end}\n")
    };
    lexgen.lines().filter(|line| !line.contains("(modes(") && !line.contains(", mode = ")).map(respell).collect()
}
