//! `lexgen explain`.

use std::ffi::OsString;

use crate::failure::{Result, Status};
use crate::input::Content;
use crate::load::{FocusArgs, SpecArgs};
use crate::output::OutputArgs;
use crate::report;
use crate::views::page::Page;

/// The page makes an element for each token.
const MOST_INPUT_BYTES: usize = 256 << 10;

const EXAMPLES: &str = "\
Examples:
  lexgen explain java.rules Main.java -o java.html
  lexgen explain java.rules --rule num -o num.html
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
    focus: FocusArgs,
    #[command(flatten)]
    output: OutputArgs,
}

impl Explain {
    pub fn execute(mut self) -> Result<Status> {
        let path = self.spec.input_path(self.input)?;
        self.output.spare(self.spec.path())?;
        self.output.spare(path.as_deref())?;
        let mut loaded = self.spec.load()?;
        let (subject, mode) = self.focus.subject(&mut loaded)?;
        let machine = subject.determinize().map_err(|refusal| loaded.refuse(refusal))?;
        let mut input = match &path {
            None => Vec::new(),
            Some(path) => match self.spec.read.encoding.read_input(path, loaded.spec().utf8)?.content {
                // A text box has no CRLF line ends.
                Content::Text(text) => text.replace("\r\n", "\n").into_bytes(),
                Content::Bytes(bytes) => bytes,
            },
        };
        if input.len() > MOST_INPUT_BYTES {
            let message = format!("the input has {} bytes, and a page holds at most {MOST_INPUT_BYTES}", input.len());
            report::warning(&message, Some("the page has its start; `lexgen run` takes any size"));
            let whole_character = (0..4).map(|back| MOST_INPUT_BYTES - back).find(|&end| input[end] & 0xC0 != 0x80);
            input.truncate(whole_character.unwrap_or(MOST_INPUT_BYTES));
        }
        // The page may be shared, so it does not tell where the spec was kept.
        let title = match self.spec.path() {
            Some(path) => path.file_name().map_or(loaded.name.clone(), |name| name.to_string_lossy().into_owned()),
            None => loaded.text.replace('\n', "  "),
        };
        let page = Page { title, listing: loaded.listing(), mode: mode.unwrap_or(0), input };
        self.output.write(page.render(&subject, &machine))?;
        Ok(Status::Clean)
    }
}
