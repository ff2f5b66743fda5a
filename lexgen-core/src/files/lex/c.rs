//! Just enough of C's tokens to find the end of an action, and what it does.

use crate::files::{Actions, is_word, leading, span_in};

/// Takes the next token of `code`: a word, a quoted text, a comment that never ends, or one
/// character. A line end is a token, unless a `\` joins the lines.
pub(super) fn next_token<'t>(code: &mut &'t str) -> Option<&'t str> {
    loop {
        let first = code.chars().next()?;
        let (length, counts) = match first {
            '/' if code.starts_with("/*") => code[2..].find("*/").map_or((code.len(), true), |end| (end + 4, false)),
            '/' if code.starts_with("//") => (leading(code, |c| c != '\n').len(), false),
            '\\' => (1 + leading(&code[1..], char::is_whitespace).len(), false),
            '"' | '\'' => (quoted_length(code, first), true),
            _ => (leading(code, is_word).len().max(first.len_utf8()), first == '\n' || !first.is_whitespace()),
        };
        let token;
        (token, *code) = code.split_at(length);
        if counts {
            return Some(token);
        }
    }
}

fn quoted_length(code: &str, quote: char) -> usize {
    let mut escaped = false;
    for (at, c) in code.char_indices().skip(1) {
        if (c == quote && !escaped) || (c == '\n' && !code[..at].trim_end_matches('\n').ends_with('\\')) {
            return at + usize::from(c == quote);
        }
        escaped = c == '\\' && !escaped;
    }
    code.len()
}

pub(super) fn tokens(mut code: &str) -> Vec<&str> {
    let mut tokens = Vec::new();
    while let Some(token) = next_token(&mut code) {
        tokens.push(token);
    }
    tokens
}

pub(super) fn is_identifier(token: &str) -> bool {
    token.chars().all(is_word) && token.starts_with(|c: char| !c.is_numeric())
}

/// Whether `token` is written as a constant is: `INT_LITERAL`.
pub(super) fn is_upper_case(token: &str) -> bool {
    is_identifier(token) && !token.contains(char::is_lowercase)
}

/// The place of the bracket that closes the one at the start of `tokens`.
pub(super) fn closer<T: AsRef<str>>(tokens: &[T]) -> Option<usize> {
    let mut depth = 0usize;
    tokens.iter().position(|token| {
        match token.as_ref() {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth == 0
    })
}

/// The parts of `tokens` between the commas that no bracket encloses.
pub(super) fn arguments<T: AsRef<str>>(tokens: &[T]) -> Vec<&[T]> {
    let (mut parts, mut start, mut at) = (Vec::new(), 0, 0);
    while at < tokens.len() {
        if tokens[at].as_ref() == "," {
            parts.push(&tokens[start..at]);
            start = at + 1;
        }
        at += 1 + closer(&tokens[at..]).unwrap_or(tokens.len());
    }
    parts.push(&tokens[start..]);
    parts
}

/// `tokens` without the parentheses that enclose them all.
pub(super) fn bare<'a, 't>(mut tokens: &'a [&'t str]) -> &'a [&'t str] {
    while let ["(", inner @ .., ")"] = tokens
        && closer(tokens) == Some(tokens.len() - 1)
    {
        tokens = inner;
    }
    tokens
}

/// The two sides of `a = b`, where `a` is a variable, a member or an element.
pub(super) fn assignment<'a, 't>(tokens: &'a [&'t str]) -> Option<(&'a [&'t str], &'a [&'t str])> {
    let (target, rest) = tokens.split_at(tokens.iter().position(|&token| token == "=")?);
    let is_place = target.last().is_some_and(|&last| is_identifier(last) || last == "]" || last == ")");
    let is_outermost =
        target.iter().filter(|&&token| token == "(").count() == target.iter().filter(|&&token| token == ")").count();
    (is_place && is_outermost && !target.contains(&"?") && rest.get(1) != Some(&"=")).then(|| (target, &rest[1..]))
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// A macro that takes no arguments.
    Object,
    Macro,
    Function,
}

