//! What each rule makes of its match: the functions `__act` and `__error`.

use lexgen_core::compile::Grammar;
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{ToTokens, format_ident, quote, quote_spanned};
use syn::spanned::Spanned;
use syn::{Fields, Type};

use super::header::Header;
use super::tables::{self, Statics};
use crate::lints::located;
use crate::model::{Definition, Fill, Flavor, RuleSite, Variant};

/// The compiler takes quadratic time to check one `match`, so a longer one is split.
pub(super) const ARMS_PER_MATCH: usize = 512;

pub(super) fn functions(
    definition: &Definition,
    grammar: &Grammar,
    header: &Header,
    statics: &mut Statics,
) -> TokenStream {
    // The user's expressions stand in the same functions. No span hides a local from a constant of
    // its name, and a scanner that is written out has no spans, so every local here has a prefix.
    let [lexer, rule, cause] =
        ["lexgen_lexer", "lexgen_rule", "lexgen_cause"].map(|name| Ident::new(name, Span::mixed_site()));
    let writer = Writer { definition, grammar, header, lexer: &lexer, cause: &cause, has_lexer: true };
    let sites = definition.sites.iter().enumerate();
    let actions: Vec<_> =
        sites.filter_map(|(index, site)| Some((index, writer.action(index, site, statics)?))).collect();
    let actions = dispatch(&rule, &actions, &quote!(__lexgen::Action::Skip));
    let (lifetime, error) = (&header.lifetime, writer.error());
    let widen = super::logos::widen_error(definition, grammar, &lexer, &cause);
    quote! {
        #[inline(always)]
        fn __act(#lexer: &mut __lexgen::Lexer<#lifetime, Self>, #rule: __lexgen::u32) -> __lexgen::Action<Self, <Self as __lexgen::Lexable<#lifetime>>::Error> {
            let _ = &#lexer;
            #actions
        }

        #[inline]
        fn __error(#lexer: &mut __lexgen::Lexer<#lifetime, Self>, #cause: __lexgen::LexError) -> <Self as __lexgen::Lexable<#lifetime>>::Error {
            let _ = (&#lexer, &#cause);
            #widen
            #error
        }
    }
}

/// The same for the rules that `tokenize` puts off, from a `Lexeme`: the functions `__remake` and `__plain_error`.
pub(super) fn without_lexer(
    definition: &Definition,
    grammar: &Grammar,
    header: &Header,
    statics: &mut Statics,
) -> Option<TokenStream> {
    let [lexer, rule, cause] =
        ["lexgen_lexer", "lexgen_rule", "lexgen_cause"].map(|name| Ident::new(name, Span::mixed_site()));
    let writer = Writer { definition, grammar, header, lexer: &lexer, cause: &cause, has_lexer: false };
    let mut action = |index, site: &RuleSite| match site.fill {
        _ if definition.holds_slice(site) => {
            writer.action(index, &RuleSite { fill: Fill::Lexeme, ..site.clone() }, statics)
        }
        Fill::Lexeme | Fill::Groups if !definition.is_eager(site) => writer.action(index, site, statics),
        _ => None,
    };
    let sites = definition.sites.iter().enumerate();
    let actions: Vec<_> = sites.filter_map(|(index, site)| Some((index, action(index, site)?))).collect();
    let (body, lifetime) = (dispatch(&rule, &actions, &quote!(__lexgen::Action::Skip)), &header.lifetime);
    let error_type = quote!(<Self as __lexgen::Lexable<#lifetime>>::Error);
    let error = definition.options.error_callback.is_none().then(|| writer.error()).into_iter();
    (!actions.is_empty()).then(|| quote! {
        #[inline]
        fn __remake(#lexer: &__lexgen::Lexeme<#lifetime, Self>, #rule: __lexgen::u32) -> __lexgen::Action<Self, #error_type> {
            #body
        }

        #(#[inline]
        fn __plain_error(#cause: __lexgen::LexError) -> __lexgen::Option<#error_type> {
            __lexgen::Some({ #error })
        })*
    })
}

pub(super) fn dispatch(rule: &Ident, arms: &[(usize, TokenStream)], otherwise: &TokenStream) -> TokenStream {
    let one_match = |arms: &[(usize, TokenStream)]| {
        let (numbers, bodies) =
            (arms.iter().map(|arm| Literal::usize_unsuffixed(arm.0)), arms.iter().map(|arm| &arm.1));
        quote!(match #rule { #(#numbers => #bodies,)* _ => #otherwise })
    };
    if arms.len() <= ARMS_PER_MATCH {
        return one_match(arms);
    }
    let parts = arms.chunk_by(|a, b| a.0 / ARMS_PER_MATCH == b.0 / ARMS_PER_MATCH);
    let (numbers, bodies) =
        (parts.clone().map(|part| Literal::usize_unsuffixed(part[0].0 / ARMS_PER_MATCH)), parts.map(one_match));
    let size = Literal::usize_unsuffixed(ARMS_PER_MATCH);
    quote!(match #rule / #size { #(#numbers => #bodies,)* _ => #otherwise })
}

struct Writer<'a> {
    definition: &'a Definition,
    grammar: &'a Grammar,
    header: &'a Header,
    lexer: &'a Ident,
    cause: &'a Ident,
    /// Whether `lexer` is a `Lexer`, and not a `Lexeme`.
    has_lexer: bool,
}

impl Writer<'_> {
    fn action(&self, index: usize, site: &RuleSite, statics: &mut Statics) -> Option<TokenStream> {
        let lexer = self.lexer;
        let variant = site.variant.map(|variant| &self.definition.variants[variant]);
        match (&site.fill, variant) {
            (Fill::Callback(callback), _) => Some(self.callback(callback, variant)),
            (Fill::Lexeme, Some(variant)) => {
                let ty = &variant.fields.iter().next()?.ty;
                let token = build(variant, &[self.parsed(quote!(field), ty, quote!(#lexer.slice()))]);
                Some(quote!(__lexgen::Action::Emit(#token)))
            }
            (Fill::Groups, Some(variant)) => self.groups(index, variant, statics),
            _ => None,
        }
    }

    fn callback(&self, callback: &TokenStream, variant: Option<&Variant>) -> TokenStream {
        let (Header { error, policy, .. }, lexer) = (self.header, self.lexer);
        let span = located(callback.span());
        // The call starts and ends where the callback does, so an error underlines all of it.
        let end = callback.clone().into_iter().last().map_or(span, |last| located(last.span()));
        let arguments = quote_spanned!(end=> (#lexer, #callback));
        let returned = quote_spanned!(span=> __lexgen::call #arguments);
        let action = Ident::new("action", end);
        if self.definition.flavor == Flavor::Logos {
            let Some(variant) = variant else { return quote_spanned!(span=> __lexgen::skip_action(#returned)) };
            let (held, constructor) = (held_type(variant), constructor(variant));
            return quote_spanned!(span=> __lexgen::VariantReturn::<#held, Self, _>::#action(#returned, #constructor, 0));
        }
        let (error, policy) = (relocate(error, span), relocate(policy, span));
        match variant {
            None => quote_spanned!(span=> __lexgen::SkipReturn::<#error, #policy>::#action(#returned)),
            Some(variant) if variant.fields.is_empty() => {
                let token = build(variant, &[]);
                quote_spanned!(span=> __lexgen::UnitReturn::<Self, #error, #policy, _>::#action(#returned, #token))
            }
            Some(variant) => {
                let (held, constructor) = (held_type(variant), constructor(variant));
                quote_spanned!(span=> __lexgen::FieldReturn::<#held, #error, #policy, _>::#action(#returned, #constructor))
            }
        }
    }

    /// A field of type `ty` from `text`. If it does not parse, the action returns an error.
    fn parsed(&self, function: TokenStream, ty: &Type, text: TokenStream) -> TokenStream {
        let (error, cause, span) = (&self.header.error, self.cause, located(ty.span()));
        let (function, lexer) = (relocate(&function, span), self.lexer);
        let note = self.has_lexer.then(|| quote!(__lexgen::invalid_value(#lexer);));
        // Not a turbofish, which would get a type that cannot be filled a second error.
        let parsed = quote_spanned!(span=> __lexgen::#function(#text));
        quote! {
            match { let lexgen_parsed: __lexgen::Result<#ty, _> = #parsed; lexgen_parsed } {
                __lexgen::Ok(lexgen_value) => lexgen_value,
                __lexgen::Err(__lexgen::None) => return __lexgen::Action::Fail(__lexgen::ErrorKind::InvalidValue),
                __lexgen::Err(__lexgen::Some(#cause)) => {
                    use __lexgen::choice::*;
                    #note
                    return (&__lexgen::ErrorFor::<#error, _>::new(&#cause)).field_error(#cause);
                }
            }
        }
    }

    fn groups(&self, index: usize, variant: &Variant, statics: &mut Statics) -> Option<TokenStream> {
        let tree = self.grammar.rules.rules[index].tree.as_ref()?;
        let (lexer, count) = (self.lexer, variant.fields.len());
        let search = match self.grammar.captures.get(index).and_then(Option::as_ref) {
            Some(table) => {
                let (program, scratch) = (tables::captures(&table.view(), statics), table.scratch_words);
                match self.has_lexer {
                    true => quote!(__lexgen::groups::<Self, #count, #scratch>(#lexer, &#program)),
                    false => quote!(#lexer.groups::<#count, #scratch>(&#program)),
                }
            }
            // The grammar has errors, but the fields can still be checked.
            None => quote!([__lexgen::Some(#lexer.slice()); #count]),
        };
        let can_be_absent = |name: &str| tree.group_names().any(|group| group == name) && !tree.always_captures(name);
        let groups: Vec<_> = (0..count).map(|group| format_ident!("lexgen_group_{group}")).collect();
        let names = &self.definition.spec.rules[index].captures;
        let values = variant.fields.iter().zip(&groups).zip(names).map(|((field, group), name)| {
            if is_option(&field.ty) {
                self.parsed(quote!(optional_field), &field.ty, quote!(#group))
            } else if can_be_absent(name) {
                let message =
                    format!("the group `{name}` is not part of every match\nhelp: make the field an `Option`");
                syn::Error::new_spanned(&field.ty, message).into_compile_error()
            } else {
                self.parsed(quote!(required_field), &field.ty, quote!(#group))
            }
        });
        let token = build(variant, &values.collect::<Vec<_>>());
        Some(quote!({
            let [#(#groups),*] = #search;
            __lexgen::Action::Emit(#token)
        }))
    }

    fn error(&self) -> TokenStream {
        let (options, lexer, cause) = (&self.definition.options, self.lexer, self.cause);
        if let Some(callback) = &options.error_callback {
            return quote_spanned!(located(callback.span())=> __lexgen::Into::into(__lexgen::call(#lexer, #callback)));
        }
        if self.definition.flavor == Flavor::Logos {
            return quote!(__lexgen::Default::default());
        }
        let error = &self.header.error;
        let made = quote_spanned!(located(error.span())=> (&__lexgen::ErrorFor::<#error, __lexgen::LexError>::new(&#cause)).scan_error(#cause));
        quote!(use __lexgen::choice::*; #made)
    }
}

/// What `callback` may give besides `variant`, by its return type. Its errors are those of its call, and are shown once.
pub(super) fn outlook(header: &Header, lexer: &Ident, callback: &TokenStream, variant: &Variant) -> TokenStream {
    let (Header { error, policy, .. }, span) = (header, located(callback.span()));
    let (name, own) = match variant.fields.is_empty() {
        true => (quote!(UnitReturn), quote!(Self)),
        false => (quote!(FieldReturn), held_type(variant)),
    };
    quote_spanned!(span=> __lexgen::#name::<#own, #error, #policy, _>::outlook(#lexer, #callback))
}

/// Points `tokens` at `span`, so that an error that involves them is shown there.
fn relocate(tokens: &TokenStream, span: Span) -> TokenStream {
    let moved = tokens.clone().into_iter().map(|mut token| {
        token.set_span(token.span().located_at(span));
        token
    });
    moved.collect()
}

pub(super) fn build(Variant { name, fields }: &Variant, values: &[TokenStream]) -> TokenStream {
    match fields {
        Fields::Unit => quote!(Self::#name),
        Fields::Unnamed(_) => quote!(Self::#name(#(#values),*)),
        Fields::Named(_) => {
            let names = fields.iter().map(|field| &field.ident);
            quote!(Self::#name { #(#names: #values),* })
        }
    }
}

/// The type of a variant's one field, or the tuple of its several.
fn held_type(variant: &Variant) -> TokenStream {
    let types = variant.fields.iter().map(|field| &field.ty);
    if variant.fields.len() == 1 { quote!(#(#types)*) } else { quote!((#(#types),*)) }
}

/// A closure from [`held_type`] to the token.
pub(super) fn constructor(variant: &Variant) -> TokenStream {
    let names: Vec<_> =
        (0..variant.fields.len()).map(|field| format_ident!("lexgen_field_{field}").into_token_stream()).collect();
    let token = build(variant, &names);
    if names.len() == 1 { quote!(|#(#names)*| #token) } else { quote!(|(#(#names),*)| #token) }
}

/// Whether `ty` is written `Option<T>`.
fn is_option(mut ty: &Type) -> bool {
    while let Type::Group(group) = ty {
        ty = &group.elem;
    }
    matches!(ty, Type::Path(path) if path.path.segments.last().is_some_and(|last| last.ident == "Option"))
}
