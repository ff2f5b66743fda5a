//! `#[cfg]` outside a build, where nothing says which features are on.

use lexgen_codegen::parse::conditions;
use proc_macro2::{TokenStream, TokenTree};
use syn::ItemEnum;

/// Takes each option, such as `feature = "x"`, to be set.
#[derive(Default)]
pub struct Assumptions {
    /// The options that were asked about.
    pub options: Vec<String>,
}

impl Assumptions {
    pub fn holds(&mut self, condition: &TokenStream) -> bool {
        self.value(&condition.clone().into_iter().collect::<Vec<_>>())
    }

    /// `item` without the variants and fields whose conditions fail.
    pub fn apply(&mut self, mut item: ItemEnum) -> ItemEnum {
        let holds = &mut |condition: &TokenStream| self.holds(condition);
        for mut variant in std::mem::take(&mut item.variants) {
            if conditions::apply(&mut variant.attrs, holds) {
                conditions::apply_to_fields(&mut variant.fields, holds);
                item.variants.push(variant);
            }
        }
        item
    }

    fn value(&mut self, condition: &[TokenTree]) -> bool {
        match condition {
            [TokenTree::Ident(operator), TokenTree::Group(list)] => {
                let tokens: Vec<_> = list.stream().into_iter().collect();
                let parts = tokens.split(|token| matches!(token, TokenTree::Punct(mark) if mark.as_char() == ','));
                let mut values = parts.filter(|part| !part.is_empty()).map(|part| self.value(part));
                if operator == "any" {
                    values.any(|value| value)
                } else {
                    values.all(|value| value) != (operator == "not")
                }
            }
            [TokenTree::Ident(word)] if word == "true" || word == "false" => word == "true",
            option => {
                let option = format!("`{}`", TokenStream::from_iter(option.iter().cloned()));
                if !self.options.contains(&option) {
                    self.options.push(option);
                }
                true
            }
        }
    }
}
