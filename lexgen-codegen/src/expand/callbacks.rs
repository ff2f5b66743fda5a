//! What a lexer must know of a grammar's callbacks besides how to run them. Each function has a default,
//! and is written only where a grammar needs more.

use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::actions::{self, dispatch};
use super::header::Header;
use crate::idioms;
use crate::model::{Definition, Fill, Flavor, RuleSite};

pub(super) fn functions(definition: &Definition, header: &Header) -> Option<TokenStream> {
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
    let review = (definition.spec.indentation.is_some() && definition.sites.iter().any(|site| definition.can_fail(site))).then(|| {
        let (outlook, role) = (outlook(definition, header, &rule), role(definition));
        quote! {
            #outlook
            #role
            fn __copy_action(#value: &__lexgen::Action<Self, #error>) -> __lexgen::Option<__lexgen::Action<Self, #error>> { #copy }
        }
    });
    (definition.flavor == Flavor::Lexgen).then(|| quote!(#reason #undo #review))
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
