//! Keeps lints off generated code.
//!
//! An `allow` is an error in a crate that forbids its lint, so the macros write none. They need none, since
//! nearly all lints pass over what another crate's macro wrote. A token that is copied from the user must be
//! disowned, and no code may be unreachable, since that lint is one of the exceptions.

use proc_macro2::{Ident, Span};
use syn::{Generics, Visibility};

/// A span that points at the user's tokens, but is still the macro's for lints and names.
pub(crate) fn located(span: Span) -> Span {
    Span::call_site().located_at(span)
}

/// Disowns the parts of the enum's declaration that generated items repeat.
pub(crate) fn disown(visibility: &mut Visibility, name: &mut Ident, generics: &mut Generics) {
    name.set_span(located(name.span()));
    match visibility {
        Visibility::Public(word) => word.span = located(word.span),
        Visibility::Restricted(restricted) => restricted.pub_token.span = located(restricted.pub_token.span),
        Visibility::Inherited => {}
    }
    for parameter in generics.lifetimes_mut() {
        parameter.lifetime.set_span(located(parameter.lifetime.span()));
    }
}
