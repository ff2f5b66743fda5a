//! Lex and flex files: the sections, and the rules with their start conditions.

mod action;
mod c;
mod class;
mod code;
mod declarations;
mod lower;
mod macros;
mod pattern;
mod saved;
mod shape;
mod shown;
mod statement;
mod value;

use std::ops::Range;

use self::declarations::Declarations;
use super::{Actions, Remark, SpecFile, is_word, leading, rest_of_line, span_in};
use crate::{DEFAULT_MODE, Dialect, Pattern, Rule, Spec, spelling};

type Parsed<T> = Result<T, Box<Remark>>;

fn fail<T>(span: Range<usize>, message: &str) -> Parsed<T> {
    Err(Box::new(Remark::error(span, message)))
}

struct Reader<'t> {
    text: &'t str,
    at: usize,
    reading: Actions,
    declared: Declarations<'t>,
    /// The definitions that have become subpatterns, in the same order.
    translated: Vec<&'t str>,
    /// The action of each rule so far; `|` is that of the next.
    actions: Vec<&'t str>,
    /// The pattern of each rule so far, as it is written.
    patterns: Vec<&'t str>,
    /// C outside the actions.
    code: Vec<&'t str>,
    file: SpecFile,
    remarks: Vec<Remark>,
}

pub(super) fn read(text: &str, reading: Actions) -> (SpecFile, Vec<Remark>) {
    let file = SpecFile::new(Spec { utf8: false, dialect: Dialect::Lex, ..Spec::new([]) });
    let (declared, translated, actions, patterns, code, remarks) = Default::default();
    let mut reader = Reader { text, at: 0, reading, declared, translated, actions, patterns, code, file, remarks };
    match reader.declarations().and_then(|()| reader.rules()) {
        Ok(prologue) => reader.follow_actions(prologue),
        Err(error) => reader.remarks.push(*error),
    }
    (reader.file, reader.remarks)
}

fn is_name(c: char) -> bool {
    c.is_ascii() && (is_word(c) || c == '-')
}

fn is_blank(c: char) -> bool {
    c == ' ' || c == '\t' || c == '\x0C'
}

