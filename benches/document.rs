//! A keystroke in a `Document`, as a ratio to the same edit in a `Relexer` in the same run.

#[path = "support/clock.rs"]
#[expect(dead_code, reason = "it needs only one of the clocks")]
mod clock;
#[path = "support/files.rs"]
mod files;
#[path = "../examples/lexers"]
mod lexers {
    pub mod json;
    pub mod rust;
}
#[path = "support/random.rs"]
#[expect(dead_code, reason = "it needs no words")]
mod random;
mod support;

use std::hint::black_box;
use std::path::PathBuf;
use std::process::ExitCode;

use lexgen::{ColumnUnit, Document, Lexer, Relexer, Streamable};
use pico_args::Arguments;
use random::Random;
use support::Result;

const USAGE: &str = "\
usage: cargo bench --bench document -- [DIR]...

Types into 10 MB of each .json file under each DIR, and of all the .rs files; or else of lexgen's own sources.";

const LENGTH: usize = 10_000_000;
const KEYSTROKES: usize = 1000;

/// Where the caret is for each keystroke, in millionths of the text.
type Caret = fn(usize, &mut Random) -> usize;

const CARETS: [(&str, Caret); 4] = [
    ("at the start", |_, _| 0),
    ("in the middle", |_, _| 500_000),
    ("end to end", |nth, _| nth % 2 * 999_000),
    ("anywhere", |_, random| random.below(999_000)),
];

/// A callback that reads on is owed 64 KiB of text, which the document copies and the relexer does not read.
#[derive(Lexer)]
#[lexer(skip = r"\s+")]
enum Tagged {
    #[regex("[a-z]+")]
    Name,
    #[token("<", |lex| lex.remainder().find('>').map(|at| lex.bump(at + 1)))]
    Tag,
}

fn seconds(work: impl FnOnce()) -> f64 {
    let start = clock::thread();
    work();
    (clock::thread() - start).as_secs_f64()
}

/// The mean time of a keystroke in a document, and in a relexer. The relexer is told that the character was
/// typed over, so that no `String` has to move, which would empty the caches and flatter the ratio.
fn keystrokes<T: Streamable<Source = str, Extras = ()>>(text: &str, caret: Caret) -> [f64; 2] {
    let (mut document, mut relexer) = (Document::<T>::new(text, ColumnUnit::Utf16), Relexer::<T>::new(text));
    let mut random = Random::default();
    let place = |nth| {
        let from = caret(nth, &mut random) * (text.len() / 1_000_000);
        let is_in_word = |pair: &[u8]| pair[0] == pair[1] && pair[0].is_ascii_alphanumeric();
        let at = from + text.as_bytes()[from..].windows(2).position(is_in_word).expect("a character is doubled") + 1;
        (at, document.position(at))
    };
    let places: Vec<_> = (0..KEYSTROKES).map(place).collect();
    let own = seconds(|| places.iter().for_each(|&(at, _)| _ = black_box(relexer.edit(text, at..at + 1))));
    // A character is typed and deleted in turn, so the text stays valid.
    // Only the typing is timed, less the clock's own time.
    let mut whole = 0.0;
    for &(at, (line, character)) in &places {
        whole += seconds(|| _ = black_box(document.apply((line, character)..(line, character), &text[at..at + 1])));
        whole -= seconds(|| ());
        document.apply((line, character)..(line, character + 1), "");
    }
    assert!(document.text() == text);
    assert!(document.tokens(0..usize::MAX).map(|(_, span)| span).eq((0..).map_while(|index| document.span(index))));
    [whole, own].map(|time| time / KEYSTROKES as f64)
}

fn row<T: Streamable<Source = str, Extras = ()>>(name: &str, text: &str) -> Vec<String> {
    let text = text.repeat(LENGTH.div_ceil(text.len()));
    let cell = |(_, caret)| {
        let [whole, own] = keystrokes::<T>(&text, caret);
        format!("{:.1} µs, {:.1}×", whole * 1e6, whole / own)
    };
    [name.to_owned()].into_iter().chain(CARETS.map(cell)).collect()
}

fn run(arguments: Arguments) -> Result<()> {
    let mut directories: Vec<PathBuf> = arguments.finish().into_iter().map(PathBuf::from).collect();
    if directories.is_empty() {
        directories.push(concat!(env!("CARGO_MANIFEST_DIR"), "/lexgen-core/src").into());
    }
    let mut rows = vec![["input"].into_iter().chain(CARETS.map(|(name, _)| name)).map(String::from).collect()];
    let mut rust = String::new();
    for directory in &directories {
        for path in files::under(directory, &["json"])? {
            let (name, text) = (path.file_name().unwrap_or_default().display(), std::fs::read_to_string(&path)?);
            rows.push(row::<lexers::json::Token>(&name.to_string(), &text));
            rows.push(row::<lexers::json::Token>(&format!("{name} on one line"), &text.replace(['\r', '\n'], "")));
        }
        for path in files::under(directory, &["rs"])? {
            rust += &std::fs::read_to_string(path)?;
        }
    }
    if !rust.is_empty() {
        rows.push(row::<lexers::rust::Token>("*.rs", &rust));
    }
    // The caret goes to a doubled letter, which only the tag has.
    let tagged = "one more line of words\n".repeat(3000) + "<letter>";
    rows.push(row::<Tagged>("inside a callback's token", &tagged));
    support::print_table("A keystroke in a document of 10 MB, and as a multiple of the relexer's own work", &rows);
    Ok(())
}

fn main() -> ExitCode {
    support::main(USAGE, run)
}
