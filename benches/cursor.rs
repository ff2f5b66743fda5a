//! The cursor, as a ratio to the bare iterator in the same run.

#[path = "race/shapes/c_payloads.rs"]
mod c_payloads;
#[expect(dead_code, reason = "the wall clock is not needed")]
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

use lexgen::{Kind, Kinded, Span};
use pico_args::Arguments;
use support::Result;

const USAGE: &str = "\
usage: cargo bench --bench cursor -- [--rounds N] [DIR]...

Scans up to 4 MB each of the .json, .c, .rs and .py files under the DIRs, or else of the runtime's own
sources, by the iterator and by a cursor.

  --rounds N  take the median of N rounds [default: 100]";

const MOST_BYTES: usize = 4_000_000;
const WAYS: [&str; 4] = ["`next`", "`peek`, `next`", "the same, behind calls", "`peek_nth(1)`, `next`"];

/// Gives a checksum of all kinds and spans.
type Scan = fn(&str) -> u64;

struct Language {
    name: &'static str,
    extension: &'static str,
    /// For each of the [`WAYS`], the iterator and the cursor.
    ways: [[Scan; 2]; WAYS.len()],
}

#[inline(always)]
fn kind<T: Kinded, E>(item: &std::result::Result<T, E>) -> u64 {
    item.as_ref().map_or(Kind::ERROR, Kind::of).index() as u64
}

#[inline(always)]
fn add(sum: u64, kind: u64, span: Span) -> u64 {
    sum.rotate_left(1) ^ (kind + span.start as u64 + ((span.end as u64) << 20))
}

macro_rules! language {
    ($name:literal, $extension:literal, $token:ty) => {{
        type Token = $token;
        type Item = std::result::Result<Token, lexgen::LexError>;

        /// The loop over `$tokens`, in which `$step` gives a kind.
        macro_rules! scan {
            ($tokens:ident = $make:expr, $step:expr) => {
                |text| {
                    let (mut $tokens, mut sum) = (($make)(Token::lexer(text)), 0);
                    while let Some(kind) = $step {
                        sum = add(sum, kind, $tokens.span());
                    }
                    sum
                }
            };
        }
        #[inline(never)]
        fn next(lexer: &mut lexgen::Lexer<'_, Token>) -> Option<Item> {
            lexer.next()
        }
        #[inline(never)]
        fn peek<'c>(cursor: &'c mut lexgen::Cursor<'_, Token>) -> Option<&'c Item> {
            cursor.peek()
        }
        /// Takes the token that was peeked, as a parser does once it has seen the kind.
        #[inline(always)]
        fn take(kind: Option<u64>, cursor: &mut lexgen::Cursor<'_, Token>) -> Option<u64> {
            let kind = kind?;
            cursor.next();
            Some(kind)
        }

        let bare: Scan = scan!(lexer = std::convert::identity, lexer.next().as_ref().map(kind));
        let ways: [[Scan; 2]; WAYS.len()] = [
            [bare, scan!(cursor = lexgen::Lexer::cursor, cursor.next().as_ref().map(kind))],
            [bare, scan!(cursor = lexgen::Lexer::cursor, take(cursor.peek().map(kind), &mut cursor))],
            [
                scan!(lexer = std::convert::identity, next(&mut lexer).as_ref().map(kind)),
                scan!(cursor = lexgen::Lexer::cursor, take(peek(&mut cursor).map(kind), &mut cursor)),
            ],
            [
                bare,
                scan!(cursor = lexgen::Lexer::cursor, {
                    black_box(cursor.peek_nth(1));
                    cursor.next().as_ref().map(kind)
                }),
            ],
        ];
        Language { name: $name, extension: $extension, ways }
    }};
}

fn main() -> ExitCode {
    support::main(USAGE, run)
}

fn run(mut arguments: Arguments) -> Result<()> {
    let rounds = arguments.opt_value_from_str("--rounds")?.map_or(100, NonZero::<usize>::get);
    let mut folders: Vec<_> = arguments.finish().into_iter().map(PathBuf::from).collect();
    if folders.is_empty() {
        folders.push("lexgen-runtime".into());
    }
    let languages = [
        language!("C", "c", lexers::c::Token),
        language!("Rust", "rs", lexers::rust::Token),
        language!("Python", "py", lexers::python::Token),
        language!("JSON", "json", lexers::json::Token),
        language!("C with payloads", "c", c_payloads::Token),
    ];
    let mut rows = vec![["lexer", "iterator, MB/s"].iter().chain(&WAYS).map(ToString::to_string).collect()];
    for Language { name, extension, ways } in languages {
        let text = read(&folders, extension)?;
        if text.is_empty() {
            eprintln!("{name}: there are no .{extension} files");
            continue;
        }
        let speed = median((0..rounds).map(|_| text.len() as f64 / 1e6 / seconds(ways[0][0], &text)));
        let mut row = vec![name.to_owned(), format!("{speed:.0}")];
        for [iterator, cursor] in ways {
            if iterator(&text) != cursor(&text) {
                return Err(format!("{name}: the cursor gives other tokens").into());
            }
            let ratio = median((0..rounds).map(|_| seconds(cursor, &text) / seconds(iterator, &text)));
            row.push(format!("{ratio:.2}"));
        }
        rows.push(row);
    }
    support::print_table("The cursor's time, as a multiple of the iterator's", &rows);
    Ok(())
}

fn read(folders: &[PathBuf], extension: &str) -> Result<String> {
    let mut text = String::new();
    for folder in folders {
        for path in files::under(folder, &[extension])? {
            match std::fs::read_to_string(path) {
                Ok(file) if text.len() + file.len() < MOST_BYTES => text.extend([&file, "\n"]),
                _ => {}
            }
        }
    }
    Ok(text)
}

fn seconds(scan: Scan, text: &str) -> f64 {
    let start = clock::thread();
    black_box(scan(black_box(text)));
    (clock::thread() - start).as_secs_f64()
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<_> = values.collect();
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}
