//! Races lexgen against logos and re2c on real files, after checking that all give the same tokens.

mod abi;
#[path = "../support/clock.rs"]
mod clock;
mod contestant;
mod corpus;
mod derives;
#[path = "../support/files.rs"]
mod files;
mod for_logos;
mod guests;
mod input;
mod languages;
mod library;
mod machine;
mod measure;
#[path = "../support/random.rs"]
mod random;
mod re2c;
mod report;
#[path = "../support/scratch.rs"]
mod scratch;
mod sizes;
#[path = "../support/mod.rs"]
mod support;
mod threads;
#[path = "../support/variants.rs"]
mod variants;
mod ways;

use std::path::PathBuf;
use std::process::ExitCode;

use contestant::Contestant;
use corpus::Corpus;
use derives::{Derive, Profile};
use input::Input;
use languages::{LANGUAGES, Language};
use machine::Machine;
use measure::Consumer;
use pico_args::Arguments;
use support::Result;
use ways::{Tables, Way};

const USAGE: &str = "\
usage: cargo bench --bench race -- [OPTIONS] [DIR]...

Races on the .json, .c, .h, .rs, .py, .sql, .js, .toml, .lua, .md and .sh files under each DIR. A grammar
with no file there gets files that cargo downloads, Python's standard library, generated SQL, or the
packages that `npm install --prefix tests/real_code/npm` has fetched.

  --only NAME       only this grammar or JSON file; may be repeated
                      json, c, rust, python, sql, javascript
                      real-shaped, which is toml, lua, sql_payloads, c_payloads, markdown and shell
  --way NAME        only this way of use; may be repeated
                      store    the iterator, storing kinds and spans, and `refill`
                      match    the iterator, matching on each kind
                      call     `next` behind a call that is not inlined
                      files    `tokenize` on files of 8 KB, with its allocation
                      lines    a new lexer for each short line
                      debug    as `call`, with both sides built in the dev profile
                      threads  `par_tokenize` on 100 MB
                      size     the size of a WebAssembly module that only scans
  --on MACHINE      where the scanners run [default: host]
                      simd128  WebAssembly with vector instructions, under node
                      wasm     WebAssembly without them
                      arm      64-bit ARM under qemu-aarch64, which counts instructions and takes no times
  --rounds N        keep the best of N rounds, or a fifth as many for debug and threads [default: 25]
  --thread-time     count only the time that this thread runs, which is steadier on a busy machine
  --both-back-ends  add logos's slower back end, `state_machine_codegen`";

#[derive(Clone, Copy, PartialEq)]
enum Clock {
    Wall,
    Thread,
}

struct Options {
    only: Vec<String>,
    ways: Vec<Way>,
    rounds: usize,
    machine: Machine,
    clock: Clock,
    both_back_ends: bool,
    directories: Vec<PathBuf>,
}

impl Options {
    fn parse(mut arguments: Arguments) -> Result<Self> {
        let ways = arguments.values_from_fn("--way", Way::parse)?;
        let machine = arguments.opt_value_from_fn("--on", Machine::parse)?.unwrap_or(Machine::Host);
        if !ways.iter().all(|way| Way::all(machine).contains(way)) {
            return Err(format!("not all of those ways can be measured on `{}`", machine.name()).into());
        }
        let rounds = arguments.opt_value_from_str("--rounds")?.map_or(25, std::num::NonZero::get);
        let options = Self {
            ways: if ways.is_empty() { Way::all(machine).into() } else { ways },
            only: arguments.values_from_str("--only")?,
            // A count is the same every time.
            rounds: if machine == Machine::Arm { 1 } else { rounds },
            machine,
            clock: if arguments.contains("--thread-time") { Clock::Thread } else { Clock::Wall },
            both_back_ends: arguments.contains("--both-back-ends"),
            directories: arguments.finish().into_iter().map(PathBuf::from).collect(),
        };
        match options.directories.iter().find(|path| !path.exists()) {
            Some(path) => Err(format!("`{}` is neither an option nor a path\n\n{USAGE}", path.display()).into()),
            None => Ok(options),
        }
    }

    /// What is read before and after a contestant runs.
    fn meter(&self) -> fn() -> f64 {
        match (self.machine, self.clock) {
            (Machine::Host, Clock::Wall) => || clock::wall().as_secs_f64(),
            (Machine::Host, Clock::Thread) => || clock::thread().as_secs_f64(),
            _ => guests::spent,
        }
    }

    fn wants(&self, name: &str) -> bool {
        self.only.is_empty() || self.only.iter().any(|only| only == name || name.strip_suffix(".json") == Some(only))
    }

    /// The state machine for SQL takes rustc more than four minutes.
    fn races_state_machine(&self, language: &Language) -> bool {
        self.both_back_ends && language.extensions != ["sql"]
    }

    fn wants_all_of(&self, language: &Language) -> bool {
        self.wants(language.name) || language.is_real_shaped && self.wants("real-shaped")
    }
}

/// In a debug build logos's tail calls are plain calls, so a long token needs a deep stack.
const STACK_BYTES: usize = 1 << 30;

fn main() -> ExitCode {
    let thread = std::thread::Builder::new().stack_size(STACK_BYTES).spawn(|| support::main(USAGE, race));
    thread.expect("room for the stack").join().unwrap_or(ExitCode::FAILURE)
}

