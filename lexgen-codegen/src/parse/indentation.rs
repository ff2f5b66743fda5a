//! The option `indentation(..)`.

use lexgen_core::{Indentation, Pattern, Rule};

use super::Reader;
use super::arguments::{self, Argument, plain};
use crate::model::{Fill, RuleSite};

const OPTIONS: [&str; 7] = ["newline", "indent", "dedent", "open", "close", "trivia", "tab"];

impl Reader {
    pub(super) fn indentation(&mut self, argument: &Argument) -> syn::Result<()> {
        let mut options = Indentation::new("", "", "");
        let mut given = Vec::new();
        for option in arguments::split(argument.list().unwrap_or_default()) {
            option.once(&mut given)?;
            let one = || Ok::<_, syn::Error>(plain(&option.value("Variant")?.ident()?));
            let many = || option.names().map(|names| names.iter().map(plain).collect());
            match option.name().as_str() {
                "newline" => options.newline = one()?,
                "indent" => options.indent = one()?,
                "dedent" => options.dedent = one()?,
                "open" => options.open = many()?,
                "close" => options.close = many()?,
                "trivia" => options.trivia = many()?,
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

    /// Gives a rule to each variant that indentation emits and that has none.
    pub(super) fn add_layout_rules(&mut self) {
        let Some(Indentation { newline, indent, dedent, .. }) = self.definition.spec.indentation.clone() else {
            return;
        };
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
