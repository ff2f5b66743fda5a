//! What a C statement does with a match, if it does not steer the scan: it prints, counts or complains.

use super::c;
use super::code::has_effect;

/// How many tokens of a statement are looked at.
const LENGTH: usize = 200;

const KEYWORDS: &str = "if else for while do switch case default return break continue goto";

/// In a printed message, each marks an error.
const COMPLAINTS: &str = "error errors illegal invalid unexpected unrecognized unrecognised unknown unterminated \
    unclosed unmatched malformed bad stray mystery undefined unidentified unsupported incorrect wrong";

/// In a message to standard error, each marks it as no error.
const REMARKS: &str = "warning warn debug trace note";

/// The words of a message that do not name its token.
const FILLERS: &str = "a an the is it its this that of at in on as found saw got token line value lexeme s";

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Deed {
    Nothing,
    /// Reports an error, or exits.
    Error,
    /// Prints or echoes, perhaps with a name for the token.
    Print(Option<String>),
    /// Adds to this counter.
    Count(String),
    /// Calls some other function, perhaps with a name for the token.
    Call(Option<String>),
    Assignment,
}

fn is_among(list: &str, word: &str) -> bool {
    list.split(' ').any(|known| known.eq_ignore_ascii_case(word))
}

/// The simple statement that starts at `tokens[at]`, if one does.
pub(super) fn at<'a, 't>(tokens: &'a [&'t str], at: usize) -> Option<&'a [&'t str]> {
    let follows_statement = match tokens[..at] {
        [] | [.., ";" | "{" | "}" | ")" | "else" | "endif"] | [.., "#", "ifdef" | "ifndef", _] => true,
        [.., before, ":"] => before != ":" && tokens[at] != ":",
        _ => false,
    };
    let first = tokens[at];
    let can_start = c::is_identifier(first) && !KEYWORDS.split(' ').any(|keyword| keyword == first);
    let rest = &tokens[at..tokens.len().min(at + LENGTH)];
    let statement = rest.split(|token| matches!(*token, ";" | "{" | "}")).next()?;
    // After a cast within a call, or in the head of a `for`, more parentheses close than open.
    let count = |bracket| statement.iter().filter(|&&token| token == bracket).count();
    (follows_statement && (can_start || matches!(first, "+" | "*" | "(")) && count(")") <= count("("))
        .then_some(statement)
}

/// Whether a function, a macro or a counter called `name` is for errors.
pub(super) fn names_error(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    let has = |parts: &[&str]| parts.iter().any(|part| name.contains(part));
    let is_word = name.split('_').any(|word| is_among("exit abort die fail err errs errx yyerr lexerr", word));
    (is_word || has(&["error", "fatal", "panic"])) && !has(&["warn", "clear", "reset", "strerror", "ferror"])
}

/// Whether a function or a macro called `name` is for messages that are no errors.
pub(super) fn names_remark(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    !names_error(&name) && ["warn", "debug", "dbg", "trace"].iter().any(|part| name.contains(part))
}

/// What `statement` does, in the action for `pattern`. The `failing` functions report errors.
pub(super) fn deed(statement: &[&str], pattern: &str, failing: &[&str]) -> Deed {
    let has = |names: &[&str]| statement.iter().any(|token| names.contains(token));
    let head = statement.split(|&token| token == "(" || token == "=").next().unwrap_or_default();
    let callee = head.last().copied().filter(|_| statement.get(head.len()) == Some(&"("));
    let words = message(statement);
    let name = || name(&words).or_else(|| constant(&statement[head.len()..]));
    let prints = callee.is_some_and(|callee| ["print", "put", "write"].iter().any(|part| callee.contains(part)))
        || has(&["ECHO", "cout", "cerr", "clog"]);

    let reports_error = |callee: &str| {
        let names_fault = callee.split('_').any(|word| is_among("complain illegal invalid unexpected bad", word));
        names_error(callee) || names_fault || failing.contains(&callee)
    };

    if callee.is_some_and(has_effect) {
        Deed::Nothing
    } else if has(&["throw"]) || callee.is_some_and(reports_error) {
        Deed::Error
    } else if prints {
        // A rule for the keyword `error` may well print that word.
        let pattern = pattern.to_ascii_lowercase();
        let is_keyword = |word: &str| !pattern.starts_with('{') && pattern.contains(&word.to_ascii_lowercase());
        let complains =
            has(&["stderr", "cerr"]) || words.iter().any(|word| is_among(COMPLAINTS, word) && !is_keyword(word));
        match (complains, words.iter().any(|word| is_among(REMARKS, word))) {
            (true, false) => Deed::Error,
            (true, true) => Deed::Print(None),
            (false, _) => Deed::Print(name()),
        }
    } else if let Some(counter) = counter(statement).filter(|_| callee.is_none()) {
        if names_error(&counter) { Deed::Error } else { Deed::Count(counter) }
    } else if callee.is_some() {
        Deed::Call(name())
    } else if has(&["="]) {
        Deed::Assignment
    } else {
        Deed::Nothing
    }
}

/// The words in the strings of `statement`, without their escapes and `%` conversions.
fn message(statement: &[&str]) -> Vec<String> {
    let mut text = String::new();
    for string in statement.iter().filter(|token| token.starts_with('"')) {
        let mut letters = string.chars().peekable();
        while let Some(letter) = letters.next() {
            if letter == '%' {
                while letters.next_if(|next| "-+#.*0123456789lhz".contains(*next)).is_some() {}
            }
            if letter == '%' || letter == '\\' {
                letters.next();
            }
            text.push(if letter.is_alphanumeric() || letter == '_' { letter } else { ' ' });
        }
    }
    text.split_whitespace().filter(|word| c::is_identifier(word)).map(str::to_owned).collect()
}

/// `integer`, for "An integer: %s".
fn name(words: &[String]) -> Option<String> {
    let telling: Vec<_> = words.iter().map(String::as_str).filter(|word| !is_among(FILLERS, word)).take(3).collect();
    if telling.is_empty() { words.last().cloned() } else { Some(telling.join("_")) }
}

fn constant(tokens: &[&str]) -> Option<String> {
    let names_token = |token: &&&str| c::is_upper_case(token) && token.len() > 1 && !is_among("NULL YY_START", token);
    tokens.iter().find(names_token).map(|&token| token.to_owned())
}

/// `words`, for `words++`, `++stats.words`, `words += 1` or `words = words + 1`; `WORD` for `count[WORD]++`.
fn counter(statement: &[&str]) -> Option<String> {
    let first = c::arguments(statement)[0];
    let place = match (first, c::assignment(first)) {
        (["+", "+", place @ ..] | [place @ .., "+", "+"], None) => place,
        (_, Some((place, sum))) => sum.strip_prefix(place).filter(|rest| rest.first() == Some(&"+")).map(|_| place)?,
        _ => &first[..first.windows(2).position(|two| two == ["+", "="])?],
    };
    let (array, index) = place.split_at(place.iter().position(|&token| token == "[").unwrap_or(place.len()));
    constant(index).or_else(|| array.iter().rfind(|token| c::is_identifier(token)).map(|&name| name.to_owned()))
}
