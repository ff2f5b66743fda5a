//! `lexgen run`.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use lexgen_core::{Scan, Scanner};

use crate::failure::{Failure, Result, Status};
use crate::input::{self, Content, Input};
use crate::load::SpecArgs;
use crate::report;
use crate::tokens::{Format, Printer, Token, Window};
use crate::views::trace::{self, Tracer};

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
    /// How to print each token
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    /// Print the symbol table after the tokens
    #[arg(long)]
    symbols: bool,
    /// Scan the input's bytes as they are: decode nothing, and keep a byte-order mark and each CR
    #[arg(long, conflicts_with = "encoding")]
    raw: bool,
    /// First list each step, with the states of `show --stage min` (on standard error, unless the format is text)
    #[arg(long)]
    trace: bool,
}

impl Run {
    pub fn execute(mut self) -> Result<Status> {
        let missing = || Failure::with_help("there is no INPUT to scan", "name a file, or `-` for standard input");
        let path = self.spec.input_path(self.input.take())?.ok_or_else(missing)?;
        let loaded = self.spec.load()?;
        let scanner = loaded.scanner()?;
        loaded.warn_of_callbacks();
        let input = self.read(&path, &scanner)?;
        let scan = match &input.content {
            Content::Text(text) => scanner.scan(text),
            Content::Bytes(bytes) => scanner.scan_bytes(bytes).map_err(|error| {
                Failure::new(format!("the grammar reads text, and {} is not: {error}", input::name_of(&path)))
            })?,
        };
        if self.trace {
            let (subject, machine) = loaded.machine()?;
            let mut out = trace::sink(self.format == Format::Text);
            Tracer::new(&subject, &machine, input.bytes()).write_scan(&mut out, &scanner, scan.clone())?;
        }

        let window = Window { bytes: input.bytes(), start: input.offset };
        let mut printer = Printer::new(scanner.spec(), self.format, self.symbols, window.start, io::stdout().lock());
        self.print_tokens(scan, window, &mut printer)?;
        printer.finish(&input::name_of(&path))
    }

    fn read(&self, path: &Path, scanner: &Scanner) -> Result<Input> {
        match self.raw {
            true => Ok(Input { content: Content::Bytes(input::read_bytes(path)?), offset: 0 }),
            false => self.spec.encoding.read_input(path, scanner.spec().utf8),
        }
    }

    fn print_tokens(
        &self,
        scan: Scan<'_>,
        window: Window<'_>,
        printer: &mut Printer<'_, impl io::Write>,
    ) -> Result<()> {
        let mut passed_returns = false;
        for (rule, span) in scan {
            if rule.is_err() && !self.raw && span.len() == 1 && window.bytes[span.start..].starts_with(b"\r\n") {
                passed_returns = true;
                continue;
            }
            printer.print(Token { rule: rule.map_err(|error| error.kind()), span }, window)?;
        }
        if passed_returns {
            report::warning(
                "the input has CRLF line ends and no rule matches `\\r`, so each was passed over",
                Some("match `\\r` where the grammar matches `\\n`; with `--raw` it is an error, as in a built scanner"),
            );
        }
        Ok(())
    }
}
