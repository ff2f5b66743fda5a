//! Writes out the file's own macros in an action.

use std::collections::HashMap;

use super::c::{self, Definition, Kind};
use super::code::{Code, has_effect, usual_spelling};
use super::statement;

/// How many tokens the macros of one action may make, and how many macros may be in use within one another.
const FUEL: usize = 50_000;
const DEPTH: usize = 64;

/// A token, and where in the action it or its macro stands.
#[derive(Clone)]
pub(super) struct Word<'t> {
    pub text: String,
    pub site: &'t str,
}

impl AsRef<str> for Word<'_> {
    fn as_ref(&self) -> &str {
        &self.text
    }
}

/// The tokens of `action` as they are written.
pub(super) fn words(action: &str) -> Vec<Word<'_>> {
    let tokens = c::tokens(action).into_iter().filter(|&token| token != "\n");
    tokens.map(|site| Word { text: site.to_owned(), site }).collect()
}

/// The macros that stand for code. One that stands for a constant is left alone, since it names a token.
pub(super) struct Macros<'a, 't>(HashMap<&'t str, &'a Definition<'t>>);

impl<'a, 't> Macros<'a, 't> {
    pub fn new(code: &'a Code<'t>) -> Self {
        let (mut macros, mut doubtful) = (HashMap::new(), Vec::new());
        let course = |defined: &Definition<'t>| {
            let steers =
                |token: &&str| *token == "return" || has_effect(usual_spelling(token)) || code.hidden.contains(token);
            let statements = defined.parts().1.split(|token| matches!(*token, ";" | "{" | "}"));
            statements.filter(|statement| statement.iter().any(steers)).map(<[_]>::concat).collect::<Vec<_>>()
        };
        for defined in code.definitions.iter().filter(|defined| defined.kind != Kind::Function) {
            // Which branch of an `#if` holds is not known, so the branches must agree.
            if macros.insert(defined.name, defined).is_some_and(|earlier| course(earlier) != course(defined)) {
                doubtful.push(defined.name);
            }
        }
        macros.retain(|name, _| {
            let is_understood = (has_effect(name) && *name != "yyterminate") || *name == "ECHO";
            let is_error = statement::names_error(name) && !code.hidden.contains(name);
            !is_understood && !is_error && !doubtful.contains(name)
        });

        let mut of_code = HashMap::new();
        loop {
            let is_code = |token: &&str| {
                matches!(*token, ";" | "ECHO" | "YY_START" | "YYSTATE" | "YY_FATAL_ERROR")
                    || has_effect(token)
                    || token.starts_with(|c: char| c.is_lowercase() || c == '"')
                    || of_code.contains_key(token)
            };
            let found: Vec<_> = macros
                .extract_if(|_, defined| defined.kind == Kind::Macro || defined.tokens.iter().any(is_code))
                .collect();
            if found.is_empty() {
                return Self(of_code);
            }
            of_code.extend(found);
        }
    }

    /// The tokens of `action` in the usual spellings, with no macros unless they grow too large.
    pub fn expand(&self, action: &'t str) -> Vec<Word<'t>> {
        let written = words(action);
        let mut words = self.rescan(&written, &mut Vec::new(), &mut { FUEL }).unwrap_or(written);
        words.iter_mut().for_each(|word| word.text = usual_spelling(&word.text).to_owned());
        without_single_loops(words)
    }

    fn rescan(&self, mut words: &[Word<'t>], within: &mut Vec<&'t str>, fuel: &mut usize) -> Option<Vec<Word<'t>>> {
        let mut out = Vec::new();
        while let [word, rest @ ..] = words {
            words = rest;
            let defined = self.0.get(&*word.text).filter(|defined| !within.contains(&defined.name));
            let call = rest.first().filter(|next| next.text == "(").and_then(|_| c::closer(rest));
            let (defined, arguments) = match (defined, call) {
                (Some(defined), _) if defined.kind == Kind::Object => (defined, Vec::new()),
                (Some(defined), Some(end)) => {
                    words = &rest[end + 1..];
                    (defined, c::arguments(&rest[1..end]))
                }
                _ => {
                    out.push(word.clone());
                    continue;
                }
            };
            if within.len() >= DEPTH {
                return None;
            }
            // An argument may use the same macro, so it is no name that counts toward the depth.
            within.push("");
            let body = self.substitute(defined, &arguments, word.site, within, fuel)?;
            *within.last_mut()? = defined.name;
            out.extend(self.rescan(&body, within, fuel)?);
            within.pop();
        }
        Some(out)
    }

    /// The body of `defined` with `arguments` in it, and with `#` and `##` applied.
    fn substitute(
        &self,
        defined: &Definition<'t>,
        arguments: &[&[Word<'t>]],
        site: &'t str,
        within: &mut Vec<&'t str>,
        fuel: &mut usize,
    ) -> Option<Vec<Word<'t>>> {
        let (parameters, mut body) = defined.parts();
        let word = |text: &str| Word { text: text.to_owned(), site };
        let argument = |name: &str| {
            let index = parameters.iter().position(|&known| known == name)?;
            let count = if index + 1 == parameters.len() { usize::MAX } else { 1 };
            Some(Vec::from_iter(arguments.iter().skip(index).take(count).map(|words| words.to_vec())).join(&word(",")))
        };
        let mut out: Vec<Word<'t>> = Vec::new();
        loop {
            let added;
            (added, body) = match *body {
                [] => return Some(out),
                ["#", "#", name, ref rest @ ..] => {
                    let mut added = argument(name).unwrap_or_else(|| vec![word(name)]);
                    if let (Some(left), Some(_)) = (out.last_mut().filter(|left| left.text != ","), added.first()) {
                        left.text += &added.remove(0).text;
                        *fuel = fuel.checked_sub(left.text.len())?;
                    }
                    (added, rest)
                }
                ["#", name, ref rest @ ..] => {
                    let text: String = argument(name).iter().flatten().map(|word| &*word.text).collect();
                    *fuel = fuel.checked_sub(text.len())?;
                    (vec![word(&format!("{text:?}"))], rest)
                }
                [name, ref rest @ ..] => match argument(name) {
                    Some(words) if rest.starts_with(&["#", "#"]) => (words, rest),
                    Some(words) => (self.rescan(&words, within, fuel)?, rest),
                    None => (vec![word(name)], rest),
                },
            };
            *fuel = fuel.checked_sub(added.len() + 1)?;
            out.extend(added);
        }
    }
}

/// Makes a plain block of each `do { … } while (0)` that has no `break` of its own.
fn without_single_loops(mut words: Vec<Word<'_>>) -> Vec<Word<'_>> {
    for at in (0..words.len()).rev() {
        if words[at].text == "do"
            && let Some(end) = c::closer(&words[at + 1..]).map(|length| at + length + 2)
            && let ["while", "(", "0" | "false", ")"] =
                Vec::from_iter(words[end..].iter().take(4).map(Word::as_ref))[..]
            && words[at..end].iter().all(|word| word.text != "break")
        {
            words.drain(end..end + 4);
            words.remove(at);
        }
    }
    words
}
