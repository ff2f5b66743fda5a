//! What a lexer must know of a grammar's callbacks besides how to run them. Each function has a default,
//! and is written only where a grammar needs more.

use lexgen_core::compile::Grammar;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;
use syn::ext::IdentExt;

use super::actions::{self, dispatch};
use super::header::Header;
use crate::idioms;
use crate::model::{Definition, Fill, Flavor, RuleSite, Variant};

pub(super) fn functions(definition: &Definition, grammar: &Grammar, header: &Header) -> Option<TokenStream> {
    let Header { lifetime, extras, .. } = header;
    let [value, rule] = ["lexgen_value", "lexgen_rule"].map(|name| Ident::new(name, Span::mixed_site()));
    let error = quote!(<Self as __lexgen::Lexable<#lifetime>>::Error);
    let probe = |method| quote!(use __lexgen::abilities::*; (&__lexgen::Value(#value)).#method());
    let (copy, show) = (probe(quote!(lexgen_copy)), probe(quote!(lexgen_show)));

    let reason = keeps_reasons(definition).then(|| {
        quote! {
            #[inline(always)]
            fn __reason<'__lexgen>(#value: &'__lexgen #error) -> __lexgen::Option<&'__lexgen dyn __lexgen::Display> { #show }
        }
    });
    let undo = definition.options.extras.is_some().then(|| {
        let may_read_on = may_read_on(definition, &rule);
        quote! {
            #[inline(always)]
            fn __copy_extras(#value: &#extras) -> __lexgen::Option<#extras> { #copy }
            #may_read_on
        }
    });
    let can_fail = definition.sites.iter().any(|site| definition.can_fail(site));
    let (has_layout, has_history) = (definition.spec.indentation.is_some(), definition.options.has_history);
    let outlook = (can_fail && (has_layout || has_history)).then(|| outlook(definition, header, &rule));
    let previous = (can_fail && has_history).then(|| previous(definition, grammar));
    let review = (can_fail && has_layout).then(|| {
        let role = role(definition);
        quote! {
            #role
            fn __copy_action(#value: &__lexgen::Action<Self, #error>) -> __lexgen::Option<__lexgen::Action<Self, #error>> { #copy }
        }
    });
    (definition.flavor == Flavor::Lexgen).then(|| quote!(#reason #undo #outlook #previous #review))
}

/// Whether a lexer needs room for the text of an error, for `diagnose`.
pub(super) fn keeps_reasons(definition: &Definition) -> bool {
    definition.flavor == Flavor::Lexgen
        && definition.options.error.is_some()
        && definition.sites.iter().any(|site| definition.can_fail(site))
}

/// A stream copies the extras only before a callback that it may have to run again.
fn may_read_on(definition: &Definition, rule: &Ident) -> Option<TokenStream> {
    // The error callback can follow any match.
    if definition.options.error_callback.is_some() {
        return None;
    }
    let reads_on =
        |site: &RuleSite| matches!(&site.fill, Fill::Callback(callback) if !idioms::stays_in_match(callback));
    let sites = definition.sites.iter().enumerate();
    let arms: Vec<_> = sites.filter(|(_, site)| reads_on(site)).map(|(index, _)| (index, quote!(true))).collect();
    let body = dispatch(rule, &arms, &quote!(false));
    Some(quote! {
        #[inline(always)]
        fn __may_read_on(#rule: __lexgen::u32) -> __lexgen::bool { #body }
    })
}

/// A callback stands here a second time, for its return type alone: it is not called.
fn outlook(definition: &Definition, header: &Header, rule: &Ident) -> TokenStream {
    let (lexer, lifetime) = (Ident::new("lexgen_lexer", Span::mixed_site()), &header.lifetime);
    let of_site = |site: &RuleSite| match (&site.fill, site.variant) {
        (Fill::Callback(callback), Some(variant)) => {
            actions::outlook(header, &lexer, callback, &definition.variants[variant])
        }
        _ => quote!(__lexgen::Outlook::Error),
    };
    let sites = definition.sites.iter().enumerate().filter(|(_, site)| definition.can_fail(site));
    let arms: Vec<_> = sites.map(|(index, site)| (index, of_site(site))).collect();
    let body = dispatch(rule, &arms, &quote!(return __lexgen::None));
    quote! {
        #[inline(always)]
        fn __outlook(#lexer: &mut __lexgen::Lexer<#lifetime, Self>, #rule: __lexgen::u32) -> __lexgen::Option<__lexgen::Outlook> {
            let _ = &#lexer;
            __lexgen::Some(#body)
        }
    }
}

fn role(definition: &Definition) -> TokenStream {
    let arms = definition.options.roles.iter().map(|(variant, role)| {
        let (name, role) = (&definition.variants[*variant].name, Ident::new(&format!("{role:?}"), Span::call_site()));
        quote!(Self::#name { .. } => __lexgen::Role::#role,)
    });
    quote! {
        #[inline]
        fn __role(&self) -> __lexgen::Role {
            match self { #(#arms)* _ => __lexgen::Role::Text }
        }
    }
}

fn previous(definition: &Definition, grammar: &Grammar) -> TokenStream {
    let arms = definition.variants.iter().map(|Variant { name, .. }| {
        let previous =
            grammar.rules.entries.after(&definition.spec, &name.unraw().to_string()).map(Literal::u8_unsuffixed);
        let previous = previous.map_or_else(|| quote!(__lexgen::None), |previous| quote!(__lexgen::Some(#previous)));
        quote!(Self::#name { .. } => #previous,)
    });
    quote! {
        #[inline]
        fn __previous(&self) -> __lexgen::Option<__lexgen::u8> {
            match *self { #(#arms)* }
        }
    }
}
