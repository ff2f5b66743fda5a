//! The lines `{keywords}` and `[punctuation]`.

use super::{Lines, unescape};
use crate::files::{Remark, is_word, span_in};

/// No mark of any language holds two kinds of these.
const SEPARATORS: &str = ";,()[]{}";

impl<'t> Lines<'t> {
    pub(super) fn add_list(&mut self, line: &'t str, remarks: &mut Vec<Remark>) -> Result<(), Box<Remark>> {
        let error = |part, message| Remark::error(span_in(self.text, part), message);
        let are_keywords = line.starts_with('{');
        let closer = if are_keywords { '}' } else { ']' };
        let Some(list) = line[1..].strip_suffix(closer).or_else(|| before_comment(&line[1..], closer)) else {
            let help = format!("end the line with `{closer}`; a long list can be several lists");
            return Err(error(&line[..1], "this list is not closed at the end of its line").help(&help).into());
        };
        let mut items = Vec::new();
        for item in list.split_whitespace() {
            let is_plain_keyword = are_keywords && !item.contains('\\');
            if (item.len() - item.trim_end_matches('\\').len()) % 2 == 1 {
                return Err(error(item, "this `\\` escapes nothing").help("write `\\\\` for a backslash").into());
            } else if item == "\\L" {
                return Err(error(item, "a token cannot be empty").into());
            } else if is_plain_keyword && item.contains(['{', '}']) {
                let help = "a line holds one list; if this is a keyword, put `\\` before its brace";
                return Err(error(item, "this does not look like a keyword").help(help).into());
            } else if is_plain_keyword {
                items.extend(item.split(',').filter(|keyword| !keyword.is_empty()));
            } else if !are_keywords && matches!(unescape(item).as_str(), "()" | "[]" | "{}") {
                let (open, close) = item.split_at(if item.starts_with('\\') { 2 } else { 1 });
                items.extend([open, close]);
            } else {
                items.push(item);
            }
        }
        remarks.extend(self.doubt(&items, &line[..1], closer));
        if are_keywords { &mut self.keywords } else { &mut self.punctuation }.extend(items);
        Ok(())
    }

    /// A warning of the first item that was probably meant in another way, with the list as it should be.
    fn doubt(&self, items: &[&str], opener: &str, closer: char) -> Option<Remark> {
        let has_bars_between = items.len() > 2 + usize::from(closer == ']')
            && items.iter().enumerate().all(|(index, &item)| (item == "|") == (index % 2 == 1));
        let reading = |item: &str| -> Option<(&str, Vec<String>)> {
            if has_bars_between && item == "|" {
                Some(("only spaces separate the items of a list, so this `|` is an item", Vec::new()))
            } else if let Some(inside) = unquoted(item) {
                Some(("quotes do not quote here, but are part of the token", vec![inside.to_owned()]))
            } else if closer == '}' {
                let words = item.split(['|', ';']).filter(|word| !word.is_empty()).map(str::to_owned);
                let is_joined = item.starts_with(is_word) && item.contains(['|', ';']) && !item.contains('\\');
                is_joined.then(|| ("only spaces separate keywords, so this is one", words.collect()))
            } else {
                is_several_marks(item).then(|| ("only spaces separate marks, so this is one", marks(item)))
            }
        };
        let (item, (message, _)) = items.iter().find_map(|item| Some((item, reading(item)?)))?;
        let meant = items.iter().flat_map(|&item| reading(item).map_or(vec![item.to_owned()], |(_, meant)| meant));
        let mut meant: Vec<_> = meant.collect();
        let mut seen = std::collections::BTreeSet::new();
        meant.retain(|item| seen.insert(item.clone()));
        let help = format!("write `{opener}{}{closer}`", meant.join(" "));
        let note = "if it is meant as it stands, put `\\` before each of its symbols";
        Some(Remark::warning(span_in(self.text, item), message).note(note).help(&help))
    }
}

/// The items of a list that a comment follows.
fn before_comment(rest: &str, closer: char) -> Option<&str> {
    let is_comment = |&at: &usize| super::is_comment(rest[at + 1..].trim_start());
    rest.match_indices(closer).map(|(at, _)| at).find(is_comment).map(|at| &rest[..at])
}

fn unquoted(item: &str) -> Option<&str> {
    let quotes = ['\'', '"', '‘', '’', '“', '”'];
    let inside = item.strip_suffix(',').unwrap_or(item).strip_prefix(quotes)?.strip_suffix(quotes)?;
    (!inside.trim_matches(quotes).is_empty()).then_some(inside)
}

fn is_several_marks(item: &str) -> bool {
    let mut kinds: Vec<char> = unescape(item).chars().collect();
    let is_all_escaped = item.chars().count() == 2 * kinds.len();
    kinds.sort_unstable();
    kinds.dedup();
    let separators = kinds.iter().filter(|&&c| SEPARATORS.contains(c)).count();
    // Operators of three kinds, such as `<=>` and `->*`, are common.
    let is_long = kinds.len() > 3 || kinds.len() == 3 && separators > 0;
    let has_comma = kinds.len() > 1 && kinds.contains(&',');
    !is_all_escaped && !item.contains(is_word) && (separators > 1 || is_long || has_comma)
}

fn marks(item: &str) -> Vec<String> {
    unescape(item).chars().map(|c| if c == '\\' { "\\\\".into() } else { c.into() }).collect()
}
