//! The page's list of rules.

use lexgen_core::{ModeChange, Pattern, Rule, RuleId};

use crate::views::Subject;
use crate::views::formats::Table;
use crate::views::labels::{quoted, visible};

pub fn table(subject: &Subject) -> Table {
    let mut table = Table::new(["token"]);
    let legend = &subject.legend;
    table.rows.extend((0..legend.tokens.len()).map(|rule| vec![legend.name(RuleId::new(rule))]));
    if let Some((spec, _)) = &subject.patterns {
        table.push_column("pattern", spec.rules.iter().map(pattern));
        if spec.rules.iter().any(|rule| !options(rule).is_empty()) {
            table.push_column("options", spec.rules.iter().map(options));
        }
        table.notes.extend(
            spec.subpatterns.iter().map(|named| visible(&format!("(?&{}) is {}", named.name, named.regex.text))),
        );
    }
    table
}

fn pattern(rule: &Rule) -> String {
    match &rule.pattern {
        Pattern::Regex(regex) => visible(&regex.text),
        Pattern::Nested { open, close } => format!("nested({}, {})", quoted(open), quoted(close)),
        Pattern::EndOfInput => "the end of the input".to_owned(),
        other => other.literal().map(quoted).unwrap_or_default(),
    }
}

fn options(rule: &Rule) -> String {
    let mut options = Vec::new();
    options.extend(rule.skip.then(|| "skip".to_owned()));
    options.extend(rule.priority.map(|priority| format!("priority {priority}")));
    options.extend(rule.ignore_case.then(|| "any case".to_owned()));
    let patterns = [
        ("followed by", &rule.followed_by),
        ("not followed by", &rule.not_followed_by),
        ("trailing context", &rule.trailing),
        ("except", &rule.except),
        ("and", &rule.and),
    ];
    options
        .extend(patterns.into_iter().filter_map(|(option, regex)| Some(format!("{option} {}", regex.as_ref()?.text))));
    options.extend((!rule.modes.is_empty()).then(|| format!("in {}", rule.modes.join(", "))));
    options.extend((!rule.after.is_empty()).then(|| format!("after {}", rule.after.join(", "))));
    options.extend((!rule.not_after.is_empty()).then(|| format!("not after {}", rule.not_after.join(", "))));
    options.extend(rule.closer.as_ref().map(|closer| format!("up to {}", quoted(closer))));
    options.extend(rule.more.then(|| "more".to_owned()));
    options.extend(rule.mode_change.iter().flat_map(ModeChange::steps).map(|change| match change {
        ModeChange::Push(mode) => format!("push {mode}"),
        ModeChange::Switch(mode) => format!("switch to {mode}"),
        _ => "pop".to_owned(),
    }));
    visible(&options.join("; "))
}
