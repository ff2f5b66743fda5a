//! A grammar in a Rust file.

use std::path::{Path, PathBuf};

use lexgen_codegen::lex_actions;
use lexgen_codegen::model::{Definition, Fill, RuleSite};
use lexgen_core::files::{Remark, SpecFile};
use lexgen_core::{Keep, Part, Place, RuleId, Severity, spelling};
use proc_macro2::{TokenStream, TokenTree};

use super::Loaded;
use crate::failure::{Failure, Result};
use crate::report;
use crate::rust::lexers::{self, Lexer};

/// Whether `text`, from a file with no telling name, is Rust.
pub fn is_rust(text: &str) -> bool {
    let starts_lexer = |line: &str| ["#[derive(", "lexer!", "lexgen::"].iter().any(|start| line.starts_with(start));
    text.lines().map(str::trim_start).any(starts_lexer)
}

/// Loads the lexer called `wanted`, or the only one, from `text`, the content of the file at `path`.
pub fn load(name: String, text: String, path: &Path, wanted: Option<&str>) -> Result<Loaded> {
    let fail = |error: syn::Error| {
        report::remarks(&name, &text, &remarks(error, Severity::Error));
        Failure::Reported
    };
    let found = lexers::find(&parse(&text).map_err(fail)?, &crate_folder(path));
    let lexer = choose(found.into_iter().collect::<syn::Result<_>>().map_err(fail)?, &name, wanted)?;

    if !lexer.assumed.is_empty() {
        report::warning(
            &format!("the lexer has conditions, and is read with {} set", spelling::list(&lexer.assumed)),
            None,
        );
    }
    let definition = &lexer.definition;
    for warning in &definition.warnings {
        report::remarks(&name, &text, &remarks(warning.clone(), Severity::Warning));
    }
    let errors = definition.errors.iter().cloned().reduce(|mut all, error| {
        all.combine(error);
        all
    });
    let loaded = Loaded { file: with_spans(definition), name: name.clone(), text: text.clone(), lexer: Some(lexer) };
    match errors {
        None => Ok(loaded),
        Some(errors) => {
            fail(errors);
            // As the macro does, report the faults of the patterns too.
            loaded.scanner().and(Err(Failure::Reported))
        }
    }
}

impl Loaded {
    /// What the macro makes of a Rust file's lexer. That finds a few more errors than the grammar
    /// alone, such as an optional group in a plain field.
    pub fn expand(&self) -> Result<TokenStream> {
        let code = self.lexer.as_ref().map(|lexer| lexgen_codegen::expand(&lexer.definition)).unwrap_or_default();
        first_error(code.clone()).map_or(Ok(code), |error| Err(self.fail_in_rust(error)))
    }

    /// The rules whose callback does something that the grammar does not say.
    pub fn unknown_callbacks(&self) -> Vec<RuleId> {
        let Some(Lexer { definition, .. }) = &self.lexer else { return Vec::new() };
        let is_unknown = |site: &RuleSite| {
            matches!(site.fill, Fill::Callback(_)) && !only_skips(&site.fill) && lex_action(site, definition).is_none()
        };
        (0..definition.sites.len()).filter(|&index| is_unknown(&definition.sites[index])).map(RuleId::new).collect()
    }

    /// Warns if a built scanner would run Rust that can change its tokens.
    pub fn warn_of_callbacks(&self) {
        let count = self.unknown_callbacks().len();
        if count > 0 {
            let rules = if count == 1 { "1 rule has one".to_owned() } else { format!("{count} rules have one") };
            report::warning(&format!("callbacks are not run, and {rules}; each match is shown as it is"), None);
        }
    }

    pub fn fail_in_rust(&self, error: syn::Error) -> Failure {
        report::remarks(&self.name, &self.text, &remarks(error, Severity::Error));
        Failure::Reported
    }
}

/// The first `compile_error!` in `code`.
fn first_error(code: TokenStream) -> Option<syn::Error> {
    let tokens: Vec<_> = code.into_iter().collect();
    (0..tokens.len()).find_map(|at| match &tokens[at..] {
        [TokenTree::Ident(name), _, TokenTree::Group(message), ..] if name == "compile_error" => {
            let span = name.span().join(message.span()).unwrap_or(name.span());
            Some(syn::Error::new(span, syn::parse2::<syn::LitStr>(message.stream()).ok()?.value()))
        }
        [TokenTree::Group(group), ..] => first_error(group.stream()),
        _ => None,
    })
}

fn parse(text: &str) -> syn::Result<syn::File> {
    syn::parse2(tokens(text)?)
}

