//! The number of each variant.

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use crate::model::Definition;

pub(super) fn kinded_impl(definition: &Definition) -> TokenStream {
    let (name, (parameters, arguments, bounds)) = (&definition.name, definition.generics.split_for_impl());
    let variants = definition.variants.iter().map(|variant| &variant.name);
    let numbers = (0..definition.variants.len()).map(Literal::usize_unsuffixed);
    // With no variants it may not be an enum at all, and that error is reported.
    let body = if definition.variants.is_empty() {
        quote!(0)
    } else {
        quote!(match self { #(Self::#variants { .. } => #numbers,)* })
    };
    quote! {
        #[automatically_derived]
        impl #parameters __lexgen::Kinded for #name #arguments #bounds {
            #[inline]
            fn __variant(&self) -> __lexgen::u16 {
                #body
            }
        }
    }
}
