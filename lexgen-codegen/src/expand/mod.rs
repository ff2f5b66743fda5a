//! From a [`Definition`] to the items that the macros emit.

mod actions;
mod callbacks;
mod closers;
mod constants;
mod extras;
mod header;
mod keyword;
mod kinds;
mod logos;
mod modes;
mod names;
mod tables;
mod tokenize;

use lexgen_core::compile::{Grammar, compile};
use lexgen_core::rules::Rules;
use lexgen_core::{Diagnostic, Severity, Spec};
use lexgen_engine::Memo;
use proc_macro2::{Literal, TokenStream};
use quote::{quote, quote_spanned};

use crate::model::{Definition, Flavor};
use crate::scanner;
use header::Header;
pub(crate) use tables::{Statics, keywords_name};

/// The scanner of `definition`, with its errors.
///
/// After an error the items are still there, over an empty automaton. So code that uses the lexer
/// adds no errors of its own, and the callbacks are checked in the same build.
pub fn expand(definition: &Definition) -> TokenStream {
    let mut output: TokenStream = definition.errors.iter().map(syn::Error::to_compile_error).collect();
    // logos never warns, and a crate that switches from it may deny warnings. `lexgen check` still shows them.
    let warns = definition.flavor == Flavor::Lexgen;
    output
        .extend(definition.warnings.iter().filter(|_| warns).map(|warning| warn(warning.span(), &warning.to_string())));
    let compiled = compile(&definition.spec);
    let diagnostics = compiled.as_ref().map_or_else(|errors| errors, |grammar| &grammar.warnings);
    let diagnostics = diagnostics.iter().filter(|diagnostic| !definition.excused.contains(&diagnostic.problem));
    let diagnostics = diagnostics.filter(|diagnostic| warns || diagnostic.severity == Severity::Error);
    output.extend(diagnostics.map(|diagnostic| report(definition, diagnostic)));
    // The build must depend on each file that was read.
    let files = definition.options.files.iter();
    output.extend(files.map(|path| {
        quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
        )
    }));
    output.extend(modes::mode_enum(definition));
    output.extend(kinds::kind_enum(definition));
    output.extend(extras::import(definition));
    output.extend(match &compiled {
        Ok(grammar) => implementation(definition, grammar),
        Err(_) => stand_in(&definition.spec).map(|grammar| implementation(definition, &grammar)).unwrap_or_default(),
    });
    output
}

/// A grammar with the patterns of `spec`, and an empty automaton.
fn stand_in(spec: &Spec) -> Option<Grammar> {
    Some(Grammar { rules: Rules::read(spec, &mut Vec::new()), ..compile(&Spec::new([])).ok()? })
}

fn report(definition: &Definition, diagnostic: &Diagnostic) -> TokenStream {
    let (span, message) =
        (definition.span(diagnostic.place), format!("{}{diagnostic}", definition.origin(diagnostic.place)));
    if diagnostic.severity == Severity::Error {
        return syn::Error::new(span, message).into_compile_error();
    }
    warn(span, &message)
}

fn warn(span: proc_macro2::Span, message: &str) -> TokenStream {
    // A stable macro has no other way to warn.
    quote_spanned!(span=> const _: () = { #[deprecated(note = #message)] struct Pattern; let _ = Pattern; };)
}

fn implementation(definition: &Definition, grammar: &Grammar) -> TokenStream {
    let header = Header::of(definition);
    let Header { krate, lifetime, source, extras, error, .. } = &header;
    let mut statics = Statics::default();
    let tables = tables::tables(grammar, &mut statics);
    let find = scanner::find(definition, grammar, &mut statics);
    let plans = scanner::cuts::plans(definition, grammar);
    let cuts = scanner::cuts::constant(definition, &plans, &mut statics);
    let constants = constants::functions(definition, &header, &plans, &mut statics);
    let actions = actions::functions(definition, grammar, &header, &mut statics);
    let callbacks = callbacks::functions(definition, grammar, &header);
    let closers = closers::function(grammar, &mut statics);
    let may_change_extras = extras::may_change(definition);
    let imports = logos::imports(definition);
    let is_native = definition.flavor == Flavor::Lexgen;
    let kinded = is_native.then(|| kinds::kinded_impl(definition));
    let tokenize = is_native.then(|| tokenize::implementations(definition, grammar, &header, &mut statics));
    let modal = modes::modal_impl(definition);
    let named = (definition.flavor == Flavor::Lexgen).then(|| names::named_impl(definition));
    let inherent = (definition.flavor == Flavor::Lexgen).then(|| inherent(definition, grammar, &header, &mut statics));

    let only_if = |needed: bool, ty: TokenStream| if needed { ty } else { quote!(()) };
    let modes = modes::stack(definition);
    let layout = only_if(definition.spec.indentation.is_some(), quote!(__lexgen::Indents));
    let words = Literal::usize_unsuffixed(Memo::words(grammar.dfa.states.len() + 1));
    let memory = only_if(grammar.lookahead.needs_memo(), quote!(__lexgen::Memo<#words>));
    let memory = if callbacks::keeps_reasons(definition) { quote!(__lexgen::WithReason<#memory>) } else { memory };
    let names = definition.spec.rules.iter().map(|rule| &rule.name);
    let (borrowing, borrowed) = (header.implement(quote!(__lexgen::Borrowing)), &header.borrowed);
    let lexable = header.implement(quote!(__lexgen::Lexable<#lifetime>));
    quote! {
        const _: () = {
            use #krate::__format2 as __lexgen;
            #imports

            #[automatically_derived]
            #lexable {
                type Source = #source;
                type Extras = #extras;
                type Error = #error;
                type __Modes = #modes;
                type __Layout = #layout;
                type __Memory = #memory;
                const __TABLES: &'static __lexgen::Tables<'static> = &LEXGEN_TABLES;
                const __RULE_NAMES: &'static [&'static __lexgen::str] = &[#(#names),*];

                #cuts
                #find
                #constants
                #actions
                #callbacks
                #may_change_extras
                #closers
            }

            #borrowing {
                type For<'__lexgen> = #borrowed;
            }

            #named
            #modal
            #kinded
            #tokenize
            #inherent
            #tables
            #statics
        };
    }
}

/// The functions that need no trait in scope.
fn inherent(definition: &Definition, grammar: &Grammar, header: &Header, statics: &mut Statics) -> TokenStream {
    let Header { lifetime, source, extras, own_lifetime, .. } = header;
    let (name, visibility) = (&definition.name, &definition.visibility);
    let (parameters, arguments, bounds) = definition.generics.split_for_impl();
    let keyword = keyword::function(definition, grammar, statics);
    quote!(const _: () = {
        use __lexgen::locals::{extras, source, word};

        impl #parameters #name #arguments #bounds {
            /// An iterator over the tokens of `source`.
            #[inline]
            #visibility fn lexer #own_lifetime (source: &#lifetime #source) -> __lexgen::Lexer<#lifetime, Self>
            where
                for<'__any> #extras: __lexgen::Default,
            {
                __lexgen::Lexer::with_extras(source, __lexgen::Default::default())
            }

            /// An iterator over the tokens of `source` that starts with `extras`.
            #[inline]
            #visibility fn lexer_with_extras #own_lifetime (source: &#lifetime #source, extras: #extras) -> __lexgen::Lexer<#lifetime, Self> {
                __lexgen::Lexer::with_extras(source, extras)
            }

            #keyword

            __lexgen::tokenize_functions!(#visibility, [#own_lifetime], #lifetime, #source, #extras);
        }
    };)
}
