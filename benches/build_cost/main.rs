//! What a lexer costs to build, beside logos, with cargo's default profiles.

mod programs;
#[path = "../support/random.rs"]
mod random;
#[path = "../support/scratch.rs"]
mod scratch;
#[path = "../support/mod.rs"]
mod support;
mod usage;
#[path = "../support/variants.rs"]
mod variants;

use std::env::consts::EXE_SUFFIX;
use std::num::NonZero;
use std::process::{Command, ExitCode};

use pico_args::Arguments;
use programs::{Grammar, Program, Tool};
use support::Result;
use usage::Usage;

const USAGE: &str = "\
usage: cargo bench --bench build_cost -- [--only ROW]... [--rounds N] [--no-logos]

  --only ROW  small   check 39 keywords and Unicode identifiers
              sql     check 460 keywords with ignore(case) and Unicode identifiers
              size    machine code and tables of the small lexer (needs binutils' `size`)
              clean   build the small lexer and its dependencies from nothing
              growth  check 500 to 5,000 keywords
  --rounds N  keep the best of N builds [default: 3]; a build of over 20 s is run once
  --no-logos  measure lexgen alone";

const ROWS: [&str; 5] = ["small", "sql", "size", "clean", "growth"];
const KEYWORD_COUNTS: [usize; 4] = [500, 1_000, 2_000, 5_000];
/// A build that takes more seconds than this is neither repeated nor tried on a larger grammar.
const SLOW: f64 = 20.0;

/// A figure for lexgen and one for logos.
type Pair<T> = [Option<T>; 2];

struct Bench {
    tools: Pair<Tool>,
    rounds: usize,
    table: Vec<Vec<String>>,
}

impl Bench {
    /// The best of several rounds, in which the tools take turns.
    fn best(
        &self,
        tools: Pair<Tool>,
        grammar: &Grammar,
        build: fn(&mut Program) -> Result<Usage>,
    ) -> Result<Pair<Usage>> {
        let mut best: Pair<Usage> = [None; 2];
        for _ in 0..self.rounds {
            for (tool, best) in tools.iter().zip(&mut best) {
                if let Some(tool) = *tool
                    && best.is_none_or(|best| best.seconds < SLOW)
                {
                    let mut program = grammar.program(tool)?;
                    let usage = build(&mut program)?;
                    eprintln!("{}: {:.2} s", program.name, usage.seconds);
                    *best = best.filter(|best| best.seconds < usage.seconds).or(Some(usage));
                }
            }
        }
        Ok(best)
    }

    fn row(&mut self, what: &str, figures: Pair<f64>, unit: &str) {
        let decimals = if unit == "s" { 2 } else { 0 };
        let [ours, logos] =
            figures.map(|figure| figure.map_or("not run".into(), |figure| format!("{figure:.decimals$} {unit}")));
        let ratio = figures[0].zip(figures[1]).map(|(ours, logos)| format!("{:.1}", logos / ours));
        self.table.push(vec![what.into(), ours, logos, ratio.unwrap_or_default()]);
    }

    fn time_row(&mut self, what: &str, usages: Pair<Usage>) {
        self.row(what, usages.map(|usage| Some(usage?.seconds)), "s");
    }

    fn check_rows(&mut self, what: &str, grammar: &Grammar) -> Result<()> {
        let usages = self.best(self.tools, grammar, check)?;
        self.time_row(&format!("`cargo check`, {what}"), usages);
        self.row("its peak memory", usages.map(|usage| usage?.megabytes), "MB");
        Ok(())
    }

    fn size_row(&mut self) -> Result<()> {
        let baseline = size(&Program::baseline()?)?;
        let added = |tool| Ok((size(&Grammar::small().program(tool)?)? - baseline) / 1e3);
        let [ours, logos]: [Result<_>; 2] = self.tools.map(|tool| tool.map(added).transpose());
        self.row("machine code and tables, 39 keywords, release", [ours?, logos?], "KB");
        Ok(())
    }

    fn growth_rows(&mut self) -> Result<()> {
        let mut tools = self.tools;
        for count in KEYWORD_COUNTS {
            let usages = self.best(tools, &Grammar::with_keywords(count), check)?;
            self.time_row(&format!("`cargo check`, {count} keywords, ASCII identifiers"), usages);
            tools[1] = tools[1].filter(|_| usages[1].is_some_and(|logos| logos.seconds < SLOW));
        }
        Ok(())
    }
}

/// Checks the program itself from nothing, with its dependencies already built.
fn check(Program { name, package }: &mut Program) -> Result<Usage> {
    package.write("src/lib.rs", "")?;
    scratch::output(&mut package.cargo(&["check", "--lib"]))?;
    scratch::output(&mut package.cargo(&["clean", "--package", name]))?;
    std::fs::remove_file(package.dir.join("src/lib.rs"))?;
    usage::of(&mut package.cargo(&["check"]))
}

fn clean_build(Program { package, .. }: &mut Program) -> Result<Usage> {
    package.target.set_file_name("clean-target");
    scratch::output(&mut package.cargo(&["fetch"]))?;
    scratch::output(&mut package.cargo(&["clean"]))?;
    usage::of(&mut package.cargo(&["build"]))
}

/// The bytes of code and data in the release build of a program.
fn size(Program { name, package }: &Program) -> Result<f64> {
    scratch::output(&mut package.cargo(&["build", "--release"]))?;
    let report = scratch::output(Command::new("size").arg(package.target.join(format!("release/{name}{EXE_SUFFIX}"))))?;
    let text_and_data = report.lines().nth(1).ok_or("`size` printed no figures")?.split_whitespace().take(2);
    text_and_data.map(|figure| Ok(figure.parse::<f64>()?)).sum()
}

fn run(mut arguments: Arguments) -> Result<()> {
    let only: Vec<String> = arguments.values_from_str("--only")?;
    let mut bench = Bench {
        tools: [Some(Tool::Lexgen), (!arguments.contains("--no-logos")).then_some(Tool::Logos)],
        rounds: arguments.opt_value_from_str("--rounds")?.map_or(3, NonZero::get),
        table: vec![["what", "lexgen", "logos", "logos / lexgen"].map(String::from).to_vec()],
    };
    if !only.iter().all(|row| ROWS.contains(&row.as_str())) || !arguments.finish().is_empty() {
        return Err(format!("no such row or option\n\n{USAGE}").into());
    }
    let wants = |row| only.is_empty() || only.iter().any(|only| only == row);
    if wants("small") {
        bench.check_rows("39 keywords, Unicode identifiers", &Grammar::small())?;
    }
    if wants("sql") {
        bench.check_rows("460 keywords in any case, Unicode identifiers", &Grammar::sql())?;
    }
    if wants("size") {
        bench.size_row()?;
    }
    if wants("clean") {
        let usages = bench.best(bench.tools, &Grammar::small(), clean_build)?;
        bench.time_row("clean `cargo build`, 39 keywords, with dependencies", usages);
    }
    if wants("growth") {
        bench.growth_rows()?;
    }
    support::print_table(&format!("Build cost beside logos 0.16.2, best of {}", bench.rounds), &bench.table);
    Ok(())
}

fn main() -> ExitCode {
    support::main(USAGE, run)
}
