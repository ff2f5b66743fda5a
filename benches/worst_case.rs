//! Inputs that make a longest-match lexer read the same text again and again, at three sizes.

#[path = "support/clock.rs"]
mod clock;
#[path = "support/nested_comment.rs"]
mod nested_comment;
mod support;

use std::hint::black_box;
use std::process::ExitCode;
use std::sync::LazyLock;
use std::time::Duration;

use lexgen_core::{Rule, Scanner, Spec};
use pico_args::Arguments;
use support::Result;

const USAGE: &str = "\
usage: cargo bench --bench worst_case -- [--only TEXT]...

  --only TEXT  only the cases whose name holds TEXT";

/// How many times a case's unit is repeated at 1x.
const REPEATS: usize = 3_000;
const SCALES: [usize; 3] = [1, 10, 100];
/// A run that is expected to take longer than this is not started.
const LOGOS_LIMIT: Duration = Duration::from_secs(4);
/// Ours may take longer, since its largest runs are the point.
const OUR_LIMIT: Duration = Duration::from_secs(30);

mod ours {
    use lexgen::Lexer;

    #[derive(Lexer)]
    #[lexer(skip = " ")]
    pub enum Comments {
        #[token("/")]
        Slash,
        #[token("*")]
        Star,
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
        Comment,
    }

    #[derive(Lexer)]
    #[lexer(skip = " ")]
    pub enum Lazy {
        #[token("/")]
        Slash,
        #[token("*")]
        Star,
        #[regex(r"/\*(?s:.)*?\*/")]
        Comment,
    }

    #[derive(Lexer)]
    #[lexer(skip(" ", mode(Default, Inner)), modes(Inner))]
    pub enum Modes {
        #[token("/", push = Inner)]
        Slash,
        #[token("*", mode = Inner, pop)]
        Star,
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/", mode(Default, Inner))]
        Comment,
    }

    #[derive(Lexer)]
    #[lexer(skip = " ")]
    pub enum Nested {
        #[token("/")]
        Slash,
        #[token("*")]
        Star,
        #[nested("/*", "*/")]
        Comment,
    }

    #[derive(Lexer)]
    pub enum Runs {
        #[token("a")]
        One,
        #[regex("a+b")]
        Run,
    }

    #[derive(Lexer)]
    pub enum Strings {
        #[regex(r#""([^"\\]|\\.)*""#)]
        Str,
    }
}

#[derive(lexgen_logos::Logos)]
#[logos(crate = lexgen_logos, skip " ")]
enum SwitchedComments {
    #[token("/")]
    Slash,
    #[token("*")]
    Star,
    #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
    Comment,
}

mod theirs {
    use logos::Logos;

    #[derive(Logos)]
    #[logos(skip " ")]
    pub enum Comments {
        #[token("/")]
        Slash,
        #[token("*")]
        Star,
        #[regex(r"/\*([^*]|\*+[^*/])*\*+/")]
        Comment,
    }

    #[derive(Logos)]
    #[logos(skip " ")]
    pub enum Nested {
        #[token("/")]
        Slash,
        #[token("*")]
        Star,
        #[token("/*", crate::nested_comment::nested_comment)]
        Comment,
    }

    #[derive(Logos)]
    pub enum Runs {
        #[token("a")]
        One,
        #[regex("a+b")]
        Run,
    }
}

/// A token's kind, or `None` for an error, and its end.
type Stream = Vec<(Option<u8>, usize)>;
type Scan = fn(&str) -> Stream;

macro_rules! scan {
    ($token:ty) => {
        |source| {
            let tokens = <$token>::lexer(source).spanned();
            tokens.map(|(token, span)| (token.ok().map(|token| token as u8), span.end)).collect()
        }
    };
}

struct Case {
    name: &'static str,
    /// The input is this, over and over.
    unit: &'static str,
    ours: Scan,
    /// A logos lexer that gives the same tokens, if there can be one.
    logos: Option<Scan>,
}

fn cases() -> Vec<Case> {
    use lexgen_logos::Logos as _;
    use logos::Logos as _;

    let case = |name, unit, ours, logos| Case { name, unit, ours, logos };
    let comments: Option<Scan> = Some(scan!(theirs::Comments));
    vec![
        case("unclosed comments", "/* ", scan!(ours::Comments) as Scan, comments),
        case("`a` and `a+b`", "aaa", scan!(ours::Runs), Some(scan!(theirs::Runs))),
        case("lazy repeat", "/* ", scan!(ours::Lazy), comments),
        case("modes", "/* ", scan!(ours::Modes), comments),
        case("nested", "/* ", scan!(ours::Nested), Some(scan!(theirs::Nested))),
        case("peek", "/* ", peek_at_every_token, comments),
        case("run-time scanner", "/* ", scan_at_run_time, comments),
        case("lexgen-logos", "/* ", scan!(SwitchedComments), comments),
        // Every quote opens a string that never ends. logos would make one error of all the input.
        case("repeated errors", "\\\"a", scan!(ours::Strings), None),
        case("diagnose every error", "\\\"a", diagnose_every_error, None),
    ]
}

