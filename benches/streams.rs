//! Streams and edits, each as a ratio to a scan of the whole text in the same run.

#[path = "support/clock.rs"]
mod clock;
#[path = "support/files.rs"]
mod files;
#[path = "../examples/lexers"]
mod lexers {
    pub mod c;
    pub mod json;
    pub mod python;
    pub mod rust;
}
mod support;

use std::hint::black_box;
use std::num::NonZero;
use std::path::PathBuf;
use std::process::ExitCode;

use lexgen::{Lexer, Reader, Relexer, Stream};
use pico_args::Arguments;
use support::Result;

const USAGE: &str = "\
usage: cargo bench --bench streams -- [--rounds N] [DIR]...

Scans the .json, .c, .rs and .py files under each DIR, or else lexgen's own sources, whole and in
chunks of 64 KB. Then types into the middle of 10 MB of them, and makes edits that change every later token.

  --rounds N  take the median of N rounds [default: 100]";

const CHUNK: usize = 64 << 10;
const STREAMED: usize = 4_000_000;
const EDITED: usize = 10_000_000;
const KEYSTROKES: u32 = 100;

/// The ways to scan with one lexer. Each gives a checksum of all kinds and spans.
struct Language {
    extension: &'static str,
    whole: fn(&str) -> u64,
    streams: [fn(&[u8]) -> u64; 3],
    /// The seconds that the first keystroke takes, and that each later one does.
    typing: fn(&str) -> [f64; 2],
}

#[inline(always)]
fn add(sum: u64, kind: Option<u64>, start: u64, end: u64) -> u64 {
    sum.rotate_left(1) ^ (kind.unwrap_or(999) + start + (end << 20))
}

macro_rules! language {
    ($module:ident, $extension:literal) => {{
        use lexers::$module::Token;

        #[inline(always)]
        fn add_batch(mut sum: u64, batch: lexgen::Batch<'_, Token>) -> u64 {
            for (token, span) in batch {
                sum = add(sum, token.ok().map(|token| token as u64), span.start, span.end);
            }
            sum
        }

        Language {
            extension: $extension,
            whole: |text| {
                let mut sum = 0;
                for (token, span) in Token::lexer(text).spanned() {
                    sum = add(sum, token.ok().map(|token| token as u64), span.start as u64, span.end as u64);
                }
                sum
            },
            streams: [
                |bytes| {
                    let (mut stream, mut sum) = (Stream::<Token>::new(), 0);
                    for chunk in bytes.chunks(CHUNK).map(Some).chain([None]) {
                        match chunk {
                            Some(chunk) => stream.push(chunk).unwrap(),
                            None => stream.finish().unwrap(),
                        }
                        sum = add_batch(sum, stream.tokens());
                    }
                    sum
                },
                |bytes| {
                    let (mut reader, mut sum) = (Reader::<Token, _>::new(bytes), 0);
                    while let Some(batch) = reader.next_batch().unwrap() {
                        sum = add_batch(sum, batch);
                    }
                    sum
                },
                |bytes| {
                    let mut sum = 0;
                    for item in Reader::<Token, _>::new(bytes) {
                        let (token, span) = item.unwrap();
                        sum = add(sum, token.ok().map(|token| token as u64), span.start, span.end);
                    }
                    sum
                },
            ],
            typing: |text| {
                let (mut tokens, mut text) = (Relexer::<Token>::new(text), text.to_owned());
                let names = (tokens.len() / 2..).map_while(|index| tokens.span(index));
                let at = names
                    .map(|span| span.start)
                    .find(|&at| text.as_bytes()[at].is_ascii_alphanumeric() || text.as_bytes()[at] == b'"');
                let at = at.expect("the text has a name, a number or a string") + 1;
                let mut keystroke = || {
                    text.insert(at, '1');
                    seconds(|| tokens.edit(&text, at..at))
                };
                let times = [keystroke(), median((0..KEYSTROKES).map(|_| keystroke()).collect())];
                assert!(
                    Token::lexer(&text).spanned().map(|(_, span)| span).eq((0..).map_while(|index| tokens.span(index)))
                );
                times
            },
        }
    }};
}

fn seconds<R>(work: impl FnOnce() -> R) -> f64 {
    let start = clock::wall();
    black_box(work());
    (clock::wall() - start).as_secs_f64()
}

fn busy_seconds<R>(work: impl FnOnce() -> R) -> f64 {
    let start = clock::thread();
    black_box(work());
    (clock::thread() - start).as_secs_f64()
}

fn median(mut times: Vec<f64>) -> f64 {
    times.sort_by(f64::total_cmp);
    times[times.len() / 2]
}

fn repeated(text: &str, length: usize) -> String {
    let mut text = text.repeat(length.div_ceil(text.len()));
    let line_end = text.as_bytes()[length..].iter().position(|&byte| byte == b'\n');
    text.truncate(line_end.map_or(text.len(), |at| length + at + 1));
    text
}

fn stream_row(language: &Language, text: &str, rounds: usize) -> Result<Vec<String>> {
    if language.streams.iter().any(|stream| stream(text.as_bytes()) != (language.whole)(text)) {
        return Err("a stream gives other tokens than the whole text".into());
    }
    let round = |_| {
        let streams = language.streams.map(|stream| busy_seconds(|| stream(black_box(text.as_bytes()))));
        let check = busy_seconds(|| str::from_utf8(black_box(text.as_bytes())));
        (busy_seconds(|| (language.whole)(black_box(text))), check, streams)
    };
    let rounds: Vec<_> = (0..rounds).map(round).collect();
    // A ratio within a round is steady where the machine's speed is not.
    let share = |way: usize| {
        let plain = median(rounds.iter().map(|(whole, _, streams)| whole / streams[way]).collect());
        let checked = median(rounds.iter().map(|(whole, check, streams)| (whole + check) / streams[way]).collect());
        format!("{:.0}% ({:.0}%)", 100.0 * plain, 100.0 * checked)
    };
    let whole = median(rounds.iter().map(|round| round.0).collect());
    Ok([format!("{:.0}", text.len() as f64 / whole / 1e6)].into_iter().chain((0..3).map(share)).collect())
}

