//! The lexers of a Rust file.

use std::ops::Range;
use std::path::Path;

use lexgen_codegen::model::{Definition, Flavor};
use lexgen_codegen::parse;
use proc_macro2::TokenStream;
use quote::ToTokens;
use syn::punctuated::Punctuated;
use syn::spanned::Spanned;
use syn::visit::{self, Visit};
use syn::{Attribute, ItemEnum, Token};

use super::conditions::Assumptions;

/// The derives' own attributes.
const HELPERS: [&str; 6] = ["lexer", "logos", "token", "regex", "nested", "delimited"];

pub struct Lexer {
    pub definition: Definition,
    /// The enum as the compiler would see it, with nothing of the macro's on it.
    pub item: TokenStream,
    /// Where the derived enum or the `lexer!` stands.
    pub span: Range<usize>,
    /// The options of its conditions, each of which is taken to be set.
    pub assumed: Vec<String>,
}

/// Every lexer in `file`, within modules and functions too. The paths of files start at `root`.
pub fn find(file: &syn::File, root: &Path) -> Vec<syn::Result<Lexer>> {
    let mut finder = Finder { root, found: Vec::new() };
    finder.visit_file(file);
    finder.found
}

struct Finder<'a> {
    root: &'a Path,
    found: Vec<syn::Result<Lexer>>,
}

impl Finder<'_> {
    fn add_table(&mut self, call: &syn::Macro, span: Range<usize>) {
        if ends_with(&call.path, "lexer") {
            let mut assumptions = Assumptions::default();
            let table = parse::table(call.tokens.clone(), self.root, &mut |condition| assumptions.holds(condition));
            let lexer = |(item, definition)| Lexer { definition, item, span, assumed: assumptions.options };
            self.found.extend(table.transpose().map(|table| table.map(lexer)));
        }
    }
}

impl Visit<'_> for Finder<'_> {
    fn visit_item_enum(&mut self, item: &ItemEnum) {
        if let Some(flavor) = item.attrs.iter().flat_map(derives).find_map(|path| flavor_of(&path)) {
            let mut assumptions = Assumptions::default();
            let (span, item) = (item.span().byte_range(), assumptions.apply(item.clone()));
            let definition = parse::derive(&item.clone().into(), flavor, self.root);
            self.found.push(Ok(Lexer { definition, item: plain_enum(item), span, assumed: assumptions.options }));
        }
        visit::visit_item_enum(self, item);
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        self.add_table(&item.mac, item.span().byte_range());
    }

    fn visit_stmt_macro(&mut self, statement: &syn::StmtMacro) {
        self.add_table(&statement.mac, statement.span().byte_range());
    }
}

fn ends_with(path: &syn::Path, name: &str) -> bool {
    path.segments.last().is_some_and(|last| last.ident == name)
}

fn flavor_of(derive: &syn::Path) -> Option<Flavor> {
    let known = [("Lexer", Flavor::Lexgen), ("Logos", Flavor::Logos)];
    known.into_iter().find(|(name, _)| ends_with(derive, name)).map(|(_, flavor)| flavor)
}

/// What `attribute` derives, if anything.
fn derives(attribute: &Attribute) -> Vec<syn::Path> {
    let list = attribute.parse_args_with(Punctuated::<syn::Path, Token![,]>::parse_terminated);
    list.ok().filter(|_| attribute.path().is_ident("derive")).into_iter().flatten().collect()
}

fn plain_enum(mut item: ItemEnum) -> TokenStream {
    let is_helper = |attribute: &Attribute| HELPERS.iter().any(|name| attribute.path().is_ident(name));
    item.variants.iter_mut().for_each(|variant| variant.attrs.retain(|attribute| !is_helper(attribute)));
    item.attrs.retain_mut(|attribute| {
        if !attribute.path().is_ident("derive") {
            return !is_helper(attribute);
        }
        let others: Vec<_> = derives(attribute).into_iter().filter(|path| flavor_of(path).is_none()).collect();
        *attribute = syn::parse_quote!(#[derive(#(#others),*)]);
        !others.is_empty()
    });
    item.into_token_stream()
}
