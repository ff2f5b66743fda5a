//! The `.rules` format: a definition, a class or a list on each line.

mod expression;

use super::{Remark, SpecFile, is_word, leading, span_in};
use crate::{Place, Regex, Rule, Spec, Subpattern};

/// A line `name = expression` or `name: expression`.
struct Named<'t> {
    name: &'t str,
    expression: &'t str,
}

#[derive(Default)]
struct Lines<'t> {
    text: &'t str,
    definitions: Vec<Named<'t>>,
    classes: Vec<Named<'t>>,
    keywords: Vec<&'t str>,
    punctuation: Vec<&'t str>,
}

pub(super) fn read(text: &str) -> (SpecFile, Vec<Remark>) {
    let (mut lines, mut remarks) = (Lines { text, ..Lines::default() }, Vec::new());
    for line in text.lines() {
        remarks.extend(lines.add(line.trim_start()).err().map(|remark| *remark));
    }

    let mut file = SpecFile::new(Spec::new([]));
    for (class, items) in [("keyword", &lines.keywords), ("punc", &lines.punctuation)] {
        for item in items {
            file.push_rule(Rule::literal(class, unescape(item)), span_in(text, item));
        }
    }
    for (index, line) in lines.definitions.iter().enumerate() {
        let regex = Regex::new(expression::translate(&lines, line, &mut remarks));
        file.spec.subpatterns.push(Subpattern::new(line.name, regex));
        file.spans.push((Place::Subpattern(index), span_in(text, line.name)));
    }
    for line in &lines.classes {
        let span = span_in(text, line.name).start..span_in(text, line.expression.trim_end()).end;
        file.push_rule(Rule::regex(line.name, expression::translate(&lines, line, &mut remarks)), span);
    }
    if file.spec.rules.is_empty() && remarks.is_empty() {
        remarks.push(Remark::error(0..0, "this file makes no tokens").help("add a class, such as `num: (0-9)+`"));
    }

    // A run of white space would swallow a token that starts within it.
    let may_be_token = ["\\n", "\\r", "\\t", "\\ "].iter().any(|escape| text.contains(escape));
    let mut space = Rule::regex("", if may_be_token { r"\s" } else { r"\s+" }).skip();
    space.allow_unreachable = may_be_token;
    file.spec.rules.push(space);
    (file, remarks)
}

impl<'t> Lines<'t> {
    fn add(&mut self, line: &'t str) -> Result<(), Box<Remark>> {
        if line.is_empty() || line.starts_with('#') || line.starts_with("//") {
            return Ok(());
        }
        if line.starts_with(['{', '[']) {
            return self.add_list(line.trim_end());
        }
        let name = leading(line, is_word);
        let rest = line[name.len()..].trim_start();
        let (lines, expression) = match rest.split_at_checked(1) {
            Some(("=", _)) if name.starts_with(char::is_numeric) => {
                return Err(
                    Remark::error(span_in(self.text, name), "a definition's name cannot start with a digit").into()
                );
            }
            Some(("=", expression)) if !name.is_empty() => (&mut self.definitions, expression),
            Some((":", expression)) if !name.is_empty() => (&mut self.classes, expression),
            _ => {
                let found = span_in(self.text, &rest[..rest.chars().next().map_or(0, char::len_utf8)]);
                let message = match name {
                    "" => "expected a name, `{` or `[`",
                    _ => &format!("expected `:` or `=` after `{name}`"),
                };
                let help = "a line is `name: expression`, `name = expression`, `{keywords}` or `[punctuation]`";
                return Err(Remark::error(found, message).help(help).into());
            }
        };
        lines.push(Named { name, expression });
        Ok(())
    }

    fn add_list(&mut self, line: &'t str) -> Result<(), Box<Remark>> {
        let error = |part, message| Remark::error(span_in(self.text, part), message);
        let are_keywords = line.starts_with('{');
        let closer = if are_keywords { '}' } else { ']' };
        let Some(items) = line[1..].strip_suffix(closer) else {
            let help = format!("end the line with `{closer}`; a long list can be several lists");
            return Err(error(&line[..1], "this list is not closed at the end of its line").help(&help).into());
        };
        for item in items.split_whitespace() {
            if (item.len() - item.trim_end_matches('\\').len()) % 2 == 1 {
                return Err(error(item, "this `\\` escapes nothing").help("write `\\\\` for a backslash").into());
            } else if item == "\\L" {
                return Err(error(item, "a token cannot be empty").into());
            } else if are_keywords && item.contains([',', '{', '}']) && !item.contains('\\') {
                let help = "only spaces separate keywords; if this is one, put `\\` before its comma or brace";
                return Err(error(item, "this does not look like a keyword").help(help).into());
            } else if are_keywords {
                self.keywords.push(item);
            } else if matches!(unescape(item).as_str(), "()" | "[]" | "{}") {
                let (open, close) = item.split_at(if item.starts_with('\\') { 2 } else { 1 });
                self.punctuation.extend([open, close]);
            } else {
                self.punctuation.push(item);
            }
        }
        Ok(())
    }
}

fn unescape(item: &str) -> String {
    let (mut chars, mut text) = (item.chars(), String::new());
    while let Some(c) = chars.next() {
        text.push(if c == '\\' { chars.next().map_or(c, escaped) } else { c });
    }
    text
}

/// What `\` and `c` stand for.
fn escaped(c: char) -> char {
    match c {
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        _ => c,
    }
}
