//! What `Token::tokenize` needs. It is all constants, which cost no code unless it is called.

use lexgen_core::compile::Grammar;
use lexgen_core::tables::LaneTable;
use lexgen_engine::Lanes;
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::header::Header;
use crate::model::{Definition, Fill, RuleSite};

/// Whether the token must be made during the scan and kept, because making it can have effects.
fn is_eager(definition: &Definition, site: &RuleSite) -> bool {
    match site.fill {
        Fill::Callback(_) => true,
        Fill::Lexeme | Fill::Groups => definition.options.error_callback.is_some(),
        _ => false,
    }
}

pub(super) fn implementations(definition: &Definition, grammar: &Grammar, header: &Header) -> TokenStream {
    let lifetime = &header.lifetime;
    let lanes = match LaneTable::of(&definition.spec, grammar, |rule| {
        is_eager(definition, &definition.sites[rule.index()])
    }) {
        Ok(table) => {
            let Lanes { rows, outcomes, first, skips: (lowest, count), stand_ins, is_faster } = table.view();
            let [rows, outcomes, stand_ins] = [rows, outcomes, stand_ins].map(Literal::byte_string);
            quote!(__lexgen::Some(__lexgen::Lanes { rows: #rows, outcomes: #outcomes, first: #first, skips: (#lowest, #count), stand_ins: #stand_ins, is_faster: #is_faster }))
        }
        Err(_) => quote!(__lexgen::None),
    };
    let variants: Vec<u8> =
        definition.sites.iter().flat_map(|site| (site.variant.unwrap_or(0) as u16).to_le_bytes()).collect();
    let when = |site: &RuleSite| match site.variant {
        _ if is_eager(definition, site) => b'n',
        Some(_) => b'l',
        None => b's',
    };
    let making: Vec<u8> = definition.sites.iter().map(when).collect();
    let has_eager = making.contains(&b'n');
    let (variants, making) = (Literal::byte_string(&variants), Literal::byte_string(&making));
    let codes = Literal::usize_unsuffixed(definition.sites.len() + definition.variants.len() + 1);
    let tokenize = header.implement(quote!(__lexgen::Tokenize<#lifetime>));

    // Only a token that was made during the scan is ever copied, so other grammars need no `Clone`.
    let (bound, copy) = match has_eager {
        true => {
            (quote!(for<'any> Self: ::core::clone::Clone), quote!(__lexgen::Some(::core::clone::Clone::clone(self))))
        }
        false => (quote!(), quote!(__lexgen::None)),
    };
    let (name, (parameters, arguments, bounds)) = (&definition.name, definition.generics.split_for_impl());
    let bounds = bounds.iter().flat_map(|clause| &clause.predicates);
    quote! {
        #[automatically_derived]
        #tokenize {
            const __LANES: __lexgen::Option<__lexgen::Lanes<'static>> = #lanes;
            const __KINDS: &'static [__lexgen::Kind] = &__lexgen::kinds::<#codes>(#variants);
            const __MAKING: &'static [__lexgen::u8] = #making;
        }

        #[automatically_derived]
        impl #parameters __lexgen::Replay for #name #arguments where #(#bounds,)* #bound {
            #[inline]
            fn __copy(&self) -> __lexgen::Option<Self> {
                #copy
            }
        }
    }
}
