//! Races lexgen against logos and re2c on real files, after checking that all give the same tokens.

#[path = "../support/clock.rs"]
mod clock;
mod consumers;
mod contestant;
mod corpus;
#[path = "../support/files.rs"]
mod files;
mod input;
mod languages;
mod measure;
mod peers;
#[path = "../support/random.rs"]
mod random;
mod report;
#[path = "../support/scratch.rs"]
mod scratch;
#[path = "../support/mod.rs"]
mod support;
mod threads;
#[path = "../support/variants.rs"]
mod variants;
mod whole_buffer;

use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use contestant::Contestant;
use input::{Input, SHORT};
use languages::{LANGUAGES, Language};
use measure::Consumer;
use peers::BackEnd;
use pico_args::Arguments;
use support::Result;

const USAGE: &str = "\
usage: cargo bench --bench race -- [OPTIONS] [DIR]...

Races on the .json, .c, .h, .rs, .py and .sql files under each DIR. A language with no file there
gets files that cargo downloads, or Python's standard library.

  --only NAME       only this language (json, c, rust, python, sql) or JSON file; may be repeated
  --rounds N        keep the best of N rounds [default: 25]
  --thread-time     count only the time that this thread runs, which is steadier on a busy machine
  --both-back-ends  add logos's slower back end, `state_machine_codegen`";

struct Options {
    only: Vec<String>,
    rounds: usize,
    clock: fn() -> Duration,
    both_back_ends: bool,
    directories: Vec<PathBuf>,
}

impl Options {
    fn parse(mut arguments: Arguments) -> Result<Self> {
        let options = Self {
            only: arguments.values_from_str("--only")?,
            rounds: arguments.opt_value_from_str("--rounds")?.map_or(25, std::num::NonZero::get),
            clock: if arguments.contains("--thread-time") { clock::thread } else { clock::wall },
            both_back_ends: arguments.contains("--both-back-ends"),
            directories: arguments.finish().into_iter().map(PathBuf::from).collect(),
        };
        match options.directories.iter().find(|path| !path.exists()) {
            Some(path) => Err(format!("`{}` is neither an option nor a path\n\n{USAGE}", path.display()).into()),
            None => Ok(options),
        }
    }

    fn wants(&self, name: &str) -> bool {
        self.only.is_empty() || self.only.iter().any(|only| only == name || name.strip_suffix(".json") == Some(only))
    }
}

fn main() -> ExitCode {
    support::main(USAGE, race)
}

fn race(arguments: Arguments) -> Result<()> {
    let options = Options::parse(arguments)?;
    let re2c = peers::re2c_tools()
        .inspect_err(|error| eprintln!("skipping re2c (`pip install re2c==4.0` provides it): {error}"))
        .ok();
    let (mut stored, mut matched, mut short, mut threaded) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for language in &LANGUAGES {
        if !options.wants(language.name) && language.name != "json" {
            continue;
        }
        let mut corpora = corpus::find(language, &options.directories)?;
        corpora.retain(|corpus| options.wants(language.name) || options.wants(&corpus.name));
        if corpora.is_empty() {
            continue;
        }
        let (contestants, on_lines) = contestants(language, &options, re2c.as_deref())?;
        for corpus in &corpora {
            let time = |input: &Input, contestants: &[Contestant], consumer| {
                measure::time(language, input, contestants, consumer, options.rounds, options.clock)
            };
            let whole = Input::whole(corpus, &contestants[0]);
            if whole.bytes() == 0 {
                continue;
            }
            measure::compare(language, &whole, &contestants)?;
            stored.push(time(&whole, &contestants, Consumer::Store));
            matched.push(time(&whole, &contestants, Consumer::Match));
            let figures = (language.on_threads)(whole.texts()[0].as_str(), options.rounds.div_ceil(5))?;
            threaded.push([vec![whole.name.clone()], figures].concat());
            let lines = whole.short_lines(&contestants[0]);
            // Less than this is too little to time.
            if lines.bytes() > 10_000 {
                measure::compare(language, &lines, &contestants[..on_lines])?;
                short.push(time(&lines, &contestants[..on_lines], Consumer::Store));
            }
        }
    }
    if stored.is_empty() {
        return Err(format!("no input is left to race on\n\n{USAGE}").into());
    }
    println!("Speed as a multiple of logos 0.16.2's (tail-call back end), best of {} rounds.", options.rounds);
    if let Some(tools) = re2c {
        println!("The C scanners are from {tools}.");
    }
    report::print("Storing kinds and spans", &report::THROUGHPUT, &stored);
    report::print("Matching on each kind", &report::THROUGHPUT, &matched);
    report::print(&format!("Lines under {SHORT} bytes, set-up included"), &report::LATENCY, &short);
    threads::print(threaded);
    Ok(())
}

/// Everyone who races on a language, logos first, and how many of them also race on short lines.
fn contestants(language: &Language, options: &Options, re2c: Option<&str>) -> Result<(Vec<Contestant>, usize)> {
    let mut all = vec![peers::logos(language, BackEnd::TailCall)?];
    // The state machine for SQL takes rustc more than four minutes.
    if options.both_back_ends && language.name != "sql" {
        all.push(peers::logos(language, BackEnd::StateMachine)?);
    }
    all.extend((language.ours)());
    let on_lines = all.len();
    if let (Some(patterns), Some(tools)) = (language.re2c, re2c) {
        all.push(peers::re2c(language, patterns, tools)?);
    }
    all.extend(languages::for_scale(language));
    Ok((all, on_lines))
}
