//! What messages call each variant: the implementation of `Named`.

use lexgen_core::Rule;
use proc_macro2::TokenStream;
use quote::quote;
use syn::ext::IdentExt;

use crate::model::Definition;

pub(super) fn named_impl(definition: &Definition) -> TokenStream {
    let names = token_names(definition);
    let (name, (parameters, arguments, bounds)) = (&definition.name, definition.generics.split_for_impl());
    quote! {
        #[automatically_derived]
        impl #parameters __lexgen::Named for #name #arguments #bounds {
            const TOKEN_NAMES: &'static [&'static __lexgen::str] = &[#(#names),*];
        }
    }
}

pub(super) fn token_names(definition: &Definition) -> Vec<String> {
    let mut rules = vec![Vec::new(); definition.variants.len()];
    for (rule, site) in definition.spec.rules.iter().zip(&definition.sites) {
        if let Some(variant) = site.variant {
            rules[variant].push(rule);
        }
    }
    let names = definition.variants.iter().zip(rules).enumerate().map(|(index, (variant, rules))| {
        let given = definition.options.token_names.get(&index).cloned();
        given.or_else(|| only_literal(rules)).unwrap_or_else(|| words(&variant.name.unraw().to_string()))
    });
    names.collect()
}

/// The text in backticks, if every pattern is one literal and it can be read there.
fn only_literal(mut rules: Vec<&Rule>) -> Option<String> {
    // An inserted semicolon is called what a written one is.
    let always_applies = |rule: &&Rule| !rule.asks_previous();
    if rules.iter().any(always_applies) {
        rules.retain(always_applies);
    }
    let first = rules.first()?.pattern.literal()?;
    let text = str::from_utf8(first).ok().filter(|text| !text.trim().is_empty() && !text.contains(char::is_control))?;
    rules.iter().all(|rule| rule.pattern.literal() == Some(first)).then(|| format!("`{text}`"))
}

/// `HexNumber`, `HEX_NUMBER` and `HEXNumber` as "hex number".
fn words(name: &str) -> String {
    let letters: Vec<char> = name.chars().collect();
    let mut words = String::new();
    for (index, &letter) in letters.iter().enumerate() {
        let is_lower = |index: usize| letters.get(index).is_some_and(|letter| letter.is_lowercase());
        if letter == '_' || (letter.is_uppercase() && (is_lower(index.wrapping_sub(1)) || is_lower(index + 1))) {
            words.push(' ');
        }
        words.extend(letter.to_lowercase().filter(|&letter| letter != '_'));
    }
    words.split_whitespace().collect::<Vec<_>>().join(" ")
}
