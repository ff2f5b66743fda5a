//! The function `keyword`.

use lexgen_core::compile::{Grammar, compile};
use lexgen_core::keywords;
use lexgen_core::tables::OwnedCells;
use proc_macro2::TokenStream;
use quote::quote;

use super::tables::{self, Statics};
use crate::model::{Definition, Fill};

pub(super) fn function(definition: &Definition, grammar: &Grammar, statics: &mut Statics) -> TokenStream {
    let (word, bytes) = match definition.spec.utf8 {
        true => (quote!(&__lexgen::str), quote!(word.as_bytes())),
        false => (quote!(impl __lexgen::AsRef<[__lexgen::u8]>), quote!(__lexgen::AsRef::as_ref(&word))),
    };
    let is_unhashed = |&index: &usize| {
        let site = &definition.sites[index];
        site.variant.is_some()
            && matches!(site.fill, Fill::Nothing | Fill::Value(_))
            && definition.spec.rules[index].pattern.literal().is_some_and(keywords::is_word)
            && grammar.keywords.binary_search_by_key(&index, |keyword| keyword.rule.index()).is_err()
    };
    let unhashed: Vec<_> = (0..definition.sites.len()).filter(is_unhashed).collect();
    let listed = statics.cells("UNHASHED_KEYWORDS", OwnedCells::from_iter(unhashed.iter().copied()).view());
    let lookup =
        quote!(<Self as __lexgen::Lexable<'_>>::__constant(__lexgen::keyword_rule(&LEXGEN_TABLES, &#listed, #bytes)));

    let contested = keywords::contested(&definition.spec, &grammar.rules, &unhashed);
    let second_lookup = contested.and_then(|spec| compile(&spec).ok()).map(|grammar| {
        let tables = tables::tables(&grammar, statics);
        quote!(.or_else(|| { #tables #lookup }))
    });
    let visibility = &definition.visibility;
    quote! {
        /// The token of the keyword `word`, if it is one.
        #[inline]
        #visibility fn keyword(word: #word) -> __lexgen::Option<Self> {
            #lookup #second_lookup
        }
    }
}
