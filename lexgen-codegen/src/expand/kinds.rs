//! The number of each variant, and the enum that the option `kinds` defines.

use proc_macro2::{Ident, Literal, TokenStream};
use quote::{format_ident, quote};

use super::header::Header;
use super::names::token_names;
use crate::lints::located;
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

/// The enum of kinds, with its functions and its set.
pub(super) fn kind_enum(definition: &Definition) -> Option<TokenStream> {
    let disowned = |name: &Ident| {
        let mut name = name.clone();
        name.set_span(located(name.span()));
        name
    };
    let kind = disowned(definition.options.kinds.as_ref()?);
    let variants: Vec<_> = definition.variants.iter().map(|variant| disowned(&variant.name)).collect();
    let (token, visibility, krate) = (&definition.name, &definition.visibility, Header::of(definition).krate);
    let (parameters, arguments, bounds) = definition.generics.split_for_impl();
    let (names, set) = (token_names(definition), set(definition, &kind));
    let about = format!("The variants of [`{token}`], without their fields.");
    let docs = variants.iter().map(|variant| format!("The kind of `{token}::{variant}`."));
    // With no variants it may not be an enum at all, and that error is reported.
    let kind_of_self = match variants.is_empty() {
        true => quote!(::core::unreachable!()),
        false => quote!(match self { #(Self::#variants { .. } => #kind::#variants,)* }),
    };
    Some(quote! {
        #[doc = #about]
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::fmt::Debug, ::core::hash::Hash)]
        #[derive(::core::cmp::PartialEq, ::core::cmp::Eq, ::core::cmp::PartialOrd, ::core::cmp::Ord)]
        #visibility enum #kind {
            #(#[doc = #docs] #variants,)*
        }

        const _: () = {
            use #krate::__format2 as __lexgen;

            impl #parameters #token #arguments #bounds {
                /// Which variant it is.
                #[inline]
                #visibility const fn kind(&self) -> #kind {
                    #kind_of_self
                }
            }

            #[automatically_derived]
            impl #parameters __lexgen::HasKinds for #token #arguments #bounds {
                type Kind = #kind;
            }

            #[automatically_derived]
            impl ::core::fmt::Display for #kind {
                fn fmt(&self, lexgen_formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    const LEXGEN_NAMES: &[&__lexgen::str] = &[#(#names),*];
                    lexgen_formatter.pad(LEXGEN_NAMES[__lexgen::Kind::index(__lexgen::Into::into(*self))])
                }
            }

            #[automatically_derived]
            impl ::core::convert::From<#kind> for __lexgen::Kind {
                #[inline]
                fn from(lexgen_kind: #kind) -> Self {
                    __lexgen::kind_at(lexgen_kind as __lexgen::u16)
                }
            }

            #[automatically_derived]
            impl ::core::cmp::PartialEq<#kind> for __lexgen::Kind {
                #[inline]
                fn eq(&self, lexgen_kind: &#kind) -> __lexgen::bool {
                    self.index() == *lexgen_kind as __lexgen::usize
                }
            }
        };

        const _: () = {
            use #krate::__format2 as __lexgen;

            const LEXGEN_ALL: &[#kind] = &[#(#kind::#variants),*];
            #set
        };
    })
}

/// The type that `Set<kind>` stands for. Its block names nothing of the user's but `kind`, so it hides nothing.
fn set(definition: &Definition, kind: &Ident) -> TokenStream {
    let (visibility, set) = (&definition.visibility, format_ident!("{kind}Set"));
    let words = Literal::usize_unsuffixed(definition.variants.len().div_ceil(64));
    quote! {
        /// A set of kinds.
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::default::Default, ::core::hash::Hash)]
        #[derive(::core::cmp::PartialEq, ::core::cmp::Eq)]
        #visibility struct #set(__lexgen::Bits<#words>);

        impl #kind {
            /// Every kind, in the order of the variants.
            #visibility const ALL: &'static [Self] = LEXGEN_ALL;

            /// The set of these kinds.
            #[inline]
            #visibility const fn set(mut lexgen_kinds: &[Self]) -> #set {
                let mut lexgen_bits = __lexgen::Bits::EMPTY;
                while let [lexgen_kind, lexgen_rest @ ..] = lexgen_kinds {
                    lexgen_bits.insert(*lexgen_kind as __lexgen::usize);
                    lexgen_kinds = lexgen_rest;
                }
                #set(lexgen_bits)
            }
        }

        impl #set {
            /// Whether the kind is in it.
            #[inline]
            #visibility const fn contains(self, lexgen_kind: #kind) -> __lexgen::bool {
                self.0.contains(lexgen_kind as __lexgen::usize)
            }

            /// The kinds that are in either.
            #[inline]
            #visibility const fn union(self, lexgen_other: Self) -> Self {
                Self(self.0.union(lexgen_other.0))
            }

            /// Its kinds, in the order of the variants.
            #[inline]
            #visibility fn iter(self) -> impl ::core::iter::DoubleEndedIterator<Item = #kind> + __lexgen::Clone {
                self.0.kinds()
            }
        }

        #[automatically_derived]
        impl __lexgen::TokenKind for #kind {
            const ALL: &'static [Self] = LEXGEN_ALL;
            type __Set = #set;

            #[inline]
            fn __words(lexgen_set: &#set) -> &[::core::primitive::u64] {
                &(lexgen_set.0).0
            }
        }

        #[automatically_derived]
        impl ::core::fmt::Display for #set {
            fn fmt(&self, lexgen_formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                self.0.display::<#kind>(lexgen_formatter)
            }
        }

        #[automatically_derived]
        impl ::core::fmt::Debug for #set {
            fn fmt(&self, lexgen_formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                self.0.debug::<#kind>(lexgen_formatter)
            }
        }
    }
}
