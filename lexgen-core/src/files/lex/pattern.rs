//! From a Lex pattern to a regex with Unicode off.

use std::ops::Range;

use super::class::{self, Cursor, push_byte};
use super::{Parsed, Reader, fail, is_name};
use crate::files::{Actions, Remark, leading, push_char, span_in};
use crate::{Pattern, Place, Regex, Rule, Subpattern, limits, spelling};

/// How many definitions may be in use within one another.
const DEFINITION_DEPTH: usize = 64;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
struct Flags {
    ignore_case: bool,
    dot_matches_newline: bool,
    ignore_space: bool,
}

/// A pattern as far as it has been read.
#[derive(Default)]
struct Draft<'t> {
    regex: String,
    /// The text, for as long as there has been nothing but text.
    literal: Option<Vec<u8>>,
    flags: Flags,
    /// For each open group: its place in the file and in `regex`, and the flags outside it.
    groups: Vec<(usize, usize, Flags)>,
    /// Where the last operand starts in `regex`, and whether a repeat can follow it as it is.
    operand: Option<(usize, bool)>,
    /// Whether a `|` stands outside all groups.
    alternates: bool,
    at_line_start: bool,
    /// The regex before a `/` or `$`.
    head: Option<String>,
    /// The definitions being read, outermost first.
    within: Vec<&'t str>,
    /// Whether more of the pattern follows the definition being read.
    goes_on: bool,
}

impl Draft<'_> {
    fn push_operand(&mut self, regex: &str) {
        (self.operand, self.literal) = (Some((self.regex.len(), true)), None);
        self.regex.push_str(regex);
    }

    fn push_text(&mut self, text: &[u8]) {
        self.operand = Some((self.regex.len(), text.len() == 1));
        text.iter().for_each(|&byte| push_byte(&mut self.regex, byte, push_char));
        self.literal.iter_mut().for_each(|literal| literal.extend(text));
    }

    fn open(&mut self, at: usize, flags: Flags) {
        self.groups.push((at, self.regex.len(), self.flags));
        self.regex.push_str(match (self.flags.ignore_case, flags.ignore_case) {
            (false, true) => "(?i:",
            (true, false) => "(?-i:",
            _ => "(",
        });
        (self.flags, self.operand, self.literal) = (flags, None, None);
    }

    fn close(&mut self) {
        if let Some((_, start, flags)) = self.groups.pop() {
            self.regex.push(')');
            (self.flags, self.operand) = (flags, Some((start, true)));
        }
    }

    fn expect_operand(&self, span: Range<usize>) -> Parsed<(usize, bool)> {
        let error = || Remark::error(span, "nothing stands before this").help("put a plain character in quotes").into();
        self.operand.ok_or_else(error)
    }

    fn repeat(&mut self, span: Range<usize>, operator: &str) -> Parsed<()> {
        // The group also keeps `a+?` from being read as a lazy repeat.
        let (start, is_atom) = self.expect_operand(span)?;
        if !is_atom {
            self.regex.insert(start, '(');
            self.regex.push(')');
        }
        self.regex.push_str(operator);
        (self.operand, self.literal) = (Some((start, false)), None);
        Ok(())
    }

    /// The regex so far, with its `^`.
    fn take_regex(&mut self) -> String {
        let regex = std::mem::take(&mut self.regex);
        match (std::mem::take(&mut self.at_line_start), self.alternates) {
            (false, _) => regex,
            (true, false) => format!("(?m:^){regex}"),
            (true, true) => format!("(?m:^)({regex})"),
        }
    }

    fn start_context(&mut self, span: Range<usize>) -> Parsed<()> {
        if self.head.is_some() || !self.groups.is_empty() {
            let error = Remark::error(span, "a rule can have one trailing context, outside all groups and definitions");
            return Err(error.help("put a plain `/` or `$` in quotes").into());
        }
        self.expect_operand(span)?;
        (self.head, self.operand, self.literal) = (Some(self.take_regex()), None, None);
        Ok(())
    }
}

impl<'t> Reader<'t> {
    /// Takes a pattern, and gives a rule that has only that.
    pub(super) fn pattern(&mut self) -> Parsed<Rule> {
        let mut draft = Draft { flags: self.usual_flags(), literal: Some(Vec::new()), ..Draft::default() };
        self.at = self.translate(self.at..self.text.len(), &mut draft)?;
        let regex = |text: String| Regex::bytes(text.as_bytes());
        let last = regex(draft.take_regex());
        let (pattern, trailing) = match (draft.head, draft.literal) {
            (Some(head), _) => (Pattern::Regex(regex(head)), Some(last)),
            (None, Some(text)) if !text.is_empty() => (Pattern::Bytes(text), None),
            (None, _) => (Pattern::Regex(last), None),
        };
        Ok(Rule { trailing, ignore_case: self.declared.ignore_case, ..Rule::new("", pattern) })
    }

