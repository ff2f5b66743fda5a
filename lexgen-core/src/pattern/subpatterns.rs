//! `(?&name)`: finding references, and writing them out.
//!
//! regex-syntax does not know the form. `(?:name)` has the same length, so a pattern is parsed with
//! that in its place, and every position in an error is still true of what the user wrote.

use std::collections::HashMap;
use std::ops::Range;

use regex_syntax::ast::{self, Ast};

use super::syntax_error;
use crate::{Diagnostic, Dialect, Place, Problem, Regex, Spec, Subpattern, limits, spelling};

/// A parsed pattern, and the spans of its references.
pub(super) struct Parsed {
    pub ast: Ast,
    pub references: Vec<Range<usize>>,
}

pub(super) fn parse(text: &str, dialect: Dialect, place: Place) -> Result<Parsed, Box<Diagnostic>> {
    let mut references: Vec<_> = text
        .match_indices("(?&")
        .filter_map(|(start, _)| {
            let length = text[start + 3..].find(|c: char| !c.is_alphanumeric() && c != '_')?;
            (length > 0 && text[start + 3 + length..].starts_with(')')).then_some(start..start + length + 4)
        })
        .collect();
    // Twice at most: the first parse shows which are only text, within a class or after a `\`.
    loop {
        let mut masked = text.to_owned();
        references.iter().for_each(|span| masked.replace_range(span.start + 2..span.start + 3, ":"));
        let parsed = ast::parse::ParserBuilder::new().nest_limit(limits::NESTING).build().parse(&masked);
        let ast = parsed.map_err(|error| syntax_error::of_parser(&error, text, place))?;
        let guessed = references.len();
        // logos replaces a reference wherever it stands, even within a class.
        if guessed > 0 && dialect != Dialect::Logos {
            let Ok(groups) = ast::visit(&ast, GroupStarts(Vec::new()));
            references.retain(|span| groups.binary_search(&span.start).is_ok());
        }
        if references.len() == guessed {
            return Ok(Parsed { ast, references });
        }
    }
}

struct GroupStarts(Vec<usize>);

impl ast::Visitor for GroupStarts {
    type Output = Vec<usize>;
    type Err = std::convert::Infallible;

    fn visit_pre(&mut self, ast: &Ast) -> Result<(), Self::Err> {
        if let Ast::Group(group) = ast {
            self.0.push(group.span.start.offset);
        }
        Ok(())
    }

    fn finish(self) -> Result<Vec<usize>, Self::Err> {
        Ok(self.0)
    }
}

fn name_at<'t>(text: &'t str, span: &Range<usize>) -> &'t str {
    &text[span.start + 3..span.end - 1]
}

/// The text of each subpattern with its references written out, or `None` if it has an error.
#[derive(Clone, Debug, Default)]
pub(super) struct Expansions(HashMap<String, Option<String>>);

impl Expansions {
    /// `references` has the references of each subpattern that parses.
    pub fn new(
        Spec { subpatterns, dialect, .. }: &Spec,
        references: &[Option<Vec<Range<usize>>>],
        errors: &mut Vec<Diagnostic>,
    ) -> Self {
        let mut indices = HashMap::new();
        for (index, Subpattern { name, .. }) in subpatterns.iter().enumerate() {
            if *indices.entry(name.as_str()).or_insert(index) != index {
                let message = format!("the subpattern `{name}` is defined twice");
                errors.push(
                    Diagnostic::error(Problem::DuplicateSubpattern, Place::Subpattern(index), message)
                        .help("rename or remove one"),
                );
            }
        }
        let mut this = Self(indices.keys().map(|&name| (name.to_owned(), None)).collect());

        // Depth first, so that each is written out after those that it uses.
        let mut visited = vec![false; subpatterns.len()];
        for root in 0..subpatterns.len() {
            if indices[subpatterns[root].name.as_str()] != root || std::mem::replace(&mut visited[root], true) {
                continue;
            }
            let mut path = vec![(root, 0)];
            while let Some((index, done)) = path.pop() {
                let (Subpattern { name, regex }, Some(spans)) = (&subpatterns[index], &references[index]) else {
                    continue;
                };
                let Some(span) = spans.get(done) else {
                    let text = this.expand(&regex.text, spans, Place::Subpattern(index), errors);
                    this.0.insert(name.clone(), text.map(|text| as_group(regex, &text, *dialect)));
                    continue;
                };
                path.push((index, done + 1));
                let Some(&used) = indices.get(name_at(&regex.text, span)) else {
                    continue;
                };
                if !std::mem::replace(&mut visited[used], true) {
                    path.push((used, 0));
                } else if let Some(from) = path.iter().position(|&(on_path, _)| on_path == used) {
                    let cycle: Vec<_> =
                        path[from..].iter().map(|&(index, _)| subpatterns[index].name.as_str()).collect();
                    errors.push(
                        Diagnostic::error(
                            Problem::RecursiveSubpattern,
                            Place::Subpattern(index),
                            format!("the subpattern `{name}` refers to itself"),
                        )
                        .quoting(&regex.text, span.clone())
                        .note(format!("the cycle is {name} → {}", cycle.join(" → ")))
                        .help("use a repeat such as `*`, or `nested` for balanced delimiters"),
                    );
                }
            }
        }
        this
    }

    /// `text` with its `references` written out. An error in a subpattern is not reported again.
    pub fn expand(
        &self,
        text: &str,
        references: &[Range<usize>],
        place: Place,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<String> {
        let (mut expanded, mut copied, mut sound) = (String::new(), 0, true);
        for span in references {
            let name = name_at(text, span);
            match self.0.get(name) {
                Some(Some(expansion)) => expanded.extend([&text[copied..span.start], expansion]),
                Some(None) => sound = false,
                None => {
                    let mut known: Vec<_> = self.0.keys().map(String::as_str).collect();
                    known.sort_unstable();
                    errors.push(
                        Diagnostic::error(Problem::UnknownSubpattern, place, format!("unknown subpattern `{name}`"))
                            .quoting(text, span.clone())
                            .help(spelling::suggest(
                                name,
                                known,
                                format!("define it with `subpattern {name} = \"…\"`"),
                            )),
                    );
                    sound = false;
                }
            }
            copied = span.end;
            if expanded.len() > text.len() + limits::EXPANSION {
                let message = format!("subpatterns add more than {} bytes to this pattern", limits::EXPANSION);
                errors.push(
                    Diagnostic::error(Problem::TooLarge, place, message)
                        .help("use a counted repeat in place of copies"),
                );
                return None;
            }
        }
        sound.then(|| expanded + &text[copied..])
    }
}

/// A subpattern takes `i`, `s` and `m` from where it is used, but is always spelt the same way.
fn as_group(regex: &Regex, text: &str, dialect: Dialect) -> String {
    if dialect == Dialect::Logos {
        // There it takes `x` too.
        return format!("(?{}:{text})", if regex.unicode { "u" } else { "-u" });
    }
    // The line break ends a last comment, if the subpattern turned those on.
    let end = if text.contains('#') { "(?x)\n" } else { "" };
    format!("(?{}:{text}{end})", if regex.unicode { "u-x" } else { "-ux" })
}