/// A macro or a function.
pub(super) struct Definition<'t> {
    pub name: &'t str,
    pub kind: Kind,
    /// All that follows the name.
    pub tokens: Vec<&'t str>,
}

impl<'t> Definition<'t> {
    /// The names of its parameters, and what follows them.
    pub fn parts(&self) -> (Vec<&'t str>, &[&'t str]) {
        let Some(end) = closer(&self.tokens).filter(|&end| self.kind != Kind::Object && end > 0) else {
            return (Vec::new(), &self.tokens);
        };
        let name = |parameter: &[&'t str]| match parameter {
            [".", ".", "."] => Some("__VA_ARGS__"),
            _ => parameter.iter().copied().rfind(|token| is_identifier(token)),
        };
        (arguments(&self.tokens[1..end]).into_iter().filter_map(name).collect(), &self.tokens[end + 1..])
    }
}

/// The macros and functions that `code` defines.
pub(super) fn definitions(code: &str, reading: Actions) -> Vec<Definition<'_>> {
    let (tokens, mut found) = (tokens(code), Vec::new());
    let (mut depth, mut function, mut at) = (0usize, None, 0);
    while at < tokens.len() {
        match tokens[at..] {
            ["#", ref rest @ ..] => {
                let mut line = rest.split(|&token| token == "\n").next().unwrap_or_default();
                // A `\` at the end of a macro's last line has taken the blank lines after it.
                let is_directive = |two: &[&str]| {
                    matches!(two, ["#", "define" | "undef" | "if" | "ifdef" | "ifndef" | "else" | "endif"])
                };
                if let Some(next) = line.windows(2).position(is_directive).filter(|_| reading == Actions::Full) {
                    line = &line[..next];
                }
                if let ["define", name, body @ ..] = line {
                    let has_parameters = code[span_in(code, name).end..].starts_with('(');
                    let kind = if has_parameters { Kind::Macro } else { Kind::Object };
                    found.push(Definition { name, kind, tokens: body.to_vec() });
                }
                at += line.len();
            }
            [name, "(", ..] if depth == 0 && function.is_none() => function = Some((name, at + 1)),
            [";", ..] if depth == 0 => function = None,
            ["{", ..] => depth += 1,
            ["}", ..] => {
                depth = depth.saturating_sub(1);
                if let Some((name, start)) = function.take_if(|_| depth == 0) {
                    found.push(Definition { name, kind: Kind::Function, tokens: tokens[start..at].to_vec() });
                }
            }
            _ => {}
        }
        at += 1;
    }
    found
}

/// Tells which tokens of a piece of C run only under a condition.
#[derive(Default)]
pub(super) struct Conditions {
    depth: usize,
    /// The depth of the outermost conditional statement that is open.
    statement: Option<usize>,
    /// Whether that statement holds a loop or a `switch`, for a `break` to leave.
    pub breakable: bool,
    /// How many `#if`s are open.
    directives: usize,
}

impl Conditions {
    pub fn pass(&mut self, previous: &str, token: &str) {
        match (previous, token) {
            ("#", "if" | "ifdef" | "ifndef") => self.directives += 1,
            ("#", "endif") => self.directives = self.directives.saturating_sub(1),
            ("#", _) => {}
            (_, "if" | "else" | "for" | "while" | "do" | "switch" | "?") | ("&", "&") | ("|", "|") => {
                self.statement.get_or_insert(self.depth);
                self.breakable |= matches!(token, "for" | "while" | "do" | "switch");
            }
            (_, "{" | "(") => self.depth += 1,
            (_, "}" | ")") => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        if matches!(token, ";" | "}") && self.statement.is_some_and(|depth| self.depth <= depth) {
            (self.statement, self.breakable) = (None, false);
        }
    }

    pub fn hold(&self) -> bool {
        self.statement.is_some() || self.directives > 0
    }
}
