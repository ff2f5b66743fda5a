//! The function `__close`, which finds the closer of a delimited rule.

use lexgen_core::closer::CloserPart;
use lexgen_core::compile::Grammar;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use super::actions::dispatch;
use super::tables::{self, Statics};

pub(super) fn function(grammar: &Grammar, statics: &mut Statics) -> Option<TokenStream> {
    let mut arm = |index: usize| {
        let (closer, table) = (grammar.rules.rules[index].closer.as_ref()?, grammar.captures.get(index)?);
        let groups = table.as_ref().map(|table| {
            let (program, count, scratch) = (tables::captures(&table.view(), statics), closer.groups.len(), table.scratch_words);
            quote!(let lexgen_groups = __lexgen::opener_groups::<#count, #scratch>(&LEXGEN_TABLES, &#program, lexgen_input, lexgen_start..lexgen_end);)
        });
        let parts = closer.parts.iter().map(|part| match part {
            CloserPart::Text(text) => {
                let text = Literal::byte_string(text);
                quote!(#text)
            }
            CloserPart::Group(group) => quote!(lexgen_groups[#group]),
        });
        Some((index, quote!({ #groups __lexgen::find_closer(&[#(#parts),*], lexgen_input, lexgen_end) })))
    };
    let arms: Vec<_> = (0..grammar.rules.rules.len()).filter_map(&mut arm).collect();
    let rule = Ident::new("lexgen_rule", Span::call_site());
    let body = dispatch(&rule, &arms, &quote!(__lexgen::None));
    (!arms.is_empty()).then(|| {
        quote! {
            const __HAS_CLOSERS: __lexgen::bool = true;

            fn __close(#rule: __lexgen::u32, lexgen_input: &[__lexgen::u8], lexgen_start: __lexgen::usize, lexgen_end: __lexgen::usize) -> __lexgen::Option<__lexgen::usize> {
                let _ = lexgen_start;
                #body
            }
        }
    })
}
