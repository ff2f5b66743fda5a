//! Grammars that are files of their own: `.rules` files and Lex files.

mod lex;
mod rules;

use std::ops::Range;
use std::path::Path;

use lexgen_engine::location::{ColumnUnit, Location, Locator};

use crate::{Diagnostic, Part, Pattern, Place, Problem, Rule, RuleId, Severity, Spec};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Rules,
    Lex,
}

impl Format {
    /// The format that the extension of `path` names.
    pub fn of_path(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "rules" => Some(Self::Rules),
            "l" | "ll" | "lex" | "flex" | "lpp" | "lxx" => Some(Self::Lex),
            _ => None,
        }
    }

    /// The format that `text` looks like.
    pub fn of_text(text: &str) -> Self {
        if text.split(['\r', '\n']).any(|line| line.starts_with("%%")) { Self::Lex } else { Self::Rules }
    }
}

/// How much of a Lex file's C is followed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Actions {
    /// `return` and plain changes of start condition. Users' enums have their variants and their
    /// warnings from this reading, so it must not change.
    #[default]
    Basic,
    Full,
}

/// Reads a file's `text`. The grammar is of no use if one of the remarks is an error.
pub fn read(format: Format, text: &str) -> (SpecFile, Vec<Remark>) {
    read_with(format, text, Actions::Full)
}

/// [`read`], with a choice of how to read a Lex file.
pub fn read_with(format: Format, original: &str, actions: Actions) -> (SpecFile, Vec<Remark>) {
    // Every kind of line end becomes `\n`, and no offset moves.
    let text = original.replace("\r\n", "\n\n").replace('\r', "\n");
    let (mut file, mut remarks) = match format {
        Format::Rules => rules::read(&text),
        Format::Lex => lex::read(&text, actions),
    };
    file.format = Some(format);
    for Remark { span, .. } in &mut remarks {
        // A Lex pattern is read byte by byte.
        span.start = (0..=span.start).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        span.end = (span.end..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len());
    }
    remarks.sort_by_key(|remark| remark.span.start);
    remarks.dedup();
    if (format, actions) == (Format::Lex, Actions::Full) {
        remarks = grouped(remarks, original);
    }
    (file, remarks)
}

/// `remarks` with each warning once, at its first place, and with the lines of its repeats.
fn grouped(remarks: Vec<Remark>, text: &str) -> Vec<Remark> {
    let (mut groups, mut locator) = (Vec::<(Remark, Vec<String>)>::new(), Locator::default());
    for remark in remarks {
        let line = locator.locate(text.as_bytes(), remark.span.start, ColumnUnit::Chars).line.to_string();
        match groups.iter_mut().find(|(first, _)| !remark.is_error() && first.message == remark.message) {
            Some((_, lines)) => lines.push(line),
            None => groups.push((remark, vec![line])),
        }
    }
    let with_lines = |(first, mut lines): (Remark, Vec<String>)| {
        lines.dedup();
        let also = match &lines[1..] {
            [] => return first,
            [line] => format!("likewise at line {line}"),
            [others @ .., last] => format!("likewise at lines {} and {last}", others.join(", ")),
        };
        Remark { note: Some(first.note.map_or(also.clone(), |note| format!("{note}; {also}"))), ..first }
    };
    groups.into_iter().map(with_lines).collect()
}

/// A grammar, and where in its file each part stands.
#[derive(Clone, Debug)]
pub struct SpecFile {
    pub spec: Spec,
    pub spans: Vec<(Place, Range<usize>)>,
    /// `None` if the grammar was read by another crate.
    pub format: Option<Format>,
    /// The rules whose action holds C that could not be followed, and where that action stands.
    pub unfollowed: Vec<(RuleId, Range<usize>)>,
}

/// An error or a warning, with its place in a file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Remark {
    pub severity: Severity,
    pub span: Range<usize>,
    pub message: String,
    pub note: Option<String>,
    pub help: Option<String>,
}

impl Remark {
    pub fn error(span: Range<usize>, message: &str) -> Self {
        Self { severity: Severity::Error, span, message: message.to_owned(), note: None, help: None }
    }

    fn warning(span: Range<usize>, message: &str) -> Self {
        Self { severity: Severity::Warning, ..Self::error(span, message) }
    }

    fn note(self, note: &str) -> Self {
        Self { note: Some(note.to_owned()), ..self }
    }

    fn help(self, help: &str) -> Self {
        Self { help: Some(help.to_owned()), ..self }
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }
}

impl SpecFile {
    pub fn new(spec: Spec) -> Self {
        Self { spec, spans: Vec::new(), format: None, unfollowed: Vec::new() }
    }

    pub fn push_rule(&mut self, rule: Rule, span: Range<usize>) {
        self.spans.push((Place::Rule(RuleId::new(self.spec.rules.len()), Part::Pattern), span));
        self.spec.rules.push(rule);
    }

