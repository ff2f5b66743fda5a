//! From the macros' input to a [`Definition`].

mod arguments;
pub mod conditions;
mod enum_options;
mod file;
mod indentation;
mod logos;
mod modes;
mod rule;
mod subpatterns;
mod table;
pub(crate) mod words;

use std::path::{Path, PathBuf};

use lexgen_core::{Dialect, Problem, Recovery, Spec};
use syn::{Attribute, Data, DeriveInput, Generics, Ident, Meta, Visibility};
pub use table::table;

use crate::idioms;
use crate::model::{Definition, Fill, Flavor, Variant};
use arguments::{Argument, Text};
use rule::RuleKind;

/// Reads an item that has the derive on it. The paths of files start at `root`.
pub fn derive(item: &DeriveInput, flavor: Flavor, root: &Path) -> Definition {
    let mut reader = Reader::new(flavor, root, &item.vis, &item.ident, &item.generics);
    reader.enum_attributes(&item.attrs);
    let Data::Enum(data) = &item.data else {
        let message = "a lexer can be derived only for an enum\nhelp: give each kind of token a variant, with `#[token(\"…\")]` or `#[regex(\"…\")]` on it";
        reader.report(Err(syn::Error::new(item.ident.span(), message)));
        return reader.finish();
    };
    for variant in &data.variants {
        let index = reader.definition.variants.len();
        reader.definition.variants.push(Variant { name: variant.ident.clone(), fields: variant.fields.clone() });
        for attribute in &variant.attrs {
            if reader.logos_passes_over(attribute) {
                continue;
            }
            if let Some(kind) = RuleKind::of(attribute.path()) {
                let read = arguments_of(attribute)
                    .and_then(|(span, arguments)| reader.rule(kind, span, &arguments, Some(index)));
                reader.report(read);
            } else if attribute.path().is_ident(reader.attribute_name()) {
                let read = reader.variant_options(attribute, index);
                reader.report(read);
            }
        }
    }
    reader.finish()
}

/// Builds a definition, and goes on after an error so that all are found in one build.
struct Reader {
    definition: Definition,
    /// The crate's folder.
    root: PathBuf,
    /// The enum's options that can be given only once, and have been.
    given: Vec<String>,
    /// The variants that the option `indentation` names.
    indentation_names: Vec<Ident>,
    /// The priorities of logos's rules that are too large for a spec, each with the index of its rule.
    wide_priorities: Vec<(u64, usize)>,
    /// Where `actions = "full"` stands, until a file of rules has used it.
    full_actions: Option<proc_macro2::Span>,
}

impl Reader {
    fn new(flavor: Flavor, root: &Path, visibility: &Visibility, name: &Ident, generics: &Generics) -> Self {
        let mut spec = Spec::new([]);
        if flavor == Flavor::Logos {
            (spec.dialect, spec.recovery, spec.allow_unreachable) = (Dialect::Logos, Recovery::Prefix, true);
        }
        let (visibility, name, generics) = (visibility.clone(), name.clone(), generics.clone());
        let (variants, sites, options, errors, warnings, excused) = Default::default();
        Self {
            definition: Definition {
                flavor,
                visibility,
                name,
                generics,
                variants,
                spec,
                sites,
                options,
                errors,
                warnings,
                excused,
            },
            root: root.to_owned(),
            given: Vec::new(),
            indentation_names: Vec::new(),
            wide_priorities: Vec::new(),
            full_actions: None,
        }
    }

    fn attribute_name(&self) -> &'static str {
        match self.definition.flavor {
            Flavor::Lexgen => "lexer",
            Flavor::Logos => "logos",
        }
    }

    fn report(&mut self, result: syn::Result<()>) {
        self.definition.errors.extend(result.err());
    }

    fn enum_attributes(&mut self, attributes: &[Attribute]) {
        for attribute in attributes {
            if attribute.path().is_ident(self.attribute_name()) {
                let arguments = arguments_of(attribute).map_err(|error| self.report(Err(error)));
                for argument in arguments.map(|(_, arguments)| arguments).unwrap_or_default() {
                    let read = self.enum_option(&argument);
                    self.report(read);
                }
            } else if RuleKind::of(attribute.path()).is_some() {
                let message = format!(
                    "a rule goes on a variant\nhelp: for text to drop, write `#[{}(skip = \"…\")]`",
                    self.attribute_name()
                );
                self.report(Err(syn::Error::new_spanned(attribute.path(), message)));
            }
        }
    }

    /// `#[lexer(name = "…")]` on the variant at `index`.
    fn variant_options(&mut self, attribute: &Attribute, index: usize) -> syn::Result<()> {
        for option in arguments_of(attribute)?.1 {
            if option.name() != "name" || self.definition.flavor == Flavor::Logos {
                return Err(syn::Error::new_spanned(
                    attribute.path(),
                    "these options go on the enum, not on a variant\nhelp: a rule's own options go after its pattern",
                ));
            }
            let value = option.value("\"…\"")?;
            let name = match value.text()? {
                Text::Str(name) if !name.is_empty() => name,
                _ => return Err(value.error("expected what messages should call this token, such as \"identifier\"")),
            };
            if self.definition.options.token_names.insert(index, name).is_some() {
                return Err(option.error("this variant has a `name` already"));
            }
        }
        Ok(())
    }

    /// Lets the checks of indentation see the rules whose callback only skips.
    fn mark_skips(&mut self) {
        if self.definition.spec.indentation.is_none() {
            return;
        }
        for index in 0..self.definition.sites.len() {
            if let Fill::Callback(callback) = &self.definition.sites[index].fill {
                self.definition.spec.rules[index].skip |= idioms::is_just_skip(callback, &self.definition);
            }
        }
    }

    fn finish(mut self) -> Definition {
        if let Some(span) = self.full_actions {
            let message = "`actions` is for a Lex file, as in `lexer!(enum Token from \"scanner.l\")`\nhelp: remove it";
            self.report(Err(syn::Error::new(span, message)));
        }
        if !self.definition.errors.is_empty() {
            self.definition.excused.push(Problem::UnreachableMode);
        }
        self.check_indentation_names();
        self.add_layout_rules();
        self.definition.options.has_history = self.definition.spec.needs_history();
        self.mark_skips();
        self.note_callbacks();
        let said_lifetime = self.definition.options.lifetime.is_some();
        self.check_lifetime();
        self.finish_logos(said_lifetime);
        let Definition { visibility, name, generics, .. } = &mut self.definition;
        crate::lints::disown(visibility, name, generics);
        self.definition
    }
}

fn arguments_of(attribute: &Attribute) -> syn::Result<(proc_macro2::Span, Vec<Argument>)> {
    match &attribute.meta {
        Meta::List(list) => Ok((list.delimiter.span().join(), arguments::split(list.tokens.clone()))),
        meta => {
            let name = meta.path().get_ident().map(Ident::to_string).unwrap_or_default();
            Err(syn::Error::new_spanned(meta, format!("expected arguments in parentheses: `#[{name}(…)]`")))
        }
    }
}
