//! Turns files into the texts that are timed.

use crate::abi::{ERROR, Record, Text};
use crate::contestant::Contestant;
use crate::corpus::Corpus;

/// A short input has fewer bytes than this.
pub const SHORT: usize = 100;
/// A small file has at least this many bytes, and seldom many more.
pub const SMALL_FILE: usize = 8 << 10;
/// Within a template's `${ }` a new lexer finds the same tokens up to the `}`, so one is too few to tell.
const TELLING_TOKENS: usize = 1000;
/// Enough short inputs that the branch predictor cannot learn them by heart.
const MOST_LINES: usize = 50_000;
/// Keeps offsets within `u32`, and the stored tokens within memory.
const MOST_BYTES: usize = 256 << 20;

/// Texts that lie in one buffer, each followed by a NUL. Every text gets a new lexer.
pub struct Input {
    pub name: String,
    buffer: String,
    ends: Vec<usize>,
}

impl Input {
    /// The files as one text. Those with lexical errors are left out, since each contestant
    /// recovers in its own way. logos is the judge, so that a fault of ours cannot hide a file.
    pub fn whole(corpus: &Corpus, logos: &Contestant) -> Self {
        let (mut text, mut kept) = (String::new(), 0);
        for file in corpus.files.iter().filter_map(|file| str::from_utf8(file).ok()) {
            if text.len() + file.len() < MOST_BYTES && !file.contains('\0') && is_clean(file, logos) {
                text.extend([file, "\n"]);
                kept += 1;
            }
        }
        if kept < corpus.files.len() {
            let (name, all) = (&corpus.name, corpus.files.len());
            eprintln!("{name}: left out {} of {all} files, for lexical errors, NULs or size", all - kept);
        }
        Self::new(&corpus.name, [text.as_str()])
    }

    /// The short lines that are made of whole tokens: those inside a comment or a string are not.
    pub fn short_lines(&self, logos: &Contestant) -> Self {
        let text = self.texts()[0].as_str();
        let records = self.tokens(logos).unwrap_or_default();
        let mut end = 0;
        let lines = text.split_inclusive('\n').filter(|line| {
            end += line.len();
            let first = end - line.trim_start().len();
            let starts_token = records.binary_search_by_key(&first, |record| record.start as usize).is_ok();
            line.len() < SHORT && first < end && starts_token && is_clean(line, logos)
        });
        Self::new(&self.name, lines.take(MOST_LINES))
    }

    /// The text, cut into small files. Each starts with tokens that a new lexer also finds, so not within a mode.
    pub fn small_files(&self, logos: &Contestant) -> Self {
        let text = self.texts()[0].as_str();
        let records = self.tokens(logos).unwrap_or_default();
        let (mut files, mut cut) = (Vec::new(), 0);
        for (index, &Record { start, .. }) in records.iter().enumerate() {
            let stands_alone = || {
                let next = &records[index..records.len().min(index + TELLING_TOKENS)];
                let moved =
                    |record: &Record| Record { start: record.start - start, end: record.end - start, ..*record };
                let alone = Self::new("", [&text[start as usize..next[next.len() - 1].end as usize]]);
                alone.tokens(logos) == Some(next.iter().map(moved).collect())
            };
            if start as usize - cut >= SMALL_FILE && stands_alone() {
                files.push(&text[cut..start as usize]);
                cut = start as usize;
            }
        }
        files.push(&text[cut..]);
        Self::new(&self.name, files)
    }

    fn new<'t>(name: &str, texts: impl IntoIterator<Item = &'t str>) -> Self {
        let mut input = Self { name: name.into(), buffer: String::new(), ends: Vec::new() };
        for text in texts {
            input.buffer.extend([text, "\0"]);
            input.ends.push(input.buffer.len());
        }
        input
    }

    pub fn texts(&self) -> Vec<Text<'_>> {
        let starts = [0].into_iter().chain(self.ends.iter().copied());
        starts.zip(&self.ends).map(|(start, &end)| Text::before_nul(&self.buffer[start..end])).collect()
    }

    pub fn bytes(&self) -> usize {
        self.buffer.len() - self.ends.len()
    }

    /// Room for every token.
    pub fn records(&self) -> Vec<Record> {
        vec![Record::default(); self.buffer.len()]
    }

    /// The token stream of a contestant that has one.
    pub fn tokens(&self, contestant: &Contestant) -> Option<Vec<Record>> {
        let mut records = self.records();
        let count = contestant.store.as_ref()?(&self.texts(), &mut records);
        records.truncate(count);
        Some(records)
    }
}

fn is_clean(text: &str, logos: &Contestant) -> bool {
    Input::new("", [text]).tokens(logos).iter().flatten().all(|record| record.kind != ERROR)
}
