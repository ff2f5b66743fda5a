//! The options that apply to each grammar of a call, be there one or two.

use std::path::Path;

use lexgen_core::files::{self, Format, Remark};
use lexgen_core::{DEFAULT_MODE, spelling};

use super::{Loaded, automaton, rust};
use crate::failure::{Failure, Result};
use crate::input::{self, EncodingArgs};
use crate::output::escaped;
use crate::report;
use crate::views::{self, INITIAL};

/// How to read a grammar.
#[derive(clap::Args, Clone)]
pub struct ReadArgs {
    /// The enum to use, in a Rust file that has several; or the name of the enum to write
    #[arg(long = "enum", value_name = "NAME")]
    pub enum_name: Option<String>,
    #[command(flatten)]
    pub encoding: EncodingArgs,
    /// The most DFA states to build, in place of 30,000 or the grammar's own limit
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..))]
    pub max_states: Option<u32>,
    /// Print no warnings
    #[arg(short, long)]
    quiet: bool,
}

impl ReadArgs {
    /// Reads the grammar at `path`, and prints what the reader has to say of it.
    pub fn load(&self, path: &Path) -> Result<Loaded> {
        self.apply(|| self.read(path))
    }

    /// Loads a grammar under these options.
    pub(super) fn apply(&self, load: impl FnOnce() -> Result<Loaded>) -> Result<Loaded> {
        if self.quiet {
            report::drop_warnings();
        }
        let mut loaded = load()?;
        if let Some(limit) = self.max_states {
            loaded.edit(|spec| spec.max_states = Some(limit as usize));
        }
        Ok(loaded)
    }

    fn read(&self, path: &Path) -> Result<Loaded> {
        let (name, text) = (input::name_of(path), self.encoding.read_spec(path)?);
        if automaton::is_meant(path, &text) {
            return automaton::load(name, text, self.max_states.map(|limit| limit as usize));
        }
        let format = Format::of_path(path);
        if path.extension().is_some_and(|extension| extension == "rs") || (format.is_none() && rust::is_rust(&text)) {
            return rust::load(name, text, path, self.enum_name.as_deref());
        }
        let format = format.unwrap_or_else(|| Format::of_text(&text));
        let (file, remarks) = files::read(format, &text);
        report::remarks(&name, &text, &remarks);
        if remarks.iter().any(Remark::is_error) {
            return Err(Failure::Reported);
        }
        Ok(Loaded { name, text, file, lexer: None })
    }
}

/// Where scanning starts.
#[derive(clap::Args)]
pub struct StartArgs {
    /// Start in this mode, or Lex start condition, in place of the default one
    #[arg(long, value_name = "MODE")]
    start: Option<String>,
}

/// A mode of one grammar.
pub struct Mode {
    /// Its place in `Spec::mode_names`, which is also its entry in the automaton.
    pub index: usize,
    /// As `Scan::set_mode` takes it.
    pub name: String,
}

impl StartArgs {
    pub fn is_given(&self) -> bool {
        self.start.is_some()
    }

    /// The mode of `loaded` to start in. Call this before compiling: that mode now counts as entered.
    pub fn mode(&self, loaded: &mut Loaded) -> Result<Mode> {
        let wanted = self.start.as_deref().unwrap_or(DEFAULT_MODE);
        let names: Vec<_> = loaded.spec().mode_names().collect();
        // Any grammar takes `INITIAL`, so that one name serves a Lex file and its port.
        let Some(index) = names.iter().position(|&name| name == wanted).or((wanted == INITIAL).then_some(0)) else {
            let listed: Vec<_> = names.iter().map(|name| format!("`{}`", escaped(loaded.mode_name(name)))).collect();
            let message = format!("{} has no mode called `{}`", loaded.name, escaped(wanted));
            return Err(Failure::with_help(message, format!("it has {}", spelling::list(&listed))));
        };
        Ok(loaded.start_in(index))
    }
}

impl Loaded {
    /// The mode at `index`, which now counts as entered.
    pub fn start_in(&mut self, index: usize) -> Mode {
        let name = self.spec().mode_names().nth(index).unwrap_or_default().to_owned();
        if index > 0 {
            self.edit(|spec| spec.modes_of_callbacks.push(name.clone()));
        }
        Mode { index, name }
    }

    /// What the file calls the mode `name`.
    pub fn mode_name<'a>(&self, name: &'a str) -> &'a str {
        views::mode_name(self.spec().dialect, name)
    }
}
