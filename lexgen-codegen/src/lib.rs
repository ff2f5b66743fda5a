//! Rust syntax in, scanner out: the library behind lexgen's macros.
//!
//! It is an internal crate with no stable interface. Depend on `lexgen-runtime`.

#![forbid(unsafe_code)]

mod expand;
mod finder;
mod idioms;
pub mod lex_actions;
mod lints;
#[expect(missing_docs, reason = "the names say it")]
pub mod model;
pub mod names;
pub mod parse;
mod scanner;
mod table;

pub use expand::expand;
pub use finder::finder;
use model::Flavor;
use proc_macro2::TokenStream;
pub use table::{conditional_table, table};

/// The expansion of a derive: code, errors, or both.
pub fn derive(input: TokenStream, flavor: Flavor) -> TokenStream {
    let expand = |item| expand(&parse::derive(&item, flavor, &crate_folder()));
    syn::parse2(input).map_or_else(syn::Error::into_compile_error, expand)
}

/// The folder of the crate that is being built.
fn crate_folder() -> std::path::PathBuf {
    std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default().into()
}
