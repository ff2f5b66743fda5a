//! `lexgen explain`.

use std::ffi::OsString;

use crate::failure::{Failure, Result, Status};
use crate::input::Content;
use crate::load::SpecArgs;
use crate::output::OutputArgs;
use crate::views::page;

/// The page makes an element for each token.
const MOST_INPUT_BYTES: usize = 256 << 10;

const EXAMPLES: &str = "\
Examples:
  lexgen explain java.rules Main.java -o java.html
  lexgen explain -e '(a|b)*abb' -o abb.html";

/// Write every stage on one HTML page, with a text box to step through
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Explain {
    #[command(flatten)]
    spec: SpecArgs,
    /// A file to start the text box with, or - for standard input
    #[arg(value_hint = clap::ValueHint::FilePath)]
    input: Option<OsString>,
    #[command(flatten)]
    output: OutputArgs,
}

impl Explain {
    pub fn execute(mut self) -> Result<Status> {
        let path = self.spec.input_path(self.input)?;
        self.output.spare(self.spec.path())?;
        self.output.spare(path.as_deref())?;
        let loaded = self.spec.load()?;
        let (subject, machine) = loaded.machine()?;
        let input = match &path {
            None => Vec::new(),
            Some(path) => match self.spec.read.encoding.read_input(path, loaded.spec().utf8)?.content {
                // A text box has no CRLF line ends.
                Content::Text(text) => text.replace("\r\n", "\n").into_bytes(),
                Content::Bytes(bytes) => bytes,
            },
        };
        if input.len() > MOST_INPUT_BYTES {
            let message = format!("the input has {} bytes, and a page holds at most {MOST_INPUT_BYTES}", input.len());
            return Err(Failure::with_help(message, "give a sample of it; `lexgen run` takes any size"));
        }
        // The page may be shared, so it does not tell where the spec was kept.
        let title = match self.spec.path() {
            Some(path) => path.file_name().map_or(loaded.name.clone(), |name| name.to_string_lossy().into_owned()),
            None => loaded.text.replace('\n', "  "),
        };
        self.output.write(page::render(&title, &subject, &machine, &input))?;
        Ok(Status::Clean)
    }
}