impl<'t> Reader<'t> {
    fn rest(&self) -> &'t str {
        &self.text[self.at..]
    }

    fn eat(&mut self, prefix: &str) -> bool {
        let found = self.rest().starts_with(prefix);
        self.at += if found { prefix.len() } else { 0 };
        found
    }

    fn take(&mut self, wanted: fn(char) -> bool) -> &'t str {
        let taken = leading(self.rest(), wanted);
        self.at += taken.len();
        taken
    }

    /// Warns of the C at `site`, and says what is done in its place.
    fn cannot_follow(&mut self, site: &str, what: &str, outcome: &str) {
        self.remarks.push(Remark::warning(span_in(self.text, site), &format!("cannot follow {what}")).note(outcome));
    }

    fn next_line(&mut self) {
        self.take(|c| c != '\n');
        self.eat("\n");
    }

    /// Takes the text between the two-character opener here and `closer`.
    fn block(&mut self, closer: &str) -> Parsed<&'t str> {
        let (opener, rest) = self.rest().split_at(2);
        let Some(length) = rest.find(closer) else {
            return fail(self.at..self.at + 2, &format!("this `{opener}` has no `{}`", closer.trim()));
        };
        self.at += 2 + length + closer.len();
        Ok(&rest[..length])
    }

    /// Reads the second section, and gives the C in it that belongs to no rule.
    fn rules(&mut self) -> Parsed<Vec<&'t str>> {
        let (mut prologue, mut scopes) = (Vec::new(), Vec::<(Range<usize>, Vec<String>)>::new());
        while !self.rest().is_empty() && !self.eat("%%") {
            let indented = !self.take(is_blank).is_empty();
            let line = rest_of_line(self.text, self.at);
            let is_full = self.reading == Actions::Full;
            let is_alone = |line: &str| c::tokens(line).iter().skip(1).all(|&token| is_full && token == ";");
            if line.starts_with("%{") {
                prologue.push(self.block("%}")?);
            } else if line.starts_with("/*") {
                self.block("*/")?;
            } else if indented && self.actions.is_empty() && scopes.is_empty() {
                prologue.push(line);
            } else if line.starts_with('}') && is_alone(line) && !scopes.is_empty() {
                scopes.pop();
            } else if !line.is_empty() && !line.starts_with("//") {
                let start = self.at;
                let mut modes = scopes.last().map(|(_, modes)| modes.clone()).unwrap_or_default();
                self.start_conditions(&mut modes)?;
                // A scope's brace may stand on a later line.
                let ahead = self.rest().trim_start();
                let is_reference = |rest: &str| {
                    rest.starts_with(is_word) && (!is_full || rest.trim_start_matches(is_name).starts_with('}'))
                };
                if self.at > start && ahead.strip_prefix('{').is_some_and(|rest| !is_reference(rest)) {
                    self.at = span_in(self.text, ahead).start + 1;
                    scopes.push((start..self.at, modes));
                    continue;
                }
                self.rule(start, modes, indented && scopes.is_empty())?;
            }
            self.next_line();
        }
        self.code.push(self.rest());
        match (scopes.pop(), self.actions.last()) {
            (Some((span, _)), _) => fail(span, "this scope has no `}`"),
            (_, Some(bar @ &"|")) => {
                fail(span_in(self.text, bar), "no rule follows, whose action this `|` could share")
            }
            _ => Ok(prologue),
        }
    }

    /// Adds the modes of a `<A,B>` or `<*>`, if one stands here.
    fn start_conditions(&mut self, modes: &mut Vec<String>) -> Parsed<()> {
        if self.rest().starts_with("<<EOF>>") || !self.eat("<") {
            return Ok(());
        }
        loop {
            self.take(is_blank);
            let name = self.take(is_name);
            let mut named = Vec::from_iter(self.mode(name));
            if name.is_empty() && self.eat("*") {
                named.extend(self.file.spec.mode_names().map(str::to_owned));
            } else if name.is_empty() {
                let error = Remark::error(self.at..self.at, "expected a start condition");
                return Err(error.help("write `\"<\"` for a rule that starts with the character").into());
            } else if named.is_empty() {
                let known = self.declared.conditions.iter().map(|&(name, _)| name).chain(["INITIAL"]);
                let help = spelling::suggest(name, known, format!("declare it with `%x {name}` or `%s {name}`"));
                let message = format!("unknown start condition `{name}`");
                self.remarks.push(Remark::error(span_in(self.text, name), &message).help(&help));
            }
            named.retain(|mode| !modes.contains(mode));
            modes.append(&mut named);
            self.take(is_blank);
            if self.eat(">") {
                return Ok(());
            } else if !self.eat(",") {
                return fail(self.at..self.at, "expected `,` or `>` after a start condition");
            }
        }
    }

    /// The mode for the start condition called `name`.
    fn mode(&self, name: &str) -> Option<String> {
        let index = self.declared.conditions.iter().position(|&(known, _)| known == name);
        let initial = (name == "INITIAL" || name == "0").then(|| DEFAULT_MODE.to_owned());
        initial.or_else(|| Some(self.file.spec.modes[index?].clone()))
    }

    fn rule(&mut self, start: usize, mut modes: Vec<String>, may_be_code: bool) -> Parsed<()> {
        let pattern_start = self.at;
        let mut rule = match self.eat("<<EOF>>") {
            true => Rule::new("", Pattern::EndOfInput),
            false => match self.pattern() {
                Ok(rule) => rule,
                Err(mut error) => {
                    if may_be_code {
                        error.note = Some("after the first rule, an indented line is a rule too".to_owned());
                    }
                    self.remarks.push(*error);
                    // Its action is passed over, so that the next rules' errors are found too.
                    self.at = start;
                    self.take(|c| !c.is_whitespace());
                    self.actions.push("");
                    self.patterns.push("");
                    self.file.spec.rules.push(Rule::literal("", ""));
                    return self.action().map(drop);
                }
            },
        };
        let (span, spec) = (start..self.at, &self.file.spec);
        if rule.pattern == Pattern::EndOfInput {
            if modes.is_empty() {
                modes.extend(spec.mode_names().map(str::to_owned));
            }
            let ends = |mode: &String| {
                spec.rules.iter().any(|other| other.pattern == rule.pattern && other.modes.contains(mode))
            };
            modes.retain(|mode| !ends(mode));
            if modes.is_empty() {
                self.remarks.push(Remark::warning(span.clone(), "an earlier `<<EOF>>` rule takes this one's place"));
                rule.allow_unreachable = true;
            }
        } else if modes.is_empty() {
            let inclusive = [true].into_iter().chain(self.declared.conditions.iter().map(|&(_, inclusive)| inclusive));
            modes.extend(spec.mode_names().zip(inclusive).filter(|pair| pair.1).map(|pair| pair.0.to_owned()));
        }
        rule.modes = modes;
        self.patterns.push(&self.text[pattern_start..span.end]);
        self.file.push_rule(rule, span);
        let action = self.action()?;
        self.actions.push(action);
        Ok(())
    }

    /// Takes an action: up to the first line end that no brace encloses.
    fn action(&mut self) -> Parsed<&'t str> {
        self.take(is_blank);
        let rest = self.rest();
        if rest.starts_with('|') {
            return Ok(&rest[..1]);
        } else if rest.starts_with("%{") {
            return self.block("%}");
        }
        let (mut open, mut after) = (Vec::new(), rest);
        while let Some(token) = c::next_token(&mut after) {
            match token {
                "{" => open.push(token),
                "}" => drop(open.pop()),
                "\n" if open.is_empty() => {
                    self.at = span_in(self.text, token).start;
                    return Ok(&rest[..span_in(rest, token).start]);
                }
                _ if token.starts_with("/*") => return fail(span_in(self.text, &token[..2]), "this `/*` has no `*/`"),
                _ => {}
            }
        }
        self.at = self.text.len();
        open.first().map_or(Ok(rest), |brace| fail(span_in(self.text, brace), "this `{` has no `}`"))
    }
}
