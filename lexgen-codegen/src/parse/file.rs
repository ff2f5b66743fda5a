//! `lexer!(enum Token from "tokens.rules")`: rules from a `.rules` or Lex file.

use std::path::Path;

use lexgen_core::compile::compile;
use lexgen_core::files::{self, Actions, Format, Remark, SpecFile};
use lexgen_core::{Dialect, Spec};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{Fields, Ident, LitStr};

use super::Reader;
use crate::model::{Fill, RuleSite, Variant};
use crate::{lex_actions, names};

impl Reader {
    /// Takes the rules of the file at `path`, and gives an item that makes the build depend on it.
    pub(super) fn file(&mut self, root: &Path, path: &LitStr) -> syn::Result<TokenStream> {
        let actions = self.full_actions.take().map_or(Actions::Basic, |_| Actions::Full);
        let given = &self.definition.spec;
        if !given.rules.is_empty() || !given.subpatterns.is_empty() || !given.modes.is_empty() {
            return Err(syn::Error::new(path.span(), "all rules, subpatterns and modes must come from this file"));
        }
        let full_path = root.join(path.value());
        let text = read_text(&full_path).map_err(|cause| syn::Error::new(path.span(), cause))?;
        let format = Format::of_path(&full_path).unwrap_or_else(|| Format::of_text(&text));
        let (mut file, mut remarks) = files::read_with(format, &text, actions);
        let spec = &mut file.spec;
        spec.utf8 = given.utf8 && spec.dialect != Dialect::Lex;
        (spec.recovery, spec.max_states, spec.allow_unreachable) =
            (given.recovery, given.max_states, given.allow_unreachable);

        let sound = if remarks.iter().any(Remark::is_error) { None } else { checked(&file, &text, &mut remarks) };
        for remark in &remarks {
            let message = syn::Error::new(path.span(), describe(remark, &path.value(), &text));
            if remark.is_error() { &mut self.definition.errors } else { &mut self.definition.warnings }.push(message);
        }
        self.adopt(names::in_rust(sound.as_ref().unwrap_or(&file.spec)), path);
        if sound.is_none() {
            // The variants stay, so that code which names them adds no errors of its own.
            let definition = &mut self.definition;
            (definition.spec.rules, definition.spec.subpatterns, definition.sites) = Default::default();
            definition.spec.allow_unreachable = true;
        }
        let full_path = full_path.to_string_lossy();
        Ok(quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#full_path);
        ))
    }

    fn adopt(&mut self, spec: Spec, path: &LitStr) {
        let (definition, span) = (&mut self.definition, path.span());
        for rule in &spec.rules {
            let variants = &mut definition.variants;
            let variant = (!rule.skip).then(|| {
                variants.iter().position(|variant| variant.name == rule.name).unwrap_or_else(|| {
                    variants.push(Variant { name: Ident::new(&rule.name, span), fields: Fields::Unit });
                    variants.len() - 1
                })
            });
            let callback = lex_actions::callback(rule).and_then(|callback| callback.parse().ok());
            definition.sites.push(RuleSite {
                variant,
                fill: callback.map_or(Fill::Nothing, Fill::Callback),
                span,
                parts: Vec::new(),
            });
        }
        definition.options.modes = spec.modes.iter().map(|mode| Ident::new(mode, span)).collect();
        definition.spec = spec;
    }
}

/// The grammar of `file`, if it compiles. What is wrong with it is added to `remarks`.
fn checked(file: &SpecFile, text: &str, remarks: &mut Vec<Remark>) -> Option<Spec> {
    let mut diagnostics = compile(&file.spec).err().unwrap_or_default();
    let spec = file.forgive(&mut diagnostics);
    remarks.extend(diagnostics.iter().map(|diagnostic| file.remark(diagnostic, text)));
    spec
}

pub(super) fn read_text(path: &Path) -> Result<String, String> {
    let bytes = std::fs::read(path).map_err(|error| {
        format!("cannot read {}: {error}\nnote: the path starts at the crate's folder", path.display())
    })?;
    let utf16 = |unit: fn([u8; 2]) -> u16| {
        String::from_utf16(&bytes[2..].as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>()).ok()
    };
    let text = match &bytes[..] {
        [0xFF, 0xFE, ..] => utf16(u16::from_le_bytes),
        [0xFE, 0xFF, ..] => utf16(u16::from_be_bytes),
        [0xEF, 0xBB, 0xBF, rest @ ..] | rest => String::from_utf8(rest.to_vec()).ok(),
    };
    text.filter(|text| !text.contains('\0')).map(|text| files::without_lone_returns(&text)).ok_or_else(|| {
        format!("{} is neither UTF-8 nor UTF-16 with a byte-order mark\nhelp: save it as UTF-8", path.display())
    })
}

/// The compiler can point only into Rust files, so the message holds the place and the line.
fn describe(remark: &Remark, path: &str, text: &str) -> String {
    let (line, column) = files::line_and_column(text, remark.span.start);
    let source = text.lines().nth(line - 1).unwrap_or_default().replace(char::is_control, " ");
    let width = text[remark.span.clone()].lines().next().map_or(1, |part| part.chars().count().max(1));
    let carets = " ".repeat(column - 1) + &"^".repeat(width);
    let mut message = format!("{path}:{line}:{column}: {}\n    {source}\n    {carets}", remark.message);
    for (label, text) in [("note", &remark.note), ("help", &remark.help)] {
        message.extend(text.as_ref().map(|text| format!("\n{label}: {text}")));
    }
    message
}
