//! A grammar as Rust source: an enum called `Token`, which has a lifetime if it has captures.

use lexgen_core::{ModeChange, Pattern, Recovery, Regex, Rule, Spec};

const DERIVES: &str = "Debug, Clone, PartialEq";

/// `spec` as an enum with `#[derive(Lexer)]`. Its skips must stand first.
///
/// A skipped literal becomes a regex. That means the same if it stands before the skipped regexes,
/// and no other literal matches its text.
pub fn as_derive(spec: &Spec) -> String {
    let mut options = enum_options(spec);
    options.extend(spec.subpatterns.iter().map(|sub| format!("subpattern {} = {}", sub.name, regex(&sub.regex))));
    let (skips, tokens): (Vec<_>, Vec<_>) = spec.rules.iter().partition(|rule| rule.skip);
    for rule in skips {
        let pattern = match &rule.pattern {
            Pattern::Nested { .. } => format!("nested({})", pattern(rule).1),
            Pattern::Literal(text) => regex(&Regex::new(regex_syntax::escape(text))),
            Pattern::Bytes(text) => regex(&Regex::bytes(&escape_bytes(text))),
            _ => pattern(rule).1,
        };
        options.push(format!("skip({})", [vec![pattern], rule_options(rule)].concat().join(", ")));
    }
    let mut source = format!("#[derive(::lexgen::Lexer, {DERIVES})]\n");
    source.extend(options.iter().map(|option| format!("#[lexer({option})]\n")));
    source += &format!("pub enum Token{} {{\n", lifetime(spec));
    for rules in tokens.chunk_by(|a, b| a.name == b.name) {
        for rule in rules.iter().filter(|rule| rule.pattern != Pattern::Layout) {
            let (kind, pattern) = pattern(rule);
            source += &format!("    #[{kind}({})]\n", [vec![pattern], rule_options(rule)].concat().join(", "));
        }
        source += &format!("    {},\n", variant(spec, rules[0]));
    }
    source + "}\n"
}

/// `spec` as a call of `lexer!`.
pub fn as_table(spec: &Spec) -> String {
    let mut source = format!("::lexgen::lexer! {{\n    #[derive({DERIVES})]\n");
    source.extend(enum_options(spec).iter().map(|option| format!("    #[lexer({option})]\n")));
    source += &format!("    pub enum Token{};\n", lifetime(spec));
    source.extend(spec.subpatterns.iter().map(|sub| format!("    let {} = {};\n", sub.name, regex(&sub.regex))));
    for rule in spec.rules.iter().filter(|rule| rule.pattern != Pattern::Layout) {
        let pattern = match pattern(rule) {
            ("token", literal) => literal,
            (kind, pattern) => format!("{kind}({pattern})"),
        };
        let target = if rule.skip { "skip".to_owned() } else { variant(spec, rule) };
        source += &match rule_options(rule).join(", ") {
            options if options.is_empty() => format!("    {pattern} => {target},\n"),
            options => format!("    {pattern} => {target} [{options}],\n"),
        };
    }
    let emitted = spec.rules.iter().filter(|rule| rule.pattern == Pattern::Layout);
    source.extend(emitted.map(|rule| format!("    _ => {},\n", rule.name)));
    source + "}\n"
}

fn lifetime(spec: &Spec) -> &'static str {
    if spec.rules.iter().all(|rule| rule.captures.is_empty()) { "" } else { "<'s>" }
}

fn variant(spec: &Spec, rule: &Rule) -> String {
    let text = if spec.utf8 { "str" } else { "[u8]" };
    let fields: Vec<_> = rule.captures.iter().map(|name| format!("{name}: Option<&'s {text}>")).collect();
    if fields.is_empty() { rule.name.clone() } else { format!("{} {{ {} }}", rule.name, fields.join(", ")) }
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
        Pattern::Regex(own) => ("regex", regex(own)),
        Pattern::Nested { open, close } => ("nested", format!("{}, {}", delimiter(open), delimiter(close))),
        other => panic!("{other:?} has no attribute"),
    }
}

fn enum_options(spec: &Spec) -> Vec<String> {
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
        spec.allow_unreachable.then(|| "allow(unreachable)".to_owned()),
        (!spec.modes.is_empty()).then(|| format!("modes({})", spec.modes.join(", "))),
        indentation,
    ];
    options.into_iter().flatten().collect()
}

fn rule_options(rule: &Rule) -> Vec<String> {
    let with_regex = |name, own: &Option<Regex>| own.as_ref().map(|own| format!("{name} = {}", regex(own)));
    let options = [
        rule.priority.map(|priority| format!("priority = {priority}")),
        rule.ignore_case.then(|| "ignore(case)".to_owned()),
        with_regex("followed_by", &rule.followed_by),
        with_regex("not_followed_by", &rule.not_followed_by),
        with_regex("except", &rule.except),
        with_regex("and", &rule.and),
        match &rule.modes[..] {
            [] => None,
            [only] => Some(format!("mode = {only}")),
            modes => Some(format!("mode({})", modes.join(", "))),
        },
        rule.mode_change.as_ref().map(|change| match change {
            ModeChange::Push(mode) => format!("push = {mode}"),
            ModeChange::Switch(mode) => format!("switch = {mode}"),
            _ => "pop".to_owned(),
        }),
    ];
    options.into_iter().flatten().collect()
}
