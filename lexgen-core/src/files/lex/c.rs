//! Just enough of C's tokens to find the end of an action, and what it does.

use crate::files::{is_word, leading};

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

/// The macros and functions that `code` defines, each with its tokens, and whether it is a macro.
pub(super) fn definitions(code: &str) -> Vec<(&str, Vec<&str>, bool)> {
    let (tokens, mut found) = (tokens(code), Vec::new());
    let (mut depth, mut function, mut at) = (0usize, None, 0);
    while at < tokens.len() {
        match tokens[at..] {
            ["#", ref rest @ ..] => {
                let line = rest.split(|&token| token == "\n").next().unwrap_or_default();
                if let ["define", name, body @ ..] = line {
                    found.push((*name, body.to_vec(), true));
                }
                at += line.len();
            }
            [name, "(", ..] if depth == 0 && function.is_none() => function = Some((name, at + 1)),
            [";", ..] if depth == 0 => function = None,
            ["{", ..] => depth += 1,
            ["}", ..] => {
                depth = depth.saturating_sub(1);
                if let Some((name, start)) = function.take_if(|_| depth == 0) {
                    found.push((name, tokens[start..at].to_vec(), false));
                }
            }
            _ => {}
        }
        at += 1;
    }
    found
}
