//! `lexgen run`.

use std::error::Error;
use std::ffi::OsString;
use std::io::{self, Read};
use std::path::Path;

use lexgen_core::{DEFAULT_STREAM_LIMIT, Location, ScanStream, Scanner, StreamError};

use crate::failure::{Failure, Result, Status};
use crate::input::{self, After, Chunk, Chunks, Content, Input};
use crate::load::{Loaded, SpecArgs, StartArgs};
use crate::report;
use crate::tokens::{Format, Printer, Token, Window};
use crate::views::trace::{self, Stage, Tracer};

const EXAMPLES: &str = "\
Examples:
  lexgen run java.rules Main.java --symbols
  lexgen run scanner.l input.txt --format json
  printf 'x1=42' | lexgen run -e '[a-z]\\w*' -e '\\d+' -e = -";

/// Print the tokens of an input
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Run {
    #[command(flatten)]
    spec: SpecArgs,
    /// The file to scan, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    input: Option<OsString>,
    #[command(flatten)]
    start: StartArgs,
    /// How to print each token
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Print the symbol table after the tokens
    #[arg(long)]
    symbols: bool,
    /// Scan the input's bytes as they are: decode nothing, and keep a byte-order mark and each CR
    #[arg(long, conflicts_with = "encoding")]
    raw: bool,
    /// The most input to hold in memory for one token
    #[arg(long, value_name = "BYTES", default_value_t = DEFAULT_STREAM_LIMIT)]
    max_token: usize,
    /// First list each step, with the states that `show` lists (on standard error, unless the format is text)
    #[arg(long)]
    trace: bool,
    /// The automaton to trace
    #[arg(long, value_enum, default_value = "min", requires = "trace")]
    stage: Stage,
}

impl Run {
    pub fn execute(mut self) -> Result<Status> {
        let missing = || Failure::with_help("there is no INPUT to scan", "name a file, or `-` for standard input");
        let path = self.spec.input_path(self.input.take())?.ok_or_else(missing)?;
        let mut loaded = self.spec.load()?;
        let start = self.start.mode(&mut loaded)?;
        let scanner = loaded.scanner()?;
        loaded.warn_of_callbacks();
        let name = input::name_of(&path);
        let source =
            if self.trace { self.write_trace(&path, &loaded, &scanner, &start.name)? } else { input::open(&path)? };
        let mut chunks = match self.raw {
            true => Chunks::raw(source, &name),
            false => Chunks::decoded(source, &name, self.spec.read.encoding, scanner.spec().utf8)?,
        };

        let offset = chunks.offset;
        let mut printer = Printer::new(scanner.spec(), self.format, self.symbols, io::stdout().lock());
        let (mut stream, mut passed_returns) = (scanner.stream(), false);
        assert!(stream.set_limit(self.max_token).set_mode(&start.name), "the mode is one of this grammar's");
        loop {
            let Chunk { text, after } = chunks.next()?;
            let pushed = stream.push(text).and_then(|()| if let After::End = after { stream.finish() } else { Ok(()) });
            passed_returns |= self.print_tokens(&mut stream, offset, &mut printer)?;
            printer.flush()?;
            match (pushed, after) {
                (Err(StreamError::TooLong { limit, .. }), _) => {
                    let Location { line, column } = stream.locate((stream.offset() - stream.window().1) as usize);
                    return Err(Failure::with_help(
                        format!(
                            "the token at line {line}, column {column} of {name} has not ended after {limit} bytes"
                        ),
                        "look for a string or comment that is never closed, or raise the limit with `--max-token`",
                    ));
                }
                (Err(error), _) => return Err(not_text(&name, &error)),
                (Ok(()), After::Malformed(malformed)) => {
                    let Location { line, column } = stream.locate(usize::MAX);
                    return Err(malformed.failure(&name, line, column));
                }
                (Ok(()), After::End) => break,
                (Ok(()), After::More) => {}
            }
        }
        if passed_returns {
            report::warning(
                "the input has CRLF line ends and no rule matches `\\r`, so each was passed over",
                Some("match `\\r` where the grammar matches `\\n`; with `--raw` it is an error, as in a built scanner"),
            );
        }
        printer.finish(&name)
    }

    /// Lists the steps, for which the whole input must be in memory, and gives the input back.
    fn write_trace(&self, path: &Path, loaded: &Loaded, scanner: &Scanner, mode: &str) -> Result<Box<dyn Read>> {
        let (bytes, name) = (input::read_bytes(path)?, input::name_of(path));
        let input = match self.raw {
            true => Input { content: Content::Bytes(bytes.clone()), offset: 0 },
            false => self.spec.read.encoding.decode_input(bytes.clone(), &name, scanner.spec().utf8)?,
        };
        let mut scan = scanner.scan_bytes(input.bytes()).map_err(|error| not_text(&name, &error))?;
        assert!(scan.set_mode(mode), "the mode is one of this grammar's");
        let (subject, machine) = loaded.machine()?;
        let mut out = trace::sink(self.format == Format::Text);
        Tracer::new(&subject, &machine, self.stage, input.bytes()).write_scan(&mut out, scanner, scan)?;
        Ok(Box::new(io::Cursor::new(bytes)))
    }

    /// Prints the tokens that are ready, and tells whether the CR of a CRLF was passed over.
    fn print_tokens(
        &self,
        stream: &mut ScanStream<'_>,
        offset: usize,
        printer: &mut Printer<'_, impl io::Write>,
    ) -> Result<bool> {
        let (mut passed_returns, first) = (false, stream.window().1);
        while let Some((rule, span)) = stream.next_token() {
            let span = (span.start - first) as usize..(span.end - first) as usize;
            let location =
                if printer.needs_location(rule.is_err()) { stream.locate(span.start) } else { Location::START };
            let window = window(stream, offset);
            if rule.is_err() && !self.raw && span.len() == 1 && window.bytes[span.start..].starts_with(b"\r\n") {
                passed_returns = true;
                continue;
            }
            printer.print(Token { rule: rule.map_err(|error| error.kind()), span, location }, window)?;
            if rule.is_err() {
                printer.explain(stream);
            }
        }
        Ok(passed_returns)
    }
}

/// What `stream` holds of an input whose text starts at `offset`.
#[inline]
fn window<'a>(stream: &'a ScanStream<'_>, offset: usize) -> Window<'a> {
    let (bytes, start) = stream.window();
    Window { bytes, start: offset + start as usize }
}

fn not_text(name: &str, error: &dyn Error) -> Failure {
    Failure::new(format!("the grammar reads text, and {name} is not: {error}"))
}
