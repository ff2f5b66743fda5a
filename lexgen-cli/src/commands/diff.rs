//! `lexgen diff`.

use std::io::Write;
use std::path::PathBuf;

use lexgen_core::spelling;
use lexgen_engine::BOM;

use crate::compare::{Names, Pair, Verdict, Witness};
use crate::failure::{Failure, Result, Status};
use crate::listing::{self, Item};
use crate::load::{Loaded, Mode, ReadArgs, StartArgs};
use crate::model::{self, Model};
use crate::output::{self, escaped};
use crate::rust::unrun;
use crate::{input, report};

const EXAMPLES: &str = "\
Examples:
  lexgen diff scanner.l src/token.rs
  git show HEAD:src/token.rs | lexgen diff - src/token.rs
  lexgen diff solution.rules homework.rules --ignore-names

Exit status: 0 proved the same, 1 different, 2 undecided, or a bad spec or call.";

/// Prove that two grammars give the same tokens, or show a shortest input on which they differ
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Diff {
    /// A .rs, .rules, Lex .l or automaton .json file, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    old: PathBuf,
    /// The same, for the grammar to compare with it
    #[arg(value_hint = clap::ValueHint::FilePath)]
    new: PathBuf,
    /// How to print a difference
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Compare only where tokens start and end, and which share a class
    #[arg(long)]
    ignore_names: bool,
    /// Compare the rules alone, as if no callback or parsed field could change a token
    #[arg(long)]
    ignore_callbacks: bool,
    /// Leave out the inputs that start with a byte-order mark
    #[arg(long)]
    ignore_bom: bool,
    /// The enum to use in OLD, in place of --enum
    #[arg(long, value_name = "NAME")]
    old_enum: Option<String>,
    /// The enum to use in NEW, in place of --enum
    #[arg(long, value_name = "NAME")]
    new_enum: Option<String>,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    start: StartArgs,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    /// The input, then the tokens of each grammar, one on a line
    Text,
    /// An object with "input", "old" and "new"; nothing if there is no difference
    Json,
}

impl Diff {
    pub fn execute(self) -> Result<Status> {
        if input::is_stdin(&self.old) && input::is_stdin(&self.new) {
            return Err(Failure::new("OLD and NEW cannot both be standard input"));
        }
        let load = |path, name: &Option<String>| {
            let mut read = self.read.clone();
            read.enum_name = name.clone().or(read.enum_name);
            read.load(path)
        };
        let mut files = [load(&self.old, &self.old_enum)?, load(&self.new, &self.new_enum)?];
        let [old_start, new_start] = self.start_modes(&mut files)?;
        let [old, new] = &files;
        let scanners = [old.scanner()?, new.scanner()?];
        let models = [old.model(&scanners[0], old_start)?, new.model(&scanners[1], new_start)?];
        let is_rust = files.each_ref().map(|file| file.lexer.is_some());
        let pair = Pair {
            models: models.each_ref(),
            names: Names::new(models.each_ref().map(Model::spec), is_rust, self.ignore_names),
            ignores_bom: self.ignore_bom,
            limit: model::limit(self.read.max_states),
        };
        let unrun = if self.ignore_callbacks { Vec::new() } else { unrun::between(old, new) };
        let undecided = |reason: &str| format!("cannot decide whether {} and {} differ: {reason}", old.name, new.name);
        match pair.compare() {
            Verdict::Same if unrun.is_empty() => self.print_same(&pair),
            Verdict::Same => Err(Failure::with_help(
                undecided(&format!("their rules match alike, but {}", not_run(&unrun))),
                "with `--ignore-callbacks`, the rules alone decide",
            )),
            Verdict::Different { witness, is_shortest } => {
                if !unrun.is_empty() {
                    report::warning(&format!("{}; each match is shown as it is", not_run(&unrun)), None);
                }
                if !is_shortest {
                    report::warning("a shorter input may differ too", None);
                }
                self.print_difference(&pair, &files, &witness)
            }
            Verdict::Undecided(reason) => Err(Failure::with_help(
                undecided(&reason),
                "no difference was found on short inputs, or on their samples",
            )),
            Verdict::TooLarge(limit) => Err(limit.failure(&undecided("the comparison"))),
        }
    }

