//! Words of an expression that stand for their letters, though they were probably meant as names.

use super::Lines;
use crate::files::{Remark, span_in};
use crate::spelling;

/// Names that courses take as given.
const USUAL_NAMES: [&str; 8] = ["letter", "letters", "digit", "digits", "alpha", "alnum", "lowercase", "uppercase"];

/// A warning for each such word among the `pieces` of `text`, the expression of the line called `name`.
pub(super) fn doubts(lines: &Lines<'_>, name: &str, text: &str, pieces: &[&str]) -> Vec<Remark> {
    let (mut remarks, mut seen) = (Vec::new(), std::collections::BTreeSet::new());
    let piece = |at: usize| pieces.get(at).copied().unwrap_or_default();
    for (at, &word) in pieces.iter().enumerate().filter(|(_, word)| word.starts_with(char::is_alphabetic)) {
        let (span, before, after) = (span_in(text, word), piece(at.wrapping_sub(1)), piece(at + 1));
        let starts_line = matches!(after, "=" | ":")
            && !matches!(before, "" | "(" | "|" | "-")
            && !matches!(piece(at + 2), "" | ")" | "|")
            && text[..span.start].ends_with([' ', '\t', ';', ','])
            && (!lines.defines(word) || word == name);
        if starts_line && (word.len() > 1 || word.starts_with(char::is_uppercase)) {
            let help = format!("start a new line with `{}`", text[span.start..].trim_end());
            let warning =
                Remark::warning(span, &format!("`{word} {after}` is in the middle of a line, so it is text to match"));
            return vec![warning.note(&format!("if it is meant as it stands, write `\\{after}`")).help(&help)];
        }
        if word.chars().count() == 1 || word == name || lines.defines(word) || seen.contains(word) {
            continue;
        }
        let names = lines.definitions.iter().map(|line| line.name);
        let near = spelling::closest(word, names.filter(|name| name.len() > 3 || name.eq_ignore_ascii_case(word)));
        let help = match near {
            _ if lines.classes.iter().any(|class| class.name == word) => {
                format!("a class cannot be used in other lines; define it with `{word} = …`")
            }
            Some(name) => format!("did you mean `{name}`?"),
            None if is_used_as_name(lines, pieces, at) => format!("define it on a line of its own: `{word} = …`"),
            None => continue,
        };
        seen.insert(word);
        let message = format!("`{word}` is not a definition, so it stands for its letters");
        remarks.push(
            Remark::warning(span, &message).note("if the letters are meant, put spaces between them").help(&help),
        );
    }
    remarks
}

/// A keyword or a prefix stands alone or is short, as in `true | false` and `0x digit+`.
fn is_used_as_name(lines: &Lines<'_>, pieces: &[&str], at: usize) -> bool {
    let (word, piece) = (pieces[at], |at: usize| pieces.get(at).copied().unwrap_or_default());
    let (before, after, length) = (piece(at.wrapping_sub(1)), piece(at + 1), word.chars().count());
    let is_repeated = matches!(after, "*" | "+");
    let group_end = pieces[at..].iter().take(64).position(|piece| matches!(*piece, "(" | ")"));
    let is_repeated_alternative = matches!(before, "(" | "|")
        && matches!(after, ")" | "|")
        && group_end.is_some_and(|end| piece(at + end) == ")" && matches!(piece(at + end + 1), "*" | "+"));
    let operand_before = if matches!(before, "*" | "+") { piece(at.wrapping_sub(2)) } else { before };
    let is_beside_name = lines.defines(operand_before) || lines.defines(after);
    let is_alternative_to_name =
        after == "|" && lines.defines(piece(at + 2)) || before == "|" && lines.defines(piece(at.wrapping_sub(2)));
    // `colo(u | \L)r` is one word.
    let is_before_group = after == "(" && word.as_bytes().as_ptr_range().end != after.as_ptr();
    USUAL_NAMES.iter().any(|usual| usual.eq_ignore_ascii_case(word))
        || length > 2 && (is_repeated || is_repeated_alternative)
        || length > 3 && (is_beside_name || is_alternative_to_name || is_before_group)
}
