//! Where the expansion of `#[derive(Logos)]` differs from that of `#[derive(Lexer)]`.

use lexgen_core::compile::Grammar;
use proc_macro2::{Ident, Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::{GenericParam, Generics};

use crate::model::{Definition, Flavor};

/// logos's callbacks can use its traits without importing them.
pub(super) fn imports(definition: &Definition) -> Option<TokenStream> {
    (definition.flavor == Flavor::Logos).then(|| {
        quote!(
            use __lexgen::{Lexable as Logos, LexerInternal};
        )
    })
}

/// The enum's parameters without those that have a concrete type, and the arguments for all of them.
pub(super) fn concrete_generics(definition: &Definition) -> (Generics, TokenStream) {
    let concrete = |parameter: &GenericParam| {
        let GenericParam::Type(parameter) = parameter else { return None };
        definition.options.concrete_types.iter().find(|(name, _)| *name == parameter.ident).map(|(_, ty)| ty.clone())
    };
    let mut generics = definition.generics.clone();
    if definition.options.concrete_types.is_empty() {
        return (generics, definition.generics.split_for_impl().1.into_token_stream());
    }
    generics.params = generics.params.into_iter().filter(|parameter| concrete(parameter).is_none()).collect();
    let arguments = definition.generics.params.iter().map(|parameter| match parameter {
        GenericParam::Lifetime(own) => own.lifetime.to_token_stream(),
        GenericParam::Const(own) => own.ident.to_token_stream(),
        GenericParam::Type(own) => concrete(parameter).unwrap_or_else(|| own.ident.to_token_stream()),
    });
    (generics, quote!(<#(#arguments),*>))
}

/// The statement that gives an error the span that logos gives it, if that can differ from ours.
pub(super) fn widen_error(
    definition: &Definition,
    grammar: &Grammar,
    lexer: &Ident,
    cause: &Ident,
) -> Option<TokenStream> {
    if definition.flavor != Flavor::Logos || !grammar.alphabet.utf8 {
        return None;
    }
    let mut first_bytes = vec![0u64; grammar.alphabet.class_count()];
    for (first, last, class) in grammar.alphabet.ranges().filter(|&(_, last, _)| last >= 0x80) {
        (first_byte(first.max(0x80))..=first_byte(last))
            .for_each(|byte| first_bytes[class.index()] |= 1 << (byte % 64));
    }
    let masks = first_bytes.into_iter().map(Literal::u64_unsuffixed);
    Some(quote!(__lexgen::widen_error(#lexer, &#cause, &[#(#masks),*]);))
}

/// The first byte of the UTF-8 for a code point above ASCII.
fn first_byte(code: u32) -> u32 {
    match code {
        ..0x800 => 0xC0 | code >> 6,
        0x800..0x1_0000 => 0xE0 | code >> 12,
        _ => 0xF0 | code >> 18,
    }
}