fn peek_at_every_token(source: &str) -> Stream {
    let mut tokens = ours::Comments::lexer(source).lookahead();
    let mut stream = Stream::new();
    while tokens.peek().is_some() {
        let kind = tokens.next().and_then(|token| token.ok()).map(|token| token as u8);
        stream.push((kind, tokens.span().end));
    }
    stream
}

fn scan_at_run_time(source: &str) -> Stream {
    static SCANNER: LazyLock<Scanner> = LazyLock::new(|| {
        let rules = [
            Rule::literal("Slash", "/"),
            Rule::literal("Star", "*"),
            Rule::regex("Comment", r"/\*([^*]|\*+[^*/])*\*+/"),
            Rule::literal("Space", " ").skip(),
        ];
        Scanner::new(&Spec::new(rules)).expect("the rules are sound")
    });
    SCANNER.scan(source).map(|(rule, span)| (rule.ok().map(|rule| rule.index() as u8), span.end)).collect()
}

fn diagnose_every_error(source: &str) -> Stream {
    let mut lex = ours::Strings::lexer(source);
    let mut stream = Stream::new();
    while let Some(token) = lex.next() {
        if token.is_err() {
            black_box(lex.diagnose());
        }
        stream.push((token.ok().map(|token| token as u8), lex.span().end));
    }
    stream
}

/// The least processor time of up to 25 runs, or of as many as start within a quarter of a second.
fn best_time(scan: Scan, source: &str) -> Duration {
    let (deadline, mut best) = (clock::wall() + Duration::from_millis(250), Duration::MAX);
    for _ in (0..25).take_while(|&run| run == 0 || clock::wall() < deadline) {
        let start = clock::thread();
        black_box(scan(black_box(source)));
        best = best.min(clock::thread() - start);
    }
    best
}

/// A cell for each scale, and one for the growth in the last tenfold step that was run.
fn cells(scan: Scan, unit: &str, limit: Duration) -> Vec<String> {
    let (mut cells, mut last, mut growth) = (Vec::new(), None::<Duration>, None);
    for scale in SCALES {
        let expected = last.unwrap_or_default().mul_f64(growth.unwrap_or(10.0));
        if expected > limit {
            cells.push(format!("not run: about {:.0} s", expected.as_secs_f64()));
            last = Some(expected);
            continue;
        }
        let time = best_time(scan, &unit.repeat(REPEATS * scale));
        growth = last.replace(time).map(|last| time.div_duration_f64(last));
        cells.push(format!("{:.3} ms", time.as_secs_f64() * 1e3));
    }
    cells.push(growth.map(|growth| format!("{growth:.1}")).unwrap_or_default());
    cells
}

fn run(mut arguments: Arguments) -> Result<()> {
    let only: Vec<String> = arguments.values_from_str("--only")?;
    let mut cases = cases();
    cases.retain(|case| only.is_empty() || only.iter().any(|text| case.name.contains(text)));
    if cases.is_empty() || !arguments.finish().is_empty() {
        return Err(format!("no such case or option\n\n{USAGE}").into());
    }
    let mut table = vec![["case", "lexer", "1x", "10x", "100x", "growth per 10x"].map(String::from).to_vec()];
    for case in cases {
        let sample = case.unit.repeat(REPEATS);
        if case.logos.is_some_and(|logos| logos(&sample) != (case.ours)(&sample)) {
            return Err(format!("{}: the tokens differ from those of logos", case.name).into());
        }
        table.push([vec![case.name.into(), "lexgen".into()], cells(case.ours, case.unit, OUR_LIMIT)].concat());
        if let Some(logos) = case.logos {
            table.push([vec![String::new(), "logos".into()], cells(logos, case.unit, LOGOS_LIMIT)].concat());
        }
    }
    support::print_table(&format!("Worst cases: 1x is three bytes, {REPEATS} times over"), &table);
    Ok(())
}

fn main() -> ExitCode {
    support::main(USAGE, run)
}
