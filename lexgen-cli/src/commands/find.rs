//! `lexgen find`.

use std::collections::HashSet;
use std::ffi::OsString;
use std::io::Write;
use std::path::{Path, PathBuf};

use lexgen_core::finder::{MOST_CELLS, Trie};
use lexgen_engine::finder::Search;

use crate::failure::{Failure, Result, Status};
use crate::input::{self, EncodingArgs};
use crate::output;
use crate::views::{trace, trie};

const EXAMPLES: &str = "\
Examples:
  echo bitemk | lexgen find -w bit byte item tem - --trace
  lexgen find -w TODO -w FIXME src/main.rs --format json
  lexgen find -i -f names.txt novel.txt";

/// List every occurrence of some words, overlaps included
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, override_usage = "lexgen find [OPTIONS] -w <WORD>... <INPUT>")]
pub struct Find {
    /// A word to find; more may follow it, or each may have its own -w
    #[arg(short, long = "word", value_name = "WORD", allow_hyphen_values = true, required_unless_present = "file")]
    words: Vec<String>,
    /// A file with a word on each line
    #[arg(short, long, value_name = "FILE")]
    file: Option<PathBuf>,
    /// The file to search, or - for standard input
    #[arg(value_name = "INPUT", required = true, value_hint = clap::ValueHint::FilePath)]
    operands: Vec<OsString>,
    /// Match ASCII letters in either case
    #[arg(short, long)]
    ignore_case: bool,
    /// How to write each occurrence
    #[arg(long, value_enum, default_value_t = Format::Text)]
    format: Format,
    /// First show the trie, its failure links and each step (with json, on standard error)
    #[arg(long)]
    trace: bool,
    #[command(flatten)]
    encoding: EncodingArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// The word and its span in bytes
    Text,
    /// An object on each line
    Json,
}

impl Find {
    pub fn execute(mut self) -> Result<Status> {
        let path = PathBuf::from(self.operands.pop().unwrap_or_default());
        let words = self.all_words(&path)?;
        let trie = Trie::new(words.iter().map(String::as_bytes), self.ignore_case);
        let tables = trie.tables().ok_or_else(|| {
            let message = format!("the words are too many: their table would have over {MOST_CELLS} cells");
            Failure::with_help(message, "search for a part of them at a time")
        })?;
        let input = self.encoding.read_input(&path, true)?;
        if self.trace {
            let mut out = trace::sink(matches!(self.format, Format::Text));
            let read = if self.ignore_case { &input.bytes().to_ascii_lowercase() } else { input.bytes() };
            trie::write_trace(&mut out, &trie, &words, read)?;
            out.flush()?;
        }

        let mut out = output::stdout();
        let shown = |word: &String| match self.format {
            Format::Text => output::escaped(word),
            Format::Json => serde_json::Value::from(word.as_str()).to_string(),
        };
        let shown: Vec<_> = words.iter().map(shown).collect();
        let (tables, mut search, mut status) = (tables.view(), Search::default(), Status::Rejected);
        while search.read(&tables, input.bytes()) {
            status = Status::Clean;
            while let Some((word, span)) = search.pop(&tables) {
                let (word, start, end) = (&shown[word], input.offset + span.start, input.offset + span.end);
                match self.format {
                    Format::Text => writeln!(out, "{word} {start}..{end}")?,
                    Format::Json => writeln!(out, r#"{{"word":{word},"start":{start},"end":{end}}}"#)?,
                }
            }
        }
        out.flush()?;
        Ok(status)
    }

    /// Each word once, in the order given.
    fn all_words(&self, input: &Path) -> Result<Vec<String>> {
        let mut words = self.words.clone();
        for operand in &self.operands {
            if self.words.is_empty() {
                return Err(Failure::with_help("there is more than one INPUT", "put `-w` before words to find"));
            }
            words.push(operand.to_str().ok_or_else(|| Failure::new("a word is not UTF-8"))?.to_owned());
        }
        if words.iter().any(String::is_empty) {
            return Err(Failure::with_help("a word is empty", "the empty string occurs everywhere, so leave it out"));
        }
        if let Some(file) = &self.file {
            if input::is_stdin(file) && input::is_stdin(input) {
                return Err(Failure::new("the words and INPUT cannot both be standard input"));
            }
            words.extend(
                self.encoding.read_text(file)?.split(['\r', '\n']).filter(|line| !line.is_empty()).map(str::to_owned),
            );
        }
        let mut seen = HashSet::new();
        words.retain(|word| seen.insert(if self.ignore_case { word.to_ascii_lowercase() } else { word.clone() }));
        Ok(words)
    }
}
