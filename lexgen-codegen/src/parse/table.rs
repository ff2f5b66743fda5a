//! The table form, `lexer!`.

use std::collections::HashMap;
use std::path::Path;

use lexgen_core::{DEFAULT_MODE, EVERY_MODE, Problem};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Attribute, Fields, Generics, Ident, Token, Visibility, token};

use super::Reader;
use super::arguments::{self, Argument, plain};
use super::conditions::{self, Holds};
use super::rule::RuleKind;
use crate::model::{Definition, Flavor, Variant};

/// Reads the input of `lexer!`, and gives the enum that it declares with its definition.
/// The path of a file of rules starts at `root`. What stands under a condition that fails is left
/// out, and that may be the enum itself.
///
/// # Errors
/// If the line that declares the enum is wrong. Any later error is in the definition.
pub fn table(input: TokenStream, root: &Path, holds: Holds<'_>) -> syn::Result<Option<(TokenStream, Definition)>> {
    Parser::parse2(|input: ParseStream<'_>| read(input, root, holds), input)
}

fn read(input: ParseStream<'_>, root: &Path, holds: Holds<'_>) -> syn::Result<Option<(TokenStream, Definition)>> {
    let mut attributes = input.call(Attribute::parse_outer)?;
    if !conditions::apply(&mut attributes, holds) {
        return input.parse::<TokenStream>().map(|_| None);
    }
    let visibility: Visibility = input.parse()?;
    input
        .parse::<Token![enum]>()
        .map_err(|error| syn::Error::new(error.span(), "expected the enum first, such as `pub enum Token;`"))?;
    let name: Ident = input.parse()?;
    let mut generics: Generics = input.parse()?;
    generics.where_clause = input.parse()?;
    let path = path_of_rules(input)?;

    let mut table = Table {
        reader: Reader::new(Flavor::Lexgen, root, &visibility, &name, &generics),
        indices: HashMap::new(),
        attributes: Vec::new(),
        rows: Vec::new(),
        holds,
    };
    table.reader.enum_attributes(&attributes);
    let dependency = path.map(|path| table.file(root, &path, &attributes));
    table.entries(input, &[])?;
    // Only now is every variant's shape known: any one of its rows may give it.
    for Row { kind, span, arguments, variant, modes } in std::mem::take(&mut table.rows) {
        let first = table.reader.definition.spec.rules.len();
        let read = table.reader.rule(kind, span, &arguments, variant);
        table.reader.report(read);
        if let Some(rule) = table.reader.definition.spec.rules.get_mut(first) {
            rule.modes.extend(modes);
        }
    }

    let definition = table.reader.finish();
    let attributes = attributes
        .iter()
        .filter(|attribute| !attribute.path().is_ident("lexer") && RuleKind::of(attribute.path()).is_none());
    let variants = definition
        .variants
        .iter()
        .zip(&table.attributes)
        .map(|(Variant { name, fields }, attributes)| quote!(#(#attributes)* #name #fields));
    let bounds = &generics.where_clause;
    let item = quote!(#(#attributes)* #visibility enum #name #generics #bounds { #(#variants,)* } #dependency);
    Ok(Some((item, definition)))
}

/// Reads the end of the enum's line: `;`, or `from "path"`.
fn path_of_rules(input: ParseStream<'_>) -> syn::Result<Option<syn::LitStr>> {
    if input.cursor().ident().is_none_or(|(word, _)| word != "from") {
        return input.parse::<Token![;]>().map(|_| None);
    }
    input.parse::<Ident>()?;
    let path = input.parse()?;
    input.parse::<Option<Token![;]>>()?;
    if input.is_empty() { Ok(Some(path)) } else { Err(input.error("all rules must come from the file")) }
}

struct Table<'a> {
    reader: Reader,
    /// Each variant by its name.
    indices: HashMap<String, usize>,
    /// The attributes of each variant.
    attributes: Vec<Vec<Attribute>>,
    rows: Vec<Row>,
    holds: Holds<'a>,
}

struct Row {
    kind: RuleKind,
    span: proc_macro2::Span,
    arguments: Vec<Argument>,
    variant: Option<usize>,
    modes: Vec<String>,
}

impl Table<'_> {
    fn file(&mut self, root: &Path, path: &syn::LitStr, attributes: &[Attribute]) -> Option<TokenStream> {
        let dependency = self.reader.file(root, path).map_err(|error| self.reader.report(Err(error))).ok();
        let definition = &mut self.reader.definition;
        // A warning is a deprecation, in an item of its own that the enum's `allow` would not reach.
        let allows = |attribute: &Attribute| attribute.path().is_ident("allow");
        if attributes.iter().any(|found| allows(found) && found.to_token_stream().to_string().contains("deprecated")) {
            definition.warnings.clear();
        }
        let about = |variant: &Variant| format!("The token `{}`.", variant.name);
        self.attributes.extend(definition.variants.iter().map(about).map(|doc| vec![syn::parse_quote!(#[doc = #doc])]));
        dependency
    }

    fn entries(&mut self, input: ParseStream<'_>, modes: &[String]) -> syn::Result<()> {
        while !input.is_empty() {
            let read = self.entry(input, modes);
            if read.is_err() {
                self.reader.report(read);
                pass_over(input, false)?;
            }
        }
        Ok(())
    }

    /// A `let`, a `mode` block or a row.
    fn entry(&mut self, input: ParseStream<'_>, modes: &[String]) -> syn::Result<()> {
        let mut attributes = input.call(Attribute::parse_outer)?;
        let (is_let, is_mode) =
            (input.peek(Token![let]), input.cursor().ident().is_some_and(|(word, _)| word == "mode"));
        if !conditions::apply(&mut attributes, self.holds) {
            return pass_over(input, is_mode);
        }
        if !is_let && !is_mode {
            return self.row(input, attributes, modes);
        }
        if let Some(other) = attributes.iter().find(|attribute| !attribute.path().is_ident("doc")) {
            let message = "a `let` or a `mode` block takes no attribute but `cfg`";
            self.reader.report(Err(syn::Error::new_spanned(other, message)));
        }
        if is_mode {
            return self.mode(input, modes);
        }
        self.subpattern(input).inspect_err(|_| self.reader.definition.excused.push(Problem::UnknownSubpattern))
    }

    fn subpattern(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        let keyword: Token![let] = input.parse()?;
        let definition =
            take_until(input, |input| input.peek(Token![;]) || input.peek(Token![,]))?.filter(Argument::is_assignment);
        self.reader
            .subpattern(&definition.ok_or_else(|| syn::Error::new(keyword.span, "expected `let name = \"…\";`"))?)?;
        input.parse::<Token![;]>().map(drop)
    }

    /// `mode A { … }`, or `mode Default, A { … }` for rules that several modes share.
    fn mode(&mut self, input: ParseStream<'_>, outer: &[String]) -> syn::Result<()> {
        let keyword = input.call(Ident::parse_any)?;
        let header = take_until(input, |input| input.peek(token::Brace))?;
        let header = header.ok_or_else(|| syn::Error::new(keyword.span(), "expected `mode Name { … }`"))?;
        let names = header.tokens().into_iter().flat_map(|token| match token {
            TokenTree::Group(list) => list.stream(),
            token => token.into(),
        });
        let names: TokenStream = names.collect();
        let is_every = super::modes::is_every_mode(names.clone());
        let names = arguments::split(names);
        let names = names.iter().filter(|_| !is_every).map(Argument::ident).collect::<syn::Result<Vec<_>>>()?;
        if !outer.is_empty() || (names.is_empty() && !is_every) {
            return Err(header.error("a `mode` block names its modes, and stands at the top level"));
        }
        let definition = &mut self.reader.definition;
        for name in &names {
            if name != DEFAULT_MODE && !definition.spec.modes.contains(&plain(name)) {
                definition.spec.modes.push(plain(name));
                definition.options.modes.push(name.clone());
            }
        }
        let body;
        syn::braced!(body in input);
        self.entries(&body, &Vec::from_iter(names.iter().map(plain).chain(is_every.then(|| EVERY_MODE.to_owned()))))?;
        input.parse::<Option<Token![,]>>().map(drop)
    }

    /// `pattern => target [options],`, or `_ => Variant,` for a variant with no rule.
    fn row(&mut self, input: ParseStream<'_>, attributes: Vec<Attribute>, modes: &[String]) -> syn::Result<()> {
        let start = input.cursor();
        let pattern = take_until(input, |input| {
            input.peek(Token![=>]) || input.peek(Token![,]) || (input.cursor() != start && input.peek(Ident))
        })?;
        let pattern = pattern.ok_or_else(|| input.error("expected a pattern"))?;
        if input.parse::<Token![=>]>().is_err() {
            // The variant is still declared, so that code which names it adds no errors of its own.
            let _ = input.parse().and_then(|name| self.variant(input, name, attributes));
            return Err(pattern.error("expected `=> Variant` or `=> skip` after the pattern"));
        }
        let target: Ident = input.parse()?;
        let variant = if target == "skip" { None } else { Some(self.variant(input, target, attributes)?) };
        let mut options = Vec::new();
        if input.peek(token::Bracket) {
            let list;
            syn::bracketed!(list in input);
            options = arguments::split(list.parse()?);
        }

        let (kind, mut arguments) = match (RuleKind::named(&pattern.name()), pattern.list()) {
            _ if pattern.name() == "_" && options.is_empty() && variant.is_some() => return self.end_of_row(input),
            (Some(kind), Some(list)) => (kind, arguments::split(list)),
            _ if pattern.text().is_ok() || pattern.name() == "concat" => (RuleKind::Token, vec![pattern.clone()]),
            _ => {
                return Err(pattern
                    .error("expected \"text\", `regex(\"…\")`, `nested(\"…\", \"…\")` or `delimited(\"…\", \"…\")`"));
            }
        };
        arguments.extend(options);
        self.rows.push(Row { kind, span: pattern.span(), arguments, variant, modes: modes.to_vec() });
        self.end_of_row(input)
    }

    /// If the comma is missing, what follows is most likely the next row.
    fn end_of_row(&mut self, input: ParseStream<'_>) -> syn::Result<()> {
        if !input.is_empty() && input.parse::<Option<Token![,]>>()?.is_none() {
            self.reader.report(Err(input.error("expected `,` before this, to end the row")));
        }
        Ok(())
    }

    fn variant(&mut self, input: ParseStream<'_>, name: Ident, attributes: Vec<Attribute>) -> syn::Result<usize> {
        let mut fields = match () {
            () if input.peek(token::Paren) => Fields::Unnamed(input.parse()?),
            () if input.peek(token::Brace) => Fields::Named(input.parse()?),
            () => Fields::Unit,
        };
        conditions::apply_to_fields(&mut fields, self.holds);
        let variants = &mut self.reader.definition.variants;
        let index = *self.indices.entry(plain(&name)).or_insert(variants.len());
        if index == variants.len() {
            variants.push(Variant { name, fields: Fields::Unit });
            self.attributes.push(Vec::new());
        }
        for attribute in attributes {
            if attribute.path().is_ident("lexer") {
                let read = self.reader.variant_options(&attribute, index);
                self.reader.report(read);
            } else {
                self.attributes[index].push(attribute);
            }
        }
        let known = &mut self.reader.definition.variants[index];
        if matches!(known.fields, Fields::Unit) {
            known.fields = fields;
        } else if !matches!(fields, Fields::Unit)
            && fields.to_token_stream().to_string() != known.fields.to_token_stream().to_string()
        {
            return Err(syn::Error::new_spanned(fields, format!("an earlier row gives `{}` other fields", known.name)));
        }
        Ok(index)
    }
}

/// Moves past the rest of an entry.
fn pass_over(input: ParseStream<'_>, is_block: bool) -> syn::Result<()> {
    if is_block {
        take_until(input, |input| input.peek(token::Brace))?;
        input.parse::<TokenTree>()?;
        return input.parse::<Option<Token![,]>>().map(drop);
    }
    take_until(input, |input| input.peek(Token![,]) || input.peek(Token![;]))?;
    input.parse::<Option<TokenTree>>().map(drop)
}

fn take_until(input: ParseStream<'_>, stop: impl Fn(ParseStream<'_>) -> bool) -> syn::Result<Option<Argument>> {
    let mut tokens = Vec::new();
    while !input.is_empty() && !stop(input) {
        tokens.push(input.parse()?);
    }
    Ok(Argument::new(tokens))
}
