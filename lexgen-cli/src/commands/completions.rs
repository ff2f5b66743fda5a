//! `lexgen completions`.

use clap::CommandFactory;

use crate::failure::{Result, Status};
use crate::output::OutputArgs;

const EXAMPLES: &str = "\
Examples:
  source <(lexgen completions bash)
  lexgen completions fish -o ~/.config/fish/completions/lexgen.fish";

/// Print a script that completes lexgen's arguments in a shell
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Completions {
    /// The shell that will read the script
    shell: clap_complete::Shell,
    #[command(flatten)]
    output: OutputArgs,
}

impl Completions {
    pub fn execute(self) -> Result<Status> {
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut crate::Cli::command(), "lexgen", &mut script);
        self.output.write(script)?;
        Ok(Status::Clean)
    }
}
