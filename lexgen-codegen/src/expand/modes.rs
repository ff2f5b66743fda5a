//! The enum of a lexer's modes.

use lexgen_core::DEFAULT_MODE;
use lexgen_engine::DEEPEST_MODE_STACK;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use crate::model::Definition;

/// The enum's name and its variants after the default, each once even if declared twice.
fn names(definition: &Definition) -> Option<(Ident, Vec<&Ident>)> {
    let all = &definition.options.modes;
    let distinct = all.iter().enumerate().filter(|&(index, mode)| mode != DEFAULT_MODE && !all[..index].contains(mode));
    let name = format_ident!("{}Mode", definition.name);
    (!all.is_empty()).then(|| (name, distinct.map(|(_, mode)| mode).collect()))
}

/// The type that keeps the lexer's modes and history.
pub(super) fn stack(Definition { spec, options, .. }: &Definition) -> TokenStream {
    let changes = !spec.otherwise.is_empty() || spec.rules.iter().any(|rule| rule.mode_change.is_some());
    let depth = if changes || !spec.modes.is_empty() { spec.mode_depth.clamp(1, DEEPEST_MODE_STACK) } else { 0 };
    let depth = Literal::usize_unsuffixed(depth);
    match options.has_history {
        true => quote!(__lexgen::ModeStack<#depth, __lexgen::History>),
        false if changes || !spec.modes.is_empty() => quote!(__lexgen::ModeStack<#depth>),
        false => quote!(()),
    }
}

pub(super) fn mode_enum(definition: &Definition) -> Option<TokenStream> {
    let (name, modes) = names(definition)?;
    let visibility = &definition.visibility;
    let about = format!("The modes of [`{}`].", definition.name);
    let docs = modes.iter().map(|mode| format!("The mode `{mode}`."));
    Some(quote! {
        #[doc = #about]
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::cmp::PartialEq, ::core::cmp::Eq, ::core::hash::Hash)]
        #visibility enum #name {
            /// The mode in which scanning starts.
            Default,
            #(#[doc = #docs] #modes,)*
        }
    })
}

pub(super) fn modal_impl(definition: &Definition) -> Option<TokenStream> {
    let (name, modes) = names(definition)?;
    let token = &definition.name;
    let (parameters, arguments, bounds) = definition.generics.split_for_impl();
    Some(quote! {
        #[automatically_derived]
        impl #parameters __lexgen::Modal for #token #arguments #bounds {
            type Mode = #name;
            const __MODES: &'static [#name] = &[#name::Default, #(#name::#modes),*];

            #[inline]
            fn __number(lexgen_mode: #name) -> __lexgen::u8 {
                lexgen_mode as __lexgen::u8
            }
        }
    })
}
