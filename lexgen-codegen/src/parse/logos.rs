//! What only `#[derive(Logos)]` accepts: logos's own options, and its reading of generics.

use lexgen_core::rules::WIDE_PRIORITY;
use lexgen_core::{Pattern, Rule};
use proc_macro2::{Group, Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};
use syn::{Attribute, Lifetime, Meta, Type, WherePredicate};

use super::Reader;
use super::arguments::{self, Argument};
use crate::lints::located;
use crate::model::{Fill, Flavor, SourceLifetime};

impl Reader {
    pub(super) fn is_logos(&self) -> bool {
        self.definition.flavor == Flavor::Logos
    }

    /// Whether an attribute of a variant is one that logos passes over, or that it has given up.
    pub(super) fn logos_passes_over(&mut self, attribute: &Attribute) -> bool {
        if self.is_logos() && matches!(&attribute.meta, Meta::Path(path) if path.is_ident("error")) {
            let message = "a lexer has no error variant: it yields `Err` where no rule matches\nhelp: remove `#[error]`, and name any error type with `#[logos(error = Type)]`";
            self.report(Err(syn::Error::new_spanned(attribute.path(), message)));
        }
        self.is_logos() && !attribute.path().is_ident("token") && !attribute.path().is_ident("regex")
    }

    /// Reads an option of the enum, if it is one that only logos has.
    pub(super) fn logos_option(&mut self, argument: &Argument) -> syn::Result<bool> {
        match argument.name().as_str() {
            _ if !self.is_logos() => return Ok(false),
            "type" => self.concrete_type(argument)?,
            "export_dir" => drop(argument.value("\"path\"")?.text()?),
            "source" => {
                let source = argument.value("[u8]")?;
                self.definition.spec.utf8 = match source.tokens().to_string().replace(' ', "").as_str() {
                    "str" => true,
                    "[u8]" => false,
                    _ => {
                        return Err(source.error(
                            "a lexer reads `str` or `[u8]`\nhelp: name one of them, and pass the lexer a slice of this type",
                        ));
                    }
                };
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Reads `type T = Concrete`.
    fn concrete_type(&mut self, argument: &Argument) -> syn::Result<()> {
        let assignment = argument.rest().filter(Argument::is_assignment);
        let assignment = assignment.ok_or_else(|| argument.error("expected `type T = Type`"))?;
        let (name, concrete) = (assignment.name(), assignment.value("Type")?.parse::<Type>("a type")?);
        let parameter = self.definition.generics.type_params().find(|parameter| parameter.ident == name);
        let missing = || syn::Error::new(assignment.span(), format!("the enum has no type parameter `{name}`"));
        let parameter = parameter.ok_or_else(missing)?.ident.clone();
        let types = &mut self.definition.options.concrete_types;
        if types.iter().any(|(known, _)| *known == parameter) {
            return Err(syn::Error::new(assignment.span(), format!("`type {name}` is given twice")));
        }
        types.push((parameter, concrete.into_token_stream()));
        Ok(())
    }

    /// Applies the options of a rule that only logos has, and spells the others as we do.
    pub(super) fn logos_rule_options(&mut self, options: &[Argument], rule: &mut Rule) -> Vec<Argument> {
        if !self.is_logos() {
            return options.to_vec();
        }
        let mut respelt = Vec::new();
        let mut pending: Vec<_> = options.iter().rev().cloned().collect();
        while let Some(option) = pending.pop() {
            let tokens: Vec<_> = option.tokens().into_iter().collect();
            match (option.name().as_str(), &tokens[..]) {
                // logos takes no comma after `ignore(..)`.
                ("ignore", [_, TokenTree::Group(flags), rest @ ..]) => {
                    if rule.skip {
                        let message =
                            "`ignore` has no effect on a skip, as in logos\nhelp: start the pattern with `(?i)`";
                        self.definition.warnings.push(syn::Error::new(option.span(), message));
                    } else {
                        self.report(ignore(flags, rule));
                    }
                    pending.extend(Argument::new(rest.to_vec()));
                }
                ("allow_greedy", _) if option.is_assignment() => {
                    let value = option.value("true").and_then(|value| value.parse::<syn::LitBool>("`true` or `false`"));
                    self.report(value.map(drop));
                }
                ("priority", _) => match option.value("1").and_then(|value| value.number::<u64>()) {
                    Ok(wide) if wide >= WIDE_PRIORITY.unsigned_abs() => {
                        self.wide_priorities.push((wide, self.definition.spec.rules.len()));
                    }
                    _ => respelt.push(option),
                },
                ("pop", [function]) => respelt.extend(arguments::split(quote!(callback = #function))),
                _ => respelt.push(option),
            }
        }
        respelt
    }

    /// Settles what depends on the whole enum. `said_lifetime` tells whether it had `lifetime = ..`.
    pub(super) fn finish_logos(&mut self, said_lifetime: bool) {
        if !self.is_logos() {
            return;
        }
        if !said_lifetime {
            self.name_source_lifetime();
        }
        self.apply_concrete_types();
        self.rank_wide_priorities();
        for site in &mut self.definition.sites {
            if let Fill::Callback(callback) = &mut site.fill {
                call_from_closure(callback);
            }
        }
        self.definition.options.error_callback.iter_mut().for_each(call_from_closure);
    }

    /// Only the order of priorities matters, so the largest are numbered afresh.
    fn rank_wide_priorities(&mut self) {
        self.wide_priorities.sort_unstable();
        for (equals, rank) in self.wide_priorities.chunk_by(|a, b| a.0 == b.0).zip(WIDE_PRIORITY..) {
            equals.iter().for_each(|&(_, rule)| self.definition.spec.rules[rule].priority = Some(rank));
        }
    }

    /// Unless told otherwise, logos calls the input's lifetime `'s`, whatever the enum calls it, and
    /// gives it to every borrow in a concrete type.
    fn name_source_lifetime(&mut self) {
        let options = &mut self.definition.options;
        let source = match &options.lifetime {
            Some(SourceLifetime::Named(lifetime)) => lifetime.clone(),
            _ => Lifetime::new("'s", Span::call_site()),
        };
        let callbacks = self.definition.sites.iter_mut().filter_map(|site| match &mut site.fill {
            Fill::Callback(callback) => Some(callback),
            _ => None,
        });
        for callback in callbacks.chain(&mut options.error_callback) {
            *callback = rename(callback.clone(), &source, Lifetimes::NamedS);
        }
        for ty in options.extras.iter_mut().chain(&mut options.error) {
            *ty = Type::Verbatim(rename(ty.to_token_stream(), &source, Lifetimes::NamedS));
        }
        for (_, ty) in &mut options.concrete_types {
            *ty = rename(ty.clone(), &source, Lifetimes::All);
        }
    }

    /// The scanner is not generic over a parameter that has a concrete type, so it cannot name one.
    fn apply_concrete_types(&mut self) {
        let definition = &mut self.definition;
        let names: Vec<_> = definition.options.concrete_types.iter().map(|(name, _)| name).collect();
        if let Some(clause) = &mut definition.generics.where_clause {
            let is_kept = |predicate: &WherePredicate| !mentions(predicate.to_token_stream(), &names);
            clause.predicates = std::mem::take(&mut clause.predicates).into_iter().filter(is_kept).collect();
        }
        for (index, variant) in definition.variants.iter_mut().enumerate() {
            for field in variant.fields.iter_mut().filter(|field| mentions(field.ty.to_token_stream(), &names)) {
                field.ty = Type::Verbatim(quote!(_));
                for site in definition.sites.iter_mut().filter(|site| site.variant == Some(index)) {
                    if matches!(site.fill, Fill::Lexeme) {
                        site.fill =
                            Fill::Callback(quote_spanned!(located(site.span)=> |lexgen_lexer| lexgen_lexer.slice()));
                    }
                }
            }
        }
    }
}

fn ignore(flags: &Group, rule: &mut Rule) -> syn::Result<()> {
    for flag in arguments::split(flags.stream()) {
        match (flag.ident()?.to_string().as_str(), &rule.pattern) {
            ("case", _) | ("ascii_case", Pattern::Bytes(_)) => rule.ignore_case = true,
            ("ascii_case", Pattern::Literal(text)) => {
                (rule.pattern, rule.ignore_case) = (Pattern::Bytes(text.clone().into_bytes()), true);
            }
            ("ascii_case", _) => rule.ignore_ascii_case = true,
            _ => return Err(flag.unknown(&["case", "ascii_case"])),
        }
    }
    Ok(())
}

/// Calls a function in place of passing it, so that one which takes `&Lexer` will do.
fn call_from_closure(callback: &mut TokenStream) {
    match callback.clone().into_iter().next() {
        Some(TokenTree::Punct(first)) if first.as_char() == '|' => {
            // logos drops brackets around the body, so no lint sees them.
            if let [open, name, close, TokenTree::Group(body)] = &mut Vec::from_iter(callback.clone())[..] {
                body.set_span(located(body.span()));
                *callback = quote!(#open #name #close #body);
            }
        }
        Some(TokenTree::Ident(first)) if first == "move" => {}
        Some(first) => *callback = quote_spanned!(located(first.span())=> |lexgen_lexer| #callback(lexgen_lexer)),
        None => {}
    }
}

fn mentions(tokens: TokenStream, names: &[&Ident]) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Ident(name) => names.contains(&&name),
        TokenTree::Group(group) => mentions(group.stream(), names),
        _ => false,
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Lifetimes {
    NamedS,
    /// That of a bare `&` too.
    All,
}

fn rename(tokens: TokenStream, source: &Lifetime, which: Lifetimes) -> TokenStream {
    let is =
        |token: Option<&TokenTree>, c: char| matches!(token, Some(TokenTree::Punct(punct)) if punct.as_char() == c);
    let mut renamed: Vec<TokenTree> = Vec::new();
    for token in tokens {
        if which == Lifetimes::All && is(renamed.last(), '&') && !is(Some(&token), '\'') {
            renamed.extend(source.to_token_stream());
        }
        renamed.push(match token {
            TokenTree::Ident(name) if is(renamed.last(), '\'') && (which == Lifetimes::All || name == "s") => {
                source.ident.clone().into()
            }
            TokenTree::Group(group) => {
                let mut inner = Group::new(group.delimiter(), rename(group.stream(), source, which));
                inner.set_span(group.span());
                inner.into()
            }
            token => token,
        });
    }
    renamed.into_iter().collect()
}
