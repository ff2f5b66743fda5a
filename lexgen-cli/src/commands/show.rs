//! `lexgen show`.

use crate::failure::{Failure, Result, Status};
use crate::load::{FocusArgs, SpecArgs};
use crate::output::OutputArgs;
use crate::views::Stage;
use crate::views::formats::{self, Table, svg};

const EXAMPLES: &str = "\
Examples:
  lexgen show -e '(a|b)*abb' --stage dfa
  lexgen show java.rules --rule num --stage nfa
  lexgen show java.rules --format svg -o java.svg
  lexgen show dfa.json --stage partitions";

/// Print one stage on the way from rules to the minimal DFA
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Show {
    #[command(flatten)]
    spec: SpecArgs,
    #[command(flatten)]
    focus: FocusArgs,
    /// What to show
    #[arg(long, value_enum, default_value_t = Stage::Min)]
    stage: Stage,
    /// How to write it
    #[arg(long, value_enum, default_value_t = Format::Table)]
    format: Format,
    #[command(flatten)]
    output: OutputArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The transition matrix, or the stage's working
    Table,
    /// A line of edges for each state
    Edges,
    /// A graph for Graphviz
    Dot,
    /// A flowchart for Mermaid
    Mermaid,
    /// A picture
    Svg,
    /// Data; an automaton's can be read back as a SPEC
    Json,
}

impl Show {
    pub fn execute(self) -> Result<Status> {
        self.output.spare(self.spec.path())?;
        let mut loaded = self.spec.load()?;
        let (mut subject, mode) = self.focus.subject(&mut loaded)?;
        subject.only_mode = mode;
        let view = self.stage.view(&subject, || subject.determinize()).map_err(|refusal| loaded.refuse(refusal))?;
        self.output.write(match self.format {
            Format::Table => {
                let tables: Vec<_> = view.tables.iter().map(Table::text).collect();
                format!("{}: {}\n{}", self.stage.title(), view.summary, tables.join("\n"))
            }
            Format::Edges => view.graph.edge_list(),
            Format::Dot => view.graph.dot(),
            Format::Mermaid => view.graph.mermaid(),
            Format::Svg if !view.graph.fits(svg::LARGEST) => {
                let (nodes, edges) = (view.graph.nodes.len(), view.graph.edges.len());
                return Err(Failure::with_help(
                    format!("{nodes} nodes and {edges} edges are too many, or too tangled, to draw"),
                    "`--format edges` is compact, and `--format dot` lets Graphviz try",
                ));
            }
            Format::Svg => svg::draw(&view.graph),
            Format::Json => formats::json(&view.json),
        })?;
        Ok(Status::Clean)
    }
}
