//! `lexer!`.
//!
//! A macro cannot tell whether a `#[cfg]` holds, but a derive sees only the variants whose conditions do. So a table
//! with conditions first expands to an enum with a variant for each, and a derive on that enum reads the table again:
//!
//! ```text
//! #[derive(ConditionalTable)]
//! #[lexgen_table(enum Token; #[cfg(unix)] "/" => Slash)]
//! enum __Conditions1f { #[cfg(unix)] Holds0 }
//! ```

use std::collections::HashSet;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};

use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::{Data, DeriveInput, Error};

use crate::model::Definition;
use crate::parse::conditions::Holds;
use crate::{expand, parse};

type Table = syn::Result<Option<(TokenStream, Definition)>>;

/// The expansion of `lexer!`: code, errors, or both.
pub fn table(input: TokenStream) -> TokenStream {
    let (table, conditions) = read_all(input.clone());
    // Only a derive can name a deprecated variant without a warning.
    let needs_derive = |item: &TokenStream| !conditions.is_empty() || item.to_string().contains("deprecated");
    let Some((_, definition)) = table.as_ref().ok().and_then(Option::as_ref).filter(|(item, _)| needs_derive(item))
    else {
        return write(table);
    };
    let krate = definition.options.crate_path.clone().unwrap_or_else(|| quote!(::lexgen));
    // Two tables under opposite conditions can declare enums of one name.
    let name =
        format_ident!("__Conditions{:x}", BuildHasherDefault::<DefaultHasher>::new().hash_one(input.to_string()));
    let variants = (0..conditions.len()).map(variant);
    quote! {
        #[derive(#krate::__format2::ConditionalTable)]
        #[lexgen_table(#input)]
        enum #name { #(#[cfg(#conditions)] #variants,)* }
    }
}

/// The expansion of the derive that [`table`] calls on.
pub fn conditional_table(item: TokenStream) -> TokenStream {
    let expanded = syn::parse2(item).and_then(|item: DeriveInput| {
        let attribute = item.attrs.iter().find(|attribute| attribute.path().is_ident("lexgen_table"));
        let (Some(attribute), Data::Enum(data)) = (attribute, &item.data) else {
            return Err(Error::new(item.ident.span(), "only `lexer!` uses this derive"));
        };
        let input = &attribute.meta.require_list()?.tokens;
        let left: HashSet<_> = data.variants.iter().map(|variant| &variant.ident).collect();
        let conditions = read_all(input.clone()).1.into_iter().enumerate();
        let holding: HashSet<_> =
            conditions.filter(|&(index, _)| left.contains(&variant(index))).map(|(_, text)| text.to_string()).collect();
        Ok(write(read(input.clone(), &mut |condition| holding.contains(&condition.to_string()))))
    });
    expanded.unwrap_or_else(Error::into_compile_error)
}

fn variant(condition: usize) -> Ident {
    format_ident!("Holds{condition}")
}

fn read(input: TokenStream, holds: Holds<'_>) -> Table {
    parse::table(input, &crate::crate_folder(), holds)
}

/// The table as if every condition held, and those conditions.
fn read_all(input: TokenStream) -> (Table, Vec<TokenStream>) {
    let mut conditions = Vec::new();
    let table = read(input, &mut |condition| {
        conditions.push(condition.clone());
        true
    });
    (table, conditions)
}

fn write(table: Table) -> TokenStream {
    match table {
        Ok(Some((item, definition))) => TokenStream::from_iter([item, expand(&definition)]),
        Ok(None) => TokenStream::new(),
        Err(error) => error.into_compile_error(),
    }
}
