//! What other tools write within quotes and square brackets, as a `.rules` file spells it.

use super::{Lines, unescape};

/// `c`, with a `\` wherever it could be read in another way.
fn member(c: char) -> String {
    match c {
        '\n' | '\r' | '\t' => c.escape_default().to_string(),
        _ if " \\|*+()-?[]{}'\"#;".contains(c) => format!("\\{c}"),
        _ => c.to_string(),
    }
}

/// The characters of `quoted`, one after the other.
pub(super) fn spelt(quoted: &str, lines: &Lines<'_>) -> String {
    let members: Vec<_> = unescape(quoted).chars().map(member).collect();
    let joined = members.concat();
    match members.len() {
        1 if lines.defines(&joined) && !"Lnrt".contains(&joined) => format!("\\{joined}"),
        _ if lines.defines(&joined) => members.join(" "),
        _ => joined,
    }
}

/// The members of a class, as alternatives. A negated class is taken from printable ASCII and white space.
pub(super) fn class_as_alternatives(inside: &str) -> Option<String> {
    let (members, is_negated) = match inside.strip_prefix('^') {
        Some(members) if !members.is_empty() => (members, true),
        _ => (inside, false),
    };
    let mut members = members.to_owned();
    let named = [
        ("[:alpha:]", "a-zA-Z"),
        ("[:alnum:]", "a-zA-Z0-9"),
        ("[:digit:]", "0-9"),
        ("[:xdigit:]", "0-9a-fA-F"),
        ("[:lower:]", "a-z"),
        ("[:upper:]", "A-Z"),
        ("[:space:]", " \t\r\n"),
        ("\\d", "0-9"),
        ("\\w", "a-zA-Z0-9_"),
        ("\\s", " \t\r\n"),
        ("–", "-"),
    ];
    for (name, meaning) in named {
        members = members.replace(name, meaning);
    }
    let mut ranges = ranges(&members)?;
    // Between ranges these only separate, as in `[a-z | A-Z]`.
    if ranges.iter().all(|&(low, high)| low < high || " |,".contains(low))
        && ranges.iter().any(|(low, high)| low < high)
    {
        ranges.retain(|(low, high)| low < high);
    }
    if is_negated {
        let is_left = |c: &char| !ranges.iter().any(|(low, high)| (low..=high).contains(&c));
        let left: Vec<_> = ['\t', '\n', '\r'].into_iter().chain(' '..='~').filter(is_left).collect();
        let runs = left.chunk_by(|&a, &b| a >= ' ' && u32::from(a) + 1 == u32::from(b));
        ranges = runs.map(|run| (run[0], run[run.len() - 1])).collect();
    }
    let spell = |&(low, high): &(char, char)| if low == high { member(low) } else { member(low) + "-" + &member(high) };
    (!ranges.is_empty()).then(|| ranges.iter().map(spell).collect::<Vec<_>>().join(" | "))
}

/// Nothing if a range runs backward.
fn ranges(members: &str) -> Option<Vec<(char, char)>> {
    let (mut chars, mut read) = (members.chars(), Vec::new());
    while let Some(c) = chars.next() {
        read.push(if c == '\\' { (super::escaped(chars.next()?), false) } else { (c, c == '-') });
    }
    let (mut rest, mut ranges) = (&read[..], Vec::new());
    while let [(low, _), after @ ..] = rest {
        let high;
        (high, rest) = if let [(_, true), (high, _), after @ ..] = after { (high, after) } else { (low, after) };
        ranges.push((*low, *high));
    }
    ranges.iter().all(|(low, high)| low <= high).then_some(ranges)
}