    /// The mode of `--start` in each file. A Lex file and its port spell it differently, and either name will do.
    fn start_modes(&self, files: &mut [Loaded; 2]) -> Result<[Mode; 2]> {
        let [old, new] = files;
        Ok(match (self.start.mode(old), self.start.mode(new)) {
            (Ok(old), Ok(new)) => [old, new],
            (Ok(mode), Err(failure)) => {
                let other = counterpart(old, &mode, new).ok_or(failure)?;
                [mode, other]
            }
            (Err(failure), Ok(mode)) => [counterpart(new, &mode, old).ok_or(failure)?, mode],
            (Err(failure), Err(_)) => return Err(failure),
        })
    }

    fn print_same(&self, pair: &Pair<'_>) -> Result<Status> {
        let [old, new] = pair.models.map(|model| model.spec().utf8);
        let qualifiers = [
            (old != new, " in UTF-8"),
            (self.ignore_bom, " with no leading byte-order mark"),
            (self.ignore_names, ", apart from their names"),
            (self.ignore_callbacks, ", before callbacks"),
        ];
        let qualifiers: String = qualifiers.into_iter().filter_map(|(holds, text)| holds.then_some(text)).collect();
        if self.format == Format::Text {
            let mut out = output::stdout();
            writeln!(out, "the same tokens on every input{qualifiers}")?;
            out.flush()?;
        }
        Ok(Status::Clean)
    }

    fn print_difference(&self, pair: &Pair<'_>, files: &[Loaded; 2], witness: &Witness) -> Result<Status> {
        if pair.disagree_on_bom() && witness.iter().any(|input| input.starts_with(BOM)) {
            let skipper = &files[usize::from(pair.models[1].skips_bom)].name;
            report::warning(
                &format!("only {skipper} skips a leading byte-order mark"),
                Some("`--ignore-bom` leaves such inputs out; `run` shows them with `--raw`"),
            );
        }
        let (mut text, sides) = (Vec::new(), [("old", pair.models[0]), ("new", pair.models[1])]);
        for (index, input) in witness.iter().enumerate() {
            match self.format {
                Format::Json => {
                    text.extend(if index == 0 { "{" } else { ",\"other\":{" }.bytes());
                    listing::push_fields(&mut text, input, &sides);
                }
                Format::Text => {
                    writeln!(text, "input: \"{}\"", escaped(input))?;
                    for ((side, model), file) in sides.iter().zip(files) {
                        writeln!(text, "{side}: {}", escaped(&file.name))?;
                        write_tokens(&mut text, model, input)?;
                    }
                }
            }
        }
        if self.format == Format::Json {
            writeln!(text, "{}", "}".repeat(witness.len()))?;
        }
        let mut out = output::stdout();
        match out.write_all(&text).and_then(|()| out.flush()).map_err(Failure::from) {
            // A closed pipe must not turn a difference into the status of a proof.
            Ok(()) | Err(Failure::ClosedPipe) => Ok(Status::Rejected),
            Err(failure) => Err(failure),
        }
    }
}

/// The mode of `other` that has the same name in Rust as `mode` of `file`.
fn counterpart(file: &Loaded, mode: &Mode, other: &mut Loaded) -> Option<Mode> {
    let [own, others] = [file, other].map(|file| lexgen_codegen::names::in_rust(file.spec()));
    let wanted = own.mode_names().nth(mode.index)?;
    let index = others.mode_names().position(|name| name == wanted)?;
    Some(other.start_in(index))
}

fn not_run(variants: &[String]) -> String {
    format!("callbacks and parsed fields are not run, and could change {}", spelling::list(variants))
}

fn write_tokens(out: &mut Vec<u8>, model: &Model<'_>, input: &[u8]) -> Result<()> {
    let items = listing::scan(model, input);
    if items.is_empty() {
        writeln!(out, "  no tokens")?;
    }
    for Item { rule, span, .. } in items {
        let class = rule.map_or_else(|kind| format!("error ({kind})"), |rule| model.rule(rule).name.clone());
        writeln!(out, "  {span:?} {class} \"{}\"", escaped(&input[span.clone()]))?;
    }
    Ok(())
}
