//! The procedural macros of lexgen. Depend on `lexgen-runtime`, which re-exports and documents them.

use lexgen_codegen::model::Flavor;
use proc_macro::TokenStream;

/// Compiles the rules on an enum's variants into a scanner.
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, nested, delimited))]
pub fn derive_lexer(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Flavor::Lexgen).into()
}

/// Compiles the rules on an enum's variants into a scanner, with logos's spellings and rules.
#[proc_macro_derive(Logos, attributes(logos, token, regex, extras, error, end))]
pub fn derive_logos(input: TokenStream) -> TokenStream {
    lexgen_codegen::derive(input.into(), Flavor::Logos).into()
}

/// Defines a token enum and its scanner from one table of rules.
#[proc_macro]
pub fn lexer(input: TokenStream) -> TokenStream {
    lexgen_codegen::table(input.into()).into()
}

/// The second step of a `lexer!` that has conditions.
#[doc(hidden)]
#[proc_macro_derive(ConditionalTable, attributes(lexgen_table))]
pub fn derive_conditional_table(input: TokenStream) -> TokenStream {
    lexgen_codegen::conditional_table(input.into()).into()
}

/// Compiles the words on an enum's variants into a search for all their occurrences.
#[proc_macro_derive(Finder, attributes(finder, token, regex))]
pub fn derive_finder(input: TokenStream) -> TokenStream {
    lexgen_codegen::finder(input.into()).into()
}
