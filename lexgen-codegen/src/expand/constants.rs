//! The tokens that need no callback: the functions `__constant`, `__unit` and `__holder`.

use lexgen_core::cuts::{Obstacle, Plan};
use lexgen_core::tables::OwnedCells;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use super::actions::{ARMS_PER_MATCH, build, constructor, dispatch};
use super::header::Header;
use super::tables::Statics;
use crate::model::{Definition, Fill, RuleSite};
use crate::scanner::cuts;

/// With no more rules than this, the compiler takes the direct code straight to each one's token.
const MOST_MATCHED_RULES: usize = 32;

/// With cuts the rule mostly comes from a table, so a jump on it would be mispredicted.
pub(super) fn functions(
    definition: &Definition,
    header: &Header,
    plans: &[Result<Plan, Obstacle>],
    statics: &mut Statics,
) -> TokenStream {
    let (rule, lifetime) = (Ident::new("lexgen_rule", Span::mixed_site()), &header.lifetime);
    let has_table = plans.iter().any(Result::is_ok) || definition.sites.len() > MOST_MATCHED_RULES;
    let (mut listed, mut matched) = (Vec::new(), Vec::new());
    for (index, site) in definition.sites.iter().enumerate() {
        let (token, is_listed) = (constant(definition, site), has_table && matches!(site.fill, Fill::Nothing));
        matched.extend(token.iter().filter(|_| !is_listed).map(|token| (index, quote!(__lexgen::Some(#token)))));
        listed.push(token.filter(|_| is_listed));
    }
    let unit = unit(header, &rule, &listed);
    let units = unit.is_some().then(|| {
        let is_unit = statics.bytes("UNITS", &listed.iter().map(|token| token.is_some().into()).collect::<Vec<_>>());
        let count = Literal::usize_unsuffixed(listed.len());
        quote!(if #rule < #count && (#is_unit)[#rule as __lexgen::usize] != 0 {
            return __lexgen::token_of(<Self as __lexgen::Lexable<#lifetime>>::__unit(#rule));
        })
    });
    let constants = dispatch(&rule, &matched, &quote!(__lexgen::None));
    let holder = holder(definition, header, &cuts::holders(definition, plans), &rule, statics);
    quote! {
        #[inline(always)]
        fn __constant(#rule: __lexgen::u32) -> __lexgen::Option<Self> {
            #units
            #constants
        }

        #unit
        #holder
    }
}

/// `__unit`, if some rule has a token in `listed`. For the other rules it gives any token.
fn unit(header: &Header, rule: &Ident, listed: &[Option<TokenStream>]) -> Option<TokenStream> {
    let (any, error) = (listed.iter().flatten().next()?, &header.error);
    let groups = listed.chunks(ARMS_PER_MATCH).enumerate().map(|(group, tokens)| {
        let numbers = (group * ARMS_PER_MATCH..).map(Literal::usize_unsuffixed);
        let (group, tokens) =
            (Literal::usize_unsuffixed(group), tokens.iter().map(|token| token.as_ref().unwrap_or(any)));
        quote!(#group => { #(#numbers => #tokens,)* })
    });
    let padding = (listed.len()..listed.len().next_power_of_two()).map(|_| quote!(_));
    Some(quote! {
        const __HAS_UNITS: __lexgen::bool = true;

        #[inline(always)]
        fn __unit(#rule: __lexgen::u32) -> __lexgen::Option<__lexgen::Result<Self, #error>> {
            __lexgen::units!(#rule, #any, [#(#padding)*], #(#groups)*)
        }
    })
}

/// `__holder`, if there are any `variants` for it. For the rules of others it gives any token.
fn holder(
    definition: &Definition,
    header: &Header,
    variants: &[usize],
    rule: &Ident,
    statics: &mut Statics,
) -> Option<TokenStream> {
    // They are numbered densely, so that the compiler finds a variant's tag with no jump.
    let number = |site: &RuleSite| site.variant.and_then(|variant| variants.binary_search(&variant).ok());
    let size = definition.sites.len().next_power_of_two();
    let numbers: OwnedCells =
        (0..size).map(|index| definition.sites.get(index).and_then(number).unwrap_or(0)).collect();
    let mut tokens: Vec<_> =
        variants.iter().map(|&variant| build(&definition.variants[variant], &[quote!(lexgen_slice)])).collect();
    let (last, arms) = (tokens.pop()?, (0..).map(Literal::usize_unsuffixed));
    let token = match tokens.is_empty() {
        true => quote!(let _ = #rule; #last),
        false => {
            let numbers = statics.cells("HOLDERS", numbers.view());
            quote!(match #numbers.get(#rule as __lexgen::usize % #size) { #(#arms => #tokens,)* _ => #last })
        }
    };
    let Header { lifetime, source, .. } = header;
    Some(quote! {
        const __HAS_HOLDERS: __lexgen::bool = true;

        #[inline(always)]
        fn __holder(#rule: __lexgen::u32, lexgen_slice: &#lifetime #source) -> Self { #token }
    })
}

/// The token of `site`, if it is always the same.
fn constant(definition: &Definition, site: &RuleSite) -> Option<TokenStream> {
    let variant = &definition.variants[site.variant?];
    let token = match &site.fill {
        Fill::Nothing => build(variant, &[]),
        Fill::Value(value) if variant.fields.len() == 1 => build(variant, std::slice::from_ref(value)),
        Fill::Value(value) => {
            let constructor = constructor(variant);
            quote!((#constructor)(#value))
        }
        _ => return None,
    };
    Some(token)
}