    fn usual_flags(&self) -> Flags {
        Flags { ignore_case: self.declared.ignore_case, ..Flags::default() }
    }

    /// Reads the pattern that starts `span` into `draft`, and gives its end.
    fn translate(&mut self, span: Range<usize>, draft: &mut Draft<'t>) -> Parsed<usize> {
        let mut cursor = Cursor { bytes: &self.text.as_bytes()[..span.end], at: span.start };
        let outer_groups = draft.groups.len();
        while let Some(&byte) = cursor.rest().first() {
            let (start, here) = (cursor.at, cursor.at..cursor.at + 1);
            let ends_pattern = cursor.rest().get(1).map_or(!draft.goes_on, u8::is_ascii_whitespace);
            cursor.at += 1;
            match byte {
                _ if byte.is_ascii_whitespace() && draft.flags.ignore_space => {}
                _ if byte.is_ascii_whitespace() => {
                    cursor.at = start;
                    break;
                }
                b'/' if draft.flags.ignore_space && cursor.eat("*") => skip_comment(&mut cursor, here, "*/")?,
                b'(' if cursor.eat("?#") => skip_comment(&mut cursor, here, ")")?,
                b'(' => draft.open(start, group_flags(&mut cursor, draft.flags)?),
                b')' if draft.groups.len() == outer_groups => return fail(here, "this `)` closes nothing"),
                b')' => draft.expect_operand(here).map(|_| draft.close())?,
                b'|' => {
                    draft.expect_operand(here)?;
                    draft.regex.push('|');
                    draft.alternates |= draft.groups.is_empty();
                    (draft.operand, draft.literal) = (None, None);
                }
                b'*' | b'+' | b'?' => draft.repeat(here.clone(), &self.text[here])?,
                b'{' if cursor.rest().first().is_some_and(u8::is_ascii_digit) => {
                    count(&mut cursor, start)?;
                    draft.repeat(start..cursor.at, &self.text[start..cursor.at])?;
                }
                b'{' => cursor.at = self.reference(start..span.end, draft)?,
                b'^' if start == span.start
                    && draft.regex.is_empty()
                    && draft.head.is_none()
                    && !draft.at_line_start =>
                {
                    (draft.at_line_start, draft.literal) = (true, None);
                }
                b'/' => draft.start_context(here)?,
                b'$' if ends_pattern && draft.groups.is_empty() => {
                    draft.start_context(here)?;
                    draft.push_text(b"\n");
                }
                b'.' => draft.push_operand(if draft.flags.dot_matches_newline { "(?s:.)" } else { "." }),
                b'[' => {
                    cursor.at = start;
                    let ignore_case = draft.flags.ignore_case;
                    draft.push_operand(&class::spell(&cursor.classes(ignore_case)?, ignore_case));
                    if !cursor.bytes[start..cursor.at].is_ascii() {
                        let warning = Remark::warning(start..cursor.at, "this class matches one byte, not a character");
                        self.remarks
                            .push(warning.help("write characters outside ASCII as alternatives: `(\"ä\"|\"ö\")`"));
                    }
                }
                b'"' => {
                    let mut text = Vec::new();
                    while !cursor.eat("\"") {
                        text.push(
                            cursor.byte().ok_or_else(|| Remark::error(here.clone(), "this `\"` is never closed"))?,
                        );
                    }
                    draft.push_text(&text);
                }
                _ => {
                    cursor.at = start;
                    draft
                        .push_text(&[cursor.byte().ok_or_else(|| Remark::error(here, "this `\\` escapes nothing"))?]);
                }
            }
        }
        match draft.groups.get(outer_groups) {
            Some(&(at, ..)) => fail(at..at + 1, "this `(` has no `)`"),
            // A definition may be just `^`.
            None if draft.goes_on && draft.at_line_start && draft.regex.is_empty() => Ok(cursor.at),
            None if draft.operand.is_none() => fail(cursor.at..cursor.at, "the pattern ends too soon"),
            None => Ok(cursor.at),
        }
    }

