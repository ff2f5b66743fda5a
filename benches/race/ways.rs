//! The ways of using a lexer. Each has a table of its own.

use crate::input::{SHORT, SMALL_FILE};
use crate::machine::Machine;
use crate::measure::Row;
use crate::report;

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Store,
    Match,
    Call,
    Files,
    Lines,
    Debug,
    Threads,
    Size,
}

impl Way {
    /// Those that can be measured on `machine`.
    pub fn all(machine: Machine) -> &'static [Self] {
        match machine {
            Machine::Host => {
                &[Self::Store, Self::Match, Self::Call, Self::Files, Self::Lines, Self::Debug, Self::Threads]
            }
            Machine::Simd128 | Machine::Wasm => {
                &[Self::Store, Self::Match, Self::Call, Self::Files, Self::Lines, Self::Size]
            }
            Machine::Arm => &[Self::Store, Self::Match, Self::Call, Self::Files],
        }
    }

    pub fn parse(name: &str) -> Result<Self, &'static str> {
        Ok(match name {
            "store" => Self::Store,
            "match" => Self::Match,
            "call" => Self::Call,
            "files" => Self::Files,
            "lines" => Self::Lines,
            "debug" => Self::Debug,
            "threads" => Self::Threads,
            "size" => Self::Size,
            _ => return Err("the ways are store, match, call, files, lines, debug, threads and size"),
        })
    }
}

/// The rows of every table.
#[derive(Default)]
pub struct Tables {
    pub beside_logos: Vec<(Way, Row)>,
    pub on_threads: Vec<Vec<String>>,
    pub sizes: Vec<Vec<String>>,
}

impl Tables {
    pub fn is_empty(&self) -> bool {
        self.beside_logos.is_empty() && self.on_threads.is_empty() && self.sizes.is_empty()
    }

    pub fn print(self, machine: Machine) {
        let files = format!("`tokenize` on files of {} KB, against logos filling a new `Vec`", SMALL_FILE >> 10);
        let lines = format!("Lines under {SHORT} bytes, set-up included");
        for (way, title, units) in [
            (Way::Store, "Storing kinds and spans", report::THROUGHPUT),
            (Way::Match, "Matching on each kind", report::THROUGHPUT),
            (Way::Call, "`next` behind a call", report::THROUGHPUT),
            (Way::Files, &files, report::THROUGHPUT),
            (Way::Lines, &lines, report::LATENCY),
            (Way::Debug, "Debug build, `next` behind a call", report::THROUGHPUT),
        ] {
            let rows: Vec<_> = self.beside_logos.iter().filter(|(of, _)| *of == way).map(|(_, row)| row).collect();
            report::print(title, if machine == Machine::Arm { &report::INSTRUCTIONS } else { &units }, &rows);
        }
        crate::threads::print(self.on_threads);
        crate::sizes::print(self.sizes);
    }
}
