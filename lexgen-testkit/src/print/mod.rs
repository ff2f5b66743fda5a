//! A grammar as Rust source: an enum called `Token`, which has a lifetime if a field borrows.

mod action;

use lexgen_core::{Dialect, EVERY_MODE, ModeChange, Pattern, Recovery, Regex, Rule, Spec};

use self::action::KIT;
use crate::action::{Action, Definition, Errors, Field};
use crate::generate::ANY_LINE_BREAK;

const DERIVES: &str = "Debug, Clone, PartialEq";

/// `spec` as an enum with `#[derive(Lexer)]`. Its skips must stand first.
///
/// A skipped literal becomes a regex. That means the same if it stands before the skipped regexes,
/// and no other literal matches its text.
pub fn as_derive(spec: &Spec) -> String {
    Definition::plain(spec).as_derive()
}

/// `spec` as a call of `lexer!`.
pub fn as_table(spec: &Spec) -> String {
    Definition::plain(spec).as_table()
}

impl Definition {
    /// Like [`as_derive`] or [`as_table`], with the actions.
    pub fn source(&self) -> String {
        if self.is_table { self.as_table() } else { self.as_derive() }
    }

    fn as_derive(&self) -> String {
        let spec = &self.spec;
        let mut options = self.enum_options();
        options.extend(spec.subpatterns.iter().map(|sub| format!("subpattern {} = {}", sub.name, regex(&sub.regex))));
        let (skips, tokens): (Vec<_>, Vec<_>) = self.rules().partition(|(rule, _)| rule.skip);
        for (rule, action) in skips {
            let pattern = match &rule.pattern {
                Pattern::Nested { .. } => format!("nested({})", pattern(rule).1),
                _ if rule.closer.is_some() => format!("delimited({})", pattern(rule).1),
                Pattern::Literal(text) => regex(&Regex::new(regex_syntax::escape(text))),
                Pattern::Bytes(text) => regex(&Regex::bytes(&escape_bytes(text))),
                _ => pattern(rule).1,
            };
            options.push(format!("skip({})", [vec![pattern], self.options(rule, action)].concat().join(", ")));
        }
        let mut source = format!("#[derive(::lexgen::Lexer, {DERIVES})]\n{}", self.allowance());
        source.extend(options.iter().map(|option| format!("#[lexer({option})]\n")));
        source += &format!("pub enum Token{} {{\n", self.lifetime());
        for rules in tokens.chunk_by(|a, b| a.0.name == b.0.name) {
            for (rule, action) in rules.iter().filter(|(rule, action)| !self.is_implied(rule, action)) {
                let (kind, pattern) = pattern(rule);
                let arguments = [vec![pattern], self.options(rule, action)].concat();
                source += &format!("    #[{kind}({})]\n", arguments.join(", "));
            }
            source += &format!("    {},\n", self.variant(rules[0].0, rules[0].1));
        }
        source + "}\n"
    }

    fn as_table(&self) -> String {
        let spec = &self.spec;
        let mut source = format!("::lexgen::lexer! {{\n    #[derive({DERIVES})]\n{}", self.allowance());
        source.extend(self.enum_options().iter().map(|option| format!("    #[lexer({option})]\n")));
        source += &format!("    pub enum Token{};\n", self.lifetime());
        source.extend(spec.subpatterns.iter().map(|sub| format!("    let {} = {};\n", sub.name, regex(&sub.regex))));
        for (rule, action) in self.rules().filter(|(rule, action)| !self.is_implied(rule, action)) {
            let pattern = match pattern(rule) {
                ("token", literal) if rule.pattern != Pattern::EndOfInput => literal,
                (kind, pattern) => format!("{kind}({pattern})"),
            };
            let target = if rule.skip { "skip".to_owned() } else { self.variant(rule, action) };
            source += &match self.options(rule, action).join(", ") {
                options if options.is_empty() => format!("    {pattern} => {target},\n"),
                options => format!("    {pattern} => {target} [{options}],\n"),
            };
        }
        let emitted = self.rules().filter(|(rule, action)| self.is_implied(rule, action));
        source.extend(emitted.map(|(rule, _)| format!("    _ => {},\n", rule.name)));
        source + "}\n"
    }

    fn rules(&self) -> impl Iterator<Item = (&Rule, &Action)> {
        self.spec.rules.iter().zip(&self.actions)
    }

    /// A variant whose only rule has `more` is never given, and the compiler says so.
    fn allowance(&self) -> &'static str {
        if self.spec.rules.iter().any(|rule| rule.more) { "#[allow(dead_code)]\n" } else { "" }
    }

    fn lifetime(&self) -> &'static str {
        if self.borrows() { "<'s>" } else { "" }
    }

    fn variant(&self, rule: &Rule, action: &Action) -> String {
        let text = action::field_type(Field::Lexeme, self.spec.utf8);
        let captures: Vec<_> = rule.captures.iter().map(|name| format!("{name}: Option<{text}>")).collect();
        match action.field {
            Some(field) => format!("{}({})", rule.name, action::field_type(field, self.spec.utf8)),
            None if captures.is_empty() => rule.name.clone(),
            None => format!("{} {{ {} }}", rule.name, captures.join(", ")),
        }
    }

    fn options(&self, rule: &Rule, action: &Action) -> Vec<String> {
        rule_options(rule).into_iter().chain(action::option(&self.spec, rule, action)).collect()
    }

    fn enum_options(&self) -> Vec<String> {
        let error = match self.errors {
            Errors::Default => None,
            Errors::Converted => Some(format!("error = {KIT}::Problem")),
            Errors::Made => Some(format!("error({KIT}::Problem, callback = |lex| {KIT}::Problem::Made(lex.span()))")),
        };
        let extras = self.has_extras().then(|| format!("extras = {KIT}::Tally"));
        spec_options(&self.spec).into_iter().chain(error).chain(extras).collect()
    }

    /// Whether the macros add this rule, after all others, to a variant that is written with none.
    fn is_implied(&self, rule: &Rule, action: &Action) -> bool {
        let is_newline = self.spec.indentation.iter().any(|options| options.newline == rule.name)
            && *rule == Rule::regex(&rule.name, ANY_LINE_BREAK)
            && action.callback.is_none()
            && self.spec.rules.iter().filter(|other| other.name == rule.name).count() == 1;
        is_newline || rule.pattern == Pattern::Layout
    }
}

