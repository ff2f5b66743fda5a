//! The `.rules` format: a definition, a class or a list on each line.

mod brackets;
mod expression;
mod lists;
mod notation;
mod words;

use std::ops::Range;

use self::expression::{Translation, pieces, translate};
use super::{Remark, SpecFile, is_word, leading, span_in};
use crate::{Place, Regex, Rule, Spec, Subpattern};

/// A line `name = expression` or `name: expression`.
struct Named<'t> {
    name: &'t str,
    expression: &'t str,
}

impl Named<'_> {
    fn is(&self, name: &str, expression: &str) -> bool {
        self.name == name && pieces(self.expression) == pieces(expression)
    }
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
    let mut rest = text.trim_start();
    while !rest.is_empty() {
        let line = rest.split('\n').next().unwrap_or_default();
        let length = match rest.strip_prefix("/*").map(|comment| comment.find("*/")) {
            Some(Some(end)) => end + "/**/".len(),
            Some(None) => {
                remarks.push(Remark::error(span_in(text, &rest[..2]), "this comment is never closed").help("add `*/`"));
                break;
            }
            None => {
                let error = lines.add(line, &mut remarks).err();
                remarks.extend(error.map(|error| *error));
                line.len()
            }
        };
        rest = rest[length..].trim_start();
    }

    let mut file = SpecFile::new(Spec::new([]));
    for (class, items) in [("keyword", &lines.keywords), ("punc", &lines.punctuation)] {
        for item in items {
            file.push_rule(Rule::literal(class, unescape(item)), span_in(text, item));
        }
    }
    for (index, line) in lines.definitions.iter().enumerate() {
        let regex = Regex::new(lines.regex(line, &mut remarks));
        file.spec.subpatterns.push(Subpattern::new(line.name, regex));
        file.spans.push((Place::Subpattern(index), span_in(text, line.name)));
    }
    for line in &lines.classes {
        let span = span_in(text, line.name).start..span_in(text, line.expression.trim_end()).end;
        file.push_rule(Rule::regex(line.name, lines.regex(line, &mut remarks)), span);
    }
    if file.spec.rules.is_empty() && !remarks.iter().any(Remark::is_error) {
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
    fn add(&mut self, line: &'t str, remarks: &mut Vec<Remark>) -> Result<(), Box<Remark>> {
        if is_comment(line) {
            return Ok(());
        }
        if line.starts_with(['{', '[']) {
            return self.add_list(line.trim_end(), remarks);
        }
        let name = leading(line, is_word);
        let rest = line[name.len()..].trim_start();
        let (lines, expression) = match rest.split_at_checked(1) {
            Some(("=", _)) if name.starts_with(char::is_numeric) => {
                return Err(
                    Remark::error(span_in(self.text, name), "a definition's name cannot start with a digit").into()
                );
            }
            Some(("=", expression)) if self.definitions.iter().any(|line| line.is(name, expression)) => return Ok(()),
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

    fn defines(&self, word: &str) -> bool {
        self.definitions.iter().any(|line| line.name == word)
    }

    /// The regex of `line`. Notation from elsewhere gets a warning, and is read as it was meant only where the line
    /// has no meaning as it stands. So a file that runs never changes its tokens.
    fn regex(&self, line: &Named<'_>, remarks: &mut Vec<Remark>) -> String {
        let plain = translate(self, line.name, line.expression);
        let offset = span_in(self.text, line.expression).start;
        let place = |span: Range<usize>| offset + span.start..offset + span.end;
        if let Some((habit, respelt)) = notation::respell(self, line.name, line.expression) {
            let head = &self.text[span_in(self.text, line.name).start..offset];
            let help = format!("write `{head} {respelt}`");
            let warning = |message| Remark::warning(place(habit.span.clone()), message).help(&help);
            match (&plain, translate(self, line.name, &respelt)) {
                (Ok(Translation { regex, .. }), _) => {
                    let note = habit.mark.map(|mark| format!("if the character is meant, write `\\{mark}`"));
                    remarks.push(Remark { note, ..warning(&habit.problem) });
                    return regex.clone();
                }
                (Err(_), Ok(Translation { regex, .. })) => {
                    remarks.push(warning("this is not the notation of a `.rules` file, and is read as the line below"));
                    return regex;
                }
                (Err(_), Err(_)) => {}
            }
        }
        let Translation { regex, remarks: found } =
            plain.unwrap_or_else(|error| Translation { regex: String::new(), remarks: vec![*error] });
        remarks.extend(found.into_iter().map(|remark| Remark { span: place(remark.span), ..remark }));
        regex
    }
}

/// Whether `text` is a comment, in any of the usual styles.
fn is_comment(text: &str) -> bool {
    // `; , ( )` is a list that lacks its brackets.
    let is_prose = text.starts_with(['%', ';']) && text.contains(char::is_alphabetic);
    is_prose || ["#", "//", "/*", "--"].iter().any(|mark| text.starts_with(mark))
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
