//! Recognises callbacks whose result is known without calling them, and fields that are just the lexeme.

use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::ext::IdentExt;
use syn::{Fields, Type};

use crate::model::{Definition, SourceLifetime};

fn words(tokens: TokenStream) -> Vec<String> {
    tokens.into_iter().map(|token| token.to_string()).collect()
}

/// Whether `callback` is `|lex| lex.slice()`, by any name.
pub(crate) fn is_just_slice(callback: &TokenStream) -> bool {
    let words = words(callback.clone());
    let words: Vec<&str> = words.iter().map(String::as_str).collect();
    matches!(words[..], ["|", name, "|", used, ".", "slice", "()"] if name == used)
}

/// Whether `callback` is the runtime's `skip`, or `|_| Skip`, in an enum where that can mean nothing else.
pub(crate) fn is_just_skip(callback: &TokenStream, definition: &Definition) -> bool {
    let text = words(callback.clone()).concat();
    let (path, name) = text.strip_prefix("|_|").map_or((&text[..], "skip"), |body| (body, "Skip"));
    match path.trim_start_matches("::").split_once("::") {
        Some(("lexgen" | "logos", item)) => item == name,
        None if path == "Skip" && name == path => definition.variants.iter().all(|variant| variant.name != name),
        _ => false,
    }
}

/// Whether `callback` is a closure that uses its lexer only in ways that see nothing after the match.
pub(crate) fn stays_in_match(callback: &TokenStream) -> bool {
    uses_only(callback, &|member| member == "extras" || NEARBY.iter().any(|known| member == known))
}

/// Whether `callback` is a closure that cannot reach its lexer's extras.
pub(crate) fn leaves_extras(callback: &TokenStream) -> bool {
    uses_only(callback, &|member| NEARBY.iter().chain(&["remainder", "source", "bump"]).any(|known| member == known))
}

/// The functions of a lexer that see neither its extras nor any text after the match.
const NEARBY: [&str; 10] =
    ["slice", "shorten", "span", "location", "location_in", "mode", "mode_depth", "set_mode", "push_mode", "pop_mode"];

/// Whether `callback` is a closure that uses its lexer only for members that are `allowed`.
fn uses_only(callback: &TokenStream, allowed: &dyn Fn(&Ident) -> bool) -> bool {
    fn is_harmless(tokens: &[TokenTree], lexer: &str, allowed: &dyn Fn(&Ident) -> bool) -> bool {
        tokens.iter().enumerate().all(|(index, token)| match (token, &tokens[index + 1..]) {
            (TokenTree::Group(group), _) => is_harmless(&Vec::from_iter(group.stream()), lexer, allowed),
            (TokenTree::Ident(name), _) if name.unraw() != lexer => true,
            (TokenTree::Ident(_), [TokenTree::Punct(dot), TokenTree::Ident(member), ..]) => {
                dot.as_char() == '.' && allowed(member)
            }
            (token, _) => !matches!(token, TokenTree::Ident(_)),
        })
    }
    match &Vec::from_iter(callback.clone())[..] {
        [TokenTree::Punct(open), TokenTree::Ident(lexer), TokenTree::Punct(close), body @ ..] => {
            [open.as_char(), close.as_char()] == ['|'; 2]
                && (lexer == "_" || is_harmless(body, &lexer.unraw().to_string(), allowed))
        }
        _ => false,
    }
}

/// Whether `fields` is one slice of the input, with the input's type and lifetime.
pub(crate) fn is_one_slice(fields: &Fields, definition: &Definition) -> bool {
    let (Some(field), 1, Some(SourceLifetime::Named(source))) =
        (fields.iter().next(), fields.len(), &definition.options.lifetime)
    else {
        return false;
    };
    let Type::Reference(reference) = &field.ty else { return false };
    reference.lifetime.as_ref() == Some(source)
        && reference.mutability.is_none()
        && words(reference.elem.to_token_stream()) == [if definition.spec.utf8 { "str" } else { "[u8]" }]
}
