//! `#[derive(Finder)]` against the overlapping search of the aho-corasick crate.

#[path = "support/files.rs"]
mod files;
#[path = "support/random.rs"]
mod random;
mod support;

use std::collections::BTreeSet;
use std::hint::black_box;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Instant;

use aho_corasick::{AhoCorasick, AhoCorasickKind};
use lexgen_core::finder::Trie;
use lexgen_engine::finder::Search;
use pico_args::Arguments;
use support::Result;

const USAGE: &str = "\
usage: cargo bench --bench finder -- [FILE]...

Searches the FILEs, or else lexgen's own Rust sources.";

const ROUNDS: usize = 15;
const REPEATS: usize = 5;

type Spans = Vec<Range<usize>>;
type Searcher = Box<dyn Fn(&[u8], &mut Spans)>;

struct Case {
    name: String,
    words: Vec<String>,
    ours: Searcher,
}

macro_rules! derived {
    ($name:literal: $($word:literal)*) => {{
        #[derive(lexgen::Finder)]
        enum Word {
            $(#[token($word)])*
            Any,
        }
        let ours = |text: &[u8], spans: &mut Spans| Word::find_all(text).for_each(|(_, span)| spans.push(span));
        Case { name: $name.into(), words: vec![$($word.into()),*], ours: Box::new(ours) }
    }};
}

fn main() -> ExitCode {
    support::main(USAGE, run)
}

fn run(arguments: Arguments) -> Result<()> {
    let text = read(arguments.finish().into_iter().map(PathBuf::from).collect())?;
    let mut random = random::Random::default();
    let bases: String = (0..150_000).map(|_| random.word(&['A', 'C', 'G', 'T'])).collect();
    let (whole, lines): (_, Vec<_>) = ([&text[..]], text.split(|&byte| byte == b'\n').collect());
    let keywords = || {
        derived!("keywords": "as" "break" "const" "continue" "crate" "else" "enum" "extern" "false" "fn" "for" "if"
            "impl" "in" "let" "loop" "match" "mod" "move" "mut" "pub" "ref" "return" "self" "Self" "static" "struct"
            "super" "trait" "true" "type" "unsafe" "use" "where" "while")
    };
    let cases: [(Case, &[&[u8]]); 12] = [
        (derived!("a rare word": "unsafe"), &whole),
        (derived!("a frequent word": "self"), &whole),
        (derived!("rare first letters": "Quux" "Zebra" "Jazz"), &whole),
        (derived!("markers": "TODO" "FIXME" "XXX" "HACK"), &whole),
        (derived!("one first byte": "#[derive" "#[test]" "#[inline" "#[cfg" "#![" "#include" "#define" "#if"), &whole),
        (derived!("one rare letter": "size" "zero" "lazy" "fuzz" "zip" "frozen" "analyze" "horizon"), &whole),
        (derived!("types": "String" "Vec<" "Option" "Result" "HashMap" "Box<" "usize" "&str" "bool" "Range"), &whole),
        (derived!("overlapping": "bit" "byte" "item" "tem"), &whole),
        (keywords(), &whole),
        (Case { name: "keywords, a line at a time".into(), ..keywords() }, &lines),
        (derived!("DNA, generated": "GAATTC" "GGATCC" "AAGCTT" "CTGCAG" "GCGGCCGC" "TATAAA"), &[bases.as_bytes()]),
        (dictionary(&text)?, &whole),
    ];
    let head = ["case", "words", "hits", "lexgen MB/s", "default MB/s", "fastest MB/s", "ratio to fastest"];
    let mut rows = vec![head.map(String::from).to_vec()];
    for (case, texts) in cases {
        rows.push(race(case, texts)?);
    }
    support::print_table(&format!("Overlapping search of {} bytes, beside aho-corasick", text.len()), &rows);
    Ok(())
}

fn read(mut paths: Vec<PathBuf>) -> Result<Vec<u8>> {
    if paths.is_empty() {
        for name in ["cli", "codegen", "core", "engine", "runtime"] {
            paths.extend(files::under(
                &Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("lexgen-{name}/src")),
                &["rs"],
            )?);
        }
    }
    let read = |path: &PathBuf| std::fs::read(path).map_err(|error| format!("{}: {error}", path.display()));
    Ok(paths.iter().map(read).collect::<std::result::Result<Vec<_>, _>>()?.concat())
}

/// The text's own long words, with the tables built at run time as `lexgen find` builds them.
fn dictionary(text: &[u8]) -> Result<Case> {
    let words: BTreeSet<_> = text.split(|byte| !byte.is_ascii_alphabetic()).filter(|word| word.len() >= 6).collect();
    let tables = Trie::new(words.iter().copied(), false).tables().ok_or("the text has too many words")?;
    let ours = move |text: &[u8], spans: &mut Spans| {
        let (words, mut search) = (tables.view(), Search::default());
        while search.read(&words, text) {
            spans.extend(std::iter::from_fn(|| search.pop(&words)).map(|(_, span)| span));
        }
    };
    let words = words.into_iter().map(|word| String::from_utf8_lossy(word).into_owned()).collect();
    Ok(Case { name: "dictionary, built at run time".into(), words, ours: Box::new(ours) })
}

/// The peer runs with its defaults, and as a DFA with and without its prefilter.
fn race(case: Case, texts: &[&[u8]]) -> Result<Vec<String>> {
    let mut searchers = vec![case.ours];
    for (kind, prefilter) in [(None, true), (Some(AhoCorasickKind::DFA), true), (Some(AhoCorasickKind::DFA), false)] {
        let peer = AhoCorasick::builder().kind(kind).prefilter(prefilter).build(&case.words)?;
        searchers.push(Box::new(move |text, spans| {
            peer.find_overlapping_iter(text).for_each(|hit| spans.push(hit.range()))
        }));
    }
    let (mut found, mut best) = (vec![Spans::new(); searchers.len()], vec![f64::MAX; searchers.len()]);
    for _ in 0..ROUNDS {
        for ((search, spans), best) in searchers.iter().zip(&mut found).zip(&mut best) {
            // Several in a row, so that none pays for the cache that another has left cold.
            for _ in 0..REPEATS {
                spans.clear();
                let started = Instant::now();
                texts.iter().for_each(|text| search(black_box(text), spans));
                *best = best.min(started.elapsed().as_secs_f64());
            }
        }
        if found.iter().any(|spans| *spans != found[0]) {
            return Err(format!("{}: the occurrences differ", case.name).into());
        }
    }
    let megabytes = texts.iter().map(|text| text.len()).sum::<usize>() as f64 / 1e6;
    let fastest = best[1..].iter().copied().fold(f64::MAX, f64::min);
    let mut row = vec![case.name, case.words.len().to_string(), found[0].len().to_string()];
    row.extend([best[0], best[1], fastest].map(|seconds| format!("{:.0}", megabytes / seconds)));
    row.push(format!("{:.2}", fastest / best[0]));
    Ok(row)
}
