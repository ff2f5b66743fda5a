//! The option `indentation(..)`.

use lexgen_core::{Indentation, Pattern, Rule, spelling};
use lexgen_engine::Role;
use syn::Ident;

use super::Reader;
use super::arguments::{self, Argument, plain};
use crate::model::{Definition, Fill, RuleSite};

const OPTIONS: [&str; 7] = ["newline", "indent", "dedent", "open", "close", "trivia", "tab"];

impl Reader {
    pub(super) fn indentation(&mut self, argument: &Argument) -> syn::Result<()> {
        let mut options = Indentation::new("", "", "");
        let mut given = Vec::new();
        for option in arguments::split(argument.list().unwrap_or_default()) {
            option.once(&mut given)?;
            let mut noted = |name: Ident| {
                let text = plain(&name);
                self.indentation_names.push(name);
                text
            };
            match option.name().as_str() {
                "newline" => options.newline = noted(option.value("Variant")?.ident()?),
                "indent" => options.indent = noted(option.value("Variant")?.ident()?),
                "dedent" => options.dedent = noted(option.value("Variant")?.ident()?),
                "open" => options.open = option.names()?.into_iter().map(noted).collect(),
                "close" => options.close = option.names()?.into_iter().map(noted).collect(),
                "trivia" => options.trivia = option.names()?.into_iter().map(noted).collect(),
                "tab" => options.tab = option.value("8")?.number()?,
                _ => return Err(option.unknown(&OPTIONS)),
            }
        }
        if [&options.newline, &options.indent, &options.dedent].iter().any(|name| name.is_empty()) {
            return Err(
                argument.error("expected `indentation(newline = A, indent = B, dedent = C)`, each with a variant")
            );
        }
        self.definition.spec.indentation = Some(options);
        self.definition.options.indentation = Some(argument.span());
        Ok(())
    }

    /// Reports each name in the option that is no variant, and goes on without it or with the one that was meant.
    pub(super) fn check_indentation_names(&mut self) {
        let definition = &mut self.definition;
        let Some(options) = &mut definition.spec.indentation else {
            return;
        };
        let variants: Vec<_> = definition.variants.iter().map(|variant| plain(&variant.name)).collect();
        let known = || variants.iter().map(String::as_str);
        for name in self.indentation_names.iter().filter(|name| !variants.contains(&plain(name))) {
            let help = spelling::suggest(&plain(name), known(), "add it to the enum");
            definition.errors.push(syn::Error::new(name.span(), format!("there is no variant `{name}`\nhelp: {help}")));
        }
        let resolve = |name: &mut String| {
            variants.contains(name) || spelling::closest(name, known()).map(|meant| *name = meant.to_owned()).is_some()
        };
        [&mut options.open, &mut options.close, &mut options.trivia]
            .into_iter()
            .for_each(|list| list.retain_mut(resolve));
        if ![&mut options.newline, &mut options.indent, &mut options.dedent].into_iter().all(resolve) {
            definition.spec.indentation = None;
        }
    }

    /// Notes each variant's role, for the tokens that callbacks return. A variant that only a callback
    /// can give then leaves the option, which speaks of rules.
    fn note_roles(&mut self) {
        let Definition { spec, variants, sites, options, .. } = &mut self.definition;
        let Some(Indentation { newline, open, close, trivia, .. }) = &mut spec.indentation else {
            return;
        };
        let has_callbacks = sites.iter().any(|site| matches!(site.fill, Fill::Callback(_)));
        for (index, name) in variants.iter().map(|variant| plain(&variant.name)).enumerate() {
            let mut role = (name == *newline).then_some(Role::Newline);
            for (names, own) in [(&mut *open, Role::Open), (close, Role::Close), (trivia, Role::Trivia)] {
                if role.is_none()
                    && let Some(place) = names.iter().position(|known| *known == name)
                {
                    role = Some(own);
                    if has_callbacks && sites.iter().all(|site| site.variant != Some(index)) {
                        names.remove(place);
                    }
                }
            }
            options.roles.extend(role.map(|role| (index, role)));
        }
    }

    /// Gives a rule to each variant that indentation emits and that has none.
    pub(super) fn add_layout_rules(&mut self) {
        let Some(Indentation { newline, indent, dedent, .. }) = self.definition.spec.indentation.clone() else {
            return;
        };
        self.note_roles();
        let definition = &mut self.definition;
        for rule in
            [Rule::regex(newline, r"\r\n?|\n"), Rule::new(indent, Pattern::Layout), Rule::new(dedent, Pattern::Layout)]
        {
            let Some(index) = definition.variants.iter().position(|variant| plain(&variant.name) == rule.name) else {
                continue;
            };
            let variant = &definition.variants[index];
            if definition.sites.iter().all(|site| site.variant != Some(index)) {
                let fill = if variant.fields.is_empty() { Fill::Nothing } else { Fill::Unknown };
                if !variant.fields.is_empty() {
                    definition.errors.push(syn::Error::new_spanned(
                        &variant.fields,
                        "indentation emits this variant, and has nothing to fill its fields with",
                    ));
                }
                definition.sites.push(RuleSite {
                    variant: Some(index),
                    fill,
                    span: variant.name.span(),
                    parts: Vec::new(),
                });
                definition.spec.rules.push(rule);
            }
        }
    }
}
