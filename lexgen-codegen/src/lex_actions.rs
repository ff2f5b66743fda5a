//! The callbacks that stand for a rule's `keep` and `rejects`, written and read in one place.

use lexgen_core::{Keep, Rule};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The callback that does what `rule` says beyond its automaton, if it needs one.
pub fn callback(rule: &Rule) -> Option<String> {
    let count = match rule.keep {
        Keep::All => return rule.rejects.then(|| "|_| false".to_owned()),
        Keep::First(count) => count.to_string(),
        Keep::AllBut(count) => format!("lex.slice().len() - {count}"),
    };
    Some(if rule.rejects {
        format!("|lex| {{ lex.shorten({count}); false }}")
    } else {
        format!("|lex| lex.shorten({count})")
    })
}

/// What `callback` keeps and whether it rejects, if it is one that [`callback`] writes, by any name for the lexer.
pub fn meaning(callback: &TokenStream) -> Option<(Keep, bool)> {
    let words = words(callback.clone());
    let ["|", lexer, "|", ref body @ ..] = Vec::from_iter(words.iter().map(String::as_str))[..] else { return None };
    let (call, rejects) = match body {
        ["false"] => return Some((Keep::All, true)),
        [call @ .., ";", "false"] => (call, true),
        [call @ .., ";"] | call => (call, false),
    };
    let call = call.concat();
    let count = call.strip_prefix(&format!("{lexer}.shorten("))?.strip_suffix(')')?;
    let keep = match count.strip_prefix(&format!("{lexer}.slice().len()-")) {
        Some(less) => Keep::AllBut(less.parse().ok()?),
        None => Keep::First(count.parse().ok().filter(|&count| count > 0)?),
    };
    Some((keep, rejects))
}

/// Each token's text, with blocks opened and with no spaces.
fn words(tokens: TokenStream) -> Vec<String> {
    let of_token = |token| match token {
        TokenTree::Group(block) if block.delimiter() == Delimiter::Brace => words(block.stream()),
        other => vec![other.to_string().replace(' ', "")],
    };
    tokens.into_iter().flat_map(of_token).collect()
}