fn bytes(bytes: &[u8]) -> String {
    format!("b\"{}\"", bytes.escape_ascii())
}

fn escape_bytes(literal: &[u8]) -> Vec<u8> {
    let backslash = |byte: u8| regex_syntax::is_meta_character(byte.into()).then_some(b'\\');
    literal.iter().flat_map(|&byte| backslash(byte).into_iter().chain([byte])).collect()
}

fn regex(regex: &Regex) -> String {
    if regex.unicode { format!("{:?}", regex.text) } else { bytes(regex.text.as_bytes()) }
}

/// The name of a rule's attribute, and its first arguments.
fn pattern(rule: &Rule) -> (&'static str, String) {
    let delimiter = lexgen_core::spelling::quoted;
    match &rule.pattern {
        Pattern::Literal(text) => ("token", format!("{text:?}")),
        Pattern::Bytes(text) => ("token", bytes(text)),
        Pattern::Regex(own) => match &rule.closer {
            Some(closer) => ("delimited", format!("{}, {}", regex(own), delimiter(closer))),
            None => ("regex", regex(own)),
        },
        Pattern::Nested { open, close } => ("nested", format!("{}, {}", delimiter(open), delimiter(close))),
        Pattern::EndOfInput => ("token", "end_of_input".to_owned()),
        other => panic!("{other:?} has no attribute"),
    }
}

fn spec_options(spec: &Spec) -> Vec<String> {
    let indentation = spec.indentation.as_ref().map(|options| {
        let [open, close, trivia] = [&options.open, &options.close, &options.trivia].map(|names| names.join(", "));
        format!(
            "indentation(newline = {}, indent = {}, dedent = {}, open({open}), close({close}), trivia({trivia}), tab = {})",
            options.newline, options.indent, options.dedent, options.tab
        )
    });
    let options = [
        (!spec.utf8).then(|| "utf8 = false".to_owned()),
        (spec.recovery != Recovery::Char).then(|| format!("recovery = \"{:?}\"", spec.recovery).to_lowercase()),
        (spec.dialect == Dialect::Lex).then(|| "dialect = \"lex\"".to_owned()),
        spec.allow_unreachable.then(|| "allow(unreachable)".to_owned()),
        (!spec.modes.is_empty()).then(|| format!("modes({})", spec.modes.join(", "))),
        (spec.mode_depth != Spec::new([]).mode_depth).then(|| format!("mode_depth = {}", spec.mode_depth)),
        list("trivia", &spec.trivia),
        indentation,
    ];
    let otherwise = spec.otherwise.iter().map(|own| {
        format!("otherwise({})", Vec::from_iter(modes(&own.modes).into_iter().chain([change(&own.change)])).join(", "))
    });
    options.into_iter().flatten().chain(otherwise).collect()
}

fn list(option: &str, names: &[String]) -> Option<String> {
    (!names.is_empty()).then(|| format!("{option}({})", names.join(", ")))
}

fn modes(names: &[String]) -> Option<String> {
    match names {
        [only] if only != EVERY_MODE => Some(format!("mode = {only}")),
        _ => list("mode", names),
    }
}

fn change(own: &ModeChange) -> String {
    match own {
        ModeChange::Push(mode) => format!("push = {mode}"),
        ModeChange::Switch(mode) => format!("switch = {mode}"),
        ModeChange::Several(all) if all.iter().all(|own| *own == ModeChange::Pop) => format!("pop = {}", all.len()),
        ModeChange::Several(all) => Vec::from_iter(all.iter().map(change)).join(", "),
        _ => "pop".to_owned(),
    }
}

fn rule_options(rule: &Rule) -> Vec<String> {
    let with_regex = |name, own: &Option<Regex>| own.as_ref().map(|own| format!("{name} = {}", regex(own)));
    let options = [
        rule.priority.map(|priority| format!("priority = {priority}")),
        rule.ignore_case.then(|| "ignore(case)".to_owned()),
        with_regex("followed_by", &rule.followed_by),
        with_regex("not_followed_by", &rule.not_followed_by),
        with_regex("trailing", &rule.trailing),
        with_regex("except", &rule.except),
        with_regex("and", &rule.and),
        list("after", &rule.after),
        list("not_after", &rule.not_after),
        rule.more.then(|| "more".to_owned()),
        modes(&rule.modes),
        rule.mode_change.as_ref().map(change),
    ];
    options.into_iter().flatten().collect()
}
