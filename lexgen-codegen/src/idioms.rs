//! Recognises callbacks whose result is known without calling them, and fields that are just the lexeme.

use proc_macro2::TokenStream;
use quote::ToTokens;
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
