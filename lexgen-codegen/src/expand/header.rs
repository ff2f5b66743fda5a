//! The types and generics that every generated item names.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{GenericParam, Lifetime, LifetimeParam};

use crate::model::{Definition, Flavor, SourceLifetime};

pub(super) struct Header {
    pub krate: TokenStream,
    /// The lifetime of the input.
    pub lifetime: Lifetime,
    /// `<'s>`, if that lifetime is not one of the enum's.
    pub own_lifetime: Option<TokenStream>,
    pub source: TokenStream,
    pub extras: TokenStream,
    pub error: TokenStream,
    /// How the error of a callback becomes the lexer's.
    pub policy: TokenStream,
    /// The enum with `'__lexgen` for the lifetime of the input, or else `Self`.
    pub borrowed: TokenStream,
    parameters: TokenStream,
    target: TokenStream,
}

impl Header {
    pub fn of(definition: &Definition) -> Self {
        let (options, name) = (&definition.options, &definition.name);
        let (mut generics, arguments) = super::logos::concrete_generics(definition);
        let (lifetime, own_lifetime) = match &options.lifetime {
            Some(SourceLifetime::Named(lifetime)) => (lifetime.clone(), None),
            _ => {
                let taken = generics.lifetimes().any(|parameter| parameter.lifetime.ident == "s");
                let lifetime = Lifetime::new(if taken { "'lexgen_source" } else { "'s" }, Span::call_site());
                generics.params.insert(0, GenericParam::Lifetime(LifetimeParam::new(lifetime.clone())));
                (lifetime.clone(), Some(quote!(<#lifetime>)))
            }
        };
        let (krate, default_error) = match definition.flavor {
            Flavor::Lexgen => (quote!(::lexgen), quote!(__lexgen::LexError)),
            Flavor::Logos => (quote!(::logos), quote!(())),
        };
        let keeps_causes = options.error.is_some() || definition.flavor == Flavor::Logos;
        let bounds = &definition.generics.where_clause;
        let written = |ty: &Option<syn::Type>| ty.as_ref().map(|ty| name_elided(ty.to_token_stream(), &lifetime));
        Self {
            krate: options.crate_path.clone().unwrap_or(krate),
            source: if definition.spec.utf8 { quote!(__lexgen::str) } else { quote!([__lexgen::u8]) },
            extras: written(&options.extras).unwrap_or_else(|| quote!(())),
            error: written(&options.error).unwrap_or(default_error),
            policy: if keeps_causes { quote!(__lexgen::Converted) } else { quote!(__lexgen::Dropped) },
            borrowed: with_other_lifetime(definition, &lifetime).unwrap_or_else(|| quote!(Self)),
            parameters: generics.split_for_impl().0.to_token_stream(),
            target: quote!(#name #arguments #bounds),
            lifetime,
            own_lifetime,
        }
    }

    /// `impl<…> Trait for Token<…> where …`
    pub fn implement(&self, name: TokenStream) -> TokenStream {
        let Self { parameters, target, .. } = self;
        quote!(impl #parameters #name for #target)
    }
}

/// The enum with `'__lexgen` for `lifetime`, if that is its only parameter and so can be any.
fn with_other_lifetime(Definition { name, generics, .. }: &Definition, lifetime: &Lifetime) -> Option<TokenStream> {
    let only = generics.lifetimes().next().filter(|_| generics.params.len() == 1 && generics.where_clause.is_none())?;
    (only.lifetime == *lifetime && only.bounds.is_empty()).then(|| quote!(#name<'__lexgen>))
}

/// Reads `'_` in `extras = Symbols<'_>` as the lifetime of the input.
fn name_elided(ty: TokenStream, lifetime: &Lifetime) -> TokenStream {
    let mut after_quote = false;
    let rename = |token: TokenTree| {
        let is_elided = after_quote && matches!(&token, TokenTree::Ident(name) if name == "_");
        after_quote = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        if is_elided { lifetime.ident.clone().into() } else { token }
    };
    ty.into_iter().map(rename).collect()
}