    /// Where `place` stands, or failing that its rule.
    pub fn span(&self, place: Place) -> Range<usize> {
        let find = |wanted| self.spans.iter().find(|(place, _)| *place == wanted).map(|(_, span)| span.clone());
        let whole = if let Place::Rule(rule, _) = place { Place::Rule(rule, Part::Pattern) } else { place };
        find(place).or_else(|| find(whole)).unwrap_or_default()
    }

    /// In a `.rules` or Lex file, what can never be used is only a warning. Makes it so in
    /// `diagnostics`, and if no error is left, gives the grammar with those parts allowed.
    pub fn forgive(&self, diagnostics: &mut [Diagnostic]) -> Option<Spec> {
        self.format?;
        let mut spec = self.spec.clone();
        for diagnostic in &mut *diagnostics {
            match (&diagnostic.problem, diagnostic.place) {
                (
                    Problem::Unreachable { .. } | Problem::DuplicateLiteral { .. } | Problem::MatchesNothing,
                    Place::Rule(rule, _),
                ) => spec.rules[rule.index()].allow_unreachable = true,
                (Problem::UnreachableMode, _) => spec.allow_unreachable = true,
                (Problem::NoProgress, Place::Rule(rule, _)) => {
                    let rule = &mut spec.rules[rule.index()];
                    rule.pattern = Pattern::Regex(rule.trailing.take()?);
                    diagnostic.note = Some("the rule is read as if its `yyless` were not there".to_owned());
                }
                _ => continue,
            }
            diagnostic.severity = Severity::Warning;
        }
        (!diagnostics.iter().any(Diagnostic::is_error)).then_some(spec)
    }

    /// `diagnostic` with its place in `text`, the file's content.
    pub fn remark(&self, diagnostic: &Diagnostic, text: &str) -> Remark {
        let Diagnostic { severity, place, message, excerpt, note, mut help, problem } = diagnostic.clone();
        let mut span = self.span(place);
        // Where the file spells the pattern as the automata read it, point into the pattern.
        if let Some(excerpt) = excerpt
            && let Some(offset) = text[span.clone()].rfind(&excerpt.pattern)
        {
            span = span.start + offset + excerpt.span.start..span.start + offset + excerpt.span.end;
        }
        // The usual advice names options of the derive, which these files do not have.
        if self.format.is_some() && problem != Problem::MatchesEmpty {
            let advice = match problem {
                Problem::Unreachable { .. } => Some("remove it, or list it before the rules that beat it"),
                Problem::DuplicateLiteral { .. } => Some("remove one"),
                Problem::UnreachableMode => Some("enter it with `BEGIN` or `yy_push_state` in an action"),
                Problem::RecursiveSubpattern => Some("use a repeat such as `*`"),
                _ => None,
            };
            help = advice.map(str::to_owned);
        }
        Remark { severity, span, message, note, help }
    }
}

/// The line and the column, in characters, of `offset`. Both count from 1.
pub fn line_and_column(text: &str, offset: usize) -> (usize, usize) {
    let Location { line, column } = Locator::default().locate(text.as_bytes(), offset, ColumnUnit::Chars);
    (line, column)
}

/// `text` with LF for each lone CR, for code that knows only LF and CRLF. No offset moves.
pub fn without_lone_returns(text: &str) -> String {
    text.split("\r\n").map(|part| part.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n")
}

/// The line of `text` from `start`, without the white space at its end.
fn rest_of_line(text: &str, start: usize) -> &str {
    text[start..].split('\n').next().unwrap_or_default().trim_end()
}

/// Where `part`, a slice of `text`, stands in it.
fn span_in(text: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

/// The longest start of `text` whose characters are all `wanted`.
fn leading(text: &str, wanted: fn(char) -> bool) -> &str {
    &text[..text.find(|c| !wanted(c)).unwrap_or(text.len())]
}

fn is_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// Appends a regex for just `c`.
fn push_char(regex: &mut String, c: char) {
    match c {
        '\n' | '\r' | '\t' => regex.extend(c.escape_default()),
        _ if c.is_control() => regex.push_str(&format!("\\x{:02X}", u32::from(c))),
        '\\' | '.' | '+' | '*' | '?' | '(' | ')' | '|' | '[' | ']' | '{' | '}' | '^' | '$' => regex.extend(['\\', c]),
        _ => regex.push(c),
    }
}

/// Appends `c` as a member of a class.
fn push_member(regex: &mut String, c: char) {
    match c {
        '-' | '&' | '~' => regex.extend(['\\', c]),
        '.' | '+' | '*' | '?' | '(' | ')' | '|' | '{' | '}' | '$' => regex.push(c),
        _ => push_char(regex, c),
    }
}
