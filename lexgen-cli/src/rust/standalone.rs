//! A Rust file with its lexer expanded, so that no macro has to run.

use std::fmt::Write;

use proc_macro2::{Group, Literal, TokenStream, TokenTree};
use quote::quote;
use syn::spanned::Spanned;
use syn::visit::Visit;

use super::lexers::Lexer;
use crate::output::escaped;

/// How many characters of a table stand on one line.
const TABLE_WIDTH: usize = 96;

/// `text`, which holds `lexer` and came from `source`, with `scanner` in the lexer's place.
pub fn write(text: &str, lexer: &Lexer, scanner: TokenStream, source: &str) -> syn::Result<String> {
    let mut tokens = lexer.item.clone();
    tokens.extend(scanner);
    let mut file: syn::File = syn::parse2(wrap_tables(tokens))?;
    file.items.retain(|item| !serves_only_the_macro(item));
    // The first item is the user's own enum.
    for item in file.items.iter_mut().skip(1) {
        // Lints pass over what a macro writes, but not over the same code in a file.
        let (attrs, lints) = match item {
            syn::Item::Const(item) => {
                (&mut item.attrs, quote!(unused, deprecated, clippy::all, clippy::pedantic, clippy::nursery))
            }
            syn::Item::Enum(item) => (&mut item.attrs, quote!(dead_code)),
            syn::Item::Use(item) => (&mut item.attrs, quote!(unused_imports)),
            _ => continue,
        };
        attrs.extend([syn::parse_quote!(#[allow(#lints)]), syn::parse_quote!(#[rustfmt::skip])]);
    }
    let items = file.items.iter().map(|item| syn::File { items: vec![item.clone()], ..file.clone() });
    let scanner = items.map(|file| prettyplease::unparse(&file)).collect::<Vec<_>>().join("\n");

    let mut edits = vec![(lexer.span.clone(), scanner.trim_end())];
    let mut imports = Imports(Vec::new());
    syn::parse_str(text).iter().for_each(|file| imports.visit_file(file));
    edits.extend(imports.0.into_iter().map(|start| (start..start, "#[allow(unused_imports)]\n")));
    edits.retain(|(span, _)| *span == lexer.span || !lexer.span.contains(&span.start));
    edits.sort_by_key(|(span, _)| std::cmp::Reverse(span.start));
    let mut code = text.to_owned();
    edits.into_iter().for_each(|(span, replacement)| code.replace_range(span, replacement));

    let version = env!("CARGO_PKG_VERSION");
    let banner = format!("// Written by `lexgen gen` {version} from {}. Edit that, not this.\n\n", escaped(source));
    let after_shebang = if code.starts_with("#!/") { code.find('\n').map_or(0, |end| end + 1) } else { 0 };
    code.insert_str(after_shebang, &banner);
    Ok(code)
}

/// Whether `item` is the `include_bytes!` by which a build depends on a file of rules.
fn serves_only_the_macro(item: &syn::Item) -> bool {
    matches!(item, syn::Item::Const(constant) if matches!(*constant.expr, syn::Expr::Macro(_)))
}

/// Where each `use` of lexgen starts. It may have been there only for the macro.
struct Imports(Vec<usize>);

impl Visit<'_> for Imports {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        if matches!(&item.tree, syn::UseTree::Path(path) if path.ident == "lexgen" || path.ident == "logos") {
            self.0.push(item.span().byte_range().start);
        }
    }
}

/// Breaks each long byte string into lines.
fn wrap_tables(tokens: TokenStream) -> TokenStream {
    let wrap = |token| match token {
        TokenTree::Group(group) => Group::new(group.delimiter(), wrap_tables(group.stream())).into(),
        TokenTree::Literal(literal) => wrapped(&literal).unwrap_or(literal).into(),
        other => other,
    };
    tokens.into_iter().map(wrap).collect()
}

fn wrapped(literal: &Literal) -> Option<Literal> {
    let syn::Lit::ByteStr(table) = syn::Lit::new(literal.clone()) else { return None };
    let bytes = Some(table.value()).filter(|bytes| bytes.len() > TABLE_WIDTH / 4)?;
    let mut text = String::from("b\"");
    for line in bytes.chunks(TABLE_WIDTH / 4) {
        text.push_str("\\\n        ");
        line.iter().try_for_each(|byte| write!(text, "\\x{byte:02x}")).ok()?;
    }
    (text + "\"").parse().ok()
}
