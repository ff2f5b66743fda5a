//! The grammar of a `.rules` or Lex file, or of `-e`, as an enum with the derive.

use lexgen_codegen::{lex_actions, names};
use lexgen_core::{DEFAULT_MODE, Diagnostic, Dialect, ModeChange, Pattern, Regex, Rule, RuleId, Spec};

use super::priorities;
use crate::output::{escaped, is_unsafe_to_print};

/// The enum called `name` for `original`, which came from `source`. The C of each rule that is
/// `unfollowed` goes above it, as a comment.
pub fn write(
    original: &Spec,
    name: &str,
    source: &str,
    unfollowed: &[(RuleId, &str)],
) -> Result<String, Vec<Diagnostic>> {
    let spec = names::in_rust(original);
    // The derive lists the skips first, and then each variant's rules together.
    let first_of_name = |rule: &Rule| spec.rules.iter().position(|other| !other.skip && other.name == rule.name);
    let mut order: Vec<_> = (0..spec.rules.len()).collect();
    order.sort_by_cached_key(|&index| first_of_name(&spec.rules[index]).filter(|_| !spec.rules[index].skip));
    let priorities = priorities::for_order(&spec, &order)?;

    let comment_on = |index: usize, indent: &str| {
        let action = unfollowed.iter().find(|(rule, _)| rule.index() == index).map(|&(_, action)| action);
        action.into_iter().flat_map(comment).map(|line| format!("{indent}{line}")).collect::<Vec<_>>()
    };
    let mut lines = vec![
        format!("/// The tokens of {}.", code_span(source)),
        "#[derive(lexgen::Lexer, Clone, Copy, Debug, PartialEq, Eq)]".to_owned(),
    ];
    lines.extend(enum_options(&spec).iter().map(|option| format!("#[lexer({option})]")));
    let (skips, tokens) = order.split_at(spec.rules.iter().filter(|rule| rule.skip).count());
    for &index in skips {
        let ((kind, pattern), options) = (pattern(&spec.rules[index]), options(&spec.rules[index], priorities[index]));
        lines.extend(comment_on(index, ""));
        lines.push(match (kind, options.is_empty()) {
            ("regex", true) => format!("#[lexer(skip = {pattern})]"),
            ("regex", false) => format!("#[lexer(skip({pattern}{options}))]"),
            _ => format!("#[lexer(skip({kind}({pattern}){options}))]"),
        });
    }
    lines.push(format!("pub enum {name} {{"));
    for variant in tokens.chunk_by(|&a, &b| spec.rules[a].name == spec.rules[b].name) {
        lines.push(format!("    /// {}", code_span(&original.rules[variant[0]].name)));
        for &index in variant {
            let (kind, pattern) = pattern(&spec.rules[index]);
            lines.extend(comment_on(index, "    "));
            lines.push(format!("    #[{kind}({pattern}{})]", options(&spec.rules[index], priorities[index])));
        }
        lines.push(format!("    {},", spec.rules[variant[0]].name));
    }
    Ok(lines.join("\n") + "\n}\n")
}

/// The lines of a comment that holds `action`.
fn comment(action: &str) -> Vec<String> {
    let lines: Vec<_> = action
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty())
        .map(|line| line.replace('\t', "    "))
        .collect();
    // The first line starts after the pattern, so it has lost its margin.
    let margin = |line: &String| line.len() - line.trim_start_matches(' ').len();
    let common = lines.iter().skip(1).map(margin).min().unwrap_or(0);
    let quoted = lines.iter().map(|line| {
        let line = line[margin(line).min(common)..].trim_end();
        format!("// {}", if line.contains(is_unsafe_to_print) { escaped(line) } else { line.to_owned() })
    });
    ["// Not all of this C is followed:".to_owned()].into_iter().chain(quoted).collect()
}

fn enum_options(spec: &Spec) -> Vec<String> {
    let mut options = Vec::new();
    options.extend((spec.dialect == Dialect::Lex).then(|| "dialect = \"lex\"".to_owned()));
    options.extend((!spec.utf8).then(|| "utf8 = false".to_owned()));
    options.extend((!spec.modes.is_empty()).then(|| format!("modes({})", spec.modes.join(", "))));
    options.extend(spec.allow_unreachable.then(|| "allow(unreachable)".to_owned()));
    options.extend(spec.max_states.map(|limit| format!("max_states = {limit}")));
    let first_line = (!options.is_empty()).then(|| options.join(", "));
    let subpatterns =
        spec.subpatterns.iter().map(|known| format!("subpattern {} = {}", known.name, regex(&known.regex)));
    first_line.into_iter().chain(subpatterns).collect()
}

/// The attribute for the pattern of `rule`, and its first argument.
fn pattern(rule: &Rule) -> (&'static str, String) {
    match &rule.pattern {
        Pattern::Literal(text) => ("token", format!("{text:?}")),
        Pattern::Bytes(bytes) => ("token", format!("b\"{}\"", bytes.escape_ascii())),
        Pattern::Regex(pattern) => ("regex", regex(pattern)),
        Pattern::EndOfInput => ("token", "end_of_input".to_owned()),
        other => unreachable!("only Rust can spell {other:?}"),
    }
}

/// The other arguments of the attribute, each after a comma.
fn options(rule: &Rule, priority: i64) -> String {
    let modes = match &rule.modes[..] {
        [] => None,
        [only] => (only != DEFAULT_MODE).then(|| format!("mode = {only}")),
        several => Some(format!("mode({})", several.join(", "))),
    };
    let mode_change = rule.mode_change.as_ref().map(|change| {
        let steps = change.steps();
        let option = |same: &[&ModeChange]| match same {
            [ModeChange::Push(mode)] => format!("push = {mode}"),
            [ModeChange::Switch(mode)] => format!("switch = {mode}"),
            [_] => "pop".to_owned(),
            pops => format!("pop = {}", pops.len()),
        };
        steps
            .chunk_by(|a, b| (*a, *b) == (&ModeChange::Pop, &ModeChange::Pop))
            .map(option)
            .collect::<Vec<_>>()
            .join(", ")
    });
    let options = [
        rule.and.as_ref().map(|also| format!("and = {}", regex(also))),
        rule.more.then(|| "more".to_owned()),
        rule.trailing.as_ref().map(|context| format!("trailing = {}", regex(context))),
        rule.ignore_case.then(|| "ignore(case)".to_owned()),
        modes,
        mode_change,
        (priority != 0).then(|| format!("priority = {priority}")),
        rule.allow_unreachable.then(|| "allow(unreachable)".to_owned()),
        lex_actions::callback(rule).map(|callback| format!("callback = {callback}")),
    ];
    options.into_iter().flatten().map(|option| format!(", {option}")).collect()
}

/// A string literal for a regex: a raw one, where that saves escapes.
fn regex(Regex { text, unicode, .. }: &Regex) -> String {
    let prefix = if *unicode { "" } else { "b" };
    if text.contains(is_unsafe_to_print) || text.contains("\"#") || !text.contains(['\\', '"']) {
        return format!("{prefix}{text:?}");
    }
    let fence = if text.contains('"') { "#" } else { "" };
    format!("{prefix}r{fence}\"{text}\"{fence}")
}

/// `text` as Markdown code, whatever is in it.
fn code_span(text: &str) -> String {
    let text = if text.contains(is_unsafe_to_print) { escaped(text) } else { text.to_owned() };
    let fence = "`".repeat(text.matches('`').count() + 1);
    let space = if fence.len() > 1 { " " } else { "" };
    format!("{fence}{space}{text}{space}{fence}")
}
