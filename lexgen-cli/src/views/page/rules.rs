//! The page's list of rules.

use lexgen_core::{DEFAULT_MODE, EVERY_MODE, Keep, ModeChange, Pattern, Rule, RuleId, Spec};

use crate::views::Subject;
use crate::views::formats::Table;
use crate::views::labels::{abridged, quoted, visible};
use crate::views::legend::Legend;

/// Characters shown of the names of the tokens that one line makes.
const WIDEST_NAMES: usize = 40;

/// A part of a grammar's file.
#[derive(Clone, PartialEq, Eq)]
pub struct Written {
    pub line: usize,
    pub text: String,
}

/// How the file spells each rule and each subpattern. It has none for one that the format adds.
#[derive(Default)]
pub struct Listing {
    pub rules: Vec<Option<Written>>,
    pub definitions: Vec<Option<Written>>,
}

/// The rules, and then the definitions if there are any.
pub fn tables(subject: &Subject, listing: &Listing) -> impl Iterator<Item = Table> {
    let (legend, spec) = (&subject.legend, subject.patterns.as_ref().map(|(spec, _)| spec));
    let mut table = Table::new(["token", "line", "rule", "in mode", "then"]);
    for (index, token) in legend.tokens.iter().enumerate() {
        let rule = spec.map(|spec| &spec.rules[index]);
        let written = listing.rules.get(index).and_then(Option::as_ref);
        let [line, text] = cells(written, || rule.map(own_notation).unwrap_or_default());
        let modes = rule.map(|rule| modes(&rule.modes, legend)).filter(|_| spec.is_some_and(|it| !it.modes.is_empty()));
        let then = effects(token.skip && token.name != "skip", rule, token.mode_change.as_ref(), legend);
        let row = vec![legend.name(RuleId::new(index)), line, text, modes.unwrap_or_default(), then];
        // One line may make many rules, as a list of keywords does.
        match table.rows.last_mut().filter(|last| written.is_some() && last[1..] == row[1..]) {
            Some(last) if last[0] == row[0] => {}
            Some(last) => last[0] = abridged(&format!("{} {}", last[0], row[0]), WIDEST_NAMES),
            None => table.rows.push(row),
        }
    }
    table.notes.extend(spec.iter().flat_map(|spec| &spec.otherwise).map(|otherwise| {
        format!("Where no rule matches in {}: {}.", modes(&otherwise.modes, legend), legend.change(&otherwise.change))
    }));
    let definitions = spec.filter(|spec| !spec.subpatterns.is_empty()).map(|spec| definitions(spec, listing));
    [table].into_iter().chain(definitions).map(Table::without_empty_columns)
}

fn definitions(spec: &Spec, listing: &Listing) -> Table {
    let mut table = Table::new(["line", "definition"]);
    let mut all: Vec<_> =
        spec.subpatterns.iter().zip(listing.definitions.iter().chain(std::iter::repeat(&None))).collect();
    all.sort_by_key(|(_, written)| written.as_ref().map(|written| written.line));
    let rows = all.iter().map(|(named, it)| cells(it.as_ref(), || format!("{} = {}", named.name, named.regex.text)));
    table.rows.extend(rows.map(Vec::from));
    table.rows.dedup();
    table
}

/// The line and the text.
fn cells(written: Option<&Written>, otherwise: impl FnOnce() -> String) -> [String; 2] {
    match written {
        Some(Written { line, text }) => {
            [line.to_string(), Vec::from_iter(text.lines().map(|it| visible(&it.replace('\t', " ")))).join("\n")]
        }
        None => [String::new(), visible(&otherwise())],
    }
}

fn modes(names: &[String], legend: &Legend) -> String {
    let name = |name: &String| if name == EVERY_MODE { "every mode".to_owned() } else { legend.mode(name) };
    if names.is_empty() { legend.mode(DEFAULT_MODE) } else { Vec::from_iter(names.iter().map(name)).join(", ") }
}

/// What a match does, besides making a token.
fn effects(skip: bool, rule: Option<&Rule>, change: Option<&ModeChange>, legend: &Legend) -> String {
    let kept = rule.and_then(|rule| match rule.keep {
        Keep::All => rule.takes_nothing().then(|| "give back all".to_owned()),
        Keep::First(count) => Some(format!("keep the first {count}")),
        Keep::AllBut(count) => Some(format!("give back {count}")),
    });
    let result = match rule {
        Some(Rule { more: true, .. }) => Some("start the next token"),
        Some(Rule { rejects: true, .. }) => Some("error"),
        _ => skip.then_some("skip"),
    };
    let effects = [kept, result.map(str::to_owned), change.map(|change| legend.change(change))];
    Vec::from_iter(effects.into_iter().flatten()).join(", ")
}

/// For a rule that the file does not spell.
fn own_notation(rule: &Rule) -> String {
    let pattern = match &rule.pattern {
        Pattern::Regex(regex) => regex.text.clone(),
        Pattern::EndOfInput => "the end of the input".to_owned(),
        other => other.literal().map(quoted).unwrap_or_default(),
    };
    rule.trailing.iter().fold(pattern, |pattern, context| format!("{pattern}/{}", context.text))
}