fn race(arguments: Arguments) -> Result<()> {
    let options = Options::parse(arguments)?;
    let skip = |error: &_| eprintln!("skipping re2c (`pip install re2c==4.0` provides it): {error}");
    let re2c = (options.machine == Machine::Host).then(|| re2c::tools().inspect_err(skip).ok()).flatten();
    let mut tables = Tables::default();
    for language in LANGUAGES.iter() {
        if !options.wants_all_of(language) && language.name != "json" {
            continue;
        }
        let mut corpora = corpus::find(language, &options.directories)?;
        corpora.retain(|corpus| options.wants_all_of(language) || options.wants(&corpus.name));
        if !corpora.is_empty() {
            race_on(language, &corpora, &options, re2c.as_deref(), &mut tables)?;
        }
    }
    if tables.is_empty() {
        return Err(format!("no input is left to race on\n\n{USAGE}").into());
    }
    match options.machine {
        Machine::Arm => println!("The instructions of logos 0.16.2 (tail-call back end), as a multiple of each one's."),
        _ => println!("Speed as a multiple of logos 0.16.2's (tail-call back end), best of {} rounds.", options.rounds),
    }
    if let Some(tools) = re2c {
        println!("The C scanners, which build no payloads, are from {tools}.");
    }
    tables.print(options.machine);
    Ok(())
}

/// Adds the rows of one grammar to the tables.
fn race_on(
    language: &'static Language,
    corpora: &[Corpus],
    options: &Options,
    re2c: Option<&str>,
    tables: &mut Tables,
) -> Result<()> {
    let judge = derives::build(language, Derive::Logos, Profile::Release)?.lexer("logos")?;
    let mut inputs: Vec<_> = corpora.iter().map(|corpus| Input::whole(corpus, &judge)).collect();
    inputs.retain(|input| input.bytes() > 0);
    let few_rounds = options.rounds.div_ceil(5);
    for &way in &options.ways {
        let (consumer, rounds) = match way {
            Way::Store | Way::Lines => (Consumer::Store, options.rounds),
            Way::Match => (Consumer::Match, options.rounds),
            Way::Call => (Consumer::Pull, options.rounds),
            Way::Files => (Consumer::Collect, options.rounds),
            Way::Debug => (Consumer::Pull, few_rounds),
            Way::Threads => {
                let lexgen = derives::build(language, Derive::Lexgen, Profile::Release)?;
                for input in &inputs {
                    tables.on_threads.push(threads::row(&lexgen, input, few_rounds)?);
                }
                continue;
            }
            Way::Size => {
                tables.sizes.push(sizes::row(language, options.machine)?);
                continue;
            }
        };
        let contestants = match options.machine {
            Machine::Host => contestants(language, way, options, re2c)?,
            _ => guests(language, options)?,
        };
        for whole in &inputs {
            let input = match way {
                Way::Files => &whole.small_files(&judge),
                Way::Lines => &whole.short_lines(&judge),
                _ => whole,
            };
            // Less than this is too little to time.
            if way != Way::Lines || input.bytes() > 10_000 {
                measure::compare(language, input, &contestants)?;
                let row = measure::time(language, input, &contestants, consumer, rounds, options.meter());
                tables.beside_logos.push((way, row));
            }
        }
    }
    Ok(())
}

/// Everyone whose tokens are compared for a way of use, logos first. Those that have its consumer are timed.
fn contestants(language: &Language, way: Way, options: &Options, re2c: Option<&str>) -> Result<Vec<Contestant>> {
    let profile = if way == Way::Debug { Profile::Debug } else { Profile::Release };
    let mut all = vec![derives::build(language, Derive::Logos, profile)?.lexer("logos")?];
    if options.races_state_machine(language) {
        all.push(derives::build(language, Derive::LogosStateMachine, profile)?.lexer("logos, state machine")?);
    }
    let lexgen = derives::build(language, Derive::Lexgen, profile)?;
    all.push(lexgen.lexer("lexgen")?);
    if let Way::Store | Way::Files | Way::Lines = way {
        all.push(lexgen.whole_buffer("refill".into(), 0)?);
    }
    if way == Way::Store && !language.is_real_shaped && language.name != "json" {
        all.extend(derives::build(language, Derive::LexgenWithChoice, profile)?.lesser_whole_buffers()?);
    }
    if let (Way::Store | Way::Match | Way::Call, Some(patterns), Some(tools)) = (way, language.re2c, re2c) {
        all.push(re2c::build(language, patterns, tools)?.lexer("re2c")?);
    }
    if way == Way::Store {
        all.extend(languages::for_scale(language));
    }
    Ok(all)
}

/// The contestants on another machine, logos first.
fn guests(language: &Language, options: &Options) -> Result<Vec<Contestant>> {
    let all = [
        ("logos", Derive::Logos, true),
        ("logos, state machine", Derive::LogosStateMachine, options.races_state_machine(language)),
        ("lexgen", Derive::Lexgen, true),
        ("lexgen, portable", Derive::LexgenPortable, options.machine == Machine::Arm),
    ];
    let guest = |(name, derive, _)| {
        let built = derives::compile(language, derive, Profile::Release, options.machine)?;
        match options.machine {
            Machine::Arm => guests::arm::contestant(name, &built),
            _ => guests::wasm::contestant(name, &built, options.clock),
        }
    };
    all.into_iter().filter(|&(.., is_wanted)| is_wanted).map(guest).collect()
}
