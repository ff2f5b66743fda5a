//! The options in `#[lexer(..)]`.

use lexgen_core::{Dialect, Problem, Recovery, Subpattern};

use super::Reader;
use super::arguments::{self, Argument, plain};
use super::rule::RuleKind;
use crate::model::{Flavor, SourceLifetime};

const OPTIONS: [&str; 19] = [
    "skip",
    "subpattern",
    "subpatterns",
    "kinds",
    "extras",
    "error",
    "utf8",
    "crate",
    "lifetime",
    "modes",
    "indentation",
    "recovery",
    "dialect",
    "max_states",
    "allow",
    "otherwise",
    "mode_depth",
    "trivia",
    "actions",
];

impl Reader {
    pub(super) fn enum_option(&mut self, argument: &Argument) -> syn::Result<()> {
        self.read_enum_option(argument).inspect_err(|_| {
            self.definition.excused.extend(match argument.name().as_str() {
                "subpattern" | "subpatterns" => Some(Problem::UnknownSubpattern),
                "modes" => Some(Problem::UnknownMode),
                "utf8" => Some(Problem::InvalidUtf8),
                _ => None,
            });
        })
    }

    fn read_enum_option(&mut self, argument: &Argument) -> syn::Result<()> {
        if self.logos_option(argument)? {
            return Ok(());
        }
        let name = argument.name();
        if !matches!(name.as_str(), "skip" | "subpattern" | "subpatterns" | "modes" | "otherwise" | "trivia")
            && OPTIONS.contains(&name.as_str())
        {
            argument.once(&mut self.given)?;
        }
        let (spec, options) = (&mut self.definition.spec, &mut self.definition.options);
        match name.as_str() {
            "skip" => self.skip(argument)?,
            "subpattern" => {
                let definition = argument.rest().filter(Argument::is_assignment);
                self.subpattern(&definition.ok_or_else(|| argument.error("expected `subpattern name = \"…\"`"))?)?;
            }
            "subpatterns" => {
                let path = argument.value("\"path\"")?.parse("the path of a file, as a string literal")?;
                self.subpatterns_from(&path)?;
            }
            "kinds" => self.kinds(argument)?,
            "extras" => options.extras = Some(argument.value("Type")?.parse("a type")?),
            "error" => self.error_type(argument)?,
            "utf8" => spec.utf8 = argument.value("false")?.parse::<syn::LitBool>("`true` or `false`")?.value,
            "crate" => {
                let path = argument.value("path")?;
                let quoted = path.parse::<syn::LitStr>("").and_then(|text| text.parse::<syn::Path>());
                options.crate_path =
                    Some(quote::ToTokens::into_token_stream(quoted.or_else(|_| path.parse("a path"))?));
            }
            "lifetime" => {
                let value = argument.value("'a")?;
                let named = || value.parse("a lifetime, or `none`").map(SourceLifetime::Named);
                options.lifetime = Some(if value.name() == "none" { SourceLifetime::None } else { named()? });
            }
            "modes" => {
                let modes = argument.names()?;
                spec.modes.extend(modes.iter().map(plain));
                options.modes.extend(modes);
            }
            "indentation" => self.indentation(argument)?,
            "otherwise" | "mode_depth" | "trivia" => self.state_option(argument)?,
            "recovery" => {
                let value = argument.value("\"run\"")?;
                spec.recovery = match &value.text()?.bytes()[..] {
                    b"char" => Recovery::Char,
                    b"run" => Recovery::Run,
                    b"prefix" => Recovery::Prefix,
                    _ => return Err(value.error("expected \"char\", \"run\" or \"prefix\"")),
                };
            }
            "dialect" => {
                let value = argument.value("\"lex\"")?;
                if value.text()?.bytes() != b"lex" {
                    return Err(value.error("expected \"lex\""));
                }
                spec.dialect = Dialect::Lex;
            }
            "actions" => {
                let value = argument.value("\"full\"")?;
                if value.text()?.bytes() != b"full" {
                    return Err(value.error("expected \"full\""));
                }
                self.full_actions = Some(argument.span());
            }
            "max_states" => spec.max_states = Some(argument.value("100_000")?.number()?),
            "allow" => spec.allow_unreachable = argument.flag(&["unreachable"]).map(|_| true)?,
            _ => {
                let _ = argument.corrected(&OPTIONS).map(|meant| self.enum_option(&meant));
                return Err(argument.unknown(&OPTIONS));
            }
        }
        Ok(())
    }