fn edit_row(language: &Language, text: &str) -> Vec<String> {
    let whole = (0..5).map(|_| busy_seconds(|| (language.whole)(black_box(text)))).fold(f64::INFINITY, f64::min);
    let runs = [(); 3].map(|()| (language.typing)(text));
    let [first, later] = [0, 1].map(|index| median(runs.iter().map(|times| times[index]).collect()));
    let share = |time: f64| format!("{:.1} µs, 1/{:.0}", time * 1e6, whole / time);
    vec![format!("{:.1} ms", whole * 1e3), share(first), share(later)]
}

/// Braces as modes.
#[derive(Lexer)]
#[lexer(skip = r"\s+")]
enum Pushed {
    #[regex("[a-z]+")]
    Name,
    #[regex("[=;()]")]
    Sign,
    #[token("{", push = Default)]
    Open,
    #[token("}", pop)]
    Close,
}

/// Braces counted in the extras.
#[derive(Lexer)]
#[lexer(skip = r"\s+", extras = u32)]
enum Counted {
    #[regex("[a-z]+")]
    Name,
    #[regex("[=;()]")]
    Sign,
    #[token("{", |lex| lex.extras += 1)]
    Open,
    #[token("}", |lex| lex.extras -= 1)]
    Close,
}

/// Lists of numbers, which are scanned without cuts.
#[derive(Lexer)]
#[lexer(skip = "[ ,]+")]
enum Listed {
    #[regex("[0-9]+")]
    Int(#[expect(dead_code)] u32),
    #[token("[", push = Default)]
    Open,
    #[token("]", pop)]
    Close,
}

/// The row for putting `$opener` before `$text`: the best time of the edit, as a multiple of that of a full scan.
macro_rules! worst_edit {
    ($name:literal, $token:ty, $text:expr, $opener:literal, $rounds:expr) => {{
        let (before, mut edit, mut scan): (&str, _, _) = ($text, f64::INFINITY, f64::INFINITY);
        let after = [$opener, before].concat();
        for _ in 0..$rounds {
            let mut tokens = Relexer::<$token>::new(before);
            edit = edit.min(busy_seconds(|| tokens.edit(&after, 0..0)));
            let count = || <$token>::lexer(black_box(&after)).spanned().map(black_box).count();
            scan = scan.min(busy_seconds(|| assert_eq!(count(), tokens.len())));
        }
        vec![$name.to_owned(), format!("{:.2} ms", scan * 1e3), format!("{:.2}", edit / scan)]
    }};
}

fn run(mut arguments: Arguments) -> Result<()> {
    let rounds = arguments.opt_value_from_str("--rounds")?.map_or(100, NonZero::get);
    let mut directories: Vec<PathBuf> = arguments.finish().into_iter().map(PathBuf::from).collect();
    if directories.is_empty() {
        directories.push(concat!(env!("CARGO_MANIFEST_DIR"), "/lexgen-core/src").into());
    }
    let head = |names: &[&str]| vec![names.iter().map(|&name| name.to_owned()).collect::<Vec<_>>()];
    let mut streams = head(&["input", "whole, MB/s", "`push`", "`next_batch`", "`Reader::next`"]);
    let mut edits = head(&["input", "full scan", "first keystroke", "later keystrokes"]);
    let mut worst = head(&["edit", "full scan", "the edit, in full scans"]);
    let code = "fn name() {\n    let total = sum(first);\n    if total { print(total); }\n}\n".repeat(10_000);
    worst.push(worst_edit!("`{` that pushes a mode", Pushed, &code, "{", rounds));
    worst.push(worst_edit!("`{` that counts in the extras", Counted, &code, "{", rounds));
    worst.push(worst_edit!(
        "`[` before lists of numbers",
        Listed,
        &"[1, 22, [333, 4444], 5, 66] ".repeat(20_000),
        "[",
        rounds
    ));
    for language in [language!(json, "json"), language!(c, "c"), language!(rust, "rs"), language!(python, "py")] {
        let mut corpora: Vec<(String, String)> = Vec::new();
        for directory in &directories {
            for path in files::under(directory, &[language.extension])? {
                let text = String::from_utf8_lossy(&std::fs::read(&path)?).into_owned() + "\n";
                // JSON files differ so much from each other that a sum would hide what matters.
                match (language.extension, corpora.first_mut()) {
                    ("json", _) => corpora.push((path.file_name().unwrap_or_default().display().to_string(), text)),
                    (extension, None) => corpora.push((format!("*.{extension}"), text)),
                    (_, Some((_, all))) => *all += &text,
                }
            }
        }
        for (name, text) in corpora {
            if language.extension == "py" {
                worst.push(worst_edit!(
                    "`(` before Python",
                    lexers::python::Token,
                    &repeated(&text, STREAMED / 4),
                    "(",
                    rounds
                ));
            }
            streams.push([vec![name.clone()], stream_row(&language, &repeated(&text, STREAMED), rounds)?].concat());
            edits.push([vec![name], edit_row(&language, &repeated(&text, EDITED))].concat());
        }
    }
    support::print_table("Share of in-memory speed at 64 KB chunks (and if that had to check its UTF-8 too)", &streams);
    support::print_table("One typed character in the middle of 10 MB", &edits);
    support::print_table("An edit that changes the state of every later token", &worst);
    Ok(())
}

fn main() -> ExitCode {
    support::main(USAGE, run)
}
