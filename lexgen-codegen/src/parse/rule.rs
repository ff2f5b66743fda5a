//! One rule: its pattern and its options.

use lexgen_core::{Part, Pattern, Regex, Rule};
use proc_macro2::Span;
use syn::Fields;

use super::arguments::{Argument, Text, plain};
use super::{Reader, modes};
use crate::model::{Fill, Flavor, RuleSite, Variant};

const OPTIONS: [&str; 17] = [
    "callback",
    "value",
    "priority",
    "ignore",
    "followed_by",
    "not_followed_by",
    "trailing",
    "except",
    "and",
    "mode",
    "push",
    "pop",
    "switch",
    "allow",
    "after",
    "not_after",
    "more",
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum RuleKind {
    Token,
    Regex,
    Nested,
    Delimited,
}

impl RuleKind {
    pub fn named(name: &str) -> Option<Self> {
        match name {
            "token" => Some(Self::Token),
            "regex" => Some(Self::Regex),
            "nested" => Some(Self::Nested),
            "delimited" => Some(Self::Delimited),
            _ => None,
        }
    }

    pub fn of(path: &syn::Path) -> Option<Self> {
        Self::named(&path.get_ident()?.to_string())
    }
}

impl Reader {
    /// Adds a rule for `variant`, or a skip. `span` is blamed if the pattern is missing.
    pub(super) fn rule(
        &mut self,
        kind: RuleKind,
        span: Span,
        arguments: &[Argument],
        variant: Option<usize>,
    ) -> syn::Result<()> {
        let (pattern, options) = match (kind, arguments) {
            (RuleKind::Token, [end, options @ ..]) if end.name() == "end_of_input" => (Pattern::EndOfInput, options),
            (RuleKind::Token, [text, options @ ..]) => match text.text()? {
                Text::Str(text) => (Pattern::Literal(text), options),
                Text::Bytes(bytes) => (Pattern::Bytes(bytes), options),
            },
            (RuleKind::Regex, [text, options @ ..]) => (Pattern::Regex(text.text()?.regex()), options),
            (RuleKind::Nested, [open, close, options @ ..]) => {
                (Pattern::Nested { open: open.text()?.bytes(), close: close.text()?.bytes() }, options)
            }
            (RuleKind::Delimited, [open, _, options @ ..]) => (Pattern::Regex(open.text()?.regex()), options),
            (RuleKind::Delimited, _) => {
                let message = r#"expected an opener and a closer, such as `delimited("<<(?<tag>[A-Z]+)", "\n${tag}")`"#;
                return Err(syn::Error::new(span, message));
            }
            (RuleKind::Nested, _) => {
                return Err(syn::Error::new(span, "expected two delimiters, such as `nested(\"/*\", \"*/\")`"));
            }
            _ => return Err(syn::Error::new(span, "expected a pattern, as a string literal")),
        };
        let name = variant.map(|index| plain(&self.definition.variants[index].name));
        let mut rule = Rule::new(name.unwrap_or_default(), pattern);
        rule.skip = variant.is_none();
        let options = self.logos_rule_options(options, &mut rule);
        let target = variant.map(|index| &self.definition.variants[index]);
        let mut site = RuleSite { variant, fill: Fill::Nothing, span: arguments[0].span(), parts: Vec::new() };
        if kind == RuleKind::Delimited {
            rule.closer = Some(arguments[1].text()?.bytes());
            site.parts.push((Part::Closer, arguments[1].span()));
        }
        let mut draft = Draft { rule, site, given: Vec::new(), flavor: self.definition.flavor };

        let errors: Vec<_> = options.iter().filter_map(|option| draft.option(option, target).err()).collect();
        if !errors.is_empty() {
            // The option that was meant may have made the rule reachable, or filled its fields.
            draft.rule.allow_unreachable = true;
            draft.rule.priority = Some(i64::MIN + self.definition.sites.len() as i64);
            if matches!(draft.site.fill, Fill::Nothing) {
                draft.site.fill = Fill::Unknown;
            }
        }
        self.definition.errors.extend(errors);
        let filled = match target {
            _ if draft.rule.more => draft.make_no_token(),
            Some(variant) => draft.fill_by_default(variant),
            None => Ok(()),
        };
        self.definition.spec.rules.push(draft.rule);
        self.definition.sites.push(draft.site);
        filled
    }
}

struct Draft {
    rule: Rule,
    site: RuleSite,
    given: Vec<String>,
    flavor: Flavor,
}

impl Draft {
    fn option(&mut self, option: &Argument, variant: Option<&Variant>) -> syn::Result<()> {
        let name = option.name();
        // Anything but `name = …`, `name(…)`, `pop` and `more` is a closure or a path.
        let is_word = option.rest().is_none() && (name == "pop" || (name == "more" && self.flavor == Flavor::Lexgen));
        let is_option = option.is_assignment() || option.list().is_some() || is_word;
        if !is_option {
            if option.text().is_ok() || option.number::<i64>().is_ok() {
                return Err(option.error(
                    "expected a callback or an option\nhelp: a rule has one pattern; repeat the attribute for another",
                ));
            }
            return self.set_fill(Fill::Callback(option.tokens()), option);
        }
        option.once(&mut self.given)?;
        match name.as_str() {
            "callback" => self.set_fill(Fill::Callback(option.value("f")?.tokens()), option)?,
            "value" if variant.is_none_or(|variant| variant.fields.is_empty()) => {
                return Err(option.error("there is no field to hold this value"));
            }
            "value" => self.set_fill(Fill::Value(option.value("expression")?.tokens()), option)?,
            "priority" => self.rule.priority = Some(option.value("1")?.number()?),
            "ignore" => self.rule.ignore_case = option.flag(&["case"]).map(|_| true)?,
            "allow" => self.rule.allow_unreachable = option.flag(&["unreachable"]).map(|_| true)?,
            "followed_by" => self.rule.followed_by = self.regex(option, Part::FollowedBy)?,
            "not_followed_by" => self.rule.not_followed_by = self.regex(option, Part::NotFollowedBy)?,
            "trailing" => self.rule.trailing = self.regex(option, Part::Trailing)?,
            "except" => self.rule.except = self.regex(option, Part::Except)?,
            "and" => self.rule.and = self.regex(option, Part::And)?,
            "mode" => {
                for (index, (mode, span)) in modes::modes(option)?.into_iter().enumerate() {
                    self.rule.modes.push(mode);
                    self.site.parts.push((Part::Mode(index), span));
                }
            }
            "after" => self.rule.after = self.tokens(option, Part::After)?,
            "not_after" => self.rule.not_after = self.tokens(option, Part::NotAfter)?,
            "more" if !is_word => return Err(option.error("`more` takes no value")),
            "more" => {
                self.rule.more = true;
                self.site.parts.push((Part::More, option.span()));
            }
            "push" | "pop" | "switch" => {
                let span = modes::add_change(&mut self.rule.mode_change, option)?;
                self.site.parts.retain(|(part, _)| *part != Part::ModeChange);
                self.site.parts.push((Part::ModeChange, span));
            }
            "ignore_case" | "case_insensitive" => {
                return Err(option.error(format!("unknown option `{name}`\nhelp: did you mean `ignore(case)`?")));
            }
            _ => {
                let _ = option.corrected(&OPTIONS).map(|meant| self.option(&meant, variant));
                return Err(option.unknown(&OPTIONS));
            }
        }
        Ok(())
    }

    fn regex(&mut self, option: &Argument, part: Part) -> syn::Result<Option<Regex>> {
        let value = option.value("\"…\"")?;
        self.site.parts.push((part, value.span()));
        Ok(Some(value.text()?.regex()))
    }

    fn tokens(&mut self, option: &Argument, part: fn(usize) -> Part) -> syn::Result<Vec<String>> {
        let names = option.names()?;
        self.site.parts.extend(names.iter().enumerate().map(|(index, name)| (part(index), name.span())));
        Ok(names.iter().map(plain).collect())
    }

    /// A rule with `more` may stand on a variant, but has nothing to do with it.
    fn make_no_token(&mut self) -> syn::Result<()> {
        self.site.variant = None;
        let (Fill::Callback(tokens) | Fill::Value(tokens)) = std::mem::replace(&mut self.site.fill, Fill::Nothing)
        else {
            return Ok(());
        };
        let message = "a rule with `more` makes no token, so it takes no callback and no `value`\nhelp: move this to the rule that ends the token, whose `slice()` holds all of it";
        Err(syn::Error::new_spanned(tokens, message))
    }

    fn set_fill(&mut self, fill: Fill, option: &Argument) -> syn::Result<()> {
        if !matches!(self.site.fill, Fill::Nothing) {
            return Err(option.error("a rule can have only one callback or `value`"));
        }
        self.site.fill = fill;
        Ok(())
    }

    /// With no callback and no value, named fields take groups and a lone field takes the lexeme.
    fn fill_by_default(&mut self, variant: &Variant) -> syn::Result<()> {
        if !matches!(self.site.fill, Fill::Nothing) || variant.fields.is_empty() {
            return Ok(());
        }
        self.site.fill = Fill::Lexeme;
        if let Fields::Named(_) = &variant.fields {
            self.site.fill = Fill::Groups;
            for (index, name) in variant.fields.iter().filter_map(|field| field.ident.as_ref()).enumerate() {
                self.rule.captures.push(plain(name));
                self.site.parts.push((Part::Capture(index), name.span()));
            }
        } else if variant.fields.len() > 1 {
            self.site.fill = Fill::Unknown;
            let message = format!(
                "the fields of `{}` cannot all be filled from one lexeme\nhelp: name them after groups of the pattern, or return a tuple from a callback",
                variant.name
            );
            return Err(syn::Error::new_spanned(&variant.fields, message));
        }
        Ok(())
    }
}
