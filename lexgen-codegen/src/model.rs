//! A token enum and its rules, with the user's own tokens kept for errors and for expansion.

use std::collections::HashMap;

use lexgen_core::cuts::Effect;
use lexgen_core::{Part, Place, Problem, RuleId, Spec};
use lexgen_engine::Role;
use proc_macro2::{Span, TokenStream};
use syn::{Fields, Generics, Ident, Lifetime, Type, Visibility};

use crate::idioms;

/// Whose derive it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavor {
    Lexgen,
    Logos,
}

#[derive(Clone)]
pub struct Definition {
    pub flavor: Flavor,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub variants: Vec<Variant>,
    pub spec: Spec,
    /// The Rust side of each rule of `spec`.
    pub sites: Vec<RuleSite>,
    pub options: Options,
    /// What was wrong with the syntax. The rest is still as complete as it can be.
    pub errors: Vec<syn::Error>,
    /// What was doubtful in a file of rules.
    pub warnings: Vec<syn::Error>,
    /// Faults that go unreported, because what the `errors` left out of `spec` may be their cause.
    pub excused: Vec<Problem>,
}

#[derive(Clone)]
pub struct Variant {
    pub name: Ident,
    pub fields: Fields,
}

#[derive(Clone, Default)]
pub struct Options {
    pub extras: Option<Type>,
    pub error: Option<Type>,
    pub error_callback: Option<TokenStream>,
    pub crate_path: Option<TokenStream>,
    pub lifetime: Option<SourceLifetime>,
    /// logos's `type T = Concrete`.
    pub concrete_types: Vec<(Ident, TokenStream)>,
    /// As in the spec, for their spans.
    pub modes: Vec<Ident>,
    pub subpatterns: Vec<Span>,
    /// `path:line` of each subpattern that a file defines, by its index.
    pub subpattern_origins: HashMap<usize, String>,
    /// The full paths of those files.
    pub files: Vec<String>,
    /// The name of the enum of kinds.
    pub kinds: Option<Ident>,
    pub indentation: Option<Span>,
    /// Whether a rule has `after`, `not_after` or `more`.
    pub has_history: bool,
    /// The spans of the other places in the enum's options.
    pub places: Vec<(Place, Span)>,
    /// The role in indentation of each variant that is not plain text, by its index.
    pub roles: Vec<(usize, Role)>,
    /// The option `name`, by the index of its variant.
    pub token_names: HashMap<usize, String>,
}

/// Which of the enum's lifetimes is that of the input.
#[derive(Clone)]
pub enum SourceLifetime {
    Named(Lifetime),
    None,
}

#[derive(Clone)]
pub struct RuleSite {
    /// An index into the variants; a skip has none.
    pub variant: Option<usize>,
    pub fill: Fill,
    /// The pattern's span.
    pub span: Span,
    /// The spans of the other parts.
    pub parts: Vec<(Part, Span)>,
}

/// Where a token's fields come from.
#[derive(Clone)]
pub enum Fill {
    /// It has none, or the rule is a skip.
    Nothing,
    Lexeme,
    Groups,
    Value(TokenStream),
    Callback(TokenStream),
    /// An error has been reported.
    Unknown,
}

impl Definition {
    /// What a match of `rule` does.
    pub fn effect(&self, rule: RuleId) -> Effect {
        match &self.sites[rule.index()] {
            _ if self.spec.rules[rule.index()].mode_change.is_some() || self.spec.rules[rule.index()].more => {
                Effect::Other
            }
            site if self.only_skips(site) => Effect::Skip,
            RuleSite { fill: Fill::Nothing, .. } => Effect::Unit,
            _ => Effect::Other,
        }
    }

    /// Whether `site` makes no token, and runs no code that could have an effect.
    pub fn only_skips(&self, site: &RuleSite) -> bool {
        match (&site.fill, site.variant) {
            (Fill::Nothing, None) => true,
            // Indentation and `after` know such a rule by its variant, and so must see its matches.
            (Fill::Callback(callback), variant) if self.spec.indentation.is_none() && !self.options.has_history => {
                variant.is_none_or(|variant| self.variants[variant].fields.is_empty())
                    && idioms::is_just_skip(callback, self)
            }
            _ => false,
        }
    }

    /// Whether the action of `site` can give anything but its own token.
    pub fn can_fail(&self, site: &RuleSite) -> bool {
        matches!(site.fill, Fill::Callback(_) | Fill::Lexeme | Fill::Groups) && !self.holds_slice(site)
    }

    /// Whether the token of `site` must be made during the scan, because making it can have effects.
    pub fn is_eager(&self, site: &RuleSite) -> bool {
        match site.fill {
            Fill::Callback(_) => !self.holds_slice(site) && !self.only_skips(site),
            // Its span does not tell where its own match starts.
            Fill::Groups if self.spec.rules.iter().any(|rule| rule.more) => true,
            Fill::Lexeme | Fill::Groups => self.options.error_callback.is_some() && !self.holds_slice(site),
            _ => false,
        }
    }

    /// Whether the token of `site` is its variant around the lexeme, as it is.
    pub fn holds_slice(&self, site: &RuleSite) -> bool {
        let takes_lexeme = match &site.fill {
            Fill::Callback(callback) => idioms::is_just_slice(callback),
            fill => matches!(fill, Fill::Lexeme),
        };
        let fields = site.variant.map(|variant| &self.variants[variant].fields);
        takes_lexeme && fields.is_some_and(|fields| idioms::is_one_slice(fields, self))
    }

    /// What a message about `place` starts with: its file and line, if the compiler cannot point there.
    pub fn origin(&self, place: Place) -> String {
        let Place::Subpattern(index) = place else { return String::new() };
        self.options.subpattern_origins.get(&index).map(|origin| format!("{origin}: ")).unwrap_or_default()
    }

    /// Where the user wrote `place`.
    pub fn span(&self, place: Place) -> Span {
        let span = match place {
            Place::Rule(rule, part) => self
                .sites
                .get(rule.index())
                .map(|site| site.parts.iter().find(|(known, _)| *known == part).map_or(site.span, |&(_, span)| span)),
            Place::Subpattern(index) => self.options.subpatterns.get(index).copied(),
            Place::Mode(index) => self.options.modes.get(index).map(Ident::span),
            Place::Indentation => self.options.indentation,
            _ => self.options.places.iter().find(|(known, _)| *known == place).map(|&(_, span)| span),
        };
        span.unwrap_or_else(|| self.name.span())
    }
}
