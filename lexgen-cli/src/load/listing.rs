//! Each rule and definition of a grammar, as its file spells it.

use std::ops::Range;
use std::path::Path;

use lexgen_core::files::{self, Actions, Format, SpecFile};
use lexgen_core::{LineIndex, Part, Place, RuleId};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::{Loaded, regexes, rust};
use crate::input::EncodingArgs;
use crate::views::interchange;
use crate::views::page::{Listing, Written};

/// The most lines that are shown of one rule.
const MOST_LINES: usize = 6;

impl Loaded {
    pub fn listing(&self) -> Listing {
        if self.name == regexes::NAME || interchange::is_automaton(&self.text) {
            return Listing::default();
        }
        let (text, Some(_)) = (&self.text, &self.lexer) else { return of_lines(&self.file, &self.text) };
        if let Some(path) = self.included() {
            return self.listing_of_included(&path).unwrap_or_default();
        }
        let tokens = rust::tokens(text).unwrap_or_default();
        let mut listing = listing(&self.file, text, |span| in_rust(tokens.clone(), &span).unwrap_or(span));
        // All the subpatterns of another file have the place of its path.
        for &index in self.lexer.iter().flat_map(|lexer| lexer.definition.options.subpattern_origins.keys()) {
            listing.definitions[index] = None;
        }
        listing
    }

    /// The path in `lexer!(enum Token from "path")`, which is the place of all its rules.
    fn included(&self) -> Option<String> {
        let span = self.file.span(Place::Rule(RuleId::new(0), Part::Pattern));
        let path = syn::parse_str::<syn::LitStr>(&self.text[span.clone()]).ok()?;
        self.text[..span.start].trim_end().ends_with("from").then(|| path.value())
    }

    fn listing_of_included(&self, path: &str) -> Option<Listing> {
        let path = rust::crate_folder(Path::new(&self.name)).join(path);
        let text = EncodingArgs::default().read_spec(&path).ok()?;
        let format = Format::of_path(&path).unwrap_or_else(|| Format::of_text(&text));
        let skips = |file: &SpecFile| Vec::from_iter(file.spec.rules.iter().map(|rule| rule.skip));
        let mut readings = [Actions::Basic, Actions::Full].into_iter().map(|it| files::read_with(format, &text, it).0);
        readings.find(|file| skips(file) == skips(&self.file)).map(|file| of_lines(&file, &text))
    }
}

/// `widen` gives the text to show around the place of a pattern.
fn listing(file: &SpecFile, text: &str, widen: impl Fn(Range<usize>) -> Range<usize>) -> Listing {
    let lines = LineIndex::new(text);
    let written = |place| {
        let span = widen(Some(file.span(place)).filter(|span| !span.is_empty())?);
        let mut shown: Vec<_> =
            text[span.clone()].split(['\r', '\n']).map(str::trim).filter(|it| !it.is_empty()).collect();
        if shown.len() > MOST_LINES {
            shown.splice(MOST_LINES - 1.., ["…"]);
        }
        Some(Written { line: lines.location(span.start).line, text: shown.join("\n  ") })
    };
    Listing {
        rules: (0..file.spec.rules.len()).map(|rule| written(Place::Rule(RuleId::new(rule), Part::Pattern))).collect(),
        definitions: (0..file.spec.subpatterns.len()).map(|index| written(Place::Subpattern(index))).collect(),
    }
}

/// For a `.rules` or Lex file: whole lines, and in Lex those of an action that goes on.
fn of_lines(file: &SpecFile, text: &str) -> Listing {
    let line_end = |at: usize| text[at..].find(['\r', '\n']).map_or(text.len(), |length| at + length);
    listing(file, text, |span| {
        let mut end = line_end(span.end);
        while file.format == Some(Format::Lex) && end < text.len() && is_open(&text[span.end..end]) {
            end = line_end(end + 1);
            if text[span.end..end].lines().count() > 2 * MOST_LINES {
                break;
            }
        }
        text[..span.start].rfind(['\r', '\n']).map_or(0, |at| at + 1)..end
    })
}

/// Whether the C in `action` has an open brace. One between quotes is a character.
fn is_open(action: &str) -> bool {
    let count = |brace: char| {
        let quoted = |quote: char| action.matches(&String::from_iter([quote, brace, quote])).count();
        action.matches(brace).count() - quoted('\'') - quoted('"')
    };
    count('{') > count('}')
}

/// The attribute that holds `span`, or its one option if it is the enum's, or its row of a `lexer!`.
fn in_rust(tokens: TokenStream, span: &Range<usize>) -> Option<Range<usize>> {
    let tokens: Vec<_> = tokens.into_iter().collect();
    let range = |token: &TokenTree| token.span().byte_range();
    let at = tokens.iter().position(|token| range(token).contains(&span.start))?;
    let is = |token: &TokenTree, marks: &str| matches!(token, TokenTree::Punct(mark) if marks.contains(mark.as_char()));
    match &tokens[at] {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket && at > 0 && is(&tokens[at - 1], "#") => {
            match &Vec::from_iter(group.stream())[..] {
                [TokenTree::Ident(name), TokenTree::Group(options)] if name == "lexer" || name == "logos" => {
                    in_rust(options.stream(), span)
                }
                _ => Some(range(&tokens[at - 1]).start..range(&tokens[at]).end),
            }
        }
        // Brackets after a word, as in `regex("a")`, are a part of the row.
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace || (at > 0 && is(&tokens[at - 1], "!")) => {
            in_rust(group.stream(), span)
        }
        _ => {
            let is_block =
                |token: &TokenTree| matches!(token, TokenTree::Group(it) if it.delimiter() == Delimiter::Brace);
            let first = tokens[..at].iter().rposition(|it| is(it, ",;") || is_block(it)).map_or(0, |end| end + 1);
            let last = tokens[at..].iter().position(|it| is(it, ",;")).map_or(tokens.len(), |length| at + length);
            Some(range(&tokens[first]).start..range(&tokens[last.max(at + 1) - 1]).end)
        }
    }
}
