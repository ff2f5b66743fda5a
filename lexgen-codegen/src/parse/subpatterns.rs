//! `subpatterns = "path"`: a file with lines of `name = regex`.

use lexgen_core::{Regex, Subpattern};
use syn::LitStr;

use super::Reader;
use super::file::read_text;

impl Reader {
    pub(super) fn subpatterns_from(&mut self, path: &LitStr) -> syn::Result<()> {
        let full_path = self.root.join(path.value());
        let text = read_text(&full_path).map_err(|cause| syn::Error::new(path.span(), cause))?;
        let (spec, options) = (&mut self.definition.spec, &mut self.definition.options);
        options.files.push(full_path.to_string_lossy().into_owned());

        let mut errors = Vec::new();
        for (index, line) in text.lines().map(trim).enumerate() {
            if line.is_empty() || line.starts_with('#') {
                continue;
            }
            let origin = format!("{}:{}", path.value(), index + 1);
            match definition(line) {
                Ok((name, regex)) => {
                    options.subpattern_origins.insert(spec.subpatterns.len(), origin);
                    spec.subpatterns.push(Subpattern::new(name, Regex::new(regex)));
                    options.subpatterns.push(path.span());
                }
                Err((problem, help)) => {
                    let line = line.replace(char::is_control, " ");
                    errors.push(syn::Error::new(path.span(), format!("{origin}: {problem}\n    {line}\nhelp: {help}")));
                }
            }
        }
        let last = errors.pop();
        self.definition.errors.extend(errors);
        last.map_or(Ok(()), Err)
    }
}

/// `line` without the blanks around it, but for one that a backslash escapes.
fn trim(line: &str) -> &str {
    let line = line.trim_ascii_start();
    let end = line.trim_ascii_end().len();
    let is_escaped = (end - line[..end].trim_end_matches('\\').len()) % 2 == 1;
    &line[..line.len().min(end + usize::from(is_escaped))]
}

/// The name and the regex; or what is wrong, and what to do.
fn definition(line: &str) -> Result<(&str, &str), (&'static str, &'static str)> {
    let (name, regex) = line.split_once('=').ok_or(("expected `name = regex`", "a comment starts with `#`"))?;
    let (name, regex) = (name.trim_ascii_end(), regex.trim_ascii_start());
    if name.is_empty() || !name.chars().all(|c| c.is_alphanumeric() || c == '_') {
        return Err(("expected a name before `=`", "a name has only letters, digits and `_`"));
    }
    if regex.is_empty() {
        return Err(("expected a regex after `=`", "for a space, write `[ ]`"));
    }
    Ok((name, regex))
}
