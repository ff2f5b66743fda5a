//! A grammar given by `-e`.

use lexgen_core::files::SpecFile;
use lexgen_core::{Rule, Spec};

use super::Loaded;
use crate::output::escaped;

/// What messages call the grammar.
pub const NAME: &str = "-e";

/// A rule for each regex, named by its own text. Messages show them as the lines of a file.
pub fn load(regexes: &[String]) -> Loaded {
    let mut file = SpecFile::new(Spec::new([]));
    let mut start = 0;
    for regex in regexes {
        let name = if regex.contains(char::is_control) { escaped(regex) } else { regex.clone() };
        file.push_rule(Rule::regex(name, regex), start..start + regex.len());
        start += regex.len() + 1;
    }
    Loaded { name: NAME.to_owned(), text: regexes.join("\n"), file, lexer: None }
}