pub(super) fn tokens(text: &str) -> syn::Result<TokenStream> {
    // `syn::parse_file` would cut off a `#!` line, and so move every span.
    let shebang = text.lines().next().filter(|line| line.starts_with("#!/")).map_or(0, str::len);
    let tokens = (" ".repeat(shebang) + &text[shebang..]).parse::<TokenStream>();
    tokens.map_err(|error| syn::Error::new(error.span(), "this is not Rust: look for an open bracket or quote"))
}

/// The folder of the crate that holds `path`, or else the current one.
pub(super) fn crate_folder(path: &Path) -> PathBuf {
    let path = std::path::absolute(path).unwrap_or_default();
    path.ancestors().find(|folder| folder.join("Cargo.toml").is_file()).unwrap_or(Path::new(".")).to_owned()
}

fn choose(mut lexers: Vec<Lexer>, file: &str, wanted: Option<&str>) -> Result<Lexer> {
    let names: Vec<_> = lexers.iter().map(|lexer| format!("`{}`", lexer.definition.name)).collect();
    lexers.retain(|lexer| wanted.is_none_or(|wanted| lexer.definition.name == wanted));
    let (problem, help) = match (lexers.len(), wanted) {
        (1, _) => return Ok(lexers.remove(0)),
        _ if names.is_empty() => ("no lexer".to_owned(), "expected `#[derive(Lexer)]` or `lexer!`".to_owned()),
        (0, Some(wanted)) => (format!("no lexer called `{wanted}`"), format!("it has {}", spelling::list(&names))),
        (_, Some(wanted)) => (format!("several lexers called `{wanted}`"), "rename all but one".to_owned()),
        (_, None) => (format!("several lexers: {}", spelling::list(&names)), "pick one with `--enum NAME`".to_owned()),
    };
    Err(Failure::with_help(format!("{file} has {problem}"), help))
}

fn with_spans(definition: &Definition) -> SpecFile {
    let spec = &definition.spec;
    let parts = definition.sites.iter().enumerate().flat_map(|(index, site)| {
        let parts = site.parts.iter().map(|&(part, _)| part).chain([Part::Pattern]);
        parts.map(move |part| Place::Rule(RuleId::new(index), part))
    });
    let subpatterns = (0..spec.subpatterns.len()).map(Place::Subpattern);
    let places = parts.chain(subpatterns).chain((0..spec.modes.len()).map(Place::Mode)).chain([Place::Indentation]);
    let places = places.chain(definition.options.places.iter().map(|&(place, _)| place));
    let spans = places.map(|place| (place, definition.span(place).byte_range())).collect();
    let mut spec = spec.clone();
    for (rule, site) in spec.rules.iter_mut().zip(&definition.sites) {
        rule.skip |= only_skips(&site.fill);
        (rule.keep, rule.rejects) = lex_action(site, definition).unwrap_or_default();
    }
    SpecFile { spans, ..SpecFile::new(spec) }
}

/// What the callback of `site` keeps and whether it rejects, if it does only that.
fn lex_action(site: &RuleSite, definition: &Definition) -> Option<(Keep, bool)> {
    let Fill::Callback(callback) = &site.fill else { return None };
    // With a field, `false` is its value. Indentation sees what a callback gave, which the run-time scanner cannot show.
    let has_fields = site.variant.is_some_and(|variant| !definition.variants[variant].fields.is_empty());
    lex_actions::meaning(callback).filter(|_| !has_fields && definition.spec.indentation.is_none())
}

/// Whether `fill` is the library's `skip`, or a closure that just gives `Skip`.
fn only_skips(fill: &Fill) -> bool {
    let Fill::Callback(callback) = fill else { return false };
    let text = callback.to_string().replace(' ', "").replace("lexgen::", "").replace("logos::", "");
    text == "skip" || text == "|_|Skip"
}

/// The macro's messages have their help on a line of its own.
fn remarks(errors: syn::Error, severity: Severity) -> Vec<Remark> {
    let remark = |error: syn::Error| {
        let text = error.to_string();
        let (text, help) = text.split_once("\nhelp: ").map_or((&*text, None), |(text, help)| (text, Some(help.into())));
        let (message, note) = text.split_once('\n').map_or((text, None), |(first, rest)| (first, Some(rest)));
        let note = note.map(|note| note.trim_start_matches("note: ").to_owned());
        Remark { severity, span: error.span().byte_range(), message: message.to_owned(), note, help }
    };
    errors.into_iter().map(remark).collect()
}