    fn kinds(&mut self, argument: &Argument) -> syn::Result<()> {
        if self.definition.flavor == Flavor::Logos {
            return Err(argument.error("logos has no option `kinds`\nhelp: derive `lexgen::Lexer` to use it"));
        }
        let value = argument.value("Tk")?;
        let name = value.ident().inspect_err(|_| {
            // The enum is still defined, so that code which names it adds no errors of its own.
            self.definition.options.kinds = value.parse::<syn::LitStr>("").and_then(|text| text.parse()).ok();
        })?;
        if name == self.definition.name {
            return Err(
                value.error("`kinds` defines a second enum, which needs a name of its own\nhelp: write `kinds = Tk`")
            );
        }
        self.definition.options.kinds = Some(name);
        Ok(())
    }

    /// Reads `name = "pattern"`.
    pub(super) fn subpattern(&mut self, definition: &Argument) -> syn::Result<()> {
        let value = definition.value("\"…\"")?;
        self.definition
            .spec
            .subpatterns
            .push(Subpattern::new(definition.name().trim_start_matches("r#"), value.text()?.regex()));
        self.definition.options.subpatterns.push(value.span());
        Ok(())
    }

    fn skip(&mut self, argument: &Argument) -> syn::Result<()> {
        let mut arguments = match argument.list() {
            Some(list) => arguments::split(list),
            None if argument.is_assignment() => vec![argument.value("\"…\"")?],
            None => argument.rest().into_iter().collect(),
        };
        let inner = arguments.first().and_then(|first| Some((RuleKind::named(&first.name())?, first.list()?)));
        let kind = inner.map_or(RuleKind::Regex, |(kind, list)| {
            arguments.splice(..1, arguments::split(list));
            kind
        });
        self.rule(kind, argument.span(), &arguments, None)
    }

    fn error_type(&mut self, argument: &Argument) -> syn::Result<()> {
        let parts = match argument.list() {
            Some(list) => arguments::split_after_type(list),
            None => vec![argument.value("Type")?],
        };
        let options = &mut self.definition.options;
        options.error = parts.first().map(|ty| ty.parse("a type")).transpose()?;
        options.error_callback = match &parts[..] {
            [_] => None,
            [_, callback] if !callback.is_assignment() => Some(callback.tokens()),
            [_, callback] if callback.name() == "callback" => Some(callback.value("f")?.tokens()),
            [_, other] => return Err(other.unknown(&["callback"])),
            _ => return Err(argument.error("expected `error(Type, callback = f)`")),
        };
        Ok(())
    }

    /// Settles which lifetime is the input's, where the user has not said.
    pub(super) fn check_lifetime(&mut self) {
        let lifetimes: Vec<_> =
            self.definition.generics.lifetimes().map(|parameter| parameter.lifetime.clone()).collect();
        let guess = lifetimes.first().cloned().map_or(SourceLifetime::None, SourceLifetime::Named);
        let error = match (&self.definition.options.lifetime, &lifetimes[..]) {
            (Some(SourceLifetime::Named(named)), _) if !lifetimes.contains(named) => {
                Some(syn::Error::new(named.span(), format!("the enum has no lifetime `{named}`")))
            }
            (Some(_), _) => return,
            (None, [first, second, ..]) => Some(syn::Error::new(
                second.span(),
                format!(
                    "it is not clear which lifetime is the input's\nhelp: say so with `#[{}(lifetime = {first})]`",
                    self.attribute_name()
                ),
            )),
            (None, _) => None,
        };
        self.definition.errors.extend(error);
        self.definition.options.lifetime = Some(guess);
    }
}
