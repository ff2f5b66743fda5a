//! The input of `#[derive(Finder)]`.

use std::collections::HashMap;

use proc_macro2::{Ident, TokenStream};
use syn::{Attribute, Data, DeriveInput, Error, Variant};

use super::arguments::Text;
use super::arguments_of;

pub(crate) struct Word {
    pub variant: Ident,
    pub text: Vec<u8>,
    pub ignore_case: bool,
}

#[derive(Default)]
pub(crate) struct WordList {
    pub crate_path: Option<TokenStream>,
    pub words: Vec<Word>,
    pub errors: Vec<Error>,
}

impl WordList {
    /// Goes on after an error, so that all are found in one build.
    pub fn read(item: &DeriveInput) -> Self {
        let mut list = Self::default();
        for attribute in &item.attrs {
            let read = list.enum_attribute(attribute);
            list.errors.extend(read.err());
        }
        let variants = if let Data::Enum(data) = &item.data { Some(&data.variants) } else { None };
        let mut owners = HashMap::new();
        for variant in variants.into_iter().flatten() {
            for attribute in &variant.attrs {
                let read = word(variant, attribute).and_then(|word| {
                    let Some(word) = word else { return Ok(()) };
                    let spelling = if word.ignore_case { word.text.to_ascii_lowercase() } else { word.text.clone() };
                    if let Some(owner) = owners.insert((spelling, word.ignore_case), &variant.ident) {
                        let message = format!("`{owner}` has this word already\nhelp: list each word once");
                        return Err(Error::new_spanned(&attribute.meta, message));
                    }
                    list.words.push(word);
                    Ok(())
                });
                list.errors.extend(read.err());
            }
        }
        if list.words.is_empty() && list.errors.is_empty() {
            let message =
                "a finder needs an enum of words\nhelp: give each word a variant, with `#[token(\"…\")]` on it";
            list.errors.push(Error::new(item.ident.span(), message));
        }
        list
    }

    fn enum_attribute(&mut self, attribute: &Attribute) -> syn::Result<()> {
        if attribute.path().is_ident("token") || attribute.path().is_ident("regex") {
            return Err(Error::new_spanned(attribute.path(), "a word goes on a variant"));
        }
        if attribute.path().is_ident("finder") {
            for argument in arguments_of(attribute)?.1 {
                match argument.name().as_str() {
                    "crate" => self.crate_path = Some(argument.value("path")?.tokens()),
                    _ => return Err(argument.unknown(&["crate"])),
                }
            }
        }
        Ok(())
    }
}

fn word(variant: &Variant, attribute: &Attribute) -> syn::Result<Option<Word>> {
    let refuse = |message| Err(Error::new_spanned(attribute.path(), message));
    match attribute.path().get_ident().map(Ident::to_string).as_deref() {
        Some("token") if variant.fields.is_empty() => {}
        Some("token") => return refuse("a word's variant has no fields\nhelp: `find_all` gives the span of each word"),
        Some("regex") => {
            return refuse("a finder takes only words\nhelp: write `#[token(\"…\")]`, once for each spelling");
        }
        Some("finder") => return refuse("these options go on the enum, not on a variant"),
        _ => return Ok(None),
    }
    let (span, arguments) = arguments_of(attribute)?;
    let (literal, options) = arguments.split_first().ok_or_else(|| Error::new(span, "expected a string literal"))?;
    let text = literal.text()?;
    for option in options {
        if option.name() != "ignore" {
            return Err(option.error("a finder's word has only one option, `ignore(case)`"));
        }
        option.flag(&["case"])?;
        if matches!(&text, Text::Str(text) if text.chars().any(|c| !c.is_ascii() && (c.is_lowercase() || c.is_uppercase())))
        {
            let message =
                "a finder ignores the case of ASCII letters only\nhelp: write `#[token(\"…\")]` once for each spelling";
            return Err(option.error(message));
        }
    }
    let text = text.bytes();
    if text.is_empty() {
        return Err(literal.error("a word cannot be empty"));
    }
    Ok(Some(Word { variant: variant.ident.clone(), text, ignore_case: !options.is_empty() }))
}
