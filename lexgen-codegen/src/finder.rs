//! `#[derive(Finder)]`: the words' automaton as tables, and `find_all`.

use lexgen_core::finder::{MOST_CELLS, Trie};
use lexgen_engine::finder::{Probe, Words};
use proc_macro2::{Literal, TokenStream};
use quote::quote;
use syn::{DeriveInput, Error};

use crate::expand::Statics;
use crate::parse::words::{Word, WordList};

/// The expansion of `#[derive(Finder)]`. After an error `find_all` is still there, so no second error follows.
pub fn finder(input: TokenStream) -> TokenStream {
    syn::parse2(input).and_then(expand).unwrap_or_else(Error::into_compile_error)
}

fn expand(mut item: DeriveInput) -> syn::Result<TokenStream> {
    let WordList { crate_path, words, errors } = WordList::read(&item);
    let any_ignores_case = words.iter().any(|word| word.ignore_case);
    let tables = Trie::new(words.iter().map(|word| &word.text[..]), any_ignores_case).tables().ok_or_else(|| {
        let message =
            format!("the words' table would have over {MOST_CELLS} cells\nhelp: split them among several enums");
        Error::new(item.ident.span(), message)
    })?;
    let mut statics = Statics::default();
    let tables = constant(tables.view(), &mut statics);
    // One automaton reads in either case for all the words, so the exact ones check their text.
    let arm = |(number, Word { variant, text, ignore_case }): (usize, &Word)| {
        let literal = Literal::byte_string(text);
        let guard = (any_ignores_case && !ignore_case).then(|| quote!(if text[span.start..span.end] == *#literal));
        quote!(#number #guard => __lexgen::Some(Self::#variant {}),)
    };
    let arms = words.iter().enumerate().map(arm);

    crate::lints::disown(&mut item.vis, &mut item.ident, &mut item.generics);
    let (name, visibility, krate) = (&item.ident, &item.vis, crate_path.unwrap_or_else(|| quote!(::lexgen)));
    let (parameters, arguments, bounds) = item.generics.split_for_impl();
    let errors = errors.into_iter().map(Error::into_compile_error);
    Ok(quote! {
        #(#errors)*
        const _: () = {
            use #krate::__format2 as __lexgen;
            use __lexgen::locals::{span, text, word};

            #[automatically_derived]
            impl #parameters __lexgen::Findable for #name #arguments #bounds {
                const WORDS: &'static __lexgen::Words<'static> = &#tables;

                #[inline]
                fn variant(word: __lexgen::usize, text: &[__lexgen::u8], span: __lexgen::Span) -> __lexgen::Option<Self> {
                    let _ = (text, &span);
                    match word {
                        #(#arms)*
                        _ => __lexgen::None,
                    }
                }
            }

            impl #parameters #name #arguments #bounds {
                /// Every occurrence of a word in `text`, overlaps included, with its span in bytes.
                #[inline]
                #visibility fn find_all(
                    text: &(impl __lexgen::AsRef<[__lexgen::u8]> + ?__lexgen::Sized),
                ) -> __lexgen::FindAll<'_, Self> {
                    __lexgen::find_all(__lexgen::AsRef::as_ref(text))
                }
            }

            #statics
        };
    })
}

fn constant(words: Words<'_>, statics: &mut Statics) -> TokenStream {
    let Words { stride, first_output, probes_are_rare, ignore_case, .. } = words;
    let classes = statics.bytes("CLASSES", words.classes);
    let [next, bounds, outputs, lengths] =
        [("NEXT", words.next), ("BOUNDS", words.bounds), ("OUTPUTS", words.outputs), ("LENGTHS", words.lengths)]
            .map(|(about, cells)| statics.cells(about, cells));
    let probe = |Probe([(first_at, first), (second_at, second)]): &Probe| quote!(__lexgen::Probe([(#first_at, #first), (#second_at, #second)]));
    let probes = words.probes.iter().map(probe);
    quote!(__lexgen::Words {
        classes: #classes,
        stride: #stride,
        next: #next,
        first_output: #first_output,
        bounds: #bounds,
        outputs: #outputs,
        lengths: #lengths,
        probes: &[#(#probes),*],
        probes_are_rare: #probes_are_rare,
        ignore_case: #ignore_case,
    })
}
