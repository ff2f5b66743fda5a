//! Every stage on one HTML page that needs nothing else.

mod data;
mod rules;

pub use self::rules::{Listing, Written};
use super::formats::{markup, svg};
use super::labels::visible;
use super::{Machine, Refusal, Stage, Subject, View};

/// The picture of a graph that [fits](super::formats::Graph::fits) this size is still worth reading.
const LARGEST_PICTURE: usize = 300;

/// A browser takes seconds over a larger table.
const MOST_CELLS: usize = 30_000;

/// Each stage, with its name for `lexgen show` and a line on how it is made.
const SECTIONS: [(Stage, &str, &str); 7] = [
    (Stage::Nfa, "nfa", "Thompson's construction builds a piece for each operator, and joins the pieces by ε-edges."),
    (Stage::Dfa, "dfa", "The subset construction makes a state of each set of NFA states that some text leads to."),
    (Stage::Min, "min", "States that no text tells apart are merged."),
    (Stage::Partitions, "partitions", "Each round parts the states of a block whose edges lead to different blocks."),
    (Stage::Pairs, "pairs", "A pair of states is marked when some symbol takes it to a marked pair."),
    (Stage::Positions, "positions", "Each symbol of a pattern is a position, and # marks the end of the pattern."),
    (Stage::Direct, "direct", "A state is the set of positions that may come next. No NFA is needed."),
];

pub struct Page {
    pub title: String,
    pub listing: Listing,
    /// The mode in which the text box starts.
    pub mode: usize,
    /// Whole characters, if the grammar reads text.
    pub input: Vec<u8>,
}

impl Page {
    pub fn render(&self, subject: &Subject, machine: &Machine) -> String {
        let (mut links, mut sections, mut stepped) = (String::new(), String::new(), String::new());
        for (stage, id, method) in SECTIONS {
            let (summary, body) = match stage.view(subject, || Ok(machine)) {
                Ok(view) => (view.summary.clone(), body(stage, &view, &mut stepped)),
                Err(Refusal::View { message, .. }) => (String::new(), note(&format!("Not shown: {message}."))),
                Err(Refusal::Spec(_)) => unreachable!("the machine is already built"),
            };
            let title = stage.title();
            links += &format!("<a href=\"#{id}\">{title}</a>");
            sections += &format!(
                "<section id=\"{id}\"><h2>{title} <small>{summary}</small></h2>\n<p>{method}</p>\n{body}</section>\n"
            );
        }
        if subject.legend.omits.contains(&"indentation") {
            stepped +=
                &note("This page shows each line break as its rule matches it. `lexgen run` applies indentation.");
        }
        // `<` never stands in the data, so no text can end its script element.
        let data = data::of(subject, machine, self.mode, &self.input).to_string().replace('<', "\\u003c");
        format!(
            include_str!("page.html"),
            title = markup(&visible(&self.title)),
            style = include_str!("page.css"),
            rules = rules::tables(subject, &self.listing).map(|table| table.html(MOST_CELLS)).collect::<String>(),
            matcher = include_str!("matcher.js"),
            scanner = include_str!("scanner.js"),
            stepper = include_str!("stepper.js"),
            links = links,
            sections = sections,
            stepped = stepped,
            data = data,
        )
    }
}

/// Also sets `stepped` to what the text box steps through, when it comes to that stage.
fn body(stage: Stage, view: &View, stepped: &mut String) -> String {
    let tables: String = view.tables.iter().map(|table| table.html(MOST_CELLS)).collect();
    if matches!(stage, Stage::Partitions | Stage::Pairs) {
        return tables;
    }
    let picture =
        view.graph.fits(LARGEST_PICTURE).then(|| format!("<div class=\"scroll\">{}</div>\n", svg::draw(&view.graph)));
    if stage == Stage::Min {
        *stepped = picture.clone().unwrap_or_else(|| tables.clone());
    }
    picture.unwrap_or_else(|| note("This is too large to draw.")) + &tables
}

fn note(text: &str) -> String {
    format!("<p class=\"note\">{}</p>\n", markup(text))
}
