//! What only an enum with the option `extras` gets.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::actions::dispatch;
use super::header::Header;
use crate::idioms;
use crate::model::{Definition, Fill, Flavor, RuleSite};

fn has_extras(definition: &Definition) -> bool {
    definition.options.extras.is_some() && definition.flavor == Flavor::Lexgen
}

/// Puts `tokenize_with_extras` in scope, and adds no name.
pub(super) fn import(definition: &Definition) -> Option<TokenStream> {
    has_extras(definition).then(|| {
        let (visibility, krate) = (&definition.visibility, Header::of(definition).krate);
        quote!(#[doc(hidden)] #visibility use #krate::__format2::TokenizeWithExtras as _;)
    })
}

/// A cursor copies the extras only before a callback that may change them.
pub(super) fn may_change(definition: &Definition) -> Option<TokenStream> {
    has_extras(definition).then(|| {
        let rule = Ident::new("lexgen_rule", Span::mixed_site());
        let may_change =
            |callback: &TokenStream| !idioms::leaves_extras(callback) && !idioms::is_just_skip(callback, definition);
        let acts = |site: &RuleSite| matches!(&site.fill, Fill::Callback(callback) if may_change(callback));
        let sites = definition.sites.iter().enumerate();
        let arms: Vec<_> = sites.filter(|(_, site)| acts(site)).map(|(index, _)| (index, quote!(true))).collect();
        let for_errors = definition.options.error_callback.as_ref().is_some_and(may_change);
        let body = dispatch(&rule, &arms, &quote!(#for_errors && #rule == __lexgen::Found::ENGINE));
        quote! {
            #[inline(always)]
            fn __may_change_extras(#rule: __lexgen::u32) -> __lexgen::bool { #body }
        }
    })
}
