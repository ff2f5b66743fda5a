//! The part that each rule plays in indentation.

use lexgen_engine::Role;

use crate::{Diagnostic, Indentation, Pattern, Place, Problem, Rule, RuleId, Spec, spelling};

pub(crate) fn check(spec: &Spec, diagnostics: &mut Vec<Diagnostic>) {
    let Some(options) = &spec.indentation else {
        return;
    };
    let error = |message: String| Diagnostic::error(Problem::InvalidOption, Place::Indentation, message);
    if options.tab == 0 {
        diagnostics.push(error("`tab` must be at least 1".to_owned()));
    }
    let read = std::iter::once(&options.newline).chain(&options.open).chain(&options.close).chain(&options.trivia);
    let mut seen = Vec::new();
    for (name, emitted) in read.map(|name| (name, false)).chain([(&options.indent, true), (&options.dedent, true)]) {
        let mut own = spec.rules.iter().filter(|rule| rule.name == *name).peekable();
        if seen.contains(&name) {
            diagnostics.push(
                error(format!("`indentation` names `{name}` twice")).help("a token can play only one part in it"),
            );
        } else if own.peek().is_none() {
            let names = spec.rules.iter().map(|rule| rule.name.as_str());
            diagnostics.push(
                error(format!("`indentation` names `{name}`, which has no rule")).help(spelling::suggest(
                    name,
                    names,
                    "give it a pattern, or take it out of the list",
                )),
            );
        } else if own.any(|rule| (rule.pattern == Pattern::Layout) != emitted) {
            diagnostics.push(match emitted {
                true => error(format!("`{name}` is emitted by indentation, so it cannot have a pattern"))
                    .help("remove its rule, and skip spaces and tabs: the margin is measured from skipped text"),
                false => error(format!("`{name}` needs a pattern")),
            });
        }
        seen.push(name);
    }
}

pub(crate) fn role(options: &Indentation, rule: &Rule) -> Role {
    match &rule.name {
        _ if rule.more => Role::Text,
        name if *name == options.newline => Role::Newline,
        name if rule.skip || options.trivia.contains(name) => Role::Trivia,
        name if options.open.contains(name) => Role::Open,
        name if options.close.contains(name) => Role::Close,
        _ => Role::Text,
    }
}

pub(crate) fn emitted_rules(spec: &Spec) -> Option<lexgen_engine::Indentation> {
    let options = spec.indentation.as_ref()?;
    let first = |name: &String| spec.rules.iter().position(|rule| rule.name == *name).map(RuleId::new);
    let (newline, indent, dedent) = (first(&options.newline)?, first(&options.indent)?, first(&options.dedent)?);
    Some(lexgen_engine::Indentation { newline, indent, dedent, tab: options.tab })
}
