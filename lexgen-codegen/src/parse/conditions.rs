//! `#[cfg]` and `#[cfg_attr]`, where the compiler has not applied them already.

use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::Parser;
use syn::{Attribute, Fields};

/// Tells whether a condition, such as `feature = "x"`, holds.
pub type Holds<'a> = &'a mut dyn FnMut(&TokenStream) -> bool;

/// A `cfg_attr` with none of these cannot change the lexer, and is left to the compiler.
const OF_CONCERN: [&str; 7] = ["cfg", "lexer", "logos", "token", "regex", "nested", "delimited"];

/// Applies the conditions in `attributes`, and tells whether their owner stays.
pub fn apply(attributes: &mut Vec<Attribute>, holds: Holds<'_>) -> bool {
    let mut pending: Vec<_> = attributes.drain(..).rev().collect();
    while let Some(attribute) = pending.pop() {
        if let Some([condition]) = arguments(&attribute, "cfg").as_deref() {
            if !holds(condition) {
                return false;
            }
        } else if let Some((condition, inner)) = conditional(&attribute) {
            if holds(&condition) {
                pending.extend(inner.into_iter().rev());
            }
        } else {
            attributes.push(attribute);
        }
    }
    true
}

/// Takes out the fields whose conditions fail.
pub fn apply_to_fields(fields: &mut Fields, holds: Holds<'_>) {
    let list = match fields {
        Fields::Named(fields) => &mut fields.named,
        Fields::Unnamed(fields) => &mut fields.unnamed,
        Fields::Unit => return,
    };
    let all = std::mem::take(list).into_iter();
    *list = all.filter_map(|mut field| apply(&mut field.attrs, holds).then_some(field)).collect();
}

/// What stands between the commas of `attribute`, if it is `#[name(..)]`.
fn arguments(attribute: &Attribute, name: &str) -> Option<Vec<TokenStream>> {
    let list = attribute.meta.require_list().ok().filter(|list| list.path.is_ident(name))?;
    let tokens: Vec<_> = list.tokens.clone().into_iter().collect();
    let parts = tokens.split(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ','));
    Some(parts.filter(|part| !part.is_empty()).map(|part| part.iter().cloned().collect()).collect())
}

/// The condition and the attributes of a `cfg_attr` that can change the lexer.
fn conditional(attribute: &Attribute) -> Option<(TokenStream, Vec<Attribute>)> {
    let arguments = arguments(attribute, "cfg_attr")?;
    let (condition, inner) = arguments.split_first()?;
    let inner = Attribute::parse_outer.parse2(quote!(#(#[#inner])*)).ok()?;
    let matters =
        |inner: &Attribute| OF_CONCERN.iter().any(|name| inner.path().is_ident(name)) || conditional(inner).is_some();
    inner.iter().any(matters).then(|| (condition.clone(), inner))
}