    /// Reads the `{name}` that starts `rest` into `draft`, and gives its end.
    fn reference(&mut self, rest: Range<usize>, draft: &mut Draft<'t>) -> Parsed<usize> {
        let start = rest.start;
        let name = leading(&self.text[start + 1..], is_name);
        let span = start..start + name.len() + 2;
        if name.is_empty() || !self.text[span.end - 1..].starts_with('}') {
            let error = Remark::error(start..start + 1, "expected a name or a count in braces");
            return Err(error.help("write `\"{\"` for the character; an action starts on its pattern's line").into());
        }
        let Some(&(_, text)) = self.declared.definitions.iter().find(|&&(known, _)| known == name) else {
            let known = self.declared.definitions.iter().map(|&(name, _)| name);
            let help = spelling::suggest(name, known, "define it before the first `%%`");
            return Err(Remark::error(span, &format!("unknown definition `{name}`")).help(&help).into());
        };
        if draft.within.contains(&name) {
            return fail(span, &format!("the definition `{name}` refers to itself"));
        } else if draft.within.len() == DEFINITION_DEPTH || draft.regex.len() > limits::EXPANSION {
            return fail(span, "definitions make this pattern too large");
        }

        // flex puts no group around a definition with an anchor, which thus anchors the rule.
        let anchored = text.starts_with('^') || text.ends_with('$');
        if anchored && draft.groups.is_empty() {
            let (outer, next) = (draft.goes_on, self.text.as_bytes()[..rest.end].get(span.end));
            draft.goes_on = self.reading == Actions::Full && next.map_or(outer, |byte| !byte.is_ascii_whitespace());
            self.expand(name, text, draft)?;
            draft.goes_on = outer;
        } else if anchored || draft.flags != self.usual_flags() {
            draft.open(start, draft.flags);
            self.expand(name, text, draft)?;
            draft.close();
        } else {
            let index = self.subpattern(name, text, draft)?;
            draft.push_operand(&format!("(?&{})", self.file.spec.subpatterns[index].name));
        }
        Ok(span.end)
    }

    fn expand(&mut self, name: &'t str, text: &str, draft: &mut Draft<'t>) -> Parsed<()> {
        let span = span_in(self.text, text);
        draft.within.push(name);
        let end = self.translate(span.clone(), draft)?;
        draft.within.pop();
        if end < span.end {
            let error = Remark::error(end..span.end, "a definition's pattern runs to the end of its line");
            return Err(error.help("put a space in quotes, and a comment on a line of its own").into());
        }
        Ok(())
    }

    /// The index of the subpattern for a definition, which is read at its first use.
    fn subpattern(&mut self, name: &'t str, text: &str, user: &Draft<'t>) -> Parsed<usize> {
        if let Some(index) = self.translated.iter().position(|&known| known == name) {
            return Ok(index);
        }
        let groups = vec![(0, 0, user.flags)];
        let mut draft = Draft { flags: user.flags, within: user.within.clone(), groups, ..Draft::default() };
        self.expand(name, text, &mut draft)?;
        let (mut spelling, subpatterns) = (name.replace('-', "_"), &mut self.file.spec.subpatterns);
        while subpatterns.iter().any(|known| known.name == spelling) {
            spelling.push('_');
        }
        self.file.spans.push((Place::Subpattern(subpatterns.len()), span_in(self.text, text)));
        subpatterns.push(Subpattern::new(spelling, Regex::bytes(draft.regex.as_bytes())));
        self.translated.push(name);
        Ok(subpatterns.len() - 1)
    }
}

fn skip_comment(cursor: &mut Cursor<'_>, opener: Range<usize>, closer: &str) -> Parsed<()> {
    while !cursor.eat(closer) {
        if cursor.rest().is_empty() {
            return fail(opener, &format!("this comment has no `{closer}`"));
        }
        cursor.at += 1;
    }
    Ok(())
}

/// The flags within a group, after its `?is-x:` if it has one.
fn group_flags(cursor: &mut Cursor<'_>, mut flags: Flags) -> Parsed<Flags> {
    let (has_flags, mut on) = (cursor.eat("?"), true);
    while has_flags && !cursor.eat(":") {
        match cursor.rest().first() {
            Some(b'-') => on = false,
            Some(b'i') => flags.ignore_case = on,
            Some(b's') => flags.dot_matches_newline = on,
            Some(b'x') => flags.ignore_space = on,
            _ => return fail(cursor.at..cursor.at, "expected `:` or one of the flags `i`, `s` and `x`"),
        }
        cursor.at += 1;
    }
    Ok(flags)
}

/// Takes the rest of a `{2}`, `{2,}` or `{2,5}`.
fn count(cursor: &mut Cursor<'_>, start: usize) -> Parsed<()> {
    let least = cursor.number(10, 9);
    let most = if cursor.eat(",") { cursor.number(10, 9) } else { None };
    if !cursor.eat("}") {
        return fail(start..cursor.at, "expected a count, such as `{2}`, `{2,}` or `{2,5}`");
    } else if most.is_some() && most < least {
        return fail(start..cursor.at, "this count runs backward");
    }
    Ok(())
}
