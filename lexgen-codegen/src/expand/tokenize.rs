//! What `Token::tokenize` needs. It costs no code unless that is called.

use lexgen_core::compile::Grammar;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::header::Header;
use super::{Statics, actions};
use crate::model::{Definition, RuleSite};

pub(super) fn implementations(
    definition: &Definition,
    grammar: &Grammar,
    header: &Header,
    statics: &mut Statics,
) -> TokenStream {
    let lifetime = &header.lifetime;
    let variants: Vec<u8> =
        definition.sites.iter().flat_map(|site| (site.variant.unwrap_or(0) as u16).to_le_bytes()).collect();
    let when = |site: &RuleSite| match site.variant {
        _ if definition.is_eager(site) => b'n',
        Some(_) if !definition.only_skips(site) => b'l',
        _ => b's',
    };
    let making: Vec<u8> = definition.sites.iter().map(when).collect();
    let has_eager = making.contains(&b'n');
    let (variants, making) = (Literal::byte_string(&variants), Literal::byte_string(&making));
    let codes = Literal::usize_unsuffixed(definition.sites.len() + definition.variants.len() + 1);
    let tokenize = header.implement(quote!(__lexgen::Tokenize<#lifetime>));
    let has_extras = definition.options.extras.is_some();
    let remake = has_extras.then(|| actions::without_lexer(definition, grammar, header, statics));
    let with_extras = has_extras.then(|| header.implement(quote!(__lexgen::TokenizeWithExtras<#lifetime>))).into_iter();

    // Only a token that was made during the scan is ever copied, so other grammars need no `Clone`.
    let (bound, copy) = match has_eager {
        true => (quote!(for<'__any> Self: __lexgen::Clone), quote!(__lexgen::Some(__lexgen::Clone::clone(self)))),
        false => (quote!(), quote!(__lexgen::None)),
    };
    let (name, (parameters, arguments, bounds)) = (&definition.name, definition.generics.split_for_impl());
    let bounds = bounds.iter().flat_map(|clause| &clause.predicates);
    quote! {
        #[automatically_derived]
        #tokenize {
            const __KINDS: &'static [__lexgen::Kind] = &__lexgen::kinds::<#codes>(#variants);
            const __MAKING: &'static [__lexgen::u8] = #making;
            #remake
        }

        #(#[automatically_derived] #with_extras {})*

        #[automatically_derived]
        impl #parameters __lexgen::Replay for #name #arguments where #(#bounds,)* #bound {
            #[inline]
            fn __copy(&self) -> __lexgen::Option<Self> {
                #copy
            }
        }
    }
}
