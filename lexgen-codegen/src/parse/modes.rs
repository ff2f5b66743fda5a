//! The options that say where a rule applies, and how it changes the mode.

use lexgen_core::{EVERY_MODE, ModeChange, Otherwise, Place};
use proc_macro2::{Span, TokenStream, TokenTree};

use super::Reader;
use super::arguments::{self, Argument, plain};
use crate::idioms;
use crate::model::Fill;

/// Whether `tokens` are `..`.
pub(super) fn is_every_mode(tokens: TokenStream) -> bool {
    tokens.to_string().replace(' ', "") == EVERY_MODE
}

/// The names in `mode = A`, `mode(A, B)` or `mode(..)`.
pub(super) fn modes(option: &Argument) -> syn::Result<Vec<(String, Span)>> {
    if option.list().is_some_and(is_every_mode) {
        return Ok(vec![(EVERY_MODE.to_owned(), option.span())]);
    }
    Ok(option.names()?.iter().map(|name| (plain(name), name.span())).collect())
}

/// Adds `push = A`, `switch = A`, `pop` or `pop = n` to `change`, and gives the span to blame for it.
pub(super) fn add_change(change: &mut Option<ModeChange>, option: &Argument) -> syn::Result<Span> {
    let (steps, span) = match option.name().as_str() {
        "pop" if option.rest().is_none() => (vec![ModeChange::Pop], option.span()),
        "pop" => {
            let count = option.value("2")?;
            match count.number::<u8>()? {
                0 => return Err(count.error("`pop = 0` does nothing\nhelp: remove it")),
                pops => (vec![ModeChange::Pop; pops.into()], count.span()),
            }
        }
        name => {
            let mode = option.value("Mode")?.ident()?;
            (vec![if name == "push" { ModeChange::Push } else { ModeChange::Switch }(plain(&mode))], mode.span())
        }
    };
    let mut all: Vec<_> = change.iter().flat_map(ModeChange::steps).cloned().chain(steps).collect();
    *change = if all.len() == 1 { all.pop() } else { Some(ModeChange::Several(all)) };
    Ok(span)
}

impl Reader {
    /// Reads `otherwise(..)`, `mode_depth = n` or `trivia(..)`.
    pub(super) fn state_option(&mut self, argument: &Argument) -> syn::Result<()> {
        let (spec, places) = (&mut self.definition.spec, &mut self.definition.options.places);
        match argument.name().as_str() {
            "mode_depth" => {
                let value = argument.value("64")?;
                spec.mode_depth = value.number()?;
                places.push((Place::ModeDepth, value.span()));
            }
            "trivia" => {
                for name in argument.names()? {
                    places.push((Place::Trivia(spec.trivia.len()), name.span()));
                    spec.trivia.push(plain(&name));
                }
            }
            _ => {
                let (mut names, mut change, mut given) = (Vec::new(), None, Vec::new());
                for option in arguments::split(argument.list().unwrap_or_default()) {
                    option.once(&mut given)?;
                    match option.name().as_str() {
                        "mode" => names = modes(&option)?.into_iter().map(|(name, _)| name).collect(),
                        "push" | "pop" | "switch" => _ = add_change(&mut change, &option)?,
                        _ => return Err(option.unknown(&["mode", "push", "pop", "switch"])),
                    }
                }
                let change = change
                    .ok_or_else(|| argument.error("expected a change of mode, as in `otherwise(mode = A, pop)`"))?;
                places.push((Place::Otherwise(spec.otherwise.len()), argument.span()));
                spec.otherwise.push(Otherwise::new(names, change));
            }
        }
        Ok(())
    }

    /// Tells the checks of the spec which modes a callback may enter, and which tokens it may give.
    pub(super) fn note_callbacks(&mut self) {
        let definition = &mut self.definition;
        let own = definition
            .sites
            .iter()
            .filter_map(|site| if let Fill::Callback(it) = &site.fill { Some(it) } else { None });
        let callbacks: Vec<_> = own.chain(&definition.options.error_callback).collect();
        // A function, or a closure that hands its lexer on, may enter any.
        let may_enter = |mode: &&String| {
            let is_opaque = |callback| !idioms::stays_in_match(callback) && !idioms::is_just_skip(callback, definition);
            callbacks
                .iter()
                .any(|callback| is_opaque(callback) || names(callback, mode) || changes_mode_blindly(callback))
        };
        let modes = definition.spec.modes.iter().filter(may_enter).cloned().collect();
        let tokens = definition.variants.iter().filter(|_| !callbacks.is_empty()).map(|variant| plain(&variant.name));
        (definition.spec.tokens_of_callbacks, definition.spec.modes_of_callbacks) = (tokens.collect(), modes);
    }
}

fn names(tokens: &TokenStream, word: &str) -> bool {
    tokens.clone().into_iter().any(|token| match token {
        TokenTree::Group(group) => names(&group.stream(), word),
        TokenTree::Ident(name) => plain(&name) == word,
        _ => false,
    })
}

/// Whether `callback` enters a mode that it takes from the extras.
fn changes_mode_blindly(callback: &TokenStream) -> bool {
    names(callback, "extras") && (names(callback, "set_mode") || names(callback, "push_mode"))
}
